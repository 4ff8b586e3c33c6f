package app

import (
	"math"
	"slices"
	"strings"
	"testing"

	"heartwood/internal/dev/treetest"
	"heartwood/internal/model/document"
	"heartwood/internal/picture"
	"heartwood/scene"
)

// giveSites makes the open document one with coordinates, and without a history.
func (r *rig) giveSites(sites map[string]document.Site) {
	screen := r.View.Screen()
	d := r.Editor.Document().WithVertices(func(vertices []document.Vertex) {
		for v := range vertices {
			if site, has := sites[vertices[v].Name]; has {
				vertices[v].Site = &site
			}
		}
	})
	r.App = New(d, r, r)
	r.View.SetScreen(screen)
	r.t.Cleanup(r.Player.Close)
	r.settle()
}

func TestSwitchingTheViewGlidesAndIsUndone(t *testing.T) {
	r := newRig(t, "a b 1 1, b c 1 4, b d 1 2")
	inRings := r.vertex("c")
	shownAt := func() scene.Point {
		dot, _ := r.View.Shown().Find(scene.Key{Role: picture.VertexRole, A: 2}, scene.Box)
		return dot.A
	}
	r.SetView(document.LengthsView)
	r.tick()
	r.tick()
	onTheWay := shownAt()
	r.settle()
	if onTheWay == inRings || onTheWay == shownAt() {
		t.Errorf("c goes from %v by %v to %v", inRings, onTheWay, shownAt())
	}
	r.Undo()
	r.settle()
	r.wantAt("c", inRings)
}

func TestAPhylogramFollowsItsLengthsAndCanGrow(t *testing.T) {
	r := newRig(t, "a b 1 1, b c 1 4, b d 1 2")
	r.SetView(document.LengthsView)
	r.settle()
	ratio := func() float64 {
		return r.vertex("c").Sub(r.vertex("b")).Length() / r.vertex("d").Sub(r.vertex("b")).Length()
	}
	before := ratio()
	r.Type("a b 1 1\nb c 1 6\nb d 1 2")
	r.settle()
	if math.Abs(before-2) > 1e-9 || math.Abs(ratio()-3) > 1e-9 {
		t.Errorf("c is %v and then %v times as far out as d", before, ratio())
	}
	r.drag(r.vertex("d"), r.vertex("d").Add(xy(70, 70)), false)
	if d := r.Editor.Document(); len(d.Edges) != 4 || r.Editor.Figure().ShownAs() != document.LengthsView {
		t.Errorf("a drag leaves %q in %v", r.EdgeList.Contents().Text, d.View)
	}
	r.drag(r.vertex("c"), r.vertex("c").Add(xy(50, 0)), true)
	if !strings.Contains(r.Notices.Text(), "the lengths decide") {
		t.Errorf("moving a vertex says %q", r.Notices.Text())
	}
}

func TestOnAMapVerticesStayWhereTheyAreDropped(t *testing.T) {
	r := newRig(t, "a b 1 1, b c 1 1")
	r.SetView(document.PlacesView)
	if !strings.Contains(r.Notices.Text(), "needs coordinates") || r.Editor.CanUndo() {
		t.Errorf("without coordinates the notice is %q", r.Notices.Text())
	}
	r.giveSites(map[string]document.Site{"a": {X: 1000, Y: 500}, "b": {X: 1040, Y: 500}, "c": {X: 1040, Y: 530}})
	r.SetView(document.PlacesView)
	r.settle()
	wantSite := func(name string, x, y float64) {
		t.Helper()
		d := r.Editor.Document()
		if site := d.Vertices[d.Named(name)].Site; site == nil || math.Hypot(site.X-x, site.Y-y) > 0.2 {
			t.Errorf("%s is at %v, want %v, %v", name, site, x, y)
		}
	}
	r.drag(r.vertex("a"), xy(r.vertex("a").X, r.vertex("c").Y), false)
	wantSite("d", 1000, 530)
	r.drag(r.vertex("b"), r.vertex("a").Toward(r.vertex("c"), 0.5), true)
	wantSite("b", 1020, 515)
}

func TestATreeOfThousandsGlidesIntoAnotherViewAndIsThenKeptAgain(t *testing.T) {
	r := newRig(t, "a b 1 1")
	screen := r.View.Screen()
	screen.Keeps = true
	r.View.SetScreen(screen)
	r.Open(document.New(treetest.Grow("binary", 6000, 9, 1)), document.Moment{})
	r.settle()
	r.SetView(document.LengthsView)
	r.tick()
	r.tick()
	if slices.Equal(r.View.Shown(), r.View.Target()) {
		t.Error("it has jumped")
	}
	r.settle()
	r.Camera.Pan(xy(5, 5))
	r.settle()
	if len(r.View.Picture().Kept.Frame) == 0 {
		t.Error("it is drawn anew in each frame of a pan")
	}
}
