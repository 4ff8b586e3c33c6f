package app

import (
	"reflect"
	"runtime"
	"slices"
	"testing"

	"heartwood/internal/dev/treetest"
	"heartwood/internal/model/document"
	"heartwood/internal/picture/wire"
	"heartwood/internal/ui/gesture"
	"heartwood/scene"
)

func largeRig(t *testing.T) *rig {
	r := newRig(t, "")
	screen := r.View.Screen()
	screen.Keeps = true
	r.View.SetScreen(screen)
	r.Open(document.New(treetest.Grow("random", 5000, 5, 1)), document.Moment{})
	r.settle()
	return r
}

func TestALargeTreeSlidesAndIsDrawnAnewAtRest(t *testing.T) {
	r := largeRig(t)
	before, at := r.View.Picture(), r.vertex("7")
	r.Pointer.Press(gesture.Pointer{At: xy(400, 100), Aside: true})
	r.Pointer.Move(gesture.Pointer{At: xy(460, 130)})
	r.tick()
	now := r.View.Picture()
	slide := wire.Slide(now.Kept.Camera, now.Camera)
	if &now.Kept.Frame[0] != &before.Kept.Frame[0] || slide.Show(at).Sub(at.Add(xy(60, 30))).Length() > 1e-6 {
		t.Errorf("the tree was drawn anew, or slid by %+v", slide)
	}
	r.Pointer.Release(gesture.Pointer{At: xy(460, 130)})
	r.settle()
	now = r.View.Picture()
	if &now.Kept.Frame[0] == &before.Kept.Frame[0] || now.Kept.Camera != now.Camera || r.Tick(r.clock+100) {
		t.Errorf("at rest the tree is still slid, to %+v, or still being drawn", now.Camera)
	}
}

func TestFindAndZoomToTheAnswer(t *testing.T) {
	r := largeRig(t)
	for i, want := range []string{"499", "1499"} {
		if nth, matches := r.Find(" 499"); nth != i+1 || matches != 15 || r.selected() != want {
			t.Fatalf("%d of %d: %s", nth, matches, r.selected())
		}
		r.wantAt(want, r.View.Screen().Stage.Centre())
	}
	if _, matches := r.Find("oak"); matches != 0 {
		t.Errorf("%d oaks", matches)
	}
	r.ZoomToAnswer()
	e := r.Editor.Document().Edges[r.Solving.Answer().Edges[0]]
	a, b := r.View.VertexAt(e.From), r.View.VertexAt(e.To)
	stage := r.View.Screen().Stage
	if !stage.Holds(a) || !stage.Holds(b) || a.Sub(b).Length() < 50 {
		t.Errorf("the answer runs from %v to %v", a, b)
	}
}

// With a huge document, each run of the collector stalls the page.
func TestDrawingALargeTreeAnewLeavesLittleGarbage(t *testing.T) {
	r := largeRig(t)
	r.Open(document.New(treetest.Grow("random", 60_000, 5, 1)), document.Moment{})
	sender := wire.Sender{Release: r.View.TakeBack}
	redraw := func() scene.Frame {
		r.Camera.Pan(xy(1, 1))
		r.settle()
		sender.Show(r.View.Picture())
		for sender.Busy() {
			sender.Next()
		}
		return r.View.Shown()
	}
	redraw()
	shown := redraw()
	copied := slices.Clone(shown)

	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	frame := redraw()
	runtime.ReadMemStats(&after)
	size := len(frame) * int(reflect.TypeFor[scene.Shape]().Size())
	if garbage := int(after.TotalAlloc - before.TotalAlloc); garbage > size/3 {
		t.Errorf("a frame of %d bytes left %d", size, garbage)
	}
	if !slices.Equal(shown, copied) {
		t.Error("the frame that was on the screen was drawn over")
	}
}
