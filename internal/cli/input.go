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
	"heartwood/internal/format/link"
	"heartwood/internal/model/document"
)

var optionHelp = map[string]string{
	"shape":         "subtree (default) or path",
	"objective":     "density (default), weight or bottleneck",
	"min":           "the least total length",
	"max":           "the greatest total length",
	"through":       "a vertex that the answer must contain",
	"algorithm":     "auto (default), " + strings.Join(engine.Algorithms(), ", "),
	"cycles":        "refuse (default), span to solve on the heaviest spanning forest, or search",
	"view":          "how it is drawn: rings, lengths, places or sequence (default: what suits the file)",
	"top":           "how many answers to rank, each the best among the vertices that the earlier ones leave",
	"format":        "the file's format, if it is not recognised: " + strings.Join(format.Names(), ", "),
	"from":          "the column of each edge's first vertex",
	"to":            "the column of each edge's second vertex",
	"weight":        "the column or attribute of the weights, or 1",
	"length":        "the column or attribute of the lengths, or 1",
	"vertex-weight": "the column or attribute of the vertices' weights",
	"vertex-key":    "the column that names the vertices in a table of them",
}

// optionNames are the options of the problem and of the reading, in the order of the help.
var optionNames = slices.Concat(document.OptionNames, []string{document.ViewOption}, format.ReadingNames)

// An input is a command's FILE, with the options under which it is read.
type input struct {
	flags       *pflag.FlagSet
	vertexFiles *[]string
}

// defineInput declares the options of the problem and of the reading.
func defineInput(flags *pflag.FlagSet) input {
	for _, name := range optionNames {
		flags.String(name, "", optionHelp[name])
	}
	files := flags.StringArray(format.VerticesOption, nil,
		"a table of the vertices' weights or coordinates; may be repeated")
	return input{flags: flags, vertexFiles: files}
}

// read reads FILE, and tells on standard error what it read.
func (in input) read(s Streams) (*format.Import, error) {
	if in.flags.NArg() != 1 {
		return nil, fmt.Errorf("give one FILE, not %d (see heartwood %s --help)", in.flags.NArg(), in.flags.Name())
	}
	data, err := load(in.flags.Arg(0), s.In)
	if err != nil {
		return nil, err
	}
	options := in.givenOptions()
	for _, path := range *in.vertexFiles {
		table, err := load(path, s.In)
		if err != nil {
			return nil, err
		}
		options = append(options, document.Option{Name: format.VerticesOption, Value: string(table)})
	}
	imported, err := format.Read(data, options)
	if format.IsCycle(err) && !in.flags.Changed("cycles") {
		return nil, fmt.Errorf("%w. For a network, add --cycles search or --cycles span", err)
	}
	if err != nil {
		return nil, err
	}
	remarks := append([]string{imported.Summary}, imported.Notes...)
	return imported, printLines(s.Err, remarks...)
}

// givenOptions returns only the options that are on the command line, so that a link keeps its others.
func (in input) givenOptions() []document.Option {
	var options []document.Option
	for _, name := range optionNames {
		if flag := in.flags.Lookup(name); flag.Changed {
			options = append(options, document.Option{Name: name, Value: flag.Value.String()})
		}
	}
	return options
}

// load returns the bytes that FILE stands for: standard input for -, a file's content, or else the link that it is.
func load(source string, stdin io.Reader) ([]byte, error) {
	if source == "-" {
		return readLimited(stdin)
	}
	file, err := os.Open(source)
	if err != nil {
		if link.Is(source) {
			return []byte(source), nil
		}
		return nil, err
	}
	defer func() { _ = file.Close() }() // It was only read.
	return readLimited(file)
}

// readLimited stops one byte past the limit, which is enough for the input to be refused as too large.
func readLimited(r io.Reader) ([]byte, error) {
	return io.ReadAll(io.LimitReader(r, format.MaxBytes+1))
}
