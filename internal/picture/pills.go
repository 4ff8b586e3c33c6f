package picture

import (
	"math"

	"heartwood/internal/model/document"
	"heartwood/internal/text/words"
	"heartwood/scene"
)

// A vertex's name stands in a disc, which is drawn out into a pill if the name is long.
// An edge's label always stands in a pill. These are their sizes, at a scale of 1.
const (
	dotRadius  = 6 // of a vertex without a name
	discRadius = 15
	nameSize   = 15

	labelHeight   = 22
	labelTextSize = 14
	labelPadding  = 6.5
)

const (
	longestName = 24 // in characters
	labelDigits = 4
)

// name returns what is written on a vertex.
func (f *Figure) name(v int) string { return f.nameWithin(v, longestName) }

func (f *Figure) nameWithin(v, characters int) string {
	name := f.Doc.Vertices[v].Name
	if document.IsStandIn(name) {
		return ""
	}
	return words.Shorten(name, characters)
}

// labelText returns the two parts of an edge's label.
func (f *Figure) labelText(edge int) (weight, length string) {
	e := f.Doc.Edges[edge]
	return words.Typeset(e.Weight, labelDigits), labelStroke + words.Typeset(e.Length.Float(), labelDigits)
}

// discSize returns half the width and height of a vertex.
func (f *Figure) discSize(v int, scale float64) Point {
	const (
		discPadding = 4
		pillPadding = 7
		pillRadius  = 13
	)
	name := f.name(v)
	if name == "" {
		return XY(dotRadius, dotRadius).Mul(scale)
	}
	halfName := Width(name, nameSize, bold) / 2
	if halfName < discRadius-discPadding {
		return XY(discRadius, discRadius).Mul(scale)
	}
	return XY(math.Max(halfName+pillPadding, discRadius), pillRadius).Mul(scale)
}

// labelSize returns half the width and height of an edge's label.
func (f *Figure) labelSize(edge int, scale float64) Point {
	weight, length := f.labelText(edge)
	textWidth := Width(weight, labelTextSize, bold) + Width(length, labelTextSize, regular)
	return XY(textWidth/2+labelPadding, labelHeight/2).Mul(scale)
}

// isLongPill reports whether a vertex of this size may hang to one side of its place.
func isLongPill(half Point) bool {
	const leastAspect = 1.5
	return half.X >= leastAspect*half.Y
}

// discPlaces lists where a vertex's name may stand, the best first. A long one may hang to the side
// of its vertex. That of a leaf hangs away from its edge, unless the edge is nearly upright.
func (f *Figure) discPlaces(v int, camera scene.Camera, scale float64) []scene.Rect {
	const uprightSlant = 0.3 // an edge's width as a share of its height
	at := camera.Show(f.At[v])
	half := f.discSize(v, scale)
	middle := scene.Around(at, half)
	if !isLongPill(half) {
		return []scene.Rect{middle}
	}
	aside := XY(half.X-half.Y, 0)
	if f.degree(v) != 1 {
		return []scene.Rect{middle, scene.Around(at.Add(aside), half), scene.Around(at.Sub(aside), half)}
	}

	neighbour := int(f.halvesAt(v)[0].to)
	outward := at.Sub(camera.Show(f.At[neighbour]))
	if outward.X < 0 {
		aside.X = -aside.X
	}
	hanging := scene.Around(at.Add(aside), half)
	if math.Abs(outward.X) < uprightSlant*math.Abs(outward.Y) {
		return []scene.Rect{middle, hanging}
	}
	return []scene.Rect{hanging, middle}
}

// labelPositions are the shares of an edge at which its label may stand, the best first.
var labelPositions = []float64{0.5, 0.56, 0.44, 0.63, 0.37, 0.7, 0.3, 0.77, 0.23, 0.84, 0.16}

// besideDistances are how far from an edge the axis of a label beside it may be, in the label's radii.
var besideDistances = []float64{1.15, 1.7, 2.3}

// placesBeside lists places for a label on either side of a line, the nearest first.
func placesBeside(line segment, half Point) []scene.Rect {
	along := line.to.Sub(line.from)
	middle := line.from.Toward(line.to, 0.5)
	upward := XY(along.Y, -along.X).Mul(math.Copysign(1, along.X) / math.Max(along.Length(), tiny))
	touching := math.Abs(upward.X)*(half.X-half.Y) + half.Y // at this distance the label touches the line
	var places []scene.Rect
	for _, radii := range besideDistances {
		offset := upward.Mul(touching + (radii-1)*half.Y)
		places = append(places, scene.Around(middle.Add(offset), half), scene.Around(middle.Sub(offset), half))
	}
	return places
}
