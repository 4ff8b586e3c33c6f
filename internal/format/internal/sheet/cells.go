package sheet

import (
	"errors"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"heartwood/internal/format/internal/numeral"
	"heartwood/internal/format/internal/scan"
)

var errUnclosedQuote = errors.New("a quotation mark is not closed where its cell ends")

// CutLine cuts a line that stands alone, at the separator that it seems to use.
// Its cells are trimmed, and the last is not empty.
func CutLine(line string) ([]string, error) {
	separator := guessSeparator(line, hasDecimalComma)
	if separator == Spaces {
		cells, err := splitOnSpaces(line, 0)
		return newRow(0, cells).Cells, err
	}
	s, err := cutRecords(line, separator, strictQuotes, WithComments)
	if err != nil {
		return nil, errUnclosedQuote
	}
	if len(s.Rows) == 0 {
		return nil, nil
	}
	return s.Rows[0].Cells, nil
}

// Quote returns a cell that is read back as the given text, whatever the separator. It adds quotes only if needed.
func Quote(text string) string {
	isSpecial := func(r rune) bool { return unicode.IsSpace(r) || strings.ContainsRune(`",;|{`, r) }
	if text == "" || text[0] == '(' || scan.IsComment(text) || strings.ContainsFunc(text, isSpecial) {
		return `"` + strings.ReplaceAll(text, `"`, `""`) + `"`
	}
	return text
}

// split cuts a line of a file at the sheet's separator.
func (s *Sheet) split(line string) ([]string, error) {
	switch {
	case s.Separator != Spaces:
		return splitOn(line, s.Separator), nil
	case s.comments == WithoutComments:
		return splitOnSpaces(line, len(line))
	}
	if strings.Contains(line, "#") && len(s.Rows) > 0 {
		if cells, fills := fillsWithHashes(line, s.Rows[len(s.Rows)-1].Width); fills {
			return cells, nil
		}
	}
	// A second cell that starts with # is a name if only numbers follow it, as in a #go 3.
	cells, err := splitOnSpaces(line, endCells)
	if len(cells) >= endCells && strings.HasPrefix(cells[1], "#") || err != nil {
		isWord := func(cell string) bool { return !numeral.IsAmount(cell) }
		if err != nil || !touchesMark(cells[1]) || slices.ContainsFunc(cells[endCells:], isWord) {
			return splitOnSpaces(line, 1)
		}
	}
	return cells, err
}

// fillsWithHashes cuts a line that has the width of the row above only if its words such as #go are names.
func fillsWithHashes(line string, width int) (cells []string, fills bool) {
	cells, err := splitOnSpaces(line, width)
	hasNumber := slices.ContainsFunc(cells, numeral.IsAmount)
	return cells, err == nil && len(cells) == width && hasNumber && !slices.Contains(cells, "#")
}

// splitOn cuts a line at a separator that is not inside a quoted cell.
func splitOn(line string, separator rune) []string {
	var cells []string
	for more := true; more; {
		var quoted, cell string
		if trimmed := strings.TrimLeft(line, " "); strings.HasPrefix(trimmed, `"`) {
			if inside, rest, closed := scan.CutQuoted(trimmed); closed {
				quoted, line = inside, rest
			}
		}
		cell, line, more = strings.Cut(line, string(separator))
		cells = append(cells, quoted+cell)
	}
	return cells
}

// endCells is the number of cells that name an edge's ends.
const endCells = 2

// edgeCells is the number of cells in a full row of an edge list: from, to, weight and length.
const edgeCells = 4

// splitOnSpaces cuts a line at runs of space. A cell in double quotes may hold spaces, and "" stands for a quote
// there. A # that starts a cell starts a comment, except in the given number of first cells.
func splitOnSpaces(line string, names int) ([]string, error) {
	cells := make([]string, 0, edgeCells)
	for {
		line = strings.TrimLeftFunc(line, unicode.IsSpace)
		if line == "" || line[0] == '#' && len(cells) >= names {
			return cells, nil
		}
		cell, rest, err := cutCell(line)
		if err != nil {
			return nil, err
		}
		cells = append(cells, cell)
		line = rest
	}
}

// cutCell takes the first cell off a line that is separated by spaces.
func cutCell(line string) (cell, rest string, err error) {
	if line[0] == '"' {
		cell, rest, closed := scan.CutQuoted(line)
		next, _ := utf8.DecodeRuneInString(rest)
		if !closed || rest != "" && !unicode.IsSpace(next) {
			return "", "", errUnclosedQuote
		}
		return cell, rest, nil
	}
	end := strings.IndexFunc(line, unicode.IsSpace)
	if end < 0 {
		end = len(line)
	}
	end = max(end, tupleLength(line))
	return line[:end], line[end:], nil
}

// tupleLength returns the length of a name such as (0, 1) at the start of a text, or 0.
// NetworkX names the vertices of a grid like that.
func tupleLength(text string) int {
	const longest = 100
	if text[0] != '(' {
		return 0
	}
	end := strings.IndexByte(text[:min(len(text), longest)], ')') + 1
	if end < len(text) && text[end] != ' ' && text[end] != '\n' {
		return 0
	}
	return end
}

// cutDict splits a line of NetworkX's form, a b {'weight': 3}, before its dictionary of attributes.
func cutDict(line string) (cells, dict string) {
	quoted := false
	for at := 1; at < len(line)-1; at++ {
		if line[at-1] == '"' {
			quoted = !quoted
		}
		if line[at] != '{' || quoted {
			continue
		}
		startsCell := strings.IndexByte(" \t,;", line[at-1]) >= 0
		startsDict := strings.IndexByte(`'"}`, line[at+1]) >= 0
		if startsCell && startsDict {
			return line[:at-1], strings.TrimSpace(line[at:])
		}
	}
	return line, ""
}

// goesOn reports whether other cells follow some braces.
func goesOn(dict string) bool { return strings.Contains(dict, "}") && !strings.HasSuffix(dict, "}") }

// hasDicts reports whether a text with a separator is NetworkX's: below at most a header, each line is two names and a
// dictionary. In any other table, braces are part of a cell.
func hasDicts(text string, separator rune) bool {
	with := 0
	without := 0
	for line := range strings.Lines(text) {
		cells, dict := cutDict(strings.TrimSpace(line))
		separators := strings.Count(cells, string(separator))
		switch {
		case separators == 0 || scan.IsComment(cells):
			continue
		case dict != "" && len(splitOn(cells, separator)) == endCells && !goesOn(dict):
			with++
		case with > 0 || without > 0:
			return false
		default:
			without++
		}
		if with == sampleLines {
			break
		}
	}
	return with > 0
}
