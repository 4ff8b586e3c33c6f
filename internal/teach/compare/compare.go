// Package compare counts the work of each method that fits a problem, on its tree and on larger ones.
package compare

import (
	"context"
	"errors"
	"slices"

	"heartwood/engine"
)

// A Comparison has an entry for each method.
type Comparison struct {
	Methods  []Method
	Vertices int // of the tree on which the bounds grow
}

// A Method is the work of one algorithm.
type Method struct {
	Name string
	Work int64  // on the tree itself
	Why  string // why Work is not known, if it is not
	// ByN is its work on more and more copies of the tree, and ByU with larger and larger bounds.
	// Each ends where it passes the budget.
	ByN, ByU []Sample
}

// A Sample is the work for each vertex, at some number of vertices or some greatest length.
type Sample struct{ At, Work float64 }

// Careless names the centroid method without centroids.
const Careless = "careless root"

// carefulMethod is the one that Careless does without its centroids.
const carefulMethod = "centroid"

// The solver calls back about every million operations, and a budget counts those calls.
const (
	ownBudget    = 200
	sampleBudget = 25
)

// The sizes of the copied trees, unless the tree itself is near them.
const (
	mostVertices    = 16_000 // as n grows
	boundedVertices = 2_000  // as U grows
	fewestCopies    = 4      // up to which even a large tree grows, so that there is a line to see
)

const (
	mostSizes  = 14
	mostBounds = 8
)

// New compares the methods. It takes a few seconds.
func New(t engine.Tree, p engine.Problem, progress func(done float64)) (*Comparison, error) {
	p = p.WithDefaults()
	p.Algorithm = engine.Auto
	if len(t.Edges) == 0 || t.Validate() != nil {
		return nil, errors.New("the methods can be compared only on a tree that has edges, and no cycles")
	}
	answer, err := engine.Solve(context.Background(), t, p)
	if err != nil {
		return nil, err
	}
	// Without a greatest length, the tables would grow with the copies.
	bounded := p
	if bounded.Max == nil && answer.Feasible && answer.Length.Sign() > 0 {
		bounded.Max = times(&answer.Length, 2)
	}
	wide := copies(t, max(1, boundedVertices/len(t.Names)))

	c := &Comparison{Vertices: len(wide.Names)}
	names := fitting(t, p, answer.Algorithm)
	for i, name := range names {
		m := Method{Name: name}
		m.Work, m.Why = count(t, p, name, ownBudget)
		if m.Why == "" {
			m.ByN = growTree(t, bounded, name)
			m.ByU = growBounds(wide, bounded, name)
		}
		c.Methods = append(c.Methods, m)
		progress(float64(i+1) / float64(len(names)))
	}
	return c, nil
}

// fitting lists the methods that can answer a problem, and auto if its route is none of them.
func fitting(t engine.Tree, p engine.Problem, route string) (names []string) {
	misfits := engine.Misfits(t, p)
	for _, name := range engine.Algorithms() {
		if misfits[name] != "" {
			continue
		}
		names = append(names, name)
		if name == carefulMethod && p.Through == "" {
			names = append(names, Careless)
		}
	}
	if !slices.Contains(names, route) {
		names = append(names, engine.Auto)
	}
	return names
}

// growTree samples a method's work on 1, 2, 4… copies of a tree.
func growTree(t engine.Tree, p engine.Problem, name string) (samples []Sample) {
	affordable := func(n int) bool {
		return n*len(t.Names) <= mostVertices || n <= fewestCopies && n*len(t.Edges) <= engine.MaxEdges/fewestCopies
	}
	for n := 1; affordable(n) && len(samples) < mostSizes; n *= 2 {
		work, done := workPerVertex(copies(t, n), p, name)
		if !done {
			break
		}
		samples = append(samples, Sample{At: float64(n * len(t.Names)), Work: work})
	}
	return samples
}

// growBounds samples a method's work with the bounds times 1, 2, 4…
func growBounds(t engine.Tree, p engine.Problem, name string) (samples []Sample) {
	if p.Max == nil || p.Max.Sign() <= 0 {
		return nil
	}
	for doublings := range mostBounds {
		scaled := p
		scaled.Min = times(p.Min, 1<<doublings)
		scaled.Max = times(p.Max, 1<<doublings)
		work, done := workPerVertex(t, scaled, name)
		if !done {
			break
		}
		samples = append(samples, Sample{At: scaled.Max.Float(), Work: work})
	}
	return samples
}

func workPerVertex(t engine.Tree, p engine.Problem, name string) (work float64, done bool) {
	total, why := count(t, p, name, sampleBudget)
	return float64(max(total, 1)) / float64(len(t.Names)), why == ""
}

// count returns the work of a method, or why it is not known.
func count(t engine.Tree, p engine.Problem, name string, budget int) (work int64, why string) {
	ctx, cancel := context.WithCancel(context.Background())
	defer cancel()
	options := []engine.Option{engine.WithProgress(func(float64) {
		budget--
		if budget == 0 {
			cancel()
		}
	})}
	p.Algorithm = name
	if name == Careless {
		p.Algorithm = carefulMethod
		options = append(options, engine.WithCarelessRoots())
	}
	answer, err := engine.Solve(ctx, t, p, options...)
	switch {
	case errors.Is(err, context.Canceled):
		return 0, "more than 200 million"
	case err != nil:
		return 0, "too large for its tables"
	default:
		return answer.Work, ""
	}
}
