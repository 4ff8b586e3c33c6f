package solving

import (
	"testing"

	"heartwood/engine"
	"heartwood/internal/model/document"
)

// A manualSolver leaves it to the test to report on each solve.
type manualSolver struct {
	progress []func(float64, *Outcome)
	done     []func(Outcome)
	stopped  bool
}

func (s *manualSolver) Solve(_ *document.Document, progress func(float64, *Outcome), done func(Outcome)) {
	s.progress = append(s.progress, progress)
	s.done = append(s.done, done)
}

func (s *manualSolver) Stop() { s.stopped = true }

func worth(value float64) Outcome { return Outcome{Answer: engine.Answer{Value: value}} }

func started() (*Tracker, *manualSolver) {
	solver := &manualSolver{}
	tracker := New(solver, func() {})
	tracker.Start(nil, false)
	return tracker, solver
}

func TestOnlyTheLatestSolveIsHeard(t *testing.T) {
	tracker, solver := started()
	var told Outcome
	tracker.Await(func(o Outcome) { told = o })
	tracker.Start(nil, false)
	if told.Err == nil {
		t.Error("the caller of Await was not told that its solve was overtaken")
	}
	solver.done[1](worth(2))
	solver.done[0](worth(1))
	if tracker.Busy() || tracker.Answer().Value != 2 {
		t.Errorf("the outcome is %+v", tracker.Outcome())
	}
}

func TestTheLastOutcomeStaysOnlyForTheSameTree(t *testing.T) {
	tracker, solver := started()
	solver.done[0](worth(1))
	tracker.Start(nil, true)
	if tracker.Answer().Value != 1 || tracker.CanStop() {
		t.Error("the last answer has gone, or passes for an interim one")
	}
	tracker.Start(nil, false)
	if tracker.Outcome() != nil {
		t.Error("another tree's answer has stayed")
	}
}

func TestStoppingKeepsTheInterimAnswer(t *testing.T) {
	tracker, solver := started()
	tracker.Stop()
	if solver.stopped {
		t.Fatal("a search was stopped with nothing to show")
	}
	solver.progress[0](0.5, new(worth(3)))
	tracker.Stop()
	solver.done[0](worth(4))
	if !solver.stopped || tracker.Busy() || tracker.Answer().Value != 3 {
		t.Errorf("the outcome is %+v", tracker.Outcome())
	}
}
