package bounds

import (
	"fmt"

	"heartwood/engine/step"
	"heartwood/internal/picture"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
	"heartwood/internal/text/words"
)

// The search for the price that gives the lowest bound.

// passFrame shows a whole pass at once: where its price came from, its winner and its bound.
func (t *teacher) passFrame(i int) *lesson.Frame {
	v := t.open(i)
	f := v.newFrame("The price "+prose.Number(v.price()), priceLine)
	v.showWinner(f)
	v.showGains(f, everyMember)
	w := &picture.Working{}
	if v.round.Chord == nil || t.startsPiece(i) {
		w.Add("price", prose.Number(v.price()), picture.Plain)
		v.showBound(f, w)
		f.Add(v.introduction(i, lineTerm(v.price(), w, 0)))
	} else {
		if i == 1 && v.straddles(i) {
			w.Add("if none is over", "use all edges", picture.Plain)
		}
		w.Add("price", v.slopeSum(), picture.Plain)
		v.chartChord(v.showBound(f, w))
		v.sayChord(f, i)
		f.Say("Their {} is the next price. ", chordPart.term("slope"))
		f.Ask = func() *lesson.Question { return t.askPrice(i) }
	}
	f.Say("The {} <><>. ", v.winner("winner"), v.fit(), v.standing())
	bound := boundPart.term(t.bound(v.Relaxation))
	settled := v.round.endsIn(step.Settled)
	switch {
	case settled && v.onlyTies() && v.straddles(i) && v.BoundAt == t.rounds[i-1].BoundAt:
		f.Say("It only ties with them. No price's line passes under either, so no bound<> is below {}.",
			v.here(), bound)
	case settled && v.onlyTies():
		f.Say("Its profit only ties with theirs, so stop at the bound {}<>.", bound, v.here())
	case settled && v.Pass.Length == v.BoundAt:
		f.Say("Its length is exactly <>, so stop at the bound {}<>.", v.length(v.BoundAt), bound, v.here())
	default:
		f.Say("The bound<> is {}.", v.here(), bound)
	}
	return f
}

func (v view) slopeSum() string {
	long, short := v.round.Chord.Long, v.round.Chord.Short
	return fmt.Sprintf("(%s%s) ÷ (%s − %s)%s", prose.Number(long.Weight), minus(short.Weight),
		v.length(long.Length), v.length(short.Length), equals(v.price()))
}

func (t *teacher) startsPiece(i int) bool {
	return t.rounds[i-1].outcome != nil || t.rounds[i-1].Stage != t.rounds[i].Stage
}

// straddles reports whether the length that the search aims at lies between the ends of a round's chord.
func (v view) straddles(i int) bool {
	aim := v.rounds[i-1].BoundAt
	return v.round.Chord.Short.Length < aim && aim < v.round.Chord.Long.Length
}

// sides names the ends of a round's chord, by the length that the search aims at if that lies between them.
func (v view) sides(i int) (long, short prose.Span) {
	aim := v.rounds[i-1].BoundAt
	chord := v.round.Chord
	if v.straddles(i) {
		return longPart.term("over " + v.length(aim)), shortPart.term("under " + v.length(aim))
	}
	return longPart.term(v.length(chord.Long.Length)), shortPart.term(v.length(chord.Short.Length))
}

// sayChord says which two subtrees set a round's price.
func (v view) sayChord(f *lesson.Frame, i int) {
	narrowed := v.round.Stage == step.Scouting && !v.round.Region.Largest
	if narrowed {
		f.Say("To save time, look only inside {}. ", lesson.Edges("an earlier winner", v.pieceEdges()))
	}
	if v.round.Stage == step.Trial && v.round.Improves && i < v.cut {
		f.Say("Search {} for a candidate. ", v.piece())
	}
	long, short := v.sides(i)
	chord := v.round.Chord
	switch {
	case chord.Short == step.Totals{} && i == 1 && !narrowed && v.straddles(i):
		f.Say("Take the last winners {} and <>. If none is under, use the {}. ",
			long, short.Text, shortPart.term("empty subtree"))
	case chord.Short == step.Totals{}:
		f.Say("Take the last winner of length {}, and the {}. ", long, shortPart.term("empty subtree"))
	case chord.Long.Length == v.round.Region.Length && !narrowed:
		f.Say("Take the last winner of length {}, and {}. ", short, longPart.term("all the edges"))
	default:
		f.Say("Take the last winners of length {} and {}. ", long, short)
	}
}

