package segment

import (
	"heartwood/engine/step"
	"heartwood/internal/picture"
	"heartwood/internal/teach/kit/arms"
	"heartwood/internal/teach/kit/slopes"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
	"heartwood/internal/text/words"
)

// passedFrame argues that the pointer need never go back.
func (c *chain) passedFrame() *lesson.Frame {
	v := c.visit(c.pass)
	passed, next := v.Hull[0], v.Hull[1]
	p := c.Plot("A skipped start cannot win", lesson.NoLine, passed, v.End)
	p.Light(picture.Root, v.End)
	p.Light(picture.Wrong, passed)
	p.Light(picture.Active, next)
	ray := p.Ray("line through both", picture.Wrong, passed, next)
	found := p.Chord("a slope already found", v.Start, v.End)
	p.Say("The pointer skipped {} for {}. For another end, {} beats {} only if that end lies below the {}. ",
		c.Term(passed), c.Term(next), c.Term(passed), c.Term(next), ray)
	p.Say("Then {} gives less than that line's slope, and so less than {}.", c.Term(passed), found)
	w := &picture.Working{}
	c.AddSlope(w, passed, next, picture.Wrong)
	c.AddSlope(w, v.Start, v.End, picture.Best)
	p.Board = w
	return p.Frame
}

func (c *chain) optimumFrame() *lesson.Frame {
	v := c.visit(c.winner)
	first, _ := c.Starts(v.End)
	p := c.Plot("The best could not be missed", lesson.NoLine, first, v.End)
	window := p.Window(v.End)
	p.Light(picture.Best, v.Start)
	w := &picture.Working{}
	p.Board = w
	if !c.density {
		p.Say("The {} starts at {}. ", p.Chord("best segment", v.Start, v.End), c.Term(v.Start))
		p.Say("No start in the {} of {} is lower, or it would do better. ", window, c.Term(v.End))
		p.Say("The queue always keeps a lowest start at its front, and every end tries that one.")
		w.Add("rise", c.Rise(v.Start, v.End)+" = "+prose.Number(v.Path.Weight), picture.Best)
		return p.Frame
	}
	p.Ray("", picture.Best, v.End, v.Start)
	line := p.Chord("best line", v.Start, v.End)
	if pivot := slopes.Pivot(v.Probe); pivot > 0 {
		p.Say("Each side of the {} has a pass, so one had {} for {}. ",
			p.Cut(pivot), c.Term(v.Start), c.Term(v.End))
	} else {
		p.Say("The sweep had taken in {} for the end {}. ", c.Term(v.Start), c.Term(v.End))
	}
	p.Say("No start in the {} lies below the {}: it touches the hull. ", window, line)
	p.Say("That bends upward, so the pointer cannot stop early.")
	c.AddSlope(w, v.Start, v.End, picture.Best)
	w.Add("at a stop", c.Label(v.End)+" is below the next edge's line", picture.Plain)
	w.Add("later edges", "are steeper: no later corner wins", picture.Plain)
	return p.Frame
}

// pairs returns the number of allowed segments.
func (c *chain) pairs() (count int64) {
	for end := range c.Points {
		first, stop := c.Starts(end)
		count += int64(stop - first)
	}
	return count
}

// pairsFrame has a cell for each start and end near the beginning, and lights those that were probed.
func (c *chain) pairsFrame() *lesson.Frame {
	const (
		mostRows = 9
		allowed  = "ok" // a density would make the grid too wide for a phone
	)
	grid := &picture.Pairs{Down: picture.PairList{Label: "end"}, Across: picture.PairList{Label: "start"}}
	grid.Legend = "ok: an allowed length; blue: tried"
	firstEnd := c.visit(0).End
	for firstEnd > 0 && c.Fits(c.Points[firstEnd-1].Length) {
		firstEnd--
	}
	lastEnd := min(firstEnd+mostRows, len(c.Points)) - 1
	firstStart, _ := c.Starts(firstEnd)
	_, stop := c.Starts(lastEnd)
	for end := firstEnd; end <= lastEnd; end++ {
		grid.Down.Items = append(grid.Down.Items, c.Label(end))
	}
	for start := firstStart; start < min(stop, firstStart+picture.LongestSide+1); start++ {
		grid.Across.Items = append(grid.Across.Items, c.Label(start))
	}
	tried := map[[2]int]bool{}
	arms.Replay(c.Setting, c.sweep, func(_ int, probe step.Probe) {
		if probe.End <= lastEnd {
			tried[[2]int{probe.Start, probe.End}] = true
		}
	})
	grid.Cell = func(row, column int) (string, picture.Tone) {
		start, end := firstStart+column, firstEnd+row
		switch {
		case start >= end || !c.Fits(c.Path(start, end).Length):
			return "", picture.Faint
		case tried[[2]int{start, end}]:
			return allowed, picture.Active
		default:
			return allowed, picture.Plain
		}
	}

	f := lesson.NewFrame("Most pairs are never tried", lesson.NoLine, c.Whole, picture.Plain)
	if c.pairs() <= 2*int64(c.probes) {
		f.Title = "The pairs that were tried"
	}
	f.Board = grid
	f.Rows = 21
	f.Say("The slow way tries every allowed pair of a start and an end: {} in {}. ",
		c.pairs(), lesson.Edges("this chain", c.Edges))
	f.Say("The sweep tried {}, the blue ones: at most one for each end in each pass.", c.probes)
	return f
}

