package cli

import (
	"context"
	"encoding/json"
	"fmt"
	"io"
	"os"
	"os/signal"
	"slices"
	"time"

	"github.com/spf13/pflag"

	"heartwood/engine"
	"heartwood/internal/format/report"
	"heartwood/internal/model/document"
	"heartwood/internal/text/words"
)

// solveCommand is "heartwood solve".
type solveCommand struct {
	input       input
	asJSON      bool
	withProfile bool
}

func defineSolve(flags *pflag.FlagSet) action {
	c := &solveCommand{input: defineInput(flags)}
	flags.BoolVar(&c.asJSON, "json", false, "print one JSON object")
	flags.BoolVar(&c.withProfile, "profile", false, "add the best weight for every length up to max")
	return c.run
}

// run reads and solves, works out the profile if it is wanted, and prints both as JSON or as sentences.
func (c *solveCommand) run(ctx context.Context, s Streams) error {
	imported, err := c.input.read(s)
	if err != nil {
		return err
	}
	d := imported.Document
	start := time.Now()
	answer, err := solveUntilInterrupted(ctx, d)
	if err != nil {
		return err
	}
	if err := printLines(s.Err, answer.Warnings...); err != nil {
		return err
	}
	var profile []engine.Level
	if c.withProfile {
		profile, err = engine.Profile(ctx, d.Tree(), d.Problem)
		if err != nil {
			return fmt.Errorf("there is no profile: %w", err)
		}
	}
	seconds := time.Since(start).Seconds()
	doubts := profileWarnings(profile)
	if err := printLines(s.Err, doubts...); err != nil {
		return err
	}

	if c.asJSON {
		// A script may not read standard error, so it gets the reader's notes here too.
		answer.Warnings = slices.Concat(imported.Notes, answer.Warnings, doubts)
		object := report.New(d, answer, seconds)
		if c.withProfile {
			object = object.WithProfile(profile)
		}
		return printJSON(s.Out, object)
	}
	lines := describeAnswer(d, answer)
	if c.withProfile {
		lines = append(lines, describeProfile(profile)...)
	}
	return printLines(s.Out, lines...)
}

// solveUntilInterrupted lets Ctrl+C end a search among cycles with the best that it has found.
func solveUntilInterrupted(ctx context.Context, d *document.Document) (engine.Answer, error) {
	ctx, stop := signal.NotifyContext(ctx, os.Interrupt)
	defer stop()
	return solve(ctx, d)
}

func solve(ctx context.Context, d *document.Document) (engine.Answer, error) {
	tree := d.Tree()
	answer, err := engine.SolveTop(ctx, tree, d.Problem)
	return d.Sequence.NoteBins(tree, d.Problem, answer), err
}

func printJSON(w io.Writer, object report.Report) error {
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	return encoder.Encode(object)
}

// profileWarnings says how far a profile can be trusted, unless all of it is exact.
func profileWarnings(profile []engine.Level) []string {
	var doubtful int
	var greatest float64
	for _, level := range profile {
		if level.Doubt > 0 {
			doubtful++
			greatest = max(greatest, level.Doubt)
		}
	}
	if doubtful == 0 {
		return nil
	}
	const format = "The profile is not exact at %d of its %d lengths, where weights cancel and " +
		"their sums lose digits. It may be off by %s there."
	return []string{fmt.Sprintf(format, doubtful, len(profile), rounded(greatest))}
}

func describeProfile(profile []engine.Level) []string {
	lines := []string{"", "The best weight for each length:"}
	for _, level := range profile {
		lines = append(lines, fmt.Sprintf("%v\t%s", level.Length, rounded(level.Weight)))
	}
	return lines
}

// rounded writes a number without the last digits, in which sums of floats go astray.
func rounded(x float64) string {
	const digits = 12
	return words.Rounded(x, digits)
}
