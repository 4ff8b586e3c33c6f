package gesture

import (
	"testing"

	"heartwood/internal/picture"
	"heartwood/scene"
)

var (
	xy     = picture.XY
	vertex = scene.Key{Role: picture.VertexRole}
)

func TestWhatADragBecomes(t *testing.T) {
	for _, c := range []struct {
		name     string
		down     Pointer
		target   scene.Key
		editable bool
		want     Kind
	}{
		{"from a vertex", Pointer{}, vertex, true, Linking},
		{"with Shift", Pointer{Shift: true}, vertex, true, Pinning},
		{"with another button", Pointer{Aside: true}, vertex, true, Panning},
		{"from the background", Pointer{}, scene.Key{}, true, Panning},
		{"in a lesson", Pointer{}, vertex, false, Panning},
		{"a finger's slip", Pointer{Touch: true}, vertex, true, Clicking},
	} {
		var tracker Tracker
		tracker.Press(c.down, c.target)
		tracker.Drag(Pointer{At: xy(10, 0), Touch: c.down.Touch}, c.editable)
		if got := tracker.Held().Kind; got != c.want {
			t.Errorf("%s: kind %d, want %d", c.name, got, c.want)
		}
	}
}

func TestTheFingerThatStaysAfterAPinchPans(t *testing.T) {
	var tracker Tracker
	tracker.Press(Pointer{ID: 1}, vertex)
	tracker.AddFinger(Pointer{ID: 2, At: xy(100, 0)})
	if pinch := tracker.Pinch(Pointer{ID: 2, At: xy(200, 0)}); pinch.Factor != 2 || pinch.Pan != xy(50, 0) {
		t.Errorf("the pinch is %+v", pinch)
	}
	tracker.Release(Pointer{ID: 1})
	if held := tracker.Held(); held.Kind != Panning || held.Start.ID != 2 || held.At != xy(200, 0) {
		t.Errorf("the gesture is %+v", held)
	}
}

func TestOnlyAQuickSecondClickIsDouble(t *testing.T) {
	var tracker Tracker
	for _, c := range []struct {
		time float64
		want Click
	}{{0, Single}, {100, Double}, {200, Single}, {1000, Single}} {
		if got := tracker.Click(Pointer{Time: c.time}, vertex); got != c.want {
			t.Errorf("at %v ms: %d, want %d", c.time, got, c.want)
		}
	}
	tracker.IgnoreDouble()
	if got := tracker.Click(Pointer{Time: 1100}, vertex); got != Ignored {
		t.Errorf("a click that is to be ignored is %d", got)
	}
}
