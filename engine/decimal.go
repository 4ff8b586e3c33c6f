package engine

import (
	"cmp"
	"fmt"
	"math"
	"strconv"
	"strings"
)

const (
	decimalDigits = 18  // the most that always fit an int64
	decimalRange  = 300 // powers of ten either way, so that every Decimal is also a float64
)

// A Decimal is an exact decimal number of up to 18 significant digits.
// The zero value is 0, and equal numbers compare equal with ==.
type Decimal struct {
	digits   int64 // never ends in a zero
	exponent int
}

// NewDecimal returns digits × 10^exponent.
func NewDecimal(digits int64, exponent int) Decimal {
	if digits == 0 {
		return Decimal{}
	}
	for digits%10 == 0 {
		digits /= 10
		exponent++
	}
	return Decimal{digits: digits, exponent: exponent}
}

// ParseDecimal reads a number such as "12", "-0.5" or "1.5e-3".
// It reports whether digits beyond the eighteenth had to be rounded away.
func ParseDecimal(text string) (d Decimal, rounded bool, err error) {
	negative, digits, exponent, ok := scanNumber(text)
	if !ok {
		return Decimal{}, false, fmt.Errorf("%q is not a number", text)
	}
	if digits == "" {
		return Decimal{}, false, nil
	}
	if magnitude := exponent + len(digits); magnitude > decimalRange || magnitude <= -decimalRange {
		const format = "%q is out of range: its size must be from 1e-%d to below 1e%d"
		return Decimal{}, false, fmt.Errorf(format, text, decimalRange, decimalRange)
	}

	cut := min(len(digits), decimalDigits)
	kept, dropped := digits[:cut], digits[cut:]
	var n int64
	for _, digit := range kept {
		n = n*10 + int64(digit-'0')
	}
	if dropped != "" && dropped[0] >= '5' {
		n++
	}
	if negative {
		n = -n
	}
	rounded = strings.Trim(dropped, "0") != ""
	return NewDecimal(n, exponent+len(dropped)), rounded, nil
}

// scanNumber takes text apart as ±digits × 10^exponent, and reports whether it is a number.
// The digits have no leading zeros, so for 0 there are none.
func scanNumber(text string) (negative bool, digits string, exponent int, ok bool) {
	mantissa := text
	if at := strings.IndexAny(text, "eE"); at >= 0 {
		power, err := strconv.ParseInt(text[at+1:], 10, 32)
		if err != nil {
			return false, "", 0, false
		}
		mantissa = text[:at]
		exponent = int(power)
	}
	mantissa, negative = strings.CutPrefix(mantissa, "-")
	if !negative {
		mantissa = strings.TrimPrefix(mantissa, "+")
	}
	whole, fraction, _ := strings.Cut(mantissa, ".")
	digits = whole + fraction
	if digits == "" || strings.ContainsFunc(digits, func(r rune) bool { return r < '0' || r > '9' }) {
		return false, "", 0, false
	}
	return negative, strings.TrimLeft(digits, "0"), exponent - len(fraction), true
}

// Parts returns the digits and the exponent of d. The digits do not end in a zero, unless d is 0.
func (d Decimal) Parts() (digits int64, exponent int) { return d.digits, d.exponent }

// Sign returns -1, 0 or 1.
func (d Decimal) Sign() int { return cmp.Compare(d.digits, 0) }

// Compare returns -1, 0 or 1 as d is less than, equal to or greater than other.
func (d Decimal) Compare(other Decimal) int {
	if d.Sign() != other.Sign() {
		return cmp.Compare(d.Sign(), other.Sign())
	}
	a, b := d.digitText(), other.digitText()
	byMagnitude := cmp.Compare(len(a)+d.exponent, len(b)+other.exponent)
	// Of two numbers of one magnitude, the digits line up from the left, and so compare as text.
	return d.Sign() * cmp.Or(byMagnitude, strings.Compare(a, b))
}

// Float returns the nearest float64.
func (d Decimal) Float() float64 {
	// Where the digits and the power of ten are both exact floats, one operation rounds as parsing would.
	const exactDigits, exactPowers = 1 << 53, 22
	if -exactDigits < d.digits && d.digits < exactDigits && -exactPowers <= d.exponent && d.exponent <= exactPowers {
		if d.exponent < 0 {
			return float64(d.digits) / math.Pow10(-d.exponent)
		}
		return float64(d.digits) * math.Pow10(d.exponent)
	}
	// Out of range, ParseFloat returns the infinity that is wanted here.
	value, _ := strconv.ParseFloat(d.String(), 64)
	return value
}

// The longest runs of digits that String writes without an exponent.
const (
	mostWholeDigits  = 21 // before the point
	mostLeadingZeros = 8  // after the point
)

// String writes d exactly, with an exponent only where it saves a long run of zeros.
func (d Decimal) String() string {
	sign := ""
	if d.digits < 0 {
		sign = "-"
	}
	text := d.digitText()
	point := len(text) + d.exponent // how many digits stand before the point
	switch {
	case point > mostWholeDigits || point < -mostLeadingZeros:
		mantissa := strings.TrimSuffix(text[:1]+"."+text[1:], ".")
		return sign + mantissa + "e" + strconv.Itoa(point-1)
	case d.exponent >= 0:
		return sign + text + strings.Repeat("0", d.exponent)
	case point > 0:
		return sign + text[:point] + "." + text[point:]
	default:
		return sign + "0." + strings.Repeat("0", -point) + text
	}
}

// MarshalJSON writes d as a JSON number with all its digits.
func (d Decimal) MarshalJSON() ([]byte, error) { return []byte(d.String()), nil }

// UnmarshalJSON reads a JSON number.
func (d *Decimal) UnmarshalJSON(data []byte) (err error) {
	*d, _, err = ParseDecimal(string(data))
	return err
}

// digitText returns the digits of d, without a sign.
func (d Decimal) digitText() string {
	return strings.TrimPrefix(strconv.FormatInt(d.digits, 10), "-")
}
