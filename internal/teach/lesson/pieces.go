package lesson

import (
	"math"
	"slices"

	"heartwood/engine/step"
	"heartwood/internal/picture"
	"heartwood/internal/text/words"
	"heartwood/scene"
)

// A decomposition draws the pieces of a centroid decomposition, whatever is done in each.
type decomposition struct {
	*setting
	pieces    []step.Piece
	children  [][]int // by piece, and last those that are whole trees
	removedIn []int   // by vertex: the piece whose centroid it is
	firstStep []int   // by piece; 0 for one that is skipped

	centredOn map[int]*picture.Figure
	opened    int
	walk      step.Walk
}

func newDecomposition(s *setting, pieces []step.Piece) *decomposition {
	d := &decomposition{
		setting: s, pieces: pieces, children: make([][]int, len(pieces)+1), firstStep: make([]int, len(pieces)),
		removedIn: slices.Repeat([]int{math.MaxInt}, len(s.doc.Vertices)), centredOn: map[int]*picture.Figure{}, opened: -1,
	}
	for i, p := range pieces {
		parent := (p.Parent + len(d.children)) % len(d.children)
		d.children[parent] = append(d.children[parent], i)
		if !p.Skipped {
			d.removedIn[p.Centroid] = i
		}
	}
	return d
}

// withCentroid returns the piece that a link names by its centroid.
func (d *decomposition) withCentroid(at []int) (piece int, found bool) {
	if len(at) == 0 || at[0] < 0 || at[0] >= len(d.removedIn) || d.removedIn[at[0]] == math.MaxInt {
		return 0, false
	}
	return d.removedIn[at[0]], true
}

func (d *decomposition) open(piece int) step.Walk {
	if d.opened != piece {
		d.opened, d.walk = piece, d.pieces[piece].Open()
	}
	return d.walk
}

func (d *decomposition) inside(piece int) func(v int) bool {
	return func(v int) bool { return d.removedIn[v] >= piece }
}

// fallen returns a piece as it lies when it has just fallen out of its parent.
func (d *decomposition) fallen(piece int) *picture.Figure {
	switch p := d.pieces[piece]; {
	case p.Vertices == len(d.doc.Vertices):
		return d.whole
	case p.Parent < 0:
		return d.whole.Part(p.Start, nil)
	default:
		return d.centred(p.Parent).Part(p.Start, d.inside(piece))
	}
}

func (d *decomposition) centred(piece int) *picture.Figure {
	if d.centredOn[piece] == nil {
		figure := d.fallen(piece).Centred(d.pieces[piece].Centroid, d.inside(piece))
		// Only the pieces around this one will be needed again soon.
		for other := range d.centredOn {
			if !d.holds(other, piece) {
				delete(d.centredOn, other)
			}
		}
		d.centredOn[piece] = figure
	}
	return d.centredOn[piece]
}

func (d *decomposition) holds(outer, piece int) bool {
	for piece > outer {
		piece = d.pieces[piece].Parent
	}
	return piece == outer
}

// A stage is how far a piece has come.
type stage int

const (
	counting stage = iota
	found
	removed
)

// frameOf starts the frame of a step within a piece.
func (d *decomposition) frameOf(piece int, event string, reached stage, figure *picture.Figure) *Frame {
	p := d.pieces[piece]
	f := &Frame{
		Event: event, At: []int{p.Centroid}, Figure: figure, Marks: figure.NewMarks(picture.Plain),
		Side: d.diagram(piece, reached, picture.Root),
	}
	f.Explain = d.explainer(f)
	if reached == found {
		f.Marks.Vertices[p.Centroid] = picture.Root
	}
	if p.Vertices == len(d.doc.Vertices) {
		return f
	}
	marks := d.whole.NewMarks(picture.Faint)
	d.whole.Mark(&marks, picture.Active, figure.Edges...)
	for v, in := range d.removedIn {
		if in < piece {
			cut(d.whole, &marks, v)
		}
	}
	f.Map = &Map{d.whole, marks, func(v int) bool { return marks.Vertices[v] == picture.Active }}
	return f
}

func cut(figure *picture.Figure, marks *picture.Marks, v int) {
	marks.Vertices[v] = picture.Removed
	for _, edge := range figure.Incident(v) {
		marks.Edges[edge] = picture.Removed
	}
}

func (d *decomposition) sized(piece int, event string, reached stage) (*Frame, []step.Member) {
	f, members := d.frameOf(piece, event, reached, d.fallen(piece)), d.open(piece).Members
	sizes := make([]int, len(d.doc.Vertices))
	for _, m := range members {
		sizes[m.Vertex] = m.Size
	}
	f.Marks.Bare, f.Marks.Badge = true, func(v int) string { return words.Grouped(sizes[v]) }
	return f, members
}

func (d *decomposition) noun(piece int) string {
	if d.pieces[piece].Parent < 0 {
		return "this tree"
	}
	return "this piece"
}

func (d *decomposition) countFrame(piece int) *Frame {
	f, _ := d.sized(piece, "count", counting)
	p := d.pieces[piece]
	f.Marks.Vertices[p.Start] = picture.Active
	f.Title = "Counting the sizes"
	f.Text = say("Hang <> of {} vertices from {}. Each number counts a vertex and all that hang below it.", d.noun(piece), p.Vertices, d.name(p.Start))
	return f
}

