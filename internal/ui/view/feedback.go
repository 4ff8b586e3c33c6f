package view

import (
	"heartwood/internal/picture"
	"heartwood/internal/ui/gesture"
	"heartwood/scene"
)

// hoverTint is the strength of the outline of what is pointed at, beside that of what is selected.
const hoverTint = 0.55

// feedback returns what follows the pointer, to be drawn over the picture.
func (v *View) feedback() scene.Frame {
	if v.motion.Stale() {
		return nil
	}
	o := overlay{
		Canvas:    v.canvas(),
		motion:    v.motion,
		figure:    v.from.Editor.Figure(),
		transform: v.from.Camera.EditingTransform(),
	}
	if v.from.Player.IsOpen() {
		v.lessonFeedback(o)
	} else {
		v.editingFeedback(o)
	}
	return o.Frame
}

func (v *View) lessonFeedback(o overlay) {
	over := v.from.Gestures.Over()
	if edge, selected := v.from.Editor.Selection.Edge(); selected {
		o.outline(scene.Key{Role: picture.LabelRole, A: edge}, o.Theme.Blue)
	}
	if pointing := v.from.Player.Pointing(); pointing != nil {
		o.outline(over, o.Theme.Highlight)
		for _, target := range pointing.Targets {
			o.outline(target, o.Theme.Highlight)
		}
	} else if v.from.Player.IsAnswer(over) {
		o.outline(over, o.Theme.Blue)
	} else if v.from.Player.Frame().WordsFor(over) != nil {
		o.outline(over, o.Theme.Highlight)
	}
}

func (v *View) editingFeedback(o overlay) {
	held := v.from.Gestures.Held()
	over := v.from.Gestures.Over()
	selection := &v.from.Editor.Selection
	if held.Kind == gesture.Linking {
		o.linking(held)
		return
	}
	if refused := selection.Refused(); refused != nil {
		o.ghostEdge(refused.From, v.VertexAt(refused.To), refused.Cycle)
		return
	}
	if held.Kind == gesture.None && over != selection.Target() {
		o.outline(over, o.Theme.Tint(picture.Active, hoverTint))
	}
	o.outline(selection.Target(), o.Theme.Blue)
}
