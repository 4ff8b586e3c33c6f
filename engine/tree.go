package engine

import (
	"cmp"
	"errors"
	"fmt"
	"math"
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

func (e *CycleError) Error() string {
	if len(e.Names) == 1 {
		return fmt.Sprintf("the edge joins %s to itself", e.Names[0])
	}
	const shown = 10
	names := slices.Clone(e.Names)
	if len(names) > shown {
		names = append(names[:shown-2], "…", names[len(names)-1])
	}
	return fmt.Sprintf("the edge closes the cycle %s – %s, and a tree has none", strings.Join(names, " – "), names[0])
}

// Validate returns an error unless t is a forest with finite weights and at most MaxEdges edges.
// A cycle is reported as a *CycleError.
func (t Tree) Validate() error { return t.ValidateFor(Refuse) }

// ValidateFor is Validate for a way with cycles. Search allows all but an edge from a vertex to itself.
func (t Tree) ValidateFor(cycles Cycles) error {
	if len(t.Edges) > MaxEdges {
		return ErrTooManyEdges
	}
	trees := core.NewUnion(len(t.Names))
	for i := range t.Edges {
		e := &t.Edges[i]
		if min(e.From, e.To) < 0 || max(e.From, e.To) >= len(t.Names) {
			return fmt.Errorf("edge %d joins vertices %d and %d, but there are %d vertices", i, e.From, e.To, len(t.Names))
		}
		if math.IsNaN(e.Weight) || math.IsInf(e.Weight, 0) {
			return fmt.Errorf("the weight of %s is %v, not a finite number", t.edgeName(i), e.Weight)
		}
		if cycles != Search && !trees.Join(e.From, e.To) {
			return t.cycleClosedBy(i)
		} else if e.From == e.To {
			return &CycleError{[]int{i}, []string{t.Names[e.From]}}
		}
	}
	return nil
}

// Span returns the edges of a heaviest spanning forest, ascending. Here t may have cycles.
func (t Tree) Span() []int {
	order := make([]int, len(t.Edges))
	for i := range order {
		order[i] = i
	}
	slices.SortFunc(order, func(a, b int) int { return cmp.Or(cmp.Compare(t.Edges[b].Weight, t.Edges[a].Weight), a-b) })
	trees, kept := core.NewUnion(len(t.Names)), order[:0]
	for _, i := range order {
		if trees.Join(t.Edges[i].From, t.Edges[i].To) {
			kept = append(kept, i)
		}
	}
	slices.Sort(kept)
	return kept
}

// cycleClosedBy finds the path between the ends of an edge among the edges before it.
func (t Tree) cycleClosedBy(closing int) *CycleError {
	graph := Tree{t.Names, t.Edges[:closing]}.graph()
	graph.Index()
	start, goal := t.Edges[closing].From, t.Edges[closing].To
	cycle := &CycleError{Edges: graph.Between(start, goal)}
	for _, edge := range cycle.Edges {
		cycle.Names, start = append(cycle.Names, t.Names[start]), t.Edges[edge].From+t.Edges[edge].To-start
	}
	cycle.Edges = append(cycle.Edges, closing)
	cycle.Names = append(cycle.Names, t.Names[goal])
	return cycle
}

func (t Tree) edgeName(i int) string {
	return t.Names[t.Edges[i].From] + "–" + t.Names[t.Edges[i].To]
}
