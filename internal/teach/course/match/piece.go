package match

import (
	"math"
	"slices"
	"strconv"

	"heartwood/engine/step"
	"heartwood/internal/picture"
	"heartwood/internal/teach/kit/opening"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
	"heartwood/internal/text/words"
)

// partTones differ from the colours of a sweep's hull and best line.
var partTones = [...]picture.Tone{picture.Group(2), picture.Group(1), picture.Group(4)}

func partName(part int) string { return "part\u00a0" + strconv.Itoa(part+1) }

// A piece is a split in detail.
type piece struct {
	*lesson.Setting
	split    step.Split
	number   int
	centroid int
	entry    int // the vertex from which the solver came to the piece
	parts    []step.Part
	figure   *picture.Figure // hung from the centroid, with the parts from left to right
}

// open returns a split in detail. The last one is kept, since a chapter asks for it again and again.
func (t *teacher) open(number int) *piece {
	if t.opened != nil && t.opened.number == number {
		return t.opened
	}
	p := &piece{Setting: t.Setting, split: t.splits[number], number: number, centroid: t.splits[number].Centroid}
	p.parts = p.split.Open()
	var edges []int
	for _, part := range p.parts {
		edges = append(edges, part.Edges...)
	}
	p.entry = t.Doc.Edges[slices.Min(edges)].From
	if p.split.Parent != none {
		p.entry = t.splits[p.split.Parent].Centroid
	}
	p.figure = p.hang(edges)
	t.opened = p
	return p
}

// hang draws the piece with room for the labels of the edges that fan out from the centroid, and for the parts' tags.
func (p *piece) hang(edges []int) *picture.Figure {
	const roomForFan, roomForTags = 0.25, 0.3
	hung := spread(p.Whole.HungInOrder(p.centroid, edges), p.centroid)
	figure := hung.Moved(func(v int) picture.Point {
		if v == p.centroid {
			return hung.At[v].Sub(picture.XY(0, roomForFan))
		}
		return hung.At[v]
	})
	figure.Bounds.Max.Y += roomForTags * max(1, hung.Bounds.Size().Y/2)
	return figure
}

// spread widens a deep, narrow figure, whose parts would else be drawn as one line. The rows near its top, which
// the story names, get the most room.
func spread(hung *picture.Figure, top int) *picture.Figure {
	const deep = 6 // in the figure's unit: about ten rows
	size := hung.Bounds.Size()
	if size.Y < max(deep, size.X) {
		return hung
	}
	return hung.Moved(func(v int) picture.Point {
		offset := hung.At[v].Sub(hung.At[top])
		return picture.XY(offset.X*size.Y/size.X, math.Sqrt(offset.Y*size.Y))
	})
}

func (p *piece) vertices() int { return len(p.figure.Vertices) }

func (p *piece) term(part int) prose.Span {
	return lesson.Term(partName(part), lesson.Referent{Edges: p.parts[part].Edges, Tone: partTones[part]})
}

// newFrame starts the frame of a piece, with the given parts named and in their colours.
func (p *piece) newFrame(title string, line int, lit ...int) *lesson.Frame {
	f := lesson.NewFrame(title, line, p.figure, picture.Faint)
	for _, part := range lit {
		f.Mark(partTones[part], p.parts[part].Edges...)
		tag := picture.Tag{At: p.foot(part), Toward: picture.XY(0, 1), Text: partName(part), Tone: partTones[part]}
		f.Overlays = append(f.Overlays, tag)
	}
	f.Marks.Vertices[p.centroid] = picture.Root
	f.Marks.Named = []int{p.centroid}
	if len(p.figure.Vertices) < len(p.Doc.Vertices) {
		f.Map = p.MapOf(p.figure.Edges)
	}
	return f
}

// foot returns the middle of a part's lowest row.
func (p *piece) foot(part int) picture.Point {
	left := p.figure.At[p.centroid]
	right := left
	for _, arm := range p.parts[part].Reached {
		at := p.figure.At[arm.End]
		if at.Y > left.Y {
			left = at
		}
		if at.Y == left.Y {
			right = at
		}
	}
	return left.Toward(right, 0.5)
}

// partsFrame starts a frame with all parts shaded.
func (p *piece) partsFrame(title string, line int) *lesson.Frame {
	f := p.newFrame(title, line, []int{0, 1, 2}[:len(p.parts)]...)
	for i, part := range p.parts {
		f.Marks.Halos = append(f.Marks.Halos, picture.Halo{Tone: partTones[i], Edges: part.Edges})
	}
	return f
}

// markPath draws a path over the parts, and leaves the centroid as it is.
func (p *piece) markPath(f *lesson.Frame, tone picture.Tone, from, to int) []int {
	edges := p.figure.Between(from, to)
	f.Mark(tone, edges...)
	f.Marks.Vertices[p.centroid] = picture.Root
	name(f, from, to)
	return edges
}

// name has some vertices show their names, however crowded the tree is.
func name(f *lesson.Frame, vertices ...int) {
	f.Marks.Named = slices.Compact(slices.Sorted(slices.Values(slices.Concat(f.Marks.Named, vertices))))
}

// A branch is what hangs from one neighbour of the centroid.
type branch struct{ top, vertices int }

func (p *piece) branches(parts []step.Part) (branches []branch) {
	for _, part := range parts {
		for i, edge := range part.Edges {
			end := part.Reached[i].End
			if p.Doc.Across(edge, end) == p.centroid {
				branches = append(branches, branch{top: end})
			}
			branches[len(branches)-1].vertices++
		}
	}
	return branches
}

