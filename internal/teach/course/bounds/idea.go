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
		w.Add("winner's profit", v.profitSum(v.Totals, v.Profit), picture.Active)
		opening.Show(f, w)
		f.Say("Forget the limits on length, and charge {} for each unit instead. ", v.price())
		f.Say("What an edge has left is its {}. ", lineTerm("profit", w, 0))
		f.Say("The most profitable <><> is the {}. ", v.subtree(), v.here(), v.winner("winner"))
		f.Say("Drag the price: higher prices give shorter winners.")
		return f
	})
}

func (t *teacher) capsFrame() *lesson.Frame {
	v := t.openAt(t.central(), t.ideaPrice())
	f := v.newFrame("One winner bounds them all", lesson.NoLine)
	v.showWinner(f)
	at := t.Length(v.BoundAt)
	w := &picture.Working{}
	if t.density() {
		w.Add("density", "price + profit ÷ length", picture.Plain)
		w.Add("bound", "price + winner's profit ÷ "+at, picture.Active)
		f.Say("Any subtree's {} is the price, plus its profit for each unit. ", lineTerm("density", w, 0))
	} else {
		w.Add("weight", "profit + price × length", picture.Plain)
		w.Add("bound", "winner's profit + price × "+at, picture.Active)
		f.Say("Any subtree's {} is its profit plus its charge. ", lineTerm("weight", w, 0))
	}
	opening.Show(f, w)
	f.Say("No profit<> beats the {}, and no allowed length is <>. ", v.here(), v.winner("winner's"), v.limit())
	f.Say("So one number, the {}, caps them all. What cannot beat our best can go unsearched.", lastLine("bound", w))
	return f
}

// limit says which end of the window the bound relies on, as in "over 7".
func (v view) limit() string {
	if v.density() || v.Price < 0 {
		return "under " + v.Setting.Length(v.BoundAt)
	}
	return "over " + v.Setting.Length(v.BoundAt)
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
	f := opening.Answer(s, prose.Say("The budget ran out, but nothing can be better than {}.", s.Answer.Bound))
	if !s.Answer.Feasible {
		f.Title = "Nothing was found"
	}
	return f
}
