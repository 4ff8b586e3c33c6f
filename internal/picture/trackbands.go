package picture

import (
	"cmp"
	"math"
	"slices"

	"heartwood/internal/text/words"
	"heartwood/scene"
)

// A run is the edges from one slot to another.
type run struct{ first, last int }

// runsOf joins some distinct edges into runs, from left to right.
func (t *track) runsOf(edges []int) (runs []run) {
	if len(edges) == 0 {
		return nil
	}
	whole := run{first: len(t.at)}
	for _, edge := range edges {
		slot := int(t.slotOf[edge])
		whole = run{first: min(whole.first, slot), last: max(whole.last, slot+1)}
	}
	if whole.last-whole.first == len(edges) {
		return []run{whole} // as every answer is
	}
	slots := make([]int, len(edges))
	for i, edge := range edges {
		slots[i] = int(t.slotOf[edge])
	}
	slices.Sort(slots)
	for _, slot := range slots {
		if len(runs) == 0 || runs[len(runs)-1].last < slot {
			runs = append(runs, run{first: slot})
		}
		runs[len(runs)-1].last = slot + 1
	}
	return runs
}

// An answerBand is where an answer is on the screen.
type answerBand struct {
	Halo
	run
	middle float64
	badge  span // of its rank, if it has one
}

// drawBands draws each halo as a band through the plot and the chains.
func (p *trackPainter) drawBands() {
	const dotRadius = discRadius + haloMargin
	var answers []answerBand
	for i, halo := range p.marks.Halos {
		runs := p.track.runsOf(halo.Edges)
		drawnTo := p.plot.Min.X - 1
		for k, r := range runs {
			isInView := p.track.at[r.last] > p.from && p.track.at[r.first] < p.to
			if !isInView || p.slotX(r.last) < drawnTo {
				continue
			}
			band := p.drawBand(scene.Key{Role: haloRole(halo.Tone) + " band", A: i, B: k}, halo.Tone, r)
			drawnTo = band.Max.X
			if len(runs) == 1 && (halo.Rank > 0 || halo.Tone == Best) {
				answers = append(answers, answerBand{Halo: halo, run: r, middle: band.Centre().X})
			}
		}
		for _, v := range halo.Vertices {
			if at := p.at(v); p.plot.Min.X-1 <= at.X && at.X <= p.plot.Max.X+1 {
				key := scene.Key{Role: haloRole(halo.Tone) + " dot", A: p.Doc.Vertices[v].ID, B: i}
				p.Dot(key, haloLayer, at, dotRadius*p.Unit, p.Theme.Tint(halo.Tone, haloTint))
			}
		}
	}
	p.drawCaptions(answers)
}

// drawBand draws a run so that it shows however short it is.
func (p *trackPainter) drawBand(key scene.Key, tone Tone, r run) scene.Rect {
	const (
		leastWidth = 4
		barHeight  = 9
		narrowTint = 0.42
		narrow     = 10
	)
	band := boundsOf(XY(p.slotX(r.first), p.plot.Min.Y), XY(p.slotX(r.last), p.chainY))
	band = band.Inset(min(0, band.Size().X-leastWidth*p.Unit)/2, 0)
	tint := haloTint
	if band.Size().X < narrow*p.Unit {
		tint = narrowTint
	}
	p.Box(key, haloLayer, band, 0, p.Theme.Tint(tone, tint))
	if !p.drawsEachEdge() {
		bar := scene.Around(XY(band.Centre().X, p.chainY), XY(band.Size().X/2+hairline, barHeight*p.Unit/2))
		p.Box(partKey(key, "bar"), labelLayer, bar, 0, p.Theme.Colour(tone))
	}
	return band
}

// captionRise is the height of the answers' captions above the chains.
const captionRise = 32

// drawCaptions gives the answers their ranks, as many of the best as the row holds, and then their positions.
func (p *trackPainter) drawCaptions(answers []answerBand) {
	const gap = 3
	captions := &shelf{gap: gap * p.Unit}
	ranked := p.spreadBadges(answers, captions.gap)
	for _, a := range ranked {
		at := XY(a.badge.middle, p.chainY-captionRise*p.Unit)
		key := scene.Key{Role: RankRole + " leader", A: a.Rank}
		p.Line(key, markedEdgeLayer, at, XY(a.middle, p.chainY), hairline*p.Unit, p.Theme.Colour(a.Tone))
		p.RankBadge(a.Rank, at)
		captions.taken = append(captions.taken, a.badge)
	}
	if len(ranked) > 0 && !p.drawsEachEdge() {
		p.listPositions(answers)
		return
	}
	for _, a := range answers {
		p.captionPositions(a, captions)
	}
}

