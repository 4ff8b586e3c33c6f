package picture

import (
	"math"

	"heartwood/scene"
)

// BaseRole is the role of the letters of a sequence's bases. Their target is the edge.
const BaseRole = "base"

// drawsEachEdge reports whether the edges in view are few enough to be shapes of their own.
func (p *trackPainter) drawsEachEdge() bool {
	const leastWidth = 2 // on the screen
	return p.last-p.first <= mostLettered || float64(p.last-p.first)*leastWidth <= p.plot.Size().X
}

func (p *trackPainter) drawChains() {
	p.scale = p.Unit
	if !p.drawsEachEdge() {
		p.drawChainLines()
		p.drawSingledOut(&shelf{}, denseScale*p.Unit)
		return
	}
	for slot := p.first; slot < p.last; slot++ {
		if edge := p.track.edges[slot]; edge != noEdge {
			p.drawEdge(edge)
			line := &p.Frame[len(p.Frame)-1]
			line.A.X = math.Max(p.plot.Min.X, math.Min(line.A.X, p.plot.Max.X))
			line.B.X = math.Max(p.plot.Min.X, math.Min(line.B.X, p.plot.Max.X))
		}
	}
	scale := p.letteringScale()
	p.drawEdgeLabels(p.drawBases(), scale)
	p.drawVertices(scale)
}

// drawChainLines draws one line for each stretch of a tone, which it reads from one edge in every few pixels.
func (p *trackPainter) drawChainLines() {
	const (
		step   = 2 // on the screen
		height = 4
	)
	t := p.track
	chains := p.chainsInView()
	if p.isCrowded() {
		chains = []trackChain{{first: p.first, last: p.last}}
	}
	count := 0
	for _, chain := range chains {
		end := math.Min(t.at[chain.last], p.to)
		stride := step / p.zoom
		toneAfter := func(position float64) Tone {
			return p.toneAt(min(t.slotAt(position+stride/2), chain.last-1))
		}
		for from := math.Max(t.at[chain.first], p.from); from < end; count++ {
			tone := toneAfter(from)
			to := from + stride
			for to < end && toneAfter(to) == tone {
				to += stride
			}
			area := boundsOf(XY(p.x(from), p.chainY), XY(p.x(math.Min(to, end)), p.chainY)).Inset(0, -height*p.Unit/2)
			p.Box(scene.Key{Role: "track chain", A: count}, edgeLayer, area, 0, p.Theme.EdgeColour(tone))
			from = to
		}
	}
}

// toneAt returns that of a slot's edge, or at the end of a chain that of its vertex.
func (p *trackPainter) toneAt(slot int) Tone {
	if edge := p.track.edges[slot]; edge != noEdge {
		return p.marks.edgeTone(edge)
	}
	return p.marks.vertexTone(p.track.vertices[slot])
}

// drawBases spells the sequence under its edges, those that weigh something in bold. It reports whether it had room.
func (p *trackPainter) drawBases() (spelt bool) {
	const (
		leastWidth  = 8
		widestCell  = 24
		drop        = 28
		halfHeight  = 11
		mostSize    = 16
		sizePerCell = 1.25
		corner      = 3
	)
	if p.Doc.Sequence == nil || p.Doc.Sequence.IsBinned() || p.zoom < leastWidth*p.Unit {
		return false
	}
	for slot := p.first; slot < p.last; slot++ {
		edge := p.track.edges[slot]
		left, right := p.slotX(slot), p.slotX(slot+1)
		if edge == noEdge || p.Doc.Base(edge) == "" || right-left < leastWidth*p.Unit {
			continue
		}
		tone := p.marks.edgeTone(edge)
		width := math.Min(right-left-hairline, widestCell*p.Unit)
		at := XY((left+right)/2, p.chainY+drop*p.Unit)
		fill, ink := p.Theme.Field, p.Theme.Ink
		if p.Doc.Edges[edge].Weight > 0 {
			fill, ink = p.Theme.Muted, p.Theme.Card
			if tone != Plain {
				fill = p.Theme.Colour(tone)
			}
		}
		key := p.edgeKey(BaseRole, edge)
		cell := p.Box(key, labelLayer, scene.Around(at, XY(width/2, halfHeight*p.Unit)), corner*p.Unit, fill)
		cell.Target = scene.Key{Role: EdgeRole, A: edge}
		size := math.Min(mostSize*p.Unit, sizePerCell*width)
		p.Text(partKey(key, textPart), labelLayer, at, p.Doc.Base(edge), size, ink).Bold = true
	}
	return true
}
