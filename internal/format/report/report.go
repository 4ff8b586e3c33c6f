// Package report shapes an answer for scripts: the command line's --json and window.heartwood. Start at [New].
package report

import (
	"slices"

	"heartwood/engine"
	"heartwood/internal/model/document"
)

// A Report is an answer with its edges named. Its JSON fields are promised to users.
type Report struct {
	Feasible bool `json:"feasible"`

	// These are null if nothing feasible was found.
	Value  *float64        `json:"value"`
	Weight *float64        `json:"weight"`
	Length *engine.Decimal `json:"length"`

	Edges     [][2]string `json:"edges"` // the names of each edge's ends; never null
	Exact     bool        `json:"exact"`
	Bound     *float64    `json:"bound"` // null if it is proved that nothing is feasible
	Algorithm string      `json:"algorithm"`
	Seconds   float64     `json:"seconds"`
	Input     Input       `json:"input"`

	Top []Ranked `json:"top,omitzero"` // there if asked for, even if empty

	Reason   string   `json:"reason,omitempty"`
	Warnings []string `json:"warnings,omitempty"`
	Profile  [][2]any `json:"profile,omitzero"` // pairs of length and weight; there if asked for, even if empty
}

// Ranked is one of the answers that the option top asks for.
type Ranked struct {
	Value  float64        `json:"value"`
	Weight float64        `json:"weight"`
	Length engine.Decimal `json:"length"`
	Edges  [][2]string    `json:"edges"`
	Exact  bool           `json:"exact"`
	Bound  float64        `json:"bound"`
}

// Input is the size of what was solved.
type Input struct {
	Vertices int `json:"vertices"`
	Edges    int `json:"edges"`
}

// New reports the answer to d, which took the given time.
func New(d *document.Document, a engine.Answer, seconds float64) Report {
	r := Report{
		Feasible:  a.Feasible,
		Edges:     namesOfEnds(d, a.Edges),
		Exact:     a.Exact,
		Algorithm: a.Algorithm,
		Seconds:   seconds,
		Input:     Input{Vertices: len(d.Vertices), Edges: len(d.Edges)},
		Reason:    a.Reason,
		Warnings:  a.Warnings,
	}
	if d.Sequence.IsBinned() {
		// Without the file's notes, as from a link, a script could not tell.
		warning := "The answer is over " + d.Sequence.Bins() + ": it starts and ends only where a bin does."
		r.Warnings = append(slices.Clip(r.Warnings), warning)
	}
	if a.Feasible {
		r.Value = &a.Value
		r.Weight = &a.Weight
		r.Length = &a.Length
	}
	if a.Feasible || !a.Exact {
		r.Bound = &a.Bound
	}
	if d.Problem.Top > 0 {
		r.Top = rank(d, a)
	}
	return r
}

func rank(d *document.Document, best engine.Answer) []Ranked {
	top := []Ranked{}
	for _, a := range best.Ranked() {
		top = append(top, Ranked{
			Value:  a.Value,
			Weight: a.Weight,
			Length: a.Length,
			Edges:  namesOfEnds(d, a.Edges),
			Exact:  a.Exact,
			Bound:  a.Bound,
		})
	}
	return top
}

func namesOfEnds(d *document.Document, edges []int) [][2]string {
	names := make([][2]string, len(edges))
	for i, edge := range edges {
		e := d.Edges[edge]
		names[i] = [2]string{d.Vertices[e.From].Name, d.Vertices[e.To].Name}
	}
	return names
}

// WithProfile adds the best weight for each length.
func (r Report) WithProfile(levels []engine.Level) Report {
	r.Profile = make([][2]any, len(levels))
	for i, level := range levels {
		r.Profile[i] = [2]any{level.Length, level.Weight}
	}
	return r
}
