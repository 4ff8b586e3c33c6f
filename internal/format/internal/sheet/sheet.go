// Package sheet cuts the text of a table into rows and cells, without asking what the columns mean.
//
// Start at [Cut]. separator.go guesses what stands between the cells, and cells.go cuts and quotes single lines.
package sheet

import (
	"encoding/csv"
	"errors"
	"io"
	"strings"
	"unicode/utf8"

	"heartwood/engine"
	"heartwood/internal/format/internal/limit"
	"heartwood/internal/format/internal/numeral"
	"heartwood/internal/format/internal/scan"
)

// Spaces is the separator that stands for any run of white space.
const Spaces = ' '

// A Sheet is a table cut into cells.
type Sheet struct {
	Rows      []Row
	Separator rune

	Comments     []Row      // those above the first row, without their marks, since one may be the header
	CommentedOut scan.Tally // the comments that look like edges
}

// A Row is a line of a table that is neither empty nor a comment.
type Row struct {
	Line  int
	Cells []string // trimmed; the last is not empty
	Width int      // the number of cells, with the empty ones at the end
	Dict  string   // what follows the cells in NetworkX's a b {'weight': 3}
}

// Cell returns what the row has in a column, which may be nothing.
func (r Row) Cell(at int) string {
	if at >= len(r.Cells) {
		return ""
	}
	return r.Cells[at]
}

func newRow(line int, cells []string) Row {
	row := Row{Line: line, Width: len(cells)}
	for i := range cells {
		cells[i] = strings.TrimSpace(cells[i])
		if cells[i] != "" {
			row.Cells = cells[:i+1]
		}
	}
	return row
}

// Cut cuts a table at the separator that a first line such as sep=; declares, or else at the likeliest one.
func Cut(text string) (*Sheet, error) {
	var separator rune
	first, _, _ := strings.Cut(text, "\n")
	if declared, ok := strings.CutPrefix(strings.Trim(first, `"`), "sep="); ok && declared != "" {
		separator, _ = utf8.DecodeRuneInString(declared)
		text = text[len(first):] // Its line end stays, so that the other lines keep their numbers.
	} else {
		separator = guessSeparator(text)
	}
	hasDicts := strings.Contains(text, "{'") || strings.Contains(text, "{}")
	if separator == Spaces || hasDicts {
		return cutLines(text, separator)
	}
	return CutCSV(text, separator)
}

// Of makes a sheet of rows that a spreadsheet has cut. Only their lines and cells need be set.
func Of(rows []Row) (*Sheet, error) {
	s := &Sheet{Separator: '\t'} // As between tabs, a cell may be empty or hold anything.
	widest := 0
	for _, row := range rows {
		widest = max(widest, len(row.Cells))
		if err := s.add(newRow(row.Line, row.Cells)); err != nil {
			return nil, err
		}
	}
	for i := range s.Rows {
		s.Rows[i].Width = widest // A spreadsheet does not store the empty cells at the end of a row.
	}
	return s, nil
}

// CutCSV cuts a table whose separator is known, and whose cells are quoted as in CSV.
func CutCSV(text string, separator rune) (*Sheet, error) {
	s, err := cutRecords(text, separator, strictQuotes)
	// A stray quote inside a name, as in 5" pipe, is common. An unclosed one must stay an error.
	if errors.Is(err, csv.ErrBareQuote) {
		s, err = cutRecords(text, separator, lazyQuotes)
	}
	if bad, ok := errors.AsType[*csv.ParseError](err); ok {
		return nil, scan.AtLine(bad.StartLine, errUnclosedQuote)
	}
	return s, err
}

// A quoting says whether a quote may stand inside a cell that is not quoted.
type quoting int

const (
	strictQuotes quoting = iota
	lazyQuotes
)

// cutRecords leaves the cutting to encoding/csv, so a quoted cell may run over several lines.
func cutRecords(text string, separator rune, quotes quoting) (*Sheet, error) {
	s := &Sheet{Separator: separator}
	records := csv.NewReader(strings.NewReader(s.withoutComments(text)))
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
		if err := s.add(newRow(line, cells)); err != nil {
			return nil, err
		}
	}
}

// cutLines cuts each line by itself, for the tables that are not CSV: those with spaces, or with dictionaries.
func cutLines(text string, separator rune) (*Sheet, error) {
	s := &Sheet{Separator: separator}
	number := 0
	for line := range strings.Lines(text) {
		number++
		if trimmed := strings.TrimSpace(line); scan.IsComment(trimmed) {
			s.addComment(number, trimmed, len(s.Rows) == 0)
			continue
		}
		line, dict := cutDict(line)
		cells, err := split(line, separator)
		if err != nil {
			return nil, scan.AtLine(number, err)
		}
		row := newRow(number, cells)
		row.Dict = dict
		if err := s.add(row); err != nil {
			return nil, err
		}
	}
	return s, nil
}

// add appends a row, unless it is empty.
func (s *Sheet) add(row Row) error {
	if len(s.Rows) == limit.Rows {
		return engine.ErrTooManyEdges
	}
	if len(row.Cells) > 0 {
		s.Rows = append(s.Rows, row)
	}
	return nil
}

// withoutComments takes the comments out of a text. It leaves their lines empty, so that others keep their numbers.
func (s *Sheet) withoutComments(text string) string {
	var kept strings.Builder
	kept.Grow(len(text))
	number := 0
	aboveRows := true
	for line := range strings.Lines(text) {
		number++
		trimmed := strings.TrimSpace(line)
		if scan.IsComment(trimmed) {
			s.addComment(number, trimmed, aboveRows)
			kept.WriteString("\n")
			continue
		}
		if trimmed != "" {
			aboveRows = false
		}
		kept.WriteString(line)
	}
	return kept.String()
}

// addComment counts a comment that looks like an edge, and keeps one that may be the header.
func (s *Sheet) addComment(number int, comment string, aboveRows bool) {
	const mostKept = 1000
	cells, _ := split(strings.TrimLeft(comment, "#%/"), s.Separator) // A comment need not close its quotes.
	row := newRow(number, cells)
	endsInNumber := len(row.Cells) > 2 && numeral.LooksNumeric(row.Cells[len(row.Cells)-1])
	switch {
	case endsInNumber && !strings.HasPrefix(comment, "# "):
		s.CommentedOut.Add(number)
	case aboveRows && len(s.Comments) < mostKept:
		s.Comments = append(s.Comments, row)
	}
}
