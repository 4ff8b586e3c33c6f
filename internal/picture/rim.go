package picture

import (
	"math"
	"slices"
	"unicode/utf8"

	"heartwood/internal/text/words"
	"heartwood/scene"
)

// The names of a phylogram run outward from its rim. Where the tips are too many, the rim names its clades, and
// those tips for which there is room.

const (
	largestRimText = 16
	legibleRimText = 13
	leastRimText   = 8.5
	sparseRimText  = 11
	rimGap         = 7 // between the rim and a name
	longestRimName = 40
)

// A rimLettering is the type of the names at a rim of some radius.
type rimLettering struct {
	size     float64
	isSparse bool    // whether only some tips are named
	reach    float64 // beyond the rim
}

func (g *phylogram) letterRim(f *Figure, radius, unit float64) rimLettering {
	const (
		// The shares of the radius that names take: at the most, if that leaves them legible, and if they are few.
		largestShare = 1.0
		usualShare   = 0.62
		sparseShare  = 0.5
	)
	if g.widestName == 0 {
		g.widestName = f.widestOf(g.tips)
		g.widestClade = f.widestOf(g.clades)
	}
	legible := legibleRimText * unit
	size := math.Max(usualShare*radius/g.widestName, math.Min(legible, largestShare*radius/g.widestName))
	size = min(largestRimText*unit, g.anglePerTip()*radius, math.Max(size, leastRimText*unit))
	if size >= leastRimText*unit {
		return rimLettering{size: size, reach: rimGap*unit + math.Min(g.widestName*size, largestShare*radius)}
	}
	size = sparseRimText * unit
	widest := math.Max(g.widestName, g.widestClade)
	return rimLettering{size: size, isSparse: true, reach: rimGap*unit + math.Min(widest*size, sparseShare*radius)}
}

// widestOf returns the width of the widest name among some vertices, or among a sample of many.
func (f *Figure) widestOf(vertices []int) float64 {
	const mostMeasured = 500
	widest := tiny
	for i := 0; i < len(vertices); i += len(vertices)/mostMeasured + 1 {
		widest = math.Max(widest, Width(f.rimName(vertices[i]), 1, bold))
	}
	return widest
}

// rimName is name, with more room.
func (f *Figure) rimName(v int) string { return f.nameWithin(v, longestRimName) }

// A rimPainter names what has room at the rim.
type rimPainter struct {
	*branchPainter
	rimLettering
	radius float64 // on the screen
	// taken says of each slot whether a name covers it. A slot is a run of tips that is a fraction of a line high.
	taken                     []bool
	tipsPerSlot, slotsPerName int
}

func (p *branchPainter) drawRim() {
	const (
		slotsPerLine = 4
		lineHeight   = 1.2 // in ems
	)
	r := &rimPainter{branchPainter: p, radius: p.rim * p.camera.Scale.X, tipsPerSlot: 1, slotsPerName: 1}
	r.rimLettering = p.letterRim(p.Figure, r.radius, p.Unit)
	if r.isSparse {
		tipsPerLine := lineHeight * r.size / p.spacing
		r.tipsPerSlot = max(1, int(tipsPerLine/slotsPerLine))
		r.slotsPerName = int(math.Ceil(tipsPerLine / float64(r.tipsPerSlot)))
	}
	r.taken = make([]bool, len(p.tips)/r.tipsPerSlot+1)
	for i, v := range p.tips {
		p.step()
		if p.marks.vertexTone(v) > Walked {
			r.nameTip(i)
		}
	}
	if r.isSparse && r.nameClades() {
		return
	}
	for i := 0; i < len(p.tips); i += r.tipsPerSlot {
		p.step()
		r.nameTip(i)
	}
}

// claim takes the room for a name at a tip, if that is free.
func (r *rimPainter) claim(tip int) bool {
	first := max(0, tip/r.tipsPerSlot-r.slotsPerName/2)
	slots := r.taken[first:min(first+r.slotsPerName, len(r.taken))]
	if slices.Contains(slots, true) {
		return false
	}
	for i := range slots {
		slots[i] = true
	}
	return true
}

