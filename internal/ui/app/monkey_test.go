package app

import (
	"math/rand/v2"
	"strconv"
	"testing"

	"heartwood/engine"
	"heartwood/internal/model/document"
	"heartwood/internal/picture"
	"heartwood/internal/teach"
	"heartwood/internal/ui/editing"
	"heartwood/internal/ui/gesture"
	"heartwood/scene"
)

// monkey returns all that a user can do, done at random.
func monkey(r *rig, dice *rand.Rand) []func() {
	one := func(choices ...string) string { return choices[dice.IntN(len(choices))] }
	pointer := func() gesture.Pointer {
		at := xy(dice.Float64()*1400-60, dice.Float64()*800-40)
		if shown := r.View.Shown(); len(shown) > 0 && dice.IntN(4) > 0 {
			at = shown[dice.IntN(len(shown))].A
		}
		return gesture.Pointer{
			ID:    dice.IntN(12) / 11,
			At:    at,
			Time:  r.clock,
			Shift: dice.IntN(8) == 0,
			Touch: dice.IntN(4) == 0,
		}
	}
	drag := func() {
		r.Pointer.Press(pointer())
		r.Pointer.Release(pointer())
	}
	click := func() { r.click(pointer().At) }
	return []func(){
		drag, drag, drag, drag, click, click, click, r.tick, r.tick, r.Pointer.Cancel, r.Pointer.Leave,
		r.Undo, r.Redo, r.Keyboard.Delete, r.Tidy, r.Camera.Fit, r.EndRun,
		r.Player.Close, r.Player.Close, r.Attempt.End, r.Attempt.End, r.Try, r.Attempt.Reveal, r.Player.TogglePlay,
		r.Keyboard.Choose, r.Keyboard.Grow, r.Keyboard.Join, r.Tour.AddStop, r.ZoomToAnswer,
		func() { r.Pointer.Press(pointer()) },
		func() { r.Pointer.Move(pointer()) },
		func() { r.Pointer.Release(pointer()) },
		func() { r.Escape() },
		func() { r.SetView(document.Views[dice.IntN(len(document.Views))]) },
		func() { r.View.Still(dice.IntN(2) == 0) },
		func() { r.Find(one("a", "", "1")) },
		func() { r.Camera.Zoom(pointer().At, 0.5+dice.Float64()) },
		func() { r.Keyboard.Nudge(scene.Point{X: 1}) },
		func() { r.Keyboard.Browse(1) },
		func() { r.Keyboard.Browse(-1) },
		func() { r.Tour.Advance(1) },
		func() { r.Tour.Turn(-1) },
		func() { r.Tour.Page(1) },
		func() { r.Tour.Page(-1) },
		func() { r.Tour.EndStop(dice.IntN(2)) },
		func() { r.Keyboard.Adjust(dice.IntN(5) - 2) },
		r.Tour.AddStretch, r.Player.Resume, r.DropFields,
		func() { r.Player.Seek(dice.IntN(40)) },
		func() { r.Player.Predict(dice.IntN(2) == 0) },
		func() { r.Player.Guess(one("a", "3", "?")) },
		func() { r.Tour.SetCaption(one("", "one", "two")) },
		func() { r.Player.Open(document.Moment{Lesson: teach.Courses[dice.IntN(len(teach.Courses))].Name}) },
		func() {
			example := teach.Examples[dice.IntN(len(teach.Examples))].Document()
			r.Open(example.WithTour(r.Editor.Document().Tour), document.Moment{})
		},
		func() {
			if r.Editor.Fields() != nil {
				// Bad values are part of the test.
				_, _ = r.KeepFields(one("5", "-2", "x", "a", ""), one("1", "0", "0.5", "-1", "?"))
			}
		},
		func() {
			if !r.Player.IsOpen() && !r.Attempt.Active() {
				text := r.EdgeList.Contents().Text
				r.Type(text[:dice.IntN(len(text)+1)] + one("", "\nz y 2 1\n", "\n# note"))
			}
		},
		func() {
			name := one(document.OptionNames...)
			run := one("", "run")
			values := map[string]string{
				"shape":     one("path", "subtree"),
				"objective": one("density", "weight", "bottleneck"),
				"min":       strconv.Itoa(dice.IntN(5)),
				"max":       one("", "6"),
				"through":   one("", "", "a"),
				"algorithm": one(append(engine.Algorithms(), "", "", "", "")...),
				"cycles":    one("", "search"),
			}
			_ = r.Pose(run, document.Option{Name: name, Value: values[name]})
		},
		func() {
			for _, answer := range r.pending[max(0, len(r.pending)-1):] {
				answer()
			}
			r.pending = nil
		},
	}
}

func TestUndoingThousandsOfRandomActionsRestoresTheStart(t *testing.T) {
	edits := 0
	for seed := range uint64(40) {
		r := newRig(t, "a b 5 2, b c 2 2, b d 4 1, c e 1 1, e f 6 2")
		r.giveSites(map[string]document.Site{"a": {X: 0, Y: 0}, "c": {X: 40, Y: 10}, "f": {X: 70, Y: 60}})
		dice := rand.New(rand.NewPCG(seed, 0))
		start, actions := r.Editor.Document(), monkey(r, dice)
		for range 600 {
			actions[dice.IntN(len(actions))]()
			r.Moment()
			if target := r.Pointer.Hovered(); target.Role == picture.VertexRole || target.Role == picture.EdgeRole {
				editing.Describe(r.Editor.Document(), target)
			}
		}
		end, undone := r.Editor.Document(), 0
		for ; r.Editor.CanUndo(); undone++ {
			r.Undo()
		}
		if !r.Editor.Document().Equal(start) {
			t.Fatalf("seed %d: undoing leaves %q", seed, r.EdgeList.Contents().Text)
		}
		for range undone {
			r.Redo()
		}
		edits += undone
		if !r.Editor.Document().Equal(end) {
			t.Fatalf("seed %d: redoing leaves %q", seed, r.EdgeList.Contents().Text)
		}
	}
	if edits < 1500 {
		t.Errorf("only %d edits were made", edits)
	}
}