// passes returns how often the sweep may meet a point.
func (c *chain) passes() int64 {
	if c.density && c.Problem.Max != nil {
		return 2
	}
	return 1
}

// stepsPerPass are a point's joining, its dropping, and its turn as an end.
const stepsPerPass = 3

const mostBadges = 12

// badgeJoins says beside each point how often it has joined.
func (c *chain) badgeJoins(p *slopes.Plot) {
	joins := make([]int, len(c.Points))
	for at := range c.probes {
		for _, start := range c.visit(at).Joined {
			joins[start]++
		}
	}
	for i, count := range joins {
		if count > 0 {
			p.Badge(i, words.Grouped(count)+"×", picture.Active)
		}
	}
}

func (c *chain) tallyFrame() *lesson.Frame {
	p := c.Plot("Each point pays for itself", lesson.NoLine, 0, 1)
	joined := "starts joined"
	if len(c.Points) <= mostBadges {
		c.badgeJoins(p)
		joined = "joins, marked ×"
	}
	w := &picture.Working{}
	limit := " ≤ " + words.Count(len(c.Points), "point")
	if c.passes() > 1 {
		limit += " × " + words.Grouped(c.passes())
	}
	w.Add(joined, words.Grouped(c.joined)+limit, picture.Active)
	w.Add("dropped or skipped", words.Grouped(c.dropped+c.passed)+limit, picture.Wrong)
	w.Add("ends tried", words.Grouped(c.probes)+limit, picture.Best)
	p.Board = w
	line := func(text string, at int) prose.Span {
		return lesson.Shape(text, w.Lines[at].Tone, picture.LineRole, at)
	}
	p.Say("Per pass, a point {}, {} and {} at most once. ",
		line("joins", 0), line("is dropped", 1), line("is an end", 2))
	if c.passes() > 1 {
		p.Say("Two passes at most: once left of a cut, it is gone by the next, ")
		p.Say("which needs a later start over U back.")
	} else {
		p.Say("Here there is only one pass, however many starts one end may drop.")
	}
	return p.Frame
}

// workFrame draws this chain's work if it is long enough to show the difference, and else that of a longer one.
func (c *chain) workFrame() *lesson.Frame {
	const longChain, wideWindow = 1000, 200
	perPoint := stepsPerPass * c.passes()
	points := int64(len(c.Points))
	window := c.pairs() / points
	f := lesson.NewFrame("Linear, whatever the window", lesson.NoLine, c.Whole, picture.Plain)
	if window < 2*perPoint {
		points, window = longChain, wideWindow
		f.Say("Take {} points, with {} starts in each window. ", points, window)
	} else {
		f.Say("Here {} points have about {} starts each. ", points, window)
	}
	passes := "one pass"
	if c.passes() > 1 {
		passes = "two passes"
	}
	way := func(label string, each int64, tone picture.Tone) picture.Way {
		count := prose.Say("<> × <> = <>", points, each, points*each).String()
		blocks := []picture.Block{{Rows: each, Columns: points}}
		return picture.Way{Label: label, Count: count, Tone: tone, Blocks: blocks}
	}
	f.Rows = 14
	f.Board = &picture.Work{
		Ways:   []picture.Way{way("every pair", window, picture.Wrong), way("the sweep", perPoint, picture.Active)},
		Legend: "the area is the steps: points × steps for each",
	}
	f.Say("Trying {} grows with the window, up to n² for n points. ",
		lesson.Shape("every pair", picture.Wrong, picture.WayRole, 0))
	f.Say("{} takes <> of at most <> steps a point: {}.", lesson.Shape("The sweep", picture.Active, picture.WayRole, 1),
		passes, stepsPerPass, "O(n)")
	return f
}
