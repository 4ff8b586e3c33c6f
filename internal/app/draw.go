package app

import (
	"image/color"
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

func (a *App) feedback() scene.Frame {
	c := a.canvas()
	held := a.hand.press
	switch {
	case a.sliding():
	case a.lesson != nil && a.lesson.pointing != nil:
		for _, target := range append([]scene.Key{a.hand.over}, a.lesson.pointing.Targets...) {
			a.outline(c, target, c.Theme.Highlight)
		}
	case a.answers(a.hand.over):
		a.outline(c, a.hand.over, c.Theme.Blue)
	case a.lesson != nil:
	case held != nil && held.gesture == linking:
		a.ghost(c, held)
	case a.refused != nil:
		a.ghostEdge(c, a.refused.from, a.VertexAt(a.refused.to), c.Theme.Red)
	default:
		if held == nil && a.hand.over != a.selected {
			a.outline(c, a.hand.over, c.Theme.Tint(picture.Active, 0.55))
		}
		a.outline(c, a.selected, c.Theme.Blue)
	}
	return c.Frame
}

// outline draws a line around whatever stands for a target.
func (a *App) outline(c *picture.Canvas, target scene.Key, colour color.NRGBA) {
	if target == (scene.Key{}) {
		return
	}
	if box, found := a.motion.shown.Find(target, scene.Box); found {
		gap := 4 * c.Unit
		c.Add(scene.Shape{Kind: scene.Box, A: box.A, B: box.B.Add(picture.XY(gap, gap)), Round: box.Round + gap, Width: 2.5 * c.Unit, Stroke: colour})
	} else if line, found := a.motion.shown.Find(target, scene.Line); found {
		colour.A = 80
		c.Line(scene.Key{}, 0, line.A, line.B, line.Width+9*c.Unit, colour)
	} else if curve, found := a.motion.shown.Find(target, scene.Curve); found {
		curve.Width, curve.Stroke = curve.Width+2.5*c.Unit, colour
		c.Add(curve)
	}
}

func (a *App) ghost(c *picture.Canvas, held *press) {
	a.outline(c, held.target, c.Theme.Blue)
	onto, found := a.motion.shown.Find(held.onto, scene.Box)
	switch {
	case held.onto == held.target:
	case held.onto.Role == "" || !found:
		radius := 15 * c.Unit
		a.ghostEdge(c, held.target.A, held.now, c.Theme.Blue)
		c.Dot(scene.Key{}, 0, held.now, radius, c.Theme.Paper)
		c.Add(scene.Shape{Kind: scene.Ellipse, A: held.now, B: picture.XY(radius, radius), Width: 2 * c.Unit, Dash: radius * math.Pi / 10, Stroke: c.Theme.Blue})
		c.Text(scene.Key{}, 0, held.now, "+", 18*c.Unit, c.Theme.Blue)
	case held.refused != nil:
		for _, edge := range held.refused.cycle[:min(len(held.refused.cycle), 200)] {
			a.outline(c, scene.Key{Role: picture.EdgeRole, A: edge}, c.Theme.Red)
		}
		a.ghostEdge(c, held.target.A, onto.A, c.Theme.Red)
		a.outline(c, held.onto, c.Theme.Red)
	default:
		a.ghostEdge(c, held.target.A, onto.A, c.Theme.Blue)
		a.outline(c, held.onto, c.Theme.Blue)
	}
}

// ghostEdge draws a dashed line that stops short of the discs at its ends.
func (a *App) ghostEdge(c *picture.Canvas, from int, to scene.Point, colour color.NRGBA) {
	disc, found := a.motion.shown.Find(scene.Key{Role: picture.VertexRole, A: from}, scene.Box)
	if length := to.Sub(disc.A).Length(); found && length > 2*disc.B.Y+8 {
		short := (disc.B.Y + 3) / length
		c.Line(scene.Key{}, 0, disc.A.Toward(to, short), to.Toward(disc.A, short), 2.4*c.Unit, colour).Dash = 6 * c.Unit
	}
}
