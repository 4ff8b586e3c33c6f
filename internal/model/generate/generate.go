// Package generate grows trees from a seed.
package generate

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"

	"heartwood/engine"
	"heartwood/internal/text/words"
)

// Shapes are the forms of tree that there are.
var Shapes = []string{"random", "deep", "binary", "chain", "star", "caterpillar"}

// Numbers draws the weight and the length of an edge.
type Numbers func(r *rand.Rand) (weight, length int)

// Kinds are the named Numbers. The first two suit a lecture, and the others are the benchmark's.
var Kinds = map[string]Numbers{
	"small":   func(r *rand.Rand) (int, int) { return 1 + r.IntN(9), 1 + r.IntN(3) },
	"equal":   func(r *rand.Rand) (int, int) { return 1 + r.IntN(9), 1 },
	"uniform": func(r *rand.Rand) (int, int) { return 1 + r.IntN(1000), 1 + r.IntN(20) },
	"unit":    func(r *rand.Rand) (int, int) { return 1 + r.IntN(1000), 1 },
	"correlated": func(r *rand.Rand) (int, int) {
		length := 1 + r.IntN(20)
		return 50*length + r.IntN(11), length
	},
	"flat": func(r *rand.Rand) (int, int) {
		length := 1 + r.IntN(20)
		return 50 * length, length
	},
}

// Grow returns a tree of n vertices, named by their numbers. The shape must be one of Shapes.
func Grow(shape string, n int, numbers Numbers, seed uint64) engine.Tree {
	r := rand.New(rand.NewPCG(seed, 0))
	parent := map[string]func(v int) int{
		"random":      r.IntN,
		"deep":        func(v int) int { return v - 1 - r.IntN(min(v, 10)) },
		"binary":      func(v int) int { return (v - 1) / 2 },
		"chain":       func(v int) int { return v - 1 },
		"star":        func(int) int { return 0 },
		"caterpillar": func(v int) int { return (v - 1) &^ 1 },
	}[shape]
	t := engine.Tree{Names: make([]string, n)}
	for v := range n {
		if t.Names[v] = strconv.Itoa(v); v > 0 {
			from := parent(v)
			weight, length := numbers(r)
			t.Edges = append(t.Edges, engine.Edge{From: from, To: v, Weight: float64(weight), Length: engine.NewDecimal(int64(length), 0)})
		}
	}
	return t
}

// Typed grows the tree that a form describes. A small one is named by letters.
func Typed(shape, vertices, kind, seed string) (engine.Tree, error) {
	n, err := strconv.Atoi(strings.NewReplacer(",", "", " ", "").Replace(vertices))
	if err != nil || n < 2 || n > engine.MaxEdges+1 {
		return engine.Tree{}, fmt.Errorf("the size must be a whole number from 2 to %s, not %q", words.Grouped(engine.MaxEdges+1), vertices)
	}
	start, err := strconv.ParseUint(strings.TrimSpace(seed), 10, 64)
	if err != nil {
		return engine.Tree{}, fmt.Errorf("the seed must be a whole number, from 0 and of up to 19 digits, not %q", seed)
	}
	if !slices.Contains(Shapes, shape) || Kinds[kind] == nil {
		return engine.Tree{}, fmt.Errorf("there is no shape %q with the numbers %q", shape, kind)
	}
	t := Grow(shape, n, Kinds[kind], start)
	for v := 0; v < n && n <= 4*26; v++ {
		t.Names[v] = words.Letter(v)
	}
	return t, nil
}

// Window returns bounds that make a problem of a generated tree: about 3 to 6 edges of a small one,
// and a few more of a larger.
func Window(t engine.Tree) (least, most *engine.Decimal) {
	total := 0.0
	for _, e := range t.Edges {
		total += e.Length.Float()
	}
	edges := float64(len(t.Edges))
	length := int64(math.Max(1, math.Round(total/edges*math.Min(0.8*math.Sqrt(edges), 200))))
	return new(engine.NewDecimal(length, 0)), new(engine.NewDecimal(2*length, 0))
}
