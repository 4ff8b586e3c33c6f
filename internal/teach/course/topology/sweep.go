package topology

import (
	"slices"

	"heartwood/engine/step"
	"heartwood/internal/picture"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
	"heartwood/internal/text/words"
)

// plotRows is the height of a plot, in lines of text.
const plotRows = 18

// plotFrame starts a frame with the two arrays of the winning join as points, in the order that its sweep has them.
func (t *teacher) plotFrame(title string) (*lesson.Frame, *plot) {
	upper, lower := t.sides(t.winner)
	edge := t.joiningArm(t.winner)
	p := &plot{}
	for _, arm := range slices.Backward(t.components[upper].merge.W) {
		p.dots = append(p.dots, t.dot(0-arm.Weight, -arm.Length, upper))
	}
	p.starts = len(p.dots)
	for _, arm := range t.components[lower].merge.W {
		p.dots = append(p.dots, t.dot(edge.Weight+arm.Weight, edge.Length+arm.Length, lower))
	}
	f := t.sidesFrame(title, crossLine, t.winner)
	t.markBest(f, t.winner)
	f.Board = p
	f.Rows = plotRows
	return f, p
}

func (t *teacher) dot(weight float64, length int64, side int) dot {
	at := picture.XY(float64(length), weight)
	return dot{at: at, length: t.Length(length), weight: picture.CellText(weight), tone: t.tone(side)}
}

// probes replays the sweep of the winning join. It returns its probes, and the one that found the best path.
func (t *teacher) probes() (all []step.Probe, best step.Probe) {
	t.components[t.winner].merge.Sweep(func(probe step.Probe) {
		if probe.Improves {
			best = probe
			best.Kept = slices.Clone(probe.Kept)
		}
		probe.Kept = nil
		all = append(all, probe)
	})
	return all, best
}

func (p *plot) lineOf(probe step.Probe, tone picture.Tone) line {
	return line{from: probe.Start, to: p.starts + probe.End, tone: tone}
}

func (t *teacher) slopesFrame() *lesson.Frame {
	upper, lower := t.sides(t.winner)
	f, p := t.plotFrame("A pair is a slope")
	_, best := t.probes()
	p.lines = []line{p.lineOf(best, picture.Best)}
	p.caption = "slope " + t.pathQuotient(best.Path)
	f.Say("The grid of pairs costs L². Instead, plot the array of {} negated, and that of {} with {} added. ",
		t.term(upper), t.term(lower), t.edgeTerm(t.winner))
	f.Say("A pair becomes a line whose slope is its density. We want {}.",
		lesson.Shape("the steepest", picture.Best, slopeRole, 0))
	return f
}

func (t *teacher) pathQuotient(path step.Path) string {
	density := t.Value(path.Weight, path.Length)
	return prose.Number(path.Weight) + " ÷ " + t.Length(path.Length) + " = " + prose.Number(density)
}

// mostLinesTried is the most lines of a sweep that can be told apart.
const mostLinesTried = 24

func (t *teacher) sweepFrame() *lesson.Frame {
	f, p := t.plotFrame("One sweep finds the steepest")
	all, best := t.probes()
	p.lines = []line{p.lineOf(best, picture.Best)}
	for i := 0; i < len(all); i += 1 + len(all)/mostLinesTried {
		if all[i].End != best.End || all[i].Start != best.Start {
			p.lines = append(p.lines, p.lineOf(all[i], picture.Plain))
		}
	}
	p.caption = words.Count(len(all), "line") + " tried"
	hull := prose.Span{Text: "lower hull"}
	for i := 1; i < min(len(best.Kept), mostLinesTried); i++ {
		hull = lesson.Shape(hull.Text, p.dots[0].tone, slopeRole, len(p.lines))
		p.lines = append(p.lines, line{from: best.Kept[i-1], to: best.Kept[i], tone: p.dots[0].tone})
	}
	f.Say("For each right point, {} touches the {} of the allowed left points. ",
		lesson.Shape("the steepest line", picture.Best, slopeRole, 0), hull)
	f.Say("Hull points before the touch cannot beat it, and are dropped. ")
	f.Say("Each point comes and goes at most twice: O(L).")
	return f
}
