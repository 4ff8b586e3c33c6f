package cli

import (
	"context"
	"strings"

	"github.com/spf13/pflag"

	"heartwood/internal/format"
)

func defineLink(flags *pflag.FlagSet) func(context.Context, Streams) error {
	read := defineInput(flags)
	base := flags.String("base", "http://127.0.0.1:"+defaultPort+"/", "the address of the page")
	return func(_ context.Context, s Streams) error {
		in, err := read(s)
		if err != nil {
			return err
		}
		body, err := format.Body(in.Document)
		if err != nil {
			return err
		}
		page, _, _ := strings.Cut(*base, "#")
		return tell(s.Out, []string{page + "#" + format.Fragment(body, in.Moment)})
	}
}
