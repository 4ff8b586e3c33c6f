package bounds

import (
	"slices"

	"heartwood/engine/step"
	"heartwood/internal/picture"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
	"heartwood/internal/text/words"
)

// The second pass, from the top down, and the edges that it rules out.

func (t *teacher) barFrame() *lesson.Frame {
	v := t.open(t.cut)
	best := v.round.Best
	f := lesson.NewFrame("The bar to clear", barLine, t.stage, t.backdrop())
	f.Mark(picture.Best, best.Edges...)
	w := &picture.Working{}
	f.Say("The {} has <> <>. ", lesson.Edges("best so far", best.Edges), t.measure(), t.value(best))
	if t.density() {
		relation := "weight > "
		f.Say("A {} subtree lies above the dashed line", goalPart.term("better"))
		if v.leastLead() != "" {
			relation = "weight ≥ "
			f.Say(", by at least <>, since weights come in steps", v.GoalBase)
		}
		f.Say(". ")
		w.Add("better", relation+prose.Number(t.value(best))+" × length"+v.leastLead(), picture.Best)
	} else {
		w.Add("better", "weight ≥ "+prose.Number(v.GoalBase), picture.Best)
		if exceeds(v.GoalBase, best.Weight) {
			f.Say("Weights come in steps of <>, so a ", v.GoalBase-best.Weight)
		} else {
			f.Say("A ")
		}
		f.Say("{} subtree weighs at least <>. ", goalPart.term("better"), v.GoalBase)
	}
	w.Add("bar", v.barSum(), promiseTone)
	v.chartBar(v.showChart(f, w))
	limit := "at least"
	if v.ThresholdAt == v.round.Region.Longest {
		limit = "at most"
	}
	f.Say("Its length<> is <> <>, so at the price <> its profit is at least {}: the {}.",
		v.here(), limit, v.length(v.ThresholdAt), v.price(), lastLine(v.Threshold, w), barPart.term("bar"))
	f.Add(v.capNote())
	return f
}

// tellingEdges picks the members whose promises the story works out: a child of the top, and one further down. That
// one should fall, on a losing branch, under a vertex whose best subtree reaches further up.
func (v view) tellingEdges() []int {
	low := v.bestMember(func(member int) float64 {
		a := v.Accounts[member]
		parent := v.members[member].Parent
		reachesUp := exceeds(v.Accounts[parent].WithVertex, v.Accounts[parent].Gain)
		return float64(rank(parent != 0, a.Branch < 0, !a.Survives, reachesUp, v.Accounts[parent].Survives))
	})
	high := low
	for v.members[high].Parent != 0 {
		high = v.members[high].Parent
	}
	return slices.Compact([]int{high, low})
}

// lineage lists the members whose numbers go into a member's promise, from the highest.
func (v view) lineage(member int) []int {
	parent := v.members[member].Parent
	if parent == 0 {
		return []int{parent, member}
	}
	return []int{v.members[parent].Parent, parent, member}
}

// promisePicture shows the profits and gains, and the promises on the way down to a member.
func (v view) promisePicture(member int, answered bool) *lesson.Frame {
	parent := v.members[member].Parent
	f := v.frameAround("The promise of "+v.edge(member).Text, promiseLine, v.lineage(member))
	promised := make([]bool, len(v.members))
	promised[member] = answered
	for above := parent; above > 0; above = v.members[above].Parent {
		promised[above] = true
	}
	v.showNotes(f, func(member int) picture.Note {
		if promised[member] {
			return v.promiseNote(member)
		}
		return v.profitNote(member)
	})
	v.showGains(f, everyMember)
	f.Marks.Edges[v.members[member].Edge] = promiseTone
	return f
}

// promiseOperands works out the most profit with a member's parent, and the member's branch.
func (v view) promiseOperands(member int) *picture.Working {
	parent := v.members[member].Parent
	above := v.Accounts[parent]
	var most string
	switch {
	case parent == 0:
		most = "gain " + prose.Number(above.Gain)
	case v.round.Region.Rooted:
		most = "promise above " + prose.Number(above.WithEdge)
	default:
		most = "max(gain " + prose.Number(above.Gain) + ", promise above " + prose.Number(above.WithEdge) + ")" +
			equals(above.WithVertex)
	}
	a := v.Accounts[member]
	w := &picture.Working{}
	w.Add("start at "+v.vertex(parent).Text, most, picture.Plain)
	w.Add("branch "+v.edge(member).Text, prose.Number(a.Own)+plus(a.Gain)+equals(a.Branch), picture.Plain)
	return w
}

