package picture

import (
	"math"
	"slices"

	"heartwood/internal/model/document"
	"heartwood/internal/text/words"
	"heartwood/scene"
)

// The sizes of a tree's marks, at a scale of 1.
const (
	discRadius  = 15
	nameSize    = 15
	labelSize   = 14
	labelHeight = 22
	longestName = 24
)

const (
	// A figure of up to this many vertices is lettered in full, at a scale that lets everything fit.
	mostLettered = 150
	largestMarks = 1.25
	leastMarks   = 0.45
	// Rather than shrink below this, a label that its edge is too short for stands beside it.
	besideBelow = 0.76
	// sparseMarks is the scale of the names and labels that are brought in as they fit.
	sparseMarks = 0.85
)

// LectureSize is the most vertices of a tree whose names and labels can all be read at once.
const LectureSize = 40

// A lettering says where names and labels stand, relative to where the camera shows the origin.
type lettering struct {
	zoom   Point
	unit   float64
	bare   bool    // whether the edges go without labels
	scale  float64 // of the marks; 0 if not all fit
	discs  []scene.Rect
	labels []scene.Rect // these two are in the figure's order
}

func (f *Figure) name(v int) string {
	if name := f.Doc.Vertices[v].Name; !document.IsStandIn(name) {
		return words.Shorten(name, longestName)
	}
	return ""
}

// numbers returns the two parts of an edge's label.
func (f *Figure) numbers(edge int) (weight, length string) {
	e := f.Doc.Edges[edge]
	return words.Typeset(e.Weight, 4), " / " + words.Typeset(e.Length.Float(), 4)
}

func (f *Figure) discSize(v int, scale float64) Point {
	name := f.name(v)
	if name == "" {
		return XY(6*scale, 6*scale)
	}
	half := Width(name, nameSize, true) / 2
	if half < discRadius-4 {
		return XY(discRadius, discRadius).Mul(scale)
	}
	return XY(math.Max(half+7, discRadius), discRadius-2).Mul(scale)
}

func (f *Figure) labelSize(edge int, scale float64) Point {
	weight, length := f.numbers(edge)
	return XY((Width(weight, labelSize, true)+Width(length, labelSize, false))/2+6.5, labelHeight/2).Mul(scale)
}

// discPlaces lists where a vertex's name may stand. A long one may hang to the side of its vertex.
func (f *Figure) discPlaces(v int, camera scene.Camera, scale float64) []scene.Rect {
	at, half := camera.Show(f.At[v]), f.discSize(v, scale)
	if half.X < 1.5*half.Y {
		return []scene.Rect{scene.Around(at, half)}
	}
	aside := XY(half.X-half.Y, 0)
	if len(f.incident[v]) != 1 {
		return []scene.Rect{scene.Around(at, half), scene.Around(at.Add(aside), half), scene.Around(at.Sub(aside), half)}
	}
	outward := at.Sub(camera.Show(f.At[f.Doc.Across(f.incident[v][0], v)]))
	if outward.X < 0 {
		aside.X = -aside.X
	}
	if math.Abs(outward.X) < 0.3*math.Abs(outward.Y) {
		return []scene.Rect{scene.Around(at, half), scene.Around(at.Add(aside), half)}
	}
	return []scene.Rect{scene.Around(at.Add(aside), half), scene.Around(at, half)}
}

// Within returns the part of an area that leaves room for the long names at the figure's sides.
func (f *Figure) Within(area scene.Rect, unit float64) scene.Rect {
	if len(f.Vertices) > mostLettered {
		return area
	}
	var left, right float64
	for _, v := range f.Vertices {
		if half := f.discSize(v, unit); half.X >= 1.5*half.Y {
			reach, share := 2.2*half.X-40*unit, (f.At[v].X-f.Bounds.Min.X)/math.Max(f.Bounds.Size().X, 1e-9)
			left, right = math.Max(left, reach-0.6*share*area.Size().X), math.Max(right, reach-0.6*(1-share)*area.Size().X)
		}
	}
	most := 0.2 * area.Size().X
	area.Min.X, area.Max.X = area.Min.X+math.Min(left, most), area.Max.X-math.Min(right, most)
	return area
}

// labelStops are the shares of an edge at which its label may stand, the best first.
var labelStops = []float64{0.5, 0.56, 0.44, 0.63, 0.37, 0.7, 0.3, 0.77, 0.23, 0.84, 0.16}

