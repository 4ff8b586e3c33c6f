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

// ShowSizes gives each vertex of a piece its size, in place of the edges' labels.
func (d *Decomposition) ShowSizes(f *lesson.Frame, piece int) {
	sizes := make([]int, len(d.Doc.Vertices))
	for _, m := range d.Open(piece).Members {
		sizes[m.Vertex] = m.Size
	}
	f.Marks.Bare = true
	f.Marks.Badge = func(v int) string {
		if sizes[v] == 0 {
			return ""
		}
		return words.Grouped(sizes[v])
	}
}

func (d *Decomposition) noun(piece int) string {
	if d.Pieces[piece].Parent < 0 {
		return "this tree"
	}
	return "this piece"
}

// PieceTerm returns words that stand for a piece.
func (d *Decomposition) PieceTerm(words any, piece int) prose.Span {
	members := d.Pieces[piece].Open().Members
	r := lesson.Referent{Vertices: []int{members[0].Vertex}}
	for _, m := range members[1:] {
		r.Edges = append(r.Edges, m.Edge)
	}
	return lesson.Term(words, r)
}

// NarrateCount says what the sizes of a piece are, and works one of them out.
func (d *Decomposition) NarrateCount(f *lesson.Frame, piece int) {
	p := d.Pieces[piece]
	members := d.Open(piece).Members
	f.Title = "Counting the sizes"
	if p.Parent >= 0 {
		f.Say("Now {}. Hang it from {}, where it was attached, and count again. ",
			d.PieceTerm("a piece of "+words.Count(p.Vertices, "vertex"), piece), d.Vertex(p.Start))
		f.Say("The old sizes are of no use, since they count vertices outside it.")
		f.Marks.Vertices[p.Start] = picture.Active
		return
	}
	// The last vertex with the most children has a short sum, which still shows the rule.
	children := map[int][]int{}
	worked := 0
	for _, m := range members[1:] {
		children[m.Parent] = append(children[m.Parent], m.Size)
		if count := len(children[m.Parent]); count >= min(2, len(children[worked])) && count <= 3 {
			worked = m.Parent
		}
	}
	v := members[worked].Vertex
	f.Marks.Vertices[v] = picture.Active
	f.Say("Hang the tree from any vertex, say {}. A vertex's {} counts itself and all below it. ",
		d.Vertex(p.Start), "size")
	f.Say("One pass from the bottom gives them all: {} has 1 for itself, plus <> below, which makes {}.",
		d.Vertex(v), prose.Counts(children[worked]), members[worked].Size)
}

// WayToCentroid lists the vertices from the top of a piece down to its centroid.
func (d *Decomposition) WayToCentroid(piece int) (way []step.Member) {
	members := d.Open(piece).Members
	centroid := slices.IndexFunc(members, func(m step.Member) bool { return m.Vertex == d.Pieces[piece].Centroid })
	for i := centroid; i >= 0; i = members[i].Parent {
		way = append(way, members[i])
	}
	slices.Reverse(way)
	return way
}

// MarkWay draws a way down from the top of a piece, with an arrow at each of its last few edges.
func (d *Decomposition) MarkWay(f *lesson.Frame, way []step.Member) {
	const mostArrows = 20
	for i := 1; i < len(way); i++ {
		from, to := way[i-1].Vertex, way[i].Vertex
		at := f.Figure.At
		f.Marks.Edges[way[i].Edge] = picture.Walked
		f.Marks.Vertices[from] = picture.Walked
		if i >= len(way)-mostArrows {
			arrow := picture.Arrow{ID: i, From: at[from], To: at[to], Tone: picture.Active, Close: true}
			f.Overlays = append(f.Overlays, arrow)
		}
	}
}

// NarrateCentroid shows the way along the sizes to a piece's centroid, and says why it ends there.
func (d *Decomposition) NarrateCentroid(f *lesson.Frame, piece int) {
	p := d.Pieces[piece]
	way := d.WayToCentroid(piece)
	d.MarkWay(f, way)
	f.Marks.Vertices[p.Centroid] = picture.Root
	members := d.Open(piece).Members
	var below []int
	for _, m := range members[1:] {
		if members[m.Parent].Vertex == p.Centroid {
			below = append(below, m.Size)
		}
	}

	f.Title = "The centroid is " + d.Name(p.Centroid)
	half := float64(p.Vertices) / 2
	if len(way) > 1 {
		f.Say("From {}, follow the sizes above half of <>, which is {}. They lead to {}. ",
			d.Vertex(p.Start), p.Vertices, half, d.Vertex(p.Centroid))
	} else {
		f.Say("Half of <> is {}. Start at {}. ", p.Vertices, half, d.Vertex(p.Start))
	}
	if len(below) == 1 {
		f.Say("Its child has size {}, which is not above half, so the walk stops.", below[0])
	} else {
		f.Say("Its children have sizes {}. None is above half, so the walk stops.", prose.Counts(below))
	}
}

// BurstFrame starts the frame in which a centroid goes and its pieces move apart. It also returns
// the pieces that are still to do.
func (d *Decomposition) BurstFrame(piece int) (f *lesson.Frame, waiting []int) {
	f = d.NewFrame(piece, "remove", Removed, d.parted(piece))
	for _, child := range d.Children[piece] {
		p := d.Pieces[child]
		tone := picture.Faint
		if !p.Skipped {
			tone = picture.Group(len(waiting))
			waiting = append(waiting, child)
		}
		for _, m := range p.Open().Members {
			f.Marks.Vertices[m.Vertex] = tone
			if m.Edge >= 0 {
				f.Marks.Edges[m.Edge] = tone
			}
		}
	}
	centroid := d.Pieces[piece].Centroid
	cut(f.Figure, &f.Marks, centroid)
	f.Title = "Removing " + d.Name(centroid)
	return f, waiting
}
