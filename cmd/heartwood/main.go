// Heartwood solves tree problems, makes share links and serves the page. Run it without arguments for help.
package main

import (
	"context"
	"os"

	"heartwood/internal/cli"
)

func main() {
	os.Exit(cli.Run(context.Background(), os.Args[1:], cli.Streams{In: os.Stdin, Out: os.Stdout, Err: os.Stderr}))
}
