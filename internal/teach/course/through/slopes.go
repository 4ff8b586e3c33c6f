package through

import (
	"slices"

	"heartwood/engine/step"
	"heartwood/internal/picture"
	"heartwood/internal/teach/kit/arms"
	"heartwood/internal/teach/kit/opening"
	"heartwood/internal/teach/kit/slopes"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
)

// plot draws a join's arms as the points that the sweep for density sees, with a probe's line between two of them.
func (t *teacher) plot(title string, line int, j *join, probe step.Probe) (*slopes.Plot, prose.Span) {
	sequence := &slopes.Sequence{Setting: t.Setting, Caption: "across: length; up: weight"}
	for _, arm := range slices.Backward(j.Left) {
		mirrored := step.Arm{End: arm.End, Length: -arm.Length, Weight: 0 - arm.Weight} // 0 − 0 has no minus sign
		sequence.Points = append(sequence.Points, mirrored)
	}
	sequence.Points = append(sequence.Points, j.Right...)
	end := len(j.Left) + probe.End
	p := sequence.Plot(title, line, probe.First, end)
	for _, v := range p.Figure.Vertices {
		p.Marks.Vertices[v] = toneOf(t.branchOf(v))
	}
	p.Light(picture.Best, end)
	p.Light(picture.Best, probe.Start)
	return p, p.Chord("line", probe.Start, end)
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
	p, line := t.plot("A pair's density is a slope", sweepLine, j, probe)
	p.Say("Plot each arm of <> at its length and weight, and each of <> at minus both. ", j.right.name(), j.left.name())
	p.Say("The {} from {} to {} then rises by their total weight, over their total length.",
		line, t.Vertex(probe.Path.From), t.Vertex(probe.Path.To))
	w := &picture.Working{}
	w.Add("slope = density", t.quotient(probe.Path), picture.Best)
	w.Add("as for a sequence", "keep the window's lower hull", picture.Plain)
	w.Add("drop its first corner", "while the next is no less steep", picture.Plain)
	opening.Show(p.Frame, w)
	return p.Frame
}

// steepestFrame shows a probe for density. Its text leads up to the pair's worth.
func (t *teacher) steepestFrame(j *join, probe step.Probe) *lesson.Frame {
	arm := j.Right[probe.End]
	p, line := t.plot("A partner for "+t.Name(arm.End), partnerLine, j, probe)
	hull := p.Kept("hull", probe.Kept)
	p.Light(picture.Best, probe.Start)
	w, window := t.windowWorking(arm)
	left, right := t.probeRows(j, probe)
	show(p.Frame, w, left, right)
	switch {
	case probe.Backward:
		p.Title = "A second look from " + t.Name(arm.End)
		p.Say("The second pass covers the long partners in the {} of {}, shaded. ", window, t.Vertex(arm.End))
	case j.fitsBefore(t.Setting, probe):
		p.Say("A hull cannot shrink, so the {} of {} is cut: first its short partners, shaded. ",
			window, t.Vertex(arm.End))
	default:
		p.Say("The shaded {} holds the arms that make an allowed length with {}. ", window, t.Vertex(arm.End))
	}
	p.Say("From the {} that the sweep keeps, the steepest {} starts at {}: ", hull, line, t.Vertex(probe.Path.From))
	return p.Frame
}

// fitsBefore reports whether a probe leaves some of its end's partners to the second pass.
func (j *join) fitsBefore(s *lesson.Setting, probe step.Probe) bool {
	return probe.First > 0 && s.Fits(j.Left[j.place(probe.First-1)].Length+j.Right[probe.End].Length)
}
