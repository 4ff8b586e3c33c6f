package app

import (
	"heartwood/internal/picture"
	"heartwood/scene"
)

// A Pointer is one event of a mouse, pen or finger.
type Pointer struct {
	ID    int
	At    scene.Point
	Time  float64 // in milliseconds
	Shift bool
	Touch bool
	Aside bool // a button that only pans
}

const doubleClickTime = 450

// slack is how far a pointer may miss or slip.
func (p Pointer) slack() float64 {
	if p.Touch {
		return 12
	}
	return 5
}

type gesture int

const (
	clicking gesture = iota // it has not moved yet
	panning
	pinching
	linking
	pinning
)

// A press lasts from a pointer's going down to its coming up.
type press struct {
	Pointer // as it went down
	gesture gesture
	target  scene.Key
	now     scene.Point
	second  *Pointer  // the other finger of a pinch, where it is now
	onto    scene.Key // the vertex that an edge is being drawn to
	refused *refusal  // why that edge would be refused
}

// A hand is the state of the pointers.
type hand struct {
	press *press
	over  scene.Key

	lastClick   Pointer
	lastTarget  scene.Key
	clickIsLive bool // whether the next click may make a double click of the last
	swallowing  bool // whether such a double click is to be ignored
}

func (h *hand) drop() { h.press = nil }

func (a *App) hit(p Pointer) scene.Key {
	if a.compose(); a.sliding() {
		return scene.Key{}
	}
	return a.motion.shown.Hit(p.At, p.slack())
}

// Press starts a gesture.
func (a *App) Press(p Pointer) {
	if held := a.hand.press; held != nil && held.ID != p.ID {
		if held.second == nil {
			held.gesture, held.second, held.refused = pinching, &p, nil
			a.redraw(jump)
		}
		return
	}
	a.hand.press = &press{Pointer: p, target: a.hit(p), now: p.At}
	if a.refused != nil {
		a.refused, a.Notice = nil, Notice{}
		a.redraw(restyle)
	}
}

// Move follows a pointer, pressed or not.
func (a *App) Move(p Pointer) {
	held := a.hand.press
	switch {
	case held == nil:
		a.hover(a.hit(p))
	case held.gesture == pinching:
		a.pinch(held, p)
	case held.ID == p.ID:
		a.drag(held, p)
	}
}

// Leave says that the pointer has left the canvas.
func (a *App) Leave() { a.hover(scene.Key{}) }

func (a *App) hover(target scene.Key) {
	if target == a.hand.over {
		return
	}
	a.hand.over = target
	if a.redraw(overlay); a.lesson != nil && a.lesson.point(target) {
		a.redraw(restyle)
	}
}

func (a *App) pinch(held *press, p Pointer) {
	moving, still := &held.now, held.second.At
	if p.ID == held.second.ID {
		moving, still = &held.second.At, held.now
	} else if p.ID != held.ID {
		return
	}
	if before := moving.Sub(still).Length(); before > 1 {
		a.Zoom(moving.Toward(still, 0.5), p.At.Sub(still).Length()/before)
	}
	a.pan(p.At.Sub(*moving).Mul(0.5))
	*moving = p.At
}

func (a *App) drag(held *press, p Pointer) {
	if held.gesture == clicking {
		switch {
		case p.At.Sub(held.At).Length() <= p.slack():
			return
		case held.target.Role != picture.VertexRole || held.Aside || a.lesson != nil || a.trial != nil:
			held.gesture = panning
		case held.Shift:
			held.gesture = pinning
		default:
			held.gesture = linking
		}
		a.editing = scene.Key{}
	}
	before := held.now
	held.now = p.At
	switch held.gesture {
	case panning:
		a.pan(p.At.Sub(before))
	case pinning:
		a.redraw(jump)
	default:
		a.aim(held, a.hit(p))
	}
}

