package sheet

import (
	"slices"
	"strings"

	"heartwood/internal/format/internal/column"
	"heartwood/internal/format/internal/numeral"
	"heartwood/internal/format/internal/scan"
)

const (
	candidates  = "\t;|," // the separators that can be guessed, in order of preference
	sampleLines = 200
)

// guessFileSeparator trusts a header with the usual names more than the rows, whose cells may be lists such as x;y.
// Where no line tells, it asks the comments, which may be rows.
func guessFileSeparator(text string) rune {
	opening := scan.Opening(text)
	if opening == "" {
		return guessSeparator(strings.NewReplacer("#", "x", "%", "x", "/", "x").Replace(text), isAmountWithCommas)
	}
	guess := guessSeparator(text, isAmountWithCommas)
	lines := firstLines(opening)
	for i, header := range lines {
		if guess == Spaces || strings.ContainsRune(header, guess) {
			break
		}
		for _, candidate := range candidates + string(Spaces) {
			if isHeaderOf(lines[i+1:], header, candidate) {
				return candidate
			}
		}
	}
	return guess
}

// firstLines returns the top of a text, without empty lines and comments.
func firstLines(text string) []string {
	const most = 8
	var lines []string
	for line := range strings.Lines(text) {
		line = strings.TrimSpace(line)
		if line != "" && !scan.IsComment(line) {
			lines = append(lines, line)
		}
		if len(lines) == most {
			break
		}
	}
	return lines
}

// isHeaderOf reports whether a separator cuts a line into names of columns, and each of some rows into as many cells.
func isHeaderOf(rows []string, header string, separator rune) bool {
	s := Sheet{Separator: separator, comments: WithoutComments}
	names, _ := s.split(header) // What cannot be cut has no names.
	if len(rows) == 0 || len(names) < endCells || len(names) > MostNamedColumns {
		return false
	}
	areHeadings := separator != Spaces && len(names) > endCells && !slices.ContainsFunc(names, numeral.IsAmount)
	if !areHeadings && !column.NameEnds(names) && column.Weight(names) == column.None {
		return false
	}
	return !slices.ContainsFunc(rows, func(row string) bool {
		cells, _ := s.split(row)
		return len(cells) != len(names)
	})
}

// MostNamedColumns is the width beyond which a row is not searched for the usual names of columns.
const MostNamedColumns = 2000

// guessSeparator takes the first of the candidates that at least half of the first lines use, or else Spaces.
// A line of one word has no say, and nor have the commas inside a number.
func guessSeparator(text string, isNumber func(field string) bool) rune {
	var votes [len(candidates)]int
	voters := 0
	for line := range strings.Lines(text) {
		line = bareCells(line)
		if line == "" {
			continue
		}
		if tupleLength(line) > 0 && strings.Contains(line, ") (") {
			return Spaces // The commas of (0, 0) (0, 1) are inside the names.
		}
		fields := strings.Fields(line)
		for i, candidate := range candidates {
			if separates(candidate, line, fields, isNumber) {
				votes[i]++
			}
		}
		if len(fields) > 1 || strings.ContainsAny(line, candidates) {
			voters++
		}
		if voters == sampleLines {
			break
		}
	}
	for i, candidate := range candidates {
		if votes[i] > 0 && 2*votes[i] >= voters {
			return candidate
		}
	}
	return Spaces
}

// bareCells strips a line of the parts in which a separator means nothing: comments, a dictionary, and quoted text.
func bareCells(line string) string {
	line, _ = cutDict(strings.TrimSpace(line))
	if scan.IsComment(line) {
		return ""
	}
	parts := strings.Split(line, `"`)
	for i := 1; i < len(parts)-1; i += 2 {
		parts[i] = "q" // any letter, to keep the cell's place
	}
	line, _, _ = strings.Cut(strings.Join(parts, ""), " # ")
	return line
}

// separates reports whether a candidate stands between the cells of a line. The fields are the line cut at spaces.
func separates(candidate rune, line string, fields []string, isNumber func(string) bool) bool {
	if !strings.ContainsRune(line, candidate) {
		return false
	}
	switch candidate {
	case ',':
		return !onlyNumbersHaveCommas(fields, isNumber)
	case '\t':
		return !tabsOnlyPad(line, fields)
	}
	return true
}

// onlyNumbersHaveCommas recognises a line such as "a b 1,5 2".
func onlyNumbersHaveCommas(fields []string, isNumber func(string) bool) bool {
	for i, field := range fields {
		if strings.Contains(field, ",") && (i < endCells || strings.Trim(field, ",") != field || !isNumber(field)) {
			return false
		}
	}
	return true
}

func hasDecimalComma(field string) bool {
	return strings.Count(field, ",") == 1 && numeral.LooksNumeric(field)
}

// isAmountWithCommas also allows what only files have: a unit, and 1,234,567.
func isAmountWithCommas(field string) bool {
	number, _ := numeral.CutUnit(field)
	_, err := numeral.DecimalPoint.Weight(number)
	return hasDecimalComma(number) || err == nil
}

// tabsOnlyPad recognises a typed line whose tabs merely line its columns up.
func tabsOnlyPad(line string, fields []string) bool {
	if strings.Contains(line, ",\t") || strings.Contains(line, ";\t") {
		return true
	}
	if !strings.Contains(line, "\t\t") || len(fields) != edgeCells {
		return false
	}
	weight, length := fields[2], fields[3]
	return numeral.LooksNumeric(weight) && numeral.LooksNumeric(length)
}