// askPrice shows the two subtrees that set the next price.
func (t *teacher) askPrice(i int) *lesson.Question {
	v := t.open(i)
	f := v.newFrame("The next price", priceLine)
	w := &picture.Working{}
	w.Add("long", t.totals(v.round.Chord.Long), picture.Plain)
	w.Add("short", t.totals(v.round.Chord.Short), picture.Plain)
	v.chartChord(v.showChart(f, w))
	prompt := prose.Say("At what price do the {} and the {} subtree make the same profit?",
		longPart.term("long"), shortPart.term("short"))
	const hint = "Divide the difference of their weights by the difference of their lengths."
	return askNumber(f, prompt, v.price(), []float64{v.price()}, hint)
}

// onlyTies reports whether the winner makes no more than the two subtrees that set its price.
func (v view) onlyTies() bool {
	chord := v.round.Chord
	return chord != nil && !exceeds(v.Profit+v.Price*float64(chord.Long.Length), chord.Long.Weight)
}

// introduction says where a price comes from that no chord has set.
func (v view) introduction(i int, price prose.Span) prose.Text {
	piece := lesson.Edges(words.Count(v.round.Region.Edges, "edge"), v.pieceEdges())
	start := prose.Say("Start at the price {}. ", price)
	first := v.round.Stage != v.rounds[i-1].Stage
	switch {
	case !v.startsPiece(i):
		return prose.Say("Next, try the price {}, at which length is free. ", price)
	case first && v.round.Stage == step.Trial:
		return prose.Say("Search {} in full, for a good candidate to beat. <>", piece, start)
	case first:
		return prose.Say("With what the first search found, go over everything, from this tree of {}. <>", piece, start)
	case v.round.Region.Rooted:
		return prose.Say("Search this piece of {}, for subtrees with {}. <>", piece, v.root(), start)
	default:
		return prose.Say("Search this piece of {}. <>", piece, start)
	}
}

func (v view) askBound() *lesson.Question {
	f := v.newFrame("The first bound", boundLine)
	v.showWinner(f)
	w := &picture.Working{}
	w.Add("winner's profit", v.profitSum(v.Totals, v.Profit), picture.Plain)
	v.chartWinner(v.showChart(f, w))
	prompt := prose.Say("At the price {}, the {} makes a profit of {}. ", v.price(), v.winner("winner"), v.Profit)
	prompt = prompt.And(prose.Say("No allowed length is <>. ", v.limit()))
	prompt = prompt.And(prose.Say("What bound does that put on the <>?", v.measure()))
	at := v.Decimal(v.BoundAt).Float()
	if v.density() {
		const hint = "Share the profit out over the least length, and add the price."
		return askNumber(f, prompt, v.bound(v.Relaxation), []float64{v.price(), v.Profit / at}, hint)
	}
	const hint = "Take the winner's profit, and add the charge for the length at the limit."
	return askNumber(f, prompt, v.bound(v.Relaxation), []float64{v.price() * at, v.Profit}, hint)
}

// gapFrame holds the bound against the best so far.
func (t *teacher) gapFrame() *lesson.Frame {
	return t.withDial(t.rounds[t.cut].Price, func(v view) *lesson.Frame {
		bound := t.bound(v.Relaxation)
		best := t.value(v.round.Best)
		f := v.newFrame("How low can the bound go?", lowestLine)
		v.showWinner(f)
		w := &picture.Working{}
		w.Add("bound", v.boundSum(), picture.Active)
		w.Add("best so far", prose.Number(best), picture.Best)
		c := v.showChart(f, w)
		v.chartBound(c)
		c.addLine(winnerPart, v.Profit, v.price())
		v.chartGap(c)

		f.Say("Drag the price: each gives a true bound<>. ", v.here())
		if t.isLowest(v.Relaxation) {
			f.Say("The lowest is {}, at <>. ", boundPart.term(bound), v.price())
		} else {
			f.Say("At <> it is {}. ", v.price(), boundPart.term(bound))
		}
		switch {
		case !exceeds(bound, best):
			f.Say("The {} reaches it, so nothing better is left to find<>.", bestPart.term("best so far"), v.here())
			return f
		case exceeds(bound, t.Answer.Bound):
			f.Say("It is not tight: no allowed subtree reaches it. But something ")
		default:
			f.Say("Something ")
		}
		f.Say("better than the {} may hide in the {}.", bestPart.term("best so far"), gapPart.term("gap"))
		return f
	})
}

// isLowest reports whether the solver has shown that no price gives the largest tree a lower bound.
func (t *teacher) isLowest(r step.Relaxation) bool {
	settled := t.firstRound(0, func(r round) bool { return r.endsIn(step.Settled) })
	return settled != none && t.rounds[settled].Region.Largest && lesson.Alike(t.rounds[settled].Bound, r.Bound)
}