// nameTip names a tip at the rim, to which a faint line leads. Out of sight of the rim, it is named where it ends.
func (r *rimPainter) nameTip(tip int) {
	const leastLeader = 4
	v := r.tips[tip]
	if r.taken[tip/r.tipsPerSlot] || r.rimName(v) == "" || !r.claim(tip) {
		return
	}
	heading := r.nodes[v].heading
	end := r.camera.Origin.Add(heading.Mul(r.radius))
	if !boundsOf(end, end.Add(heading.Mul(r.reach))).Meets(r.View) && len(r.Edges) > mostLettered {
		if r.isSparse || !r.View.Holds(r.at(v)) {
			return
		}
		end = r.at(v)
	}
	tone := r.marks.vertexTone(v)
	if end.Sub(r.at(v)).Length() > leastLeader && (!r.isSparse || tone > Walked) {
		leader := r.Line(r.vertexKey("leader", v), ringLayer, r.at(v), end, hairline, r.Theme.Dim)
		leader.Dash = 2 * r.Unit
	}
	text := r.writeName(v, end, heading)
	switch {
	case tone > Walked:
		text.Fill = r.Theme.Colour(tone)
		text.Bold = true
	case tone != Plain && tone != Walked, r.isSparse:
		text.Fill = r.Theme.Muted
	}
}

// writeName writes a name outward from a place, cut to the room beyond the rim.
func (r *rimPainter) writeName(v int, at, heading Point) *scene.Shape {
	name := r.rimName(v)
	gap := rimGap * r.Unit
	if width := Width(name, r.size, bold); width > r.reach-gap+hairline {
		name = words.Shorten(name, max(2, int(float64(utf8.RuneCountInString(name))*(r.reach-gap)/width)))
	}
	return r.radialText(partKey(r.vertexKey(VertexRole, v), namePart), at.Add(heading.Mul(gap)), heading, name, r.size)
}

// radialText writes outward from a place. On the left it ends there instead, so that it is not upside down.
func (p *treePainter) radialText(key scene.Key, at, heading Point, text string, size float64) *scene.Shape {
	shape := p.Text(key, labelLayer, at, text, size, p.Theme.Ink)
	shape.Align = flushLeft
	shape.Bend = heading
	if heading.X < 0 {
		shape.Align = flushRight
		shape.Bend = heading.Mul(-1)
	}
	return shape
}

// nameClades brackets the largest named clades that are neither a sliver of the rim nor most of what is in view.
// It reports whether they cover enough of the rim to find one's way by.
func (r *rimPainter) nameClades() bool {
	const (
		longestBracket = 150
		bracketGap     = 3
		bracketWidth   = 2
		enough         = 0.4
	)
	bracketed := make([]bool, len(r.taken))
	covered := 0
	for _, v := range r.clades {
		r.step()
		n := &r.nodes[v]
		first, last := int(n.first), int(n.last)
		length := float64(last-first+1) * r.spacing
		middle := (first + last) / 2
		if length < r.size/2 || length > longestBracket*r.Unit || bracketed[middle/r.tipsPerSlot] {
			continue
		}
		tips := []int{middle, first, last}
		free := slices.IndexFunc(tips, r.claim)
		if free < 0 {
			continue
		}
		for slot := first / r.tipsPerSlot; slot <= last/r.tipsPerSlot; slot++ {
			bracketed[slot] = true
		}
		covered += last - first + 1

		radius := r.radius + bracketGap*r.Unit
		trim := math.Min(bracketWidth*r.Unit, length/4) / radius // so that neighbours stand apart
		start := angleOf(r.nodes[r.tips[first]].heading) + trim
		turn := angleOf(r.nodes[r.tips[last]].heading) - trim - start
		style := pen{layer: edgeLayer, width: bracketWidth * r.Unit, colour: r.Theme.Muted}
		r.curve(r.vertexKey("clade", v), radius, start, turn, style)
		heading := r.nodes[r.tips[tips[free]]].heading
		if at := r.camera.Origin.Add(heading.Mul(r.radius)); boundsOf(at, at.Add(heading.Mul(r.reach))).Meets(r.View) {
			r.writeName(v, at, heading)
		}
	}
	return float64(covered) > enough*float64(len(r.tips))
}
