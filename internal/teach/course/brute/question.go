package brute

import (
	"math"
	"slices"

	"heartwood/engine"
	"heartwood/internal/picture"
	"heartwood/internal/teach/kit/opening"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
	"heartwood/internal/text/words"
)

// The frames that explain the problem's words, one at a time.

func (t *teacher) writeQuestion(s *lesson.Script) {
	s.Start(t.treeFrame)
	s.Tell("label", t.labelFrame)
	if apart := t.edgesApart(); apart != nil {
		s.Tell("apart", func() *lesson.Frame { return t.apartFrame(apart) })
	}
	s.Tell("subtree", t.subtreeFrame)
	s.Tell("path", t.pathFrame)
	s.Tell("value", t.valueFrame)
	if t.Problem.Min != nil || t.Problem.Max != nil {
		s.Tell("window", t.windowFrame)
	}
	s.Tell("question", t.questionFrame)
	opening.TellGreed(s)
}

func (t *teacher) wordFrame(title string) *lesson.Frame {
	return lesson.NewFrame(title, lesson.NoLine, t.Whole, picture.Plain)
}

func (t *teacher) treeFrame() *lesson.Frame {
	f := t.wordFrame("Vertices and edges")
	edge := len(t.Doc.Edges) - 1
	e := t.Doc.Edges[edge]
	v := t.Doc.Edges[0].From
	f.Marks.Bare = true
	f.Marks.Edges[edge] = picture.Active
	f.Marks.Vertices[v] = picture.Root
	middle := t.Whole.At[e.From].Toward(t.Whole.At[e.To], 0.5)
	const clearOfRing = 1.4
	tag := t.Whole.TagBeyond(v, "vertex", picture.Root)
	tag.Toward = picture.XY(0, math.Copysign(clearOfRing, tag.Toward.Y)) // A phone has no room beside the tree.
	f.Overlays = []picture.Overlay{tag, picture.Tag{At: middle, Text: "edge", Tone: picture.Active}}
	f.Say("Think of towns and roads. Each town is a {}, and each road an {}. ",
		lesson.Term("vertex", lesson.Referent{Vertices: []int{v}}), lesson.Edges("edge", []int{edge}))
	f.Say("If they hang together and no roads form a loop, they are a {}. ", "tree")
	if t.cyclic {
		f.Say("Here some do form a loop, or cycle.")
	} else {
		f.Say("We look for its best part.")
	}
	return f
}

func (t *teacher) labelFrame() *lesson.Frame {
	const edge = 0
	e := t.Doc.Edges[edge]
	weight := prose.Number(e.Weight)
	length := words.Minus(e.Length.String())
	f := t.wordFrame("Weight and length")
	working := &picture.Working{}
	working.Add("weight", weight, picture.Active)
	working.Add("length", length, picture.Active)
	opening.Show(f, working)
	f.Say("Every edge has two numbers. {} says that {} has {} <> and {} <>. ",
		opening.Label(f, edge), t.EdgeName(edge),
		lesson.Shape("weight", picture.Active, picture.LineRole, 0), weight,
		lesson.Shape("length", picture.Active, picture.LineRole, 1), length)
	if t.Doc.WeighsVertices() {
		f.Say("The signed number at a vertex is a weight too, and counts once for whatever contains the vertex.")
		return f
	}
	f.Say("Think of what a road earns, and how many miles it takes. The drawing is not to scale.")
	return f
}

// edgesApart returns two edges that share no vertex, or nil.
func (t *teacher) edgesApart() []int {
	ends := t.EndsOf([]int{0})
	other := slices.IndexFunc(t.Doc.Edges, func(e engine.Edge) bool { return !ends[e.From] && !ends[e.To] })
	if other < 0 {
		return nil
	}
	return []int{0, other}
}

func (t *teacher) apartFrame(apart []int) *lesson.Frame {
	f := t.wordFrame("It must be in one piece")
	f.Mark(picture.Wrong, apart...)
	f.Say("A part is some of the edges, but not just any. Choosing only {} and {} will not do: ",
		t.EdgeName(apart[0]), t.EdgeName(apart[1]))
	f.Say("no chosen road leads from one to the other.")
	return f
}

// forks reports whether three of some edges meet at a vertex.
func (t *teacher) forks(edges []int) bool {
	const fork = 3
	degree := make([]int, len(t.Doc.Vertices))
	for _, edge := range edges {
		degree[t.Doc.Edges[edge].From]++
		degree[t.Doc.Edges[edge].To]++
	}
	return slices.Max(degree) >= fork
}

