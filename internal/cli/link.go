package cli

import (
	"context"
	"strings"

	"github.com/spf13/pflag"

	"heartwood/internal/format/link"
)

// linkCommand is "heartwood link".
type linkCommand struct {
	input input
	base  string
}

func defineLink(flags *pflag.FlagSet) action {
	c := &linkCommand{input: defineInput(flags)}
	flags.StringVar(&c.base, "base", "http://"+localHost+":"+defaultPort+"/", "the address of the page")
	return c.run
}

func (c *linkCommand) run(_ context.Context, s Streams) error {
	fragment, err := c.input.fragment(s)
	if err != nil {
		return err
	}
	page, _, _ := strings.Cut(c.base, "#")
	return printLines(s.Out, page+"#"+fragment)
}

// fragment reads FILE, and returns what follows the # of a link to it.
func (in input) fragment(s Streams) (string, error) {
	imported, err := in.read(s)
	if err != nil {
		return "", err
	}
	body, err := link.Body(imported.Document)
	return link.Fragment(body, imported.Moment), err
}
