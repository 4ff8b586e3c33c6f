package picture

import (
	"math"
	"slices"

	"heartwood/scene"
)

// LectureSize is the most vertices of a tree whose names and labels can all be read at once.
const LectureSize = 40

// A figure of up to this many vertices is lettered in full, at a scale that lets everything fit.
const mostLettered = 150

// A lettering says where names and labels stand, relative to where the camera shows the origin.
// It therefore outlasts a pan.
type lettering struct {
	zoom   Point // the camera's scale
	unit   float64
	bare   bool         // whether the edges go without labels
	scale  float64      // of the names and labels; 0 if not all fit
	discs  []scene.Rect // in the order of the figure's Vertices
	labels []scene.Rect // in the order of its Edges
}

func (l *lettering) fits() bool { return l.scale > 0 }

// letter returns the figure's lettering at a zoom. It keeps the last, since finding one is slow.
func (f *Figure) letter(zoom Point, unit float64) *lettering {
	if last := f.lettered; last == nil || last.zoom != zoom || last.unit != unit {
		f.lettered = f.chooseLettering(zoom, unit)
	}
	return f.lettered
}

// chooseLettering letters names and labels, or only the names if that makes them much larger.
func (f *Figure) chooseLettering(zoom Point, unit float64) *lettering {
	const (
		leastScale     = 0.45
		legibleScale   = 0.65
		leastBareScale = 0.6
		leastGain      = 1.2 // in the size of the names, for which the labels are given up
	)
	full := &lettering{zoom: zoom, unit: unit}
	if len(f.Vertices) > mostLettered {
		return full
	}
	f.letterLargest(full, leastScale*math.Min(unit, 1))

	// Beyond lecture size, names that can be read matter more than numbers that cannot.
	if len(f.Vertices) > LectureSize && full.scale < legibleScale*unit {
		names := &lettering{zoom: zoom, unit: unit, bare: true}
		f.letterLargest(names, math.Max(leastGain*full.scale, leastBareScale*unit))
		if names.fits() {
			return names
		}
	}
	return full
}

// letterLargest fills in a lettering at the largest scale, down to the least, at which nothing overlaps.
func (f *Figure) letterLargest(l *lettering, least float64) {
	const (
		largestScale = 1.25
		zoomPerScale = 95 // the first scale to try grows once the rings are further apart than this
		shrink       = 0.94
	)
	zoom := math.Min(l.zoom.X, l.zoom.Y)
	scale := math.Min(largestScale*l.unit, math.Max(l.unit, zoom/zoomPerScale))
	for scale >= least && !f.letterAt(l, scale) {
		scale *= shrink
	}
}

// letterAt fills in a lettering at a scale, and reports whether everything fits. It is greedy:
// first each name and then each label takes the best place that is still free.
func (f *Figure) letterAt(l *lettering, scale float64) bool {
	const (
		gap = 2
		// Rather than shrink below this, a label that its edge is too short for stands beside it.
		besideBelow = 0.76
	)
	camera := scene.Camera{Scale: l.zoom}
	s := sheet{gap: gap * scale, taken: make([]scene.Rect, 0, len(f.Vertices)+len(f.Edges))}
	for _, v := range f.Vertices {
		places := f.discPlaces(v, camera, scale)
		free := slices.IndexFunc(places, s.isFree)
		if free < 0 {
			return false
		}
		s.take(places[free])
	}

	s.lines = f.straightLines(camera)
	for i, edge := range f.Edges {
		line := s.lines[i]
		if l.bare || f.isUnlabelled(edge) {
			s.take(scene.Around(line.from, Point{})) // an empty place keeps the labels in step with the edges
			continue
		}
		route := f.routeOf(edge, camera)
		half := f.labelSize(edge, scale)
		place, found := s.placeOn(line, route, half)
		if !found && scale < besideBelow*l.unit {
			place, found = s.placeBeside(line, route, half)
		}
		if !found {
			return false
		}
		s.take(place)
	}

	l.scale = scale
	l.discs = s.taken[:len(f.Vertices)]
	l.labels = s.taken[len(f.Vertices):]
	return true
}

// straightLines returns the figure's edges on the screen, each in the direction in which it was written.
func (f *Figure) straightLines(camera scene.Camera) []segment {
	lines := make([]segment, len(f.Edges))
	for i, edge := range f.Edges {
		e := &f.Doc.Edges[edge]
		lines[i] = segment{from: camera.Show(f.At[e.From]), to: camera.Show(f.At[e.To])}
	}
	return lines
}

// A sheet is a drawing while it is being lettered.
type sheet struct {
	gap   float64      // the least distance between two pills
	taken []scene.Rect // the pills so far
	lines []segment    // the edges, which labels should not hide
}

func (s *sheet) take(pill scene.Rect) { s.taken = append(s.taken, pill) }

func (s *sheet) isFree(pill scene.Rect) bool {
	return !slices.ContainsFunc(s.taken, func(other scene.Rect) bool { return pillsTouch(pill, other, s.gap) })
}

// placeOn returns the free place on an edge at which a label hides the fewest lines.
func (s *sheet) placeOn(line segment, r route, half Point) (best scene.Rect, found bool) {
	fewest := math.MaxInt
	for _, share := range labelPositions {
		if r.from != line.from {
			share = 1 - share
		}
		place := scene.Around(r.at(share), half)
		if !s.isFree(place) {
			continue
		}
		hidden := linesUnder(place, s.lines)
		if hidden <= 1 { // its own edge
			return place, true
		}
		if hidden < fewest {
			best = place
			fewest = hidden
		}
	}
	return best, fewest < math.MaxInt
}

// placeBeside returns the nearest free place beside the middle of an edge at which a label hides no line.
func (s *sheet) placeBeside(line segment, r route, half Point) (place scene.Rect, found bool) {
	aside := r.bow.Mul(bulge)
	tangent := segment{from: line.from.Add(aside), to: line.to.Add(aside)}
	for _, place := range placesBeside(tangent, half) {
		if s.isFree(place) && linesUnder(place, s.lines) == 0 {
			return place, true
		}
	}
	return scene.Rect{}, false
}
