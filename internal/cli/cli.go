// Package cli is the heartwood command.
package cli

import (
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/spf13/pflag"
)

// Streams are the standard input, output and error.
type Streams struct {
	In       io.Reader
	Out, Err io.Writer
}

type command struct {
	name, arguments, purpose string
	// define declares the command's flags, and returns what runs once they are parsed.
	define func(flags *pflag.FlagSet) func(context.Context, Streams) error
}

var commands = []command{
	{"solve", "FILE [--OPTION VALUE]... [--profile] [--json]", "print the best subtree or path", defineSolve},
	{"link", "FILE [--OPTION VALUE]... [--base URL]", "print a link that opens the tree in the page", defineLink},
	{"render", "FILE [--OPTION VALUE]... [--step N] -o OUT", "write a figure (.svg, .tex, .png), a handout (.html) or the tree (.csv, .dot, .json)", defineRender},
	{"serve", "[DIR]", "serve the built page on this computer", defineServe},
}

// Run carries out a command line and returns the exit status.
func Run(ctx context.Context, args []string, s Streams) int {
	if err := run(ctx, args, s); err != nil {
		_, _ = fmt.Fprintln(s.Err, "heartwood:", err) // there is nowhere left to report a failure
		return 2
	}
	return 0
}

func run(ctx context.Context, args []string, s Streams) error {
	if len(args) == 0 {
		return errors.New("name a command\n\n" + usage())
	}
	if slices.Contains([]string{"help", "-h", "--help"}, args[0]) {
		_, err := fmt.Fprintln(s.Out, usage())
		return err
	}
	at := slices.IndexFunc(commands, func(c command) bool { return c.name == args[0] })
	if at < 0 {
		return fmt.Errorf("unknown command %q\n\n%s", args[0], usage())
	}
	c := commands[at]
	flags := pflag.NewFlagSet(c.name, pflag.ContinueOnError)
	flags.SortFlags, flags.Usage = false, func() {}
	flags.SetOutput(io.Discard)
	action := c.define(flags)
	switch err := flags.Parse(args[1:]); {
	case errors.Is(err, pflag.ErrHelp):
		_, err := fmt.Fprintf(s.Out, "Usage: heartwood %s %s\n\n%s", c.name, c.arguments, flags.FlagUsages())
		return err
	case err != nil:
		return fmt.Errorf("%w (see heartwood %s --help)", err, c.name)
	}
	return action(ctx, s)
}

func usage() string {
	lines := []string{"Usage:"}
	for _, c := range commands {
		lines = append(lines, fmt.Sprintf("  heartwood %-6s %s\n      %s", c.name, c.arguments, c.purpose))
	}
	return strings.Join(lines, "\n") + "\n\nFILE may be - for standard input, or a share link. Add --help to a command for its options."
}
