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
func (t *teacher) meetingFrame() *lesson.Frame {
	f := t.basicsFrame("Every path has a last join", lesson.NoLine)
	if t.winner == none {
		f.Say("An allowed path would not fit one of the {}, so some join would bring its ends together. ",
			t.basicsTerm("basic components"))
		f.Say("No join found a pair of an allowed length, so there is no such path.")
		return f
	}
	path := t.markBest(f, t.winner)
	onPath := make([]bool, len(t.Figure.Doc.Edges))
	for _, edge := range path {
		onPath[edge] = true
	}
	crossed := slices.DeleteFunc(slices.Clone(t.joins), func(i int) bool { return !onPath[t.Above[t.joint(i)]] })
	f.Say("No allowed path fits one basic component. The {} runs through {}. ",
		lesson.Edges("best path", path), len(crossed)+1)
	f.Say("Of its joining edges, one is joined last: {}. At that join, it has one end on each side.",
		t.edgeTerm(t.winner))
	slices.Reverse(crossed)
	t.list(f, crossed, func(i int) (string, string) {
		return t.edgeLabel(t.joint(i)), fmt.Sprintf("joined in round %d", t.components[i].Level)
	})
	return f
}

// armsFrame finds the optimum's two arms in the arrays.
func (t *teacher) armsFrame() *lesson.Frame {
	upper, lower := t.sides(t.winner)
	above, below := t.bestArms(t.winner)
	f := t.sidesFrame("That join cannot miss it", lesson.NoLine, t.winner)
	t.markBest(f, t.winner)
	table := t.showArrays(f, t.arrayOf(upper), t.arrayOf(lower))
	table.Rows[0].Lit = tables.BestAt(above.Length)
	table.Rows[1].Lit = tables.BestAt(below.Length)
	f.Say("So it is {} plus a path from each connector, both shorter than 2L. ", t.edgeTerm(t.winner))
	f.Say("Each is the heaviest of its length, or a swap would do better. So the arrays hold their weights, {} and {}.",
		lesson.Cell(above.Weight, 0, above.Length), lesson.Cell(below.Weight, 1, below.Length))
	return f
}

// joinsFrame says where each factor of the bound comes from.
func (t *teacher) joinsFrame() *lesson.Frame {
	f := t.basicsFrame("Few joins, each cheap", lesson.NoLine)
	f.Say("Unglued neighbours exceed L vertices together, or lie at a fork. So there are only O(n/L) {}. ",
		t.markJoining(f, "joins", t.joins...))
	f.Say("Late ones shift more arrays, but are rare: on average a join handles a few, of O(L) entries each.")
	var rounds []int
	for _, join := range t.joins {
		if t.components[join].Level > len(rounds) {
			rounds = append(rounds, 0)
		}
		rounds[len(rounds)-1]++
	}
	working := &picture.Working{}
	working.Add("n, L", words.Grouped(len(t.Order))+" vertices, "+words.Count(t.Grid.Min, "edge"), picture.Plain)
	if rounds != nil {
		working.Add("joins, by round", prose.Counts(rounds), picture.Plain)
	}
	working.Add("an array", "at most 2L = "+words.Grouped(2*t.Grid.Min)+" entries", picture.Plain)
	working.Add("in all", "O(n/L) × O(L) = O(n)", picture.Best)
	opening.Show(f, working)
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

func (t *teacher) workFrame() *lesson.Frame {
	const (
		largeTree  = 1000 // vertices
		clearGain  = 2
		boardLines = 14
	)
	ours := t.entries()
	slow := t.allPaths()
	f := t.basicsFrame("n, against n²", lesson.NoLine)
	f.Board = &picture.Work{Ways: []picture.Way{ours, slow}, Legend: "the area is the work"}
	f.Rows = boardLines
	f.Say("The arrays write and sweep {}, where there are {}. ",
		lesson.Shape(ours.Count, ours.Tone, picture.WayRole, 0), lesson.Shape(slow.Count, slow.Tone, picture.WayRole, 1))
	if slow.Total() < clearGain*ours.Total() {
		f.Say("So small a tree gains little or nothing. ")
	}
	f.Say("Entries grow as n, and paths as n²")
	if n := len(t.Order); n < largeTree && len(t.joins) > 0 {
		f.Say(": at this rate, <> vertices need about {} entries, against {} paths",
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
