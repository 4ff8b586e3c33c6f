package engine

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"heartwood/engine/internal/core"
)

// MaxEdges is the size of the largest input that is accepted.
const MaxEdges = 1_000_000

// ErrTooManyEdges is the refusal of an input with more than MaxEdges edges.
var ErrTooManyEdges = errors.New("the input has more than the limit of 1,000,000 edges")

// A Tree is a forest with named vertices, or under Search any graph. A vertex is an index into Names.
type Tree struct {
	Names []string
	Edges []Edge
	// VertexWeights is nil, or has a weight for each vertex. A candidate then weighs as much as its edges and
	// its vertices together. Weights that are all 0 are the same as nil.
	VertexWeights []float64
}

// An Edge joins two vertices. It has no direction.
type Edge struct {
	From, To int
	Weight   float64
	Length   Decimal
}

// A CycleError says that the input is no forest.
type CycleError struct {
	// Edges are the edges of one cycle, in order around it. The last is the first edge of
	// the input that closes any cycle.
	Edges []int
	// Names are the vertices around the cycle.
	Names []string
}

// Error names the vertices around the cycle. Of a long cycle it leaves out the middle.
func (e *CycleError) Error() string {
	if len(e.Names) == 1 {
		return fmt.Sprintf("the edge joins %s to itself", e.Names[0])
	}
	const mostShown = 10 // with the ellipsis
	names := e.Names
	if len(names) > mostShown {
		last := names[len(names)-1]
		names = slices.Concat(names[:mostShown-2], []string{"…", last})
	}
	around := strings.Join(names, " – ")
	return fmt.Sprintf("the edge closes the cycle %s – %s, and a tree has none", around, names[0])
}

// Validate returns an error unless t is a forest with finite weights and at most MaxEdges edges.
// A cycle is reported as a *CycleError.
func (t Tree) Validate() error { return t.ValidateFor(Refuse) }

// ValidateFor is Validate for a way with cycles. Search allows all but an edge from a vertex to itself.
func (t Tree) ValidateFor(cycles Cycles) error {
	if len(t.Edges) > MaxEdges {
		return ErrTooManyEdges
	}
	if err := t.validateVertexWeights(); err != nil {
		return err
	}
	trees := core.NewUnion(len(t.Names))
	for i := range t.Edges {
		e := &t.Edges[i]
		if !e.isAmong(len(t.Names)) {
			const format = "edge %d joins vertices %d and %d, but there are %d vertices"
			return fmt.Errorf(format, i, e.From, e.To, len(t.Names))
		}
		if !isFinite(e.Weight) {
			return fmt.Errorf("the weight of %s is %v, not a finite number", t.edgeName(i), e.Weight)
		}
		if cycles == Search {
			if e.From == e.To {
				return &CycleError{Edges: []int{i}, Names: []string{t.Names[e.From]}}
			}
			continue
		}
		if joined := trees.Join(e.From, e.To); !joined {
			return t.cycleClosedBy(i)
		}
	}
	return nil
}

func (t Tree) validateVertexWeights() error {
	if len(t.VertexWeights) > 0 && len(t.VertexWeights) != len(t.Names) {
		return fmt.Errorf("there are %d weights of vertices, but %d vertices", len(t.VertexWeights), len(t.Names))
	}
	for v, weight := range t.VertexWeights {
		if !isFinite(weight) {
			return fmt.Errorf("the weight of the vertex %s is %v, not a finite number", t.Names[v], weight)
		}
	}
	return nil
}

// weighsVertices reports whether some vertex has a weight other than 0.
func (t Tree) weighsVertices() bool {
	return slices.ContainsFunc(t.VertexWeights, func(weight float64) bool { return weight != 0 })
}

// Span returns the edges of a heaviest spanning forest, ascending. Here t may have cycles. Every spanning
// forest has all the vertices, so their weights play no part.
func (t Tree) Span() []int {
	// This is Kruskal's algorithm. Of equal weights it takes the earlier edge first.
	heaviestFirst := make([]int, len(t.Edges))
	for i := range heaviestFirst {
		heaviestFirst[i] = i
	}
	slices.SortFunc(heaviestFirst, func(a, b int) int {
		return cmp.Or(cmp.Compare(t.Edges[b].Weight, t.Edges[a].Weight), a-b)
	})
	trees := core.NewUnion(len(t.Names))
	kept := heaviestFirst[:0]
	for _, i := range heaviestFirst {
		if joined := trees.Join(t.Edges[i].From, t.Edges[i].To); joined {
			kept = append(kept, i)
		}
	}
	slices.Sort(kept)
	return kept
}

// cycleClosedBy finds the path between the ends of an edge among the edges before it.
func (t Tree) cycleClosedBy(closing int) *CycleError {
	before := Tree{Names: t.Names, Edges: t.Edges[:closing]}.graph()
	before.Index()
	from, to := t.Edges[closing].From, t.Edges[closing].To
	cycle := &CycleError{Edges: append(before.Between(from, to), closing)}
	at := from
	for _, edge := range cycle.Edges {
		cycle.Names = append(cycle.Names, t.Names[at])
		at = t.Edges[edge].otherEnd(at)
	}
	return cycle
}

func (e Edge) otherEnd(v int) int {
	if v == e.From {
		return e.To
	}
	return e.From
}

// graph returns the shape of t, without names, weights or lengths. It is not yet indexed.
func (t Tree) graph() core.Graph {
	ends := make([][2]int, len(t.Edges))
	for i := range ends {
		ends[i][0], ends[i][1] = t.Edges[i].From, t.Edges[i].To
	}
	return core.NewGraph(len(t.Names), ends)
}

// isAmong reports whether both ends are among so many vertices.
func (e *Edge) isAmong(vertices int) bool {
	return 0 <= e.From && e.From < vertices && 0 <= e.To && e.To < vertices
}

// vertexNamed finds the vertex to pass through. For the empty name that is core.None.
func (t Tree) vertexNamed(name string) (int, error) {
	if name == "" {
		return core.None, nil
	}
	v := slices.Index(t.Names, name)
	switch {
	case v < 0:
		return 0, fmt.Errorf("there is no vertex %q to pass through", name)
	case slices.Contains(t.Names[v+1:], name):
		return 0, fmt.Errorf("several vertices are named %q, so it is unclear which to pass through", name)
	}
	return v, nil
}

func (t Tree) edgeName(i int) string {
	return t.Names[t.Edges[i].From] + "–" + t.Names[t.Edges[i].To]
}
