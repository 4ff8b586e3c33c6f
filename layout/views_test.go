package layout

import (
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"
)

func drawParents(t *rapid.T) []int {
	parent := make([]int, rapid.IntRange(1, 60).Draw(t, "vertices"))
	reach := rapid.IntRange(1, 60).Draw(t, "reach")
	for v := 1; v < len(parent); v++ {
		parent[v] = rapid.IntRange(max(0, v-reach), v-1).Draw(t, "parent")
	}
	return parent
}

func strictlyBetween(x, a, b float64) bool { return x > min(a, b)+1e-9 && x < max(a, b)-1e-9 }

func TestAPhylogramIsTrueToLengthsAndHasNoCrossings(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		parent := drawParents(t)
		length := rapid.SliceOfN(rapid.Float64Range(-1, 9), len(parent), len(parent)).Draw(t, "lengths")
		at := Phylogram(parent, length)
		isAbove := func(u, v int) bool {
			for v > u {
				v = parent[v]
			}
			return u == v
		}
		for v := 1; v < len(parent); v++ {
			fromRoot := 0.0
			for u := v; u != root; u = parent[u] {
				fromRoot += max(0, length[u])
			}
			if math.Abs(at[v].Distance-fromRoot) > 1e-9 ||
				!strictlyBetween(at[v].Angle, PhylogramGap/2, 2*math.Pi-PhylogramGap/2) {
				t.Fatalf("%d is at %v, and %v from the root", v, at[v], fromRoot)
			}
			// A leaf's ray runs on to its name at the rim.
			end := at[v].Distance
			if !slices.Contains(parent, v) {
				end = math.Inf(1)
			}
			for u := 1; u < len(parent); u++ {
				arc := at[parent[u]]
				meetsArc := strictlyBetween(at[v].Angle, arc.Angle, at[u].Angle) &&
					strictlyBetween(arc.Distance, at[parent[v]].Distance, end)
				sharesRay := at[u].Angle == at[v].Angle && !isAbove(u, v) && !isAbove(v, u)
				if meetsArc || sharesRay {
					t.Fatalf("the edges above %d and %d cross: %v", u, v, at)
				}
			}
		}
	})
}

// greatCircle is the haversine formula.
func greatCircle(a, b Point) float64 {
	a, b = a.Mul(radiansPerDegree), b.Mul(radiansPerDegree)
	haversine := func(angle float64) float64 { return math.Pow(math.Sin(angle/2), 2) }
	return 2 * earthRadius * math.Asin(math.Sqrt(haversine(b.Y-a.Y)+math.Cos(a.Y)*math.Cos(b.Y)*haversine(b.X-a.X)))
}

func TestAProjectionKeepsDistancesAnywhereOnEarth(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		middle := Point{rapid.SampledFrom([]float64{-180, -71.3, 0, 8.5, 179.9}).Draw(t, "longitude"),
			rapid.Float64Range(-88, 88).Draw(t, "latitude")}
		near := rapid.Float64Range(-2, 2)
		var sites []Point
		for range 4 {
			sites = append(
				sites,
				Point{math.Remainder(middle.X+near.Draw(t, "east"), 360), middle.Y + near.Draw(t, "north")},
			)
		}
		p := ProjectionFor(sites)
		for i, a := range sites {
			if back := p.Unproject(p.Project(a)); greatCircle(back, a) > 1e-3 {
				t.Fatalf("%v comes back as %v", a, back)
			}
			for _, b := range sites[:i] {
				got, want := p.Project(a).Sub(p.Project(b)).Length(), greatCircle(a, b)
				if math.Abs(got-want) > 1e-3*want+1e-3 {
					t.Fatalf("%v and %v are %v m apart, and %v on the map", a, b, want, got)
				}
			}
		}
	})
}

func TestEastIsXAndNorthIsY(t *testing.T) {
	at := Projection{Centre: Point{10, 50}}.Project(Point{10.01, 50.02})
	if math.Abs(at.X-714.5) > 1 || math.Abs(at.Y-2223.9) > 1 {
		t.Errorf("it is at %v", at)
	}
}

func TestKnownPlacesStayAndTheOthersAreNear(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		parent := drawParents(t)
		at, known := make([]Point, len(parent)), make([]bool, len(parent))
		for v := range at {
			if known[v] = rapid.Bool().Draw(t, "known"); known[v] {
				at[v] = Polar(rapid.Float64Range(0, 100).Draw(t, "distance"), float64(v))
			}
		}
		const step = 0.5
		for v, place := range Places(parent, at, known, step) {
			if known[v] && place != at[v] || !(place.Length() <= 100+step*float64(len(parent))+1e-9) {
				t.Fatalf("%d is at %v", v, place)
			}
		}
	})
}

func TestPlacesAlongAChainAreSpreadEvenly(t *testing.T) {
	got := Places([]int{0, 0, 1, 2, 3}, []Point{4: {8, 4}}, []bool{0: true, 4: true}, 1)
	for v, place := range got {
		if place.Sub(Point{2, 1}.Mul(float64(v))).Length() > 1e-9 {
			t.Fatalf("the places are %v", got)
		}
	}
}
