package dynamic

import (
	"fmt"
	"math"
	"slices"

	"heartwood/engine"
)

// Algorithm is the name in a forest's answers.
const Algorithm = "dynamic"

// A Forest is a forest that can be edited, with its heaviest path. An edit that is refused changes nothing.
// It is not safe for concurrent use.
//
// To add a leaf, call AddVertex and Link; to remove one, Cut its edge. To prune and regraft, Cut and then Link.
type Forest struct {
	problem engine.Problem
	names   []string
	edges   []engine.Edge
	links   map[[2]int]*link // by the ends, of which the lesser is first

	network    network
	magnitudes magnitudes
}

// New returns a forest of a copy of t, in O(n log U) time and memory.
//
// The problem must ask for the heaviest path with a Max, and nothing else but a Min. Lengths must be positive whole
// numbers, and may be above Max.
func New(t engine.Tree, p engine.Problem) (*Forest, error) {
	if err := checkDomain(t, p); err != nil {
		return nil, err
	}
	p.Max = new(*p.Max) // the caller may go on to use its own
	if p.Min != nil {
		p.Min = new(*p.Min)
	}
	f := &Forest{problem: p, names: slices.Clone(t.Names), links: make(map[[2]int]*link, len(t.Edges))}
	f.network.window = windowOf(p)
	for range t.Names {
		f.network.addVertex()
	}
	for _, e := range t.Edges {
		s, err := f.stretchOf(e)
		if err != nil {
			return nil, err
		}
		f.add(e, s)
	}
	f.network.rebuild()
	return f, nil
}

// AddVertex adds a vertex without edges, and returns its number.
func (f *Forest) AddVertex(name string) int {
	f.edit(f.network.addVertex)
	f.names = append(f.names, name)
	return len(f.names) - 1
}

// Link adds an edge, which becomes the last. One that would close a cycle is refused with an *engine.CycleError,
// which takes O(n) time to describe.
func (f *Forest) Link(e engine.Edge) error {
	if err := f.checkVertices(e.From, e.To); err != nil {
		return err
	}
	s, err := f.stretchOf(e)
	if err != nil {
		return err
	}
	if len(f.edges) == engine.MaxEdges {
		return engine.ErrTooManyEdges
	}
	if f.network.areConnected(e.From, e.To) {
		return engine.Tree{Names: f.names, Edges: append(slices.Clip(f.edges), e)}.Validate()
	}
	f.edit(func() { f.add(e, s) })
	return nil
}

func (f *Forest) add(e engine.Edge, s stretch) {
	l := f.network.addEdge(e.From, e.To, s)
	l.edge = len(f.edges)
	f.edges = append(f.edges, e)
	f.links[keyOf(e.From, e.To)] = l
	f.magnitudes.count(e.Weight, 1)
}

// Cut removes the edge between two vertices, which stay. The last edge takes its number.
func (f *Forest) Cut(from, to int) error {
	l, err := f.linkBetween(from, to)
	if err != nil {
		return err
	}
	f.edit(func() { f.network.removeEdge(l) })
	f.magnitudes.count(f.edges[l.edge].Weight, -1)
	last := f.edges[len(f.edges)-1]
	f.links[keyOf(last.From, last.To)].edge = l.edge
	f.edges[l.edge] = last
	f.edges = f.edges[:len(f.edges)-1]
	delete(f.links, keyOf(from, to))
	return nil
}

// Set gives the edge between the ends of e the weight and the length of e. It keeps its number.
func (f *Forest) Set(e engine.Edge) error {
	l, err := f.linkBetween(e.From, e.To)
	if err != nil {
		return err
	}
	s, err := f.stretchOf(e)
	if err != nil {
		return err
	}
	f.edit(func() { f.network.setNumbers(l, s) })
	f.magnitudes.count(f.edges[l.edge].Weight, -1)
	f.magnitudes.count(e.Weight, 1)
	f.edges[l.edge] = e
	return nil
}

// edit makes a change to the network, and brings its clusters up to date.
func (f *Forest) edit(change func()) {
	f.network.work = 0
	change()
	f.network.rebuild()
}

// Tree returns a copy of the forest as it stands, in O(n) time. An answer's edges refer to it.
func (f *Forest) Tree() engine.Tree {
	return engine.Tree{Names: slices.Clone(f.names), Edges: slices.Clone(f.edges)}
}

// Answer returns the heaviest path in the window. Which of several that is depends on the edits so far.
// Its Work is that of the last edit, or of New, and of listing its edges.
func (f *Forest) Answer() engine.Answer {
	n := &f.network
	a := engine.Answer{Exact: true, Algorithm: Algorithm, Work: n.work}
	if len(n.trees) == 0 || !n.trees[0].best.exists() {
		a.Reason = f.whyNothingFits()
		return a
	}
	best := n.trees[0].best
	var r recovery
	r.between(n.nodes[best.from], n.nodes[best.to])
	slices.Sort(r.edges)

	a.Feasible = true
	a.Edges = r.edges
	a.Work += r.work
	a.Length = engine.NewDecimal(best.length, 0)
	a.Weight = best.weight.High + best.weight.Low
	a.Value = a.Weight
	a.Bound = a.Value
	// A doubt below the last digit of the value cannot show in it.
	if bound := a.Value + f.magnitudes.doubt(min(n.most, int64(len(f.edges)))); bound > a.Value {
		a.Exact = false
		a.Bound = math.Nextafter(bound, math.Inf(1))
		a.Warnings = []string{"The weights differ so much in size that their sums lose digits."}
	}
	return a
}

func (f *Forest) whyNothingFits() string {
	switch p := f.problem; {
	case len(f.edges) == 0:
		return "There are no edges."
	case p.Min == nil:
		return fmt.Sprintf("No path has a length of at most %v.", p.Max)
	default:
		return fmt.Sprintf("No path has a length from %v to %v.", p.Min, p.Max)
	}
}

func keyOf(a, b int) [2]int { return [2]int{min(a, b), max(a, b)} }

func (f *Forest) linkBetween(from, to int) (*link, error) {
	if err := f.checkVertices(from, to); err != nil {
		return nil, err
	}
	l := f.links[keyOf(from, to)]
	if l == nil {
		return nil, fmt.Errorf("there is no edge %s", f.nameOf(from, to))
	}
	return l, nil
}

func (f *Forest) checkVertices(ends ...int) error {
	for _, v := range ends {
		if v < 0 || v >= len(f.names) {
			return fmt.Errorf("there is no vertex %d: the forest has %d, counted from 0", v, len(f.names))
		}
	}
	return nil
}

func (f *Forest) nameOf(from, to int) string { return f.names[from] + "–" + f.names[to] }
