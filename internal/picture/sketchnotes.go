package picture

import (
	"math"
	"slices"

	"heartwood/scene"
)

// The texts of a sketch take their places one after another, each the one at which it hides least.

// notePlaces lists the sides of a point on which a note may stand, the best first.
var notePlaces = []Point{
	{X: 0, Y: -1}, {X: 0, Y: 1}, {X: -0.8, Y: -0.8}, {X: 0.8, Y: 0.8},
	{X: 0.8, Y: -0.8}, {X: -0.8, Y: 0.8}, {X: -1, Y: 0}, {X: 1, Y: 0},
}

// noteGaps lists how far from its point a note may stand, the best first.
var noteGaps = []float64{24, 36, 52}

// strokeLabelPlaces lists the shares of a line at which its label may stand, the best first.
var strokeLabelPlaces = []float64{0.5, 0.4, 0.6, 0.3, 0.7, 0.22, 0.78}

func (p *sketchPainter) halfSize(text string) Point {
	return XY(Width(text, LegibleSize*p.unit, bold)/2+notePadding*p.unit, noteHalfHeight*p.unit)
}

func (p *sketchPainter) drawStrokeLabel(stroke Stroke) {
	if stroke.Label == "" || len(stroke.Points) < 2 {
		return
	}
	var longest segment
	for i := 1; i < len(stroke.Points); i++ {
		piece := p.piece(stroke, i)
		if piece.to.Sub(piece.from).Length() >= longest.to.Sub(longest.from).Length() {
			longest = piece
		}
	}
	half := p.halfSize(stroke.Label)
	var on, beside, apart []scene.Rect
	for _, share := range strokeLabelPlaces {
		at := longest.from.Toward(longest.to, share)
		on = append(on, scene.Around(at, half))
		beside = append(beside, p.placesAround(at, half, notePadding)...)
		apart = append(apart, p.placesAround(at, half, sketchReach)...)
	}
	place := p.clearest(slices.Concat(on, beside, apart), 1)
	p.pill(scene.Key{Role: "stroke label", A: stroke.ID}, stroke.ID, place, stroke.Label, stroke.Tone)
}

func (p *sketchPainter) drawNote(note SketchNote) {
	half := p.halfSize(note.Text)
	if note.Tone == Plain {
		half = half.Sub(XY(notePadding*p.unit, notePadding*p.unit).Mul(0.5))
	}
	var places []scene.Rect
	for _, gap := range noteGaps {
		places = append(places, p.placesAround(p.camera.Show(note.At), half, gap)...)
	}
	place := p.clearest(places, 0)
	key := scene.Key{Role: "sketch note", A: note.ID}
	if note.Tone != Plain {
		p.pill(key, note.ID, place, note.Text, note.Tone)
		return
	}
	p.Text(key, markedVertexLayer, place.Centre(), note.Text, LegibleSize*p.unit, p.Theme.Ink)
	p.taken = append(p.taken, place)
}

func (p *sketchPainter) placesAround(at, half Point, gap float64) (places []scene.Rect) {
	reach := half.Add(XY(gap*p.Unit, gap*p.Unit))
	for _, side := range notePlaces {
		places = append(places, scene.Around(at.Add(XY(side.X*reach.X, side.Y*reach.Y)), half))
	}
	return places
}

// clearest returns the first of the places that hide least. So many lines may be hidden for free.
func (p *sketchPainter) clearest(places []scene.Rect, ownLines int) (best scene.Rect) {
	const (
		costOfOverlap = 10 // in hidden lines
		costOfLeaving = 15
		ringsPerLine  = 2 // a note goes so much further from its point to clear a line
	)
	least := math.MaxInt
	for i, place := range places {
		cost := max(0, linesUnder(place, p.lines)-ownLines) + i/len(notePlaces)/ringsPerLine
		for _, other := range p.taken {
			if pillsTouch(place, other, 0) {
				cost += costOfOverlap
			}
		}
		if !p.frame.Holds(place.Min) || !p.frame.Holds(place.Max) {
			cost += costOfLeaving
		}
		if cost < least {
			best = place
			least = cost
		}
	}
	return best
}

func (p *sketchPainter) pill(key scene.Key, id int, place scene.Rect, text string, tone Tone) {
	const corner = 6
	box := p.Box(key, markedVertexLayer, place, corner*p.unit, p.Theme.Colour(tone))
	box.Target = scene.Key{Role: SketchRole, A: id}
	em := LegibleSize * p.unit
	p.Text(partKey(key, textPart), markedVertexLayer, place.Centre(), text, em, p.Theme.Card).Bold = true
	p.taken = append(p.taken, place)
}
