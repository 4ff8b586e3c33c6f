package picture

import (
	"cmp"
	"image/color"
	"math"

	"heartwood/internal/text/words"
	"heartwood/scene"
)

// A column is the density over a short stretch of the axis.
type column struct {
	key      scene.Key
	from, to float64 // positions
	density  float64
	tone     Tone
	joined   bool // whether the curve comes from the column before
}

// A densityScale maps densities to heights in the plot.
type densityScale struct {
	low, high, step float64
	plot            scene.Rect
}

func (s densityScale) y(density float64) float64 {
	return s.plot.Max.Y - s.plot.Size().Y*(density-s.low)/(s.high-s.low)
}

// drawDensity plots the density of each edge, or that in a sliding window, as it departs from the mean.
func (p *trackPainter) drawDensity() {
	if p.plot.Empty() {
		return
	}
	window := p.densityWindow()
	var columns []column
	if window == 0 {
		columns = p.edgeColumns()
	} else {
		columns = p.windowColumns(window)
	}
	end := len(p.track.at) - 1
	mean := p.track.weight[end] / p.track.length[end]
	scale, isFinite := p.scaleFor(columns, mean)
	if !isFinite {
		return
	}
	p.drawDensityTitle(window, mean)
	p.drawDensityScale(scale)
	if window == 0 {
		p.drawBars(columns, scale, mean)
	} else {
		p.drawCurve(columns, scale, mean)
	}
	y := scale.y(mean)
	p.meanLine(scene.Key{Role: "track mean"}, XY(p.plot.Min.X, y), XY(p.plot.Max.X, y))
}

// densityWindow returns a round length that suits the zoom, or 0 if each edge has room for a bar.
func (p *trackPainter) densityWindow() float64 {
	const (
		narrowestBar  = 5
		windowPixels  = 8
		leastEdges    = 5
		leastWindows  = 10 // in view
		leastBases    = 20 // since the content of fewer says little
		shortSequence = 100
	)
	t := p.track
	window := windowPixels * p.Unit / p.zoom
	if t.inBases && !p.Doc.Sequence.IsBinned() && len(t.slotOf) > shortSequence {
		return roundUp(math.Max(window, leastBases))
	}
	if float64(p.last-p.first)*narrowestBar*p.Unit <= p.plot.Size().X {
		return 0
	}
	return roundUp(math.Max(window, math.Min(leastEdges*t.meanLength(), (p.to-p.from)/leastWindows)))
}

func (p *trackPainter) edgeColumns() (columns []column) {
	t := p.track
	for slot := p.first; slot < p.last; slot++ {
		if edge := t.edges[slot]; edge != noEdge && t.at[slot] < t.at[slot+1] {
			c := column{key: p.edgeKey("track bar", edge), from: t.at[slot], to: t.at[slot+1], tone: p.toneAt(slot)}
			c.density = t.density(c.from, c.to)
			columns = append(columns, c)
		}
	}
	return columns
}

// windowColumns samples at fixed positions, so that the curve keeps its shape while it is panned.
// A window stays within its chain, unless the chains are crowded.
func (p *trackPainter) windowColumns(window float64) (columns []column) {
	const (
		widest  = 2.5 // on the screen
		noChain = -1
	)
	t := p.track
	crowded := p.isCrowded()
	step := window / math.Exp2(math.Ceil(math.Log2(window*p.zoom/widest)))
	role := "track sample " + words.Exact(step)
	previous := noChain // that of the last column, if that is next to this one
	for i := int(p.from / step); float64(i)*step < p.to; i++ {
		c := column{key: scene.Key{Role: role, A: i}, from: float64(i) * step, to: float64(i+1) * step}
		middle := (c.from + c.to) / 2
		slot := t.slotAt(middle)
		chain := t.chainOf(slot)
		from, to := middle-window/2, middle+window/2
		if !crowded {
			start, end := t.at[t.chains[chain].first], t.at[t.chains[chain].last]
			from = math.Max(start, math.Min(from, end-window))
			to = math.Min(from+window, end)
		}
		c.tone = p.toneAt(slot)
		c.density = t.density(from, to)
		c.joined = chain == previous || crowded && previous != noChain
		previous = noChain
		if !math.IsNaN(c.density) && (crowded || t.edges[slot] != noEdge) {
			previous = chain
			columns = append(columns, c)
		}
	}
	return columns
}

// scaleFor returns a scale with round ends that holds the columns and the mean, unless their numbers overflow.
func (p *trackPainter) scaleFor(columns []column, mean float64) (s densityScale, isFinite bool) {
	const (
		tickSpacing = 36
		leastTicks  = 2
		noise       = 1e-6 // the share of a density by which running sums may be off
	)
	low, high := mean, mean
	for _, c := range columns {
		low, high = math.Min(low, c.density), math.Max(high, c.density)
	}
	if high-low <= noise*math.Abs(mean) {
		low, high = math.Min(0, mean), math.Max(0, cmp.Or(mean, 1))
	}
	step := roundUp((high - low) / math.Max(leastTicks, p.plot.Size().Y/(tickSpacing*p.Unit)))
	s = densityScale{step: step, plot: p.plot}
	s.low = step * math.Floor(low/step+noise)
	s.high = step * math.Ceil(high/step-noise)
	return s, s.high-s.low > 0 && !math.IsInf(s.high-s.low, 0)
}

// isContent reports whether densities are shares of the bases, such as the GC content.
func (p *trackPainter) isContent() bool { return p.track.inBases && p.Doc.Units.Weight != "" }

