package match

import (
	"heartwood/engine/step"
	"heartwood/internal/picture"
	"heartwood/internal/teach/kit/arms"
	"heartwood/internal/teach/kit/slopes"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
)

// sweep returns the solver's sweep, with its ends numbered by their place in the whole sequence.
func (u *unrolled) sweep() step.Sweep {
	join := u.parts[u.Left].Join(u.parts[u.Right])
	firstEnd := u.middle + 1
	return func(watch func(step.Probe)) {
		join(func(probe step.Probe) {
			probe.End += firstEnd
			probe.Batch += firstEnd
			watch(probe)
		})
	}
}

// plane returns the sequence's prefix sums, counted from the middle.
func (u *unrolled) plane() *slopes.Sequence {
	caption := "across: length from " + u.Name(u.centroid) + "; up: weight"
	plane := &slopes.Sequence{Setting: u.Setting, Middle: u.middle, Caption: caption}
	for i, arm := range u.arms {
		if i < u.middle {
			arm.Length = -arm.Length
			arm.Weight = 0 - arm.Weight // unlike a negation, this leaves 0 without a sign
		}
		plane.Points = append(plane.Points, arm)
	}
	return plane
}

// tint gives the points that play no part in a step the colours of their parts.
func (u *unrolled) tint(p *slopes.Plot) *lesson.Frame {
	for i, arm := range u.arms {
		if i != u.middle && p.Marks.Vertices[arm.End] == picture.Plain {
			p.Marks.Vertices[arm.End] = u.toneAt(i)
		}
	}
	return p.Frame
}

func (u *unrolled) pointsFrame() *lesson.Frame {
	from, to := u.sample()
	p := u.plane().Plot("The sequence as points", segmentLine, from, to)
	p.Say("Plot each arm at its length and weight, negated on the left. ")
	p.Say("Starts like {} lie left, ends like {} right: ", p.Term(from), p.Term(to))
	p.Say("their {} is the path's density. ", p.Chord("slope", from, to))
	p.Say("The middle, {}, is neither: paths ending there come later.", p.Term(u.middle))
	w := &picture.Working{}
	for _, i := range []int{from, to} {
		point := prose.Say("the point (<>, <>)", u.Length(p.Points[i].Length), p.Points[i].Weight)
		w.Add("arm "+arms.Text(u.Setting, u.arms[i]), point.String(), u.toneAt(i))
	}
	p.AddSlope(w, from, to, picture.Best)
	p.Board = w
	return u.tint(p)
}

func (u *unrolled) probeFrame(at int) *lesson.Frame {
	v := slopes.VisitAt(u.Setting, u.sweep(), at)
	title := "Paths that end at " + u.Name(v.Path.To)
	if v.Backward {
		title = "Backward: paths that end at " + u.Name(v.Path.To)
	}
	p := u.plane().Tangent(title, segmentLine, v)
	switch {
	case at == 0:
		p.Say(".")
	case v.Improves:
		p.Say(", this sweep's best so far.")
	default:
		p.Say(", which is no better than before.")
	}
	p.Ask = func() *lesson.Question { return u.askStart(v.Probe) }
	return u.tint(p)
}

// askStart asks which arm on the left suits a probe's end best.
func (u *unrolled) askStart(probe step.Probe) *lesson.Question {
	if len(u.arms) > slopes.MostNumbered {
		return nil
	}
	p := u.plane().Plot("", segmentLine, 0, probe.End)
	p.Board = &picture.Working{}
	return arms.PartnerQuestion{
		Prompt: prose.Say("A path is to end at {}. The starts that make an allowed length stand in the {}. "+
			"Click the one that gives the densest path.", p.Term(probe.End), p.Window(probe.End)),
		Paths: arms.Joined(u.Setting, u.arms[:u.middle], u.arms[probe.End]),
		Shown: probe.Path,
	}.Ask(u.Setting, u.tint(p))
}

// cutFrame recalls what a sweep does about U.
func (u *unrolled) cutFrame(at int) *lesson.Frame {
	probe := arms.ProbeAt(u.Setting, u.sweep(), at)
	plane := u.plane()
	end := probe.Batch
	first, _ := plane.Starts(end)
	gone := first - 1
	p := plane.Plot("A start leaves the window", segmentLine, gone, end)
	window := p.Window(end)
	p.Light(picture.Wrong, gone)
	p.Say("For the end {}, the start {} is more than U back. ", p.Term(end), p.Term(gone))
	p.Say("As in any sequence, {} after the last start that has reached the {}, and sweep each side with a new hull.",
		p.Cut(slopes.Pivot(probe)), window)
	w := &picture.Working{}
	p.AddTooLong(w, gone, end)
	forward, backward := "ends forward, from "+p.Label(end), "the same ends backward"
	if slopes.Pivot(probe) == u.middle {
		forward, backward = "none: "+p.Label(u.middle)+" is no start", "ends backward, down to "+p.Label(end)
	}
	w.Add("starts right of the cut", forward, picture.Plain)
	w.Add("starts left of the cut", backward, picture.Plain)
	p.Board = w
	return u.tint(p)
}
