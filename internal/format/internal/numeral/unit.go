package numeral

// This file reads numbers that carry a unit or a currency.

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

const signs = "+-−"

var (
	lengthUnits = strings.Fields("nm µm um mm cm dm m km in ft kft yd mi mile miles metres meters feet")
	otherUnits  = strings.Fields("W kW MW GW Wh kWh MWh kVA kvar mg g kg t ms s min h bp kb ha m² km² % € $ £")
	currencies  = strings.Fields("EUR USD GBP CHF JPY CNY INR CAD AUD SEK NOK DKK PLN CZK kr kr. Fr. Rs Rs. zł")
)

// IsLengthUnit reports whether a word is a usual unit of length.
func IsLengthUnit(word string) bool { return slices.Contains(lengthUnits, strings.ToLower(word)) }

// IsUsualUnit reports whether a word is a unit even where it stands alone.
func IsUsualUnit(word string) bool {
	return slices.Contains(lengthUnits, word) || slices.Contains(otherUnits, word) || slices.Contains(currencies, word)
}

// IsAmount reports whether a cell is meant as a number, with or without a unit.
func IsAmount(cell string) bool {
	number, _ := CutUnit(cell)
	return LooksNumeric(number)
}

// CutUnit takes apart 3 kW, 12%, -$4, CHF 5 and an accountant's ($4). Anything else is returned whole.
func CutUnit(cell string) (number, unit string) {
	if isSimple(cell) {
		return cell, ""
	}
	first := strings.IndexAny(cell, digits)
	if first < 0 {
		return cell, ""
	}
	end := endOfNumber(cell, first)
	before := strings.TrimRight(cell[:first], signs+".,")
	if before == "" && end == len(cell) {
		return cell, ""
	}
	number = cell[len(before):end]
	after := strings.TrimSpace(cell[end:])
	if strings.Contains(before, "(") && strings.Contains(after, ")") {
		before = "-" + strings.Replace(before, "(", "", 1)
		after = strings.TrimSpace(strings.Replace(after, ")", "", 1))
	}
	currency := strings.TrimLeft(before, signs)
	number = before[:len(before)-len(currency)] + number
	if strings.HasSuffix(currency, "Fr") || strings.HasSuffix(currency, "Rs") {
		number = strings.TrimPrefix(number, ".") // The point of Rs.5 ends the abbreviation.
	}
	currency = strings.TrimSpace(currency)
	switch {
	case !LooksNumeric(number):
		return cell, ""
	case after == "" && isCurrency(currency):
		return number, currency
	case currency == "" && isUnit(after):
		return number, after
	}
	return cell, ""
}

// endOfNumber returns the offset after the last digit of the number that has a digit at an offset.
func endOfNumber(cell string, first int) int {
	end := first
	for at, r := range cell[first:] {
		switch {
		case '0' <= r && r <= '9':
			end = first + at + 1
		case !strings.ContainsRune(signs+".,eE"+groupMarks, r):
			return end
		}
	}
	return end
}

func isCurrency(word string) bool {
	const longest = 4 // as in US$
	isSymbol := func(r rune) bool { return unicode.Is(unicode.Sc, r) }
	return slices.Contains(currencies, word) ||
		utf8.RuneCountInString(word) <= longest && strings.ContainsFunc(word, isSymbol)
}

// isUnit reports whether what follows a number is one word such as km, m3/s or €.
func isUnit(word string) bool {
	const longest = 16
	isSign := func(r rune) bool {
		return unicode.IsLetter(r) || unicode.Is(unicode.Sc, r) || strings.ContainsRune("%‰°", r)
	}
	isForeign := func(r rune) bool { return !isSign(r) && !strings.ContainsRune("23²³/^·.", r) }
	first, _ := utf8.DecodeRuneInString(word)
	isNotation := first == 'x' || strings.EqualFold(word, "e") // as in 0xff, and a 1e5 that is cut off
	return isSign(first) && !isNotation && len(word) <= longest && !strings.ContainsFunc(word, isForeign)
}

// A Unit is the one unit that a column's numbers must share. Its zero value has met no number.
type Unit struct {
	Name string // "" if the numbers have none
	Line int    // on which it was first met

	example string
}

// Strip returns a cell's number without its unit, or refuses a unit that differs from those before it.
// Zero is the same in any unit.
func (u *Unit) Strip(cell string, line int) (string, error) {
	number, name := CutUnit(cell)
	switch {
	case u.example != "" && singular(name) == singular(u.Name):
		return number, nil
	case !strings.ContainsAny(number, digits[1:]) || !LooksNumeric(number):
		return number, nil
	case u.example == "":
		*u = Unit{Name: name, Line: line, example: cell}
		return number, nil
	}
	return "", fmt.Errorf("the units are mixed: %q is %s, but %q on line %d is %s. Give the column one unit",
		cell, inUnit(name), u.example, u.Line, inUnit(u.Name))
}

// singular lets 1 mile stand above 2 miles, but not 1 m above 2 ms.
func singular(unit string) string {
	const longestSymbol = 3
	if len(unit) > longestSymbol {
		return strings.TrimSuffix(unit, "s")
	}
	return unit
}

func inUnit(name string) string {
	if name == "" {
		return "without a unit"
	}
	return "in " + name
}
