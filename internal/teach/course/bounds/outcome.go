package bounds

import (
	"heartwood/engine/step"
	"heartwood/internal/model/document"
	"heartwood/internal/picture"
	"heartwood/internal/teach/kit/opening"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
	"heartwood/internal/text/words"
)

// What becomes of a piece once its prices have been tried.

func (t *teacher) outcomeFrame(i int) *lesson.Frame {
	v := t.open(i)
	switch v.round.outcome.Fate {
	case step.Pruned:
		return v.prunedFrame()
	case step.Shrunk:
		return v.shrunkFrame()
	case step.Branched:
		return v.branchedFrame(i)
	case step.Walked:
		return v.walkedFrame(i < t.cut)
	default:
		return v.abandonedFrame()
	}
}

func (v view) piece() prose.Span {
	return lesson.Edges("this piece of "+words.Count(v.round.Region.Edges, "edge"), v.pieceEdges())
}

func (v view) prunedFrame() *lesson.Frame {
	f := v.newFrame("A piece is ruled out", barLine)
	f.Mark(picture.Wrong, v.pieceEdges()...)
	v.markRoot(f)
	w := &picture.Working{}
	w.Add("winner's profit", v.profitSum(v.Totals, v.Profit), picture.Plain)
	if v.Profit < v.Threshold {
		w.Add("bar", v.barSum(), promiseTone)
		if v.Price == 0 && !v.density() && v.round.Region.Length <= v.Grid.Max {
			f.Say("Nothing in {} is too long, so the price is 0. Even the ", v.piece())
		} else {
			f.Say("In {}, at the price <>, even the ", v.piece(), v.price())
		}
		f.Say("{} misses the {}. ", lineTerm("winner", w, 0), lastLine("bar", w))
	} else {
		w.Add("bound", v.boundSum(), picture.Active)
		f.Say("Weights come in whole steps, ")
		f.Say("so the lowest {} on {} can be rounded down. ", lastLine("bound", w), v.piece())
	}
	v.show(f, w)
	f.Say("No <> here beats <>, so the piece goes unsearched.", v.subtree(), v.value(v.round.Best))
	f.Add(v.capNote())
	return f
}

func (v view) shrunkFrame() *lesson.Frame {
	f := v.newFrame("More edges fall away", barLine)
	_, fallen := v.showCut(f)
	w := &picture.Working{}
	w.Add("bar", v.barSum(), promiseTone)
	v.show(f, w)
	f.Say("Of the <> in this piece, {} less than the {}. ", v.round.Region.Edges,
		lesson.Edges(counted(len(fallen), "edge", "promises", "promise"), fallen), lastLine("bar", w))
	f.Say("That is over a quarter, so drop them, and search what is left.")
	return f
}

func (v view) branchedFrame(i int) *lesson.Frame {
	centroid := v.round.outcome.Centroid
	f := v.newFrame("Split at the centroid", finishLine)
	f.Mark(picture.Walked, v.pieceEdges()...)
	f.Marks.Vertices[centroid] = picture.Root
	f.Marks.Named = []int{centroid}
	w := &picture.Working{}
	v.addPricesTried(w, i)
	w.Add("first", "the subtrees with "+v.centre(centroid).Text, picture.Plain)
	w.Add("then", "each part that is left without it", picture.Plain)
	v.show(f, w)
	f.Say("On {}, none of the {} drops over a quarter. ", v.piece(), lineTerm("prices tried", w, 0))
	f.Say("So split at {}, which leaves no part above half. ", v.centroidTerm(centroid))
	f.Say("Search {} the subtrees with it, ", lineTerm("first", w, 2))
	f.Say("and {} the parts around it.", lineTerm("then", w, 3))
	return f
}

// addPricesTried lists the prices of the piece whose last round is given, and how many edges each would drop.
func (t *teacher) addPricesTried(w *picture.Working, last int) {
	const mostListed = 4
	first := last
	for first > 0 && !t.startsPiece(first) {
		first--
	}
	var prices, drops []string
	for i := first; i <= last; i++ {
		v := t.open(i)
		fallen := v.edgesWhere(func(a step.Account) bool { return !a.Survives })
		prices = append(prices, words.Typeset(v.price(), noteDigits))
		drops = append(drops, words.Grouped(len(fallen)))
	}
	w.Add("prices tried", words.List(prices, mostListed), picture.Plain)
	w.Add("edges under the bar", words.List(drops, mostListed), promiseTone)
}

