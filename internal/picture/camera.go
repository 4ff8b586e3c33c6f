package picture

import (
	"math"

	"heartwood/scene"
)

// The limits of a fitted camera.
const (
	LargestScale = 140  // pixels between two rings
	Stretch      = 1.45 // the ratio of its two scales
	noStretch    = 1    // for a view in which distances can be measured
)

// discMargin leaves room at the border of an area for a vertex's disc and its halo.
const discMargin = 29

// Camera returns the camera that shows a part of the plane in an area, with room for the vertices' discs.
func Camera(part, area scene.Rect, unit float64) scene.Camera {
	return scene.Fit(part, Inner(area, unit), LargestScale*unit, Stretch)
}

// Inner returns the part of an area in which the middles of vertices may stand.
func Inner(area scene.Rect, unit float64) scene.Rect {
	return area.Inset(discMargin*unit, discMargin*unit)
}

// Within returns the part of an area that leaves room for the long names at the figure's sides.
// The camera is not known yet, so it works from estimates.
func (f *Figure) Within(area scene.Rect, unit float64) scene.Rect {
	const (
		nameReach   = 2.2 // how far a name may hang to one side, in halves of its width
		freeReach   = 40  // how much of that needs no further margin
		figureShare = 0.6 // the share of the area's width that is left to the figure at the least
		marginShare = 0.2 // and the most that each margin takes
	)
	if len(f.Vertices) > mostLettered {
		return area
	}
	width := area.Size().X
	var left, right float64
	for _, v := range f.Vertices {
		if half := f.discSize(v, unit); isLongPill(half) {
			reach := nameReach*half.X - freeReach*unit
			across := (f.At[v].X - f.Bounds.Min.X) / math.Max(f.Bounds.Size().X, tiny)
			left = math.Max(left, reach-figureShare*across*width)
			right = math.Max(right, reach-figureShare*(1-across)*width)
		}
	}
	area.Min.X += math.Min(left, marginShare*width)
	area.Max.X -= math.Min(right, marginShare*width)
	return area
}

// lesserScale returns the smaller of a camera's two scales.
func lesserScale(camera scene.Camera) float64 { return math.Min(camera.Scale.X, camera.Scale.Y) }
