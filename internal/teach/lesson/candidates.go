package lesson

import (
	"heartwood/engine/step"
	"heartwood/internal/picture"
	"heartwood/internal/text/words"
)

// writeBrute shows each candidate that beats all before it.
func writeBrute(s *setting, l *Lesson) script {
	shape, tried := string(s.doc.Problem.WithDefaults().Shape), stepsOf[step.Exhausted](s)[0].Tried
	l.rows, l.Code = 0, []string{"for each edge e: grow({e})", "grow(S):", "  if S is allowed and better: best ← S", "  for each undecided edge e beside S:", "    grow(S + e); then rule e out"}
	a := newAgenda(s, l, func() *Frame {
		return &Frame{Title: "The plan", Figure: s.whole, Text: say("We want the {}. The plain way is to grow every <> edge by edge. There are {} of them, and we stop to look at each that beats all before it.",
			s.goal(), shape, words.Grouped(tried))}
	})
	a.chapter("Better and better")
	for _, found := range stepsOf[step.Candidate](s) {
		fares := a.offer(found.Weight, found.Length, true)
		a.add("better", func() *Frame {
			return s.candidateFrame("Number "+words.Grouped(found.Tried)+" of "+words.Grouped(tried), 2, found, fares)
		}, found.Edges...)
	}
	return a.end("The answer", func() *Frame {
		return s.finale(say("It took {} to be sure.", words.Count(tried, "try")))
	})
}

// writeSearch shows the candidates by which the search among cycles gets to the best.
func writeSearch(s *setting, l *Lesson) script {
	var branches int64
	for _, end := range stepsOf[step.Exhausted](s) {
		branches = end.Tried
	}
	l.rows, l.Code = 0, []string{"best ← best in some spanning trees", "for each root on a cycle: grow(root)", "grow(S):", "  if its bound ≤ best: return", "  if only a tree is in reach: solve it", "  else take an edge to a cycle, or not"}
	a := newAgenda(s, l, func() *Frame {
		return &Frame{Title: "The plan", Line: -1, Figure: s.whole, Text: say("We want the {}. With cycles that is NP-hard, so we search. Spanning trees give good subtrees quickly, and a bound then rules out whole branches that cannot beat them.", s.goal())}
	})
	a.chapter("Better and better")
	for _, found := range stepsOf[step.Candidate](s) {
		fares := a.offer(found.Weight, found.Length, true)
		a.add("better", func() *Frame {
			f := s.candidateFrame("From a spanning tree", 0, found, fares)
			if found.Tried > 0 {
				f.Title, f.Line = "From branch "+words.Grouped(found.Tried)+" of the search", 5
			}
			return f
		}, found.Edges...)
	}
	return a.end("The answer", func() *Frame {
		if !s.answer.Exact && s.answer.Feasible {
			return s.finale(say("It is not proved optimal: the budget ran out, and the optimum may be up to {}.", s.answer.Bound))
		}
		if branches == 0 {
			return s.finale(say("Here the bound at each root already rules out anything better, so no branching is needed."))
		}
		return s.finale(say("With the bounds, the search had to look into {} of its branches to be sure.", words.Grouped(branches)))
	})
}

func (s *setting) candidateFrame(title string, line int, found step.Candidate, fares func() Prose) *Frame {
	f := &Frame{Title: title, Line: line, Figure: s.whole, Marks: s.whole.NewMarks(picture.Plain)}
	s.whole.Mark(&f.Marks, picture.Active, found.Edges...)
	f.Text = say("This <> has ", s.doc.Problem.WithDefaults().Shape).And(s.worth(found.Weight, s.length(found.Length), s.value(found.Weight, found.Length)), fares())
	return f
}
