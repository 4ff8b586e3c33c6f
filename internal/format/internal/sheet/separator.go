package sheet

import (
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
		return guessSeparator(strings.NewReplacer("#", "x", "%", "x", "/", "x").Replace(text))
	}
	guess := guessSeparator(text)
	header, below, _ := strings.Cut(opening, "\n")
	second, _, _ := strings.Cut(below, "\n")
	if guess == Spaces || strings.ContainsRune(header, guess) {
		return guess
	}
	for _, candidate := range candidates {
		names := splitOn(header, candidate)
		if len(names) < endCells || len(names) > MostNamedColumns || len(names) != len(splitOn(second, candidate)) {
			continue
		}
		if from, _ := column.Ends(names); from != column.None {
			return candidate
		}
	}
	return guess
}

// MostNamedColumns is the width beyond which a row is not searched for the usual names of columns.
const MostNamedColumns = 2000

// guessSeparator takes the first of the candidates that at least half of the first lines use, or else Spaces.
// A line of one word has no say.
func guessSeparator(text string) rune {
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
			if separates(candidate, line, fields) {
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
func separates(candidate rune, line string, fields []string) bool {
	if !strings.ContainsRune(line, candidate) {
		return false
	}
	switch candidate {
	case ',':
		return !onlyDecimalCommas(fields)
	case '\t':
		return !tabsOnlyPad(line, fields)
	}
	return true
}

// onlyDecimalCommas recognises a line such as "a b 1,5 2".
func onlyDecimalCommas(fields []string) bool {
	for i, field := range fields {
		if !strings.Contains(field, ",") {
			continue
		}
		isName := i < 2
		hasOneCommaInside := strings.Count(field, ",") == 1 && strings.Trim(field, ",") == field
		if isName || !hasOneCommaInside || !numeral.LooksNumeric(field) {
			return false
		}
	}
	return true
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
