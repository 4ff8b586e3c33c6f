package match

import (
	"slices"

	"heartwood/engine/step"
	"heartwood/internal/teach/kit/arms"
	"heartwood/internal/teach/kit/opening"
	"heartwood/internal/teach/kit/slopes"
	"heartwood/internal/teach/lesson"
)

// A teacher makes the frames of one lesson.
type teacher struct {
	*lesson.Setting
	splits    []step.Split
	top, stop int    // splits[top:stop] are those of the tree that the story is about
	told      place  // the match that is taken slowly
	winner    place  // the match that finds the answer
	opened    *piece // the last, or nil
}

// A place names a match by its piece's number, and its own number within that piece.
type place struct{ piece, pair int }

const none = -1

func (p place) after(other place) bool {
	return p.piece > other.piece || p.piece == other.piece && p.pair > other.pair
}

func isDivided(split step.Split) bool { return !split.Skipped && split.Edges > 1 }

func newTeacher(s *lesson.Setting) *teacher {
	t := &teacher{Setting: s, splits: lesson.StepsOf[step.Split](s), winner: place{piece: none}}
	for i, split := range t.splits {
		for pair, m := range split.Matches {
			if m.Improves {
				t.winner = place{piece: i, pair: pair}
			}
		}
	}
	t.top = t.winner.piece
	if t.top == none {
		t.top = max(0, slices.IndexFunc(t.splits, isDivided))
	}
	for t.top > 0 && t.splits[t.top].Parent != none {
		t.top = t.splits[t.top].Parent
	}
	t.stop = min(t.top+1, len(t.splits))
	for t.stop < len(t.splits) && t.splits[t.stop].Parent != none {
		t.stop++
	}
	t.told = t.chooseTold()
	return t
}

// chooseTold takes the first piece with an allowed path across its parts, and there the match whose shorter
// side is the longest.
func (t *teacher) chooseTold() place {
	found := func(m step.Match) bool { return m.Best.Found }
	crossed := func(split step.Split) bool { return isDivided(split) && slices.ContainsFunc(split.Matches, found) }
	tree := t.splits[t.top:t.stop]
	if len(tree) == 0 || !isDivided(tree[0]) {
		return place{piece: none}
	}
	told := place{piece: t.top + max(0, slices.IndexFunc(tree, crossed))}
	p := t.open(told.piece)
	longest := 0
	for pair, m := range p.split.Matches {
		shorter := min(len(p.parts[m.Left].Arms), len(p.parts[m.Right].Arms))
		if m.Best.Found && shorter > longest {
			longest = shorter
			told.pair = pair
		}
	}
	return told
}

// ofPiece and ofMatch put off the opening of a piece until its frame is wanted.
func (t *teacher) ofPiece(number int, frame func(*piece) *lesson.Frame) func() *lesson.Frame {
	return func() *lesson.Frame { return frame(t.open(number)) }
}

func (t *teacher) ofMatch(at place, frame func(*unrolled) *lesson.Frame) func() *lesson.Frame {
	return func() *lesson.Frame { return frame(t.unroll(at)) }
}

func write(s *lesson.Script) {
	t := newTeacher(s.Setting)
	s.SetCode(pseudocode)

	s.Start(func() *lesson.Frame { return opening.Question(s.Setting) })
	opening.TellGreed(s)
	if t.told.piece != none {
		s.Part(lesson.TheIdea)
		s.Tell("cross", t.ofMatch(t.told, (*unrolled).crossFrame))
		s.Tell("idea", t.ofMatch(t.told, (*unrolled).ideaFrame))
	}
	if t.told.piece != none || t.winner.piece != none {
		s.Part(lesson.TheMethod)
	}
	// A vertex can be the centroid of several pieces, one within another, so a link names a piece by
	// its centroid and how many pieces before had it.
	turns := map[int]int{}
	for i, split := range t.splits {
		if split.Skipped {
			continue
		}
		if isDivided(split) {
			t.writeSplit(s, i, turns[split.Centroid])
		} else {
			t.writeEdge(s, i, turns[split.Centroid])
		}
		turns[split.Centroid]++
	}
	t.writeReasons(s)
	s.End("The answer", t.answerFrame)
}