func (v view) centroidTerm(centroid int) prose.Text {
	if document.IsStandIn(v.Doc.Vertices[centroid].Name) {
		return prose.Say("{}", v.centre(centroid))
	}
	return prose.Say("the centroid {}", v.Vertex(centroid))
}

// walkedFrame may come before the story has dropped any edge, if the search for a first candidate is in it.
func (v view) walkedFrame(early bool) *lesson.Frame {
	outcome := v.round.outcome
	f := v.newFrame("The exact finish", finishLine)
	if early {
		f.Title = "A candidate to beat"
		f.Say("To get a good candidate, search {} exactly. ", v.piece())
	} else {
		f.Say("Where prices still drop too little, finish exactly. ")
	}
	if outcome.Table != nil {
		v.showTable(f)
		f.Say("The lesson “Centroids with tables” builds this row: each length's heaviest subtree with {}. ", v.root())
	} else {
		f.Say("As in “Centroids with tables”, a walk from {} ", v.root())
		f.Say("keeps the heaviest subtree of each length that can matter. ")
	}
	switch {
	case outcome.Improves:
		v.showImprovement(f)
	case outcome.Best.Edges == nil:
		f.Say("None has an allowed length.")
	default:
		f.Say("None that is allowed beats <>.", v.value(outcome.Best))
	}
	return f
}

func (v view) showImprovement(f *lesson.Frame) {
	best := v.round.outcome.Best
	f.Mark(picture.Best, best.Edges...)
	v.markRoot(f)
	if f.Board == nil {
		v.show(f, opening.Sums(v.Setting, best.Edges, picture.Best))
	}
	f.Say("{} has ", lesson.Edges("The new best", best.Edges))
	f.Add(v.Worth(best.Weight, best.Length), prose.Say("."))
}

func (v view) showTable(f *lesson.Frame) {
	const rows = 6.5
	outcome := v.round.outcome
	weights := outcome.Table()
	row := picture.Row{Label: "weight", First: weights.First, Entries: weights.Entries}
	row.Lit = func(length int64) picture.Tone {
		if outcome.Improves && length == outcome.Best.Length {
			return picture.Best
		}
		return picture.Plain
	}
	f.Board = &picture.Table{
		Heading: "length",
		Last:    v.round.Region.Longest,
		Column:  v.Length,
		From:    v.Grid.Min,
		To:      v.round.Region.Longest,
		Rows:    []picture.Row{row},

		OpenBelow: v.Problem.Min == nil,
		OpenAbove: v.Problem.Max == nil || v.round.Region.Longest < v.Grid.Max,
	}
	f.Rows = rows
	if v.lectureSize() {
		f.Rows = boardRows
	}
}

func (v view) abandonedFrame() *lesson.Frame {
	f := v.newFrame("A piece is left open", finishLine)
	if v.round.Stage == step.Trial {
		f.Say("The first search gives up on {}. Its effort is limited, as it only looks for a start. ", v.piece())
	} else {
		f.Say("Searching {} in full would take more than the budget allows. ", v.piece())
		f.Say("Its bound still limits what was missed. ")
	}
	if v.round.outcome.Improves {
		v.showImprovement(f)
	}
	return f
}

func (t *teacher) handoverFrame() *lesson.Frame {
	f := lesson.NewFrame("Prices don't help here", finishLine, t.stage, picture.Plain)
	switch {
	case t.handover.Spent:
		f.Say("The budget has run out, and some pieces are still open. ")
	case t.handover.Tied:
		f.Say("Nearly every edge clears the bar, so there is little to drop. ")
	default:
		f.Say("The first search found no allowed subtree, so there is no bar for edges to miss. ")
	}
	f.Say("The centroid method takes over, with a table for every length. ")
	if !t.Answer.Feasible {
		f.Say("It proves that there is none.")
		return f
	}
	f.Mark(picture.Best, t.Answer.Edges...)
	f.Say("{} has ", lesson.Edges("Its answer", t.Answer.Edges))
	f.Add(t.AnswerWorth(), prose.Say("."))
	return f
}
