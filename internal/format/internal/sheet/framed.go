package sheet

// This file cuts tables that are drawn with bars and rules: Markdown's, and those that databases print.

import (
	"strings"

	"heartwood/internal/format/internal/scan"
)

const (
	bar        = "|"
	escapedBar = `\|`
	ruleMarks  = "-=─═━"
	ruleJoints = "|+: \t│┃┌┐└┘├┤┬┴┼╒╕╞╡╘╛╤╧╪┏┓┡┩┳╇╭╮╰╯"
)

var drawnBars = strings.NewReplacer("│", bar, "┃", bar)

func isRule(line string) bool {
	return strings.Trim(line, ruleMarks+ruleJoints) == "" && strings.ContainsAny(line, ruleMarks)
}

// isFramed reports whether a rule stands under the first line with a bar, or bars stand around every line.
func isFramed(text string) bool {
	lines := 0
	enclosed := 0
	barred := 0
	for line := range strings.Lines(text) {
		line = drawnBars.Replace(strings.TrimSpace(line))
		switch {
		case line == "" || scan.IsComment(line) && !strings.Contains(line, bar):
			continue
		case isRule(line) && barred == 1:
			return true
		case isRule(line):
			continue
		case strings.Contains(line, bar):
			barred++
		}
		if strings.HasPrefix(line, bar) && strings.HasSuffix(line, bar) {
			enclosed++
		}
		lines++
		if lines == sampleLines {
			break
		}
	}
	return enclosed > 0 && enclosed == lines
}

// cutFramed cuts the lines that have bars. The row above the first rule is the header.
func cutFramed(text string) (*Sheet, error) {
	s := &Sheet{Separator: '|'}
	number := 0
	isEnclosed := false
	for line := range strings.Lines(text) {
		number++
		line = drawnBars.Replace(strings.TrimSpace(line))
		if isRule(line) {
			s.HasRuledHeader = s.HasRuledHeader || len(s.Rows) == 1
			continue
		}
		if !strings.Contains(line, bar) {
			if line != "" && !scan.IsComment(line) {
				s.Beside.Add(number)
			}
			continue
		}
		if len(s.Rows) == 0 {
			isEnclosed = strings.HasPrefix(line, bar) && strings.HasSuffix(line, bar)
		}
		if isEnclosed {
			if !strings.HasSuffix(line, bar) && strings.HasSuffix(text, line) {
				return nil, scan.Errorf(number, "the row lacks its last bar: is the file cut off?")
			}
			line = strings.TrimSuffix(strings.TrimPrefix(line, bar), bar)
		}
		if err := s.add(new(newRow(number, splitOnBars(line)))); err != nil {
			return nil, err
		}
	}
	return s, nil
}

func splitOnBars(line string) []string {
	const standIn = "\x00" // No text has it.
	cells := strings.Split(strings.ReplaceAll(line, escapedBar, standIn), bar)
	for i, cell := range cells {
		cells[i] = withoutMarkup(strings.TrimSpace(strings.ReplaceAll(cell, standIn, bar)))
	}
	return cells
}

// withoutMarkup takes bold, italics and code marks off a whole cell, and the backslash off an underscore.
func withoutMarkup(cell string) string {
	for _, mark := range [...]string{"**", "*", "`"} {
		if len(cell) > 2*len(mark) && strings.HasPrefix(cell, mark) && strings.HasSuffix(cell, mark) {
			cell = cell[len(mark) : len(cell)-len(mark)]
		}
	}
	return strings.ReplaceAll(cell, `\_`, "_")
}
