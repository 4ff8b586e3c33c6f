package measure_test

import (
	"math"
	"testing"

	"heartwood/internal/text/measure"
	"heartwood/internal/text/typeset"
)

func TestWidthsAreThoseOfShapedText(t *testing.T) {
	for text, tolerance := range map[string]float64{
		"":                       0,
		"AVATAR To 11.7 / −3":    1e-9,
		"Struthioniformes Σ ж é": 1e-9,
		"東京 a":                   1e-9,
		"the first flow":         0.1, // which has two ligatures
	} {
		for _, bold := range []bool{false, true} {
			if got, want := measure.Width(text, bold), typeset.Set(text, bold).Width; math.Abs(got-want) > tolerance {
				t.Errorf("%q measures %v, and is set %v wide", text, got, want)
			}
		}
	}
}
