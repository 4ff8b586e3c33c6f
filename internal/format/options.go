package format

import (
	"fmt"
	"strings"

	"heartwood/engine"
	"heartwood/internal/format/internal/network"
	"heartwood/internal/model/document"
)

// A Reading says how to read a file: its Format, the columns From, To, Weight and Length, and the way with Cycles.
// Whatever is left empty is taken from the content.
type Reading = network.Reading

// Constant stands in place of a column, and gives every edge the weight or length 1.
const Constant = network.Constant

// ReadingNames are the options that belong to a [Reading] rather than to the problem.
var ReadingNames = []string{"format", "from", "to", "weight", "length", "vertex-weight", "vertex-key"}

// splitOptions tells the options of the reading from those of the problem. The way with cycles belongs to both.
func splitOptions(options []document.Option) (asked Reading, vertexFiles []string, ofProblem []document.Option) {
	for _, option := range options {
		switch option.Name {
		case "format":
			asked.Format = option.Value
		case "from":
			asked.From = option.Value
		case "to":
			asked.To = option.Value
		case "weight":
			asked.Weight = option.Value
		case "length":
			asked.Length = option.Value
		case "vertex-weight":
			asked.VertexWeight = option.Value
		case VerticesOption:
			vertexFiles = append(vertexFiles, option.Value)
		case "vertex-key":
			asked.VertexKey = option.Value
		case "cycles":
			asked.Cycles = strings.ToLower(strings.TrimSpace(option.Value))
			if asked.Cycles == network.SpanCycles {
				option.Value = "" // What reading leaves is a forest.
			}
			ofProblem = append(ofProblem, option)
		default:
			ofProblem = append(ofProblem, option)
		}
	}
	return asked, vertexFiles, ofProblem
}

// checkCycles refuses an unknown way with cycles, before a file is refused for a cycle that it was meant to allow.
func checkCycles(way string) error {
	if way == network.SpanCycles {
		return nil
	}
	_, _, err := document.SetOptions(engine.Problem{}, document.Option{Name: "cycles", Value: way})
	return err
}

// setProblem applies options to the problem of what was read. If that changes the question, a link's moment is
// dropped, since it belongs to another lesson.
func (in *Import) setProblem(options []document.Option) (warnings []string, err error) {
	problem, warnings, err := document.SetOptions(in.Document.Problem, options...)
	if err != nil {
		return nil, err
	}
	if problem.Through != "" && in.Document.Named(problem.Through) < 0 {
		return nil, fmt.Errorf("there is no vertex %q to pass through", problem.Through)
	}
	if changed := in.Document.WithProblem(problem); !changed.SameQuestion(in.Document) {
		in.Document = changed
		in.Moment = document.Moment{}
	}
	return warnings, nil
}