func (p *trackPainter) writeDensity(density float64, digits int) string {
	const percent = 100
	if p.isContent() {
		return words.Typeset(percent*density, digits) + "%"
	}
	return words.Typeset(density, digits)
}

func (p *trackPainter) describeDensity(window float64) (name, over string) {
	units := p.Doc.Units
	switch {
	case p.isContent():
		name = units.Weight + " content"
	case p.track.counted:
		name = cmp.Or(units.Weight, "Weight") + " per edge"
	case units.Weight != "":
		name = units.Weight + " per " + cmp.Or(units.Length, "length")
	default:
		name = "Density"
	}
	switch {
	case window > 0:
		return name, "in a window of " + writeLength(window, window, p.track.inBases)
	case !p.track.inBases:
		return name, "of each edge"
	case p.Doc.Sequence.IsBinned():
		return name, "of each bin"
	default:
		return name, "of each base"
	}
}

// drawDensityTitle says what is plotted, and what the dashed line is if there is room for that.
func (p *trackPainter) drawDensityTitle(window, mean float64) {
	const (
		rise       = 16
		gap        = 5
		dashes     = 20
		meanDigits = 3
	)
	name, over := p.describeDensity(window)
	text := "mean " + p.writeDensity(mean, meanDigits)
	y := p.plot.Min.Y - rise*p.Unit
	width := func(text string, isBold bool) float64 { return Width(text, trackTextSize*p.Unit, isBold) }
	legend := (dashes+gap)*p.Unit + width(text, regular)
	needed := width(name, bold) + width(over, regular) + 3*gap*p.Unit + legend

	left := math.Max(p.Stage.Min.X+gap*p.Unit, math.Min(p.plot.Min.X, p.Stage.Max.X-needed))
	end := p.note(scene.Key{Role: "track title"}, XY(left, y), name, bold)
	end = p.note(scene.Key{Role: "track window"}, XY(end+gap*p.Unit, y), over, regular)
	start := math.Max(p.plot.Max.X-legend, end+2*gap*p.Unit)
	if start+legend <= p.Stage.Max.X+1 {
		p.meanLine(scene.Key{Role: "track mean sample"}, XY(start, y), XY(start+dashes*p.Unit, y))
		p.note(scene.Key{Role: "track mean text"}, XY(start+(dashes+gap)*p.Unit, y), text, regular)
	}
}

func (p *trackPainter) meanLine(key scene.Key, from, to Point) {
	const width, dash = 1.2, 4
	p.Line(key, markedEdgeLayer, from, to, width*p.Unit, p.Theme.Ink).Dash = dash * p.Unit
}

func (p *trackPainter) drawDensityScale(s densityScale) {
	const (
		gap    = 8
		digits = 6
	)
	for i := math.Round(s.low / s.step); i <= math.Round(s.high/s.step); i++ {
		text := p.writeDensity(i*s.step, digits)
		key := scene.Key{Role: "track level " + words.Exact(i*s.step)}
		y := s.y(i * s.step)
		p.Line(key, ringLayer, XY(p.plot.Min.X, y), XY(p.plot.Max.X, y), hairline, p.Theme.Rule)

		right := p.plot.Min.X - gap*p.Unit
		size := math.Min(trackTextSize*p.Unit, (right-p.Stage.Min.X)/Width(text, 1, regular))
		p.Text(partKey(key, textPart), labelLayer, XY(right, y), text, size, p.Theme.Muted).Align = flushRight
	}
}

// columnColours are those of a marked edge, and else tell what is above the mean from what is below.
func (p *trackPainter) columnColours(c column, mean float64) (fill, line color.NRGBA) {
	const markedTint, highTint, lowTint, faintTint = 0.6, 0.38, 0.2, 0.3
	switch {
	case c.tone > Removed:
		return p.Theme.Tint(c.tone, markedTint), p.Theme.Colour(c.tone)
	case c.tone != Plain:
		return p.Theme.Tint(Faint, faintTint), p.Theme.Dim
	case c.density >= mean:
		return scene.Mix(p.Theme.Paper, p.Theme.Muted, highTint), p.Theme.Muted
	default:
		return scene.Mix(p.Theme.Paper, p.Theme.Muted, lowTint), p.Theme.Muted
	}
}

func (p *trackPainter) drawBars(columns []column, s densityScale, mean float64) {
	const capWidth = 2
	for _, c := range columns {
		fill, line := p.columnColours(c, mean)
		y := s.y(c.density)
		left, right := p.x(c.from), p.x(c.to)
		bar := boundsOf(XY(left, s.y(mean)), XY(right, y)).Inset(hairline/2.0, 0)
		p.Box(c.key, edgeLayer, bar, 0, fill)
		top := scene.Around(XY(bar.Centre().X, y), XY(bar.Size().X, capWidth*p.Unit).Mul(0.5))
		p.Box(partKey(c.key, "cap"), markedEdgeLayer, top, 0, line)
	}
}

func (p *trackPainter) drawCurve(columns []column, s densityScale, mean float64) {
	const (
		width   = 1.3
		overlap = 0.5 // on the screen, so that no seam shows between two columns
	)
	var before Point
	for _, c := range columns {
		fill, line := p.columnColours(c, mean)
		at := XY(p.x((c.from+c.to)/2), s.y(c.density))
		area := boundsOf(XY(p.x(c.from)-overlap, s.y(mean)), XY(p.x(c.to)+overlap, at.Y))
		p.Box(c.key, edgeLayer, area, 0, fill)
		if c.joined {
			p.Line(partKey(c.key, "curve"), markedEdgeLayer, before, at, width*p.Unit, line)
		}
		before = at
	}
}
