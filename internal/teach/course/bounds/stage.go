package bounds

import (
	"slices"
	"unicode/utf8"

	"heartwood/engine/step"
	"heartwood/internal/model/document"
	"heartwood/internal/picture"
	"heartwood/internal/teach/kit/opening"
	"heartwood/internal/teach/lesson"
)

// Which part of the forest a frame shows, and how it hangs.

const (
	// boardRows holds a chart. A small tree has this board in every step, so that it keeps its place.
	boardRows = 15
	// mostCloseUp is the most edges of a piece that a large tree shows hanging on its own.
	mostCloseUp = 14
	// A piece with at most one edge in zoomParts fills the stage.
	zoomParts = 4
	// A piece with nearlyAll of the edges need not stand out from the rest.
	nearlyAll = 0.9
)

func (t *teacher) lectureSize() bool { return len(t.Doc.Vertices) <= picture.LectureSize }

// backdrop is the tone of a tree on which something is to stand out. In plain, a large tree is too dark for that.
func (t *teacher) backdrop() picture.Tone {
	if t.lectureSize() {
		return picture.Plain
	}
	return picture.Faint
}

// show puts a working on the board.
func (t *teacher) show(f *lesson.Frame, w *picture.Working) {
	opening.Show(f, w)
	if t.lectureSize() {
		f.Rows = boardRows
	}
}

// hang hangs one tree of a forest from a given vertex, and the others from their centres.
func hang(whole *picture.Figure, top int) *picture.Figure {
	tops := []int{top}
	first := whole.Part(top, nil)
	for _, tree := range whole.Trees {
		if !slices.Contains(first.Vertices, tree.Root) {
			tops = append(tops, tree.Root)
		}
	}
	hung := spread(whole.Hung(nil, tops...))
	if len(tops) == 1 && len(whole.Incident(top)) == 1 && hung.Bounds.Size().X > 0 {
		return leaning(hung, top)
	}
	return hung
}

// spread makes room for a note on each edge and a badge at each vertex. It mirrors the figure too, so that
// branches keep the sides that they have in rings.
func spread(hung *picture.Figure) *picture.Figure {
	const wider, taller = 1.4, 1.6
	return hung.Moved(func(v int) picture.Point { return picture.XY(-wider*hung.At[v].X, taller*hung.At[v].Y) })
}

// leaning moves a top that has one edge aside and down. The solver hangs a tree from a leaf, which would
// otherwise take a whole row.
func leaning(hung *picture.Figure, top int) *picture.Figure {
	const aside, down = 1.3, 0.7
	return hung.Moved(func(v int) picture.Point {
		if v == top {
			return hung.At[v].Add(picture.XY(-aside, down))
		}
		return hung.At[v]
	})
}

// newFrame starts a frame in which the piece stands out from the rest of the forest, or fills the stage.
func (v view) newFrame(title string, line int) *lesson.Frame {
	edges := v.round.Region.Edges
	switch {
	case !v.lectureSize() && edges <= mostCloseUp:
		return v.closeUp(title, line, v.members)
	case !v.lectureSize() && v.round.Stage != step.Scouting && edges*zoomParts <= len(v.Doc.Edges):
		return v.frameOf(title, line, v.Whole.Part(v.members[0].Vertex, v.among(v.members)))
	}
	tone := picture.Plain
	if float64(edges) > nearlyAll*float64(len(v.Doc.Edges)) {
		tone = v.backdrop()
	}
	f := lesson.NewFrame(title, line, v.stage, picture.Faint)
	f.Mark(tone, v.pieceEdges()...)
	v.markRoot(f)
	return f
}

func (v view) among(members []step.Member) func(vertex int) bool {
	inside := make([]bool, len(v.Doc.Vertices))
	for _, m := range members {
		inside[m.Vertex] = true
	}
	return func(vertex int) bool { return inside[vertex] }
}

// frameOf starts a frame with a part of a large tree, and a map.
func (v view) frameOf(title string, line int, part *picture.Figure) *lesson.Frame {
	f := lesson.NewFrame(title, line, part, picture.Plain)
	f.Map = v.MapOf(part.Edges)
	if len(part.Edges) <= mostCloseUp {
		f.Map.Pins = part.Vertices[:1]
	}
	f.Marks.Bare = len(part.Vertices) > picture.LectureSize
	v.markRoot(f)
	return f
}

// closeUp starts a frame with some connected members of a large tree, hung from the first.
func (v view) closeUp(title string, line int, members []step.Member) *lesson.Frame {
	return v.frameOf(title, line, spread(v.Whole.Hung(v.among(members), members[0].Vertex)))
}

// frameAround is newFrame for a step that is about a few connected members, with the highest first.
func (v view) frameAround(title string, line int, few []int) *lesson.Frame {
	if v.lectureSize() {
		return v.newFrame(title, line)
	}
	members := make([]step.Member, len(few))
	for i, member := range few {
		members[i] = v.members[member]
	}
	return v.closeUp(title, line, members)
}

func (v view) markRoot(f *lesson.Frame) {
	if v.round.Region.Rooted {
		f.Marks.Vertices[v.members[0].Vertex] = picture.Root
	}
}

// workedMembers lists the members of the largest tree that the story's sums name, in the order of the story.
func (t *teacher) workedMembers() (worked []int) {
	first := t.open(0)
	for _, member := range first.tellingVertices() {
		worked = append(worked, first.family(member)...)
	}
	if t.cut != none {
		cut := t.open(t.cut)
		for _, member := range cut.tellingEdges() {
			worked = append(worked, cut.lineage(member)...)
		}
	}
	return worked
}

// lettered returns a view in which the worked members have letters, unless their own names serve in arithmetic.
// A letter stands for one vertex throughout the lesson.
func (v view) lettered() view {
	const (
		longestName = 6
		letters     = "pqrstuvwxyzjk" // enough for two families and two lineages
	)
	d := *v.Doc
	d.Vertices = slices.Clone(d.Vertices)
	used := 0
	for _, member := range v.workedMembers() {
		vertex := &d.Vertices[v.members[member].Vertex]
		if document.IsStandIn(vertex.Name) || !v.lectureSize() && utf8.RuneCountInString(vertex.Name) > longestName {
			vertex.Name = letters[used : used+1]
			used++
		}
	}
	if used == 0 {
		return v
	}
	setting := *v.Setting
	setting.Doc = &d
	setting.Whole = v.Whole.For(&d)
	renamed := *v.teacher
	renamed.Setting = &setting
	renamed.stage = v.stage.For(&d)
	v.teacher = &renamed
	return v
}
