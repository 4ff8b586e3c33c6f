package picture

import (
	"math/rand/v2"
	"slices"
	"testing"

	"heartwood/scene"
)

func TestOfAThicketOnlyEnoughLinesAreKeptToCoverIt(t *testing.T) {
	const lines = 200_000
	c := &Canvas{View: scene.Rect{Max: XY(400, 400)}}
	filter := c.newLineFilter(lines)
	r := rand.New(rand.NewPCG(1, 0))
	var kept []segment
	for range lines {
		a := XY(100+50*r.Float64(), 100+50*r.Float64())
		if b := a.Add(XY(r.NormFloat64(), r.NormFloat64()).Mul(4)); filter.keeps(a, b) {
			kept = append(kept, segment{from: a, to: b})
		}
	}
	if len(kept) > lines/20 {
		t.Errorf("%d lines are kept", len(kept))
	}
	for range 1000 {
		p := XY(100+50*r.Float64(), 100+50*r.Float64())
		isInked := slices.ContainsFunc(kept, func(s segment) bool { return scene.Distance(p, s.from, s.to) < 1 })
		if !isInked {
			t.Fatalf("there is a hole at %v", p)
		}
	}
	if !filter.keeps(XY(125, 125), XY(160, 165)) || !filter.keeps(XY(300, 300), XY(303, 300)) {
		t.Error("a line that leaves the thicket, or stands alone, is left out")
	}
}
