// Package gesture tells clicks, double clicks, drags and pinches apart. It only recognises them: package input
// gives them their meaning. Start reading at Tracker.
package gesture

import (
	"heartwood/internal/model/document"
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

const (
	mouseSlack = 5
	touchSlack = 12
)

// Slack returns how many pixels a pointer may miss or slip by.
func (p Pointer) Slack() float64 {
	if p.Touch {
		return touchSlack
	}
	return mouseSlack
}

// A Kind is what a press has turned out to be.
type Kind int

// The kinds of gesture.
const (
	None     Kind = iota // no pointer is down
	Clicking             // the pointer has not moved yet
	Panning
	Pinching
	Linking   // drawing an edge from a vertex
	Pinning   // moving a vertex
	Adjusting // dragging a number
)

// A Gesture lasts from a pointer's going down to its coming up.
type Gesture struct {
	Kind   Kind
	Start  Pointer     // as it went down
	Target scene.Key   // what it went down on
	At     scene.Point // where it is

	Onto  scene.Key // the vertex that an edge is being drawn to, or the zero Key
	Cycle []int     // the edges with which that edge would close a forbidden cycle, or nil

	Number *document.Number // that it went down on, or nil
	steps  int              // by which that has been moved
}

// A Tracker is the state of the pointers. In its zero value none is down.
type Tracker struct {
	held   Gesture
	second Pointer // the other finger of a pinch, where it is
	over   scene.Key
	number *document.Number // that the mouse rests on, or nil
	last   lastClick
}

// Held returns the gesture that is under way.
func (t *Tracker) Held() Gesture { return t.held }

// Pressed reports whether a pointer is down.
func (t *Tracker) Pressed() bool { return t.held.Kind != None }

// Involves reports whether a pointer takes part in the gesture that is under way.
func (t *Tracker) Involves(p Pointer) bool {
	return t.Pressed() && p.ID == t.held.Start.ID || t.held.Kind == Pinching && p.ID == t.second.ID
}

// Press starts a gesture on a target.
func (t *Tracker) Press(p Pointer, target scene.Key) {
	t.held = Gesture{Kind: Clicking, Start: p, Target: target, At: p.At}
}

// Grip records the number that the gesture has started on, which a drag will adjust.
func (t *Tracker) Grip(n *document.Number) { t.held.Number = n }

// TakeSteps returns by how many steps the gripped number is still to be moved. Up and right are more.
func (t *Tracker) TakeSteps() int {
	const pixelsPerStep = 12
	held := &t.held
	moved := held.At.Sub(held.Start.At)
	before := held.steps
	held.steps = int((moved.X - moved.Y) / pixelsPerStep)
	return held.steps - before
}

// AddFinger turns the gesture that is under way into a pinch.
func (t *Tracker) AddFinger(p Pointer) {
	t.held.Kind = Pinching
	t.held.Cycle = nil
	t.second = p
}

// Drag follows the only pointer that is down, and returns how far it has moved. A click becomes a drag once the
// pointer has left its slack; if the tree is not editable, only a number can be dragged.
func (t *Tracker) Drag(p Pointer, editable bool) (by scene.Point) {
	held := &t.held
	if held.Kind == Clicking {
		if p.At.Sub(held.Start.At).Length() <= p.Slack() {
			return scene.Point{}
		}
		held.Kind = held.dragKind(editable)
	}
	by = p.At.Sub(held.At)
	held.At = p.At
	return by
}

func (g Gesture) dragKind(editable bool) Kind {
	switch {
	case g.Number != nil && !g.Start.Aside:
		return Adjusting
	case g.Target.Role != picture.VertexRole || g.Start.Aside || !editable:
		return Panning
	case g.Start.Shift:
		return Pinning
	}
	return Linking
}

// Aim records the vertex that an edge is being drawn to, and the cycle that would forbid the edge.
func (t *Tracker) Aim(onto scene.Key, cycle []int) {
	t.held.Onto = onto
	t.held.Cycle = cycle
}

// A Pinch is what the move of one of two fingers asks of the camera: a zoom, and then a pan.
type Pinch struct {
	Zooms  bool // false if the fingers were too close together to measure
	About  scene.Point
	Factor float64
	Pan    scene.Point
}

// Pinch follows one of the fingers of a pinch.
func (t *Tracker) Pinch(p Pointer) Pinch {
	moving, resting := &t.held.At, t.second.At
	if p.ID == t.second.ID {
		moving, resting = &t.second.At, t.held.At
	}
	pinch := Pinch{Pan: p.At.Sub(*moving).Mul(0.5)}
	if apart := moving.Sub(resting).Length(); apart > 1 {
		pinch.Zooms = true
		pinch.About = moving.Toward(resting, 0.5)
		pinch.Factor = p.At.Sub(resting).Length() / apart
	}
	*moving = p.At
	return pinch
}

// Release ends the gesture and returns it. After a pinch, the finger that stays goes on panning.
func (t *Tracker) Release(p Pointer) Gesture {
	ended := t.held
	t.Drop()
	if ended.Kind == Pinching {
		stays := t.second
		if stays.ID == p.ID {
			stays = ended.Start
			stays.At = ended.At
		}
		t.held = Gesture{Kind: Panning, Start: stays, At: stays.At}
	}
	return ended
}

// Drop forgets the gesture that is under way.
func (t *Tracker) Drop() { t.held = Gesture{} }

// Over returns what is pointed at, or the zero Key.
func (t *Tracker) Over() scene.Key { return t.over }

// Hover records what is pointed at.
func (t *Tracker) Hover(target scene.Key) { t.over = target }

// Unhover forgets what is pointed at, as when the picture has changed under the pointer.
func (t *Tracker) Unhover() { t.over = scene.Key{} }

// RestOn records the number that the mouse rests on, or nil.
func (t *Tracker) RestOn(n *document.Number) { t.number = n }

// Resting returns the number that the mouse rests on, or nil.
func (t *Tracker) Resting() *document.Number { return t.number }
