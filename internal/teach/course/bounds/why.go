package bounds

import (
	"context"
	"math/rand/v2"
	"slices"
	"sync"

	"heartwood/engine"
	"heartwood/internal/model/generate"
	"heartwood/internal/picture"
	"heartwood/internal/teach/kit/opening"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
	"heartwood/internal/text/words"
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
	f.Say("Branches don't affect each other, and a gain leaves out only those that bring nothing. ")
	if !v.holdsAnswer() {
		v.showWinner(f)
		w.Add("bound", v.boundSum(), picture.Active)
		opening.Show(f, w)
		f.Say("So no <><> beats the {} profit, and none of an allowed length passes the {}, at any price.",
			v.subtree(), v.here(), v.winner("winner's"), lastLine("bound", w))
		return f
	}
	v.showNotes(f, v.profitNote)
	f.Mark(picture.Best, t.Answer.Edges...)
	_, sum := v.answerProfit()
	w.Add("its profit", sum+" ≤ "+prose.Number(v.Profit), picture.Best)
	w.Add("its "+t.measure(), prose.Number(t.Answer.Value)+" ≤ "+v.boundSum(), picture.Plain)
	opening.Show(f, w)
	f.Say("So even the {} makes no more {} than the winner. Its length is allowed, so it stays within the {}, at any price.",
		t.answerTerm(), lineTerm("profit", w, 0), lastLine("bound", w))
	return f
}

func (t *teacher) survivesFrame() *lesson.Frame {
	v := t.open(t.cut)
	f := v.newFrame("Nothing better can fall", lesson.NoLine)
	v.showCut(f)
	w := &picture.Working{}
	w.Add("bar", v.barSum(), promiseTone)
	bar := lastLine("bar", w)
	before := t.value(v.round.Best)
	if profit, sum := v.answerProfitIfBetter(); sum != "" {
		f.Mark(picture.Best, t.Answer.Edges...)
		w.Add("its profit", sum, picture.Best)
		f.Say("The {} beats <>, so its profit {} clears the {}. ", t.answerTerm(), before, lastLine(profit, w), bar)
		f.Say("Each of its edges promises at least that much, so none could fall. ")
	} else {
		f.Say("Any subtree that beats <> clears the {}, and each of its edges promises at least its profit. ", before, bar)
		f.Say("So no edge of it could fall. ")
	}
	if t.Answer.Exact {
		f.Say("Splits and tables miss nothing that is left.")
	}
	f.Add(v.capNote())
	opening.Show(f, w)
	return f
}

// answerProfitIfBetter is answerProfit if the answer lies in the piece and was yet to be found. Else the sum is "".
func (v view) answerProfitIfBetter() (profit float64, sum string) {
	if !v.holdsAnswer() || !exceeds(v.Answer.Value, v.value(v.round.Best)) {
		return 0, ""
	}
	return v.answerProfit()
}

// A cost is the work of the search, beside the size of one table for each edge.
type cost struct{ edges, width, work int64 }

func (c cost) cells() float64 { return float64(c.edges) * float64(c.width) }

func (t *teacher) cost() cost {
	return cost{edges: int64(len(t.Doc.Edges)), width: t.rounds[0].Region.Longest + 1, work: t.Answer.Work}
}

func (t *teacher) beatsTables() bool { return float64(t.cost().work) < t.cost().cells() }

// show draws both as areas, and returns terms for them.
func (c cost) show(f *lesson.Frame) (prices, tables prose.Span) {
	const rows = 13
	search := picture.Way{Label: "with prices", Count: words.Count(c.work, "operation"), Tone: picture.Active}
	for _, block := range []picture.Block{{Rows: c.edges, Columns: c.work / c.edges}, {Rows: c.work % c.edges, Columns: 1}} {
		if block.Rows > 0 && block.Columns > 0 {
			search.Blocks = append(search.Blocks, block)
		}
	}
	full := picture.Way{
		Label:  "with tables alone",
		Count:  words.Grouped(c.edges) + " × " + words.Count(c.width, "cell"),
		Tone:   picture.Wrong,
		Blocks: []picture.Block{{Rows: c.edges, Columns: c.width}},
	}
	f.Board = &picture.Work{Ways: []picture.Way{search, full}, Legend: "the area is the work"}
	f.Rows = rows
	return lesson.Shape("prices", search.Tone, picture.WayRole, 0), lesson.Shape("tables", full.Tone, picture.WayRole, 1)
}

const worstCase = "Only the exact finish grows with U. If few edges fall, it is no faster than tables."

func (t *teacher) workFrame() *lesson.Frame {
	f := lesson.NewFrame("Passes don't grow with the limit", lesson.NoLine, t.stage, picture.Plain)
	prices, tables := t.cost().show(f)
	f.Say("With {}, a pass visits each edge once. Cuts and splits leave at most three quarters, ", prices)
	f.Say("so there are about log\u00a0n levels: O(n\u00a0log\u00a0n). But {} need n\u00a0×\u00a0U cells. ", tables)
	if t.beatsTables() {
		f.Say(worstCase)
	} else {
		f.Say("Here that is cheaper still.")
	}
	return f
}

// The tree on which the story shows that prices pay.
const (
	largerEdges   = 2000
	largerLimit   = 1000
	largerNumbers = 100 // the greatest weight and length
)

var largerCost = sync.OnceValue(func() cost {
	numbers := func(r *rand.Rand) (int, int) { return 1 + r.IntN(largerNumbers), 1 + r.IntN(largerNumbers) }
	tree := generate.Grow("random", largerEdges+1, numbers, 1)
	problem := engine.Problem{Objective: engine.Weight, Max: new(engine.NewDecimal(largerLimit, 0))}
	answer, _ := engine.Solve(context.Background(), tree, problem) // it is valid, and cannot be cancelled
	return cost{edges: largerEdges, width: largerLimit + 1, work: answer.Work}
})

func (t *teacher) largerFrame() *lesson.Frame {
	f := lesson.NewFrame("Where prices pay", lesson.NoLine, t.stage, picture.Faint)
	c := largerCost()
	prices, tables := c.show(f)
	f.Say("On a random tree of <> edges with U\u00a0=\u00a0<>, {} do about {} times less work than {}. ",
		largerEdges, largerLimit, prices, int(c.cells())/int(c.work), tables)
	f.Say(worstCase)
	return f
}
