// Package numeral reads numbers as people and spreadsheets write them: with a decimal point or a decimal comma, and
// perhaps with their digits in groups.
//
// One number may not show what it means, as with 1,234. So [DetectStyle] looks at all of a file's numbers, and the
// [Style] that it finds then reads each of them. A [Unit] first takes off what a column has beside its numbers.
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
	if isSimple(cell) {
		return true
	}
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

	// GroupingPoints is DecimalComma in a file that is known to group digits with points, so that 1.200 is 1200.
	GroupingPoints Style = ".,"
	// bothMarks is DecimalPoint in a file that has decimal commas as well, so that 1,200 stays unclear.
	bothMarks Style = ",."
)

// DetectStyle looks for numbers that show which mark is used for decimals. The first of them decides.
// It also reports whether it met a number whose last mark is a comma.
func DetectStyle(values iter.Seq[string]) (style Style, sawComma bool) {
	for value := range values {
		if !HasMark(value) || style == DecimalPoint && isSimple(value) {
			continue
		}
		number, _ := CutUnit(value)
		at := strings.LastIndexAny(number, ".,")
		if at < 0 || !LooksNumeric(number) {
			continue
		}
		mark := number[at : at+1]
		sawComma = sawComma || mark == ","
		shown := styleShownBy(number, mark)
		switch {
		case style == Unknown, style == DecimalComma && shown == GroupingPoints:
			style = shown
		case style == DecimalPoint && shown == DecimalComma:
			style = bothMarks
		}
	}
	return style, sawComma
}

// HasMark reports whether a value has a point or a comma.
func HasMark(value string) bool {
	for i := range len(value) {
		if value[i] == '.' || value[i] == ',' {
			return true
		}
	}
	return false
}

func styleShownBy(number, lastMark string) Style {
	decimalMark := lastMark
	switch {
	case strings.Count(number, lastMark) > 1:
		decimalMark = otherMark(lastMark) // A mark that is repeated groups digits.
	case document.MayBeThousands(number, lastMark):
		return Unknown
	}
	if decimalMark == "," && strings.Contains(number, ".") {
		return GroupingPoints
	}
	return Style(decimalMark)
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
	if s != DecimalComma && s != GroupingPoints && !strings.ContainsAny(value, ","+groupMarks) {
		return value, nil
	}
	if s == bothMarks && document.MayBeThousands(value, ",") {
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
	case DecimalPoint, bothMarks:
		return ".", groupMarks + ","
	case DecimalComma, GroupingPoints:
		return ",", groupMarks + "."
	}
	return ".", groupMarks
}

// areThousands reports whether groups of digits are those of a number such as 12 345 678, or India's 1,23,45,678.
func areThousands(groups []string) bool {
	last := len(groups) - 1
	if last < 1 || !document.MayBeThousands(groups[0]+","+groups[last], ",") {
		return false
	}
	haveSize := func(size int) bool {
		return !slices.ContainsFunc(groups[1:last], func(group string) bool { return len(group) != size })
	}
	return haveSize(groupSize) || haveSize(groupSize-1)
}
