package lesson

import (
	"heartwood/engine/step"
	"heartwood/internal/picture"
	"heartwood/internal/words"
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
			f := &Frame{Title: "Number " + words.Grouped(found.Tried) + " of " + words.Grouped(tried), Line: 2, Figure: s.whole, Marks: s.whole.NewMarks(picture.Plain)}
			s.whole.Mark(&f.Marks, picture.Active, found.Edges...)
			f.Text = say("This <> has ", shape).and(s.worth(found.Weight, s.length(found.Length), s.value(found.Weight, found.Length)), fares())
			return f
		}, found.Edges...)
	}
	return a.end("The answer", func() *Frame {
		return s.finale(say("It took {} to be sure.", words.Count(tried, "try")))
	})
}
