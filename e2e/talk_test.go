//go:build !js

package e2e

import (
	"image"
	"slices"
	"strings"
	"testing"

	"github.com/go-rod/rod/lib/input"

	"heartwood/internal/output/share"
	"heartwood/internal/picture"
)

// slide returns what tells one page of a talk from another.
func (b *tab) slide() string {
	b.settle()
	parts := []string{b.text("#caption"), b.text("#step-title"), b.text("#trial-against"), b.text("#code-title")}
	return strings.Join(slices.DeleteFunc(parts, func(part string) bool { return part == "" }), " · ")
}

func TestATalkOfThreeStopsGoesBothWaysWithTwoKeys(t *testing.T) {
	b := openTab(t, site)
	b.learn("#start-trying")
	b.addStretch("Try")
	b.seek(2)
	b.addStretch("Idea")
	b.seek(4)
	b.present("#arrange-tour")
	b.click("#stops [value='end 1']")
	b.press(input.Escape)
	b.seek(61)
	b.addStop("Work")

	b.click("#share")
	if dialog := b.area("#share-dialog"); !b.area("#code-square").In(dialog) || !b.area("#save-link").In(dialog) {
		t.Error("the dialog is cut off in a window 720 pixels high")
	}
	b = openTab(t, b.text("#link"))
	b.present("#present")
	talk := []string{
		"Try",
		"Try · The optimum is 5, with weight 20 and length 4.",
		"Idea · With c, or without it",
		"Idea · One number for each length",
		"Idea · The slow way: try all pairs",
		"Work · Two rows for each edge",
		"Work · Few levels",
		"Work · The answer",
		"Work · The answer · The end of the tour. Scan to take its last stop with you.",
	}
	for _, key := range []input.Key{input.PageDown, input.PageUp} {
		for _, want := range talk {
			if got := b.slide(); got != want {
				t.Fatalf("the room sees %q, want %q", got, want)
			}
			b.press(key)
		}
		slices.Reverse(talk)
	}
}

func TestTheClickerGoesOnThroughAComparison(t *testing.T) {
	b := openTab(t, site)
	b.learn("#start-comparing")
	b.click("#add-comparison")
	b.addStop("After")
	b.press(input.PageUp)
	b.until(`document.querySelector("#compare-dialog[open] svg")`)
	b.press(input.PageDown)
	if got := b.slide(); got != "After" || b.text("#compare-title") != "" {
		t.Errorf("the room sees %q, and the comparison %q", got, b.text("#compare-title"))
	}
}

func TestPresentingKeepsTheProblemTheLegendThePlaceAndTheLine(t *testing.T) {
	b := openTab(t, site)
	b.seek(12)
	b.present("#present")
	b.settle()
	const line = `#code [aria-current="true"]`
	window := image.Rect(0, 0, 1280, 720)
	for selector, want := range map[string]string{
		"#goal":     "length 4 to 7",
		"#legend":   "this step",
		"#position": "13 / 64",
		line:        "down x→y",
	} {
		b.wantText(selector, want)
		size := b.MustEval(`s => parseFloat(getComputedStyle(document.querySelector(s)).fontSize)`, selector).Num()
		if !b.area(selector).In(window) || size < 16 || selector == line && size < 24 {
			t.Errorf("%s is at %v, in type of %v pixels", selector, b.area(selector), size)
		}
	}

	b.press(input.KeyQ)
	path := b.MustElement("#code-large path").MustAttribute("d")
	if !strings.Contains(share.Code(b.link()), *path) || b.area("#code-large svg").Dy() < 500 {
		t.Error("the QR code is not that of the screen, or is small")
	}
	b.press(input.PageDown)
	b.wantStep(12)
	b.press(input.PageDown)
	b.wantStep(13)
}

func TestALessonKeepsItsPlaceThroughEscapeAndAnEdit(t *testing.T) {
	b := openTab(t, site)
	b.seek(19)
	b.press(input.Escape, input.Escape)
	b.clickAt(b.vertex("a"))
	b.press(input.Delete)
	b.settle()
	b.wantText("#explain", "Back to the lesson")
	b.click("#explain")
	b.wantStep(17) // the walk has lost the way down to a, and up again
	b.wantText("#step-title", "Down from g to h")
}

func TestTheThemeIsChosenAndKept(t *testing.T) {
	b := openTab(t, site)
	wantTheme := func(want *picture.Theme) {
		t.Helper()
		b.settle()
		onCanvas := b.pixelsOf(want.Orange, b.vertex("m"), 14)
		inPanel := countPixels(b.screenshot(), b.area("#answer-value"), want.Orange)
		if onCanvas < 200 || inPanel < 50 {
			t.Errorf("%s has %d pixels on the canvas and %d in the panel", want.Name, onCanvas, inPanel)
		}
	}
	b.MustElement("#theme").MustSelect("Dark theme")
	wantTheme(picture.Dark)
	b.MustElement("#surface").MustFocus()
	b.press(input.KeyT)
	b.reload()
	wantTheme(picture.Contrast)
	b.MustElement("#theme").MustSelect("System theme")
	wantTheme(picture.Light)
}
