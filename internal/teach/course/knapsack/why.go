package knapsack

import (
	"math"
	"slices"
	"strings"

	"heartwood/internal/picture"
	"heartwood/internal/teach/kit/opening"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
	"heartwood/internal/text/words"
)

// swapFrame shows why the winner's table could not miss the optimum.
func (t *teacher) swapFrame() *lesson.Frame {
	const title = "The best is in its top's table"
	v := t.winner
	length := t.combines[v].Best.Length
	if !t.forks(v) {
		f, _ := t.slideTable(v, 0)
		f.Title = title
		f.Line = lesson.NoLine
		optimum := lesson.Edges("The optimum", t.markBest(f, v, length))
		f.Say("{} is one edge down from {}, and the rest. ", optimum, t.Vertex(v))
		f.Say("The rest is the heaviest of its length, or swapping it would beat the optimum. ")
		f.Say("So it is in the child's table.")
		return f
	}
	f, best := t.bestOfDiagonal(title, lesson.NoLine, v, length, t.last)
	f.Say("The optimum splits at {} into {} and {}. ", t.Vertex(v), t.heading(best, 0), t.heading(best, 1))
	f.Say("Each is its side's heaviest of that length, or swapping it would beat the optimum. ")
	f.Say("So both are on offer, and the grid has {}.", cellsOf("their pair", best))
	return f
}

func (t *teacher) everyTopFrame() *lesson.Frame {
	const mostListed = 4
	f := lesson.NewFrame("Every top is tried", lesson.NoLine, t.Figure, picture.Plain)
	for _, v := range t.inner {
		f.Marks.Vertices[v] = picture.Active
	}
	listed := slices.Clone(t.inner[max(0, len(t.inner)-mostListed):])
	if t.winner != none && !slices.Contains(listed, t.winner) {
		listed[0] = t.winner
	}
	working := &picture.Working{}
	for _, v := range listed {
		text := "nothing in the window"
		if best := t.combines[v].Best; best.Found {
			text = t.Worth(best.Entry, best.Length).String()
		}
		tone := picture.Plain
		if v == t.winner {
			tone = picture.Best
			f.Marks.Vertices[v] = tone
		}
		working.Add("top "+t.Name(v), text, tone)
	}
	opening.Show(f, working)
	f.Say("The leaves' tables are right, and right tables make a right one above them. ")
	f.Say("Every subtree has a top, which need not be the root, and we read {}. So nothing is missed.",
		lesson.Term("every table", lesson.Referent{Vertices: t.inner, Tone: picture.Active}))
	return f
}

func gridOf(sides []int64) picture.Block {
	return picture.Block{Rows: slices.Min(sides), Columns: slices.Max(sides)}
}

// grids returns the grids of all forks as work. Where opening every table would take long, it returns a bound.
func (t *teacher) grids() picture.Way {
	way := picture.Way{Tone: picture.Active}
	if !t.Small() || t.last > mostDiagonals {
		way.Blocks = t.gridBounds()
		way.Count = "at most " + count(way.Total())
		return way
	}
	for _, v := range t.inner {
		if offers := t.open(v).Offers; t.forks(v) {
			sides := []int64{int64(len(optionsOf(offers[0]))), int64(len(optionsOf(offers[1])))}
			way.Blocks = append(way.Blocks, gridOf(sides))
		}
	}
	way.Count = count(way.Total())
	return way
}

// gridBounds gives each fork's grid a row or a column for every length that a side is long enough for,
// reached or not.
func (t *teacher) gridBounds() (blocks []picture.Block) {
	below := make([]int64, len(t.Owner)) // by vertex: the last length of its table
	for _, v := range t.inner {
		var widths []int64
		for _, child := range t.ChildrenOf(v) {
			var offered int64
			if above := t.lengthAbove(child); above <= t.last {
				offered = min(t.last, above+below[child])
			}
			below[v] = min(t.last, below[v]+offered)
			widths = append(widths, offered+1)
		}
		if t.forks(v) {
			blocks = append(blocks, gridOf(widths))
		}
	}
	return blocks
}

// mostCounted is the largest count that is written out. Up to it, a float64 counts exactly.
const mostCounted = 1e15

func count(n float64) string {
	if n >= mostCounted {
		return "at least " + words.Grouped(int64(mostCounted))
	}
	return words.Grouped(int64(n))
}

// fullGrids is the work of some forks whose offers both have every length.
func (t *teacher) fullGrids(forks int, tone picture.Tone) picture.Way {
	side := t.last + 1
	way := picture.Way{Tone: tone, Blocks: slices.Repeat([]picture.Block{{Rows: side, Columns: side}}, forks)}
	way.Count = prose.Say("<> × <> × <> = <>", forks, side, side, count(way.Total())).String()
	return way
}

