package still

import (
	"math"
	"slices"

	"heartwood/internal/picture"
	"heartwood/internal/teach/lesson"
	"heartwood/scene"
	"heartwood/scene/export"
)

// Tree draws a frame without its panels and its rings, which would take more room than the tree. It is at most
// as large as a size.
func Tree(f *lesson.Frame, size picture.Point) export.Figure {
	c := NewCanvas(scene.Rect{Max: size})
	slots := lesson.Slots{Stage: c.View}
	f.Draw(c, slots, f.Camera(slots, c.Unit), nil)
	c.Frame = slices.DeleteFunc(c.Frame, isRing)
	return cropped(c, f.Title)
}

func isRing(s scene.Shape) bool { return s.Key.Role == picture.RingRole }

// Panel draws a board or a side diagram alone, in an area of some size.
func Panel(panel picture.Panel, size picture.Point, description string) export.Figure {
	c := NewCanvas(scene.Rect{Max: size})
	panel.Draw(c, c.View)
	return cropped(c, description)
}

// cropped returns the least figure that holds a canvas's shapes.
func cropped(c *picture.Canvas, description string) export.Figure {
	const (
		margin   = 3
		overhang = 40 // how far out of view a shape may reach before it is cut
	)
	held := extentOfAll(c.Frame).Inset(-margin, -margin)
	limit := c.View.Inset(-overhang, -overhang)
	held.Min = picture.XY(max(held.Min.X, limit.Min.X), max(held.Min.Y, limit.Min.Y))
	held.Max = picture.XY(min(held.Max.X, limit.Max.X), min(held.Max.Y, limit.Max.Y))
	return export.Figure{Frame: c.Frame.Sort(), Area: held, Paper: Theme.Paper, Description: description}
}

func extentOfAll(shapes scene.Frame) (all scene.Rect) {
	for i := range shapes {
		extent := Extent(&shapes[i])
		if i == 0 {
			all = extent
		}
		all = all.Including(extent.Min).Including(extent.Max)
	}
	return all
}

// Extent returns the area that a shape covers.
func Extent(s *scene.Shape) scene.Rect {
	const lineHeight = 1.3 // in ems, with accents and descenders
	switch s.Kind {
	case scene.Box:
		return scene.Around(s.A, s.B)
	case scene.Text:
		width := picture.Width(s.Text, s.Size, s.Bold)
		direction := s.Direction()
		middle := s.A.Add(direction.Mul((0.5 - s.Align) * width))
		cos, sin := math.Abs(direction.X), math.Abs(direction.Y)
		height := lineHeight * s.Size
		return scene.Around(middle, picture.XY(cos*width+sin*height, sin*width+cos*height).Mul(0.5))
	default:
		extent := scene.Rect{Min: s.A, Max: s.A}
		for _, point := range s.Outline(nil) {
			extent = extent.Including(point)
		}
		return extent.Inset(-s.Width/2, -s.Width/2)
	}
}
