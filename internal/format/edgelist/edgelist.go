// Package edgelist reads tables with one edge a row, as spreadsheets, scripts and people write them, and writes CSV.
//
//	source;target;Length (km);weight
//	well;mill;2,5;9
//
// Start at readSheet, in this file. Package sheet cuts the text into cells, and tidy.go mends them. header.go and
// contest.go find what stands above the edges, columns.go and ends.go what each column means, and rows.go reads them.
// Other kinds of table have a file each: parents.go, paths.go, matrix.go and chain.go. prose.go refuses what is none.
package edgelist

import (
	"strings"

	"heartwood/internal/format/internal/codec"
	"heartwood/internal/format/internal/network"
	"heartwood/internal/format/internal/scan"
	"heartwood/internal/format/internal/sheet"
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
	net  *network.Network
	wish wish

	header        []string // nil if there is none
	headerLine    int
	hasSureHeader bool // whether known names or a rule show it to be one
	titles        int  // the number of rows that were skipped as titles
	exported      bool // whether the header is one that write writes
	from, to      int  // the columns of an edge's ends
	width         int  // the number of columns in the table
	hasDicts      bool // whether attributes come in NetworkX's dictionaries

	hierarchy *hierarchy // nil unless each row is a vertex with its parent
	loneNames scan.Tally // the rows that bring in a vertex without an edge
}

func read(text string, asked network.Reading) (*network.Network, error) {
	table, err := cut(text, wishOf(asked.Format))
	if err != nil {
		return nil, err
	}
	return readSheet(table, asked)
}

// cut guesses nothing about our own export, whose names might mislead a guess.
func cut(text string, w wish) (*sheet.Sheet, error) {
	comments := sheet.Comments(!w.has(uncommented))
	first, _, _ := strings.Cut(text, "\n")
	switch {
	case isExportHeader(first):
		return sheet.CutCSV(text, ',', comments)
	case w.has(chainKind) && w.has(decimalComma) && !strings.ContainsAny(text, `;"`):
		return sheet.CutWords(text, comments)
	}
	return sheet.Cut(text, comments)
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

// expectMarks says what points and commas are likely to mean beside the table's separator.
func (r *reader) expectMarks() {
	r.net.DecimalCommas = r.Separator == ';'
	r.net.GroupingCommas = r.Separator == ','
	r.net.MayGroupPoints = strings.ContainsRune(";\t|", r.Separator)
	r.net.Style = r.wish.style()
}

// readSheet finds what kind of table a sheet is, and reads it.
func readSheet(table *sheet.Sheet, asked network.Reading) (*network.Network, error) {
	r := &reader{Sheet: table, net: network.New(asked), wish: wishOf(asked.Format)}
	r.expectMarks()
	if err := r.readAnyKind(); err != nil {
		return nil, r.mendable(err)
	}
	if len(r.net.Names) == 0 && r.CommentedOut.Count > 0 {
		return nil, scan.Errorf(r.CommentedOut.FirstLine,
			"there are no edges, only comments that look like them: to read those, use --format %s", uncommented)
	}
	r.net.NoteLines(r.Beside, "Text beside the table was skipped")
	r.net.NoteLines(r.loneNames, "A row with one name is a vertex, not an edge")
	r.noteChoice(r.CommentedOut, "A comment that looks like an edge was skipped", "If it is one", uncommented)
	r.net.NoteLines(r.MarkedRows, "A row that starts like a comment was read, since names in this table do")
	return r.net, nil
}

func (r *reader) readAnyKind() error {
	if len(r.Rows) == 0 {
		return nil
	}
	r.exported = isExportHeader(strings.Join(r.Rows[0].Cells, ","))
	if r.exported {
		return r.readExport()
	}
	r.tidy()
	if len(r.Rows) == 0 {
		return nil
	}
	if grid := r.findMatrix(); grid != nil {
		return r.readMatrix(grid)
	}
	if r.wish.has(matrixKind) {
		return errNoMatrix
	}
	if err := r.refuseBrokenMatrix(); err != nil {
		return err
	}
	if r.isChain() {
		return r.readChain()
	}
	return r.readEdges()
}

// readEdges takes off the titles and the header or counts, settles what the columns mean, and reads the other rows.
func (r *reader) readEdges() error {
	above, err := r.takeTop()
	if err != nil || len(r.Rows) == 0 {
		return err
	}
	r.nameColumns()
	if paths := r.findPaths(); paths != nil {
		return r.readPaths(paths)
	}
	if err := r.refuseOtherText(); err != nil {
		return err
	}
	if err := r.settleColumns(); err != nil {
		return err
	}
	r.mendIDs()
	r.hierarchy = r.findHierarchy()
	if err := r.readRows(); err != nil {
		return err
	}
	if r.hierarchy != nil {
		r.finishHierarchy()
	}
	r.offerContestValues(above)
	r.noteDoubtfulEnds()
	r.noteTwins()
	return r.refuseLoneNames()
}

// takeTop takes off what stands above the edges. It returns a contest's lines, if there are any.
func (r *reader) takeTop() ([]sheet.Row, error) {
	if r.wish.has(headerless) {
		return nil, nil
	}
	r.header = r.takeHeader()
	if r.header == nil {
		return r.takeCounts()
	}
	r.dropRepeatedHeaders()
	r.dropUnitsRow()
	r.joinBraces()
	return nil, nil
}

// noteChoice adds a note about lines that have another reading, with the format that asks for it.
func (r *reader) noteChoice(lines scan.Tally, sentence, condition, format string) {
	r.noteAdvice(lines, sentence, condition+", use --format "+format+".")
}

func (r *reader) noteAdvice(lines scan.Tally, sentence, advice string) {
	if lines.Count > 0 {
		r.net.NoteLines(lines, sentence)
		r.net.Notes[len(r.net.Notes)-1] += " " + advice
	}
}
