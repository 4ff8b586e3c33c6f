package slopes

import (
	"slices"

	"heartwood/engine/step"
	"heartwood/internal/picture"
	"heartwood/internal/teach/kit/arms"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
)

// A Visit is a probe of the solver's sweep, with what has changed since the probe before it.
type Visit struct {
	step.Probe
	Joined  []int // the starts that have come in
	Hull    []int // the starts that were kept once those had come, before the pointer moved
	Dropped []int // those that had been kept or have come in, and are not in the Hull
	Opening bool  // whether it is the sweep's first
	Fresh   bool  // whether it starts a new hull
}

// earlier returns the probe before another, or an empty one if that other starts a new hull.
func earlier(before, probe step.Probe) step.Probe {
	if before.Kept == nil || probe.Batch != before.Batch || probe.Backward != before.Backward {
		return step.Probe{First: probe.First, Last: probe.First - 1}
	}
	return before
}

// Count runs a sweep again, and says of each probe how many starts had joined and been dropped for it.
func Count(s *lesson.Setting, sweep step.Sweep, each func(at int, probe step.Probe, joined, dropped int)) {
	var before step.Probe // only the number of its kept starts is still valid
	arms.Replay(s, sweep, func(at int, probe step.Probe) {
		before = earlier(before, probe)
		joined := max(0, before.First-probe.First) + probe.Last + 1 - max(probe.First, before.Last+1)
		each(at, probe, joined, len(before.Kept)+joined-len(probe.Passed)-len(probe.Kept))
		before = probe
	})
}

// VisitAt returns one visit of a sweep.
func VisitAt(s *lesson.Setting, sweep step.Sweep, at int) (v Visit) {
	var before step.Probe
	arms.Replay(s, sweep, func(i int, probe step.Probe) {
		if i == at-1 || i == at {
			before = v.Probe
			v.Probe = probe
			v.Kept = slices.Clone(probe.Kept)
			v.Passed = slices.Clone(probe.Passed)
		}
	})
	before = earlier(before, v.Probe)
	v.Opening = at == 0
	v.Fresh = before.Kept == nil
	for i := v.First; i <= v.Last; i++ {
		if i < before.First || i > before.Last {
			v.Joined = append(v.Joined, i)
		}
	}
	v.Hull = slices.Concat(v.Passed, v.Kept)
	for _, i := range slices.Concat(before.Kept, v.Joined) {
		if _, kept := slices.BinarySearch(v.Hull, i); !kept {
			v.Dropped = append(v.Dropped, i)
		}
	}
	slices.Sort(v.Dropped)
	return v
}

// Pivot returns the first start to the right of the cut in a sweep for density, or 0 if there is no cut.
func Pivot(probe step.Probe) int {
	if probe.Backward {
		return probe.Last + 1
	}
	return probe.First
}

// Scene starts a frame with a visit's end, its window, and the starts that it covers all dashed.
func (q *Sequence) Scene(title string, line int, v Visit) (p *Plot, window prose.Span) {
	first, _ := q.Starts(v.End)
	p = q.Plot(title, line, max(first, v.First-1), v.End) // a first pass needs no room for the second's starts
	for i := v.First; i <= v.Last; i++ {
		p.Light(picture.Removed, i)
	}
	return p, p.Window(v.End)
}

// Tangent shows a visit of a sweep for density, and says what it does up to the segment's worth.
func (q *Sequence) Tangent(title string, line int, v Visit) *Plot {
	p, window := q.Scene(title, line, v)
	if pivot := Pivot(v.Probe); pivot > 0 {
		p.Cut(pivot)
	}
	chord := p.Chord("line", v.Start, v.End)
	hull := p.Kept("hull", v.Kept)
	pointer := p.Pointer(v.Start)

	if v.Opening && Pivot(v.Probe) == 0 && len(v.Joined) == 1 {
		p.Say("Take the ends from left to right. Starts join a {} as they reach the {}: so far, {}. ",
			hull, window, q.Term(v.Start))
		p.Say("A {} marks the corner to try. ", pointer)
	} else {
		p.sayHull(hull, v)
		p.sayPointer(pointer, v)
	}
	p.Say("The {} to {} has ", chord, q.Term(v.End))
	p.Add(q.PathWorth(v.Path))

	w := &picture.Working{}
	if len(v.Passed) > 0 {
		q.AddSlope(w, v.Passed[len(v.Passed)-1], v.End, picture.Plain)
	}
	q.AddSlope(w, v.Start, v.End, picture.Best)
	if len(v.Kept) > 1 {
		q.AddSlope(w, v.Kept[1], v.End, picture.Plain)
	}
	if steeper, found := q.steeperDropped(v); found {
		w.Lines = w.Lines[:min(len(w.Lines), 2)]
		w.Add(q.Label(steeper)+" is steeper", "but is gone, and cannot beat the best", picture.Plain)
	}
	p.Board = w
	return p
}

func (p *Plot) sayHull(hull prose.Span, v Visit) {
	switch {
	case len(v.Joined) == 0:
		p.Say("No start joins the {}", hull)
	case v.Fresh:
		p.Say("A new {} takes in <>", hull, p.Terms(v.Joined))
	default:
		p.Say("The {} takes in <>", hull, p.Terms(v.Joined))
	}
	if len(v.Dropped) > 0 {
		p.Say(", and drops <>", p.Terms(v.Dropped))
	}
	p.Say(". ")
}

func (p *Plot) sayPointer(pointer prose.Span, v Visit) {
	switch {
	case len(v.Passed) > 0:
		p.Say("The {} skips <>, and stops at {}. ", pointer, p.Terms(v.Passed), p.Term(v.Start))
	case len(v.Kept) > 1:
		p.Say("The {} stops at {}, as {} gives less. ", pointer, p.Term(v.Start), p.Term(v.Kept[1]))
	default:
		p.Say("The {} is at the only corner, {}. ", pointer, p.Term(v.Start))
	}
}

// steeperDropped finds a start that would suit a visit's end better, had it not been dropped for another end.
func (q *Sequence) steeperDropped(v Visit) (start int, found bool) {
	start = v.Start
	for i := v.First; i <= v.Last; i++ {
		if q.Score(i, v.End) > q.Score(start, v.End) {
			start = i
		}
	}
	return start, !lesson.Alike(q.Score(start, v.End), q.Score(v.Start, v.End))
}
