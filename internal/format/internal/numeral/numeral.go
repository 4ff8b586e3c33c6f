// Package numeral reads numbers as people and spreadsheets write them: with a decimal point or a decimal comma, and
// perhaps with their digits in groups.
//
// One number may not show what it means, as with 1,234. So [DetectStyle] looks at all of a file's numbers, and the
// [Style] that it finds then reads each of them.
package numeral

import (
	"errors"
	"fmt"
	"iter"
	"slices"
	"strings"

	"heartwood/engine"
	"heartwood/internal/model/document"
)

const (
	digits = "0123456789"

	// groupMarks stand between groups of digits in any style: a space, apostrophes, and no-break and thin spaces.
	groupMarks = " '’\u00a0\u202f\u2009"
	groupSize  = 3
)

// LooksNumeric reports whether a cell is meant as a number, even one that will be refused.
func LooksNumeric(cell string) bool {
	switch strings.ToLower(strings.TrimLeft(cell, "+-")) {
	case "nan", "inf", "infinity", "na", "n/a", "#n/a", "null":
		return true
	}
	if strings.Trim(cell, digits+"+-−.,eE"+groupMarks) != "" || !strings.ContainsAny(cell, digits) {
		return false
	}
	return cell[0] != 'e' && cell[0] != 'E' // E1 is a name.
}

// A Style is a file's decimal mark.
type Style string

// The styles.
const (
	Unknown      Style = "" // The file does not tell.
	DecimalPoint Style = "."
	DecimalComma Style = ","
)

// DetectStyle looks for a number that shows which mark is used for decimals.
// It also reports whether it met a number whose last mark is a comma.
func DetectStyle(values iter.Seq[string]) (style Style, sawComma bool) {
	for value := range values {
		at := strings.LastIndexAny(value, ".,")
		if at < 0 || !LooksNumeric(value) {
			continue
		}
		mark := value[at : at+1]
		if mark == "," {
			sawComma = true
		}
		if strings.Count(value, mark) > 1 {
			return Style(otherMark(mark)), sawComma // A mark that is repeated groups digits.
		}
		if !document.MayBeThousands(value, mark) {
			return Style(mark), sawComma
		}
	}
	return Unknown, sawComma
}

func otherMark(mark string) string {
	if mark == "." {
		return ","
	}
	return "."
}

// Weight reads an edge's weight.
func (s Style) Weight(value string) (float64, error) {
	plain, err := s.plain(value)
	if err != nil {
		return 0, fmt.Errorf("the weight %w", err)
	}
	weight, err := document.ParseWeight(plain)
	if err != nil {
		return 0, fmt.Errorf("the weight %w", err)
	}
	return weight, nil
}

// Length reads an edge's length, and reports whether it had too many digits to keep.
func (s Style) Length(value string) (length engine.Decimal, rounded bool, err error) {
	plain, err := s.plain(value)
	if err != nil {
		return engine.Decimal{}, false, fmt.Errorf("the length %w", err)
	}
	length, rounded, err = document.ParseLength(plain)
	if err != nil {
		return engine.Decimal{}, false, fmt.Errorf("the length %w", err)
	}
	return length, rounded, nil
}

// plain rewrites a number with a decimal point and without grouping. Anything that is not grouped in threes is left
// for the parser to refuse. An error lacks its subject, which the caller puts in front.
func (s Style) plain(value string) (string, error) {
	if value == "" {
		return "", errors.New("is missing")
	}
	if s != DecimalComma && !strings.ContainsAny(value, ","+groupMarks) {
		return value, nil
	}
	decimalMark, grouping := s.marks()
	whole, fraction, hasFraction := strings.Cut(value, decimalMark)
	groups := strings.FieldsFunc(whole, func(r rune) bool { return strings.ContainsRune(grouping, r) })
	if areThousands(groups) {
		whole = strings.Join(groups, "")
		// In a file of decimal commas, a lone 1.234 may as well have been typed with a point.
		if s == DecimalComma && document.MayBeThousands(value, ".") {
			withComma := strings.Join(groups, ",")
			return "", fmt.Errorf("%q is unclear among decimal commas: write %s or %s", value, whole, withComma)
		}
	}
	if hasFraction {
		return whole + "." + fraction, nil
	}
	return whole, nil
}

// marks returns the style's decimal mark, and the characters that may stand between groups of digits.
func (s Style) marks() (decimal, grouping string) {
	switch s {
	case DecimalPoint:
		return ".", groupMarks + ","
	case DecimalComma:
		return ",", groupMarks + "."
	}
	return ".", groupMarks
}

// areThousands reports whether groups of digits are those of a number such as 12 345 678.
func areThousands(groups []string) bool {
	if len(groups) < 2 || !document.MayBeThousands(groups[0]+","+groups[1], ",") {
		return false
	}
	return !slices.ContainsFunc(groups[1:], func(group string) bool { return len(group) != groupSize })
}
