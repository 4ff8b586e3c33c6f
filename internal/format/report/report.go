// Package report shapes an answer for scripts: the command line's --json and window.heartwood.
package report

import (
	"heartwood/engine"
	"heartwood/internal/model/document"
)

// A Report is an answer with its edges named. Its JSON fields are promised to users.
type Report struct {
	Feasible  bool            `json:"feasible"`
	Value     *float64        `json:"value"`
	Weight    *float64        `json:"weight"`
	Length    *engine.Decimal `json:"length"`
	Edges     [][2]string     `json:"edges"`
	Exact     bool            `json:"exact"`
	Bound     *float64        `json:"bound"`
	Algorithm string          `json:"algorithm"`
	Seconds   float64         `json:"seconds"`
	Input     Input           `json:"input"`
	Reason    string          `json:"reason,omitempty"`
	Warnings  []string        `json:"warnings,omitempty"`
	Profile   [][2]any        `json:"profile,omitzero"`
}

// Input is the size of what was solved.
type Input struct {
	Vertices int `json:"vertices"`
	Edges    int `json:"edges"`
}

// New reports the answer to d, which took the given time.
func New(d *document.Document, a engine.Answer, seconds float64) Report {
	r := Report{
		Feasible: a.Feasible, Edges: make([][2]string, len(a.Edges)), Exact: a.Exact, Algorithm: a.Algorithm, Seconds: seconds,
		Input: Input{len(d.Vertices), len(d.Edges)}, Reason: a.Reason, Warnings: a.Warnings,
	}
	if a.Feasible {
		r.Value, r.Weight, r.Length, r.Bound = &a.Value, &a.Weight, &a.Length, &a.Bound
	} else if !a.Exact {
		r.Bound = &a.Bound
	}
	for i, e := range a.Edges {
		r.Edges[i] = [2]string{d.Vertices[d.Edges[e].From].Name, d.Vertices[d.Edges[e].To].Name}
	}
	return r
}

// WithProfile adds the best weight for each length.
func (r Report) WithProfile(levels []engine.Level) Report {
	r.Profile = make([][2]any, len(levels))
	for i, level := range levels {
		r.Profile[i] = [2]any{level.Length, level.Weight}
	}
	return r
}
