package motion

import (
	"iter"
	"time"

	"heartwood/scene"
)

// sliceTime is how long a target is drawn for before the page gets its turn.
const sliceTime = 25 * time.Millisecond

// A drawing is a target that is being drawn, a slice at a time. It is always finished, even if it is out of date by
// then, so that a picture which keeps changing is still seen.
type drawing struct {
	change Change
	camera scene.Camera // with which it is drawn
	target Target       // once it is whole

	resume func() (_ struct{}, paused bool)
	until  time.Time // the end of the slice
}

// newDrawing returns a drawing that has yet to start.
func newDrawing(draw func(pause func()) Target, change Change, now func() time.Time) *drawing {
	d := &drawing{change: change}
	d.resume, _ = iter.Pull(func(yield func(struct{}) bool) {
		d.target = draw(func() {
			if now().After(d.until) {
				yield(struct{}{})
			}
		})
	})
	return d
}

// drawSlice goes on with the drawing, and sets out towards its target if that is then whole.
func (m *Motion) drawSlice() {
	d := m.drawing
	isFirst := d.until.IsZero()
	d.until = m.now().Add(sliceTime)
	_, paused := d.resume()
	if isFirst {
		d.camera = m.camera() // not sooner, since a lesson aims the camera as it starts to draw
	}
	if !paused {
		m.drawing = nil
		m.needsPainting = true
		m.setOut(d)
	}
}

// Drawing reports whether a target is half drawn.
func (m *Motion) Drawing() bool { return m.drawing != nil }

// Stale reports whether the shapes that are shown may not be where they are seen, or be those of another figure.
func (m *Motion) Stale() bool {
	isAwaited := m.drawing != nil && max(m.drawing.change, m.pending) >= Glide
	return isAwaited || m.kept != nil && m.pending >= Glide || m.sliding()
}
