// Package motion takes the picture from the frame that is shown to the one that should be, by blending the two
// or, for a large tree, by sliding a kept image while the next is drawn in slices. Times are in milliseconds.
// Start reading at Motion.Advance.
package motion

import (
	"time"

	"heartwood/scene"
)

// A Change says how the picture is to catch up. Each includes those before it.
type Change int

// The changes, from the least to the greatest.
const (
	unchanged Change = iota
	Overlay          // only what follows the pointer has changed, or where a kept tree lies
	Restyle          // colours have changed; a glide that is under way goes on
	Glide            // shapes move smoothly to their new places
	Jump             // shapes are in their new places at once
)

const (
	// GlideTime is how long a glide usually lasts.
	GlideTime   = 420
	restyleTime = 140

	// MostBlended is the most shapes in a frame that can be blended fast enough.
	MostBlended = 8000
	// mostMorphed is the same for a change of view, which is worth a few slow frames.
	mostMorphed = 20_000
)

// A Target is the frame that should be shown, and the way to get there.
type Target struct {
	Frame     scene.Frame
	GlideTime float64
	Abrupt    bool // whether it is to be shown without blending
	Kept      bool // whether the painter keeps an image of its tree
	Morphs    bool // whether it shows the same tree in another view
}

// A Motion is the picture on its way to the target frame.
type Motion struct {
	draw   func(pause func()) Target
	camera func() scene.Camera
	now    func() time.Time

	pending       Change
	drawing       *drawing // nil unless a target is half drawn
	from, target  scene.Frame
	shown         scene.Frame
	blend         *scene.Blend // nil at rest
	elapsed       float64
	duration      float64
	needsPainting bool
	kept          *keptTree // nil for a tree that is drawn anew in each frame
}

// New returns a motion that calls draw when it needs a new target, and camera to learn the present view.
// Where draw calls pause, the page may have its turn, and anything may change.
func New(draw func(pause func()) Target, camera func() scene.Camera) *Motion {
	return &Motion{draw: draw, camera: camera, now: time.Now}
}

// Redraw notes that the target is out of date. However often it is called, the next one is drawn only once.
func (m *Motion) Redraw(change Change) {
	if change == Overlay {
		m.needsPainting = true
	} else {
		m.pending = max(m.pending, change)
	}
}

// Shown returns the frame that is on the screen.
func (m *Motion) Shown() scene.Frame { return m.shown }

// Target returns the frame that the picture is on its way to.
func (m *Motion) Target() scene.Frame { return m.target }

// Blending reports whether shapes are on their way.
func (m *Motion) Blending() bool { return m.blend != nil }

// Settled reports whether the target is up to date, and has been reached and painted.
func (m *Motion) Settled() bool {
	return m.blend == nil && m.drawing == nil && m.pending == unchanged && !m.needsPainting && !m.sliding()
}

// Refresh draws the target if it is out of date, and sets out towards it. Of a large target it draws only the first
// slice, and leaves the others to Advance.
func (m *Motion) Refresh() {
	if m.drawing != nil {
		return
	}
	change := m.pending
	m.pending = unchanged
	if change == unchanged {
		return
	}
	m.drawing = newDrawing(m.draw, change, m.now)
	m.drawSlice()
}

func (m *Motion) setOut(d *drawing) {
	target, change := d.target, d.change
	m.target = target.Frame
	m.kept = nil
	if target.Kept {
		m.kept = &keptTree{camera: d.camera}
	}
	shapes := len(m.shown) + len(m.target)
	tooLarge := shapes > 2*MostBlended && (!target.Morphs || shapes > 2*mostMorphed)
	if change == Jump || target.Kept || target.Abrupt || tooLarge {
		m.blend = nil
		m.shown = m.target
		return
	}
	if change == Glide {
		m.restart(target.GlideTime)
	} else if m.blend == nil {
		m.restart(restyleTime)
	}
	m.blend = scene.NewBlend(m.from, m.target)
	m.shown = m.blend.At(m.elapsed / m.duration)
}

func (m *Motion) restart(duration float64) {
	m.from = m.shown
	m.elapsed = 0
	m.duration = duration
}

// A Hold is what a pointer that is down does to the motion.
type Hold struct {
	Pressed bool // a kept tree that has only been panned is not drawn anew
	Frozen  bool // a blend waits
}

// Advance lets some time pass, and reports whether the picture must be painted.
func (m *Motion) Advance(passed float64, hold Hold) bool {
	wasBlending := m.blend != nil
	m.rest(passed, hold.Pressed)
	if m.drawing != nil {
		m.drawSlice()
	} else {
		m.Refresh()
	}
	if m.blend != nil && !hold.Frozen {
		if wasBlending {
			m.elapsed += passed
		}
		m.shown = m.blend.At(m.elapsed / m.duration)
		m.needsPainting = true
		if m.elapsed >= m.duration {
			m.blend = nil
			m.from = nil
		}
	}
	changed := m.needsPainting
	m.needsPainting = false
	return changed
}
