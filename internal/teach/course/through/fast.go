package through

import (
	"slices"

	"heartwood/engine/step"
	"heartwood/internal/picture"
	"heartwood/internal/teach/kit/arms"
	"heartwood/internal/teach/kit/slopes"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/words"
	"heartwood/scene"
)

// pairsFrame has a cell for each pair near the beginning of the longest sweep, and lights those that were probed.
func (t *teacher) pairsFrame() *lesson.Frame {
	const (
		mostDown, mostAcross = 6, 7
		headingRows          = 3 // with the legend
		rowHeight            = 1.9
	)
	j := slices.MaxFunc(t.joins, func(a, b *join) int { return a.probes - b.probes })
	tried := map[[2]int]bool{}
	arms.Replay(t.Setting, j.Sweep, func(_ int, probe step.Probe) {
		tried[[2]int{probe.Path.From, probe.Path.To}] = true
	})
	first := arms.ProbeAt(t.Setting, j.Sweep, 0)
	down := around(j.Right, first.End, mostDown)
	across := around(j.Left, j.place(first.Start), mostAcross)
	grid := &picture.Pairs{Down: t.side(j.right, down), Across: t.side(j.left, across)}
	worth := t.EntryName()
	if t.density() {
		worth = "density"
	}
	grid.Legend = "each pair's " + worth + "; blue: tried; blank: wrong length"
	grid.Cell = func(row, column int) (string, picture.Tone) {
		p := arms.Joined(t.Setting, across, down[row])[column]
		switch {
		case !t.Fits(p.Length):
			return "", picture.Faint
		case tried[[2]int{p.From, p.To}]:
			return slopes.Brief(t.Value(p.Weight, p.Length)), picture.Active
		default:
			return slopes.Brief(t.Value(p.Weight, p.Length)), picture.Plain
		}
	}

	f := t.frame("A join adds, not multiplies", lesson.NoLine, j.left, j.right)
	f.Board = grid
	f.Rows = rowHeight * float64(headingRows+len(down))
	count := lesson.Term(j.probes, lesson.Referent{Targets: litCells(grid), Tone: picture.Active})
	f.Say("Of <> × <> pairs, the busiest join tried {}. ", len(j.Left), len(j.Right), count)
	if t.density() {
		f.Say("In each of at most two passes, an arm joins the hull once and leaves it once, at most. ")
	} else {
		f.Say("The window only slides left, so an arm enters it once, and is struck out or leaves once. ")
	}
	f.Say("So the work, merging too, grows like <> + <>.", len(j.Left), len(j.Right))
	return f
}

func litCells(grid *picture.Pairs) (cells []scene.Key) {
	for row := range grid.Down.Items {
		for column := range grid.Across.Items {
			if _, tone := grid.Cell(row, column); tone == picture.Active {
				cells = append(cells, scene.Key{Role: picture.PairRole, A: row, B: column})
			}
		}
	}
	return cells
}

// around returns up to so many arms, among them the one at a place.
func around(list []step.Arm, place, most int) []step.Arm {
	first := max(0, min(place-most/2, len(list)-most))
	return list[first:min(len(list), first+most)]
}

func (t *teacher) side(l *list, shown []step.Arm) picture.PairList {
	side := picture.PairList{Label: l.name()}
	for _, arm := range shown {
		side.Items = append(side.Items, t.Name(arm.End))
	}
	return side
}

func (t *teacher) roundsFrame() *lesson.Frame {
	last := t.lists[len(t.lists)-1]
	f := t.frame("Each round halves the queue", lesson.NoLine, t.branchLists()...)
	t.showJoins(f, last, func(l *list) picture.Tone {
		if l.made != nil {
			return picture.Active
		}
		return toneOf(l.id)
	})
	f.Say("A merged list waits until the others have paired off, which halves the queue. ")
	f.Say("So <> lists become {} in {}, and m lists in about log₂\u00a0m. ",
		len(t.fan.Lists), lesson.Shape("one", picture.Active, picture.NodeRole, last.id),
		words.Count(last.round, "round"))
	f.Say("A round handles each arm at most once.")
	return f
}

// allPairs has a block for each branch, paired with all those before it.
func (t *teacher) allPairs() picture.Way {
	sizes := make([]int64, len(t.fan.Lists))
	for _, branch := range t.fan.Branch {
		sizes[branch]++
	}
	way := picture.Way{Label: "every pair", Tone: picture.Wrong}
	before := sizes[0]
	for _, size := range sizes[1:] {
		way.Blocks = append(way.Blocks, picture.Block{Rows: min(size, before), Columns: max(size, before)})
		before += size
	}
	way.Count = words.Count(int64(way.Total()), "pair")
	return way
}

// allRounds has a row for each round, with the arms that its joins take.
func (t *teacher) allRounds() picture.Way {
	way := picture.Way{Label: "the joins", Tone: picture.Active}
	for _, j := range t.joins {
		if j.merged.round > len(way.Blocks) {
			way.Blocks = append(way.Blocks, picture.Block{Rows: 1})
		}
		way.Blocks[j.merged.round-1].Columns += int64(len(j.Left) + len(j.Right))
	}
	way.Count = words.Count(int64(way.Total()), "arm") + " handled"
	return way
}

func (t *teacher) workFrame() *lesson.Frame {
	const boardRows = 11
	f := t.frame("n log n, in place of n²", lesson.NoLine, t.branchLists()...)
	f.Rows = boardRows
	f.Board = &picture.Work{
		Ways:   []picture.Way{t.allPairs(), t.allRounds()},
		Legend: "a square is one pair, or one arm in one round",
	}
	f.Say("Here are n = <> arms. Trying {} from different branches can take n² / 2 steps. ",
		len(t.fan.Arms), lesson.Shape("every pair", picture.Wrong, picture.WayRole, 0))
	f.Say("{} take about log n rounds of n arms at most, and sorting costs as much: {}.",
		lesson.Shape("The joins", picture.Active, picture.WayRole, 1), "O(n log n)")
	return f
}
