package search

import (
	"slices"

	"heartwood/engine/step"
	"heartwood/internal/picture"
	"heartwood/internal/teach/kit/opening"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
)

// home returns the last branch that holds the answer, and reports whether a bound ruled out one of its edges there.
func (t *teacher) home() (b *branch, excluded bool) {
	inAnswer := func(edge int) bool { return slices.Contains(t.Answer.Edges, edge) }
	ends := t.EndsOf(t.Answer.Edges)
	first := slices.IndexFunc(t.roots.Vertices, func(root int) bool { return ends[root] })
	if first < 0 {
		return t.forest, false
	}
	b = t.ofRoot[t.roots.Vertices[first]]
	for {
		excluded = slices.ContainsFunc(b.excluded(), inAnswer)
		if excluded || b.children == nil {
			return b, excluded
		}
		b = b.child(inAnswer(b.children[0].subject))
	}
}

func (t *teacher) answerTerm() prose.Span {
	if t.Answer.Exact {
		return lesson.Edges("The optimum", t.Answer.Edges)
	}
	return lesson.Edges("The best found", t.Answer.Edges)
}

func (t *teacher) routeFrame() *lesson.Frame {
	f := lesson.NewFrame("No subtree is lost", lesson.NoLine, t.Whole, picture.Plain)
	f.Mark(picture.Best, t.Answer.Edges...)
	home, excluded := t.home()
	drawing := t.show(f, home, afterVisits, opening.Sums(t.Setting, t.Answer.Edges, picture.Best))
	line := home.lineage()
	for i, box := range drawing.Branches {
		if slices.ContainsFunc(line, func(b *branch) bool { return b.id == box.ID }) {
			drawing.Branches[i].Tone = picture.Best
		}
	}
	f.Say("At each split, a subtree goes to exactly one side. {} ends up in {}. ",
		t.answerTerm(), lesson.Shape("this branch", picture.Best, picture.BranchRole, home.id))
	switch last := home.latest(afterVisits); {
	case home == t.forest || !excluded && last != nil && last.Verdict == step.Solved:
		f.Say("No cycle is left there, so the method for trees covers it.")
	case excluded || last != nil && last.Verdict == step.Closed:
		f.Say("A bound could drop it there only because it had been found already.")
	case last != nil && last.Verdict == step.OutOfReach:
		f.Say("It is just what that branch has taken, which is always tried.")
	default:
		f.Say("It had been found already when the search left that branch unfinished.")
	}
	return f
}

// ceilingFrame argues that bounds hold. It checks one against the answer, if that has a root with a bound.
func (t *teacher) ceilingFrame() *lesson.Frame {
	v := t.worked
	holdsAnswer := false
	if t.Answer.Feasible {
		home, _ := t.home()
		if ofRoot := home.lineage()[1]; len(ofRoot.visits) > 0 {
			v = ofRoot.visits[0]
			holdsAnswer = true
		}
	}
	w := t.open(v)
	f := w.newFrame("A bound is never too low", lesson.NoLine)
	w.markWays(f)
	w.markClusters(f)
	w.noteProfits(f)
	w.showPayments(f)
	working := &picture.Working{}
	w.addParts(working)
	most := lesson.Shape("most profit", picture.Plain, picture.LineRole, len(working.Lines)-1)
	t.show(f, v.branch, v.number, working)
	f.Say("To win a prize, a subtree loses what that cluster paid, on {}. ", w.paidTerm("the way in"))
	f.Say("Clusters that share a way paid different parts of its loss. ")
	if !holdsAnswer {
		f.Say("So none passes the {}, and a branch closes only if nothing in it is better.", most)
		return f
	}
	f.Marks.Halos = append(f.Marks.Halos, picture.Halo{Tone: picture.Best, Edges: t.Answer.Edges})
	working.Add("its profit", w.profitSum(t.Answer.Edges...), picture.Best)
	answer := t.answerTerm()
	lesson.ReferentOf(answer).Tone = picture.Best
	f.Say("{} too stays within the {}, so the bound holds.", answer, most)
	return f
}