func (t *teacher) writeEdge(s *lesson.Script, i, turn int) {
	m := t.splits[i].Matches[0]
	if !m.Improves {
		return
	}
	standing := s.Offer(m.Best.Weight, m.Best.Length, true)
	frame := func() *lesson.Frame { return t.edgeFrame(m.Best, standing) }
	s.TellIf(i == t.winner.piece && t.winner.after(t.told), "edge", frame, t.splits[i].Centroid, turn)
}

func (t *teacher) writeSplit(s *lesson.Script, i, turn int) {
	split := t.splits[i]
	told := i == t.told.piece
	s.Chapter("Split at " + s.Name(split.Centroid))
	if told {
		s.Tell("centre", t.ofPiece(i, (*piece).centreFrame))
	}
	s.TellIf(told, "split", t.ofPiece(i, (*piece).splitFrame), split.Centroid, turn)
	if told {
		s.Tell("arms", t.ofMatch(t.told, (*unrolled).armsFrame))
		s.Tell("keep", t.ofMatch(t.told, (*unrolled).keepFrame))
	}
	for pair := range split.Matches {
		t.writeMatch(s, place{piece: i, pair: pair}, []int{split.Centroid, turn, pair})
	}
	if told && len(split.Matches) > 1 {
		s.Tell("others", t.ofPiece(i, (*piece).othersFrame))
	}
	if told {
		s.Tell("descend", t.ofPiece(i, (*piece).descendFrame))
	}
}

// writeMatch is given the numbers by which a link names the match.
func (t *teacher) writeMatch(s *lesson.Script, at place, link []int) {
	m := t.splits[at.piece].Matches[at.pair]
	told := at == t.told
	s.TellIf(told, "unroll", t.ofMatch(at, (*unrolled).unrollFrame), link...)
	if told {
		s.Tell("gaps", t.ofMatch(at, (*unrolled).gapsFrame))
	}
	if !m.Best.Found {
		return
	}
	if told {
		s.Tell("points", t.ofMatch(at, (*unrolled).pointsFrame))
	}
	// Listing the probes opens the piece, which would take too long for all pieces of a large tree.
	if told || s.Small() {
		t.writeSweep(s, at, link)
	}
	s.TellIf(told, "segment", t.ofMatch(at, (*unrolled).segmentFrame), link...)
	standing := s.Offer(m.Best.Weight, m.Best.Length, m.Improves)
	jumped := at == t.winner && at.piece > t.told.piece
	fold := func() *lesson.Frame { return t.unroll(at).foldFrame(standing, jumped) }
	s.TellIf(told || jumped, "fold", fold, link...)
}

func (t *teacher) writeSweep(s *lesson.Script, at place, link []int) {
	sweep := t.unroll(at).sweep()
	var chosen map[int]bool
	cut := none
	if at == t.told {
		chosen, cut = t.storyProbes(sweep)
	}
	arms.Replay(t.Setting, sweep, func(i int, probe step.Probe) {
		if i == cut {
			s.Tell("cut", func() *lesson.Frame { return t.unroll(at).cutFrame(i) })
		}
		frame := func() *lesson.Frame { return t.unroll(at).probeFrame(i) }
		s.TellIf(chosen[i], arms.Event(probe), frame, append(slices.Clip(link), probe.Path.To)...)
	})
}

// storyProbes chooses the probe that wins and the earliest others, and finds the first after a cut.
func (t *teacher) storyProbes(sweep step.Sweep) (chosen map[int]bool, cut int) {
	const sweepSteps = 4 // that the story has room for, with the one on the cut
	cut = none
	var winner, count int
	arms.Replay(t.Setting, sweep, func(i int, probe step.Probe) {
		if cut == none && slopes.Pivot(probe) > 0 {
			cut = i
		}
		if probe.Improves {
			winner = i
		}
		count++
	})
	chosen = map[int]bool{winner: true}
	room := sweepSteps
	if cut != none {
		chosen[cut] = true
		room--
	}
	for i := 0; len(chosen) < min(room, count); i++ {
		chosen[i] = true
	}
	return chosen, cut
}

func (t *teacher) writeReasons(s *lesson.Script) {
	if t.winner.piece != none {
		s.Part(lesson.WhyRight)
		s.Tell("whole", t.wholeFrame)
		if isDivided(t.splits[t.winner.piece]) {
			s.Tell("kept", t.ofMatch(t.winner, (*unrolled).keptFrame))
		}
	}
	if t.told.piece != none {
		s.Part(lesson.WhyFast)
		s.Tell("levels", t.levelsFrame)
		s.Tell("work", t.workFrame)
	}
}
