package edgelist

import (
	"slices"
	"strings"

	"heartwood/internal/format/internal/numeral"
)

// The values of the option "format" that name a kind of table.
const (
	edgesKind   = "edges"
	parentsKind = "parents"
	pathsKind   = "paths"
	matrixKind  = "matrix"
	chainKind   = "numbers"
)

// The values that settle one doubt, in any kind of table.
const (
	contest      = "contest"
	headerless   = "headerless"
	uncommented  = "uncommented"
	decimalPoint = "decimal-point"
	decimalComma = "decimal-comma"
)

var kinds = []string{edgesKind, parentsKind, pathsKind, matrixKind, chainKind}

// Readings are the values of the option "format" that ask for one reading of a table, beside the format's own name.
var Readings = slices.Concat(kinds[1:], []string{contest, headerless, uncommented, decimalPoint, decimalComma})

// IsReading reports whether a value of the option "format" is one of [Readings], or several joined by commas.
func IsReading(format string) bool {
	isUnknown := func(name string) bool { return name != edgesKind && !slices.Contains(Readings, name) }
	return !slices.ContainsFunc(wishOf(format), isUnknown)
}

// A wish is the readings that the user has asked for.
type wish []string

func wishOf(format string) wish { return strings.Split(strings.ToLower(format), ",") }

func (w wish) has(reading string) bool { return slices.Contains(w, reading) }

// allows reports whether the user has named no kind of table, or this one.
func (w wish) allows(kind string) bool { return w.has(kind) || !slices.ContainsFunc(kinds, w.has) }

func (w wish) style() numeral.Style {
	switch {
	case w.has(decimalPoint):
		return numeral.DecimalPoint
	case w.has(decimalComma):
		return numeral.GroupingPoints
	}
	return numeral.Unknown
}

// mayGuess reports whether a table may be taken for a kind that has no columns for the two ends.
func (r *reader) mayGuess(kind string) bool {
	choseEnds := r.net.Asked.From != "" || r.net.Asked.To != ""
	return r.wish.has(kind) || r.wish.allows(kind) && !choseEnds && !r.wish.has(headerless) && !r.wish.has(contest)
}