// letter finds the largest scale at which no two marks overlap.
func (f *Figure) letter(zoom Point, unit float64) *lettering {
	if l := f.lettered; l != nil && l.zoom == zoom && l.unit == unit {
		return l
	}
	f.lettered = &lettering{zoom: zoom, unit: unit}
	if len(f.Vertices) <= mostLettered {
		f.letterLargest(f.lettered, leastMarks*math.Min(unit, 1))
		// Beyond lecture size, names that can be read matter more than numbers that cannot.
		if crowded := f.lettered.scale; len(f.Vertices) > LectureSize && crowded < 0.65*unit {
			if names := (&lettering{zoom: zoom, unit: unit, bare: true}); f.letterLargest(names, math.Max(1.2*crowded, 0.6*unit)) {
				f.lettered = names
			}
		}
	}
	return f.lettered
}

func (f *Figure) letterLargest(l *lettering, least float64) bool {
	scale := math.Min(largestMarks*l.unit, math.Max(l.unit, math.Min(l.zoom.X, l.zoom.Y)/95))
	for scale >= least && !f.letterAt(l, scale) {
		scale *= 0.94
	}
	return l.scale > 0
}

func (f *Figure) letterAt(l *lettering, scale float64) bool {
	camera := scene.Camera{Scale: l.zoom}
	taken := make([]scene.Rect, 0, len(f.Vertices)+len(f.Edges))
	isFree := func(area scene.Rect) bool {
		return !slices.ContainsFunc(taken, func(other scene.Rect) bool { return pillsTouch(area, other, 2*scale) })
	}
	for _, v := range f.Vertices {
		places := f.discPlaces(v, camera, scale)
		at := slices.IndexFunc(places, isFree)
		if at < 0 {
			return false
		}
		taken = append(taken, places[at])
	}
	lines := make([][2]Point, len(f.Edges))
	for i, edge := range f.Edges {
		lines[i] = [2]Point{camera.Show(f.At[f.Doc.Edges[edge].From]), camera.Show(f.At[f.Doc.Edges[edge].To])}
	}
	for i, edge := range f.Edges {
		half, fewest := f.labelSize(edge, scale), math.MaxInt
		var best scene.Rect
		if l.bare || f.unlabelled(edge) {
			taken = append(taken, scene.Around(lines[i][0], Point{}))
			continue
		}
		way := f.courseOf(edge, camera)
		for _, stop := range labelStops {
			if way.from != lines[i][0] {
				stop = 1 - stop
			}
			if area := scene.Around(way.at(stop), half); fewest > 1 && isFree(area) {
				if hidden := linesUnder(area, lines); hidden < fewest {
					best, fewest = area, hidden
				}
			}
		}
		if fewest == math.MaxInt && scale < besideBelow*l.unit {
			for _, area := range beside([2]Point{lines[i][0].Add(way.bow.Mul(0.75)), lines[i][1].Add(way.bow.Mul(0.75))}, half) {
				if isFree(area) && linesUnder(area, lines) == 0 {
					best, fewest = area, 0
					break
				}
			}
		}
		if fewest == math.MaxInt {
			return false
		}
		taken = append(taken, best)
	}
	l.scale, l.discs, l.labels = scale, taken[:len(f.Vertices)], taken[len(f.Vertices):]
	return true
}

// beside lists places for a label on either side of a line.
func beside(line [2]Point, half Point) []scene.Rect {
	along := line[1].Sub(line[0])
	normal := XY(along.Y, -along.X).Mul(math.Copysign(1, along.X) / math.Max(along.Length(), 1e-9))
	reach := math.Abs(normal.X)*(half.X-half.Y) + half.Y
	var places []scene.Rect
	for _, times := range []float64{1.15, -1.15, 1.7, -1.7, 2.3, -2.3} {
		places = append(places, scene.Around(line[0].Toward(line[1], 0.5).Add(normal.Mul(math.Copysign(reach+(math.Abs(times)-1)*half.Y, times))), half))
	}
	return places
}

// pillsTouch treats each area as a box with fully rounded ends.
func pillsTouch(a, b scene.Rect, gap float64) bool {
	if a.Min.X-gap > b.Max.X || b.Min.X-gap > a.Max.X || a.Min.Y-gap > b.Max.Y || b.Min.Y-gap > a.Max.Y {
		return false
	}
	radii := (a.Size().Y + b.Size().Y) / 2
	apart := a.Centre().Sub(b.Centre())
	apart.X = math.Max(0, math.Abs(apart.X)-((a.Size().X+b.Size().X)/2-radii))
	return apart.Length() < radii+gap
}

func linesUnder(area scene.Rect, lines [][2]Point) int {
	count, radius := 0, area.Size().Y/2
	aside := XY(area.Size().X/2-radius, 0)
	for _, line := range lines {
		if !(scene.Rect{Min: line[0], Max: line[0]}).Including(line[1]).Meets(area) {
			continue
		}
		left, right := area.Centre().Sub(aside), area.Centre().Add(aside)
		if scene.Distance(left, line[0], line[1]) < radius || scene.Distance(right, line[0], line[1]) < radius || crosses(left, right, line[0], line[1]) {
			count++
		}
	}
	return count
}
