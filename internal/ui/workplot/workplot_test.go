package workplot

import (
	"slices"
	"testing"

	"heartwood/internal/picture"
	"heartwood/internal/teach/compare"
	"heartwood/scene"
)

func TestOnlyAShortAxisHasTicksBetweenPowers(t *testing.T) {
	for to, want := range map[float64][]string{1: {"1", "2", "5", "10"}, 2.5: {"1", "10", "100"}} {
		var got []string
		for _, tick := range logTicks(0, to) {
			got = append(got, tick.Text)
		}
		if !slices.Equal(got, want) {
			t.Errorf("up to %v the ticks are %q, want %q", to, got, want)
		}
	}
}

func TestALineNeedsTwoSamples(t *testing.T) {
	samples := []compare.Sample{{At: 10, Work: 3}, {At: 100, Work: 4}}
	c := &compare.Comparison{Methods: []compare.Method{{Name: "centroid", ByN: samples, ByU: samples[:1]}}}
	shapes := func(growth Growth) int {
		canvas := &picture.Canvas{Theme: picture.Light, Unit: 1, View: scene.Rect{Max: picture.XY(800, 600)}}
		return len(Figure(c, growth, 500, canvas).Frame)
	}
	if shapes(ByN) == 0 || shapes(ByU) != 0 {
		t.Errorf("%d shapes by n, and %d by U", shapes(ByN), shapes(ByU))
	}
}
