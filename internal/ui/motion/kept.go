package motion

import (
	"heartwood/internal/picture/wire"
	"heartwood/scene"
)

// A keptTree stands for the painter's image of a large tree, which takes too long to draw for each frame of a pan.
// It is drawn with a margin, the painter slides it, and it is drawn anew when the user rests or the margin ends.
type keptTree struct {
	camera scene.Camera // with which it was drawn
	rested float64      // the time since it last moved
}

const (
	// LeastKept is the fewest vertices of a tree whose image is worth keeping.
	LeastKept = 2000

	keptMargin    = 0.3 // of the screen, on each side
	restTime      = 160
	mostMagnified = 4 // beyond which the image is too blurred
)

// KeptArea returns what the image of a tree covers: the screen and a margin around it.
func KeptArea(screen scene.Rect) scene.Rect {
	return scene.Around(screen.Centre(), screen.Size().Mul(0.5+keptMargin))
}

// Keeping reports whether the tree is shown as a kept image.
func (m *Motion) Keeping() bool { return m.kept != nil }

// KeptCamera returns the camera with which the kept image, which there must be, was drawn.
func (m *Motion) KeptCamera() scene.Camera { return m.kept.camera }

// sliding reports whether a kept image has moved.
func (m *Motion) sliding() bool { return m.kept != nil && m.kept.camera != m.camera() }

// slide maps the kept image, which there must be, to the screen.
func (m *Motion) slide() scene.Camera { return wire.Slide(m.kept.camera, m.camera()) }

// Dragged follows the user's panning or zooming of a figure with the given bounds.
func (m *Motion) Dragged(bounds, screen scene.Rect) {
	if m.kept == nil {
		m.Redraw(Jump)
		return
	}
	m.kept.rested = 0
	slide := m.slide()
	area := KeptArea(screen)
	// What matters of the screen is the part that the tree covers.
	inImage := func(corner scene.Point) bool {
		return area.Holds(slide.Unshow(clamp(m.camera().Show(corner), screen)))
	}
	serves := slide.Scale.X <= mostMagnified && inImage(bounds.Min) && inImage(bounds.Max)
	if !serves && m.drawing == nil {
		m.Redraw(Jump)
	}
	m.Redraw(Overlay)
}

func clamp(p scene.Point, to scene.Rect) scene.Point {
	return scene.Point{X: max(to.Min.X, min(to.Max.X, p.X)), Y: max(to.Min.Y, min(to.Max.Y, p.Y))}
}

// rest has a tree that has slid drawn anew, once it has lain still for a while.
func (m *Motion) rest(passed float64, pressed bool) {
	if m.drawing != nil || !m.sliding() || pressed && m.slide().Scale.X == 1 {
		return
	}
	m.kept.rested += passed
	if m.kept.rested >= restTime {
		m.Redraw(Jump)
	}
}
