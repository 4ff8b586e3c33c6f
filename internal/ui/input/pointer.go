package input

import (
	"heartwood/internal/model/document"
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
			p.abandonDrag()
			p.gestures.AddFinger(event)
			p.view.Redraw(motion.Jump)
		}
		return
	}
	target := p.view.Hit(event)
	p.gestures.Press(event, target)
	p.gestures.Grip(p.numberAt(event, target))
	if p.selection.Refused() != nil {
		p.selection.ForgetRefusal()
		p.notices.Clear()
		p.view.Redraw(motion.Restyle)
	}
}

// numberAt returns the number under a pointer if it may be changed, or nil.
func (p *Pointer) numberAt(event gesture.Pointer, target scene.Key) *document.Number {
	if p.attempt.Active() {
		return nil
	}
	return p.view.NumberAt(event, target)
}

// Move follows a pointer, pressed or not.
func (p *Pointer) Move(event gesture.Pointer) {
	switch {
	case !p.gestures.Pressed():
		target := p.view.Hit(event)
		p.hover(target)
		p.restOn(p.numberAt(event, target))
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
	case gesture.Adjusting:
		p.adjust(kind != was)
	}
}

// adjust has the gripped number follow the drag.
func (p *Pointer) adjust(starts bool) {
	n := *p.gestures.Held().Number
	if starts {
		p.editor.EndRun()
		p.player.Pause()
		p.hover(scene.Key{})
		p.selectAfresh(editing.OwnerOf(n))
	}
	p.editor.Slide(n, p.gestures.TakeSteps())
}

// abandonDrag puts a number that is being dragged back as it was.
func (p *Pointer) abandonDrag() {
	if p.gestures.Held().Kind == gesture.Adjusting {
		p.editor.AbandonAdjusting()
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
		p.click(event, ended)
	case ended.Kind == gesture.Adjusting:
		p.editor.EndRun()
	case ended.Kind == gesture.Pinning:
		p.pin(ended.Target.A, dropped)
	case ended.Kind == gesture.Linking && ended.Onto.Role == "":
		p.camera.Calmly(func() { p.complainOf(p.editor.AddLeaf(ended.Target.A, dropped)) })
	case ended.Kind == gesture.Linking && ended.Onto != ended.Target:
		p.camera.Calmly(func() { p.connect(ended.Target.A, ended.Onto.A) })
	}
}

func (p *Pointer) click(event gesture.Pointer, ended gesture.Gesture) {
	target := ended.Target
	click := p.gestures.Click(event, target)
	switch {
	case click == gesture.Ignored:
	case p.player.IsOpen():
		p.clickInLesson(event, ended)
	case p.attempt.Active():
		p.takePart(target)
	default:
		p.clickToEdit(event, ended, click)
	}
}

// howToEdit is for those who take the tree of a lesson for one that they can edit.
const howToEdit = "Drag a number to change it. For other changes, choose Edit: the lesson keeps your place."

func (p *Pointer) clickInLesson(event gesture.Pointer, ended gesture.Gesture) {
	target := ended.Target
	answers := p.player.IsAnswer(target)
	p.notices.ClearHint()
	p.selectAfresh(scene.Key{})
	if ended.Number != nil && !event.Touch && !answers {
		p.player.Pause()
		p.editNumber(*ended.Number)
		return
	}
	p.takePart(target)
	isOnTree := target.Role == picture.VertexRole || target.Role == picture.EdgeRole || target.Role == picture.LabelRole
	if !isOnTree || answers {
		return
	}
	// A tap that explains something may have been meant so, and once is then enough.
	if p.player.Pointing() == nil || event.Touch && !p.notices.HasHinted() {
		p.notices.Hint(howToEdit)
	}
}

func (p *Pointer) editNumber(n document.Number) {
	p.editor.EndRun()
	p.selection.EditNumber(n)
}

func (p *Pointer) clickToEdit(event gesture.Pointer, ended gesture.Gesture, click gesture.Click) {
	target := ended.Target
	p.selectAfresh(target)
	p.notices.Speak("")
	switch {
	case ended.Number != nil:
		p.editNumber(*ended.Number)
	case target.Role == picture.LabelRole:
		p.editNumber(document.Number{Kind: document.EdgeWeight, Of: target.A})
	case target.Role != "" && click == gesture.Double:
		p.selection.EditInPlace()
	case target.Role == "" && p.isEmpty():
		// Someone who double-clicks an empty canvas means one vertex too.
		p.gestures.IgnoreDouble()
		p.addVertex(event.At)
	case target.Role == "" && click == gesture.Double:
		p.camera.Calmly(func() { p.addVertex(event.At) })
	}
}

// Cancel drops a gesture that the browser has taken away. Nothing is edited.
func (p *Pointer) Cancel() {
	if p.gestures.Pressed() {
		p.abandonDrag()
		p.gestures.Drop()
		p.view.Redraw(motion.Restyle)
	}
}

// Leave says that the pointer has left the canvas.
func (p *Pointer) Leave() {
	p.hover(scene.Key{})
	p.restOn(nil)
}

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
	case gesture.Adjusting:
		return "ew-resize"
	}
	over := p.gestures.Over()
	switch {
	case p.gestures.Resting() != nil && !p.player.IsAnswer(over):
		return "ew-resize"
	case p.player.IsOpen():
		return p.lessonCursor(over)
	case p.attempt.Active() && (over.Role == "" || over.Role == picture.VertexRole):
		return "default"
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
