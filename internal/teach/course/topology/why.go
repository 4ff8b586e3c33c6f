package topology

import (
	"fmt"
	"slices"

	"heartwood/internal/picture"
	"heartwood/internal/teach/kit/opening"
	"heartwood/internal/teach/kit/tables"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
	"heartwood/internal/text/words"
)

// meetingFrame follows the optimum through the basic components, to the join that closes its last gap.
func (v view) meetingFrame() *lesson.Frame {
	f := v.basicsFrame("Every path has a last join", lesson.NoLine)
	if v.winner == none {
		f.Say("An allowed path would not fit one of the {}, so some join would bring its ends together. ",
			v.basicsTerm("basic components"))
		f.Say("No join found a pair of an allowed length, so there is no such path.")
		return f
	}
	path := v.markBest(f, v.winner)
	onPath := make([]bool, len(v.Figure.Doc.Edges))
	for _, edge := range path {
		onPath[edge] = true
	}
	crossed := slices.DeleteFunc(slices.Clone(v.joins), func(i int) bool { return !onPath[v.Above[v.joint(i)]] })
	f.Say("No allowed path fits one basic component: the {} runs through {} of them. ",
		lesson.Edges("best path", path), len(crossed)+1)
	f.Say("Of its joining edges, one is joined last: {}. At that join, it has one end on each side.",
		v.edgeTerm(v.winner))
	slices.Reverse(crossed)
	working := &picture.Working{}
	addLines(working, crossed, len(crossed), func(i int) picture.WorkingLine {
		line := picture.WorkingLine{Label: v.edgeLabel(v.joint(i))}
		line.Text = fmt.Sprintf("joined in round %d", v.components[i].Level)
		if i == v.winner {
			line.Tone = picture.Best
		}
		return line
	})
	show(f, working)
	return f
}

// armsFrame finds the optimum's two arms in the arrays.
func (v view) armsFrame() *lesson.Frame {
	upper, lower := v.sides(v.winner)
	above, below := v.bestArms(v.winner)
	f := v.sidesFrame("That join cannot miss it", lesson.NoLine, v.winner)
	v.markBest(f, v.winner)
	table := v.showArrays(f, v.arrayOf(upper), v.arrayOf(lower))
	table.Rows[0].Lit = tables.BestAt(above.Length)
	table.Rows[1].Lit = tables.BestAt(below.Length)
	f.Say("It is {} plus a path from each connector, both shorter than 2L. ", v.edgeTerm(v.winner))
	f.Say("Each is the heaviest of its length, or a swap would do better. ")
	f.Say("So the arrays hold them, and the search pairs {} with {}.",
		lesson.Cell(above.Weight, 0, above.Length), lesson.Cell(below.Weight, 1, below.Length))
	return f
}

// fewFrame says why there are few basic components, and shows for some neighbours why they are two.
func (v view) fewFrame() *lesson.Frame {
	f := v.basicsFrame("There are O(n/L) joins", lesson.NoLine)
	working := &picture.Working{}
	define := func(word, meaning string) prose.Span {
		working.Add(word, meaning, picture.Plain)
		return lesson.Shape(word, picture.Plain, picture.LineRole, len(working.Lines)-1)
	}
	fork := define("lone fork", "one vertex, with 3 edges out")
	deadEnd := define("dead end", "a component with 1 edge out")
	f.Say("Two {} exceed L vertices together, or they would be glued. ", v.markJoining(f, "neighbours", v.joins...))
	f.Say("A {} may be an exception, a {} never, and dead ends outnumber forks. ", fork, deadEnd)
	f.Say("So n vertices make O(n/L) components, and fewer joins.")
	addLines(working, v.shownJoins(), len(v.joins), func(join int) picture.WorkingLine {
		upper := v.basicOf[v.Parent[v.joint(join)]]
		lower := v.basicOf[v.joint(join)]
		above := v.components[upper].Vertices
		below := v.components[lower].Vertices
		line := picture.WorkingLine{Label: v.label(upper) + " and " + v.label(lower), Text: "one is a lone fork"}
		line.Tone = v.tone(lower)
		if above+below > v.largest {
			line.Text = fmt.Sprintf("%d + %d vertices, over %d", above, below, v.largest)
		}
		return line
	})
	show(f, working)
	return f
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
	f := v.basicsFrame("A join costs O(L) on average", lesson.NoLine)
	f.Say("A {} in round r walks one basic component and shifts up to r arrays, O(L) each. ",
		v.markJoining(f, "join", v.joins...))
	f.Say("With at most 3 edges out each, components dwindle by a sixth or more every round. ")
	f.Say("So costly joins are rare.")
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
	working.Add("in all", "O(n/L) joins × O(L) = O(n)", picture.Best)
	show(f, working)
	return f
}

// entries counts what each array is made from, and what each join sweeps. A block is one such list.
func (t *teacher) entries() picture.Way {
	way := picture.Way{Label: "with arrays", Tone: picture.Best}
	for _, i := range slices.Concat(t.basics, t.joins) {
		c := &t.components[i]
		count := 0
		if c.Level > 0 {
			upper, lower := t.sides(i)
			count = len(t.components[upper].merge.W) + len(t.components[lower].merge.W)
		}
		if c.Connector != none {
			for _, share := range c.merge.Shares() {
				count += len(share.Arms)
			}
		}
		if count > 0 {
			way.Blocks = append(way.Blocks, picture.Block{Rows: 1, Columns: int64(count)})
		}
	}
	way.Count = words.Grouped(int64(way.Total())) + " entries"
	return way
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
	const (
		largeTree = 1000 // vertices
		clearGain = 2
	)
	ours := v.entries()
	slow := v.allPaths()
	f := v.basicsFrame("n, against n²", lesson.NoLine)
	setBoard(f, &picture.Work{Ways: []picture.Way{ours, slow}, Legend: "the area is the work"}, steadyRows)
	f.Say("The method writes and sweeps {}. The slow way tries {}. ",
		lesson.Shape(ours.Count, ours.Tone, picture.WayRole, 0),
		lesson.Shape(slow.Count, slow.Tone, picture.WayRole, 1))
	if slow.Total() < clearGain*ours.Total() {
		f.Say("That is little gain or none, but entries grow as n, and paths as n²")
	} else {
		f.Say("Entries grow as n, and paths as n²")
	}
	if n := len(v.Order); n < largeTree && len(v.joins) > 0 {
		f.Say(". At this rate, <> vertices mean {} against {}",
			largeTree, int(ours.Total())*largeTree/n, largeTree*(largeTree-1)/2)
	}
	f.Say(".")
	return f
}

func (t *teacher) answerFrame() *lesson.Frame {
	f := opening.Answer(t.Setting, prose.Say("It is the best that any join found across its edge."))
	f.Side = t.diagram(len(t.components), none)
	return f
}
