// Package brute tries every candidate. It follows no paper, and is the yardstick for the methods that do.
//
// Start with Solve.
package brute

import (
	"math/bits"

	"heartwood/engine/internal/core"
	"heartwood/engine/step"
)

// MostEdges is the largest input that Solve takes. A star of that size has 16 million subtrees.
const MostEdges = 24

// reportedTries is how many subtrees an observer hears of, besides those that are the best so far.
const reportedTries = 60

// Solve answers any problem on any graph of at most MostEdges edges, with or without cycles. Its time is
// proportional to the number of subtrees, which may be exponential in the number of edges.
//
// It grows each subtree exactly once, from its first edge. Of equal candidates it keeps the first.
func Solve(in *core.Instance) (core.Result, error) {
	e := &enumeration{in: in, edgesAt: make([]edgeSet, in.Vertices())}
	for edge, ends := range in.Ends {
		e.edgesAt[ends[0]] |= only(edge)
		e.edgesAt[ends[1]] |= only(edge)
	}
	var decided edgeSet
	for edge, ends := range in.Ends {
		decided |= only(edge)
		touching := e.edgesAt[ends[0]] | e.edgesAt[ends[1]]
		e.grow(only(edge), touching, decided, in.Then(in.Alone(ends[0]), in.Onto(edge, ends[1])))
		in.Meter.Advance(1 / float64(len(in.Ends)))
	}
	if in.Observer != nil {
		in.Observer(step.Exhausted{Tried: e.tried})
	}
	return e.result, nil
}

// An enumeration is the state of Solve.
type enumeration struct {
	in      *core.Instance
	edgesAt []edgeSet // by vertex
	best    step.Cell
	result  core.Result // the edges behind best, and the nearest misses
	tried   int64
}

// grow tries the subtree of the taken edges, and all that extend it by edges that are not yet decided.
// Touching are the edges that share a vertex with the subtree, and total is its length and weight.
//
// Each edge in turn is first taken, and then left out for good. So no subtree is reached twice.
func (e *enumeration) grow(taken, touching, decided edgeSet, total step.Arm) {
	if e.tried < reportedTries && e.in.Observer != nil {
		e.report(taken, decided, total)
	}
	e.try(taken, total)
	for open := touching &^ decided; open != 0; open = open.withoutFirst() {
		edge := open.first()
		decided |= only(edge)

		// These are the edges at its end within the subtree, and at its other end.
		reached := e.in.Ends[edge][1]
		inner := e.edgesAt[e.in.Ends[edge][0]]
		outer := e.edgesAt[reached]
		if inner&taken == 0 {
			inner, outer = outer, inner
			reached = e.in.Ends[edge][0]
		}
		if outer&taken != 0 {
			continue // The edge would close a cycle.
		}
		if e.in.Path && (inner&taken).size() != 1 {
			continue // A path grows only at its ends.
		}
		extended := e.in.Then(total, e.in.Onto(edge, reached))
		e.grow(taken|only(edge), touching|outer, decided, extended)
	}
}

func (e *enumeration) report(taken, decided edgeSet, total step.Arm) {
	ruledOut := decided &^ taken
	e.in.Observer(step.Try{Edges: taken.list(), RuledOut: ruledOut.list(), Length: total.Length, Weight: total.Weight})
}

// try keeps a subtree if it is a candidate, and the best so far.
func (e *enumeration) try(taken edgeSet, total step.Arm) {
	in := e.in
	e.tried++
	in.Meter.Count(1)
	if in.Through != core.None && e.edgesAt[in.Through]&taken == 0 {
		return
	}
	e.result.Nearest.Note(in, total.Length)
	inWindow := in.Min <= total.Length && total.Length <= in.Max
	cell := step.Cell{Found: inWindow, Length: total.Length, Entry: total.Weight}
	if !in.Beats(cell, e.best) {
		return
	}
	e.best = cell
	e.result.Edges = taken.list()
	if in.Observer != nil {
		in.Observer(step.Candidate{Edges: taken.list(), Length: total.Length, Weight: total.Weight, Tried: e.tried})
	}
}

// An edgeSet has a bit for each edge.
type edgeSet uint32

// only returns the set of one edge.
func only(edge int) edgeSet { return 1 << edge }

func (set edgeSet) size() int             { return bits.OnesCount32(uint32(set)) }
func (set edgeSet) first() int            { return bits.TrailingZeros32(uint32(set)) }
func (set edgeSet) withoutFirst() edgeSet { return set & (set - 1) }

// list returns the edges, ascending.
func (set edgeSet) list() []int {
	var edges []int
	for ; set != 0; set = set.withoutFirst() {
		edges = append(edges, set.first())
	}
	return edges
}
