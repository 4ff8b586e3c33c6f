// Package sheet cuts the text of a table into rows and cells, without asking what the columns mean.
//
// Start at [Cut]. separator.go guesses what stands between the cells, and cells.go cuts and quotes single lines.
// comments.go tells comments from rows, framed.go cuts Markdown, and unquoted.go the plainest CSV.
package sheet

import (
	"encoding/csv"
	"errors"
	"io"
	"slices"
	"strings"
	"unicode/utf8"

	"heartwood/engine"
	"heartwood/internal/format/internal/numeral"
	"heartwood/internal/format/internal/scan"
	"heartwood/internal/format/limit"
)

// Spaces is the separator that stands for any run of white space.
const Spaces = ' '

// NoSeparator is that of a sheet whose cells came cut.
const NoSeparator = -1

// A Sheet is a table cut into cells.
type Sheet struct {
	Rows      []Row
	Separator rune

	Comments     []Row      // those above the first row, without their marks, since one may be the header
	CommentedOut scan.Tally // the comments that look like edges
	MarkedRows   scan.Tally // the rows that start like comments

	HasRuledHeader bool       // whether a rule under the first row shows it to be the header
	Beside         scan.Tally // the lines of text around a table that is drawn with bars

	comments     Comments
	mayHaveDicts bool
	marked       []Row // the lines that start like comments, until they are settled
}

// Comments says whether a text can have any.
type Comments bool

// The values of Comments.
const (
	WithComments    Comments = true
	WithoutComments Comments = false
)

// A Row is a line of a table that is neither empty nor a comment.
type Row struct {
	Line  int
	Cells []string // trimmed; the last is not empty
	Width int      // the number of cells, with the empty ones at the end
	Dict  string   // what follows the cells in NetworkX's a b {'weight': 3}
}

// Cell returns what the row has in a column, which may be nothing.
func (r *Row) Cell(at int) string {
	if at >= len(r.Cells) {
		return ""
	}
	return r.Cells[at]
}

func newRow(line int, cells []string) Row {
	return Row{Line: line, Cells: trimCells(cells), Width: len(cells)}
}

// trimCells trims some cells in place, and returns them without the empty ones at the end.
func trimCells(cells []string) []string {
	filled := 0
	for i := range cells {
		cells[i] = strings.TrimSpace(cells[i])
		if cells[i] != "" {
			filled = i + 1
		}
	}
	if filled == 0 {
		return nil
	}
	return cells[:filled]
}

// UsualWidth returns the commonest number of cells among the first rows that can be edges.
// Of two that are as common, it prefers that of a row which ends in a number.
func UsualWidth(rows []Row) int {
	const sampleRows = 500
	rowsOfWidth := map[int]int{}
	usual := 2
	for _, row := range rows[:min(len(rows), sampleRows)] {
		width := len(row.Cells)
		if width < 2 {
			continue
		}
		rowsOfWidth[width]++
		lead := rowsOfWidth[width] - rowsOfWidth[usual]
		if lead > 0 || lead == 0 && numeral.IsAmount(row.Cells[width-1]) {
			usual = width
		}
	}
	return usual
}

// Cut cuts a table at the separator that a first line such as sep=; declares, or else at the likeliest one.
func Cut(text string, comments Comments) (*Sheet, error) {
	var separator rune
	first, _, _ := strings.Cut(text, "\n")
	declared, isDeclared := strings.CutPrefix(strings.Trim(first, `"`), "sep=")
	switch {
	case isDeclared && declared != "":
		separator, _ = utf8.DecodeRuneInString(declared)
		text = text[len(first):] // Its line end stays, so that the other lines keep their numbers.
	case isFramed(text):
		return cutFramed(text)
	default:
		separator = guessFileSeparator(text)
	}
	if separator == Spaces || hasDicts(text, separator) {
		return cutLines(text, separator, comments)
	}
	return CutCSV(text, separator, comments)
}

// CutWords cuts a text at white space alone.
func CutWords(text string, comments Comments) (*Sheet, error) {
	return cutLines(text, Spaces, comments)
}

// Of makes a sheet of rows that a spreadsheet has cut. Only their lines and cells need be set.
func Of(rows []Row) (*Sheet, error) {
	s := &Sheet{Separator: NoSeparator}
	widest := 0
	for _, row := range rows {
		widest = max(widest, len(row.Cells))
		if err := s.add(new(newRow(row.Line, row.Cells))); err != nil {
			return nil, err
		}
	}
	for i := range s.Rows {
		s.Rows[i].Width = widest // A spreadsheet does not store the empty cells at the end of a row.
	}
	return s, nil
}