func (t *teacher) showWork(f *lesson.Frame, legend string, ways ...picture.Way) {
	f.Board = &picture.Work{Ways: ways, Legend: legend}
	f.Rows = 12
}

func (t *teacher) gridsFrame() *lesson.Frame {
	const mostListed = 3
	f := lesson.NewFrame("Count the cells", lesson.NoLine, t.Figure, picture.Plain)
	forks := slices.DeleteFunc(slices.Clone(t.inner), func(v int) bool { return !t.forks(v) })
	if len(forks) == 0 {
		f.Say("No vertex here has two children, so there is no grid. Each edge costs one slide, of at most {}. ",
			words.Count(t.last+1, "cell"))
		f.Say("A fork would cost that number squared, which is why the method takes O(nU²).")
		return f
	}
	actual := t.grids()
	actual.Label = "this tree's grids"
	cells := lesson.Shape(actual.Count+" cells", actual.Tone, picture.WayRole, 0)
	var terms []string
	for i, v := range forks {
		f.Marks.Vertices[v] = picture.Active
		if len(forks) <= mostListed {
			terms = append(terms, count(picture.Way{Blocks: actual.Blocks[i : i+1]}.Total()))
		}
	}
	if len(terms) > 1 && actual.Count == count(actual.Total()) {
		actual.Count = strings.Join(terms, " + ") + " = " + actual.Count
	}
	full := t.fullGrids(len(forks), sideTone(1))
	full.Label = "if all were full"
	t.showWork(f, "a square for each pair of lengths", actual, full)
	fork := lesson.Term("vertex with two children", lesson.Referent{Vertices: forks})
	f.Say("Each {} costs one grid: here {} in all. ", fork, cells)
	f.Say("Even {} has only the lengths 0 to U each way. ", lesson.Shape("a full grid", full.Tone, picture.WayRole, 1))
	f.Say("And n vertices have under n grids, so the time is {}.", "O(nU²)")
	return f
}

// subtrees counts those that have an edge.
func (t *teacher) subtrees() (total float64) {
	ways := slices.Repeat([]float64{1}, len(t.Owner)) // by vertex: the subtrees with that top, itself alone included
	for _, v := range t.inner {
		for _, child := range t.ChildrenOf(v) {
			if t.Edge[child] < 0 {
				ways[v] *= ways[child]
			} else {
				ways[v] *= ways[child] + 1
			}
		}
		if t.Owner[v] == v {
			total += ways[v] - 1
		}
	}
	return math.Min(total, mostCounted)
}

// clearGain is a factor that cannot be overlooked in a picture.
const clearGain = 20

// gridsOfStar is the most that a star can cost. Hung from a leaf, it has two forks fewer than edges.
func (t *teacher) gridsOfStar(rays int) picture.Way { return t.fullGrids(rays-2, picture.Active) }

// starToBeat returns the edges of a star that has far more subtrees than its grids have cells.
func (t *teacher) starToBeat() int {
	const fewestRays, mostRays = 3, 49 // the subtrees of a larger one are not counted
	rays := fewestRays
	for rays < mostRays && math.Exp2(float64(rays)) < clearGain*t.gridsOfStar(rays).Total() {
		rays++
	}
	return rays
}

// workFrame compares the grids with trying every subtree, on a star if this tree is too small to tell.
func (t *teacher) workFrame() *lesson.Frame {
	f := lesson.NewFrame("Against trying every subtree", lesson.NoLine, t.Figure, picture.Plain)
	fast := t.grids()
	subtrees := t.subtrees()
	legend := "on this tree; the area is the work"
	if subtrees < clearGain*fast.Total() || fast.Blocks == nil {
		f.Say("Our tree has only <>. ", words.Count(int64(subtrees), "subtree"))
		rays := t.starToBeat()
		f.Figure = opening.Star(rays)
		f.Marks = f.Figure.NewMarks(picture.Plain)
		fast = t.gridsOfStar(rays)
		subtrees = math.Exp2(float64(rays)) - 1
		legend = prose.Say("on a star of <> edges; the area is the work", rays).String()
		f.Say("Hung from a leaf, this star has {} children to pair up: {}. ", rays-1,
			lesson.Shape(words.Count(len(fast.Blocks), "grid"), fast.Tone, picture.WayRole, 0))
	}
	fast.Label = "cells of grids"
	slow := picture.Way{Label: "subtrees", Count: count(subtrees), Tone: picture.Wrong}
	slow.Blocks = []picture.Block{{Rows: 1, Columns: int64(subtrees)}}
	t.showWork(f, legend, fast, slow)
	f.Say("One more edge can double {}, ", lesson.Shape("the subtrees", slow.Tone, picture.WayRole, 1))
	f.Say("but adds at most {}. ", lesson.Shape("one grid", fast.Tone, picture.WayRole, 0))
	f.Say("Only a large U makes grids dear.")
	return f
}
