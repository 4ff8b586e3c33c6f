package centroid

import "heartwood/engine/internal/core"

// If no subtree fits the window, the answer names the nearest lengths on either side. The tables hold
// both, so they are noted on the way.

// noteShortestAbove notes the shortest subtree that a move down is about to push beyond the window.
// The shortest subtree above the window is one of these: without its last edge it is not above.
func (t *tables) noteShortestAbove(m move, nearest *core.Nearest) {
	x := t.parentOf(m)
	ax := t.row(x)
	shortest := t.nodes[x].distance + t.in.Length[m.arc.Edge] // the length of ax[0] with the move's edge
	firstAbove := max(t.in.Max+1, t.in.Min)
	for i := max(0, firstAbove-shortest); i < int64(len(ax)); i++ {
		if ax[i] > minusInfinity {
			nearest.Note(t.in, shortest+i)
			return
		}
	}
}

// noteLongestBelow notes the longest subtree in the root's finished table that is shorter than L.
func (t *tables) noteLongestBelow(nearest *core.Nearest) {
	for length := min(t.in.Min-1, t.filledTo[root]); length >= 0; length-- {
		if t.candidate(length) > minusInfinity {
			nearest.Note(t.in, length)
			return
		}
	}
}
