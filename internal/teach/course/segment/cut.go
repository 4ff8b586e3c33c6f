package segment

import (
	"slices"

	"heartwood/engine/step"
	"heartwood/internal/picture"
	"heartwood/internal/teach/kit/arms"
	"heartwood/internal/teach/kit/slopes"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
)

// The steps on U, which makes starts leave the window.

// leaveFrame shows the end at which the first hull has to be given up, and the hull that it would need.
func (c *chain) leaveFrame() *lesson.Frame {
	end := c.visit(c.cut).Batch
	first, stop := c.Starts(end)
	gone := first - 1
	if firstBefore, _ := c.Starts(end - 1); firstBefore == 0 {
		gone = 0 // several may leave at once, but this one is watched
	}
	p := c.Plot("A start leaves the window", leaveLine, gone, end)
	window := p.Window(end)
	p.Light(picture.Wrong, gone)
	length := c.Length(c.Path(gone, end).Length)
	p.Say("At the end {}, the start {} is <> back, ", c.Term(end), c.Term(gone), length)
	p.Say("more than U, and has left the {}. ", window)
	w := &picture.Working{}
	c.AddTooLong(w, gone, end)
	w.Add("watch", "the first start that joined, even if skipped", picture.Plain)
	p.Board = w

	revived := none
	if first < stop {
		corners := c.lowerHull(first, stop)
		p.Kept("hull", corners)
		revived = c.firstRevived(corners)
	}
	if revived == none {
		p.Say("Dropped starts may be corners again. ")
	} else {
		p.Say("The dropped {} is a corner again. ", c.Term(revived))
	}
	p.Say("Mending the hull each time would be slow.")
	return p.Frame
}

// firstRevived returns the first of some starts that the sweep had dropped before the cut, or none.
func (c *chain) firstRevived(starts []int) int {
	if c.cut == 0 {
		return none
	}
	before := c.visit(c.cut - 1)
	for _, start := range starts {
		if start <= before.Last && !slices.Contains(before.Kept, start) {
			return start
		}
	}
	return none
}

func (c *chain) cutFrame() *lesson.Frame {
	probe := c.visit(c.cut).Probe
	pivot := slopes.Pivot(probe)
	first, _ := c.Starts(probe.Batch)
	p := c.Plot("Cut, and start a new hull", cutLine, min(first, pivot-1), probe.Batch)
	window := p.Window(probe.Batch)
	p.Light(picture.Active, pivot)
	p.Say("So {} after the last start that has reached the {}. ", p.Cut(pivot), window)
	p.Say("From this end on, sweep with a new hull, whose first start is {}. ", c.Term(pivot))
	p.Say("The starts left of the cut wait for a second pass.")
	w := &picture.Working{}
	at := c.Points[pivot].Length
	reach := c.Length(at + c.Grid.Max)
	ends := prose.Say("the ends to <> + U = <> + <> = <>", c.Label(pivot), c.Length(at), c.Length(c.Grid.Max), reach)
	w.Add("first pass", ends.String(), picture.Active)
	w.Add("second pass", "the same ends, backward", picture.Plain)
	w.Add("an end past "+reach, "then cut again, as here", picture.Plain)
	p.Board = w
	return p.Frame
}

func (c *chain) turnFrame() *lesson.Frame {
	probe := c.visit(c.back).Probe
	last := c.lastOfBatch(probe)
	first, _ := c.Starts(probe.Batch)
	p := c.Plot("The second pass runs backward", c.secondPassLine(probe), first, last)
	p.Light(picture.Plain, probe.Batch)
	window := p.Window(last)
	p.Say("Now for the starts left of the {}. ", p.Cut(slopes.Pivot(probe)))
	p.Say("Take the same ends backward, from {} to {}. ", c.Term(last), c.Term(probe.Batch))
	p.Say("The {} then slides left, so those starts only come in, to a new hull, and none leaves.", window)
	w := &picture.Working{}
	w.Add("starts join", "on the left, nearest first", picture.Plain)
	w.Add("corners", "are dropped as before", picture.Plain)
	w.Add("pointer", "begins at the leftmost corner", picture.Active)
	p.Board = w
	return p.Frame
}

// secondPassLine returns the line of the code that starts a probe's second pass: the last, unless another cut follows.
func (c *chain) secondPassLine(probe step.Probe) int {
	if first, _ := c.Starts(len(c.Points) - 1); first > slopes.Pivot(probe) {
		return cutLine
	}
	return lastBackLine
}

// lastOfBatch returns the last end that shares a probe's cut and has a start.
func (c *chain) lastOfBatch(probe step.Probe) (last int) {
	arms.Replay(c.Setting, c.sweep, func(_ int, other step.Probe) {
		if other.Batch == probe.Batch {
			last = max(last, other.End)
		}
	})
	return last
}
