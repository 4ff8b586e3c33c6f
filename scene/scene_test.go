package scene_test

import (
	"image/color"
	"reflect"
	"testing"

	"heartwood/scene"
)

func at(x, y float64) scene.Point { return scene.Point{X: x, Y: y} }

func TestHitPrefersBoxesToLinesAndTopToBottom(t *testing.T) {
	edge := scene.Key{Role: "edge"}
	under := scene.Key{Role: "under"}
	over := scene.Key{Role: "over"}
	frame := scene.Frame{
		{Target: over, Kind: scene.Box, Layer: 2, A: at(10, 0), B: at(10, 10), Round: 10},
		{Target: under, Kind: scene.Box, Layer: 1, B: at(10, 10), Round: 10},
		{Target: edge, Kind: scene.Line, B: at(100, 0), Width: 2},
	}.Sort()
	hits := map[scene.Point]scene.Key{
		at(5, 0):     over,
		at(-5, 0):    under,
		at(23, 0):    over,
		at(50, 4):    edge,
		at(50, 9):    {},
		at(-12, -12): {},
	}
	for p, want := range hits {
		if got := frame.Hit(p, 5); got != want {
			t.Errorf("at %v: got %v, want %v", p, got, want)
		}
	}
}

func TestBlendMovesWhatStaysAndFadesTheRest(t *testing.T) {
	black := color.NRGBA{A: 255}
	from := scene.Frame{
		{Key: scene.Key{Role: "stays"}, Fill: black},
		{Key: scene.Key{Role: "goes"}, Target: scene.Key{A: 1}, Fill: black},
	}
	to := scene.Frame{
		{Key: scene.Key{Role: "stays"}, A: at(10, 20), Fill: black},
		{Key: scene.Key{Role: "comes"}, Fill: black},
	}
	blend := scene.NewBlend(from, to)
	start := blend.At(0)
	goes, stays, comes := start[0], start[1], start[2]
	if goes.Fill != black || goes.Target != (scene.Key{}) || stays.A != at(0, 0) || comes.Fill.A != 0 {
		t.Errorf("at the start: %+v", start)
	}
	if middle := blend.At(0.5); len(middle) != 2 || middle[0].A != at(5, 10) {
		t.Errorf("half-way: %+v", middle)
	}
	if !reflect.DeepEqual(blend.At(1), to) {
		t.Errorf("at the end: %+v", blend.At(1))
	}
}

func TestFitFillsTheAreaWithinItsLimits(t *testing.T) {
	area := scene.Rect{Min: at(100, 100), Max: at(900, 500)}
	camera := scene.Fit(scene.Around(at(1, 1), at(2, 2)), area, 1000, 1.5)
	if camera.Scale != at(150, 100) || camera.Show(at(1, 1)) != area.Centre() {
		t.Errorf("got %+v", camera)
	}
	if lone := scene.Fit(scene.Rect{}, area, 120, 1.5); lone.Scale != at(120, 120) {
		t.Errorf("a lone point has the scale %v", lone.Scale)
	}
	if zoomed := camera.Zoomed(at(200, 300), 2); zoomed.Unshow(at(200, 300)) != camera.Unshow(at(200, 300)) {
		t.Error("zooming moved what is under the pointer")
	}
}
