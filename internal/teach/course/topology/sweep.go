package topology

import (
	"slices"

	"heartwood/engine/step"
	"heartwood/internal/picture"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
	"heartwood/internal/text/words"
)

// plotFrame starts a frame with the two arrays of the winning join as points, in the order that its sweep has them.
func (v view) plotFrame(title string) (*lesson.Frame, *plot) {
	upper, lower := v.sides(v.winner)
	edge := v.joiningArm(v.winner)
	p := &plot{}
	for _, arm := range slices.Backward(v.components[upper].merge.W) {
		p.dots = append(p.dots, v.dot(0-arm.Weight, -arm.Length, upper))
	}
	p.starts = len(p.dots)
	for _, arm := range v.components[lower].merge.W {
		p.dots = append(p.dots, v.dot(edge.Weight+arm.Weight, edge.Length+arm.Length, lower))
	}
	f := v.sidesFrame(title, crossLine, v.winner)
	v.markBest(f, v.winner)
	setBoard(f, p, steadyRows)
	return f, p
}

func (t *teacher) dot(weight float64, length int64, side int) dot {
	at := picture.XY(float64(length), weight)
	return dot{at: at, length: t.Length(length), weight: picture.CellText(weight), tone: t.tone(side)}
}

// sweep replays the sweep of the winning join. It returns the probe that found the best path, and how many there were.
func (t *teacher) sweep() (best step.Probe, probes int) {
	t.components[t.winner].merge.Sweep(func(probe step.Probe) {
		probes++
		if probe.Improves {
			best = probe
		}
	})
	return best, probes
}

func (v view) slopesFrame() *lesson.Frame {
	upper, lower := v.sides(v.winner)
	f, p := v.plotFrame("One search costs O(L)")
	best, probes := v.sweep()
	p.from = best.Start
	p.to = p.starts + best.End
	p.caption = "slope " + v.pathQuotient(best.Path)
	pairs := p.starts * (len(p.dots) - p.starts)
	f.Say("The grid is O(L²): {}. Instead plot {} negated, and {} plus {}: ",
		words.Count(pairs, "pair"), v.term(upper), v.term(lower), v.edgeTerm(v.winner))
	f.Say("a pair's density is a {}. ", lesson.Shape("slope", picture.Best, slopeRole, 0))
	f.Say("The lesson “Segments and slopes” finds the steepest allowed in linear time, ")
	f.Say("here trying {}.", words.Count(probes, "pair"))
	return f
}

func (t *teacher) pathQuotient(path step.Path) string {
	density := t.Value(path.Weight, path.Length)
	return prose.Number(path.Weight) + " ÷ " + t.Length(path.Length) + " = " + prose.Number(density)
}
