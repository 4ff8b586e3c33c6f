// Package verdict puts answers into words, the same for the page, the captions of figures and the command line.
//
// Start at [Of]. The choice of digits is in digits.go. What an answer holds is told in place.go, and for a rooted
// tree in clade.go.
package verdict

import (
	"cmp"
	"slices"

	"heartwood/engine"
	"heartwood/internal/model/document"
	"heartwood/internal/text/words"
)

// A Verdict is one feasible answer as a person reads it.
type Verdict struct {
	Names
	Rank  int // from 1
	Exact bool

	Value, Bound   string
	Weight, Length string
	Size           string // as in "12 edges"
	Place          string // where it is and what it holds, in sentences; it may be empty
}

// Names are what a document's numbers are called: as in its file, or else by the usual words.
type Names struct{ WeightName, LengthName, ValueName string }

// longestName is the most characters of a name that a sentence takes.
const longestName = 32

// Of returns a verdict for an answer and for each of its runners-up, or none if it is not feasible.
func Of(d *document.Document, answer engine.Answer) []Verdict { return new(Atlas).Of(d, answer) }

// An Atlas keeps what it has learnt of the last tree, which takes a walk over all of it. Its zero value is ready.
type Atlas struct{ places places }

// Survey learns a document's tree, unless that is known. It calls pause now and then.
func (atlas *Atlas) Survey(d *document.Document, pause func()) {
	if known := atlas.places.doc; known == nil || !known.SameTree(d) {
		atlas.places = newPlaces(d, pause)
	}
	atlas.places.doc = d
}

// Of is the function [Of], and is quick for a tree that has been surveyed.
func (atlas *Atlas) Of(d *document.Document, answer engine.Answer) []Verdict {
	ranked := answer.Ranked()
	if ranked == nil {
		return nil
	}
	names := NamesIn(d)
	digits := valueDigits(ranked)
	atlas.Survey(d, func() {})
	verdicts := make([]Verdict, len(ranked))
	for i, a := range ranked {
		v := Verdict{
			Names:  names,
			Rank:   i + 1,
			Exact:  a.Exact,
			Value:  write(a.Value, digits),
			Bound:  write(roundedUp(a.Bound, digits), digits),
			Weight: write(a.Weight, usualDigits),
			Length: writeLength(a.Length, d.Problem),
			Size:   words.Count(len(a.Edges), edgeNoun(d, a.Edges)),
			Place:  atlas.places.of(a.Edges),
		}
		if d.Problem.Objective == engine.Weight {
			v.Weight = v.Value
		}
		verdicts[i] = v
	}
	return verdicts
}

// Totals returns a line such as "kW 9 / Length 120 · 12 edges".
func (v Verdict) Totals() string {
	return v.WeightName + " " + v.Weight + " / " + v.LengthName + " " + v.Length + " · " + v.Size
}

// NamesIn returns the names of a document's totals.
func NamesIn(d *document.Document) Names {
	names := Names{
		WeightName: weightName(d),
		LengthName: LengthName(d),
		ValueName:  string(d.Problem.WithDefaults().Objective),
	}
	if d.Problem.Objective == engine.Weight {
		names.ValueName = names.WeightName
	}
	return names
}

// EdgeWeightName is what the weights of a document's edges are called.
func EdgeWeightName(d *document.Document) string { return shortOr(d.Units.Weight, "weight") }

// LengthName is what their lengths are called.
func LengthName(d *document.Document) string { return shortOr(d.Units.Length, "length") }

// weightName names the sum of whatever has weight: the edges, the vertices or both.
func weightName(d *document.Document) string {
	ofEdges := EdgeWeightName(d)
	if !d.WeighsVertices() {
		return ofEdges
	}
	ofVertices := shortOr(d.Units.VertexWeight, "weight")
	weighsEdges := slices.ContainsFunc(d.Edges, func(e engine.Edge) bool { return e.Weight != 0 })
	if !weighsEdges || ofEdges == ofVertices {
		return ofVertices
	}
	return ofEdges + " + " + ofVertices
}

func shortOr(name, usual string) string { return words.Shorten(cmp.Or(name, usual), longestName) }

// edgeNoun is what some edges stand for.
func edgeNoun(d *document.Document, edges []int) string {
	_, isRegion := d.Region(edges)
	switch {
	case !isRegion:
		return "edge"
	case d.Sequence.Bin > 1:
		return "bin"
	default:
		return "base"
	}
}
