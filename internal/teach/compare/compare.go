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

const (
	// The solver calls back about every million operations, and a budget counts those calls.
	ownBudget, sampleBudget = 200, 25
	// The sizes of the copied trees, unless the tree itself is near them.
	mostVertices, boundedVertices = 16_000, 2_000
	doublings                     = 8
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
	misfits := engine.Misfits(t, p)
	names := slices.DeleteFunc(engine.Algorithms(), func(name string) bool { return misfits[name] != "" })
	if misfits["centroid"] == "" && p.Through == "" {
		names = slices.Insert(names, 1, Careless)
	}
	if !slices.Contains(names, answer.Algorithm) {
		names = append(names, engine.Auto)
	}
	// Without a greatest length, the tables would grow with the copies.
	grown, wide := p, copies(t, max(1, boundedVertices/len(t.Names)))
	if grown.Max == nil && answer.Feasible && answer.Length.Sign() > 0 {
		grown.Max = times(&answer.Length, 2)
	}
	c := &Comparison{Vertices: len(wide.Names)}
	for i, name := range names {
		m := Method{Name: name}
		m.Work, m.Why = count(t, p, name, ownBudget)
		for n := 1; m.Why == "" && (n*len(t.Names) <= mostVertices || n <= 4 && n*len(t.Edges) <= engine.MaxEdges/4) && len(m.ByN) < 14; n *= 2 {
			if !sample(&m.ByN, float64(n*len(t.Names)), copies(t, n), grown, name) {
				break
			}
		}
		for factor := int64(1); m.Why == "" && grown.Max != nil && grown.Max.Sign() > 0 && factor < 1<<doublings; factor *= 2 {
			scaled := grown
			if scaled.Min, scaled.Max = times(grown.Min, factor), times(grown.Max, factor); !sample(&m.ByU, scaled.Max.Float(), wide, scaled, name) {
				break
			}
		}
		c.Methods = append(c.Methods, m)
		progress(float64(i+1) / float64(len(names)))
	}
	return c, nil
}

func sample(samples *[]Sample, at float64, t engine.Tree, p engine.Problem, name string) bool {
	work, why := count(t, p, name, sampleBudget)
	if why == "" {
		*samples = append(*samples, Sample{at, float64(max(work, 1)) / float64(len(t.Names))})
	}
	return why == ""
}

func count(t engine.Tree, p engine.Problem, name string, budget int) (work int64, why string) {
	ctx, cancel := context.WithCancel(context.Background())
	defer cancel()
	options := []engine.Option{engine.WithProgress(func(float64) {
		if budget--; budget == 0 {
			cancel()
		}
	})}
	if p.Algorithm = name; name == Careless {
		p.Algorithm, options = "centroid", append(options, engine.WithCarelessRoots())
	}
	answer, err := engine.Solve(ctx, t, p, options...)
	if errors.Is(err, context.Canceled) {
		return 0, "more than 200 million"
	} else if err != nil {
		return 0, "too large for its tables"
	}
	return answer.Work, ""
}

func times(d *engine.Decimal, factor int64) *engine.Decimal {
	if d == nil {
		return nil
	}
	digits, exponent := d.Parts()
	for ; max(digits, -digits) > 1e15; exponent++ {
		digits /= 10
	}
	return new(engine.NewDecimal(digits*factor, exponent))
}

// copies joins copies of a tree from leaf to leaf, each by a copy of its first edge, so that a
// chain stays a chain and equal lengths stay equal. Only the first copy has names.
func copies(t engine.Tree, count int) engine.Tree {
	degree := make([]int, len(t.Names))
	for _, e := range t.Edges {
		degree[e.From]++
		degree[e.To]++
	}
	first, last := slices.Index(degree, 1), len(degree)-1
	for degree[last] != 1 {
		last--
	}
	grown := engine.Tree{Names: append(slices.Clip(t.Names), make([]string, (count-1)*len(t.Names))...)}
	for i := range count {
		offset := i * len(t.Names)
		if joint := t.Edges[0]; i > 0 {
			joint.From, joint.To = offset-len(t.Names)+last, offset+first
			grown.Edges = append(grown.Edges, joint)
		}
		for _, e := range t.Edges {
			e.From, e.To = e.From+offset, e.To+offset
			grown.Edges = append(grown.Edges, e)
		}
	}
	return grown
}
