// Package words writes numbers and lists for people to read.
package words

import (
	"math"
	"strconv"
	"strings"

	"heartwood/engine"
)

// Exact writes x with the fewest digits that read back as x.
func Exact(x float64) string {
	if whole := int64(x); math.Abs(x) < 1e15 && float64(whole) == x {
		return strconv.FormatInt(whole, 10)
	}
	return spell(x, -1)
}

// Rounded writes x with at most the given number of significant digits, but keeps all the digits
// of a whole part of ordinary size.
func Rounded(x float64, digits int) string {
	if size := math.Abs(x); size >= 1 && size < 1e12 {
		digits = max(digits, len(strconv.FormatInt(int64(size), 10)))
	}
	return spell(x, digits-1)
}

func spell(x float64, decimals int) string {
	text := strconv.FormatFloat(x, 'e', decimals, 64)
	if d, _, err := engine.ParseDecimal(text); err == nil {
		return d.String()
	}
	return text
}

// Typeset is Rounded with a real minus sign and infinity.
func Typeset(x float64, digits int) string {
	switch {
	case math.IsInf(x, 1):
		return "∞"
	case math.IsInf(x, -1):
		return "−∞"
	}
	return Minus(Rounded(x, digits))
}

// Minus replaces a number's hyphens by minus signs.
func Minus(number string) string { return strings.ReplaceAll(number, "-", "−") }

// Grouped writes a count with commas between its thousands.
func Grouped[T int | int64](n T) string {
	text := strconv.FormatInt(int64(n), 10)
	for at := len(text) - 3; at > 0 && text[at-1] != '-'; at -= 3 {
		text = text[:at] + "," + text[at:]
	}
	return text
}

// Count writes "1 edge" or "2,000 edges".
func Count[T int | int64](n T, noun string) string {
	switch {
	case n == 1:
		return "1 " + noun
	case strings.HasSuffix(noun, "vertex"):
		return Grouped(n) + " " + strings.TrimSuffix(noun, "ex") + "ices"
	case strings.HasSuffix(noun, "y"):
		return Grouped(n) + " " + strings.TrimSuffix(noun, "y") + "ies"
	}
	return Grouped(n) + " " + noun + "s"
}

// List writes "a, b and c". Beyond most items it only counts the rest.
func List(items []string, most int) string {
	if len(items) > most {
		items = append(items[:most-1:most-1], Grouped(len(items)-most+1)+" more")
	}
	if len(items) < 2 {
		return strings.Join(items, "")
	}
	return strings.Join(items[:len(items)-1], ", ") + " and " + items[len(items)-1]
}

// Letter names things from 0 as a to z, then a2 to z2, and so on.
func Letter(i int) string {
	name := string(rune('a' + i%26))
	if i >= 26 {
		name += strconv.Itoa(i/26 + 1)
	}
	return name
}

// Shorten cuts text to at most the given number of characters, ending it in an ellipsis.
func Shorten(text string, most int) string {
	count, cut := 0, 0
	for at := range text {
		if count++; count == most {
			cut = at
		} else if count > most {
			return text[:cut] + "…"
		}
	}
	return text
}

// Sentence gives an error's text a capital and a full stop.
func Sentence(text string) string {
	if text == "" {
		return ""
	}
	if text[0] >= 'a' && text[0] <= 'z' {
		text = strings.ToUpper(text[:1]) + text[1:]
	}
	if strings.HasSuffix(text, ".") || strings.HasSuffix(text, "?") {
		return text
	}
	return text + "."
}

// Goal writes what a problem asks for, as in "densest subtree of length 4 to 7".
func Goal(p engine.Problem) string {
	p = p.WithDefaults()
	goal := Superlative(p.Objective) + " " + string(p.Shape)
	switch {
	case p.Min != nil && p.Max != nil && *p.Min == *p.Max:
		goal += " of length " + p.Min.String()
	case p.Min != nil && p.Max != nil:
		goal += " of length " + p.Min.String() + " to " + p.Max.String()
	case p.Min != nil:
		goal += " of length at least " + p.Min.String()
	case p.Max != nil:
		goal += " of length at most " + p.Max.String()
	}
	if p.Through != "" {
		goal += " through " + p.Through
	}
	return goal
}

// Superlative names the best candidate under an objective.
func Superlative(objective engine.Objective) string {
	switch objective {
	case engine.Weight:
		return "heaviest"
	case engine.Bottleneck:
		return "widest"
	default:
		return "densest"
	}
}
