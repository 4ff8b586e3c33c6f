package segment

import (
	"heartwood/internal/picture"
	"heartwood/internal/teach/kit/slopes"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
)

// The steps of the sweep for weight, which keeps a queue in place of a hull.

func (c *chain) undercutFrame() *lesson.Frame {
	end, first, stop, _ := c.sample()
	v := c.visit(c.probeOf(end))
	p := c.Plot("Keep only rising starts", queueLine, first, end)
	for start := first; start < stop; start++ {
		p.Light(picture.Removed, start)
	}
	window := p.Window(end)
	p.Say("A later start stays longer in the {}. If it is no higher, the earlier one is never needed again. ", window)
	p.Say("The others form a rising {}, whose first is the lowest.", p.Kept("queue", v.Kept))
	w := &picture.Working{}
	w.Add("queue", c.Labels(v.Kept), picture.Active)
	p.Board = w
	return p.Frame
}

// probeOf returns the number of an end's probe. This sweep has one for each end with a start.
func (c *chain) probeOf(end int) (at int) {
	for earlier := range end {
		if first, stop := c.Starts(earlier); first < stop {
			at++
		}
	}
	return at
}

func (c *chain) queueFrame(title string, v slopes.Visit, standing lesson.Standing) *lesson.Frame {
	var left, undercut []int
	for _, start := range v.Dropped {
		if start < v.First {
			left = append(left, start)
		} else {
			undercut = append(undercut, start)
		}
	}
	p, _ := c.Scene(title, frontLine, v)
	chord := p.Chord("segment", v.Start, v.End)
	queue := p.Kept("queue", v.Kept)
	if len(v.Joined) == 0 {
		p.Say("No start joins the {}. ", queue)
	} else {
		p.Say("The {} takes in <>. ", queue, c.Terms(v.Joined))
	}
	if len(undercut) > 0 {
		p.Say("It drops <>: a later start is no higher. ", c.Terms(undercut))
	}
	if len(left) > 0 {
		p.Say("It loses <>: more than U back. ", c.Labels(left))
	}
	p.Say("Its first is {}, and that {} has ", c.Term(v.Start), chord)
	p.Add(c.PathWorth(v.Path), standing.Sentence())
	w := &picture.Working{}
	w.Add("queue", c.Labels(v.Kept), picture.Active)
	w.Add("rise", c.Rise(v.Start, v.End)+" = "+prose.Number(v.Path.Weight), picture.Best)
	p.Board = w
	if v.Improves {
		p.Ask = func() *lesson.Question { return c.askStart(v.End, v.Start) }
	}
	return p.Frame
}
