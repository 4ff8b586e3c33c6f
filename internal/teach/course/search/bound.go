package search

import (
	"cmp"
	"math"
	"slices"

	"heartwood/engine/step"
	"heartwood/internal/picture"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
	"heartwood/internal/text/words"
)

// The first bound, step by step.

// mostListed is the most clusters that get a line of their own.
const mostListed = 4

// showUnbounded puts the branch tree on the board as it stands just before the visit.
func (w view) showUnbounded(f *lesson.Frame, working *picture.Working) {
	w.show(f, w.branch, w.number-1, working)
}

func (w view) reachFrame() *lesson.Frame {
	f := w.newFrame("What is in reach of "+w.Name(w.Root), searchLine)
	working := &picture.Working{}
	working.Add("greatest length", w.Setting.Length(w.Grid.Max), picture.Plain)
	working.Add("edges in reach", words.Grouped(len(w.InReach))+" of "+words.Grouped(len(w.Doc.Edges)), picture.Plain)
	if outside := slices.Index(f.Marks.Edges, picture.Faint); outside >= 0 {
		listed := w.shortEdge(outside)
		if len(w.Doc.Edges)-len(w.InReach) > 1 {
			listed += ", …"
		}
		working.Add("out of reach", listed, picture.Plain)
	}
	w.showUnbounded(f, working)
	f.Say("Each branch grows from its root, here {}. ", w.Vertex(w.Root))
	f.Say("An edge is {} if the shortest way that ends with it fits in the length still free. ",
		lesson.Edges("in reach", w.reach()))
	f.Say("The way must avoid earlier roots, and edges that are ruled out.")
	return f
}

func (w view) profitFrame() *lesson.Frame {
	f := w.newFrame("Put a price on length", boundLine)
	byProfit := func(a, b step.PricedEdge) int { return cmp.Compare(a.Profit, b.Profit) }
	richest := slices.MaxFunc(w.InReach, byProfit).Edge
	poorest := slices.MinFunc(w.InReach, byProfit).Edge
	working := &picture.Working{}
	working.Add("profit", "weight − price × length", picture.Plain)
	for _, edge := range slices.Compact([]int{richest, poorest}) {
		working.Add(w.shortEdge(edge), w.profitSum(edge), picture.Plain)
	}
	w.noteProfits(f)
	w.showUnbounded(f, working)
	f.Say("To bound the branch, charge {} for each unit of length. What is left is {}: {} has <>. ",
		w.price(w.visit), lesson.Shape("profit", picture.Plain, picture.LineRole, 0),
		w.EdgeName(richest), w.profitOf(richest))
	f.Say("As in “A price on length”, any price gives a true bound. The solver keeps the lowest of a few.")
	return f
}

func clusterName(i int) string { return "cluster " + words.Grouped(i+1) }

func (w view) clusterTerm(i int) prose.Span {
	return lesson.Term(clusterName(i), lesson.Referent{Edges: w.Clusters[i].Edges, Tone: clusterTone(i)})
}

func (w view) clustersFrame() *lesson.Frame {
	f := w.newFrame("Clusters and their prizes", boundLine)
	w.markClusters(f)
	w.noteProfits(f)
	profits := map[int]float64{}
	for _, e := range w.InReach {
		profits[e.Edge] = e.Profit
	}
	working := &picture.Working{}
	for i, cluster := range w.Clusters[:min(len(w.Clusters), mostListed)] {
		var terms []float64
		for _, edge := range cluster.Edges {
			terms = append(terms, profits[edge])
		}
		working.Add(clusterName(i), "prize "+sum(terms), clusterTone(i))
	}
	w.showUnbounded(f, working)
	if len(w.Clusters) == 0 {
		f.Say("Connected edges that make a profit form a cluster, and its profit is a prize to be won. ")
		f.Say("At this price no {} makes a profit, so there is no prize.", lesson.Edges("edge in reach", w.reach()))
		return f
	}
	f.Say("Connected edges that make no loss form a cluster. ")
	f.Say("Its prize is their profit, leaving out the poorest edge of any cycle. ")
	f.Say("No subtree gains more than <> within {}. ", w.Clusters[0].Prize, w.clusterTerm(0))
	f.Say("A cluster with no prize stays grey.")
	return f
}

