package cli

import (
	"context"
	"encoding/json"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/spf13/pflag"

	"heartwood/engine"
	"heartwood/internal/document"
	"heartwood/internal/format"
	"heartwood/internal/report"
	"heartwood/internal/words"
)

func defineSolve(flags *pflag.FlagSet) func(context.Context, Streams) error {
	read := defineInput(flags)
	asJSON := flags.Bool("json", false, "print one JSON object")
	return func(ctx context.Context, s Streams) error {
		in, err := read(s)
		if err != nil {
			return err
		}
		d, start := in.Document, time.Now()
		answer, err := engine.Solve(ctx, d.Tree(), d.Problem)
		if err != nil {
			return err
		}
		seconds := time.Since(start).Seconds()
		if err := tell(s.Err, answer.Warnings); err != nil {
			return err
		}
		if !*asJSON {
			return tell(s.Out, describe(d, answer))
		}
		answer.Warnings = slices.Concat(in.Notes, answer.Warnings)
		encoder := json.NewEncoder(s.Out)
		encoder.SetEscapeHTML(false)
		return encoder.Encode(report.New(d, answer, seconds))
	}
}

func describe(d *document.Document, a engine.Answer) []string {
	if !a.Feasible {
		return []string{"Nothing is feasible. " + a.Reason}
	}
	best := &document.Document{}
	for _, e := range a.Edges {
		best.Edges = append(best.Edges, d.Edges[e])
	}
	best.Vertices = d.Vertices
	return []string{
		fmt.Sprintf("The %s has %s %s.", words.Goal(d.Problem), d.Problem.Objective, words.Rounded(a.Value, 12)),
		fmt.Sprintf("Weight %s, length %v, %s, found by %s:", words.Rounded(a.Weight, 12), a.Length, words.Count(len(a.Edges), "edge"), a.Algorithm),
		strings.TrimSuffix(format.WritePanel(best, len(a.Edges)), "\n"),
	}
}
