package bounds

import (
	"heartwood/internal/picture"
	"heartwood/internal/teach/kit/opening"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
)

func questionFrame(s *lesson.Setting) *lesson.Frame {
	f := opening.Question(s)
	if s.StandsIn {
		f.Say(" A table for every length would be too much here.")
	}
	return f
}

var upward = picture.XY(0, -1)

func middleOf(figure *picture.Figure, edge int) picture.Point {
	e := figure.Doc.Edges[edge]
	return figure.At[e.From].Toward(figure.At[e.To], 0.5)
}

// ideaPrice is one that does not give the first pass away, if the solver has tried one.
func (t *teacher) ideaPrice() float64 {
	if t.lectureSize() && len(t.rounds) > 1 && t.rounds[1].Region.Largest {
		return t.rounds[1].Price
	}
	return t.rounds[t.central()].Price
}

func (t *teacher) priceFrame() *lesson.Frame {
	return t.withDial(t.ideaPrice(), func(v view) *lesson.Frame {
		f := v.newFrame("Put a price on length", lesson.NoLine)
		v.showWinner(f)
		w := &picture.Working{}
		w.Add("profit", "weight − price × length", picture.Plain)
		if t.lectureSize() {
			v.addProfit(w, v.edge(v.richest()).Text, v.richest())
		}
		w.Add("winner", v.profitSum(v.Totals, v.Profit), picture.Active)
		t.show(f, w)
		if v.here() != "" {
			f.Say("Take one piece, without overlong edges. ")
		}
		f.Say("Forget the limits, and charge a price of {} for each unit of length. ", v.price())
		f.Say("What an edge has left is its {}. ", lineTerm("profit", w, 0))
		f.Say("The most profitable <> is the {}. ", v.subtree(), v.winner("winner"))
		f.Say("Drag the price up, and it shrinks.")
		return f
	})
}

func (t *teacher) capsFrame() *lesson.Frame {
	return t.withDial(t.ideaPrice(), func(v view) *lesson.Frame {
		f := v.newFrame("One winner bounds them all", lesson.NoLine)
		v.showWinner(f)
		v.showBound(f, &picture.Working{})
		f.Say("Each {} is a <><>. ", dotsPart.term("dot"), v.subtree(), v.here())
		f.Say("Draw a {} through the {}, with the price as its slope. ", winnerPart.term("line"), v.winner("winner"))
		f.Say("A dot above it would make more profit, so there is none. Its height at <>", v.length(v.BoundAt))
		if t.density() {
			f.Say(", divided by <>,", v.length(v.BoundAt))
		}
		f.Say(" therefore {} every allowed <>.", boundPart.term("bounds"), t.measure())
		return f
	})
}

// showBound charts the winner's line and the bound, and ends a working with their sums.
func (v view) showBound(f *lesson.Frame, w *picture.Working) *chart {
	w.Add("winner's profit", v.profitSum(v.Totals, v.Profit), picture.Plain)
	w.Add("bound", v.boundSum(), picture.Active)
	c := v.showChart(f, w)
	v.chartBound(c)
	v.chartWinner(c)
	return c
}

// limit says which end of the window the bound relies on, as in "over 7".
func (v view) limit() string {
	if v.density() || v.Price < 0 {
		return "under " + v.length(v.BoundAt)
	}
	return "over " + v.length(v.BoundAt)
}

func nothingFrame(s *lesson.Setting) *lesson.Frame {
	f := lesson.NewFrame("Nothing to put a price on", lesson.NoLine, s.Whole, picture.Faint)
	if s.Grid.Min > s.Grid.Max {
		f.Say("These edges cannot add up to an allowed length, so there is nothing to search.")
		return f
	}
	f.Say("Before any price is set, the edges that are too long go, and then the trees that are too short")
	if s.Problem.Through != "" {
		f.Say(" or do not reach {}", s.Vertex(s.Doc.Named(s.Problem.Through)))
	}
	f.Say(". That leaves nothing to search.")
	return f
}

func (t *teacher) remark() prose.Text {
	switch {
	case t.handover != nil:
		return prose.Say("The centroid method found it.")
	case t.Answer.Exact:
		return prose.Say("Every other subtree was either searched, or shown by a price to be no better.")
	default:
		return nil
	}
}

func lastFrame(s *lesson.Setting, remark prose.Text) *lesson.Frame {
	if s.Answer.Exact {
		return opening.Answer(s, remark)
	}
	f := opening.Answer(s, prose.Say("That is not proved best, but nothing can be better than {}.", s.Answer.Bound))
	if !s.Answer.Feasible {
		f.Title = "Nothing was found"
	}
	return f
}
