package format

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"heartwood/engine"
	"heartwood/internal/format/internal/codec"
	"heartwood/internal/format/internal/forest"
	"heartwood/internal/format/internal/network"
	"heartwood/internal/format/internal/vertextable"
	"heartwood/internal/format/limit"
	"heartwood/internal/format/link"
	"heartwood/internal/format/preview"
	"heartwood/internal/model/document"
)

// MaxBytes is the size of the largest input, before and after a link is inflated.
const MaxBytes = limit.Bytes

// An Import is a document, and how it was read.
type Import struct {
	Document *document.Document
	Moment   document.Moment // for a link
	Posed    bool            // whether the input holds a problem, rather than a tree alone

	Taken   Reading  // with every choice filled in. Weight is empty where the edges weigh 0.
	Columns []string // that could give weights or lengths
	Summary string   // a sentence: what was read, and what was taken for weight and length
	Notes   []string // sentences: what was skipped, merged or rounded

	VertexColumns []string        // that could give the vertices weights
	Previews      []preview.Table // of the edges, and of each table of vertices

	isLink        bool
	own           *vertextable.Table // the attributes of the file's own vertices, until they have been taken
	sharesColumns bool               // whether those are also the values of the edges above them
}

// Read reads a file or a share link. The options are those of the command line, for the reading and for the problem.
func Read(data []byte, options []document.Option) (*Import, error) {
	view, options := takeView(options)
	asked, vertexFiles, ofProblem := splitOptions(options)
	if err := checkCycles(asked.Cycles); err != nil {
		return nil, err
	}
	text, encodingNotes, err := unpack(data)
	if err != nil {
		return nil, err
	}
	in, err := readText(text, asked)
	if err != nil {
		return nil, err
	}
	wasMap := in.isLink && in.Document.IsMap()
	if err := in.joinVertices(vertexFiles, asked); err != nil {
		return nil, err
	}
	in.nameNumbers()
	if err := in.setView(view, wasMap); err != nil {
		return nil, err
	}
	warnings, err := in.setProblem(ofProblem)
	if err != nil {
		return nil, err
	}
	in.Notes = slices.Concat(encodingNotes, in.Notes, warnings)
	return in, nil
}

func readText(text string, asked Reading) (*Import, error) {
	if asked.Format == "" && link.Is(text) {
		return importLink(text, asked)
	}
	f, err := choose(asked.Format, text)
	if err != nil {
		return nil, err
	}
	if (asked.From != "" || asked.To != "") && !f.HasEndColumns {
		return nil, fmt.Errorf("%s has no columns for from and to", f.Title)
	}
	n, err := f.Read(text, asked)
	if err != nil {
		return nil, err
	}
	in, err := importNetwork(n, f)
	if err != nil && n.Part != "" {
		return nil, fmt.Errorf("%s: %w", n.Part, err)
	}
	return in, err
}

// importNetwork makes a document of what a format's reader has collected.
func importNetwork(n *network.Network, f codec.Format) (*Import, error) {
	if err := n.TakeAskedColumns(); err != nil {
		return nil, err
	}
	if len(n.Names) == 0 {
		return nil, errors.New("there are no edges in the input")
	}
	tree, caution, err := forest.Make(n)
	if err != nil && n.Table != nil {
		return nil, &network.TableError{Table: n.Table, Cause: err}
	}
	if err != nil {
		return nil, err
	}
	if caution != "" {
		n.Notef("%s", caution)
	}
	d := document.New(tree).WithCaption(caution)
	keepPlaces(n, d)
	d.View = f.View
	d.Problem.Shape = cmp.Or(n.Shape, engine.Subtree)
	columns, unused := numericColumns(n)
	noteUnused(n, unused)
	taken := readingTaken(n, f)
	return &Import{
		Document: d,
		Posed:    n.Shape != "",
		Taken:    taken,
		Previews: []preview.Table{previewOfEdges(n, taken)},
		Columns:  columns,
		Summary:  fileSummary(n, f, d),
		Notes:    n.Notes,

		own:           vertextable.Own(n),
		sharesColumns: n.SharesColumns,
	}, nil
}

// importLink opens a link. Of a reading, only the way with cycles and tables of vertices apply to it.
func importLink(text string, asked Reading) (*Import, error) {
	if asked != (Reading{Cycles: asked.Cycles, VertexWeight: asked.VertexWeight, VertexKey: asked.VertexKey}) {
		return nil, errors.New("a link has no columns to choose from")
	}
	d, moment, err := link.Read(text)
	if err != nil {
		return nil, err
	}
	in := &Import{Document: d, Moment: moment, Posed: true, isLink: true}
	in.Summary = "Read a link: " + sizeOf(d) + "."
	tree := d.Tree()
	switch asked.Cycles {
	case "":
		// The link's own way holds.
	case network.SpanCycles:
		if caution := forest.Span(&tree); caution != "" {
			in.Document = d.Spanned().WithCaption(caution)
			in.Moment = document.Moment{}
			in.Notes = []string{caution}
		}
	default:
		if err := tree.ValidateFor(engine.Cycles(asked.Cycles)); err != nil {
			return nil, err
		}
	}
	return in, nil
}
