// Package trial judges the edges that a student has picked.
package trial

import (
	"context"
	"fmt"
	"math"
	"slices"

	"heartwood/engine"
	"heartwood/internal/model/document"
	"heartwood/internal/text/words"
)

// A Score is what some edges add up to.
type Score struct {
	Weight, Length float64
	Value          float64 // NaN if there is none
	Fault          string  // why they are no candidate, as a sentence; empty if they are one
}

// Judge scores some edges of a document, each named once.
func Judge(d *document.Document, edges []int) Score {
	p, s := d.Problem.WithDefaults(), Score{Value: math.NaN()}
	if len(edges) == 0 {
		s.Fault = "Click edges to pick them."
		return s
	}
	picked, degree, lightest := engine.Tree{Names: d.Tree().Names}, map[int]int{}, math.Inf(1)
	for _, edge := range edges {
		e := d.Edges[edge]
		s.Weight, s.Length, lightest = s.Weight+e.Weight, s.Length+e.Length.Float(), math.Min(lightest, e.Weight)
		degree[e.From]++
		degree[e.To]++
		e.Weight = 1
		picked.Edges = append(picked.Edges, e)
	}
	if s.Value = map[engine.Objective]float64{engine.Density: s.Weight / s.Length, engine.Weight: s.Weight, engine.Bottleneck: lightest}[p.Objective]; math.IsInf(s.Value, 0) {
		s.Value = math.NaN()
	}
	s.Fault = fault(picked, p, degree)
	return s
}

func fault(picked engine.Tree, p engine.Problem, degree map[int]int) string {
	if picked.Validate() != nil {
		return "The edges close a cycle."
	}
	if pieces := len(degree) - len(picked.Edges); pieces > 1 {
		return fmt.Sprintf("The edges are not connected: they form %d pieces.", pieces)
	}
	if fork := slices.IndexFunc(picked.Edges, func(e engine.Edge) bool { return max(degree[e.From], degree[e.To]) > 2 }); fork >= 0 && p.Shape == engine.Path {
		e := picked.Edges[fork]
		return fmt.Sprintf("A path does not branch, and this does at %s.", picked.Names[map[bool]int{true: e.From, false: e.To}[degree[e.From] > 2]])
	}
	if p.Through != "" && degree[slices.Index(picked.Names, p.Through)] == 0 {
		return fmt.Sprintf("It must pass through %s.", p.Through)
	}
	// With all weights 1 the heaviest is all of them, and so the engine adds their lengths exactly.
	all, err := engine.Solve(context.Background(), picked, engine.Problem{Shape: p.Shape, Objective: engine.Weight})
	switch {
	case err != nil:
		return words.Sentence(err.Error())
	case p.Min != nil && all.Length.Compare(*p.Min) < 0:
		return fmt.Sprintf("It is too short: the length must be at least %v.", p.Min)
	case p.Max != nil && all.Length.Compare(*p.Max) > 0:
		return fmt.Sprintf("It is too long: the length must be at most %v.", p.Max)
	case p.Objective == engine.Density && all.Length.Sign() == 0:
		return "A density needs a positive length."
	}
	return ""
}

// Against compares a score with the answer, in sentences.
func (s Score) Against(a engine.Answer) string {
	best := "The optimum"
	if !a.Exact {
		best = "The best that was found"
	}
	found := fmt.Sprintf("%s is %s, with weight %s and length %v.", best, words.Typeset(a.Value, 6), words.Typeset(a.Weight, 6), a.Length)
	switch gap := a.Value - s.Value; {
	case !a.Feasible:
		return a.Reason
	case s.Fault != "":
		return found
	case gap <= 1e-12*math.Abs(a.Value):
		return found + " Yours is as good!"
	default:
		return fmt.Sprintf("%s Yours falls short by %s.", found, words.Typeset(gap, 3))
	}
}
