package search

import (
	"slices"

	"heartwood/engine/step"
	"heartwood/internal/teach/kit/opening"
	"heartwood/internal/teach/lesson"
)

// A teacher makes the frames of one lesson.
type teacher struct {
	*lesson.Setting
	*branchTree
	roots  step.Roots
	worked *visit // the first that has a bound, which is worked slowly; or nil
	asked  *visit // the first branch that a bound closes, on which the student is asked; or nil
	full   *fullTree

	totalWeight, totalLength float64 // of all edges, by size
}

func newTeacher(s *lesson.Setting) *teacher {
	t := &teacher{Setting: s}
	for _, roots := range lesson.StepsOf[step.Roots](s) {
		t.roots = roots
	}
	t.branchTree = growBranches(s, t.roots)
	for _, v := range t.visits {
		if t.worked == nil && v.Verdict != step.OutOfReach {
			t.worked = v
		}
		if t.asked == nil && v.Verdict == step.Closed && v.Parent >= 0 {
			t.asked = v
		}
	}
	for _, e := range s.Doc.Edges {
		t.totalWeight += max(e.Weight, -e.Weight)
		t.totalLength += e.Length.Float()
	}
	return t
}

func write(s *lesson.Script) {
	t := newTeacher(s.Setting)
	s.BoardRows = boardRows
	s.SetCode(pseudocode)

	s.Start(func() *lesson.Frame { return opening.Question(s.Setting) })
	if s.Answer.Feasible {
		s.Tell("span", t.spanFrame)
	}
	s.Part(lesson.TheIdea)
	s.Tell("split", t.splitFrame)
	s.Tell("close", t.closeFrame)
	if t.roots.Vertices != nil {
		s.Part(lesson.TheMethod)
		t.writeMethod(s)
		t.writeReasons(s)
	}
	s.End("The answer", t.answerFrame)
}

func (t *teacher) writeReasons(s *lesson.Script) {
	s.Part(lesson.WhyRight)
	if s.Answer.Feasible {
		s.Tell("route", t.routeFrame)
	}
	if t.worked != nil {
		s.Tell("ceiling", t.ceilingFrame)
	}
	s.Part(lesson.WhyFast)
	s.Tell("saved", t.savedFrame)
	s.Tell("worst", t.worstFrame)
}

// A source is what the search was doing when it found a candidate.
type source struct {
	spanning []int  // the forest that it was solving; nil once the roots are chosen
	visit    *visit // the latest, or nil
}

func (t *teacher) writeMethod(s *lesson.Script) {
	told := t.chooseSteps()
	var from source
	visited := 0
	branching := false
	for i, reported := range s.Steps {
		switch reported := reported.(type) {
		case step.Spanning:
			from.spanning = reported.Edges
		case step.Roots:
			from.spanning = nil
			s.Tell("roots", t.rootsFrame)
		case step.Candidate:
			found := finding{Candidate: reported, source: from}
			found.standing = s.Offer(reported.Weight, reported.Length, true)
			s.TellIf(told[i], "better", func() *lesson.Frame { return t.betterFrame(found) }, found.Edges...)
		case step.Subproblem:
			v := t.visits[visited]
			visited++
			from.visit = v
			if !branching && v.branch.visits[0] != v {
				branching = true
				s.Chapter("Branching")
			}
			t.writeVisit(s, v, told[i])
		}
	}
}

func (t *teacher) writeVisit(s *lesson.Script, v *visit, told bool) {
	if v != t.worked {
		s.TellIf(told, "bound", func() *lesson.Frame { return t.open(v).visitFrame() }, v.number)
		return
	}
	s.Tell("reach", func() *lesson.Frame { return t.open(v).reachFrame() })
	s.Tell("profit", func() *lesson.Frame { return t.open(v).profitFrame() })
	s.Tell("clusters", func() *lesson.Frame { return t.open(v).clustersFrame() })
	s.Tell("pay", func() *lesson.Frame { return t.open(v).payFrame() })
	if len(t.open(v).Payments) > 0 {
		s.Tell("unpaid", func() *lesson.Frame { return t.open(v).unpaidFrame() })
	}
	s.Tell("bound", func() *lesson.Frame { return t.open(v).boundFrame() }, v.number)
}

// mostChosen is what the story has room for, besides the steps that it always has.
const mostChosen = 9

// chooseSteps says which of the solver's candidates and subproblems the story tells, by their place among its steps.
// It tells all of a short search. Of a long one it tells the first of each kind, and the last candidate.
func (t *teacher) chooseSteps() map[int]bool {
	firstBest, lastBest := -1, -1
	var later []int
	firstOfKind := map[step.Verdict]int{}
	pastRoots := false
	visited := 0
	for i, reported := range t.Steps {
		switch reported.(type) {
		case step.Roots:
			pastRoots = true
		case step.Candidate:
			lastBest = i
			if pastRoots {
				later = append(later, i)
			} else {
				firstBest = i
			}
		case step.Subproblem:
			v := t.visits[visited]
			visited++
			if v == t.worked {
				continue
			}
			later = append(later, i)
			if _, seen := firstOfKind[v.Verdict]; !seen || v == t.asked {
				firstOfKind[v.Verdict] = i
			}
		}
	}

	chosen := slices.Concat(later, []int{firstBest})
	if len(chosen) > mostChosen {
		chosen = []int{firstBest, lastBest}
		for _, i := range firstOfKind {
			chosen = append(chosen, i)
		}
	}
	told := map[int]bool{}
	for _, i := range chosen {
		told[i] = true
	}
	return told
}
