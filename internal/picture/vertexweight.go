package picture

import (
	"math"

	"heartwood/internal/text/words"
	"heartwood/scene"
)

// Signed writes the weight of a vertex. Its sign tells it from a name that is a number.
func Signed(weight float64) string {
	if weight > 0 {
		return "+" + words.Typeset(weight, labelDigits)
	}
	return words.Typeset(weight, labelDigits)
}

// drawVertexWeight draws a chip against a vertex's disc, unless it weighs nothing.
func (p *treePainter) drawVertexWeight(v int, disc scene.Rect, scale float64) {
	const ( // in ems
		padding    = 0.28
		halfHeight = 0.66
		rounding   = 0.3
		border     = 0.08
	)
	weight := p.Doc.Vertices[v].Weight
	if weight == 0 {
		return
	}
	text := Signed(weight)
	em := labelTextSize * scale
	half := XY(Width(text, em, bold)/2+padding*em, halfHeight*em)
	area := scene.Around(p.chipPlace(v, disc, half), half)
	p.labels = append(p.labels, area)

	style, _ := p.labelStyle(p.marks.vertexTone(v))
	key := p.vertexKey(VertexWeightRole, v)
	chip := p.Box(key, markedVertexLayer, area, rounding*em, p.Theme.Field)
	outline(chip, math.Max(hairline, border*em), style.border)
	chip.Target = scene.Key{Role: VertexWeightRole, A: v}
	p.Text(partKey(key, textPart), markedVertexLayer, area.Centre(), text, em, style.text).Bold = true
}

// chipPlace returns the place around a disc at which a chip hides the least of the labels and of the vertex's edges.
func (p *treePainter) chipPlace(v int, disc scene.Rect, half Point) Point {
	const (
		directions = 8
		overhang   = 0.9 // of the way at which the two would only touch
		mostEdges  = 12  // a hub's edges are everywhere
		mostLabels = 400 // those that were drawn last
	)
	reach := disc.Size().Mul(0.5).Add(half).Mul(overhang)
	edges := p.Incident(v)[:min(p.degree(v), mostEdges)]
	var best Point
	least := math.Inf(1)
	for i := range directions {
		angle := 2 * math.Pi * float64(i+1) / directions // from the lower right on
		at := disc.Centre().Add(XY(reach.X*math.Cos(angle), reach.Y*math.Sin(angle)))
		hidden := 0.0
		for _, label := range p.labels[max(0, len(p.labels)-mostLabels):] {
			hidden += overlap(label, scene.Around(at, half))
		}
		for _, edge := range edges {
			gap := scene.Distance(at, p.at(v), p.at(p.Doc.Across(edge, v)))
			hidden += half.Y * math.Max(0, half.X-gap)
		}
		if hidden < least {
			best = at
			least = hidden
		}
	}
	return best
}
