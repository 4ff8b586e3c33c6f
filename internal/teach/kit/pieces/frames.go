package pieces

import (
	"slices"

	"heartwood/engine/step"
	"heartwood/internal/picture"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
	"heartwood/internal/text/words"
)

// A Stage is how far a piece has come.
type Stage int

// The stages.
const (
	Counting Stage = iota // its centroid is not known yet
	Found
	Removed
)

// NewFrame starts the frame of a step within a piece.
func (d *Decomposition) NewFrame(piece int, event string, reached Stage, figure *picture.Figure) *lesson.Frame {
	p := d.Pieces[piece]
	f := &lesson.Frame{
		Event:  event,
		At:     []int{p.Centroid},
		Figure: figure,
		Marks:  figure.NewMarks(picture.Plain),
		Side:   d.Diagram(Progress{Last: piece, Reached: reached, Current: piece, Tone: picture.Root}),
	}
	f.Explain = d.Explainer(f)
	if reached == Found {
		f.Marks.Vertices[p.Centroid] = picture.Root
	}
	if p.Vertices < len(d.Doc.Vertices) {
		f.Map = d.MapOf(figure.Edges)
		d.CutEarlier(&f.Map.Marks, piece)
	}
	return f
}

// sizeFrame starts a frame in which each vertex shows its size.
func (d *Decomposition) sizeFrame(piece int, event string, reached Stage) *lesson.Frame {
	f := d.NewFrame(piece, event, reached, d.fallen(piece))
	sizes := make([]int, len(d.Doc.Vertices))
	for _, m := range d.Open(piece).Members {
		sizes[m.Vertex] = m.Size
	}
	f.Marks.Bare = true
	f.Marks.Badge = func(v int) string { return words.Grouped(sizes[v]) }
	return f
}

func (d *Decomposition) noun(piece int) string {
	if d.Pieces[piece].Parent < 0 {
		return "this tree"
	}
	return "this piece"
}

// CountFrame shows the size below each vertex of a piece.
func (d *Decomposition) CountFrame(piece int) *lesson.Frame {
	p := d.Pieces[piece]
	f := d.sizeFrame(piece, "count", Counting)
	f.Marks.Vertices[p.Start] = picture.Active
	f.Title = "Counting the sizes"
	f.Say("Hang <> of {} vertices from {}. ", d.noun(piece), p.Vertices, d.Name(p.Start))
	f.Say("Each number counts a vertex and all that hang below it.")
	return f
}

// CentroidFrame shows the way along the sizes to a piece's centroid.
func (d *Decomposition) CentroidFrame(piece int) *lesson.Frame {
	p := d.Pieces[piece]
	f := d.sizeFrame(piece, "centroid", Found)
	members := d.Open(piece).Members
	centroid := slices.IndexFunc(members, func(m step.Member) bool { return m.Vertex == p.Centroid })
	for i := centroid; i > 0; i = members[i].Parent {
		parent := members[members[i].Parent]
		f.Marks.Edges[members[i].Edge] = picture.Walked
		f.Marks.Vertices[parent.Vertex] = picture.Walked
	}
	var branches []int
	for _, child := range d.Children[piece] {
		branches = append(branches, d.Pieces[child].Vertices)
	}

	f.Title = "The centroid is " + d.Name(p.Centroid)
	f.Say("From <>, follow the sizes that are more than half of <>. ", d.Name(p.Start), p.Vertices)
	f.Say("The last is {}, at {}. ", members[centroid].Size, d.Name(p.Centroid))
	if len(branches) == 1 {
		f.Say("Its one branch has {} vertex, which is no more than half.", branches[0])
	} else {
		f.Say("Its branches have {} vertices: none has more than half.", prose.Counts(branches))
	}
	return f
}

// BurstFrame starts the frame in which a centroid goes and its pieces move apart. It also returns
// the sizes of the pieces that are still to do.
func (d *Decomposition) BurstFrame(piece int) (f *lesson.Frame, waiting []int) {
	centred := d.Centred(piece)
	f = d.NewFrame(piece, "remove", Removed, centred.Burst())
	for _, child := range d.Children[piece] {
		p := d.Pieces[child]
		tone := picture.Faint
		if !p.Skipped {
			tone = picture.Group(len(waiting))
			waiting = append(waiting, p.Vertices)
		}
		for _, m := range p.Open().Members {
			f.Marks.Vertices[m.Vertex] = tone
			if m.Edge >= 0 {
				f.Marks.Edges[m.Edge] = tone
			}
		}
	}
	centroid := d.Pieces[piece].Centroid
	cut(centred, &f.Marks, centroid)
	f.Title = "Removing " + d.Name(centroid)
	return f, waiting
}
