package words

import (
	"math"
	"strconv"
	"strings"

	"heartwood/engine"
)

// Exact writes x with the fewest digits that read back as x.
func Exact(x float64) string {
	const (
		wholeBelow     = 1e15 // a float holds every whole number of this size
		plainFrom      = 1e-6
		fewestDecimals = -1 // as strconv has it
	)
	if whole := int64(x); math.Abs(x) < wholeBelow && float64(whole) == x {
		return strconv.FormatInt(whole, 10)
	}
	if size := math.Abs(x); plainFrom < size && size < wholeBelow {
		return strconv.FormatFloat(x, 'f', fewestDecimals, 64) // as format would, only sooner
	}
	return format(x, fewestDecimals)
}

// Rounded writes x with at most the given number of significant digits, but keeps all the digits
// of a whole part of ordinary size.
func Rounded(x float64, digits int) string {
	const ordinaryBelow = 1e12
	if size := math.Abs(x); size >= 1 && size < ordinaryBelow {
		wholePart := strconv.FormatInt(int64(size), 10)
		digits = max(digits, len(wholePart))
	}
	return format(x, digits-1)
}

// format rounds x to a number of digits after its first, and writes it in the way that lengths are written.
func format(x float64, decimals int) string {
	scientific := strconv.FormatFloat(x, 'e', decimals, 64)
	decimal, _, err := engine.ParseDecimal(scientific)
	if err != nil {
		return scientific
	}
	return decimal.String()
}

// Typeset is Rounded with a real minus sign and infinity.
func Typeset(x float64, digits int) string {
	switch {
	case math.IsInf(x, 1):
		return "∞"
	case math.IsInf(x, -1):
		return "−∞"
	default:
		return Minus(Rounded(x, digits))
	}
}

// Minus replaces a number's hyphens by minus signs.
func Minus(number string) string { return strings.ReplaceAll(number, "-", "−") }

// Grouped writes a count with commas between its thousands.
func Grouped[T int | int64](n T) string {
	const groupSize = 3
	text := strconv.FormatInt(int64(n), 10)
	for at := len(text) - groupSize; at > 0 && text[at-1] != '-'; at -= groupSize {
		text = text[:at] + "," + text[at:]
	}
	return text
}
