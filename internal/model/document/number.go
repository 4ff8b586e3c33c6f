package document

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"heartwood/engine"
)

const digits = "0123456789"

// consistsOf reports whether text has no characters but the given ones.
func consistsOf(text, characters string) bool { return strings.Trim(text, characters) == "" }

// ParseLength reads a length as people type it. It reports whether digits were rounded away.
func ParseLength(text string) (length engine.Decimal, rounded bool, err error) {
	plain, err := plainNumber(text)
	if err != nil {
		return engine.Decimal{}, false, err
	}
	return engine.ParseDecimal(plain)
}

// ParseWeight reads a weight as people type it.
func ParseWeight(text string) (float64, error) {
	plain, err := plainNumber(text)
	if err != nil {
		return 0, err
	}
	weight, err := strconv.ParseFloat(plain, 64)
	tooLarge := err != nil && math.IsInf(weight, 0)
	isDecimal := consistsOf(plain, digits+"+-.eE") // Go would also read NaN, inf and 0x1p2
	switch {
	case !isDecimal || err != nil && !tooLarge:
		return 0, fmt.Errorf("%q is not a number", text)
	case tooLarge:
		return 0, fmt.Errorf("%q is beyond 1.8e308, the largest number that can be kept", text)
	case weight == 0:
		return 0, nil // not −0
	}
	return weight, nil
}

// plainNumber allows a typeset minus and a decimal comma, which some phone keyboards insist on.
func plainNumber(text string) (string, error) {
	text = strings.ReplaceAll(strings.TrimSpace(text), "−", "-")
	withPoint := strings.Replace(text, ",", ".", 1)
	if MayBeThousands(text, ",") {
		withoutComma := strings.Replace(text, ",", "", 1)
		return "", fmt.Errorf("%q could mean %s or %s: write one of those", text, withoutComma, withPoint)
	}
	if strings.Count(text, ",") == 1 && consistsOf(text, digits+"+-,eE") {
		return withPoint, nil
	}
	return text, nil
}

// MayBeThousands reports whether the one mark in a number such as 1,234 could separate thousands
// as well as decimals.
func MayBeThousands(text, mark string) bool {
	const groupSize = 3
	first, second, found := strings.Cut(strings.TrimLeft(text, "+-−"), mark)
	if !found || !consistsOf(first+second, digits) {
		return false
	}
	mayLead := len(first) >= 1 && len(first) <= groupSize && first[0] != '0'
	return mayLead && len(second) == groupSize
}
