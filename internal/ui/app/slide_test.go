package app

import (
	"testing"

	"heartwood/internal/dev/treetest"
	"heartwood/internal/model/document"
	"heartwood/scene"
)

func largeRig(t *testing.T) *rig {
	r := newRig(t, "")
	screen := r.screen
	screen.Keeps = true
	r.SetScreen(screen)
	r.Open(document.New(treetest.Grow("random", 5000, 5, 1)), document.Moment{})
	r.settle()
	return r
}

func TestALargeTreeSlidesAndIsDrawnAnewAtRest(t *testing.T) {
	r := largeRig(t)
	before, at := r.Picture(), r.vertex("7")
	r.Press(Pointer{At: xy(400, 100), Aside: true})
	r.Move(Pointer{At: xy(460, 130)})
	r.tick()
	if now := r.Picture(); &now.Kept[0] != &before.Kept[0] || now.Slide.Show(at).Sub(at.Add(xy(60, 30))).Length() > 1e-6 {
		t.Errorf("the tree was drawn anew, or slid by %+v", now.Slide)
	}
	r.Release(Pointer{At: xy(460, 130)})
	r.settle()
	if now := r.Picture(); &now.Kept[0] == &before.Kept[0] || now.Slide.Origin != (scene.Point{}) || r.Tick(r.clock+100) {
		t.Errorf("at rest the tree is still slid, by %+v, or still being drawn", now.Slide)
	}
}

func TestFindAndZoomToTheAnswer(t *testing.T) {
	r := largeRig(t)
	for i, want := range []string{"499", "1499"} {
		if nth, matches := r.Find(" 499"); nth != i+1 || matches != 15 || r.Describe(r.Selected()) != want {
			t.Fatalf("%d of %d: %s", nth, matches, r.Describe(r.Selected()))
		}
		r.wantAt(want, r.screen.Stage.Centre())
	}
	if _, matches := r.Find("oak"); matches != 0 {
		t.Errorf("%d oaks", matches)
	}
	r.ZoomToAnswer()
	e := r.Document().Edges[r.answer().Edges[0]]
	if a, b := r.VertexAt(e.From), r.VertexAt(e.To); !r.screen.Stage.Holds(a) || !r.screen.Stage.Holds(b) || a.Sub(b).Length() < 50 {
		t.Errorf("the answer runs from %v to %v", a, b)
	}
}