func (d *decomposition) centroidFrame(piece int) *Frame {
	f, members := d.sized(piece, "centroid", found)
	p := d.pieces[piece]
	at := slices.IndexFunc(members, func(m step.Member) bool { return m.Vertex == p.Centroid })
	for i := at; i > 0; i = members[i].Parent {
		f.Marks.Edges[members[i].Edge], f.Marks.Vertices[members[members[i].Parent].Vertex] = picture.Walked, picture.Walked
	}
	var branches []int
	for _, child := range d.children[piece] {
		branches = append(branches, d.pieces[child].Vertices)
	}
	f.Title = "The centroid is " + d.name(p.Centroid)
	f.Text = say("From <>, follow the sizes that are more than half of <>. The last is {}, at {}. ", d.name(p.Start), p.Vertices, members[at].Size, d.name(p.Centroid))
	if len(branches) == 1 {
		f.Text = f.Text.And(say("Its one branch has {} vertex, which is no more than half.", branches[0]))
	} else {
		f.Text = f.Text.And(say("Its branches have {} vertices: none has more than half.", numbers(branches)))
	}
	return f
}

// burst is the frame in which a centroid goes and its pieces move apart. It also returns the
// sizes of the pieces that are still to do.
func (d *decomposition) burst(piece int) (f *Frame, waiting []int) {
	centred := d.centred(piece)
	f = d.frameOf(piece, "remove", removed, centred.Burst())
	for _, child := range d.children[piece] {
		tone := picture.Faint
		if p := d.pieces[child]; !p.Skipped {
			tone, waiting = picture.Group(len(waiting)), append(waiting, p.Vertices)
		}
		for _, m := range d.pieces[child].Open().Members {
			if f.Marks.Vertices[m.Vertex] = tone; m.Edge >= 0 {
				f.Marks.Edges[m.Edge] = tone
			}
		}
	}
	cut(centred, &f.Marks, d.pieces[piece].Centroid)
	f.Title = "Removing " + d.name(d.pieces[piece].Centroid)
	return f, waiting
}

// A diagram of more pieces than this shows only the way to the current one.
const mostNodes = 48

// diagram draws the centroid tree as far as it is known.
func (d *decomposition) diagram(current int, reached stage, tone picture.Tone) *picture.Diagram {
	return d.diagramUpTo(current, current, reached, tone)
}

func (d *decomposition) diagramUpTo(last, current int, reached stage, tone picture.Tone) *picture.Diagram {
	diagram := &picture.Diagram{}
	var add func(siblings []int, parent int)
	add = func(siblings []int, parent int) {
		if around := 3; len(d.pieces) > mostNodes && len(siblings) > 2*around+1 {
			at := 1 + slices.IndexFunc(siblings, func(i int) bool { return d.holds(i, current) })
			siblings = siblings[max(0, min(at-1-around, len(siblings)-2*around-1)):][:2*around+1]
		}
		for _, i := range siblings {
			p, node := d.pieces[i], picture.Node{ID: i, Parent: parent, Label: "?", Tone: picture.Removed}
			known := i < last || i == last && reached != counting
			switch {
			case p.Skipped && p.Vertices == 1:
				node.Label, node.Tone = d.name(p.Start), picture.Faint
			case p.Skipped:
				node.Label, node.Tone = "–", picture.Faint
			case i == current && known:
				node.Label, node.Tone = d.name(p.Centroid), tone
			case i == current:
				node.Tone = picture.Active
			case known:
				node.Label, node.Tone = d.name(p.Centroid), picture.Plain
			}
			diagram.Nodes = append(diagram.Nodes, node)
			if known && (len(d.pieces) <= mostNodes || d.holds(i, current)) {
				add(d.children[i], len(diagram.Nodes)-1)
			}
		}
	}
	add(d.children[len(d.pieces)], -1)
	return diagram
}

func (d *decomposition) explainer(f *Frame) func(scene.Key) *Pointing {
	return func(target scene.Key) *Pointing { return d.explainNode(target, f) }
}

func (d *decomposition) explainNode(target scene.Key, f *Frame) *Pointing {
	if target.Role != picture.NodeRole {
		return nil
	}
	p := d.pieces[target.A]
	pointing := &Pointing{Leads: !p.Skipped, Step: d.firstStep[target.A]}
	pointing.Text = say("A piece of {}. ", words.Count(p.Vertices, "vertex"))
	if p.Length > 0 {
		pointing.Text = say("A piece of {} and length {}. ", words.Count(p.Vertices, "vertex"), d.length(p.Length))
	}
	if p.Skipped {
		pointing.Text = pointing.Text.And(say("It is too small to need any work."))
	} else {
		pointing.Text = pointing.Text.And(say("Click to go to its chapter."))
	}
	shown := make([]bool, len(d.doc.Vertices))
	for _, v := range f.Figure.Vertices {
		shown[v] = true
	}
	members := p.Open().Members
	for _, m := range members {
		if shown[m.Vertex] && m.Parent >= 0 && shown[members[m.Parent].Vertex] {
			pointing.Edges = append(pointing.Edges, m.Edge)
		} else if shown[m.Vertex] {
			pointing.Vertices = append(pointing.Vertices, m.Vertex)
		}
	}
	return pointing
}
