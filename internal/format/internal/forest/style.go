package forest

// This file settles what the points and commas in a network's numbers mean, and warns where that is a guess.

import (
	"cmp"
	"fmt"
	"iter"
	"strings"

	"heartwood/internal/format/internal/network"
	"heartwood/internal/format/internal/numeral"
	"heartwood/internal/format/internal/sheet"
	"heartwood/internal/model/document"
)

// A cell is a number that is still text.
type cell struct {
	text         string
	line, column int
}

// styleOf finds the decimal mark of some of a network's numbers.
func styleOf(n *network.Network, cells iter.Seq[cell]) numeral.Style {
	if n.Style != numeral.Unknown {
		return n.Style
	}
	if !hasMarks(cells) {
		return numeral.Unknown
	}
	if style := shownStyle(cells); style != numeral.Unknown {
		return style
	}
	return guessStyle(n, cells, n.Table != nil)
}

// StyleOfColumn finds the decimal mark in a table that stands beside a network. What the column shows comes first.
func StyleOfColumn(n *network.Network, rows []sheet.Row, at int) numeral.Style {
	cells := func(yield func(cell) bool) {
		for _, row := range rows {
			if !yield(cell{text: row.Cell(at), line: row.Line}) {
				return
			}
		}
	}
	if style := cmp.Or(shownStyle(cells), n.Style); style != numeral.Unknown {
		return style
	}
	return guessStyle(n, cells, true)
}

func hasMarks(cells iter.Seq[cell]) bool {
	for c := range cells {
		if numeral.HasMark(c.text) {
			return true
		}
	}
	return false
}

func shownStyle(cells iter.Seq[cell]) numeral.Style {
	style, _ := numeral.DetectStyle(func(yield func(string) bool) {
		for c := range cells {
			if !yield(c.text) {
				return
			}
		}
	})
	return style
}

// guessStyle is for numbers that do not show their decimal mark.
func guessStyle(n *network.Network, cells iter.Seq[cell], inTable bool) numeral.Style {
	comma, hasComma := firstUnclear(cells, ",")
	point, hasPoint := firstUnclear(cells, ".")
	switch {
	case hasComma && n.DecimalCommas:
		n.Notef("Commas in numbers were read as decimal commas, as in %s on line %d. "+
			"If they separate thousands, use --format decimal-point.", comma.text, comma.line)
		return numeral.DecimalComma
	case hasComma && n.GroupingCommas:
		n.Notef("Commas in numbers were read as separating thousands, as in %s on line %d. "+
			"If they are decimal commas, use --format decimal-comma.", comma.text, comma.line)
		return numeral.DecimalPoint
	case hasPoint && (n.MayGroupPoints || inTable && looksGrouped(cells)):
		n.Notef("Points in numbers were read as decimal points, as in %s on line %d. "+
			"If they separate thousands, use --format decimal-comma.", point.text, point.line)
	}
	return numeral.Unknown
}

// firstUnclear finds a number whose mark may separate thousands as well as decimals.
func firstUnclear(cells iter.Seq[cell], mark string) (first cell, found bool) {
	for c := range cells {
		if !strings.Contains(c.text, mark) {
			continue
		}
		if number, _ := numeral.CutUnit(c.text); document.MayBeThousands(number, mark) {
			return c, true
		}
	}
	return cell{}, false
}

// looksGrouped reports whether a column has both 1.200 and 950. What keeps the zeros of a fraction would write 950.000.
func looksGrouped(cells iter.Seq[cell]) bool {
	hasPadded := map[int]bool{}
	hasWhole := map[int]bool{}
	for c := range cells {
		number, _ := numeral.CutUnit(c.text)
		switch {
		case !strings.Contains(number, "."):
			hasWhole[c.column] = true
		case strings.HasSuffix(number, "0"):
			hasPadded[c.column] = true
		}
		if hasWhole[c.column] && hasPadded[c.column] {
			return true
		}
	}
	return false
}

// withDecidingFormat adds to the refusal of a table's unclear number how to have it read.
func withDecidingFormat(n *network.Network, number string, err error) error {
	if err == nil || n.Table == nil || !document.MayBeThousands(strings.ReplaceAll(number, ".", ","), ",") {
		return err
	}
	return fmt.Errorf("%w, or use --format decimal-point or decimal-comma", err)
}
