package cli

import (
	"fmt"
	"io"
	"os"
	"slices"
	"strings"

	"github.com/spf13/pflag"

	"heartwood/engine"
	"heartwood/internal/format"
	"heartwood/internal/model/document"
)

var optionHelp = map[string]string{
	"shape":     "subtree (default) or path",
	"objective": "density (default), weight or bottleneck",
	"min":       "the least total length",
	"max":       "the greatest total length",
	"through":   "a vertex that the answer must contain",
	"algorithm": "auto (default), " + strings.Join(engine.Algorithms(), ", "),
	"cycles":    "refuse (default), span to solve on the heaviest spanning forest, or search",
	"format":    "the file's format, if it is not recognised: " + strings.Join(format.Names(), ", "),
	"from":      "the column of each edge's first vertex",
	"to":        "the column of each edge's second vertex",
	"weight":    "the column or attribute of the weights, or 1",
	"length":    "the column or attribute of the lengths, or 1",
}

// defineInput declares the options of reading and of the problem. What it returns reads FILE
// under them, and tells on standard error what it read.
func defineInput(flags *pflag.FlagSet) func(Streams) (*format.Import, error) {
	names := slices.Concat(document.OptionNames, format.ReadingNames)
	for _, name := range names {
		flags.String(name, "", optionHelp[name])
	}
	return func(s Streams) (*format.Import, error) {
		if flags.NArg() != 1 {
			return nil, fmt.Errorf("give one FILE, not %d (see heartwood %s --help)", flags.NArg(), flags.Name())
		}
		var options []document.Option
		for _, name := range names {
			if flags.Changed(name) {
				options = append(options, document.Option{Name: name, Value: flags.Lookup(name).Value.String()})
			}
		}
		data, err := fetch(flags.Arg(0), s.In)
		if err != nil {
			return nil, err
		}
		in, err := format.Read(data, options)
		if format.IsCycle(err) && !flags.Changed("cycles") {
			return nil, fmt.Errorf("%w. For a network, add --cycles search or --cycles span", err)
		} else if err != nil {
			return nil, err
		}
		return in, tell(s.Err, append([]string{in.Summary}, in.Notes...))
	}
}

func fetch(source string, stdin io.Reader) ([]byte, error) {
	from := stdin
	if source != "-" {
		file, err := os.Open(source)
		if err != nil && format.IsLink(source) {
			return []byte(source), nil
		} else if err != nil {
			return nil, err
		}
		defer func() { _ = file.Close() }() // it was only read
		from = file
	}
	return io.ReadAll(io.LimitReader(from, format.MaxBytes+1))
}

func tell(w io.Writer, lines []string) error {
	if len(lines) == 0 {
		return nil
	}
	_, err := io.WriteString(w, strings.Join(lines, "\n")+"\n")
	return err
}
