package engine

import (
	"cmp"
	"fmt"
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
	return Decimal{digits, exponent}
}

// ParseDecimal reads a number such as "12", "-0.5" or "1.5e-3".
// It reports whether digits beyond the eighteenth had to be rounded away.
func ParseDecimal(text string) (d Decimal, rounded bool, err error) {
	mantissa, exponent := text, 0
	if at := strings.IndexAny(text, "eE"); at >= 0 {
		power, err := strconv.ParseInt(text[at+1:], 10, 32)
		if err != nil {
			return Decimal{}, false, notANumber(text)
		}
		mantissa, exponent = text[:at], int(power)
	}
	mantissa, negative := strings.CutPrefix(mantissa, "-")
	if !negative {
		mantissa = strings.TrimPrefix(mantissa, "+")
	}
	whole, fraction, _ := strings.Cut(mantissa, ".")
	all := whole + fraction
	if all == "" || strings.ContainsFunc(all, func(r rune) bool { return r < '0' || r > '9' }) {
		return Decimal{}, false, notANumber(text)
	}
	all = strings.TrimLeft(all, "0")
	if all == "" {
		return Decimal{}, false, nil
	}
	exponent -= len(fraction)
	if magnitude := exponent + len(all); magnitude > decimalRange || magnitude <= -decimalRange {
		return Decimal{}, false, fmt.Errorf("%q is out of range: its size must be from 1e-%d to below 1e%d", text, decimalRange, decimalRange)
	}

	kept := min(len(all), decimalDigits)
	var digits int64
	for _, digit := range all[:kept] {
		digits = digits*10 + int64(digit-'0')
	}
	dropped := all[kept:]
	if dropped != "" && dropped[0] >= '5' {
		digits++
	}
	if negative {
		digits = -digits
	}
	return NewDecimal(digits, exponent+len(dropped)), strings.Trim(dropped, "0") != "", nil
}

func notANumber(text string) error { return fmt.Errorf("%q is not a number", text) }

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
	return d.Sign() * cmp.Or(cmp.Compare(len(a)+d.exponent, len(b)+other.exponent), strings.Compare(a, b))
}

// Float returns the nearest float64.
func (d Decimal) Float() float64 {
	// Out of range, ParseFloat returns the infinity that is wanted here.
	value, _ := strconv.ParseFloat(d.String(), 64)
	return value
}

// String writes d exactly, with an exponent only where it saves a long run of zeros.
func (d Decimal) String() string {
	text, sign := d.digitText(), ""
	if d.digits < 0 {
		sign = "-"
	}
	point := len(text) + d.exponent
	switch {
	case point > 21 || point < -8:
		return sign + strings.TrimSuffix(text[:1]+"."+text[1:], ".") + "e" + strconv.Itoa(point-1)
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

func (d Decimal) digitText() string {
	return strings.TrimPrefix(strconv.FormatInt(d.digits, 10), "-")
}
