package lesson

import (
	"math"
	"slices"

	"heartwood/internal/picture"
	"heartwood/scene"
)

const (
	// legibleScale is the gap between two rings, in the canvas's unit, at which the numbers on edges can be read.
	legibleScale = 76
	// A close-up must be this many times as large, or it is not worth losing sight of the rest.
	leastGain = 1.2
)

// heightened spreads a wide figure over the height that a phone has to spare. Rings would not bear it.
func (f *Frame) heightened(whole scene.Camera, area scene.Rect, unit float64) scene.Camera {
	const (
		mostStretch = 2.6
		mostScale   = 100
	)
	bounds := f.Figure.Bounds
	if len(f.Figure.Trees) > 0 || f.Map != nil || bounds.Size().Y == 0 {
		return whole
	}
	fitting := picture.Inner(area, unit).Size().Y / bounds.Size().Y
	middle := whole.Show(bounds.Centre())
	whole.Scale.Y = max(whole.Scale.Y, min(fitting, mostStretch*whole.Scale.X, mostScale*unit))
	return whole.Aimed(bounds.Centre(), middle)
}

// closeUp magnifies a camera that shows the whole figure, for as long as the step's focus stays in an area.
func (f *Frame) closeUp(whole scene.Camera, area scene.Rect, unit float64) scene.Camera {
	focus := f.focus()
	if focus == nil {
		return whole
	}
	first := whole.Show(f.Figure.At[focus[0]])
	part := scene.Rect{Min: first, Max: first}
	for _, v := range focus {
		part = part.Including(whole.Show(f.Figure.At[v]))
	}
	inner := picture.Inner(f.Figure.Within(area, unit), unit)
	room := inner.Size()
	wanted := legibleScale * unit / math.Min(whole.Scale.X, whole.Scale.Y)
	gain := min(wanted, room.X/math.Max(part.Size().X, 1), room.Y/math.Max(part.Size().Y, 1))
	if gain < leastGain {
		return whole
	}
	camera := whole.Zoomed(part.Centre(), gain).Aimed(whole.Unshow(part.Centre()), inner.Centre())

	// What room is left goes to the rest of the figure, rather than to empty paper.
	low := camera.Show(f.Figure.Bounds.Min)
	high := camera.Show(f.Figure.Bounds.Max)
	camera.Origin.X += shiftToFill(low.X, high.X, inner.Min.X, inner.Max.X)
	camera.Origin.Y += shiftToFill(low.Y, high.Y, inner.Min.Y, inner.Max.Y)
	return camera
}

// shiftToFill returns how far to move a range so that it leaves no gap in another, or else is in its middle.
func shiftToFill(low, high, roomLow, roomHigh float64) float64 {
	if high-low < roomHigh-roomLow {
		return (roomLow + roomHigh - low - high) / 2
	}
	return min(0, roomLow-low) + max(0, roomHigh-high)
}

// focus returns the vertices that the step marks or names, or nil if it is about the whole figure,
// as those that argue rather than run a line of the method are.
func (f *Frame) focus() (vertices []int) {
	// Without labels there is nothing to magnify, and a plot would lose its axes.
	needsWhole := f.Joints != nil || f.Map != nil || f.Marks.Badge != nil || f.Marks.Notes != nil || f.Marks.Bare
	if f.Line == NoLine || needsWhole {
		return nil
	}
	inFocus := make([]bool, len(f.Figure.At))
	take := func(vertices, edges []int) {
		for _, v := range vertices {
			inFocus[v] = true
		}
		for _, edge := range edges {
			inFocus[f.Figure.Doc.Edges[edge].From] = true
			inFocus[f.Figure.Doc.Edges[edge].To] = true
		}
	}
	for _, halo := range f.Marks.Halos {
		take(halo.Vertices, halo.Edges)
	}
	if !slices.Contains(inFocus, true) {
		return nil
	}
	for _, span := range f.Text {
		if r := ReferentOf(span); r != nil {
			take(r.Vertices, r.Edges)
		}
	}
	for _, v := range f.Figure.Vertices {
		if inFocus[v] {
			vertices = append(vertices, v)
		}
	}
	return vertices
}
