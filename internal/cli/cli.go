// Package cli is the heartwood command.
//
// Start at [Run] and the table of commands above it. Each command has a file, and input.go reads the FILE that most
// of them take.
package cli

import (
	"context"
	"errors"
	"fmt"
	"io"
	"runtime/debug"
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
	name      string
	arguments string
	purpose   string

	// define declares the command's flags, and returns what runs once they are parsed.
	define func(flags *pflag.FlagSet) action
}

// An action carries out a command.
type action func(ctx context.Context, s Streams) error

var commands = []command{
	{
		name:      "solve",
		arguments: "FILE [--OPTION VALUE]... [--profile] [--json]",
		purpose:   "print the best subtree or path",
		define:    defineSolve,
	},
	{
		name:      "link",
		arguments: "FILE [--OPTION VALUE]... [--base URL]",
		purpose:   "print a link that opens the tree in the page",
		define:    defineLink,
	},
	{
		name:      "render",
		arguments: "FILE [--OPTION VALUE]... [--step N] -o OUT",
		purpose:   "write a figure (.svg, .tex, .png), a lesson (.html, .gif) or data (.csv, .dot, .json, .bed)",
		define:    defineRender,
	},
	{
		name:      "open",
		arguments: "FILE [--OPTION VALUE]...",
		purpose:   "show the tree in the page, in your browser",
		define:    defineOpen,
	},
	{
		name:      "serve",
		arguments: "[DIR]",
		purpose:   "serve the page on this computer",
		define:    defineServe,
	},
}

// The exit statuses. To find that nothing is feasible is a success.
const (
	exitSuccess = 0
	exitFailure = 2
)

// Run carries out a command line and returns the exit status.
func Run(ctx context.Context, args []string, s Streams) int {
	if err := dispatch(ctx, args, s); err != nil {
		_, _ = fmt.Fprintln(s.Err, "heartwood:", err) // There is nowhere left to report a failure.
		return exitFailure
	}
	return exitSuccess
}

// dispatch runs the command that the first argument names.
func dispatch(ctx context.Context, args []string, s Streams) error {
	if len(args) == 0 {
		return errors.New("name a command\n\n" + usage())
	}
	name := args[0]
	if name == "help" || name == "-h" || name == "--help" {
		return printLines(s.Out, usage())
	}
	if name == "--version" {
		return printLines(s.Out, "heartwood "+version())
	}
	at := slices.IndexFunc(commands, func(c command) bool { return c.name == name })
	if at < 0 {
		return fmt.Errorf("unknown command %q\n\n%s", name, usage())
	}
	return commands[at].run(ctx, args[1:], s)
}

func (c command) run(ctx context.Context, args []string, s Streams) error {
	flags := pflag.NewFlagSet(c.name, pflag.ContinueOnError)
	flags.SortFlags = false
	// Help and errors are printed below, each on its own stream, and not by pflag.
	flags.Usage = func() {}
	flags.SetOutput(io.Discard)

	act := c.define(flags)
	err := flags.Parse(args)
	if errors.Is(err, pflag.ErrHelp) {
		_, err := fmt.Fprintf(s.Out, "Usage: heartwood %s %s\n\n%s", c.name, c.arguments, flags.FlagUsages())
		return err
	}
	if err != nil {
		return fmt.Errorf("%w (see heartwood %s --help)", err, c.name)
	}
	return act(ctx, s)
}

func usage() string {
	var text strings.Builder
	text.WriteString("Usage:\n")
	for _, c := range commands {
		fmt.Fprintf(&text, "  heartwood %-6s %s\n      %s\n", c.name, c.arguments, c.purpose)
	}
	text.WriteString("  heartwood --version\n")
	text.WriteString("\nFILE may be - for standard input, or a share link. Add --help to a command for its options.")
	return text.String()
}

// version is what Go has made of the commit: its tag, or else its date and hash.
func version() string {
	info, _ := debug.ReadBuildInfo() // Every program that Go builds from a module has it.
	return info.Main.Version
}

func printLines(w io.Writer, lines ...string) error {
	if len(lines) == 0 {
		return nil
	}
	_, err := io.WriteString(w, strings.Join(lines, "\n")+"\n")
	return err
}
