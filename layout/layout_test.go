package layout_test

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"heartwood/internal/dev/treetest"
	"heartwood/layout"
)

// parents returns a seeded tree in the form that the layouts take.
func parents(shape string, n int, seed uint64) []int {
	parent := make([]int, n)
	for _, e := range treetest.Grow(shape, n, 1, seed).Edges {
		parent[e.To] = e.From
	}
	return parent
}

// cross reports whether the segments ab and cd cross, by more than rounding could explain.
func cross(a, b, c, d layout.Point) bool {
	side := func(p, q, r layout.Point) float64 { return q.Sub(p).Cross(r.Sub(p)) }
	return side(a, b, c)*side(a, b, d) < -1e-12 && side(c, d, a)*side(c, d, b) < -1e-12
}

func TestRadialIsPlanarAndRoomy(t *testing.T) {
	for _, shape := range treetest.Shapes {
		for seed, n := range slices.Repeat([]int{1, 2, 3, 5, 8, 13, 21, 30, 40, 300}, 8) {
			parent := parents(shape, n, uint64(seed))
			at := layout.Radial(parent).At
			for v := 1; v < n; v++ {
				if at[v].Length() <= at[parent[v]].Length() || at[v].Sub(at[parent[v]]).Length() < 0.999 {
					t.Fatalf("%s of %d, seed %d: the edge to %d is short or leads inward", shape, n, seed, v)
				}
				for u := 1; u < v; u++ {
					if cross(at[u], at[parent[u]], at[v], at[parent[v]]) {
						t.Fatalf("%s of %d, seed %d: the edges to %d and %d cross", shape, n, seed, u, v)
					}
					if apart := at[u].Sub(at[v]).Length(); apart < 1e-3 || n <= 40 && apart < 0.59 {
						t.Fatalf("%s of %d, seed %d: %d and %d are %v apart", shape, n, seed, u, v, apart)
					}
				}
			}
		}
	}
}

func TestSiblingsRunClockwise(t *testing.T) {
	at := layout.Radial([]int{0, 0, 0, 0, 2, 2, 2}).At
	for _, pair := range [][2]int{{4, 5}, {5, 6}, {1, 2}, {2, 3}, {3, 1}} {
		if at[pair[0]].Cross(at[pair[1]]) <= 0 {
			t.Errorf("%d is not clockwise of %d: %v", pair[1], pair[0], at)
		}
	}
}

func TestALongChainIsCoiled(t *testing.T) {
	const n = 1_000_000
	rings := layout.Radial(parents("chain", n, 1)).Rings
	if radius := rings[len(rings)-1]; len(rings) != n-1 || radius > 2*math.Sqrt(n) {
		t.Errorf("%d rings, the last of radius %v", len(rings), radius)
	}
}

func TestLayered(t *testing.T) {
	got := layout.Layered([]int{0, 0, 1, 1, 0})
	want := []layout.Point{{X: 1.25}, {X: 0.5, Y: 1}, {Y: 2}, {X: 1, Y: 2}, {X: 2, Y: 1}}
	if !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func BenchmarkRadial(b *testing.B) {
	for _, n := range []int{10_000, 100_000} {
		parent := parents("random", n, 1)
		b.Run(fmt.Sprint(n), func(b *testing.B) {
			for b.Loop() {
				layout.Radial(parent)
			}
		})
	}
}