// aim finds out, while an edge is being drawn, whether it would be refused.
func (a *App) aim(held *press, onto scene.Key) {
	if onto.Role != picture.VertexRole {
		onto = scene.Key{}
	}
	if a.redraw(overlay); onto == held.onto {
		return
	}
	if held.onto, held.refused = onto, nil; onto.Role != "" && onto != held.target {
		_, held.refused, _ = a.tryEdge(held.target.A, onto.A)
	}
}

// Release ends a gesture, wherever the pointer is.
func (a *App) Release(p Pointer) {
	held := a.hand.press
	if held == nil || held.ID != p.ID && (held.second == nil || held.second.ID != p.ID) {
		return
	}
	a.Move(p)
	a.hand.drop()
	a.redraw(overlay)
	dropped := a.editView.camera.Unshow(p.At)
	switch {
	case held.gesture == pinching:
		// The finger that stays goes on panning.
		stays := *held.second
		if stays.ID == p.ID {
			stays, stays.At = held.Pointer, held.now
		}
		a.hand.press = &press{Pointer: stays, gesture: panning, now: stays.At}
	case held.gesture == clicking && !held.Aside:
		a.click(held.target, p)
	case held.gesture == pinning:
		a.pin(held.target.A, dropped)
	case held.gesture == linking && held.onto.Role == "":
		a.sprout(held.target.A, dropped)
	case held.gesture == linking && held.onto != held.target:
		a.connect(held.target.A, held.onto.A)
	}
}

// Cancel drops a gesture that the browser has taken away. Nothing is edited.
func (a *App) Cancel() {
	if held := a.hand.press; held != nil {
		a.hand.drop()
		a.redraw(restyle)
	}
}

func (a *App) click(target scene.Key, p Pointer) {
	h := &a.hand
	double := h.clickIsLive && p.Time-h.lastClick.Time < doubleClickTime && p.At.Sub(h.lastClick.At).Length() < 2*p.slack()
	if double && h.swallowing {
		h.clickIsLive = false
		return
	}
	double = double && target == h.lastTarget
	h.lastClick, h.lastTarget, h.clickIsLive, h.swallowing = p, target, !double, false
	if a.takePart(target) {
		return
	}
	a.selected, a.editing, a.Spoken = target, scene.Key{}, ""
	a.redraw(restyle)
	switch {
	case target.Role == picture.LabelRole:
		a.selected.Role = picture.EdgeRole
		a.EditSelected()
	case target.Role != "" && double:
		a.EditSelected()
	case target.Role == "" && len(a.Document().Vertices) == 0:
		// Someone who double-clicks an empty canvas means one vertex too.
		h.swallowing = true
		a.addVertex(p.At)
	case target.Role == "" && double:
		a.addVertex(p.At)
	}
}

// takePart is a click in a lesson or a trial. It reports whether one is open.
func (a *App) takePart(target scene.Key) bool {
	switch {
	case a.trial != nil:
		a.pick(target)
	case a.answers(target):
		a.judge(a.question().Click(target))
	case a.lesson != nil:
		if a.hover(target); a.lesson.pointing != nil && a.lesson.pointing.Leads {
			a.Seek(a.lesson.pointing.Step)
		}
	default:
		return false
	}
	return true
}

// Cursor returns the CSS cursor for what the pointer would do.
func (a *App) Cursor() string {
	if held := a.hand.press; held != nil && held.gesture != clicking {
		return map[bool]string{true: "crosshair", false: "grabbing"}[held.gesture == linking]
	}
	switch over := a.hand.over.Role; {
	case a.lesson != nil && a.lesson.pointing != nil:
		return map[bool]string{true: "pointer", false: "help"}[a.lesson.pointing.Leads]
	case a.answers(a.hand.over), a.trial != nil && over != "" && over != picture.VertexRole:
		return "pointer"
	case a.lesson != nil || a.trial != nil:
		return "default"
	case over == picture.LabelRole:
		return "text"
	case over != "":
		return "pointer"
	case len(a.Document().Vertices) == 0:
		return "crosshair"
	}
	return "default"
}
