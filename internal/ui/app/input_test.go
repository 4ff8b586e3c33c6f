package app

import (
	"testing"

	"heartwood/internal/ui/gesture"
)

func TestDrawingByKeys(t *testing.T) {
	r := newRig(t, "")
	r.Keyboard.Grow()
	r.Keyboard.Grow()
	r.Keyboard.Join()
	r.Keyboard.Browse(-1)
	if want := "Edge from a to b, weight 1, length 1."; r.Notices.Spoken() != want {
		t.Errorf("the spoken line is %q, want %q", r.Notices.Spoken(), want)
	}
	r.Escape()
	r.Keyboard.Grow()
	r.Keyboard.Join()
	r.Find("a")
	r.Keyboard.Join()
	r.want("a b 1 1, c a 1 1")
}

func TestInATrialAClickPicksAndNothingIsEdited(t *testing.T) {
	r := newRig(t, "a b 1 1, b c 5 1")
	r.Try()
	label := r.View.LabelsAt()(1)
	r.Pointer.Move(gesture.Pointer{At: label})
	if cursor := r.Pointer.Cursor(); cursor != "pointer" {
		t.Errorf("the cursor is %q", cursor)
	}
	r.click(label)
	r.drag(r.vertex("a"), xy(400, 100), false)
	r.Keyboard.Grow()
	if r.Attempt.Score().Weight != 5 || r.Editor.CanUndo() {
		t.Errorf("the score is %+v, or the tree was edited", r.Attempt.Score())
	}
}
