package search

import (
	"math"
	"slices"

	"heartwood/engine/step"
	"heartwood/internal/picture"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
)

// visitFrame shows a branch's bound, and what the search does about it.
func (w view) visitFrame() *lesson.Frame {
	f := w.newFrame(w.title(), boundLine)
	if w.Verdict == step.OutOfReach {
		w.show(f, w.branch, w.number, &picture.Working{})
		f.Say("In {}, no edge is in reach, or too few to make an allowed length. So it ends here.", w.self())
		return f
	}
	w.markWays(f)
	w.markClusters(f)
	working, bound := w.boundWorking()
	w.show(f, w.branch, w.number, working)
	f.Add(w.lead())
	f.Say("At the price <>, the bound is {}. ", w.price(w.visit), bound)
	switch w.Verdict {
	case step.Closed:
		w.sayClosed(f)
	case step.Narrowed:
		w.sayNarrowed(f, working)
	case step.Forked:
		w.sayForked(f)
	case step.Solved:
		f.Line = solveLine
		f.Say("But {} has no cycle, with all that is taken as one vertex. The method for trees finishes {}.",
			w.reachTerm(), w.self())
	case step.GivenUp:
		f.Say("The search goes no deeper than this, so it leaves {} open.", w.self())
	default:
		f.Say("So {} stays open. Once all roots have a bound, they are searched from the highest down.", w.self())
	}
	if w.Verdict == step.Narrowed {
		w.noteUnpaid(f)
	} else {
		w.noteProfits(f)
	}
	if w.visit == w.asked {
		f.Ask = w.askClosing
	}
	return f
}

func (w view) self() prose.Span { return w.term("this branch", w.branch, w.number) }

func (w view) reachTerm() prose.Span {
	return lesson.Term("what is in reach", lesson.Referent{Edges: w.reach(), Tone: picture.Root})
}

func (w view) isFirst() bool { return w.branch.visits[0] == w.visit }

func (w view) title() string {
	subject := w.branch.subject
	switch {
	case w.branch.kind == withRoot && w.isFirst():
		return "The bound of root " + w.Name(subject)
	case w.Parent < 0:
		return "Search root " + w.Name(subject)
	case !w.isFirst():
		return "Bound what is left"
	case w.branch.kind == taking:
		return "Take " + w.EdgeName(subject).Text
	default:
		return "Rule out " + w.EdgeName(subject).Text
	}
}

// lead says how the search came to the branch, where the title does not.
func (w view) lead() prose.Text {
	switch {
	case w.Parent < 0 && !w.isFirst():
		return prose.Say("Highest bound first. ")
	case w.branch.kind == taking && w.isFirst() && w.branch.parent.kind == withRoot:
		return prose.Say("What is taken becomes part of the root. ")
	case w.branch.kind == taking && w.isFirst() && w.Problem.Max != nil:
		free := w.Setting.Length(w.Grid.Max - w.Units(w.Taken...))
		return prose.Say("Now {} must fit in the length <>. ", w.reachTerm(), free)
	case w.branch.kind == rulingOut && w.isFirst():
		return prose.Say("Go back, and do without {}. ", w.EdgeName(w.branch.subject))
	case w.branch.kind == withRoot && w.isFirst() && w.Root != w.roots.Vertices[0]:
		return prose.Say("Now {}, without the roots before it. ", w.Vertex(w.Root))
	default:
		return nil
	}
}

func (w view) sayClosed(f *lesson.Frame) {
	f.Line = closeLine
	if bound := w.bound(w.visit); bound <= w.best || lesson.Alike(bound, w.best) {
		f.Say("That does not beat the best so far, <>. ", w.best)
	} else {
		f.Say("With these weights, nothing that beats <> can be that low. ", w.best)
	}
	f.Say("So close {}, with every subtree in it.", w.self())
}

func (w view) sayForked(f *lesson.Frame) {
	f.Line = forkLine
	f.Marks.Halos = append(f.Marks.Halos, picture.Halo{Tone: forkTone, Edges: []int{w.Edge}})
	edge := lesson.Term(w.EdgeName(w.Edge).Text, lesson.Referent{Edges: []int{w.Edge}, Tone: forkTone})
	if richer := w.passedOver(); richer >= 0 {
		f.Say("{} leads to no cycle. Split on the root's most profitable edge that does, ", w.EdgeName(richer))
	} else {
		if !math.IsNaN(w.best) {
			f.Say("That may beat <>. ", w.best)
		}
		f.Say("Only {} need a split. Of the root's edges that lead to one, the most profitable is ", "cycles")
	}
	f.Say("{}: {}, or {}.", edge,
		w.term("take it", w.branch.child(true), w.number), w.term("rule it out", w.branch.child(false), w.number))
}

// passedOver returns an edge at the root that has more profit than the one on which the branch splits, or -1.
func (w view) passedOver() int {
	inRoot := w.EndsOf(w.Taken)
	inRoot[w.Root] = true
	chosen := w.profitOf(w.Edge)
	for _, edge := range w.reach() {
		e := w.Doc.Edges[edge]
		profit := w.profitOf(edge)
		if (inRoot[e.From] || inRoot[e.To]) && profit > chosen && !lesson.Alike(profit, chosen) {
			return edge
		}
	}
	return -1
}

func (w view) sayNarrowed(f *lesson.Frame, working *picture.Working) {
	f.Line = narrowLine
	for _, edge := range w.Excluded {
		f.Marks.Edges[edge] = picture.Wrong
	}
	spare := w.tidy(w.visit, w.Profit-w.Needed)
	if w.density() {
		needed := w.tidy(w.visit, w.Needed)
		f.Say("Beating <> takes the profit <>. ", w.best, needed)
		working.Add("to spare", difference(w.tidy(w.visit, w.Profit), needed, spare), picture.Plain)
	} else {
		goal := w.tidy(w.visit, w.bound(w.visit)-spare)
		if lesson.Alike(goal, w.best) {
			f.Say("We must beat <>. ", w.best)
		} else {
			f.Say("Here, beating <> takes <>. ", w.best, goal)
		}
		working.Add("to spare", difference(w.bound(w.visit), goal, spare), picture.Plain)
	}
	first := w.InReach[slices.IndexFunc(w.InReach, func(e step.PricedEdge) bool { return e.Edge == w.Excluded[0] })]
	spareTerm := lesson.Shape("spare", picture.Plain, picture.LineRole, len(working.Lines)-1)
	f.Say("After {}, any way ending with {} loses at least <>, more than we can {}. ",
		w.paidTerm("the payments"), w.EdgeName(first.Edge), first.Shortfall, spareTerm)
	if len(w.Excluded) == 1 {
		f.Say("Rule it out.")
	} else {
		f.Say("Rule out {}.", lesson.Edges("all such edges", w.Excluded))
	}
}

func difference(a, b, result float64) string {
	return prose.Number(a) + " − " + operand(b) + " = " + prose.Number(result)
}

// askClosing has the student work a whole bound from the profits.
func (w view) askClosing() *lesson.Question {
	f := w.newFrame("", boundLine)
	w.noteProfits(f)
	w.showUnbounded(f, &picture.Working{})
	if !f.Marks.Bare {
		return nil
	}
	lead := prose.Say("Add the profit of what {} has taken and the prizes, less what the clusters pay. ",
		w.term("this branch", w.branch, w.number-1))
	return w.askBound(f, lead)
}
