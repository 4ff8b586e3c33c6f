package picture

import (
	"image/color"
	"math"
	"testing"
)

// contrast is WCAG's ratio.
func contrast(a, b color.NRGBA) float64 {
	linear := func(level uint8) float64 {
		share := float64(level) / 255
		if share <= 0.04045 {
			return share / 12.92
		}
		return math.Pow((share+0.055)/1.055, 2.4)
	}
	luminance := func(c color.NRGBA) float64 {
		return 0.2126*linear(c.R) + 0.7152*linear(c.G) + 0.0722*linear(c.B) + 0.05
	}
	return max(luminance(a), luminance(b)) / min(luminance(a), luminance(b))
}

func TestEveryThemeCanBeReadAndTheProjectorsMostOfAll(t *testing.T) {
	for _, theme := range Themes {
		text, line, dimmedLine := 4.5, 3.0, 2.0
		if theme == Contrast {
			text, line, dimmedLine = 6.5, 7, 3
		}
		want := func(least float64, colours ...color.NRGBA) {
			t.Helper()
			for _, colour := range colours {
				if got := contrast(colour, theme.Paper); got < least {
					t.Errorf("%s: %v has a contrast of %.2f, want %v", theme.Name, colour, got, least)
				}
			}
		}
		want(text, theme.Ink, theme.Muted, theme.DimInk, theme.Blue, theme.Orange, theme.Red, theme.Highlight)
		want(line, theme.EdgeColour(Plain), theme.EdgeColour(Removed))
		want(dimmedLine, theme.EdgeColour(Faint), theme.EdgeColour(Walked))
	}
}
