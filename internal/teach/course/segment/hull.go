package segment

import (
	"math"
	"slices"

	"heartwood/internal/picture"
	"heartwood/internal/teach/kit/slopes"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
)

func (c *chain) probeFrame(at int, standing lesson.Standing) *lesson.Frame {
	v := c.visit(at)
	title := "Segments that end at " + c.Label(v.End)
	if !c.density {
		return c.queueFrame(title, v, standing)
	}
	if v.Backward {
		title = "A second look from " + c.Label(v.End)
	}
	p := c.Tangent(title, tryLine, v)
	if v.Backward {
		traceSkipped(p, v)
	}
	if at == c.cut && !v.Backward && v.End > v.Batch {
		p.Text = prose.Say("Only now are there starts beyond the cut. ").And(p.Text)
	}
	switch {
	case math.IsNaN(standing.Before):
		p.Say(".")
	case standing.Improves:
		p.Say(", the best so far.")
	default:
		p.Say(", which does not beat {}.", standing.Before)
	}
	if len(v.Hull) > 1 && c.pass != none && at > c.pass {
		p.Ask = func() *lesson.Question { return c.askPointer(v) }
	}
	return p.Frame
}

// traceSkipped draws the part of a visit's hull that the pointer has skipped. A second pass may skip a corner as soon
// as it has joined, so that it would never be seen on the hull.
func traceSkipped(p *slopes.Plot, v slopes.Visit) {
	for i := range v.Passed {
		p.Rival("", picture.Active, v.Hull[i], v.Hull[i+1])
	}
}

// hullScene starts a frame with a visit's hull as it was before the pointer moved.
func (c *chain) hullScene(title string, line int, v slopes.Visit) (p *slopes.Plot, hull prose.Span) {
	p, _ = c.Scene(title, line, v)
	if pivot := slopes.Pivot(v.Probe); pivot > 0 {
		p.Cut(pivot)
	}
	return p, p.Kept("hull", v.Hull)
}

// firstDrop returns the start that a visit drops first, between the two that it is checked against.
func (c *chain) firstDrop(v slopes.Visit) (left, dropped, right int) {
	starts := slices.Sorted(slices.Values(slices.Concat(v.Hull, v.Dropped)))
	inTurn := slices.Clone(v.Dropped)
	if v.Backward {
		slices.Reverse(inTurn)
	}
	for _, dropped = range inTurn {
		place, _ := slices.BinarySearch(starts, dropped)
		left, right = starts[place-1], starts[place+1]
		if c.Score(left, dropped) >= c.Score(dropped, right) {
			break
		}
	}
	return left, dropped, right
}

func (c *chain) dropFrame(at int) *lesson.Frame {
	v := c.visit(at)
	left, dropped, right := c.firstDrop(v)
	p, hull := c.hullScene("Keep the hull bent upward", addLine, v)
	p.Light(picture.Wrong, dropped)
	into := p.Rival("into", picture.Wrong, left, dropped)
	outOf := p.Rival("out of", picture.Wrong, dropped, right)
	if v.Backward {
		p.Title = "Dropping from the left"
		p.Say("Joining the {} on the left, {} checks the corner to its right. ", hull, c.Term(left))
	} else {
		p.Say("Starts join the {} one by one. Each checks the corner beside it. ", hull)
	}
	p.Say("The slope {} {} is no less than the slope {} it, so it is no corner. ", into, c.Term(dropped), outOf)
	p.Say("Drop it, and check again.")
	w := &picture.Working{}
	c.AddSlope(w, left, dropped, picture.Wrong)
	c.AddSlope(w, dropped, right, picture.Wrong)
	p.Board = w
	return p.Frame
}

func (c *chain) passFrame() *lesson.Frame {
	v := c.visit(c.pass)
	first, second := v.Hull[0], v.Hull[1]
	p, _ := c.hullScene("The pointer moves on", pointerLine, v)
	old := p.Rival("the one from "+c.Label(first), picture.Wrong, first, v.End)
	line := p.Chord("line from the next corner", second, v.End)
	p.Say("For each end, the {} begins at the hull's leftmost corner. The {} is at least as steep as {}. ",
		p.Pointer(first), line, old)
	p.Say("So skip {} for good, and compare again.", c.Term(first))
	w := &picture.Working{}
	c.AddSlope(w, first, v.End, picture.Wrong)
	c.AddSlope(w, second, v.End, picture.Best)
	p.Board = w
	return p.Frame
}

// askPointer asks where the pointer stops.
func (c *chain) askPointer(v slopes.Visit) *lesson.Question {
	p, hull := c.hullScene("", pointerLine, v)
	p.Board = &picture.Working{}
	prompt := prose.Say("The {} moves along the {} while the next corner's line to {} is at least as steep. "+
		"Click the corner at which it stops.", p.Pointer(v.Hull[0]), hull, c.Term(v.End))
	return lesson.AskVertex(p.Frame, prompt, func(vertex int) lesson.Verdict {
		place := slices.IndexFunc(v.Hull, func(i int) bool { return c.Points[i].End == vertex })
		if place < 0 {
			return lesson.Wrong("{} is not a corner of the hull.", c.Name(vertex))
		}
		start := v.Hull[place]
		return lesson.Rank(c.PathWorth(c.Path(start, v.End)), c.Score(start, v.End), c.Score(v.Start, v.End))
	})
}
