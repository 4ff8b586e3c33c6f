package document

import (
	"fmt"
	"math"
	"slices"

	"heartwood/engine"
	"heartwood/internal/text/words"
)

// IsBinned reports whether the edges are bins of a sequence's bases.
func (d *Document) IsBinned() bool { return d.Sequence != nil && d.Sequence.Bin > 1 }

// NoteBins returns d's answer with a warning that it is over bins, if it is. Where no whole number of them fits the
// window, the reason or the warning says so.
func (d *Document) NoteBins(a engine.Answer) engine.Answer {
	if !d.IsBinned() {
		return a
	}
	bins := fmt.Sprintf("bins of %s bases", words.Grouped(d.Sequence.Bin))
	warning := fmt.Sprintf("The answer is over %s: it starts and ends only where a bin does.", bins)
	switch {
	case d.windowFitsBins():
	case a.Feasible:
		warning += " No whole number of bins fits the window, so only the ends of records were candidates."
	default:
		a.Reason = fmt.Sprintf("No whole number of %s fits the window. %s", bins, a.Reason)
	}
	a.Warnings = append([]string{warning}, a.Warnings...)
	return a
}

// windowFitsBins reports whether some number of full bins has a length in the window.
func (d *Document) windowFitsBins() bool {
	p := d.Problem
	bin := float64(d.Sequence.Bin)
	countsBases := func(e engine.Edge) bool { return e.Length.Float() == bin }
	if p.Max == nil || !slices.ContainsFunc(d.Edges, countsBases) {
		return true
	}
	longest := math.Floor(p.Max.Float()/bin) * bin
	return longest > 0 && (p.Min == nil || longest >= p.Min.Float())
}
