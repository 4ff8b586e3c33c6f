package bounds

import (
	"fmt"

	"heartwood/engine/step"
	"heartwood/internal/picture"
	"heartwood/internal/teach/kit/opening"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
	"heartwood/internal/text/words"
)

// The search for the price that gives the lowest bound.

// passFrame shows a whole pass at once: where its price came from, its winner and its bound.
func (t *teacher) passFrame(i int) *lesson.Frame {
	v := t.open(i)
	f, w := v.passPicture(i)
	switch {
	case t.startsPiece(i):
		f.Add(v.introduction(i))
		f.Say(" Start at the price {}. ", lineTerm(v.price(), w, len(w.Lines)-2))
	case v.round.Chord == nil:
		f.Say("Next, try the price {}, at which length is free. ", lineTerm(v.price(), w, 0))
	default:
		v.sayChord(f, w, i)
	}
	f.Say("The {} <><>. ", v.winner("winner"), v.fit(), v.standing())
	w.Add("bound", v.boundSum(), picture.Active)
	f.Say("The bound is {}.", lastLine(t.bound(v.Relaxation), w))
	if v.round.endsIn(step.Settled) && v.onlyTies() {
		f.Say(" Its profit only ties with theirs, so stop.")
	}
	opening.Show(f, w)
	if v.round.Stage == step.Scouting {
		f.Ask = func() *lesson.Question { return v.askBound(i) }
	}
	return f
}

// passPicture is a pass without its bound.
func (v view) passPicture(i int) (*lesson.Frame, *picture.Working) {
	f := v.newFrame("The price "+prose.Number(v.price()), priceLine)
	v.showWinner(f)
	v.showGains(f, everyMember)
	w := &picture.Working{}
	if chord := v.round.Chord; chord != nil && !v.startsPiece(i) {
		long, short := v.sides(i)
		w.Add(long, v.totals(chord.Long), picture.Plain)
		w.Add(short, v.totals(chord.Short), picture.Plain)
		slope := fmt.Sprintf("(%s%s) ÷ (%s − %s)", prose.Number(chord.Long.Weight), plus(-chord.Short.Weight),
			v.Setting.Length(chord.Long.Length), v.Setting.Length(chord.Short.Length))
		w.Add("price", slope+equals(v.price()), picture.Plain)
	} else {
		w.Add("price", prose.Number(v.price()), picture.Plain)
	}
	w.Add("winner's profit", v.profitSum(v.Totals, v.Profit), picture.Active)
	return f, w
}

func (t *teacher) startsPiece(i int) bool {
	return t.rounds[i-1].outcome != nil || t.rounds[i-1].Stage != t.rounds[i].Stage
}

// sides names the ends of a round's chord, by the length that the search aims at if that lies between them.
func (v view) sides(i int) (long, short string) {
	aim := v.rounds[i-1].BoundAt
	if chord := v.round.Chord; chord.Short.Length < aim && aim < chord.Long.Length {
		return "over " + v.Setting.Length(aim), "under " + v.Setting.Length(aim)
	}
	return "long", "short"
}

func (v view) sayChord(f *lesson.Frame, w *picture.Working, i int) {
	if v.round.Region.Edges < v.rounds[i-1].Region.Edges || i > 1 && v.round.Stage == step.Scouting && v.here() != "" {
		f.Say("To find a good candidate quickly, work on {} only. ", lesson.Edges("this part", v.pieceEdges()))
	}
	long, short := lineTerm("long", w, 0), lineTerm("short", w, 1)
	switch chord := v.round.Chord; {
	case chord.Short == step.Totals{}:
		f.Say("Next, the price at which the last {} winner ties with {}. ", long, lineTerm("taking nothing", w, 1))
	case chord.Long.Length == v.round.Region.Length:
		f.Say("Next, the price at which the last {} winner ties with {}. ", short, lineTerm("taking all", w, 0))
	default:
		f.Say("Next, the price at which the last {} and {} winners tie. ", long, short)
	}
}

// onlyTies reports whether the winner makes no more than the two subtrees that set its price.
func (v view) onlyTies() bool {
	chord := v.round.Chord
	return chord != nil && !exceeds(v.Profit+v.Price*float64(chord.Long.Length), chord.Long.Weight)
}

// introduction says which piece a round is the first to search.
func (v view) introduction(i int) prose.Text {
	piece := lesson.Edges(words.Count(v.round.Region.Edges, "edge"), v.pieceEdges())
	first := v.round.Stage != v.rounds[i-1].Stage
	switch {
	case first && v.round.Stage == step.Trial:
		return prose.Say("Search {} in full, for a good candidate to beat.", piece)
	case first:
		return prose.Say("With what the first search found, go over everything, from this tree of {}.", piece)
	case v.round.Region.Rooted:
		return prose.Say("Search this piece of {}, for subtrees with {}.", piece, v.vertex(0))
	default:
		return prose.Say("Search this piece of {}.", piece)
	}
}

func (v view) askBound(i int) *lesson.Question {
	f, w := v.passPicture(i)
	opening.Show(f, w)
	prompt := prose.Say("At the price {}, the {} makes a profit of {}. ", v.price(), v.winner("winner"), v.Profit)
	prompt = prompt.And(prose.Say("No allowed length is <>. What bound does that put on the <>?", v.limit(), v.measure()))
	at := v.Decimal(v.BoundAt).Float()
	if v.density() {
		const hint = "Share the profit out over the least length, and add the price."
		return askNumber(f, prompt, v.bound(v.Relaxation), []float64{v.price(), v.Profit / at}, hint)
	}
	const hint = "Take the winner's profit, and add the charge for the length at the limit."
	return askNumber(f, prompt, v.bound(v.Relaxation), []float64{v.price() * at, v.Profit}, hint)
}

// gapFrame draws the bound against the price, above the best so far.
func (t *teacher) gapFrame() *lesson.Frame {
	return t.withDial(t.rounds[t.cut].Price, func(v view) *lesson.Frame {
		bound := t.bound(v.Relaxation)
		best := t.value(v.round.Best)
		f := v.newFrame("The bound at every price", boundLine)
		v.showWinner(f)
		v.showCurve(f, "bound = "+v.boundSum())
		f.Say("Every price gives a true {}<>. ", lesson.Shape("bound", picture.Active, curveRole, boundPart), v.here())
		if t.isLowest(v.Relaxation) {
			f.Say("The lowest is {}, at <>. ", bound, v.price())
		} else {
			f.Say("At <> it is {}. ", v.price(), bound)
		}
		f.Say("The {} has <>. ", lesson.Shape("best so far", picture.Best, curveRole, bestPart), best)
		switch {
		case !exceeds(bound, best):
			f.Say("There is no gap, so nothing better is left to find<>.", v.here())
		case exceeds(bound, t.Answer.Bound):
			f.Say("This bound is not tight: no allowed subtree reaches it. But something better could hide in the gap.")
		default:
			f.Say("Something better could hide in the gap.")
		}
		return f
	})
}

// isLowest reports whether the solver has shown that no price gives the largest tree a lower bound.
func (t *teacher) isLowest(r step.Relaxation) bool {
	settled := t.firstRound(0, func(r round) bool { return r.endsIn(step.Settled) })
	return settled != none && t.rounds[settled].Region.Largest && lesson.Alike(t.rounds[settled].Bound, r.Bound)
}
