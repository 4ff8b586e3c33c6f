package bounds

import (
	"slices"

	"heartwood/internal/picture"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
)

// holdsAnswer reports whether the answer lies in the piece.
func (v view) holdsAnswer() bool {
	return v.Answer.Feasible && slices.Contains(v.pieceEdges(), v.Answer.Edges[0])
}

// answerProfit returns the answer's profit, and the sum that gives it.
func (v view) answerProfit() (profit float64, sum string) {
	answer := v.totalsOf(v.Answer.Edges...)
	if charge := v.Price * float64(answer.Length); !lesson.Alike(answer.Weight, charge) {
		profit = answer.Weight - charge
	}
	return profit, v.profitSum(answer, profit)
}

func (t *teacher) answerTerm() prose.Span {
	if t.Answer.Exact {
		return lesson.Edges("answer", t.Answer.Edges)
	}
	return lesson.Edges("best found", t.Answer.Edges)
}

func (t *teacher) boundedFrame() *lesson.Frame {
	v := t.open(t.central())
	f := v.newFrame("Nothing passes the bound", lesson.NoLine)
	w := &picture.Working{}
	f.Say("Branches don't affect each other, so keeping just those of 0 or more makes the most profit. ")
	if !v.holdsAnswer() {
		v.showWinner(f)
		v.showBound(f, w)
		f.Say("So no <><> lies above the {}, and none of an allowed length passes the {}, at any price.",
			v.subtree(), v.here(), winnerPart.term("winner's line"), boundPart.term("bound"))
		return f
	}
	v.showNotes(f, v.profitNote)
	f.Mark(picture.Best, t.Answer.Edges...)
	_, sum := v.answerProfit()
	w.Add(t.answerTerm().Text+"'s profit", sum, picture.Best)
	w.Add("winner's profit", v.profitSum(v.Totals, v.Profit), picture.Plain)
	w.Add("bound", v.boundSum(), picture.Active)
	c := v.showChart(f, w)
	v.chartBound(c)
	v.chartAnswer(c)
	v.chartWinner(c)
	f.Say("So even the {} is not above the {}. Its length is allowed, so <> is within the {}, at any price.",
		t.answerTerm(), winnerPart.term("winner's line"), t.Answer.Value, boundPart.term("bound"))
	return f
}

func (v view) chartAnswer(c *chart) {
	at := v.dotOf(v.totalsOf(v.Answer.Edges...))
	c.Marks = append(c.Marks, mark{Part: bestPart, At: at, Text: v.answerTerm().Text})
}

func (t *teacher) survivesFrame() *lesson.Frame {
	v := t.open(t.cut)
	f := v.newFrame("Nothing better can fall", lesson.NoLine)
	v.showCut(f)
	w := &picture.Working{}
	w.Add("bar", v.barSum(), promiseTone)
	c := v.showChart(f, w)
	bar := barPart.term("bar")
	before := t.value(v.round.Best)
	if profit, sum := v.answerProfitIfBetter(); sum != "" {
		f.Mark(picture.Best, t.Answer.Edges...)
		w.Add("its profit", sum, picture.Best)
		v.chartAnswer(c)
		f.Say("The {} beats <>, so its profit {} clears the {}. ", t.answerTerm(), before, lastLine(profit, w), bar)
		f.Say("Each of its edges promises at least that much, so none could fall. ")
	} else {
		f.Say("Any subtree that beats <> clears the {}, ", before, bar)
		f.Say("and each of its edges promises at least its profit. ")
		f.Say("So no edge of it could fall. ")
	}
	if t.Answer.Exact {
		f.Say("Splits and tables miss nothing that is left.")
	}
	f.Add(v.capNote())
	v.chartBar(c)
	return f
}

// answerProfitIfBetter is answerProfit if the answer lies in the piece and was yet to be found. Else the sum is "".
func (v view) answerProfitIfBetter() (profit float64, sum string) {
	if !v.holdsAnswer() || !exceeds(v.Answer.Value, v.value(v.round.Best)) {
		return 0, ""
	}
	return v.answerProfit()
}
