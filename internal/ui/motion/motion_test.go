package motion

import (
	"testing"

	"heartwood/scene"
)

// A dot is a picture of one shape.
type dot struct {
	*Motion
	x      float64
	kept   bool
	camera scene.Camera
	draws  int
}

func newDot(kept bool) *dot {
	d := &dot{kept: kept, camera: scene.Camera{Scale: scene.Point{X: 1, Y: 1}}}
	d.Motion = New(d.target, func() scene.Camera { return d.camera })
	d.Redraw(Jump)
	d.Advance(0, Hold{})
	return d
}

func (d *dot) target() Target {
	d.draws++
	shape := scene.Shape{Key: scene.Key{Role: "dot"}, Kind: scene.Ellipse, A: scene.Point{X: d.x}}
	return Target{Frame: scene.Frame{shape}, GlideTime: GlideTime, Kept: d.kept}
}

func TestAGlideWaitsWhileFrozenAndThenEnds(t *testing.T) {
	d := newDot(false)
	d.x = 100
	d.Redraw(Glide)
	d.Redraw(Restyle)
	d.Refresh()
	d.Advance(GlideTime/2, Hold{})
	d.Advance(GlideTime, Hold{Frozen: true})
	if x := d.Shown()[0].A.X; x <= 0 || x >= 100 {
		t.Errorf("halfway the dot is at %v", x)
	}
	d.Advance(GlideTime/2, Hold{})
	if !d.Settled() || d.Shown()[0].A.X != 100 || d.draws != 2 || d.Advance(1, Hold{}) {
		t.Errorf("after %d draws the dot is at %v, or not at rest", d.draws, d.Shown()[0].A)
	}
}

func TestAKeptImageSlidesUntilItsMarginEnds(t *testing.T) {
	screen := scene.Rect{Max: scene.Point{X: 100, Y: 100}}
	tree := screen.Inset(-1000, -1000)
	d := newDot(true)
	panTo := func(x float64) {
		d.camera.Origin.X = x
		d.Dragged(tree, screen)
		d.Advance(restTime, Hold{Pressed: true})
	}
	panTo(20)
	if !d.Sliding() || d.draws != 1 {
		t.Errorf("within the margin there were %d draws", d.draws)
	}
	panTo(40)
	if d.Sliding() || d.draws != 2 {
		t.Errorf("beyond the margin there were %d draws", d.draws)
	}
}
