package spine

import (
	"heartwood/engine/step"
	"heartwood/internal/picture"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
	"heartwood/internal/text/words"
)

// The frames in which a node makes the lists that it hands up.

// A merge is the making of one list.
type merge struct {
	step.Sources
	title     string
	result    []step.Arm
	list      int // X or Y
	near, far source
	label     string
	from, to  int // the ends of the way
}

// A source is the row of a list that goes into a merge.
type source struct {
	side
	label string
	tone  picture.Tone
}

// The rows of a merge.
const (
	nearRow = iota
	farRow
	resultRow
)

// mergeSheet shows a merged list under the two that it is made from. It returns the way as a term.
func (t *teacher) mergeSheet(node int, m merge) (s *sheet, way prose.Span) {
	const sampleCard = 1
	s = t.newSheet(node, m.title, mergeLine)
	s.addRow(listID(m.near.node, m.list), m.near.label, m.near.tone, m.Near)
	s.addRow(listID(m.far.node, m.list), m.far.label, m.far.tone, t.grown(m.Far, m.Way))
	if t.prunes {
		m.label += ", pruned"
	}
	s.addRow(listID(node, m.list), m.label, picture.Root, m.result)
	s.board.Rows[resultRow].Merged = true
	if len(m.Far) > 0 {
		s.noteGrowth(m.Far[min(sampleCard, len(m.Far)-1)], m.Way)
	}
	s.startAt(m.from, m.result)
	name(s.Frame, m.to)
	edges := s.Figure.Between(m.from, m.to)
	s.Marks.Halos = append(s.Marks.Halos, picture.Halo{Tone: picture.Root, Edges: edges})
	return s, lesson.Term(t.label(m.Way), lesson.Referent{Edges: edges, Tone: picture.Root})
}

func (t *teacher) headFrame(node int) *lesson.Frame {
	n := t.nodes[node]
	lists := t.open(node)
	first, _ := t.ends(node)
	_, lower := t.cut(node)
	m := merge{
		Sources: lists.HeadFrom,
		title:   "Merging the paths from " + t.Name(first),
		result:  lists.Head,
		list:    listX,
		near:    source{n.left, "left X", leftTone},
		far:     source{n.right, "right X, grown", rightTone},
		label:   "new X",
		from:    first,
		to:      lower,
	}
	if n.hangs() {
		return t.hangingFrame(node, m)
	}

	s, way := t.mergeSheet(node, m)
	if n.left.node == none && n.right.node == none {
		s.Say("Work from the lowest nodes up. ")
		s.Say("A lone vertex has one card, {}: no edges. ", t.label(m.Near[0]))
		s.Say("To start at {}, the {} grows by the edge, {}. ", t.Vertex(first), s.row("right card", farRow), way)
		s.Say("Merged, shortest first, they make the {}.", s.row("new X", resultRow))
	} else {
		s.Say("The {} starts at {}. To start at {}, each card grows by the whole way between them, {}. ",
			s.row("right piece's X", farRow), t.Vertex(lower), t.Vertex(first), way)
		s.Say("Merge with the {}: keep taking the shorter front card, the upper of equals.", s.row("left X", nearRow))
	}
	return s.Frame
}

func (t *teacher) hangingFrame(node int, m merge) *lesson.Frame {
	m.title = "Taking in what hangs from " + t.Name(m.from)
	m.near.label = "the vertex"
	m.far.label = "X below, grown"
	m.label = "X and Y"
	s, way := t.mergeSheet(node, m)
	s.Say("Each card in the {} grows by the hanging edge, {}. ", s.row("X below", farRow), way)
	if len(m.Near) == 0 {
		s.Say("The helper {} has no card of its own. ", t.Vertex(m.from))
	} else {
		s.Say("Then the card of {} itself is merged in. ", t.Vertex(m.from))
	}
	s.Say("Both ends of this piece are <>, so {} are the same list.", t.Name(m.from), s.row("X and Y", resultRow))
	return s.Frame
}

func (t *teacher) tailFrame(node int) *lesson.Frame {
	n := t.nodes[node]
	lists := t.open(node)
	_, last := t.ends(node)
	upper, _ := t.cut(node)
	s, way := t.mergeSheet(node, merge{
		Sources: lists.TailFrom,
		title:   "Y: the paths from " + t.Name(last),
		result:  lists.Tail,
		list:    listY,
		near:    source{n.right, "right Y", rightTone},
		far:     source{n.left, "left Y, grown", leftTone},
		label:   "new Y",
		from:    last,
		to:      upper,
	})
	if t.queues() && n.Best.Found {
		s.Say("After the sweep, struck and dropped cards return. ")
	}
	between := "the edge"
	if edges := len(s.Figure.Between(upper, last)); edges > 1 {
		between = "the " + words.Count(edges, "edge")
	}
	s.Say("The {} starts at {}. To start at {}, each card grows by <> between them, {}. ",
		s.row("left Y", farRow), t.Vertex(upper), t.Vertex(last), between, way)
	s.Say("Still sorted, they merge with the {}.", s.row("right Y", nearRow))
	return s.Frame
}
