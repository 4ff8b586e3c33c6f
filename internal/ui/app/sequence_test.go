package app

import (
	"math"
	"strings"
	"testing"

	"heartwood/internal/model/document"
)

func chainRig(t *testing.T) *rig {
	t.Helper()
	r := newRig(t, "a b 1 1, b c 5 2, c d 1 1, d e 2 1, e f 1 1")
	r.SetView(document.SequenceView)
	r.settle()
	return r
}

func TestASequenceMovesOnlyAlongItsAxis(t *testing.T) {
	r := chainRig(t)
	a, c, f := r.vertex("a"), r.vertex("c"), r.vertex("f")
	r.Camera.Zoom(xy(c.X, 200), 1.5)
	r.settle()
	r.wantAt("c", c)
	r.wantAt("a", c.Toward(a, 1.5))
	r.Camera.Pan(xy(-40, 90))
	r.wantAt("c", c.Add(xy(-40, 0)))
	r.Camera.Pan(xy(-5000, 0))
	r.wantAt("f", f)
	r.Camera.Zoom(c, 0.01)
	r.wantAt("a", a)
	r.wantAt("f", f)
}

func TestASequenceGrowsAtItsEndsAndABranchLeadsToRings(t *testing.T) {
	r := chainRig(t)
	left, right := r.vertex("a"), r.vertex("f")
	r.drag(left, left.Add(xy(0, 90)), false)
	r.wantAt("g", left)
	r.wantAt("f", right)
	if share := (r.vertex("c").X - left.X) / (right.X - left.X); math.Abs(share-4.0/7) > 1e-9 {
		t.Errorf("c is at %v of the axis", share)
	}

	r.drag(r.vertex("c"), r.vertex("c").Add(xy(0, 90)), false)
	if r.Editor.Figure().ShownAs() != document.Rings || !strings.Contains(r.Notices.Text(), "branches at c") {
		t.Errorf("a branch leaves the view %v, and says %q", r.Editor.Figure().ShownAs(), r.Notices.Text())
	}
	for _, vertex := range r.Editor.Document().Vertices {
		if at := r.vertex(vertex.Name); !r.View.Screen().Stage.Holds(at) {
			t.Errorf("in rings, %s is at %v", vertex.Name, at)
		}
	}
	r.Undo()
	r.settle()
	r.wantAt("g", left)
}