func (w view) payFrame() *lesson.Frame {
	f := w.newFrame("Each cluster pays its way", boundLine)
	payer := slices.IndexFunc(w.Clusters, func(c step.Cluster) bool { return c.Paid > 0 })
	if payer >= 0 {
		f.Mark(picture.Wrong, w.Clusters[payer].Way...)
	}
	w.markClusters(f)
	w.noteProfits(f)
	working := &picture.Working{}
	for i, cluster := range w.Clusters {
		if i < mostListed || i == payer {
			payment := prose.Say("pays <> of <>", cluster.Paid, cluster.Prize)
			working.Add(clusterName(i), payment.String(), clusterTone(i))
		}
	}
	w.showUnbounded(f, working)
	f.Say("In turn, each cluster pays the losses on the cheapest way from {}, up to its prize. ", w.Vertex(w.Root))
	f.Say("To win the prize, a subtree must lose at least that. ")
	if payer < 0 {
		f.Say("Here nothing has to be paid.")
		return f
	}
	cluster := w.Clusters[payer]
	if cluster.Way == nil {
		f.Say("Here {} pays all of its <>.", w.clusterTerm(payer), cluster.Prize)
	} else {
		way := lesson.Term("its way", lesson.Referent{Edges: cluster.Way, Tone: picture.Wrong})
		f.Say("Here {} pays <> for {}.", w.clusterTerm(payer), cluster.Paid, way)
	}
	return f
}

func (w view) boundFrame() *lesson.Frame {
	f := w.newFrame("The bound", boundLine)
	w.markWays(f)
	w.markClusters(f)
	w.noteProfits(f)
	working, bound := w.boundWorking()
	w.show(f, w.branch, w.number, working)
	f.Say("What is left of the prizes, <>, is the most profit. ", w.tidy(w.visit, w.Profit))
	f.Say("<>, which is greatest at the length <>. ", w.formula(), w.Setting.Length(w.visit.Length))
	f.Say("So nothing in {} passes {}.", w.term("this branch", w.branch, w.number), bound)
	if w.Verdict == step.Closed {
		f.Say(" That cannot beat <>: close it.", w.best)
	}
	f.Ask = func() *lesson.Question {
		lead := prose.Say("No profit passes what is left of the prizes. <>. ", w.formula())
		return w.askBound(w.payFrame(), lead)
	}
	return f
}

// formula says how a subtree's value follows from its profit.
func (t *teacher) formula() string {
	if t.density() {
		return "Density is price + profit ÷ length"
	}
	return "Weight is profit + price × length"
}

// askBound asks for the bound, if its working is small enough to be done by hand.
func (w view) askBound(f *lesson.Frame, lead prose.Text) *lesson.Question {
	const mostEdges, rounding = 16, 0.0051
	price := w.price(w.visit)
	bound := w.bound(w.visit)
	isRound := lesson.Alike(4*price, math.Round(4*price))
	if len(w.InReach) > mostEdges || len(w.Clusters) > mostListed || !isRound {
		return nil
	}
	prompt := lead.And(prose.Say("At the price {} and the length {}, what is the bound on the <>?",
		price, w.Setting.Length(w.visit.Length), w.valueName()))
	how := prose.Say("The most profit is <>, so the bound is <>.", w.tidy(w.visit, w.Profit), w.boundSum())
	return lesson.AskNumber(f, prompt, func(x float64) lesson.Verdict {
		if math.Abs(x-bound) <= rounding || lesson.Alike(x, bound) {
			return lesson.Verdict{Right: true, Why: how}
		}
		return lesson.Verdict{Why: prose.Say("Not {}. ", x).And(how)}
	})
}
