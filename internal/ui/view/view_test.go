package view

import (
	"testing"

	"heartwood/internal/dev/treetest"
	"heartwood/internal/model/document"
	"heartwood/internal/picture"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/ui/attempt"
	"heartwood/internal/ui/camera"
	"heartwood/internal/ui/editing"
	"heartwood/internal/ui/gesture"
	"heartwood/internal/ui/leeway"
	"heartwood/internal/ui/playback"
	"heartwood/internal/ui/solving"
	"heartwood/scene"
)

// newView shows a tree at rest. Its parts tell nobody of their changes.
func newView(edges string) *View {
	nothing := func() {}
	editor := editing.New(document.New(treetest.Parse(edges)), func(editing.Change) {})
	v := New(Sources{
		Editor:   editor,
		Leeway:   leeway.New(nil, nothing),
		Solving:  solving.New(nil, nothing),
		Player:   playback.New(playback.Hooks{}),
		Attempt:  attempt.New(nothing),
		Camera:   camera.New(camera.Hooks{Figure: editor.Figure, Glide: nothing, Dragged: nothing}),
		Gestures: &gesture.Tracker{},
	})
	window := scene.Rect{Max: picture.XY(800, 600)}
	v.SetScreen(Screen{Slots: lesson.Slots{Stage: window}, View: window, Unit: 1, Theme: picture.Light})
	v.Advance(0)
	return v
}

func TestThingsAreHitWhereTheyAreSaidToBe(t *testing.T) {
	v := newView("a b 1 1, b c 1 1")
	if got := v.Hit(gesture.Pointer{At: v.TextAt(editing.Vertex(2))}); got != editing.Vertex(2) {
		t.Errorf("at the vertex is %v", got)
	}
	want := scene.Key{Role: picture.LabelRole, A: 1}
	if got := v.Hit(gesture.Pointer{At: v.TextAt(editing.Edge(1))}); got != want {
		t.Errorf("at the label is %v", got)
	}
}

func TestTheSelectionIsOutlined(t *testing.T) {
	v := newView("a b 1 1")
	if feedback := v.Picture().Feedback; len(feedback) != 0 {
		t.Errorf("with nothing selected the feedback is %v", feedback)
	}
	v.from.Editor.Selection.Select(editing.Vertex(1))
	if feedback := v.Picture().Feedback; len(feedback) != 1 || feedback[0].A != v.VertexAt(1) {
		t.Errorf("the feedback is %v", feedback)
	}
}
