package topology

import (
	"fmt"
	"slices"

	"heartwood/internal/picture"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
	"heartwood/internal/text/words"
)

// fewFrame says why there are few basic components, and shows for some neighbours why they are two.
func (v view) fewFrame(focus int) *lesson.Frame {
	const mostNeighbours = 2
	f := v.basicsFrame("There are O(n/L) joins", lesson.NoLine, focus)
	working := &picture.Working{}
	joins := v.shownJoins()
	for _, join := range joins[:min(len(joins), mostNeighbours)] {
		working.Lines = append(working.Lines, v.neighboursLine(join))
	}
	define := func(word, meaning string) prose.Span {
		working.Add(word, meaning, picture.Plain)
		return lesson.Shape(word, picture.Plain, picture.LineRole, len(working.Lines)-1)
	}
	large := define("large pair", "over L vertices together")
	working.Add("how many", "≤ 3n/L: each vertex is in ≤ 3", picture.Plain)
	fork := define("lone fork", "one vertex, with 3 edges out")
	deadEnd := define("dead end", "a component with 1 edge out")
	working.Add("so in all", "O(n/L) components, fewer joins", picture.Best)
	working.Add("n = "+words.Grouped(len(v.Doc.Vertices)),
		words.Count(len(v.basics), "component")+", "+words.Count(len(v.joins), "join"), picture.Best)
	show(f, working)
	f.Say("{} stay unglued only as a {}, or beside a {}. ",
		v.markJoining(f, "Neighbours", v.joins...), large, fork)
	f.Say("Large pairs are few. Every {} is in one, so those are few. And a tree has fewer forks than dead ends.",
		deadEnd)
	return f
}

// neighboursLine says why the basic components at the ends of a join's edge are not one.
func (t *teacher) neighboursLine(join int) picture.WorkingLine {
	upper := t.basicOf[t.Parent[t.joint(join)]]
	lower := t.basicOf[t.joint(join)]
	above := t.components[upper].Vertices
	below := t.components[lower].Vertices
	line := picture.WorkingLine{Label: t.label(upper) + " and " + t.label(lower), Text: "one is a lone fork"}
	line.Tone = t.tone(lower)
	if above+below > t.largest {
		line.Text = fmt.Sprintf("%d + %d vertices, over %d", above, below, t.largest)
	}
	return line
}

// A round counts the components that are still to be joined when it starts, and its joins.
type round struct{ components, joins int }

func (t *teacher) rounds() []round {
	rounds := make([]round, t.components[len(t.components)-1].Level)
	for _, c := range t.components {
		if c.Parent != none {
			rounds[c.Level].components++
		}
	}
	for _, join := range t.joins {
		rounds[t.components[join].Level-1].joins++
	}
	return rounds
}

// roundsFrame says why a join costs O(L) on average, although a late one costs more.
func (v view) roundsFrame() *lesson.Frame {
	f := v.basicsFrame("A join costs O(L) on average", lesson.NoLine, none)
	f.Say("A {} in round r shifts up to r arrays, O(L) each. But late joins are rare. ",
		v.markJoining(f, "join", v.joins...))
	f.Say("Only forks forbid a pair, and dead ends outnumber them. ")
	f.Say("Frederickson proved that a round leaves at most q\u00a0=\u00a05/6 of the components.")
	rounds := v.rounds()
	numbers := make([]int, len(rounds))
	for i := range numbers {
		numbers[i] = i + 1
	}
	working := &picture.Working{}
	addLines(working, numbers, len(numbers), func(number int) picture.WorkingLine {
		r := rounds[number-1]
		return picture.WorkingLine{
			Label: fmt.Sprintf("round %d", number),
			Text:  words.Count(r.components, "component") + ", " + words.Count(r.joins, "join"),
		}
	})
	working.Add("all shifts", "O(n/L) × (1 + 2q + 3q² + …)", picture.Plain)
	working.Add("that sum", "(1 + q + q² + …)²", picture.Plain)
	working.Add("which is", "(1 ÷ (1 − q))² = 6² = 36", picture.Plain)
	working.Add("in all", "O(n/L) × O(L) = O(n)", picture.Best)
	show(f, working)
	return f
}

// A tally sorts the entries that the method handles.
type tally struct{ basic, searched, offered int }

// entries counts what each array is made from, and what each join searches. A block is one component's share.
func (t *teacher) entries() (way picture.Way, sum tally) {
	way = picture.Way{Label: "with arrays", Tone: picture.Best}
	for _, i := range slices.Concat(t.basics, t.joins) {
		c := &t.components[i]
		var offered, searched int
		if c.Connector != none {
			for _, share := range c.merge.Shares() {
				offered += len(share.Arms)
			}
		}
		if c.Level > 0 {
			upper, lower := t.sides(i)
			searched = len(t.components[upper].merge.W) + len(t.components[lower].merge.W)
			sum.searched += searched
			sum.offered += offered
		} else {
			sum.basic += offered
		}
		if count := offered + searched; count > 0 {
			way.Blocks = append(way.Blocks, picture.Block{Rows: 1, Columns: int64(count)})
		}
	}
	way.Count = words.Grouped(int64(way.Total())) + " entries"
	return way, sum
}

// allPaths counts the pairs of vertices of each tree.
func (t *teacher) allPaths() picture.Way {
	way := picture.Way{Label: "trying every path", Tone: picture.Wrong}
	for _, tree := range t.Whole.Trees {
		// Of n and n − 1, the even one is halved.
		n := int64(tree.Size)
		if n > 1 {
			way.Blocks = append(way.Blocks, picture.Block{Rows: n / 2, Columns: n - 1 + n%2})
		}
	}
	way.Count = words.Count(int64(way.Total()), "path")
	return way
}

func (v view) workFrame() *lesson.Frame {
	const largeTree = 1000 // vertices
	ours, sum := v.entries()
	slow := v.allPaths()
	f := v.basicsFrame("n, against n²", lesson.NoLine, none)
	const legend = "a strip is one basic array, or one join"
	setBoard(f, &picture.Work{Ways: []picture.Way{ours, slow}, Legend: legend}, steadyRows)
	f.Say("The basic arrays hold <>. The joins search <>, and walk or shift <>. ", sum.basic, sum.searched, sum.offered)
	f.Say("That is {}, against {}. ",
		lesson.Shape(ours.Count, ours.Tone, picture.WayRole, 0),
		lesson.Shape(slow.Count, slow.Tone, picture.WayRole, 1))
	f.Say("Entries grow as n, and paths as n²")
	n := len(v.Doc.Vertices)
	if n < largeTree && len(v.joins) > 0 && len(v.Whole.Trees) == 1 {
		f.Say(". At this rate, <> vertices mean {} against {}",
			largeTree, int(ours.Total())*largeTree/n, largeTree*(largeTree-1)/2)
	}
	f.Say(".")
	return f
}
