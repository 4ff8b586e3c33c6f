package camera

import (
	"math"
	"testing"

	"heartwood/internal/dev/treetest"
	"heartwood/internal/model/document"
	"heartwood/internal/picture"
	"heartwood/scene"
)

var (
	xy    = picture.XY
	stage = scene.Rect{Max: xy(800, 600)}
)

func fitted() (*Camera, *picture.Figure) {
	figure := picture.Arrange(document.New(treetest.Parse("a b 1 1, a c 1 1, c d 1 1, a e 1 1")))
	shown := func() *picture.Figure { return figure }
	c := New(Hooks{Figure: shown, LessonFigure: shown, Glide: func() {}, Dragged: func() {}})
	c.SetStage(stage, 1)
	return c, figure
}

func TestTheUsersViewMovesWithTheStageAndIsNotRefitted(t *testing.T) {
	c, _ := fitted()
	c.Pan(xy(2000, 0))
	want := c.Transform()
	want.Origin = want.Origin.Add(xy(-100, 0))
	c.SetStage(scene.Rect{Max: xy(600, 600)}, 1)
	c.KeepInView()
	if c.Fitted() || c.Transform() != want {
		t.Errorf("the view is %+v, want %+v", c.Transform(), want)
	}
}

func TestALessonLeavesTheEditingViewAlone(t *testing.T) {
	c, _ := fitted()
	before := c.Transform()
	c.EnterLesson()
	c.Fit()
	c.ZoomIn()
	c.LeaveLesson()
	if !c.Fitted() || c.Transform() != before {
		t.Errorf("the view is %+v, want %+v", c.Transform(), before)
	}
}

func TestZoomingHasALimit(t *testing.T) {
	c, _ := fitted()
	c.Zoom(xy(0, 0), 1e9)
	if scale := c.Transform().Scale.Y; math.Abs(scale-largestScale) > 1e-6 {
		t.Errorf("the scale is %v", scale)
	}
}

func TestZoomToCentresAVertex(t *testing.T) {
	c, figure := fitted()
	c.ZoomTo(3)
	if at := c.Transform().Show(figure.At[3]); at.Sub(stage.Centre()).Length() > 1e-6 {
		t.Errorf("it is at %v", at)
	}
}
