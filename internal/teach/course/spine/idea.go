package spine

import (
	"slices"

	"heartwood/internal/picture"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
)

// splitSheet shows the two sides of the story's sweep on the user's own drawing, which has no helpers.
// It returns the vertex at which they meet.
func (t *teacher) splitSheet(title string) (s *sheet, meeting int) {
	left, right := t.halves(t.story.swept)
	meeting = t.Owner[t.Parent[right[0]]]
	var owners []int
	for _, v := range slices.Concat(left, right) {
		owners = append(owners, t.Owner[v])
	}

	f := lesson.NewFrame(title, lesson.NoLine, t.Whole, picture.Faint)
	if t.viewOf(t.story.swept).top != none {
		f.Figure = t.Whole.Centred(meeting, t.among(owners))
		f.Map = t.MapOf(f.Figure.Edges)
		f.Map.Pins = []int{meeting}
	}
	f.Mark(rightTone, t.realEdges(append(t.EdgesAmong(right), t.Above[right[0]]))...)
	f.Mark(leftTone, t.realEdges(t.EdgesAmong(left))...)
	f.Marks.Vertices[meeting] = leftTone
	s = t.sheetOn(f)
	s.Marks.Vertices[meeting] = picture.Root
	name(s.Frame, meeting)
	return s, meeting
}

func (t *teacher) cutFrame() *lesson.Frame {
	s, meeting := t.splitSheet("Every path is joined from two")
	s.Board = nil
	left, right := t.halves(t.story.swept)
	side := func(words string, tone picture.Tone, vertices []int) prose.Span {
		vertices = slices.DeleteFunc(slices.Clone(vertices), func(v int) bool { return t.Owner[v] != v })
		return lesson.Term(words, lesson.Referent{Vertices: vertices, Tone: tone})
	}
	whole := "the tree"
	if len(left)+len(right) < len(t.Order) {
		whole = "a piece of the tree"
	}
	if edge := t.Edge[right[0]]; edge >= 0 {
		s.Marks.Edges[edge] = picture.Root
		s.Say("Cut <> in two, at {}. ", whole, t.EdgeFrom(meeting, edge))
	} else {
		s.Say("Cut <> in two, between branches of {}. ", whole, t.Vertex(meeting))
	}
	s.Say("A path across the cut is a path from {} into {}, joined to one into {}. ",
		t.Vertex(meeting), side("one piece", leftTone, left), side("the other", rightTone, right))
	s.Say("Other paths stay within a piece: cut that next.")
	return s.Frame
}

func (t *teacher) sortedFrame() *lesson.Frame {
	s, meeting := t.splitSheet("Keep the lists sorted")
	lists := t.open(t.story.swept)
	s.addRow(listID(none, listX), "one piece", leftTone, lists.Left)
	s.addRow(listID(none, listY), "the other", rightTone, lists.Right)
	s.note("a card", "its end; "+t.EntryName()+" / length", picture.Plain)
	s.Say("Write each path from {} on a card. ", t.Vertex(meeting))
	s.Say("If {} and {} are sorted by length, one pass finds the best pair. ",
		s.row("this list", upperRow), s.row("that", lowerRow))
	s.Say("Sorting at every cut is slow. The idea: cut so that lists {}.", "arrive sorted")
	return s.Frame
}
