package document

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"heartwood/engine"
)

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
	switch {
	case strings.Trim(plain, "0123456789+-.eE") != "" || err != nil && !math.IsInf(weight, 0):
		return 0, fmt.Errorf("%q is not a number", text)
	case err != nil:
		return 0, fmt.Errorf("%q is beyond 1.8e308, the largest number that can be kept", text)
	case weight == 0:
		return 0, nil // not −0
	}
	return weight, nil
}

// plainNumber allows a typeset minus and a decimal comma, which some phone keyboards insist on.
func plainNumber(text string) (string, error) {
	text = strings.ReplaceAll(strings.TrimSpace(text), "−", "-")
	if MayBeThousands(text, ",") {
		return "", fmt.Errorf("%q could mean %s or %s: write one of those", text, strings.Replace(text, ",", "", 1), strings.Replace(text, ",", ".", 1))
	}
	if strings.Count(text, ",") == 1 && strings.Trim(text, "0123456789+-,eE") == "" {
		text = strings.Replace(text, ",", ".", 1)
	}
	return text, nil
}

// MayBeThousands reports whether the one mark in a number such as 1,234 could separate thousands
// as well as decimals.
func MayBeThousands(text, mark string) bool {
	whole, rest, found := strings.Cut(strings.TrimLeft(text, "+-−"), mark)
	return found && len(rest) == 3 && len(whole) >= 1 && len(whole) <= 3 && whole[0] != '0' && strings.Trim(whole+rest, "0123456789") == ""
}