func (t *teacher) promiseFrame(member int, first bool) *lesson.Frame {
	v := t.open(t.cut)
	v = v.lettered()
	a := v.Accounts[member]
	parent := v.members[member].Parent
	f := v.promisePicture(member, true)
	w := v.promiseOperands(member)
	branch := lineTerm("branch", w, 1)
	if a.Branch < 0 {
		w.Add("promise", prose.Number(v.Accounts[parent].WithVertex)+plus(a.Branch)+equals(a.WithEdge), promiseTone)
	} else {
		w.Add("promise", prose.Number(a.WithEdge)+", as nothing is lost", promiseTone)
	}
	v.show(f, w)
	if first {
		f.Say("An edge's {} is the most profit of any <> that uses it, ", lastLine("promise", w), v.subtree())
		f.Say("here at the price <>. ", v.price())
		f.Say("Work downward. For {}, ", v.edge(member))
		f.Say("start from the {} of {}. ", lineTerm("gain", w, 0), v.vertex(parent))
		f.Add(branchRule(a, branch))
		return f
	}
	if v.round.Region.Rooted {
		f.Say("Further down, {} from the promise of the edge above {}. ", lineTerm("start", w, 0), v.vertex(parent))
	} else {
		f.Say("Further down, {} from the gain of {} or the promise above it, whichever is more. ",
			lineTerm("start", w, 0), v.vertex(parent))
	}
	f.Add(branchRule(a, branch), prose.Say(" "))
	if a.Survives {
		f.Say("The promise {} clears the bar, <>.", lastLine(a.WithEdge, w), v.Threshold)
	} else {
		f.Say("The promise {} misses the bar, <>: ", lastLine(a.WithEdge, w), v.Threshold)
		f.Say("no better subtree uses this edge.")
		f.Add(v.capNote())
	}
	f.Ask = func() *lesson.Question { return v.askPromise(member) }
	return f
}

// branchRule says what an edge's own branch does to its promise.
func branchRule(a step.Account, branch prose.Span) prose.Text {
	if a.Branch < 0 {
		return prose.Say("This {} loses, so subtract that loss.", branch)
	}
	return prose.Say("That already includes this {}, which loses nothing.", branch)
}

func (v view) askPromise(member int) *lesson.Question {
	a := v.Accounts[member]
	parent := v.members[member].Parent
	above := v.Accounts[parent]
	f := v.promisePicture(member, false)
	w := &picture.Working{}
	w.Add("at "+v.vertex(parent).Text,
		"gain "+prose.Number(above.Gain)+", promise above "+prose.Number(above.WithEdge), picture.Plain)
	w.Add(v.edge(member).Text, "profit "+prose.Number(a.Own)+", gain under it "+prose.Number(a.Gain), picture.Plain)
	v.show(f, w)
	prompt := prose.Say("What is the promise of {}: the most profit of any <> that uses it?",
		v.edge(member), v.subtree())
	const hint = "Start from the most that a subtree with the upper end can make. " +
		"If the branch loses, subtract that loss."
	return askNumber(f, prompt, a.WithEdge, []float64{above.WithVertex, a.Own, a.Gain}, hint)
}

func (t *teacher) cutFrame() *lesson.Frame {
	solversPrice := t.rounds[t.cut].Price
	return t.withDial(solversPrice, func(v view) *lesson.Frame {
		f := v.newFrame("Edges fall away", barLine)
		kept, fallen := v.showCut(f)
		w := &picture.Working{}
		w.Add("bar", v.barSum(), promiseTone)
		w.Add("edges left", words.Grouped(len(kept))+" of "+words.Grouped(v.round.Region.Edges), picture.Plain)
		v.chartBar(v.showChart(f, w))
		f.Say("At the price <>, {} less than the {}. ", v.price(),
			lesson.Edges(counted(len(fallen), "edge", "promises", "promise"), fallen), barPart.term("bar"))
		switch {
		case v.Price != solversPrice || v.round.endsIn(step.Pruned):
			f.Say("What falls is in no better subtree. ")
		case v.round.endsIn(step.Shrunk):
			f.Say("That is over a quarter, so drop them, and search each piece that is left, starting at this price. ")
		default:
			f.Say("Dropping them pays only if they are over a quarter. ")
		}
		if len(fallen) > 0 {
			f.Say("Drag the price: a poor one drops fewer.")
		} else {
			f.Say("Drag the price to try another.")
		}
		f.Add(v.capNote())
		return f
	})
}
