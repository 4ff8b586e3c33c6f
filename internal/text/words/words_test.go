package words

import (
	"math"
	"testing"
)

func TestWriting(t *testing.T) {
	for _, c := range [][2]string{
		{Letter(0), "a"},
		{Letter(25), "z"},
		{Letter(27), "b2"},
		{Exact(0.1), "0.1"},
		{Exact(1e6), "1000000"},
		{Exact(5e-324), "5e-324"},
		{Exact(math.Copysign(0, -1)), "0"},
		{Rounded(1.649273447820343, 9), "1.64927345"},
		{Rounded(123456.7, 3), "123457"},
		{Rounded(0.30000000000000004, 12), "0.3"},
		{Typeset(-2.5, 4), "−2.5"},
		{Typeset(math.Inf(-1), 4), "−∞"},
		{Count(1, "vertex"), "1 vertex"},
		{Count(1234567, "vertex"), "1,234,567 vertices"},
		{Count(0, "entry"), "0 entries"},
		{Grouped(-123), "-123"},
		{List([]string{"a", "b", "c"}, 3), "a, b and c"},
		{List([]string{"a", "b", "c", "d"}, 3), "a, b and 2 more"},
		{Shorten("абвгд", 5), "абвгд"},
		{Shorten("абвгде", 5), "абвг…"},
		{Sentence("line 2: no"), "Line 2: no."},
	} {
		if c[0] != c[1] {
			t.Errorf("got %q, want %q", c[0], c[1])
		}
	}
}

func TestExactWritesEverySizeAsLengthsAreWritten(t *testing.T) {
	for exponent := -12; exponent <= 24; exponent++ {
		for _, digits := range []float64{1, -1.5, math.Pi, math.Nextafter(1, 0)} {
			if x := digits * math.Pow10(exponent); Exact(x) != format(x, -1) {
				t.Errorf("%s, want %s", Exact(x), format(x, -1))
			}
		}
	}
}