// badgeBranches writes each branch's size at its top, unless they are many.
func (p *piece) badgeBranches(f *lesson.Frame) {
	const mostBadges = 8
	branches := p.branches(p.parts)
	if len(branches) > mostBadges {
		return
	}
	sizes := map[int]string{}
	for _, b := range branches {
		sizes[b.top] = words.Grouped(b.vertices)
	}
	f.Marks.Badge = func(v int) string { return sizes[v] }
}

func (p *piece) centreFrame() *lesson.Frame {
	f := p.newFrame("Find the centroid", splitLine)
	f.Mark(picture.Plain, p.figure.Edges...)
	f.Marks.Vertices[p.centroid] = picture.Root
	p.badgeBranches(f)
	largest := slices.MaxFunc(p.branches(p.parts), func(a, b branch) int { return a.vertices - b.vertices })
	w := &picture.Working{}
	entry := "the first vertex listed"
	if p.split.Parent == none {
		f.Say("The first piece is the whole tree. ")
	} else {
		f.Say("No allowed path crosses the splits before this piece. ")
		entry = "the centroid before"
	}
	w.Add("to settle ties", "enter at "+p.Name(p.entry)+", "+entry, picture.Plain)
	w.Add("of two centroids", "take the one nearer that entry", picture.Plain)
	w.Add("the branches", "as listed, the one to the entry last", picture.Plain)
	f.Say("Hang it from its centroid, {}: no branch there holds more than half of the {} vertices. ",
		p.Vertex(p.centroid), p.vertices())
	f.Say("The largest, from {} down, has {}.", p.Vertex(largest.top), largest.vertices)
	name(f, largest.top)
	opening.Show(f, w)
	return f
}

func (p *piece) splitFrame() *lesson.Frame {
	f := p.partsFrame("Splitting at "+p.Name(p.centroid), splitLine)
	p.badgeBranches(f)
	// No branch of a centroid holds more than half, so some follow the one that reaches it.
	reaching := len(p.parts) - 2
	f.Say("Count {}, then its branches from the left. The one that reaches half of the {} vertices is {}. ",
		p.Vertex(p.centroid), p.vertices(), p.term(reaching))
	if reaching > 0 {
		f.Say("Those before form {}, and those after, {}. ", p.term(0), p.term(reaching+1))
	} else {
		f.Say("The rest form {}. ", p.term(1))
	}
	f.Say("Each part keeps {}.", p.Vertex(p.centroid))

	w := &picture.Working{}
	half := words.Grouped(p.vertices() / 2)
	if p.vertices()%2 == 1 {
		half += ".5"
	}
	for part := range reaching + 1 {
		terms := []string{"1"}
		count := 1
		for _, b := range p.branches(p.parts[:part+1]) {
			terms = append(terms, words.Grouped(b.vertices))
			count += b.vertices
		}
		relation := " < "
		if part == reaching {
			relation = " ≥ "
		}
		w.Add("with "+partName(part), sum(terms)+" = "+words.Grouped(count)+relation+half, partTones[part])
	}
	if reaching > 0 {
		w.Add("if none is before", "there are just two parts", picture.Plain)
	}
	opening.Show(f, w)
	return f
}

func (p *piece) othersFrame() *lesson.Frame {
	f := p.partsFrame("Every two parts", pairsLine)
	f.Say("Do the same for every two of {}, {} and {}, with the lower number on the left. ",
		p.term(0), p.term(1), p.term(2))
	f.Say("Three parts make only three sequences, however many branches {} has.", p.Vertex(p.centroid))
	w := &picture.Working{}
	for _, m := range p.split.Matches {
		text := "no allowed length"
		if m.Best.Found {
			text = prose.Say("<> to <>, <>", p.Name(m.Best.From), p.Name(m.Best.To), p.PathWorth(m.Best)).String()
		}
		w.Add(pairName(m), text, picture.Plain)
	}
	opening.Show(f, w)
	return f
}

func pairName(m step.Match) string {
	return prose.Say("parts <> and <>", m.Left+1, m.Right+1).String()
}

func (p *piece) descendFrame() *lesson.Frame {
	f := p.partsFrame("Then each part by itself", recurseLine)
	f.Say("Any other path lies within one part, even if it touches {}. ", p.Vertex(p.centroid))
	f.Say("So each part, {} first, becomes a piece, entered at {}. ", p.term(0), p.Vertex(p.centroid))
	f.Say("Skip pieces shorter than L. Try a single edge, if its length is allowed.")
	w := &picture.Working{}
	for i, part := range p.parts {
		length := p.Units(part.Edges...)
		fate := ": split it"
		switch {
		case length < p.Grid.Min:
			fate = " < L: skip it"
		case len(part.Edges) == 1 && length > p.Grid.Max:
			fate = " > U: skip it"
		case len(part.Edges) == 1:
			fate = ": try it"
		}
		w.Add(partName(i), words.Count(len(part.Edges), "edge")+", length "+p.Length(length)+fate, partTones[i])
	}
	opening.Show(f, w)
	return f
}

func (t *teacher) edgeFrame(edge step.Path, standing lesson.Standing) *lesson.Frame {
	f := lesson.NewFrame("A single edge", recurseLine, t.Whole, picture.Faint)
	edges := t.Whole.Between(edge.From, edge.To)
	f.Mark(picture.Best, edges...)
	f.Say("The piece {} cannot be split further. Its length is allowed, and it has ", t.EdgeFrom(edge.From, edges[0]))
	f.Add(t.PathWorth(edge), standing.Sentence())
	return f
}
