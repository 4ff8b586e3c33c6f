package picture

import (
	"math"
	"slices"

	"heartwood/scene"
)

// isSmall reports whether the figure is one whose names and labels are all worth showing, wherever they fit.
func (p *trackPainter) isSmall() bool { return len(p.Vertices) <= LectureSize }

// letteringScale shrinks the names of a small figure a little, if all of them then fit.
func (p *trackPainter) letteringScale() float64 {
	const (
		leastScale = 0.68
		gap        = 3
	)
	if !p.isSmall() {
		return denseScale * p.Unit
	}
	t := p.track
	scale := p.Unit
	for slot := p.first; slot < p.last; slot++ {
		needed := p.discSize(t.vertices[slot], 1).X + p.discSize(t.vertices[slot+1], 1).X + gap
		scale = math.Min(scale, p.zoom*(t.at[slot+1]-t.at[slot])/needed)
	}
	return math.Max(scale, leastScale*p.Unit)
}

// drawEdgeLabels puts labels and notes under their edges, in two rows if one is too short.
// In a large figure a label must fit its edge, so that none comes or goes during a pan.
func (p *trackPainter) drawEdgeLabels(underBases bool, scale float64) {
	const gap = 2
	drops := []float64{30, 55}
	if underBases {
		drops = drops[1:]
	}
	rows := []shelf{{gap: gap * p.Unit}, {gap: gap * p.Unit}}
	for slot := p.first; slot < p.last; slot++ {
		edge := p.track.edges[slot]
		if edge == noEdge {
			continue
		}
		note, isNoted := p.marks.Notes[edge]
		left, right := p.slotX(slot), p.slotX(slot+1)
		isSpokenOf := p.isSmall() && p.marks.edgeTone(edge) == Active
		mustFit := !isNoted && !isSpokenOf && (!p.isSmall() || underBases)
		if mustFit && right-left < labelHeight*scale || !isNoted && p.marks.Bare {
			continue
		}
		half := p.labelSize(edge, scale)
		if isNoted {
			half.X = (Width(note.Text, nameSize, bold)/2 + labelPadding) * scale
		}
		if mustFit && right-left < 2*half.X+rows[0].gap {
			continue
		}
		x := p.onStage((left+right)/2, half.X)
		for row, drop := range drops {
			if rows[row].claim(x, half.X) {
				p.drawLabel(edge, scene.Around(XY(x, p.chainY+drop*p.Unit), half))
				break
			}
		}
	}
}

// drawSingledOut names the vertices in view that the marks ask for, and the first root, and returns them.
func (p *trackPainter) drawSingledOut(names *shelf, scale float64) (named []int) {
	wanted := p.marks.Named
	if root := slices.Index(p.marks.Vertices, Root); root >= 0 {
		wanted = append(slices.Clip(wanted), root)
	}
	for _, v := range wanted {
		x := p.at(v).X
		if p.plot.Min.X-1 <= x && x <= p.plot.Max.X+1 && p.drawNameOn(names, v, scale) {
			named = append(named, v)
		}
	}
	return named
}

func (p *trackPainter) drawNameOn(names *shelf, v int, scale float64) (drawn bool) {
	half := p.discSize(v, scale)
	x := p.onStage(p.at(v).X, half.X)
	if !names.claim(x, half.X) {
		return false
	}
	p.drawVertex(v, scene.Around(XY(x, p.chainY), half), scale)
	return true
}

// drawVertices gives each vertex its name if there is room, and else a dot if there is room for that.
func (p *trackPainter) drawVertices(scale float64) {
	const (
		leastDotRoom = 12
		dotScale     = 0.55
		leastLine    = 16 // that shows between two names in a large figure
	)
	t := p.track
	names := &shelf{}
	badges := &shelf{}
	named := p.drawSingledOut(names, scale)
	p.scale = dotScale * p.Unit
	for slot := p.first; slot <= p.last; slot++ {
		v := t.vertices[slot]
		if !p.shows(slot) || slices.Contains(named, v) {
			continue
		}
		room := p.roomAt(slot)
		isWorthTrying := p.isSmall() || room > leastLine*scale && room > 2*p.discSize(v, scale).X+leastLine*scale
		if isWorthTrying && p.drawNameOn(names, v, scale) {
			continue
		}
		if p.isSmall() || room >= leastDotRoom*p.Unit {
			p.drawDot(v, p.marks.vertexTone(v))
			p.drawBadgeOverDot(badges, v, scale)
		}
	}
}

// roomAt returns the distance on the screen from a slot to the nearer of its neighbours.
func (p *trackPainter) roomAt(slot int) float64 {
	at := p.track.at
	room := math.Inf(1)
	if slot > 0 {
		room = at[slot] - at[slot-1]
	}
	if slot+1 < len(at) {
		room = math.Min(room, at[slot+1]-at[slot])
	}
	return room * p.zoom
}

func (p *trackPainter) drawBadgeOverDot(badges *shelf, v int, scale float64) {
	if p.marks.Badge == nil {
		return
	}
	half := Width(p.marks.Badge(v), nameSize*scale, bold)/2 + labelPadding*scale
	if badges.claim(p.at(v).X, half) {
		p.drawBadge(v, p.at(v), p.at(v).Sub(XY(labelPadding, discRadius).Mul(scale)), scale)
	}
}
