package segment

import (
	"heartwood/engine"
	"heartwood/engine/step"
	"heartwood/internal/model/document"
	"heartwood/internal/teach/kit/arms"
	"heartwood/internal/teach/kit/opening"
	"heartwood/internal/teach/kit/slopes"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
)

// A chain makes the frames of one sequence.
type chain struct {
	*slopes.Sequence
	best    step.Path
	sweep   step.Sweep
	density bool
	survey
}

// A survey is what one run of a sweep shows. It names probes by their number, or by none.
type survey struct {
	drop, pass int // the first at which a start is dropped from the hull, and at which the pointer moves
	cut        int // the first after a cut
	back       int // the first of a second pass
	dropLeft   int // the first of a second pass at which a start is dropped
	winner     int

	probes, joined, dropped, passed int // counts
}

const none = -1

func newChain(s *lesson.Setting, reported step.Chain) *chain {
	caption := "across: length from " + s.Name(reported.Points[0].End) + "; up: weight"
	c := &chain{
		Sequence: &slopes.Sequence{Setting: s, Points: reported.Points, Edges: reported.Edges, Caption: caption},
		best:     reported.Best,
		sweep:    reported.Sweep,
		density:  s.Problem.Objective == engine.Density,
		survey:   survey{drop: none, pass: none, cut: none, back: none, dropLeft: none, winner: none},
	}
	slopes.Count(s, c.sweep, c.note)
	return c
}

func (c *chain) note(at int, probe step.Probe, joined, dropped int) {
	first := func(landmark *int, reached bool) {
		if reached && *landmark == none {
			*landmark = at
		}
	}
	first(&c.drop, c.density && dropped > 0)
	first(&c.pass, len(probe.Passed) > 0)
	first(&c.cut, c.density && slopes.Pivot(probe) > 0)
	first(&c.back, probe.Backward)
	first(&c.dropLeft, probe.Backward && dropped > 0)
	if probe.Improves {
		c.winner = at
	}
	c.probes++
	c.joined += joined
	c.dropped += dropped
	c.passed += len(probe.Passed)
}

func (c *chain) visit(at int) slopes.Visit { return slopes.VisitAt(c.Setting, c.sweep, at) }

func write(s *lesson.Script) {
	reported := lesson.StepsOf[step.Chain](s.Setting)
	if s.Whole.ShownAs() != document.SequenceView {
		s.Whole = inRows(s.Setting, reported) // so that the question, too, reads from left to right
	}
	var chains []*chain
	var told *chain
	for _, r := range reported {
		chains = append(chains, newChain(s.Setting, r))
		if r.Improves || told == nil {
			told = chains[len(chains)-1]
		}
	}
	if told.density {
		s.SetCode(densityCode)
	} else {
		s.SetCode(weightCode)
	}

	s.Start(func() *lesson.Frame { return opening.Question(s.Setting) })
	opening.TellGreed(s)
	s.Part(lesson.TheIdea)
	told.writeIdea(s, true)
	if told.best.Found {
		s.Part(lesson.TheMethod)
	}
	for _, c := range chains {
		if c != told {
			s.Chapter("The chain from " + c.Label(0))
			c.writeIdea(s, false)
		} else if len(chains) > 1 {
			s.Chapter("The chain from " + c.Label(0))
		}
		c.writeSweep(s, c == told)
	}
	if told.best.Found {
		told.writeReasons(s)
	}
	s.End("The answer", func() *lesson.Frame {
		return opening.Answer(s.Setting, prose.Say("The sweep found it in time linear in the number of edges."))
	})
}

func (c *chain) writeIdea(s *lesson.Script, told bool) {
	first := c.Points[0].End
	s.TellIf(told, "points", c.pointsFrame, first)
	if !c.best.Found {
		return
	}
	s.TellIf(told, "slope", c.slopeFrame, first)
	if told {
		s.Tell("window", c.windowFrame)
	}
	if c.density {
		s.TellIf(told, "hull", c.hullFrame, first)
	} else if told {
		s.Tell("undercut", c.undercutFrame)
	}
}

// toldProbes is the most probes that the story has room for.
const toldProbes = 8

// storyProbes chooses the probes at which something happens for the first time, and then the earliest others.
// Of those it prefers the ones at which a start joins.
func (c *chain) storyProbes() map[int]bool {
	chosen := map[int]bool{}
	for _, at := range []int{c.drop, c.pass, c.cut, c.back, c.dropLeft, c.winner} {
		if at != none {
			chosen[at] = true
		}
	}
	most := toldProbes
	if c.dropsTwice() {
		most--
	}
	if c.probes > toldProbes {
		most = min(most, len(chosen)+toldProbes/2)
	}
	slopes.Count(c.Setting, c.sweep, func(at int, _ step.Probe, joined, _ int) {
		if joined > 0 && len(chosen) < most {
			chosen[at] = true
		}
	})
	for at := 0; len(chosen) < min(most, c.probes); at++ {
		chosen[at] = true
	}
	return chosen
}

// dropsTwice reports whether the story has a step on dropping for either pass.
func (c *chain) dropsTwice() bool { return c.dropLeft != none && c.dropLeft != c.drop }

func (c *chain) writeSweep(s *lesson.Script, told bool) {
	chosen := c.storyProbes()
	arms.Replay(c.Setting, c.sweep, func(at int, probe step.Probe) {
		if told {
			c.writeFirsts(s, at)
		}
		standing := s.OfferUnjudged(probe.Path.Weight, probe.Path.Length)
		frame := func() *lesson.Frame { return c.probeFrame(at, standing) }
		s.TellIf(told && chosen[at], arms.Event(probe), frame, probe.Path.To)
	})
}

// writeFirsts takes slowly what a probe is the first to do.
func (c *chain) writeFirsts(s *lesson.Script, at int) {
	if at == c.cut {
		s.Tell("leave", c.leaveFrame)
		s.Tell("cut", c.cutFrame)
	}
	if at == c.back {
		s.Tell("turn", c.turnFrame)
	}
	if at == c.drop {
		s.Tell("drop", func() *lesson.Frame { return c.dropFrame(at) })
	}
	if at == c.dropLeft && c.dropsTwice() {
		s.Tell("dropleft", func() *lesson.Frame { return c.dropFrame(at) })
	}
	if at == c.pass {
		s.Tell("pass", c.passFrame)
	}
}

func (c *chain) writeReasons(s *lesson.Script) {
	s.Part(lesson.WhyRight)
	if c.pass != none {
		s.Tell("passed", c.passedFrame)
	}
	s.Tell("optimum", c.optimumFrame)
	s.Part(lesson.WhyFast)
	s.Tell("pairs", c.pairsFrame)
	s.Tell("tally", c.tallyFrame)
	s.Tell("work", c.workFrame)
}
