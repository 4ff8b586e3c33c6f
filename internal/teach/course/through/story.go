package through

import (
	"strconv"

	"heartwood/engine/step"
	"heartwood/internal/teach/kit/arms"
	"heartwood/internal/teach/kit/opening"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
	"heartwood/internal/text/words"
)

// toldProbes is how many probes of the featured join the story has room for, besides the winning one.
const toldProbes = 4

func write(s *lesson.Script) {
	s.SetCode(pseudocode)
	t := newTeacher(s.Setting)
	s.Start(func() *lesson.Frame { return opening.Question(s.Setting) })
	opening.TellGreed(s)
	if len(t.joins) > 0 {
		t.writeIdea(s)
		t.writeMethod(s)
		t.writeReasons(s)
	}
	s.End("The answer", func() *lesson.Frame {
		remark := prose.Say("It took <> of sorted lists.", words.Count(len(t.joins), "join"))
		return opening.Answer(s.Setting, remark)
	})
}

func (t *teacher) writeIdea(s *lesson.Script) {
	s.Part(lesson.TheIdea)
	s.Tell("arms", t.armsFrame)
	if t.hasDeepArm() {
		s.Tell("overlap", t.overlapFrame)
	}
}

func (t *teacher) writeMethod(s *lesson.Script) {
	s.Part(lesson.TheMethod)
	s.Tell("measure", t.measureFrame)
	s.Tell("sort", t.sortFrame)
	featured := t.featuredJoin()
	for i, j := range t.joins {
		if i == 0 || j.merged.round != t.joins[i-1].merged.round {
			s.Chapter("Round " + strconv.Itoa(j.merged.round))
		}
		t.writeJoin(s, j, j == featured)
	}
}

// featuredJoin returns the first join whose sweep has choices to make, or else the one that finds the answer.
func (t *teacher) featuredJoin() *join {
	for _, j := range t.joins {
		if len(j.Left) > 1 && j.probes > 1 {
			return j
		}
	}
	return t.winner
}

// writeJoin tells the featured join in full, the first without its probes, and of the winner only the winning probe.
func (t *teacher) writeJoin(s *lesson.Script, j *join, featured bool) {
	first := j.number == 0
	wins := j == t.winner
	s.TellIf(first || featured || wins, "take", func() *lesson.Frame { return t.takeFrame(j) }, j.number)
	if featured && t.density() {
		s.Tell("mirror", func() *lesson.Frame { return t.mirrorFrame(j) })
	}
	arms.Replay(t.Setting, j.Sweep, func(at int, probe step.Probe) {
		standing := s.OfferUnjudged(probe.Path.Weight, probe.Path.Length)
		told := featured && at < toldProbes || wins && at == j.bestProbe && !first
		frame := func() *lesson.Frame { return t.probeFrame(j, at, standing) }
		s.TellIf(told, arms.Event(probe), frame, j.number, probe.Path.To)
	})
	s.TellIf(first, "swept", func() *lesson.Frame { return t.sweptFrame(j) }, j.number)
	if j.number < len(t.joins)-1 { // nothing reads the last merged list
		s.TellIf(first || featured, "merge", func() *lesson.Frame { return t.mergeFrame(j) }, j.number)
	}
}

func (t *teacher) writeReasons(s *lesson.Script) {
	if t.winner != nil {
		s.Part(lesson.WhyRight)
		s.Tell("meet", t.meetFrame)
		s.Tell("optimum", t.optimumFrame)
	}
	s.Part(lesson.WhyFast)
	if t.winner != nil {
		s.Tell("pairs", t.pairsFrame)
	}
	s.Tell("rounds", t.roundsFrame)
	s.Tell("work", t.workFrame)
}
