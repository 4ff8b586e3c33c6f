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
	if len(edges) == 0 {
		return Score{Value: math.NaN(), Fault: "Click edges to pick them."}
	}
	var s Score
	picked := engine.Tree{Names: d.Tree().Names}
	lightest := math.Inf(1)
	for _, edge := range edges {
		e := d.Edges[edge]
		s.Weight += e.Weight
		s.Length += e.Length.Float()
		lightest = math.Min(lightest, e.Weight)
		// With all weights 1 the heaviest is all of them, and so the engine adds their lengths exactly.
		e.Weight = 1
		picked.Edges = append(picked.Edges, e)
	}
	s.Weight += d.WeightOfEnds(edges)
	p := d.Problem.WithDefaults()
	switch p.Objective {
	case engine.Density:
		s.Value = s.Weight / s.Length
	case engine.Weight:
		s.Value = s.Weight
	case engine.Bottleneck:
		s.Value = lightest
	}
	if math.IsInf(s.Value, 0) {
		s.Value = math.NaN()
	}
	s.Fault = shapeFault(picked, p)
	if s.Fault == "" {
		s.Fault = lengthFault(picked, p)
	}
	return s
}

func shapeFault(picked engine.Tree, p engine.Problem) string {
	if picked.Validate() != nil {
		return "The edges close a cycle."
	}
	degree := map[int]int{}
	var ends []int
	for _, e := range picked.Edges {
		degree[e.From]++
		degree[e.To]++
		ends = append(ends, e.From, e.To)
	}
	if pieces := len(degree) - len(picked.Edges); pieces > 1 {
		return fmt.Sprintf("The edges are not connected: they form %d pieces.", pieces)
	}
	fork := slices.IndexFunc(ends, func(v int) bool { return degree[v] > 2 })
	if fork >= 0 && p.Shape == engine.Path {
		return fmt.Sprintf("A path does not branch, and this does at %s.", picked.Names[ends[fork]])
	}
	if p.Through != "" && degree[slices.Index(picked.Names, p.Through)] == 0 {
		return fmt.Sprintf("It must pass through %s.", p.Through)
	}
	return ""
}

func lengthFault(picked engine.Tree, p engine.Problem) string {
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
	default:
		return ""
	}
}

const (
	valueDigits = 6
	gapDigits   = 3
	// roundingError is the share by which two sums of the same numbers may differ.
	roundingError = 1e-12
)

// Against compares a score with the answer, in sentences.
func (s Score) Against(a engine.Answer) string {
	if !a.Feasible {
		return a.Reason
	}
	best := "The optimum"
	if !a.Exact {
		best = "The best that was found"
	}
	found := fmt.Sprintf("%s is %s, with weight %s and length %v.",
		best, words.Typeset(a.Value, valueDigits), words.Typeset(a.Weight, valueDigits), a.Length)
	gap := a.Value - s.Value
	switch {
	case s.Fault != "":
		return found
	case gap <= roundingError*math.Abs(a.Value):
		return found + " Yours is as good!"
	default:
		return fmt.Sprintf("%s Yours falls short by %s.", found, words.Typeset(gap, gapDigits))
	}
}
