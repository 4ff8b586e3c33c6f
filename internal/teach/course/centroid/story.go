package centroid

import (
	"slices"

	"heartwood/engine/step"
	"heartwood/internal/teach/lesson"
)

// A reason is why the story shows a move. Each comes up once, at the first move that has it.
type reason int

const (
	noReason    reason = iota
	firstDown          // going down takes an edge
	deeperDown         // and so does going further
	firstUp            // going up makes it optional
	branchDone         // the root's row holds a whole branch
	carried            // the row takes an earlier branch into the next
	carriedDeep        // and goes on from there
	contest            // two numbers meet, and one stays
	overflow           // an entry falls off the end
	rootContest        // the second branch meets the first at the root
	tooFar             // an edge is not entered
)

// chooseMoves finds the moves of the first piece's walk that each show something new.
func (t *teacher) chooseMoves() map[int]reason {
	moves := t.Open(t.first).Moves
	root := t.Pieces[t.first].Centroid
	reasons := map[int]reason{}
	given := map[reason]bool{}
	give := func(move int, r reason) {
		if !given[r] && reasons[move] == noReason {
			reasons[move] = r
			given[r] = true
		}
	}
	for i, m := range moves {
		switch {
		case m.Direction == step.TooFar:
			give(i, tooFar)
		case m.Direction == step.Down && i > 0 && reasons[i-1] == firstDown:
			give(i, deeperDown)
		case m.Direction == step.Down && i > 0 && reasons[i-1] == carried:
			give(i, carriedDeep)
		case m.Direction == step.Down && m.Parent == root && given[firstUp]:
			give(i, carried)
		case m.Direction == step.Down:
			give(i, firstDown)
		case m.Parent == root && given[carried]:
			give(i, rootContest)
		case m.Parent == root && given[firstUp]:
			give(i, branchDone)
		default:
			give(i, firstUp)
		}
	}
	t.scanRows(give)
	return reasons
}

// scanRows gives the reasons that only the numbers show. It looks no further than is quick.
func (t *teacher) scanRows(give func(move int, r reason)) {
	const mostMoves, mostCells = 60, 100_000
	moves := t.Open(t.first).Moves
	cells := 0
	for i := 0; i < min(len(moves), mostMoves) && cells < mostCells; i++ {
		rows := t.after(t.first, i+1).Sparse()
		cells += len(rows.Parent.Lengths)
		contested := func(length int64) bool {
			_, found := slices.BinarySearch(rows.Before.Lengths, length)
			return found
		}
		switch moves[i].Direction {
		case step.Down:
			if len(rows.Child.Lengths) < len(rows.Parent.Lengths) {
				give(i, overflow)
			}
		case step.Up:
			if slices.ContainsFunc(rows.Child.Lengths, contested) {
				give(i, contest)
			}
		case step.TooFar:
		}
	}
}

// featureWalk puts the first piece's chapter into the story, which is about to be added.
func (c *chapter) featureWalk(s *lesson.Script) {
	c.reasons = c.chooseMoves()
	s.Feature(s.NextStep() + c.stepOf("centre"))
	for move := range c.reasons {
		s.Feature(s.NextStep() + len(c.opening()) + move)
	}
	for _, event := range c.closing() {
		s.Feature(s.NextStep() + c.stepOf(event))
	}
}

// sequel returns the other piece that the story looks into: the winner, or else the largest. It may be -1.
func (t *teacher) sequel() int {
	if t.winner >= 0 && t.winner != t.first {
		return t.winner
	}
	largest := -1
	for i, p := range t.Pieces {
		if !p.Skipped && i != t.first && (largest < 0 || p.Vertices > t.Pieces[largest].Vertices) {
			largest = i
		}
	}
	return largest
}
