package format

import (
	"encoding/csv"
	"errors"
	"io"
	"strings"
	"unicode"
	"unicode/utf8"

	"heartwood/engine"
)

// A row is a line of an edge list that is neither empty nor a comment.
type row struct {
	line  int
	cells []string // trimmed; the last is not empty
	width int      // the number of cells with the empty ones at the end
	dict  string   // NetworkX's {'weight': 3}
}

// A sheet is an edge list cut into cells.
type sheet struct {
	rows      []row
	separator rune  // ' ' for any run of spaces
	comments  []row // those above the first row, without their marks
	muted     tally // comments further down that look like edges
}

// maxRows leaves room for every edge to be listed in both directions.
const maxRows = 2*engine.MaxEdges + 100

func cutRows(text string) (*sheet, error) {
	s := &sheet{}
	first, _, _ := strings.Cut(text, "\n")
	if declared, ok := strings.CutPrefix(strings.Trim(first, `"`), "sep="); ok && declared != "" {
		s.separator, _ = utf8.DecodeRuneInString(declared)
		text = text[len(first):]
	} else if first == exportHeader {
		s.separator = ','
	} else {
		s.separator = guessSeparator(text)
	}
	if s.separator == ' ' || first != exportHeader && (strings.Contains(text, "{'") || strings.Contains(text, "{}")) {
		return s, s.cutLines(text)
	}
	// A stray quote inside a name, as in 5" pipe, is common. An unclosed one must stay an error.
	err := s.cutRecords(text, false)
	if errors.Is(err, csv.ErrBareQuote) {
		*s = sheet{separator: s.separator}
		err = s.cutRecords(text, true)
	}
	if bad, ok := errors.AsType[*csv.ParseError](err); ok {
		return nil, &LineError{bad.StartLine, errUnclosedQuote}
	}
	return s, err
}

var errUnclosedQuote = errors.New("a quotation mark is not closed where its cell ends")

func (s *sheet) cutRecords(text string, lazyQuotes bool) error {
	records := csv.NewReader(strings.NewReader(s.withoutComments(text)))
	records.Comma, records.FieldsPerRecord, records.LazyQuotes, records.TrimLeadingSpace = s.separator, -1, lazyQuotes, s.separator != '\t'
	for {
		cells, err := records.Read()
		if errors.Is(err, io.EOF) {
			return nil
		} else if err != nil {
			return err
		}
		line, _ := records.FieldPos(0)
		if err := s.add(newRow(line, cells)); err != nil {
			return err
		}
	}
}

// withoutComments empties the lines of comments, so that the others keep their numbers.
func (s *sheet) withoutComments(text string) string {
	var kept strings.Builder
	kept.Grow(len(text))
	number, started := 0, false
	for line := range strings.Lines(text) {
		if number++; s.takeComment(number, line, started) {
			line = "\n"
		}
		started = started || strings.TrimSpace(line) != ""
		kept.WriteString(line)
	}
	return kept.String()
}

func (s *sheet) takeComment(number int, line string, started bool) bool {
	line = strings.TrimSpace(line)
	if !isComment(line) {
		return false
	}
	cells, _ := s.cut(strings.TrimLeft(line, "#%/"))
	if r := newRow(number, cells); len(r.cells) > 2 && looksNumeric(r.cells[len(r.cells)-1]) && !strings.HasPrefix(line, "# ") {
		s.muted.add(number)
	} else if !started && len(s.comments) < 1000 {
		s.comments = append(s.comments, r)
	}
	return true
}

func isComment(line string) bool {
	return strings.HasPrefix(line, "#") || strings.HasPrefix(line, "%") || strings.HasPrefix(line, "//") || strings.HasPrefix(line, "```")
}

func (s *sheet) cutLines(text string) error {
	number := 0
	for line := range strings.Lines(text) {
		if number++; s.takeComment(number, line, len(s.rows) > 0) {
			continue
		}
		line, dict := cutDict(line)
		cells, err := s.cut(line)
		if err != nil {
			return &LineError{number, err}
		}
		r := newRow(number, cells)
		r.dict = dict
		if err := s.add(r); err != nil {
			return err
		}
	}
	return nil
}

func (s *sheet) cut(line string) ([]string, error) {
	if s.separator == ' ' {
		return splitOnSpaces(line)
	}
	return strings.Split(line, string(s.separator)), nil
}

