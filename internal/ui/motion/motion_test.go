package motion

import (
	"slices"
	"testing"
	"time"

	"heartwood/scene"
)

// A dot is a picture of one shape.
type dot struct {
	*Motion
	x      float64
	kept   bool
	camera scene.Camera
	draws  int
	pauses int // in each drawing
}

func newDot(kept bool) *dot {
	d := &dot{kept: kept, camera: scene.Camera{Scale: scene.Point{X: 1, Y: 1}}}
	d.Motion = New(d.target, func() scene.Camera { return d.camera })
	d.Redraw(Jump)
	d.Advance(0, Hold{})
	return d
}

func (d *dot) target(pause func()) Target {
	d.draws++
	shape := scene.Shape{Key: scene.Key{Role: "dot"}, Kind: scene.Ellipse, A: scene.Point{X: d.x}}
	for range d.pauses {
		pause()
	}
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
	if !d.Stale() || d.draws != 1 {
		t.Errorf("within the margin there were %d draws", d.draws)
	}
	panTo(40)
	if d.Stale() || d.draws != 2 {
		t.Errorf("beyond the margin there were %d draws", d.draws)
	}
}

func TestALargeTargetIsDrawnInSlicesWhileTheOldOneStays(t *testing.T) {
	d := newDot(true)
	clock := time.Now()
	d.now = func() time.Time {
		clock = clock.Add(2 * sliceTime)
		return clock
	}
	d.pauses = 2
	d.x = 1
	d.Redraw(Glide)
	if d.Advance(1, Hold{}) || d.Shown()[0].A.X != 0 || !d.Stale() || d.Settled() {
		t.Fatal("a half-drawn target was shown, or the old one passed for it")
	}

	d.x = 2
	d.Redraw(Restyle)
	d.Redraw(Overlay)
	var painted []float64
	for !d.Settled() {
		if d.Advance(restTime, Hold{}) {
			painted = append(painted, d.Shown()[0].A.X)
		}
	}
	if !slices.Equal(painted, []float64{0, 1, 2}) || d.draws != 3 || d.Stale() {
		t.Errorf("%d draws painted the dot at %v", d.draws, painted)
	}
}
