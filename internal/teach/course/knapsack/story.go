package knapsack

import (
	"slices"

	"heartwood/internal/teach/lesson"
)

// The story has the first vertex in short, the showcase in full, and the winner's reading. A tree with
// few tables has the others too, each in a step.
const (
	fewTables     = 4
	toldDiagonals = 3
	mostDiagonals = 64 // of a grid that has a step for each
	// closeUp is the most vertices that can be read above a grid.
	closeUp = 12
)

// slides counts the children of a vertex whose tables are seen to slide: they are neither leaves nor helpers.
func (t *teacher) slides(v int) (count int) {
	for _, child := range t.ChildrenOf(v) {
		if t.size[child] > 1 && t.Edge[child] >= 0 {
			count++
		}
	}
	return count
}

// chooseShowcase looks for a fork that can be seen whole, is no helper, and has a table slide to it. Its smaller
// side should be large, so that a length can be shared in many ways. Of equals it prefers the winner.
func (t *teacher) chooseShowcase() int {
	showcase := none
	var best []int
	for _, v := range t.inner {
		if !t.forks(v) {
			continue
		}
		children := t.ChildrenOf(v)
		smallerSide := min(t.size[children[0]], t.size[children[1]])
		plainness := min(t.slides(v), 1)
		if t.Owner[v] == v {
			plainness++ // The idea shows its table before there are helpers.
		}
		merit := []int{-max(t.size[v], closeUp), plainness, smallerSide}
		if order := slices.Compare(merit, best); order > 0 || order == 0 && v == t.winner {
			showcase = v
			best = merit
		}
	}
	return showcase
}

// lengthsOf lists the first few lengths above 0 that the table of a vertex reaches.
func (t *teacher) lengthsOf(v int) []int64 {
	var lengths []int64
	for _, o := range optionsOf(t.open(v).Table)[1:] {
		lengths = append(lengths, o.length)
	}
	return lengths[:min(len(lengths), mostDiagonals)]
}

// toldLengths returns the diagonals of the showcase that the story has. The first is the hard case, if
// there is one: the most ways to share a length, of which the best takes from both sides.
func (t *teacher) toldLengths() []int64 {
	lengths := t.lengthsOf(t.showcase)
	rows := t.open(t.showcase)
	first := 0
	var best []int
	for i, length := range lengths {
		share := rows.Share(length)
		sides := 1
		if 0 < share && share < length {
			sides = 2
		}
		if merit := []int{sides, len(waysToShare(rows, length))}; slices.Compare(merit, best) > 0 {
			first = i
			best = merit
		}
	}
	told := slices.Clone(lengths[first:min(first+1, len(lengths))])
	for _, length := range lengths[first+len(told):] {
		if len(told) < toldDiagonals && len(waysToShare(rows, length)) > 1 {
			told = append(told, length)
		}
	}
	return told
}

func (t *teacher) writeVertex(s *lesson.Script, v int) {
	if s.Small() {
		s.Chapter("Table of " + t.Name(v))
	}
	few := len(t.inner) <= fewTables
	if t.forks(v) {
		t.writeFork(s, v, few)
	} else {
		s.TellIf(few || v == t.inner[0], "offers", func() *lesson.Frame { return t.slideFrame(v, 0) }, v)
	}
	combine := t.combines[v]
	standing := s.Offer(combine.Best.Entry, combine.Best.Length, combine.Improves)
	// The story has room for two readings.
	hasRoom := few && (t.winner == t.showcase || t.winner == none)
	told := v == t.showcase || v == t.winner || hasRoom && v == t.inner[len(t.inner)-1]
	s.TellIf(told, "read", func() *lesson.Frame { return t.readFrame(v, standing) }, v)
}

func (t *teacher) writeFork(s *lesson.Script, v int, few bool) {
	isFirst := v == t.inner[0]
	isShowcase := v == t.showcase
	detailed := s.Small() || isFirst || isShowcase
	for side, child := range t.ChildrenOf(v) {
		if detailed {
			told := isShowcase || isFirst && side == 0
			s.TellIf(told, "slide", func() *lesson.Frame { return t.slideFrame(v, side) }, child)
		}
	}
	s.TellIf(isFirst || isShowcase, "offers", func() *lesson.Frame { return t.pairsFrame(v) }, v)
	if isShowcase || s.Small() && t.last <= mostDiagonals {
		t.writeDiagonals(s, v)
	}
	if detailed {
		s.TellIf((few || isFirst) && !isShowcase, "table", func() *lesson.Frame { return t.filledFrame(v) }, v)
	}
}

func (t *teacher) writeDiagonals(s *lesson.Script, v int) {
	var told []int64
	if v == t.showcase {
		told = t.toldLengths()
	}
	for _, length := range t.lengthsOf(v) {
		place := slices.Index(told, length)
		// The story shows its first diagonal before it asks for one.
		frame := func() *lesson.Frame { return t.diagonalFrame(v, length, place != 0) }
		s.TellIf(place >= 0, "cell", frame, v, int(length))
	}
}
