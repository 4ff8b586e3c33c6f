package centroid

import (
	"iter"

	"heartwood/engine/step"
)

// A replay is the walk of one piece. It stands still between frames, so that stepping on costs one move.
type replay struct {
	piece, moved int
	tables       step.Tables
	advance      func() (step.Tables, bool)
	stop         func() // nil before the first walk
}

const movesPerPause = 16

func (r *replay) close() {
	if r.stop != nil {
		r.stop()
	}
}

// after returns the tables of a piece after the given number of moves.
func (t *teacher) after(piece, moves int) step.Tables {
	r := &t.replay
	if r.stop == nil || r.piece != piece || r.moved > moves {
		r.close()
		*r = replay{piece: piece, moved: -1}
		r.advance, r.stop = iter.Pull(t.Open(piece).Tables)
	}
	for r.moved < moves {
		r.tables, _ = r.advance()
		r.moved++
		if (r.moved+1)%movesPerPause == 0 {
			t.Pause()
		}
	}
	return r.tables
}
