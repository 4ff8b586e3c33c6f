package input

import (
	"heartwood/internal/picture"
	"heartwood/internal/ui/editing"
	"heartwood/internal/ui/gesture"
	"heartwood/internal/ui/motion"
	"heartwood/scene"
)

// A Pointer takes the events of mice, pens and fingers.
type Pointer struct{ actions }

// Press starts a gesture, or with a second finger makes a pinch of it.
func (p *Pointer) Press(event gesture.Pointer) {
	if held := p.gestures.Held(); held.Kind != gesture.None && held.Start.ID != event.ID {
		if held.Kind != gesture.Pinching {
			p.gestures.AddFinger(event)
			p.view.Redraw(motion.Jump)
		}
		return
	}
	p.gestures.Press(event, p.view.Hit(event))
	if p.selection.Refused() != nil {
		p.selection.ForgetRefusal()
		p.notices.Clear()
		p.view.Redraw(motion.Restyle)
	}
}

// Move follows a pointer, pressed or not.
func (p *Pointer) Move(event gesture.Pointer) {
	switch {
	case !p.gestures.Pressed():
		p.hover(p.view.Hit(event))
	case !p.gestures.Involves(event):
		// A third finger does nothing.
	case p.gestures.Held().Kind == gesture.Pinching:
		p.pinch(event)
	default:
		p.drag(event)
	}
}

func (p *Pointer) pinch(event gesture.Pointer) {
	pinch := p.gestures.Pinch(event)
	if pinch.Zooms {
		p.camera.Zoom(pinch.About, pinch.Factor)
	}
	p.camera.Pan(pinch.Pan)
}

func (p *Pointer) drag(event gesture.Pointer) {
	was := p.gestures.Held().Kind
	by := p.gestures.Drag(event, p.editable())
	kind := p.gestures.Held().Kind
	if kind != was {
		p.selection.CloseFields()
	}
	switch kind {
	case gesture.Panning:
		p.camera.Pan(by)
	case gesture.Pinning:
		p.view.Redraw(motion.Jump)
	case gesture.Linking:
		p.aim(p.view.Hit(event))
	}
}

// aim finds out, while an edge is being drawn, whether it would be refused.
func (p *Pointer) aim(onto scene.Key) {
	p.view.Redraw(motion.Overlay)
	if onto.Role != picture.VertexRole {
		onto = scene.Key{}
	}
	held := p.gestures.Held()
	if onto == held.Onto {
		return
	}
	var cycle []int
	if onto.Role != "" && onto != held.Target {
		cycle = p.editor.ForbiddenCycle(held.Target.A, onto.A)
	}
	p.gestures.Aim(onto, cycle)
}

// Release ends a gesture, wherever the pointer is.
func (p *Pointer) Release(event gesture.Pointer) {
	if !p.gestures.Involves(event) {
		return
	}
	p.Move(event)
	ended := p.gestures.Release(event)
	p.view.Redraw(motion.Overlay)
	dropped := p.camera.EditingTransform().Unshow(event.At)
	switch {
	case ended.Kind == gesture.Clicking && !ended.Start.Aside:
		p.click(event, ended.Target)
	case ended.Kind == gesture.Pinning:
		p.pin(ended.Target.A, dropped)
	case ended.Kind == gesture.Linking && ended.Onto.Role == "":
		p.addLeaf(ended.Target.A, dropped)
	case ended.Kind == gesture.Linking && ended.Onto != ended.Target:
		p.connect(ended.Target.A, ended.Onto.A)
	}
}

func (p *Pointer) click(event gesture.Pointer, target scene.Key) {
	click := p.gestures.Click(event, target)
	if click == gesture.Ignored {
		return
	}
	if !p.editable() {
		p.takePart(target)
		return
	}
	p.selectAfresh(target)
	p.notices.Speak("")
	switch {
	case target.Role == picture.LabelRole:
		p.selection.Select(editing.Edge(target.A))
		p.selection.EditInPlace()
	case target.Role != "" && click == gesture.Double:
		p.selection.EditInPlace()
	case target.Role == "" && p.isEmpty():
		// Someone who double-clicks an empty canvas means one vertex too.
		p.gestures.IgnoreDouble()
		p.addVertex(event.At)
	case target.Role == "" && click == gesture.Double:
		p.addVertex(event.At)
	}
}

// Cancel drops a gesture that the browser has taken away. Nothing is edited.
func (p *Pointer) Cancel() {
	if p.gestures.Pressed() {
		p.gestures.Drop()
		p.view.Redraw(motion.Restyle)
	}
}

// Leave says that the pointer has left the canvas.
func (p *Pointer) Leave() { p.hover(scene.Key{}) }

// OverWords says which span of a lesson's narration the pointer is over, or playback.NoWords.
func (p *Pointer) OverWords(span int) {
	p.gestures.Unhover()
	if p.player.PointAtWords(span) {
		p.view.Redraw(motion.Restyle)
	}
}

// Hovered returns the vertex, edge or label under the pointer outside a lesson, or the zero Key.
func (p *Pointer) Hovered() scene.Key {
	if p.player.IsOpen() {
		return scene.Key{}
	}
	return p.gestures.Over()
}

// Cursor returns the CSS cursor for what the pointer would do.
func (p *Pointer) Cursor() string {
	switch p.gestures.Held().Kind {
	case gesture.Linking:
		return "crosshair"
	case gesture.Panning, gesture.Pinching, gesture.Pinning:
		return "grabbing"
	}
	over := p.gestures.Over()
	switch {
	case p.player.IsOpen():
		return p.lessonCursor(over)
	case p.attempt.Active() && (over.Role == "" || over.Role == picture.VertexRole):
		return "default"
	case p.editable() && over.Role == picture.LabelRole:
		return "text"
	case over.Role != "":
		return "pointer"
	case p.isEmpty():
		return "crosshair"
	}
	return "default"
}

func (p *Pointer) lessonCursor(over scene.Key) string {
	pointing := p.player.Pointing()
	switch {
	case pointing != nil && !pointing.Leads:
		return "help"
	case pointing != nil || p.player.IsAnswer(over):
		return "pointer"
	}
	return "default"
}
