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
func (s Simple) Float() float64 {
	if s.decimals == 0 {
		return float64(s.digits)
	}
	return float64(s.digits) / math.Pow10(s.decimals)
}

// Decimal returns the number exactly.
func (s Simple) Decimal() engine.Decimal { return engine.NewDecimal(s.digits, -s.decimals) }

// Bare is ParseSimple for a cell. It holds only in a column that is known to have no unit, and where the style does
// not give a point another meaning.
func (s Style) Bare(cell string, column *Unit) (number Simple, ok bool) {
	if column.example == "" || column.Name != "" {
		return Simple{}, false
	}
	number, ok = ParseSimple(cell)
	return number, ok && (number.decimals == 0 || s != DecimalComma && s != GroupingPoints)
}

func isSimple(text string) bool {
	_, ok := ParseSimple(text)
	return ok
}