func (s *sheet) add(r row) error {
	if len(s.rows) == maxRows {
		return engine.ErrTooManyEdges
	}
	if len(r.cells) > 0 {
		s.rows = append(s.rows, r)
	}
	return nil
}

func newRow(line int, cells []string) row {
	r := row{line: line, width: len(cells)}
	for i, cell := range cells {
		if cells[i] = strings.TrimSpace(cell); cells[i] != "" {
			r.cells = cells[:i+1]
		}
	}
	return r
}

// splitOnSpaces cuts a line at runs of space. A cell in double quotes may hold spaces, and "" stands
// for a quote there. A # that starts a cell starts a comment.
func splitOnSpaces(line string) ([]string, error) {
	cells := make([]string, 0, 4)
	for {
		line = strings.TrimLeftFunc(line, unicode.IsSpace)
		if line == "" || line[0] == '#' {
			return cells, nil
		}
		if line[0] != '"' {
			end := strings.IndexFunc(line, unicode.IsSpace)
			if end < 0 {
				end = len(line)
			}
			end = max(end, tupleEnd(line))
			cells, line = append(cells, line[:end]), line[end:]
			continue
		}
		cell, rest, closed := cutQuoted(line)
		if next, _ := utf8.DecodeRuneInString(rest); !closed || rest != "" && !unicode.IsSpace(next) {
			return nil, errUnclosedQuote
		}
		cells, line = append(cells, cell), rest
	}
}

// tupleEnd returns the length of a name such as (0, 1), as NetworkX gives the vertices of a grid, or 0.
func tupleEnd(text string) int {
	if text[0] != '(' {
		return 0
	}
	end := strings.IndexByte(text[:min(len(text), 100)], ')') + 1
	if end < len(text) && text[end] != ' ' && text[end] != '\n' {
		return 0
	}
	return end
}

// cutQuoted reads from the quote that starts text to its mate. A doubled quote stands for itself.
func cutQuoted(text string) (inside, rest string, closed bool) {
	quote := text[:1]
	for end := 1; end < len(text); end++ {
		if text[end] != text[0] {
			continue
		}
		if !strings.HasPrefix(text[end+1:], quote) {
			return strings.ReplaceAll(text[1:end], quote+quote, quote), text[end+1:], true
		}
		end++
	}
	return "", "", false
}

// guessSeparator takes the first of tab, semicolon, bar and comma that most lines have, or else spaces.
func guessSeparator(text string) rune {
	const candidates, sample = "\t;|,", 200
	var votes [len(candidates)]int
	lines := 0
	for line := range strings.Lines(text) {
		line, _ = cutDict(strings.TrimSpace(line))
		if line == "" || isComment(line) {
			continue
		}
		line, _, _ = strings.Cut(withoutQuoted(line), " # ")
		spaced := strings.Fields(line)
		if line != "" && tupleEnd(line) > 0 && strings.Contains(line, ") (") {
			return ' '
		}
		for i, separator := range candidates {
			if strings.ContainsRune(line, separator) && (separator != ',' || !onlyDecimalCommas(spaced)) && (separator != '\t' || !tabsOnlyPad(line, spaced)) {
				votes[i]++
			}
		}
		if len(spaced) > 1 || strings.ContainsAny(line, candidates) {
			lines++
		}
		if lines == sample {
			break
		}
	}
	for i, separator := range candidates {
		if votes[i] > 0 && 2*votes[i] >= lines {
			return separator
		}
	}
	return ' '
}

func withoutQuoted(line string) string {
	parts := strings.Split(line, `"`)
	for i := 1; i < len(parts)-1; i += 2 {
		parts[i] = "q"
	}
	return strings.Join(parts, "")
}

// onlyDecimalCommas recognises a line such as "a b 1,5 2".
func onlyDecimalCommas(spaced []string) bool {
	for i, cell := range spaced {
		if strings.Contains(cell, ",") && (i < 2 || !looksNumeric(cell) || strings.Count(cell, ",") > 1 || strings.Trim(cell, ",") != cell) {
			return false
		}
	}
	return true
}

// tabsOnlyPad recognises a typed line whose tabs merely line its columns up.
func tabsOnlyPad(line string, spaced []string) bool {
	return strings.Contains(line, ",\t") || strings.Contains(line, ";\t") ||
		strings.Contains(line, "\t\t") && len(spaced) == 4 && looksNumeric(spaced[2]) && looksNumeric(spaced[3])
}
