package verdict

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"heartwood/engine"
	"heartwood/internal/text/words"
)

// Numbers get the usual count of significant digits, and more only to tell them apart. A whole part is never cut.
const (
	usualDigits = 4
	allDigits   = 17 // of a float64
)

// valueDigits returns the digits at which no two values look equal, nor any value and its bound, unless they are.
func valueDigits(ranked []engine.Answer) int {
	var numbers []float64
	for _, a := range ranked {
		numbers = append(numbers, a.Value, a.Bound)
	}
	return digitsToTellApart(numbers)
}

// writeLength keeps a length from looking like a bound of the window that it does not reach, or seeming to pass it.
func writeLength(length engine.Decimal, p engine.Problem) string {
	numbers := []float64{length.Float()}
	for _, bound := range []*engine.Decimal{p.Min, p.Max} {
		if bound != nil && *bound == length {
			return typeset(length.String())
		}
		if bound != nil {
			numbers = append(numbers, bound.Float())
		}
	}
	return write(length.Float(), digitsToTellApart(numbers))
}

// nearlyEqual reports whether two numbers differ only as 0.1 + 0.2 does from 0.3.
func nearlyEqual(a, b float64) bool {
	const roundingError = 1e-15
	return math.Abs(a-b) <= roundingError*math.Abs(a)
}

// digitsToTellApart may reorder the numbers.
func digitsToTellApart(numbers []float64) int {
	slices.Sort(numbers)
	numbers = slices.CompactFunc(numbers, nearlyEqual)
	for digits := usualDigits; digits < allDigits; digits++ {
		lookEqual := func(a, b float64) bool { return words.Rounded(a, digits) == words.Rounded(b, digits) }
		if len(slices.CompactFunc(slices.Clone(numbers), lookEqual)) == len(numbers) {
			return digits
		}
	}
	return allDigits
}

// roundedUp returns a number that is written, with some digits, as no less than x. A bound then stays a bound.
func roundedUp(x float64, digits int) float64 {
	nearest, err := strconv.ParseFloat(words.Rounded(x, digits), 64)
	if err != nil || nearest >= x || nearlyEqual(nearest, x) {
		return x
	}
	lastDigit := math.Pow10(int(math.Floor(math.Log10(math.Abs(x)))) - digits + 1)
	keepsWholePart := words.Rounded(nearest+1, digits) != words.Rounded(nearest, digits)
	if keepsWholePart {
		lastDigit = min(lastDigit, 1)
	}
	return nearest + lastDigit
}

func write(x float64, digits int) string { return typeset(words.Rounded(x, digits)) }

// typeset gives a number commas between its thousands, and a real minus sign.
func typeset(number string) string {
	whole, _, _ := strings.Cut(number, ".")
	if n, err := strconv.ParseInt(whole, 10, 64); err == nil && n != 0 {
		number = words.Grouped(n) + number[len(whole):]
	}
	return words.Minus(number)
}