// spreadBadges puts each badge over its band, or pushes them apart in their order. It returns the answers with one.
func (p *trackPainter) spreadBadges(answers []answerBand, gap float64) (ranked []*answerBand) {
	const fullness = 0.6 // of the row, beyond which badges would stand too far from their bands
	room := fullness * p.Stage.Size().X
	for i := range answers {
		a := &answers[i]
		half := p.RankBadgeSize(a.Rank).X
		room -= 2*half + gap
		if a.Rank > 0 && room > 0 {
			a.badge = span{middle: a.middle, half: half}
			ranked = append(ranked, a)
		}
	}
	slices.SortStableFunc(ranked, func(a, b *answerBand) int { return cmp.Compare(a.middle, b.middle) })
	push := func(way, wall float64) []float64 {
		middles := make([]float64, len(ranked))
		for k := range ranked {
			i := k
			if way < 0 {
				i = len(ranked) - 1 - k
			}
			badge := ranked[i].badge
			middles[i] = way * math.Max(way*badge.middle, way*wall+badge.half)
			wall = middles[i] + way*(badge.half+gap)
		}
		return middles
	}
	// Midway between pushing right and pushing left they are apart too. Then the stage's sides push them back in.
	rightward, leftward := push(+1, math.Inf(-1)), push(-1, math.Inf(1))
	for i, a := range ranked {
		a.badge.middle = (rightward[i] + leftward[i]) / 2
	}
	for i, middle := range push(+1, p.Stage.Min.X) {
		ranked[i].badge.middle = middle
	}
	for i, middle := range push(-1, p.Stage.Max.X) {
		ranked[i].badge.middle = middle
	}
	return ranked
}

// positionsOf writes the first and last base of a run, or returns "" if it has none.
func (p *trackPainter) positionsOf(r run) string {
	t := p.track
	first, isRead := p.Doc.RegionOf(t.edges[r.first])
	last, isAlsoRead := p.Doc.RegionOf(t.edges[r.last-1])
	if !isRead || !isAlsoRead || !t.chains[t.chainOf(r.first)].inBases {
		return ""
	}
	return words.Grouped(first.Start+1) + "–" + words.Grouped(last.End)
}

// captionPositions writes an answer's positions on its band, or beside its badge, if there is room.
func (p *trackPainter) captionPositions(a answerBand, captions *shelf) {
	text := p.positionsOf(a.run)
	if text == "" {
		return
	}
	half := p.positionsSize(text).X
	places := []float64{p.onStage(a.middle, half)}
	if a.Rank > 0 {
		aside := a.badge.half + half + 2*captions.gap
		places = []float64{a.badge.middle + aside, a.badge.middle - aside}
	}
	for _, x := range places {
		if x == p.onStage(x, half) && captions.claim(x, half) {
			p.drawPositions(a, XY(x, p.chainY-captionRise*p.Unit), text)
			return
		}
	}
}

// listPositions lists the best answers under the chains, where no labels are while the edges are not told apart.
func (p *trackPainter) listPositions(answers []answerBand) {
	const (
		drop       = 22
		lineHeight = 19
		lines      = 2
		gap        = 6
	)
	x := p.plot.Min.X
	line := 0.0
	for _, a := range answers {
		positions := p.positionsOf(a.run)
		if a.Rank == 0 || positions == "" {
			continue
		}
		text := RankText(a.Rank) + " " + positions
		half := p.positionsSize(text).X
		if x > p.plot.Min.X && x+2*half > p.Stage.Max.X {
			x = p.plot.Min.X
			line++
		}
		if line == lines {
			return
		}
		p.drawPositions(a, XY(x+half, p.chainY+(drop+line*lineHeight)*p.Unit), text)
		x += 2*half + gap*p.Unit
	}
}

// positionsPadding is the room at each side of an answer's positions.
const positionsPadding = 4

// positionsSize returns half the width and height that they take.
func (p *trackPainter) positionsSize(text string) Point {
	const halfHeight = 9
	return XY(Width(text, trackTextSize, bold)/2+positionsPadding, halfHeight).Mul(p.Unit)
}

func (p *trackPainter) drawPositions(a answerBand, at Point, text string) {
	key := scene.Key{Role: "track positions", A: a.Rank, B: a.first}
	p.Box(key, labelLayer, scene.Around(at, p.positionsSize(text)), positionsPadding*p.Unit, p.Theme.Paper)
	p.Text(partKey(key, textPart), labelLayer, at, text, trackTextSize*p.Unit, p.Theme.Colour(a.Tone)).Bold = true
}
