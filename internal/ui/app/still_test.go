package app

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"heartwood/internal/model/document"
	"heartwood/internal/model/examples"
	"heartwood/scene"
)

// drawLeaf drags a new leaf roughly outward from a random vertex, as a hand would. It returns how far the leaf
// comes to rest from where it was dropped, and the furthest that any other vertex moves.
func drawLeaf(r *rig, dice *rand.Rand) (miss, upheaval float64, drawn bool) {
	count := len(r.Editor.Document().Vertices)
	var before []scene.Point
	for v := range count {
		before = append(before, r.View.VertexAt(v))
	}
	camera := r.Camera.Transform()
	parent := dice.IntN(count)
	figure := r.Editor.Figure()
	angle := figure.At[parent].Sub(figure.Trees[0].Centre).Angle() + dice.Float64() - 0.5
	drop := camera.Show(figure.At[parent].Add(xy(math.Cos(angle), math.Sin(angle))))
	isNear := func(at scene.Point) bool { return at.Sub(drop).Length() < 55 }
	if slices.ContainsFunc(before, isNear) || !r.View.Screen().Stage.Inset(30, 30).Holds(drop) {
		return 0, 0, false
	}
	r.drag(before[parent], drop, false)
	for v, at := range before {
		upheaval = max(upheaval, r.View.VertexAt(v).Sub(at).Length())
	}
	return r.View.VertexAt(count).Sub(drop).Length(), upheaval, true
}

func TestANewLeafStaysNearTheDropAndTheRestStaysPut(t *testing.T) {
	var misses []float64
	still := 0
	for seed := range uint64(80) {
		r := newRig(t, "a b 1 1")
		r.Open(examples.Welcome.Document(), document.Moment{})
		r.settle()
		dice := rand.New(rand.NewPCG(seed, 0))
		for range 12 {
			miss, upheaval, drawn := drawLeaf(r, dice)
			if !drawn {
				continue
			}
			misses = append(misses, miss)
			if upheaval < 2 {
				still++
			}
		}
	}
	slices.Sort(misses)
	median := misses[len(misses)/2]
	t.Logf("%d leaves: %d moved nothing else; they settled %.0f px from the drop at the median, and %.0f at most",
		len(misses), still, median, misses[len(misses)-1])
	if len(misses) < 100 || 10*still < 7*len(misses) || median > 10 {
		t.Error("the picture is restless")
	}
}
