package picture

import (
	"math"
	"slices"

	"heartwood/scene"
)

// The rows of a track. The camera shows the chains at its origin's height, and its Y scale is the height of the plot.
const (
	headRoom    = 66 // for the chains' names and the ruler
	titleRoom   = 34 // between the ruler and the plot
	captionRoom = 54 // between the plot and the chains
	labelRoom   = 66 // under the chains

	leastPlotHeight = 48 // with less room, the plot is left out
	mostPlotHeight  = 230

	scaleGutter = 52 // at the left of the stage
	endMargin   = 22 // at its right

	// A stage that can spare it leaves room for the page's controls in its corners.
	controlRoom = 36
	wideStage   = 600

	trackTextSize = 14
)

// noPlot is the Y scale of a camera that has no room for the plot.
const noPlot = 1

// trackLane returns the part of a stage that the axis may run through.
func trackLane(stage scene.Rect, unit float64) scene.Rect {
	if stage.Size().X > wideStage*unit {
		stage.Max.X -= controlRoom * unit
	}
	stage.Min.X += scaleGutter * unit
	stage.Max.X = math.Max(stage.Min.X+1, stage.Max.X-endMargin*unit)
	return stage
}

func (t *track) fit(f *Figure, area scene.Rect, unit float64) scene.Camera {
	const widestEdge = 200
	lane := trackLane(area, unit)
	above := (headRoom + captionRoom) * unit
	height := lane.Size().Y - above - (titleRoom+labelRoom)*unit
	if height >= leastPlotHeight*unit {
		height = max(leastPlotHeight*unit, min(height-2*controlRoom*unit, mostPlotHeight*unit))
		above += titleRoom*unit + height
	} else {
		height = noPlot
	}
	scale := math.Min(lane.Size().X/f.Bounds.Size().X, widestEdge*unit*t.unit/t.meanLength())
	middle := lane.Centre().Add(XY(0, (above-labelRoom*unit)/2))
	return scene.Camera{Scale: XY(scale, height)}.Aimed(f.Bounds.Centre(), middle)
}

// AxisZoom returns the largest X scale that is of use for a figure along an axis. For any other it returns false.
func (f *Figure) AxisZoom(unit float64) (scale float64, isAlongAxis bool) {
	const (
		widestEdge = 240
		widestAxis = 1e12 // in pixels, beyond which positions lose their digits
	)
	t, isTrack := f.look.(*track)
	if !isTrack {
		return 0, false
	}
	return math.Min(widestEdge*unit*t.unit/t.shortest, widestAxis/f.Bounds.Size().X), true
}

// A trackPainter draws the stretch of a track that is on the stage.
type trackPainter struct {
	*treePainter
	track *track

	zoom        float64    // pixels for each unit of length
	from, to    float64    // the positions in view
	first, last int        // the slots from the one at or before that stretch to the one at or after it
	plot        scene.Rect // as wide as the stretch; without height if there is no room
	rulerY      float64
	chainY      float64
}

func (t *track) draw(tree *treePainter) {
	p := newTrackPainter(tree, t)
	if p.from > p.to {
		return
	}
	p.drawRulers()
	p.drawDensity()
	p.drawBands()
	p.drawChains()
}

// drawScale has nothing to add, since the whole track keeps to the stage.
func (t *track) drawScale(*treePainter, scene.Rect) {}

func newTrackPainter(tree *treePainter, t *track) *trackPainter {
	const slack = 0.5 // pixels, so that rounding does not cut off the ends of a fitted figure
	p := &trackPainter{treePainter: tree, track: t, zoom: tree.camera.Scale.X / t.unit, chainY: tree.camera.Origin.Y}
	lane := trackLane(p.Stage, p.Unit)
	p.from = math.Max(p.Bounds.Min.X*t.unit, (lane.Min.X-slack-p.camera.Origin.X)/p.zoom)
	p.to = math.Min(p.Bounds.Max.X*t.unit, (lane.Max.X+slack-p.camera.Origin.X)/p.zoom)
	p.first = t.slotAt(p.from)
	p.last = t.slotAt(p.to)
	if t.at[p.last] < p.to {
		p.last++
	}

	bottom := p.chainY - captionRoom*p.Unit
	p.plot = scene.Rect{Min: XY(p.x(p.from), bottom), Max: XY(p.x(p.to), bottom)}
	p.rulerY = bottom
	if p.camera.Scale.Y > noPlot {
		p.plot.Min.Y -= p.camera.Scale.Y
		p.rulerY = p.plot.Min.Y - titleRoom*p.Unit
	}
	return p
}

// x returns where a position is on the screen, or the side of the stretch beyond which it lies.
func (p *trackPainter) x(position float64) float64 {
	return p.camera.Origin.X + p.zoom*math.Max(p.from, math.Min(position, p.to))
}

func (p *trackPainter) slotX(slot int) float64 { return p.x(p.track.at[slot]) }

func (p *trackPainter) shows(slot int) bool {
	return p.from <= p.track.at[slot] && p.track.at[slot] <= p.to
}

// chainsInView returns the chains that reach into the stretch.
func (p *trackPainter) chainsInView() []trackChain {
	t := p.track
	chains := t.chains[t.chainOf(p.first) : t.chainOf(p.last)+1]
	if t.at[chains[0].last] < p.from {
		chains = chains[1:]
	}
	if last := len(chains) - 1; last >= 0 && t.at[chains[last].first] > p.to {
		chains = chains[:last]
	}
	return chains
}

// isCrowded reports whether the chains in view are too many to be told apart, and so are drawn as one.
func (p *trackPainter) isCrowded() bool {
	const leastWidth = 14
	chains := len(p.chainsInView())
	return chains > 1 && float64(chains)*leastWidth*p.Unit > p.plot.Size().X
}

// note adds a line of small text, flush left, and returns where it ends.
func (p *trackPainter) note(key scene.Key, at Point, text string, isBold bool) (end float64) {
	size := trackTextSize * p.Unit
	shape := p.Text(key, labelLayer, at, text, size, p.Theme.Muted)
	shape.Align = flushLeft
	if isBold {
		shape.Bold = true
		shape.Fill = p.Theme.Ink
	}
	return at.X + Width(text, size, isBold)
}

// onStage returns the middle nearest to x at which something of a half width is wholly on the stage.
func (p *trackPainter) onStage(x, half float64) float64 {
	return math.Max(p.Stage.Min.X+half, math.Min(x, p.Stage.Max.X-half))
}

// A span is the width that something takes in a row.
type span struct{ middle, half float64 }

// A shelf is a row of things that must not overlap.
type shelf struct {
	gap   float64
	taken []span
}

// claim takes a place if it is free, and reports whether it did.
func (s *shelf) claim(middle, half float64) bool {
	collides := func(other span) bool { return math.Abs(middle-other.middle) < half+other.half+s.gap }
	if slices.ContainsFunc(s.taken, collides) {
		return false
	}
	s.taken = append(s.taken, span{middle: middle, half: half})
	return true
}
