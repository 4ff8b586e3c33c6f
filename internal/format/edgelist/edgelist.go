// Package edgelist reads tables with one edge a row, as spreadsheets, scripts and people write them, and writes CSV.
//
//	source;target;Length (km);weight
//	well;mill;2,5;9
//
// Start at read, in this file. Package sheet cuts the text into cells; header.go finds what stands above the edges,
// and columns.go what each column means.
package edgelist

import (
	"slices"
	"strings"

	"heartwood/internal/format/internal/codec"
	"heartwood/internal/format/internal/network"
	"heartwood/internal/format/internal/scan"
	"heartwood/internal/format/internal/sheet"
	"heartwood/internal/model/document"
	"heartwood/internal/text/words"
)

// Format is the edge list. It has no mark of its own, so it recognises any text and must be tried last.
var Format = codec.Format{
	Name:          "edges",
	Aliases:       []string{"csv", "tsv", "edgelist"},
	Title:         "an edge list",
	Recognises:    func(string) bool { return true },
	Read:          read,
	HasEndColumns: true,
	Write:         write,
	Extensions:    []string{"csv"},
}

// A reader turns the rows of a sheet into a network. Rows that are not edges are taken off the sheet's top.
type reader struct {
	*sheet.Sheet
	net *network.Network

	header   []string // nil if there is none
	exported bool     // whether the header is the one that write writes
	from, to int      // the columns of an edge's ends
	width    int      // the number of columns in the table
	hasDicts bool     // whether attributes come in NetworkX's dictionaries

	loneNames scan.Tally // the rows that bring in a vertex without an edge
}

func read(text string, asked network.Reading) (*network.Network, error) {
	table, err := cut(text)
	if err != nil {
		return nil, err
	}
	return readSheet(table, asked)
}

// ReadCells reads a table that is already cut into cells, as a spreadsheet's is. Each row needs its Line and its Cells,
// with "" for a gap. Numbers have a decimal point.
func ReadCells(rows []sheet.Row, asked network.Reading) (*network.Network, error) {
	table, err := sheet.Of(rows)
	if err != nil {
		return nil, err
	}
	return readSheet(table, asked)
}

// readSheet takes off the titles and the header or count, settles what the columns mean, and reads the remaining rows
// as edges.
func readSheet(table *sheet.Sheet, asked network.Reading) (*network.Network, error) {
	r := &reader{Sheet: table, net: network.New(asked)}
	r.net.DecimalCommas = r.Separator == ';'

	r.header = r.takeHeader()
	r.exported = strings.Join(r.header, ",") == exportHeader
	if r.header == nil {
		if err := r.takeCount(); err != nil {
			return nil, err
		}
	}
	if len(r.Rows) == 0 {
		return r.net, nil
	}
	if err := r.settleColumns(); err != nil {
		return nil, r.mendable(err)
	}
	if err := r.readRows(); err != nil {
		return nil, r.mendable(err)
	}

	// One name is a tree of one vertex. More without any edge, or brackets, are likelier some other kind of text.
	if len(r.net.Edges) == 0 && !r.exported && (len(r.Rows) > 1 || strings.ContainsAny(strings.Join(r.Rows[0].Cells, ""), "(){}<>")) {
		return nil, scan.Errorf(r.Rows[0].Line, "no row names two vertices: "+
			"an edge is from, to, weight and length, separated by commas, semicolons, tabs or spaces")
	}
	r.net.NoteLines(r.loneNames, "A row with one name is a vertex, not an edge")
	r.net.NoteLines(r.CommentedOut, "A comment that looks like an edge was skipped")
	return r.net, nil
}

// cut guesses nothing about our own export, whose names might mislead a guess.
func cut(text string) (*sheet.Sheet, error) {
	if first, _, _ := strings.Cut(text, "\n"); first == exportHeader {
		return sheet.CutCSV(text, ',')
	}
	return sheet.Cut(text)
}

