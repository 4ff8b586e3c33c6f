// Package generate grows trees from a seed.
//
// Start with [Grow]. [Typed] checks what a person has typed before calling it, and [Window] makes
// a problem of the result. A seed always gives the same tree, so the order in which random numbers
// are drawn must not change.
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

// parent chooses the earlier vertex to which v is joined in a tree of a shape.
func parent(shape string, v int, r *rand.Rand) int {
	const deepReach = 10
	switch shape {
	case "random":
		return r.IntN(v)
	case "deep": // one of the last few
		return v - 1 - r.IntN(min(v, deepReach))
	case "binary":
		return (v - 1) / 2
	case "chain":
		return v - 1
	case "star":
		return 0
	case "caterpillar": // the even vertices are its spine
		return (v - 1) / 2 * 2
	default:
		panic("generate: there is no shape " + shape)
	}
}

// Numbers draws the weight and the length of an edge.
type Numbers func(r *rand.Rand) (weight, length int)

// The ranges of the numbers. Each starts at 1.
const (
	heaviestInLecture = 9
	longestInLecture  = 3

	heaviestInBenchmark = 1000
	longestInBenchmark  = 20
	usualDensity        = heaviestInBenchmark / longestInBenchmark
)

// Kinds are the named Numbers. The first two suit a lecture, and the others are the benchmark's.
var Kinds = map[string]Numbers{
	"small": func(r *rand.Rand) (weight, length int) {
		return upTo(heaviestInLecture, r), upTo(longestInLecture, r)
	},
	"equal": func(r *rand.Rand) (weight, length int) {
		return upTo(heaviestInLecture, r), 1
	},
	"uniform": func(r *rand.Rand) (weight, length int) {
		return upTo(heaviestInBenchmark, r), upTo(longestInBenchmark, r)
	},
	"unit": func(r *rand.Rand) (weight, length int) {
		return upTo(heaviestInBenchmark, r), 1
	},
	"correlated": func(r *rand.Rand) (weight, length int) {
		const mostNoise = 10
		length = upTo(longestInBenchmark, r)
		return usualDensity*length + r.IntN(mostNoise+1), length
	},
	"flat": func(r *rand.Rand) (weight, length int) {
		length = upTo(longestInBenchmark, r)
		return usualDensity * length, length
	},
}

// upTo draws a whole number from 1 to most.
func upTo(most int, r *rand.Rand) int { return 1 + r.IntN(most) }

// Grow returns a tree of n vertices, named by their numbers. The shape must be one of Shapes.
func Grow(shape string, n int, numbers Numbers, seed uint64) engine.Tree {
	r := rand.New(rand.NewPCG(seed, 0))
	t := engine.Tree{Names: make([]string, n), Edges: make([]engine.Edge, 0, max(n-1, 0))}
	for v := range n {
		t.Names[v] = strconv.Itoa(v)
	}
	for v := 1; v < n; v++ {
		from := parent(shape, v, r)
		weight, length := numbers(r)
		t.Edges = append(t.Edges, engine.Edge{
			From:   from,
			To:     v,
			Weight: float64(weight),
			Length: engine.NewDecimal(int64(length), 0),
		})
	}
	return t
}

// Typed grows the tree that a form describes. A small one is named by letters.
func Typed(shape, vertices, kind, seed string) (engine.Tree, error) {
	const mostLettered = 4 * words.Letters // from a to z4
	n, err := parseSize(vertices)
	if err != nil {
		return engine.Tree{}, err
	}
	start, err := strconv.ParseUint(strings.TrimSpace(seed), 10, 64)
	if err != nil {
		return engine.Tree{}, fmt.Errorf("the seed must be a whole number, from 0 and of up to 19 digits, not %q", seed)
	}
	if !slices.Contains(Shapes, shape) || Kinds[kind] == nil {
		return engine.Tree{}, fmt.Errorf("there is no shape %q with the numbers %q", shape, kind)
	}
	t := Grow(shape, n, Kinds[kind], start)
	if n <= mostLettered {
		for v := range t.Names {
			t.Names[v] = words.Letter(v)
		}
	}
	return t, nil
}

// parseSize reads a number of vertices, which may have commas or spaces between its thousands.
func parseSize(text string) (int, error) {
	const most = engine.MaxEdges + 1
	digits := strings.NewReplacer(",", "", " ", "").Replace(text)
	n, err := strconv.Atoi(digits)
	if err != nil || n < 2 || n > most {
		return 0, fmt.Errorf("the size must be a whole number from 2 to %s, not %q", words.Grouped(most), text)
	}
	return n, nil
}

// Window returns bounds that make a problem of a generated tree: about 3 to 6 edges of a small one,
// and a few more of a larger.
func Window(t engine.Tree) (least, most *engine.Decimal) {
	// The lower bound, counted in edges of the mean length, grows with the square root of the tree's size.
	const (
		edgesPerRoot = 0.8
		mostEdges    = 200
	)
	total := 0.0
	for _, e := range t.Edges {
		total += e.Length.Float()
	}
	edges := float64(len(t.Edges))
	meanLength := total / edges
	wanted := math.Min(edgesPerRoot*math.Sqrt(edges), mostEdges)
	length := int64(math.Max(1, math.Round(meanLength*wanted)))
	return new(engine.NewDecimal(length, 0)), new(engine.NewDecimal(2*length, 0))
}
