package format

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"heartwood/engine"
	"heartwood/internal/model/document"
)

// A numberStyle is a file's decimal mark: ".", ",", or "" where the file does not tell.
type numberStyle string

// numberStyle looks for a number that shows which mark the given columns use for decimals.
func (n *network) numberStyle(columns ...int) numberStyle {
	sawComma := false
	for _, t := range n.ties {
		for _, column := range columns {
			if column == none {
				continue
			}
			value := t.value(column)
			at := strings.LastIndexAny(value, ".,")
			if at < 0 || !looksNumeric(value) {
				continue
			}
			mark := value[at : at+1]
			sawComma = sawComma || mark == ","
			if strings.Count(value, mark) > 1 {
				return numberStyle(otherMark(mark))
			}
			if !document.MayBeThousands(value, mark) {
				return numberStyle(mark)
			}
		}
	}
	if sawComma && n.commas {
		n.note("Commas in numbers were read as decimal commas.")
		return ","
	}
	return ""
}

func otherMark(mark string) string {
	if mark == "." {
		return ","
	}
	return "."
}

const digitGroupers = " '’\u00a0\u202f\u2009"

// plain rewrites a number with a decimal point and without grouping. Anything that is not grouped
// in threes is left for the parser to refuse.
func (s numberStyle) plain(value string) (string, error) {
	if value == "" {
		return "", errors.New("is missing")
	}
	if !strings.ContainsAny(value, ","+digitGroupers) && s != "," {
		return value, nil
	}
	mark, groupers := string(s), digitGroupers+otherMark(string(s))
	if s == "" {
		mark, groupers = ".", digitGroupers
	}
	whole, fraction, found := strings.Cut(value, mark)
	groups := strings.FieldsFunc(whole, func(r rune) bool { return strings.ContainsRune(groupers, r) })
	if len(groups) > 1 && document.MayBeThousands(groups[0]+","+groups[1], ",") && !slices.ContainsFunc(groups[1:], func(g string) bool { return len(g) != 3 }) {
		// In a file of decimal commas, a lone 1.234 may as well have been typed with a point.
		if s == "," && document.MayBeThousands(value, ".") {
			return "", fmt.Errorf("%q is unclear among decimal commas: write %s or %s", value, strings.Join(groups, ""), strings.Join(groups, ","))
		}
		whole = strings.Join(groups, "")
	}
	if found {
		return whole + "." + fraction, nil
	}
	return whole, nil
}

func (s numberStyle) weight(value string) (weight float64, err error) {
	if value, err = s.plain(value); err == nil {
		weight, err = document.ParseWeight(value)
	}
	if err != nil {
		return 0, fmt.Errorf("the weight %w", err)
	}
	return weight, nil
}

func (s numberStyle) length(value string) (length engine.Decimal, rounded bool, err error) {
	if value, err = s.plain(value); err == nil {
		length, rounded, err = document.ParseLength(value)
	}
	if err != nil {
		return length, false, fmt.Errorf("the length %w", err)
	}
	return length, rounded, nil
}

// looksNumeric reports whether a cell is meant as a number, even one that will be refused.
func looksNumeric(cell string) bool {
	switch strings.ToLower(strings.TrimLeft(cell, "+-")) {
	case "nan", "inf", "infinity", "na", "n/a", "#n/a", "null":
		return true
	}
	return strings.Trim(cell, "0123456789+-−.,eE"+digitGroupers) == "" && strings.ContainsAny(cell, "0123456789") && cell[0] != 'e' && cell[0] != 'E'
}
