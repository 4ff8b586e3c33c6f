package engine_test

import (
	"math/big"
	"testing"

	"pgregory.net/rapid"

	"heartwood/engine"
)

func TestParseDecimal(t *testing.T) {
	for text, want := range map[string]string{
		"0": "0", "-0.00": "0", "+1.50": "1.5", ".5": "0.5", "5.": "5", "1200": "1200", "1.5E-3": "0.0015",
		"1e30": "1e30", "-25e-21": "-2.5e-20", "0.1000000000000000000000": "0.1",
	} {
		if d, rounded, err := engine.ParseDecimal(text); err != nil || rounded || d.String() != want {
			t.Errorf("%q: want %s, got %v, rounded %v, %v", text, want, d, rounded, err)
		}
	}
	if d, rounded, _ := engine.ParseDecimal("0.1234567890123456789"); !rounded || d.String() != "0.123456789012345679" {
		t.Errorf("got %v, rounded %v", d, rounded)
	}
	for _, text := range []string{
		"", ".", "-", "NaN", "inf", "1,5", "0x10", "1_0", "1e", "1.2.3", "--1", "-+1",
		"1e400", "1e-400", "1e99999999999",
	} {
		if d, _, err := engine.ParseDecimal(text); err == nil {
			t.Errorf("%q was read as %v", text, d)
		}
	}
}

func TestDecimalsPrintAndCompareLikeRationals(t *testing.T) {
	decimals := rapid.Custom(func(t *rapid.T) engine.Decimal {
		digits := rapid.Int64Range(-1e18+1, 1e18-1).Draw(t, "digits")
		exponent := rapid.IntRange(-30, 30).Draw(t, "exponent")
		return engine.NewDecimal(digits, exponent)
	})
	rapid.Check(t, func(t *rapid.T) {
		a, b := decimals.Draw(t, "a"), decimals.Draw(t, "b")
		x, _ := new(big.Rat).SetString(a.String())
		y, _ := new(big.Rat).SetString(b.String())
		if *dec(a.String()) != a || a.Compare(b) != x.Cmp(y) {
			t.Fatalf("%v and %v", a, b)
		}
	})
}
