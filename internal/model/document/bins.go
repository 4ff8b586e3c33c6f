package document

import (
	"math"
	"slices"

	"heartwood/engine"
	"heartwood/internal/text/words"
)

// IsBinned reports whether there is a sequence, and its edges are bins.
func (s *Sequence) IsBinned() bool { return s != nil && s.Bin > 1 }

// Bins names the bins, as in "bins of 5 bases".
func (s *Sequence) Bins() string { return "bins of " + words.Count(s.Bin, "base") }

// NoteBins returns an answer that names the bins, if there are any, where they may be why it is not what was hoped for.
func (s *Sequence) NoteBins(tree engine.Tree, p engine.Problem, a engine.Answer) engine.Answer {
	if !s.IsBinned() {
		return a
	}
	misfit := "No whole number of " + s.Bins() + " fits the window"
	switch fits := s.fitsBins(tree, p); {
	case !fits && a.Feasible:
		a.Warnings = append(slices.Clip(a.Warnings), misfit+", so a candidate must hold a record's short last bin.")
	case !fits:
		a.Reason = misfit + ". " + a.Reason
	case !a.Feasible:
		a.Reason += " The search was over " + s.Bins() + "."
	}
	return a
}

// fitsBins reports whether some number of full bins has a length in the window, or else lengths are not in bases.
func (s *Sequence) fitsBins(tree engine.Tree, p engine.Problem) bool {
	bin := engine.NewDecimal(int64(s.Bin), 0)
	if p.Max == nil || !slices.ContainsFunc(tree.Edges, func(e engine.Edge) bool { return e.Length == bin }) {
		return true
	}
	longest := math.Floor(p.Max.Float()/bin.Float()) * bin.Float()
	return longest > 0 && (p.Min == nil || longest >= p.Min.Float())
}
