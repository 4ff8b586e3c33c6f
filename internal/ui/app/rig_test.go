package app

import (
	"context"
	"strings"
	"testing"

	"heartwood/engine"
	"heartwood/internal/dev/treetest"
	"heartwood/internal/model/document"
	"heartwood/internal/picture"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/teach/whatif"
	"heartwood/internal/ui/editing"
	"heartwood/internal/ui/gesture"
	"heartwood/internal/ui/solving"
	"heartwood/internal/ui/view"
	"heartwood/scene"
)

// A rig is an app with a clock, a pointer, and a solver that answers when the test lets it.
type rig struct {
	*App
	t       *testing.T
	clock   float64
	pending []func()
}

func (r *rig) Solve(d *document.Document, _ func(float64, *solving.Outcome), done func(solving.Outcome)) {
	r.pending = append(r.pending, func() {
		answer, err := engine.Solve(context.Background(), d.Tree(), d.Problem)
		done(solving.Outcome{Answer: answer, Err: err})
	})
}

func (r *rig) FindInterval(d *document.Document, edge int, shown []int, done func(whatif.Interval, error)) {
	done(whatif.Find(context.Background(), d.Tree(), d.Problem, edge, shown))
}

func (r *rig) Stop() { r.pending = nil }

var xy = picture.XY

func newRig(t *testing.T, edges string) *rig {
	r := &rig{t: t}
	r.App = New(document.New(treetest.Parse(edges)), r, r)
	r.View.SetScreen(view.Screen{
		Slots: lesson.Slots{
			Stage: scene.Rect{Min: xy(368, 85), Max: xy(1264, 600)},
			Board: scene.Rect{Min: xy(368, 600), Max: xy(1264, 720)},
		},
		View:  scene.Rect{Max: xy(1280, 720)},
		Unit:  1,
		Theme: picture.Light,
	})
	t.Cleanup(r.Player.Close)
	r.settle()
	return r
}

func (r *rig) tick() {
	r.clock += 100
	r.Tick(r.clock)
	r.View.Picture()
}

func (r *rig) settle() {
	for settled := false; !settled; settled = r.Settled() {
		for _, answer := range r.pending {
			answer()
		}
		r.pending = nil
		r.tick()
	}
	r.clock += 1000
}

func (r *rig) vertex(name string) scene.Point {
	return r.View.VertexAt(r.Editor.Document().Named(name))
}

func (r *rig) selected() string {
	return editing.Describe(r.Editor.Document(), r.Editor.Selection.Target())
}

func (r *rig) click(at scene.Point) {
	r.clock += 10
	r.Pointer.Press(gesture.Pointer{At: at, Time: r.clock})
	r.Pointer.Release(gesture.Pointer{At: at, Time: r.clock})
}

// drag has no move and no frame between the press and the release.
func (r *rig) drag(from, to scene.Point, shift bool) {
	r.Pointer.Press(gesture.Pointer{At: from, Shift: shift})
	r.Pointer.Release(gesture.Pointer{At: to})
	r.settle()
}

func (r *rig) want(panel string) {
	r.t.Helper()
	if got := strings.ReplaceAll(strings.TrimSpace(r.EdgeList.Contents().Text), "\n", ", "); got != panel {
		r.t.Fatalf("the panel is %q, want %q", got, panel)
	}
}

func (r *rig) wantAt(name string, at scene.Point) {
	r.t.Helper()
	if got := r.vertex(name); got.Sub(at).Length() > 1 {
		r.t.Fatalf("%s is at %v, want %v", name, got, at)
	}
}
