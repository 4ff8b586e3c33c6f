package app

import (
	"math"

	"heartwood/internal/picture"
	"heartwood/scene"
)

// A change says how the picture is to catch up. Each includes those before it.
type change int

const (
	unchanged change = iota
	overlay          // only what follows the pointer, and where a kept tree lies
	restyle          // colours; a glide that is under way goes on
	glide
	jump
)

const (
	glideTime, restyleTime = 420, 140 // milliseconds
	// A frame of more shapes than this is too slow to blend.
	mostBlended = 8000
)

// A motion is the picture on its way to the target frame.
type motion struct {
	pending       change
	from, target  scene.Frame
	shown         scene.Frame
	blend         *scene.Blend // or nil at rest
	time, lasts   float64
	lastTick      float64
	needsPainting bool
	kept          *keptTree // or nil for a tree that is drawn anew in each frame
}

func (a *App) redraw(c change) { a.motion.pending = max(a.motion.pending, c) }

// compose builds the target frame, if it is out of date.
func (a *App) compose() {
	m := &a.motion
	pending := m.pending
	if m.pending = unchanged; pending == unchanged {
		return
	}
	if m.needsPainting = true; pending == overlay {
		return
	}
	m.target, m.kept = a.targetFrame(), nil
	if a.keepsTree() {
		m.kept = &keptTree{camera: a.view().camera}
	}
	switch {
	case pending == jump || m.kept != nil || a.screen.Still || len(m.shown)+len(m.target) > 2*mostBlended:
		m.blend, m.shown = nil, m.target
		return
	case pending == glide:
		m.from, m.time, m.lasts = m.shown, 0, glideTime
		if a.lesson != nil {
			m.lasts = a.lesson.glideTime()
		}
	case m.blend == nil:
		m.from, m.time, m.lasts = m.shown, 0, restyleTime
	}
	m.blend = scene.NewBlend(m.from, m.target)
	m.shown = m.blend.At(m.time / m.lasts)
}

func (a *App) canvas() *picture.Canvas {
	return &picture.Canvas{Theme: a.screen.Theme, Unit: a.screen.Unit, View: a.screen.View}
}

func (a *App) targetFrame() scene.Frame {
	c := a.canvas()
	if a.keepsTree() {
		c.View, c.Frame = a.keptArea(), make(scene.Frame, 0, max(len(a.motion.target)+1000, min(len(a.figure.Edges), 1<<16)))
	}
	if l := a.lesson; l != nil {
		frame := l.shownFrame(a.figure)
		if !l.view.free {
			l.view.camera = frame.Camera(a.screen.Slots, c.Unit)
		}
		frame.Draw(c, a.screen.Slots, l.view.camera, l.pointing)
		return c.Frame.Sort()
	}
	figure, marks := a.figure, a.editMarks()
	if held := a.hand.press; held != nil && held.gesture == pinning {
		figure = figure.Moved(func(v int) scene.Point {
			if v == held.target.A {
				return a.editView.camera.Unshow(held.now)
			}
			return a.figure.At[v]
		})
		figure.Trees = a.figure.Trees
	}
	if a.refused != nil {
		figure.Mark(&marks, picture.Wrong, a.refused.cycle...)
	}
	if a.selected.Role == picture.VertexRole {
		marks.Named = []int{a.selected.A}
	}
	c.Tree(figure, marks, a.editView.camera)
	return c.Frame.Sort()
}

// Tick moves everything on to a time in milliseconds, and reports whether the picture has changed.
func (a *App) Tick(now float64) bool {
	m := &a.motion
	// After a long frame or a hidden tab, nothing should be skipped unseen.
	passed := math.Max(0, math.Min(now-m.lastTick, 120))
	m.lastTick = now
	if a.lesson != nil {
		a.advanceLesson(passed)
	}
	resting := m.blend == nil
	a.advanceSlide(passed)
	a.compose()
	// What is being pointed at must not move away.
	if m.blend != nil && (a.hand.press == nil || a.lesson != nil) {
		if !resting {
			m.time += passed
		}
		if m.shown, m.needsPainting = m.blend.At(m.time/m.lasts), true; m.time >= m.lasts {
			m.blend, m.from = nil, nil
		}
	}
	changed := m.needsPainting
	m.needsPainting = false
	return changed
}

// Settled reports whether nothing moves and nothing is being worked out.
func (a *App) Settled() bool {
	m, l := &a.motion, a.lesson
	return !a.solving && m.blend == nil && m.pending == unchanged && !m.needsPainting && !a.sliding() && (l == nil || !l.busy() && !l.playing)
}

// A Picture is what there is to paint, from the back.
type Picture struct {
	// Kept is a large tree. It is the same slice for as long as it has only moved: it covers Area,
	// and is to be shown through Slide.
	Kept  scene.Frame
	Area  scene.Rect
	Slide scene.Camera

	Frame    scene.Frame
	Feedback scene.Frame // to the pointer
}

// Picture returns what is to be seen.
func (a *App) Picture() Picture {
	p := Picture{Frame: a.motion.shown, Feedback: a.feedback()}
	if kept := a.motion.kept; kept != nil {
		p.Kept, p.Frame = picture.TreeAndPanels(p.Frame)
		p.Area, p.Slide = a.keptArea(), a.slide()
	}
	return p
}