func (r *reader) readRows() error {
	if !r.exported {
		mendFloatNames(r.Rows, r.from, r.to)
		mendFloatNames(r.Rows, r.to, r.from)
	}
	r.hasDicts = r.Rows[0].Dict != ""
	r.net.Sparse = r.hasDicts
	for _, row := range r.Rows {
		if r.header != nil && slices.Equal(row.Cells, r.header) {
			continue // Files that were joined repeat their header.
		}
		if err := r.readRow(row); err != nil {
			return err
		}
	}
	if r.hasDicts {
		r.net.TakeUsualColumns()
	}
	return nil
}

// readRow adds a row's edge, or its vertex if it names only one.
func (r *reader) readRow(row sheet.Row) error {
	from := r.name(row, r.from)
	to := r.name(row, r.to)
	hasOneName := (from == "") != (to == "")
	if hasOneName && (row.Width >= r.width || r.Separator == sheet.Spaces) {
		r.addLoneVertex(from+to, row.Line)
		return nil
	}
	switch {
	case !r.fits(row):
		return r.widthError(row)
	case from == "":
		return scan.Errorf(row.Line, "the row names no vertex")
	case to == "":
		return scan.Errorf(row.Line, "the edge from %s has no other end", from)
	case r.hasDicts != (row.Dict != ""):
		return scan.Errorf(row.Line, "only some lines have attributes in braces")
	}
	values, err := r.values(row)
	if err != nil {
		return scan.AtLine(row.Line, err)
	}
	r.net.Add(network.Edge{From: r.net.Vertex(from), To: r.net.Vertex(to), Line: row.Line, Values: values})
	return nil
}

// name returns the name of the vertex in a row's column.
func (r *reader) name(row sheet.Row, at int) string {
	name := document.CleanName(row.Cell(at))
	if r.exported {
		return unescapeFormula(name)
	}
	return name
}

func (r *reader) values(row sheet.Row) ([]string, error) {
	if r.hasDicts {
		return readDict(r.net, row.Dict)
	}
	return row.Cells, nil
}

func (r *reader) addLoneVertex(name string, line int) {
	if !r.net.HasVertex(name) {
		r.loneNames.Add(line)
	}
	r.net.Vertex(name)
}

// fits reports whether a row has the table's columns. It may end early if only unused columns are missing, but not
// among spaces, which do not show which cell was left out.
func (r *reader) fits(row sheet.Row) bool {
	if len(row.Cells) > r.width {
		return false
	}
	if row.Width >= r.width {
		return true
	}
	lastUsed := max(r.from, r.to, r.net.Weight, r.net.Length)
	return r.Separator != sheet.Spaces && row.Width > lastUsed
}

// widthError refuses a row that does not fit, with the likeliest cause.
func (r *reader) widthError(row sheet.Row) error {
	isLast := row.Line == r.Rows[len(r.Rows)-1].Line
	hint := ""
	switch {
	case row.Width < r.width && isLast:
		hint = ": is the file cut off?"
	case row.Width > r.width && r.Separator == sheet.Spaces:
		hint = ": put a name with spaces in double quotes"
	case row.Width > r.width && r.Separator == ',':
		hint = ": put a name or number with a comma in double quotes"
	}
	return scan.Errorf(row.Line, "the row has %s instead of %d%s", words.Count(row.Width, "column"), r.width, hint)
}

// mendFloatNames undoes what pandas does to a column of ids with a gap: it writes 7 as 7.0, which would be another
// vertex than the 7 in the other column. It changes nothing unless both columns look like that in every row.
func mendFloatNames(rows []sheet.Row, floats, integers int) {
	for _, row := range rows {
		id, isFloat := strings.CutSuffix(row.Cell(floats), ".0")
		isFloatOrGap := isFloat || id == ""
		if !isFloatOrGap || !hasOnlyDigits(id) || !hasOnlyDigits(row.Cell(integers)) {
			return
		}
	}
	for _, row := range rows {
		if floats < len(row.Cells) {
			row.Cells[floats] = strings.TrimSuffix(row.Cells[floats], ".0")
		}
	}
}

func hasOnlyDigits(name string) bool { return strings.Trim(name, "0123456789") == "" }
