package topology

import (
	"slices"

	"heartwood/internal/picture"
	"heartwood/internal/teach/lesson"
)

// A view makes frames that show the whole forest or, if that is large, the part of it that a step is about.
type view struct {
	*teacher
	figure *picture.Figure
	inside []bool // by vertex; nil for the whole forest
}

// Counts of vertices.
const (
	mostWhole   = 24 // in a forest that is always drawn whole, and in the close-up of a component
	mostNearCut = 14 // in the close-up of a place
)

func (t *teacher) fitsWhole() bool { return len(t.Order) <= mostWhole }

func (t *teacher) overview() view { return view{teacher: t, figure: t.Figure} }

// closeUp shows the paths from a vertex to some others. While there is room, it adds the nearest
// vertices that are wanted.
func (t *teacher) closeUp(centre int, ends []int, room int, wanted func(v int) bool) view {
	if t.fitsWhole() {
		return t.overview()
	}
	inside := make([]bool, len(t.Owner))
	var queue []int
	add := func(v int) {
		if !inside[v] {
			inside[v] = true
			queue = append(queue, v)
		}
	}
	add(centre)
	for _, end := range ends {
		for _, edge := range t.Figure.Between(centre, end) {
			add(t.Figure.Doc.Edges[edge].From)
			add(t.Figure.Doc.Edges[edge].To)
		}
	}
	for i := 0; i < len(queue); i++ {
		for _, edge := range t.Figure.Incident(queue[i]) {
			if next := t.Figure.Doc.Across(edge, queue[i]); len(queue) < room && wanted(next) {
				add(next)
			}
		}
	}
	return view{teacher: t, figure: t.Sideways(inside), inside: inside}
}

// around shows the neighbourhood of a vertex.
func (t *teacher) around(v int) view {
	return t.closeUp(v, nil, mostNearCut, func(int) bool { return true })
}

// atFirstJoin shows the neighbourhood of the join at which the story explains each operation.
func (t *teacher) atFirstJoin(told choice) view {
	if told.first == none {
		return t.overview()
	}
	return t.around(t.joint(told.first))
}

// within shows a component, or as much of it as there is room for beside the paths between some of
// its vertices. A component that is small enough has the edge by which it is next joined too.
func (t *teacher) within(i, centre, room int, ends ...int) view {
	c := &t.components[i]
	member := make([]bool, len(t.Owner))
	for _, v := range t.verticesOf(i) {
		member[v] = true
	}
	if c.Connector != none && (c.Vertices < room || centre == c.Connector) {
		joint := t.joint(t.nextJoin(i))
		ends = append(ends, joint, t.Parent[joint])
	}
	return t.closeUp(centre, ends, room, func(v int) bool { return member[v] })
}

// atConnector shows a component around its connector.
func (t *teacher) atConnector(i int, ends ...int) view {
	return t.within(i, t.components[i].Connector, mostWhole, ends...)
}

// atJoin shows a join's edge, and the best path across it.
func (t *teacher) atJoin(join int) view {
	joint := t.joint(join)
	ends := []int{t.Parent[joint]}
	if best := t.components[join].merge.Best; best.Found {
		ends = append(ends, best.From, best.To)
	}
	room := mostWhole
	if t.components[join].Vertices > room {
		room = mostNearCut // it cannot be shown whole, so the path may as well be large
	}
	return t.within(join, joint, room, ends...)
}

// atParts shows the ways from the connector of a joined component to those of its parts.
func (t *teacher) atParts(join int) view {
	var ends []int
	for _, share := range t.makingOf(join).shares {
		ends = append(ends, share.Way.End)
	}
	return t.atConnector(join, ends...)
}

func (v view) shows(vertex int) bool { return v.inside == nil || v.inside[vertex] }

// showsAbove reports whether the edge from a vertex to its parent is shown.
func (v view) showsAbove(vertex int) bool {
	return v.Parent[vertex] != none && v.shows(vertex) && v.shows(v.Parent[vertex])
}

// shownVertices leaves out the vertices that are not shown.
func (v view) shownVertices(vertices []int) []int {
	return slices.DeleteFunc(slices.Clone(vertices), func(vertex int) bool { return !v.shows(vertex) })
}

// shownEdges leaves out the edges that are not shown.
func (v view) shownEdges(edges []int) []int {
	return slices.DeleteFunc(slices.Clone(edges), func(edge int) bool {
		return !v.showsAbove(v.Figure.Doc.Edges[edge].To)
	})
}

// shownJoins lists the joins whose edges are shown.
func (v view) shownJoins() []int {
	return slices.DeleteFunc(slices.Clone(v.joins), func(join int) bool { return !v.showsAbove(v.joint(join)) })
}

// shownBasics lists the basic components of which a vertex is shown.
func (v view) shownBasics() []int {
	return slices.DeleteFunc(slices.Clone(v.basics), func(i int) bool {
		return !slices.ContainsFunc(v.components[i].vertices, v.shows)
	})
}

// between lists what is shown of the path between two vertices.
func (v view) between(from, to int) []int { return v.shownEdges(v.Figure.Between(from, to)) }

// newFrame starts a frame. A close-up has a map of the forest.
func (v view) newFrame(title string, line int, tone picture.Tone) *lesson.Frame {
	f := lesson.NewFrame(title, line, v.figure, tone)
	f.Explain = v.explainNode
	if v.inside != nil || v.fitsWhole() {
		f.Rows = steadyRows
	}
	if v.inside != nil {
		f.Overlays = append(f.Overlays, stubs{v})
		f.Map = &lesson.Map{Figure: v.Figure, Marks: v.Figure.NewMarks(picture.Faint), OnStage: v.shows}
		v.Figure.Mark(&f.Map.Marks, picture.Active, v.figure.Edges...)
	}
	return f
}

// steadyRows is the height of nearly all boards, in lines of text, so that the tree stays where it is.
// Only a large forest that is shown whole needs the room more.
const steadyRows = 16

// setBoard gives a frame a board of at least some height.
func setBoard(f *lesson.Frame, board picture.Panel, rows float64) {
	f.Board = board
	f.Rows = max(rows, f.Rows)
}