// sample returns a try that is small enough to add up at a glance. If it may fork, one that does is preferred.
func (t *teacher) sample(mayFork bool) (edges []int) {
	const mostEdges = 3
	for _, tried := range t.tries {
		forks := t.forks(tried.Edges)
		switch {
		case len(tried.Edges) > mostEdges:
		case forks && mayFork:
			return tried.Edges
		case !forks && len(tried.Edges) > len(edges):
			edges = tried.Edges
		}
	}
	return edges
}

func (t *teacher) subtreeFrame() *lesson.Frame {
	edges := t.sample(true)
	f := t.wordFrame("A subtree")
	f.Mark(picture.Active, edges...)
	f.Say("Edges that hang together, without a loop, are a {}. ", lesson.Edges("subtree", edges))
	f.Say("This one has <>. A single edge is a subtree too, and so is a whole tree.", words.Count(len(edges), "edge"))
	return f
}

func (t *teacher) pathFrame() *lesson.Frame {
	edges := t.sample(false)
	f := t.wordFrame("A path")
	f.Mark(picture.Active, edges...)
	f.Say("A subtree that never forks is a {}: you can walk it from end to end. ", lesson.Edges("path", edges))
	if t.Problem.Shape == engine.Path {
		f.Say("In this problem only paths count.")
	} else {
		f.Say("Some problems allow only paths. This one allows every subtree.")
	}
	return f
}

func (t *teacher) valueFrame() *lesson.Frame {
	edges := t.sample(false)
	f := t.wordFrame("Density")
	f.Mark(picture.Active, edges...)
	opening.Show(f, opening.Sums(t.Setting, edges, picture.Active))
	chosen := lesson.Edges("the chosen edges", edges)
	switch t.Problem.Objective {
	case engine.Weight:
		f.Title = "Total weight"
		f.Say("Add up the lengths of {}, and their weights. In this problem, more weight is better.", chosen)
	case engine.Bottleneck:
		f.Title = "The smallest weight"
		f.Say("Add up the lengths of {}. In this problem only their smallest weight counts, ", chosen)
		f.Say("as the narrowest road limits a lorry. More is better.")
	default:
		f.Say("Add up the weights of {}, and their lengths. ", chosen)
		f.Say("Weight divided by length is their {}: what they earn for each mile. More is better.", "density")
		if t.Units(edges...) == 0 {
			f.Say(" Length 0 has no density.")
		}
	}
	return f
}

func (t *teacher) windowFrame() *lesson.Frame {
	f := t.wordFrame("The window")
	r := &ruler{least: t.Problem.Min, most: t.Problem.Max}
	shown := none
	for _, fit := range []lengthFit{tooShort, inWindow, tooLong} {
		i := t.first(func(i int) bool { return t.fitOf(t.tries[i].Length) == fit })
		if i == none {
			continue
		}
		if shown == none || fit == inWindow {
			shown = i
		}
		r.bars = append(r.bars, t.barOf(i))
	}
	lit := slices.IndexFunc(r.bars, func(b bar) bool { return slices.Equal(b.edges, t.tries[shown].Edges) })
	r.bars[lit].tone = picture.Active
	f.Mark(picture.Active, t.tries[shown].Edges...)
	f.Board = r
	f.Rows = r.lines()
	f.Explain = r.explain

	f.Say("Lay the edges of a <> end to end. Their total length must be ", t.noun)
	switch {
	case r.most == nil:
		f.Say("at least {}.", "L\u00a0=\u00a0"+words.Minus(r.least.String()))
	case r.least == nil:
		f.Say("at most {}.", "U\u00a0=\u00a0"+words.Minus(r.most.String()))
	default:
		f.Say("from the lower bound {} to the upper bound {}.",
			"L\u00a0=\u00a0"+words.Minus(r.least.String()), "U\u00a0=\u00a0"+words.Minus(r.most.String()))
	}
	f.Say(" That range is the {}. {} has length <>.", lesson.Shape("window", picture.Best, windowRole, 0),
		lesson.Shape("This one", picture.Active, barRole, lit), t.Length(t.tries[shown].Length))
	return f
}

func (t *teacher) barOf(i int) bar {
	b := bar{label: string(t.fitOf(t.tries[i].Length)), edges: t.tries[i].Edges}
	for _, edge := range b.edges {
		b.names = append(b.names, t.edgeName(edge))
		b.lengths = append(b.lengths, t.Doc.Edges[edge].Length.Float())
	}
	return b
}

func (t *teacher) questionFrame() *lesson.Frame {
	f := t.wordFrame("The question")
	opening.Pose(t.Setting, f)
	f.Say(" Each <> that the question allows is a {}, and the best candidate is the {}.",
		t.noun, "candidate", "optimum")
	return f
}
