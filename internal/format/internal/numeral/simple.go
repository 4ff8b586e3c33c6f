package numeral

import (
	"math"

	"heartwood/engine"
)

// A Simple is a number that has only digits, but for a minus and a point: digits × 10^−decimals. Nearly all numbers
// in large files are, and need none of the care that the others get.
type Simple struct {
	digits   int64
	decimals int
}

// mostSimpleDigits is as many as a float64 holds exactly.
const mostSimpleDigits = 15

// ParseSimple reports whether a text is a Simple, and returns it if so.
func ParseSimple(text string) (number Simple, ok bool) {
	negative := text != "" && text[0] == '-'
	if negative {
		text = text[1:]
	}
	count := len(text)
	for at := range len(text) {
		switch c := text[at]; {
		case '0' <= c && c <= '9':
			number.digits = 10*number.digits + int64(c-'0')
		case c == '.' && number.decimals == 0 && 0 < at && at < len(text)-1:
			number.decimals = len(text) - 1 - at
			count--
		default:
			return Simple{}, false
		}
	}
	if negative {
		number.digits = -number.digits
	}
	return number, 0 < count && count <= mostSimpleDigits
}

// Float returns the nearest float64. Both sides of its division are exact, so it rounds only once.
func (s Simple) Float() float64 { return float64(s.digits) / math.Pow10(s.decimals) }

// Decimal returns the number exactly.
func (s Simple) Decimal() engine.Decimal { return engine.NewDecimal(s.digits, -s.decimals) }

// simple is ParseSimple for a number in a style, which may give its point another meaning.
func (s Style) simple(value string) (number Simple, ok bool) {
	number, ok = ParseSimple(value)
	return number, ok && (number.decimals == 0 || s != DecimalComma && s != GroupingPoints)
}

func isSimple(text string) bool {
	_, ok := ParseSimple(text)
	return ok
}
