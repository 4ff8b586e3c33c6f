// Package format reads and writes files and links.
package format

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"heartwood/engine"
	"heartwood/internal/model/document"
	"heartwood/internal/text/words"
)

// MaxBytes is the size of the largest input, before and after a link is inflated.
const MaxBytes = 64 << 20

// ErrTooLarge is the refusal of an input of more than MaxBytes.
var ErrTooLarge = errors.New("the input is larger than the limit of 64 MB")

// A Reading says how to read a file. Whatever is left empty is taken from the content.
type Reading struct {
	Format         string
	From, To       string // columns
	Weight, Length string // columns or attributes, or Constant
	Cycles         string
}

// spanCycles is the way with cycles that keeps a spanning forest.
const spanCycles = "span"

// Constant stands in place of a column, and gives every edge the weight or length 1.
const Constant = "1"

// ReadingNames are the options that belong to a Reading rather than to the problem.
var ReadingNames = []string{"format", "from", "to", "weight", "length"}

// An Import is a document, and how it was read.
type Import struct {
	Document *document.Document
	Moment   document.Moment // for a link
	Posed    bool            // whether the input holds a problem, rather than a tree alone

	Taken   Reading  // with every choice filled in
	Columns []string // that could give weights or lengths
	Summary string   // a sentence: what was read, and what was taken for weight and length
	Notes   []string // sentences: what was skipped, merged or rounded
}

// A LineError is bad input at a known line, counted from 1.
type LineError struct {
	Line int
	Err  error
}

func (e *LineError) Error() string { return fmt.Sprintf("line %d: %v", e.Line, e.Err) }
func (e *LineError) Unwrap() error { return e.Err }

func errorAt(line int, format string, args ...any) error {
	return &LineError{line, fmt.Errorf(format, args...)}
}

type reader struct {
	name, title string
	recognises  func(text string) bool
	read        func(text string, r Reading) (*network, error)
}

// The first reader that recognises a text gets it.
var readers = []reader{
	{"newick", "a Newick tree", isNewick, readNewick},
	{"json", "JSON", isJSON, readJSON},
	{"fasta", "a FASTA sequence", isFASTA, readFASTA},
	{"graphml", "GraphML", isXML, readGraphML},
	{"dot", "a Graphviz graph", isDOT, readDOT},
	{"edges", "an edge list", func(string) bool { return true }, readEdgeList},
}

func readerFor(text string) reader {
	return readers[slices.IndexFunc(readers, func(r reader) bool { return r.recognises(text) })]
}

// Names lists the formats that can be read.
func Names() (names []string) {
	for _, r := range readers {
		names = append(names, r.name)
	}
	return names
}

// unreadable holds the first words of formats that would otherwise be misread as edge lists.
var unreadable = map[string]string{
	"#nexus": "NEXUS, which cannot be read: save its tree as Newick", "*vertices": "a Pajek file, which cannot be read: save it as GraphML",
	"graph [": "GML, which cannot be read: save it as GraphML", "%%matrixmarket": "a Matrix Market file, which cannot be read: save it as an edge list",
}

// Read reads a file or a share link. The options are those of the command line, for the reading
// and for the problem.
func Read(data []byte, options []document.Option) (*Import, error) {
	if len(data) > MaxBytes {
		return nil, ErrTooLarge
	}
	var r Reading
	var posed []document.Option
	fields := map[string]*string{"format": &r.Format, "from": &r.From, "to": &r.To, "weight": &r.Weight, "length": &r.Length}
	for _, o := range options {
		if field := fields[o.Name]; field != nil {
			*field = o.Value
			continue
		}
		if o.Name == "cycles" {
			if r.Cycles = strings.ToLower(strings.TrimSpace(o.Value)); r.Cycles == spanCycles {
				o.Value = "" // what is left is a forest
			}
		}
		posed = append(posed, o)
	}
	if _, _, err := document.SetOptions(engine.Problem{}, document.Option{Name: "cycles", Value: strings.TrimPrefix(r.Cycles, spanCycles)}); err != nil {
		return nil, err
	}
	text, notes, err := decodeText(data)
	if err != nil {
		return nil, err
	}
	in, err := readText(text, r)
	if err != nil {
		return nil, err
	}

	problem, warnings, err := document.SetOptions(in.Document.Problem, posed...)
	if err != nil {
		return nil, err
	}
	if problem.Through != "" && in.Document.Named(problem.Through) < 0 {
		return nil, fmt.Errorf("there is no vertex %q to pass through", problem.Through)
	}
	if asked := in.Document.WithProblem(problem); !asked.SameQuestion(in.Document) {
		in.Document, in.Moment = asked, document.Moment{}
	}
	in.Notes = slices.Concat(notes, in.Notes, warnings)
	return in, nil
}

func readText(text string, r Reading) (*Import, error) {
	if r.Format == "" && IsLink(text) {
		if r != (Reading{Cycles: r.Cycles}) {
			return nil, errors.New("a link has no columns to choose from")
		}
		d, moment, err := ReadLink(text)
		if err != nil {
			return nil, err
		}
		in := &Import{Document: d, Moment: moment, Posed: true, Summary: "Read a link: " + size(d) + "."}
		if tree := d.Tree(); r.Cycles == spanCycles {
			if caution := span(&tree); caution != "" {
				in.Document, in.Moment, in.Notes = d.Spanned().WithCaption(caution), document.Moment{}, []string{caution}
			}
		} else if r.Cycles != "" {
			err = tree.ValidateFor(engine.Cycles(r.Cycles))
		}
		return in, err
	}
	chosen := readerFor(text)
	if name := strings.ToLower(r.Format); name != "" && name != "auto" {
		at := slices.Index(Names(), cmp.Or(formatAliases[name], name))
		if at < 0 {
			return nil, fmt.Errorf("unknown format %q: choose from %s", r.Format, strings.Join(Names(), ", "))
		}
		chosen = readers[at]
	} else {
		for start, what := range unreadable {
			if head := strings.TrimSpace(text); strings.EqualFold(head[:min(len(head), len(start))], start) {
				return nil, errors.New("this is " + what)
			}
		}
	}
	if (r.From != "" || r.To != "") && chosen.name != "edges" && chosen.name != "json" {
		return nil, fmt.Errorf("%s has no columns for from and to", chosen.title)
	}
	n, err := chosen.read(text, r)
	if err != nil {
		return nil, err
	}
	r.Format = chosen.name
	return n.build(r, chosen.title)
}

var formatAliases = map[string]string{"csv": "edges", "tsv": "edges", "edgelist": "edges", "gv": "dot", "nwk": "newick", "nhx": "newick", "fa": "fasta", "xml": "graphml"}

func size(d *document.Document) string {
	return words.Count(len(d.Edges), "edge") + " and " + words.Count(len(d.Vertices), "vertex")
}
