package through

import (
	"slices"

	"heartwood/engine/step"
	"heartwood/internal/picture"
	"heartwood/internal/teach/kit/arms"
	"heartwood/internal/teach/kit/slopes"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
)

// plane returns a join's arms as the points that the sweep for density sees: the first list mirrored, then the second.
func (t *teacher) plane(j *join) *slopes.Sequence {
	plane := &slopes.Sequence{Setting: t.Setting, Caption: "across: length; up: weight", Middle: len(j.Left)}
	for _, arm := range slices.Backward(j.Left) {
		mirrored := step.Arm{End: arm.End, Length: -arm.Length, Weight: 0 - arm.Weight} // 0 − 0 has no minus sign
		plane.Points = append(plane.Points, mirrored)
	}
	plane.Points = append(plane.Points, j.Right...)
	return plane
}

// tint gives the points that a plot has not lit their branches' colours.
func (t *teacher) tint(p *slopes.Plot) *lesson.Frame {
	for _, v := range p.Figure.Vertices {
		if p.Marks.Vertices[v] == picture.Plain && v != t.hub {
			p.Marks.Vertices[v] = toneOf(t.branchOf(v))
		}
	}
	return p.Frame
}

// quotient works out the density of two arms.
func (t *teacher) quotient(p step.Path) string {
	a, b := t.armTo(p.From), t.armTo(p.To)
	weights := plus(number(a.Weight), number(b.Weight))
	lengths := plus(t.Length(a.Length), t.Length(b.Length))
	return "(" + weights + ") ÷ (" + lengths + ") = " + prose.Number(t.Value(p.Weight, p.Length))
}

func (t *teacher) mirrorFrame(j *join) *lesson.Frame {
	probe := arms.ProbeAt(t.Setting, j.Sweep, 0)
	end := len(j.Left) + probe.End
	p := t.plane(j).Plot("A pair's density is a slope", sweepLine, probe.First, end)
	line := p.Chord("line", probe.Start, end)
	p.Light(picture.Best, probe.Start, end)
	p.Say("Plot each arm of <> at its length and weight, and each of <> at minus both. ", j.right.name(), j.left.name())
	p.Say("The {} from {} to {} then has their density as its slope. ", line, p.Term(probe.Start), p.Term(end))
	p.Say("So sweep these points like any sequence.")
	w := &picture.Working{}
	w.Add("slope", t.quotient(probe.Path), picture.Best)
	w.Add("starts", "the arms of "+j.left.name()+", on the left", j.left.tone())
	w.Add("ends", "the arms of "+j.right.name()+", on the right", j.right.tone())
	p.Board = w
	return t.tint(p)
}

// steepestFrame shows a probe for density. Its text ends on the pair's worth.
func (t *teacher) steepestFrame(j *join, visit slopes.Visit) *lesson.Frame {
	title := "A partner for " + t.Name(visit.Path.To)
	visit.End += len(j.Left) // its place among the points
	p := t.plane(j).Tangent(title, partnerLine, visit)
	switch {
	case visit.Backward:
		p.Title = "A second look from " + t.Name(visit.Path.To)
		p.Text = prose.Say("A second pass tries the starts before the cut. ").And(p.Text)
	case visit.Fresh && slopes.Pivot(visit.Probe) > 0:
		p.Text = prose.Say("Starts leave through U, so cut the window. ").And(p.Text)
	}
	return t.tint(p)
}