// CutCSV cuts a table whose separator is known, and whose cells are quoted as in CSV.
func CutCSV(text string, separator rune, comments Comments) (*Sheet, error) {
	s, err := cutRecords(text, separator, strictQuotes, comments)
	// A stray quote inside a name, as in 5" pipe, is common. An unclosed one must stay an error.
	if errors.Is(err, csv.ErrBareQuote) {
		s, err = cutRecords(text, separator, lazyQuotes, comments)
	}
	if bad, ok := errors.AsType[*csv.ParseError](err); ok {
		return nil, scan.AtLine(bad.StartLine, errUnclosedQuote)
	}
	if err != nil {
		return nil, err
	}
	s.settleComments()
	return s, nil
}

// A quoting says whether a quote may stand inside a cell that is not quoted.
type quoting int

const (
	strictQuotes quoting = iota
	lazyQuotes
)

// cutRecords leaves the cutting to encoding/csv, so a quoted cell may run over several lines.
func cutRecords(text string, separator rune, quotes quoting, comments Comments) (*Sheet, error) {
	s := &Sheet{Separator: separator, comments: comments}
	text = s.withoutComments(text, quotes)
	s.expectRows(text)
	if isUnquoted(text, separator) {
		return s, s.cutUnquoted(text)
	}
	records := csv.NewReader(strings.NewReader(text))
	records.Comma = separator
	records.FieldsPerRecord = -1 // any number
	records.LazyQuotes = quotes == lazyQuotes
	records.TrimLeadingSpace = separator != '\t' // Trimming tabs would swallow empty cells.
	for {
		cells, err := records.Read()
		if errors.Is(err, io.EOF) {
			return s, nil
		}
		if err != nil {
			return nil, err
		}
		line, _ := records.FieldPos(0)
		if err := s.add(new(newRow(line, cells))); err != nil {
			return nil, err
		}
	}
}

// cutLines cuts each line by itself, for the tables that are not CSV: those with spaces, or with dictionaries.
func cutLines(text string, separator rune, comments Comments) (*Sheet, error) {
	s := &Sheet{Separator: separator, comments: comments, mayHaveDicts: true}
	s.expectRows(text)
	number := 0
	for line := range strings.Lines(text) {
		number++
		if trimmed := strings.TrimSpace(line); s.isComment(trimmed) {
			s.addComment(number, trimmed)
			continue
		}
		row, err := s.cutLine(number, line)
		if err != nil {
			return nil, scan.AtLine(number, err)
		}
		if err := s.add(&row); err != nil {
			return nil, err
		}
	}
	s.settleComments()
	return s, nil
}

func (s *Sheet) isComment(line string) bool {
	return s.comments == WithComments && scan.IsComment(line)
}

// cutLine cuts one line of a file. Braces after the two ends are NetworkX's attributes; elsewhere they are a cell.
func (s *Sheet) cutLine(number int, line string) (Row, error) {
	before, dict := line, ""
	if s.mayHaveDicts {
		before, dict = cutDict(line)
	}
	cells, err := s.split(before)
	if dict != "" && len(cells) < endCells {
		dict = ""
		cells, err = s.split(line)
	}
	if err != nil {
		return Row{}, err
	}
	if dict == "" || len(cells) == endCells && !goesOn(dict) {
		row := newRow(number, cells)
		row.Dict = dict
		return row, nil
	}
	end := strings.LastIndexByte(dict, '}') + 1
	after, err := s.split(strings.TrimPrefix(dict[end:], string(s.Separator)))
	return newRow(number, slices.Concat(cells, []string{dict[:end]}, after)), err
}

// expectRows makes room for a row on each line of a text.
func (s *Sheet) expectRows(text string) {
	s.Rows = make([]Row, 0, min(strings.Count(text, "\n")+1, limit.Rows))
}

// add appends a row, unless it is empty.
func (s *Sheet) add(row *Row) error {
	if len(s.Rows) == limit.Rows {
		return engine.ErrTooManyEdges
	}
	if len(row.Cells) > 0 {
		s.Rows = append(s.Rows, *row)
	}
	return nil
}

// withoutComments takes the comments out of a text. It leaves their lines empty, so that others keep their numbers.
func (s *Sheet) withoutComments(text string, quotes quoting) string {
	if !scan.MayHaveComments(text) {
		return text
	}
	var kept strings.Builder
	kept.Grow(len(text))
	number := 0
	inCell := false // whether a quoted cell runs on from the line above
	for line := range strings.Lines(text) {
		number++
		if trimmed := strings.TrimSpace(line); !inCell && s.isComment(trimmed) {
			s.addComment(number, trimmed)
			kept.WriteString("\n")
			continue
		}
		if quotes == strictQuotes && strings.Count(line, `"`)%2 == 1 {
			inCell = !inCell
		}
		kept.WriteString(line)
	}
	return kept.String()
}
