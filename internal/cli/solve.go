package cli

import (
	"context"
	"encoding/json"
	"fmt"
	"os"
	"os/signal"
	"slices"
	"strings"
	"time"

	"github.com/spf13/pflag"

	"heartwood/engine"
	"heartwood/internal/format"
	"heartwood/internal/format/report"
	"heartwood/internal/model/document"
	"heartwood/internal/text/words"
)

func defineSolve(flags *pflag.FlagSet) func(context.Context, Streams) error {
	read := defineInput(flags)
	asJSON := flags.Bool("json", false, "print one JSON object")
	profile := flags.Bool("profile", false, "add the best weight for every length up to max")
	return func(ctx context.Context, s Streams) error {
		in, err := read(s)
		if err != nil {
			return err
		}
		d, start := in.Document, time.Now()
		// Ctrl+C ends a search among cycles with the best that it has found.
		solving, release := signal.NotifyContext(ctx, os.Interrupt)
		answer, err := engine.Solve(solving, d.Tree(), d.Problem)
		release()
		if err != nil {
			return err
		}
		seconds := time.Since(start).Seconds()
		if err := tell(s.Err, answer.Warnings); err != nil {
			return err
		}
		answer.Warnings = slices.Concat(in.Notes, answer.Warnings)
		lines, object := describe(d, answer), report.New(d, answer, seconds)
		if *profile {
			levels, err := engine.Profile(ctx, d.Tree(), d.Problem)
			if err != nil {
				return fmt.Errorf("there is no profile: %w", err)
			}
			lines, object = append(lines, "", "The best weight for each length:"), object.WithProfile(levels)
			for _, level := range levels {
				lines = append(lines, fmt.Sprintf("%v\t%s", level.Length, words.Rounded(level.Weight, 12)))
			}
		}
		if !*asJSON {
			return tell(s.Out, lines)
		}
		encoder := json.NewEncoder(s.Out)
		encoder.SetEscapeHTML(false)
		return encoder.Encode(object)
	}
}

func describe(d *document.Document, a engine.Answer) []string {
	if !a.Feasible && !a.Exact {
		return []string{"NOTHING FOUND. " + a.Reason}
	} else if !a.Feasible {
		return []string{"Nothing is feasible. " + a.Reason}
	}
	best := &document.Document{}
	for _, e := range a.Edges {
		best.Edges = append(best.Edges, d.Edges[e])
	}
	best.Vertices = d.Vertices
	verdict := fmt.Sprintf("The %s has %s %s.", words.Goal(d.Problem), d.Problem.Objective, words.Rounded(a.Value, 12))
	if !a.Exact {
		verdict = fmt.Sprintf("NOT PROVED OPTIMAL. The best found has %s %s, and the %s has at most %s.",
			d.Problem.Objective, words.Rounded(a.Value, 12), words.Goal(d.Problem), words.Rounded(a.Bound, 12))
	}
	return []string{
		verdict,
		fmt.Sprintf("Weight %s, length %v, %s, found by %s:", words.Rounded(a.Weight, 12), a.Length, words.Count(len(a.Edges), "edge"), a.Algorithm),
		strings.TrimSuffix(format.WritePanel(best, len(a.Edges)), "\n"),
	}
}
