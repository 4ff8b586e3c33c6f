package app

import (
	"math/rand/v2"
	"strconv"
	"testing"

	"heartwood/engine"
	"heartwood/internal/model/document"
	"heartwood/internal/picture"
	"heartwood/internal/teach"
	"heartwood/scene"
)

// monkey returns all that a user can do, done at random.
func monkey(r *rig, dice *rand.Rand) []func() {
	one := func(choices ...string) string { return choices[dice.IntN(len(choices))] }
	pointer := func() Pointer {
		at := xy(dice.Float64()*1400-60, dice.Float64()*800-40)
		if shown := r.motion.shown; len(shown) > 0 && dice.IntN(4) > 0 {
			at = shown[dice.IntN(len(shown))].A
		}
		return Pointer{ID: dice.IntN(12) / 11, At: at, Time: r.clock, Shift: dice.IntN(8) == 0, Touch: dice.IntN(4) == 0}
	}
	drag := func() {
		r.Press(pointer())
		r.Release(pointer())
	}
	click := func() { r.click(pointer().At) }
	return []func(){
		drag, drag, drag, drag, click, click, click, r.tick, r.tick, r.Cancel, r.Leave, r.Undo, r.Redo, r.Delete, r.Tidy, r.Fit, r.EndRun,
		r.CloseLesson, r.CloseLesson, r.EndTrial, r.EndTrial, r.Try, r.Reveal, r.TogglePlay, r.Choose, r.Grow, r.Join, r.AddStop, r.ZoomToAnswer,
		func() { r.Press(pointer()) }, func() { r.Move(pointer()) }, func() { r.Release(pointer()) },
		func() { r.Escape() }, func() { r.Still() }, func() { r.Find(one("a", "", "1")) },
		func() { r.Zoom(pointer().At, 0.5+dice.Float64()) }, func() { r.Nudge(scene.Point{X: 1}) },
		func() { r.Browse(1) }, func() { r.Browse(-1) }, func() { r.Advance(1) }, func() { r.Page(-1) }, func() { r.Seek(dice.IntN(40)) },
		func() { r.Predict(dice.IntN(2) == 0) }, func() { r.Guess(one("a", "3", "?")) }, func() { r.SetCaption(one("", "one", "two")) },
		func() { r.OpenLesson(document.Moment{Lesson: teach.Courses[dice.IntN(len(teach.Courses))].Name}) },
		func() {
			r.Open(teach.Examples[dice.IntN(len(teach.Examples))].Document().WithTour(r.Document().Tour), document.Moment{})
		},
		func() {
			if r.Editor() != nil {
				_, _ = r.Keep(one("5", "-2", "x", "a", ""), one("1", "0", "0.5", "-1", "?")) // bad values are part of the test
			}
		},
		func() {
			if r.lesson == nil && r.trial == nil {
				r.Type(r.Panel().Text[:dice.IntN(len(r.Panel().Text)+1)] + one("", "\nz y 2 1\n", "\n# note"))
			}
		},
		func() {
			name := one(document.OptionNames...)
			_ = r.Pose(one("", "run"), document.Option{Name: name, Value: map[string]string{
				"shape": one("path", "subtree"), "objective": one("density", "weight", "bottleneck"), "min": strconv.Itoa(dice.IntN(5)), "max": one("", "6"),
				"through": one("", "", "a"), "algorithm": one(append(engine.Algorithms(), "", "", "", "")...), "cycles": one("", "search"),
			}[name]})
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
		r, dice := newRig(t, "a b 5 2, b c 2 2, b d 4 1, c e 1 1, e f 6 2"), rand.New(rand.NewPCG(seed, 0))
		start, actions := r.Document(), monkey(r, dice)
		for range 600 {
			actions[dice.IntN(len(actions))]()
			r.Moment()
			if target := r.Hovered(); target.Role == picture.VertexRole || target.Role == picture.EdgeRole {
				r.Describe(target)
			}
		}
		end, undone := r.Document(), 0
		for ; r.CanUndo(); undone++ {
			r.Undo()
		}
		if !r.Document().Equal(start) {
			t.Fatalf("seed %d: undoing leaves %q", seed, r.Panel().Text)
		}
		for range undone {
			r.Redo()
		}
		if edits += undone; !r.Document().Equal(end) {
			t.Fatalf("seed %d: redoing leaves %q", seed, r.Panel().Text)
		}
	}
	if edits < 1500 {
		t.Errorf("only %d edits were made", edits)
	}
}
