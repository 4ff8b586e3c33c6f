package picture

import (
	"image/color"
	"testing"

	"heartwood/internal/dev/wcag"
)

func TestEveryThemeCanBeReadAndTheProjectorsMostOfAll(t *testing.T) {
	for _, theme := range Themes {
		text, line, dimmedLine := 4.5, 3.0, 2.0
		if theme == Contrast {
			text, line, dimmedLine = 6.5, 7, 3
		}
		want := func(least float64, colours ...color.NRGBA) {
			t.Helper()
			for _, colour := range colours {
				if got := wcag.Contrast(colour, theme.Paper); got < least {
					t.Errorf("%s: %v has a contrast of %.2f, want %v", theme.Name, colour, got, least)
				}
			}
		}
		want(text, theme.Ink, theme.Muted, theme.DimInk, theme.Blue, theme.Orange, theme.Red, theme.Highlight)
		want(line, theme.EdgeColour(Plain), theme.EdgeColour(Removed))
		want(dimmedLine, theme.EdgeColour(Faint), theme.EdgeColour(Walked))
	}
}
