package halving

import (
	"cmp"
	"fmt"
	"slices"

	"heartwood/internal/picture"
	"heartwood/internal/teach/kit/opening"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/words"
)

// shortestFrame tries only the least size that is allowed.
func (t *teacher) shortestFrame() *lesson.Frame {
	f := lesson.NewFrame("A first try: stay small", lesson.NoLine, t.Whole, picture.Plain)
	value := t.Value(t.shortest.Weight, t.shortest.Length)
	best := lesson.Edges("densest of that size", t.shortest.Edges)
	f.Say("All edges are equally long, so count them: we need L\u00a0=\u00a0{}. Why take more? ", t.least)
	tone := picture.Wrong
	if lesson.Alike(value, t.Answer.Value) {
		tone = picture.Active
		f.Say("Here the {} is the best, with {}. ", best, value)
		f.Say("But on another tree, one more edge can lead to a rich one.")
	} else {
		f.Say("The {} has {}, but a larger subtree has {}. ", best, value, t.Answer.Value)
		f.Say("So larger sizes must be tried too.")
	}
	f.Mark(tone, t.shortest.Edges...)
	opening.Show(f, opening.Sums(t.Setting, t.shortest.Edges, tone))
	return f
}

func (t *teacher) claimFrame() *lesson.Frame {
	f := lesson.NewFrame("How large must we go?", lesson.NoLine, t.Whole, picture.Plain)
	working := &picture.Working{}
	working.Add("too small", fmt.Sprintf("under L = %s", words.Count(t.least, "edge")), picture.Plain)
	working.Add("worth trying", fmt.Sprintf("%d to %d edges", t.least, 3*t.least-1), picture.Active)
	working.Add("never needed", fmt.Sprintf("3L = %d edges or more", 3*t.least), picture.Wrong)
	opening.Show(f, working)
	f.Say("The solver's tables keep the best weight of every size that we try. ")
	f.Say("The claim: {} are enough, however large the tree. ",
		lesson.Shape("the sizes under 3L", picture.Active, picture.LineRole, 1))
	f.Say("Each {} contains an allowed one that is no less dense.",
		lesson.Shape("larger subtree", picture.Wrong, picture.LineRole, 2))
	return f
}

// carelessCut takes the heaviest leaf edge off the large subtree. The hub is the vertex that both parts have.
func (t *teacher) carelessCut() (parts []part, hub int) {
	degree := map[int]int{}
	for _, edge := range t.large.Edges {
		degree[t.Doc.Edges[edge].From]++
		degree[t.Doc.Edges[edge].To]++
	}
	isInner := func(edge int) bool { return degree[t.Doc.Edges[edge].From] > 1 && degree[t.Doc.Edges[edge].To] > 1 }
	leaves := slices.DeleteFunc(slices.Clone(t.large.Edges), isInner)
	byWeight := func(a, b int) int { return cmp.Compare(t.Doc.Edges[a].Weight, t.Doc.Edges[b].Weight) }
	leaf := slices.MaxFunc(leaves, byWeight)
	rest := slices.DeleteFunc(slices.Concat(t.branches...), func(edge int) bool { return edge == leaf })
	hub = t.Doc.Edges[leaf].From
	if degree[hub] == 1 {
		hub = t.Doc.Edges[leaf].To
	}
	return numbered("part", []int{leaf}, rest), hub
}

func (t *teacher) averageFrame() *lesson.Frame {
	parts, hub := t.carelessCut()
	f := t.newFrame("Density is an average", lesson.NoLine)
	balance := weigh(f, hub, parts)
	f.Say("Cut any subtree in two, say at {}. Draw each part as a bar, as high as its density. ", t.Vertex(hub))
	f.Say("The whole lies at {}. So one part, here {}, is at least as dense.",
		level("the level where they even out", balance), parts[denser(balance)].term())
	return f
}

func (t *teacher) bothFrame() *lesson.Frame {
	parts, hub := t.carelessCut()
	f := t.newFrame("Both parts must be long enough", lesson.NoLine)
	weigh(f, hub, parts)
	if t.least > 1 {
		f.Say("But {} has only 1 edge, and is not allowed. ", parts[0].term())
	} else {
		f.Say("With L\u00a0=\u00a01, even {} is long enough. ", parts[0].term())
	}
	f.Say("Either part may be the denser, so we want a cut that gives {} at least L edges. ", "both")
	f.Say("A subtree with such a cut is never needed.")
	return f
}
