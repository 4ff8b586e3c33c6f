//go:build !js

package e2e

import (
	"bytes"
	"fmt"
	"image"
	"image/color"
	"image/png"
	"strings"

	"heartwood/internal/picture"
)

// What a person sees in a tab: its text and its pixels.

var theme = picture.Light

// text returns what a user can read in an element: nothing if it is hidden.
func (b *tab) text(selector string) string {
	return b.MustEval(`selector => {
		const element = document.querySelector(selector);
		if (!element.checkVisibility()) return "";
		if (element.matches("input, textarea, select")) return element.value;
		return element.querySelector("svg") ? element.textContent : element.innerText;
	}`, selector).Str()
}

func (b *tab) wantText(selector, part string) {
	b.t.Helper()
	if got := b.text(selector); !strings.Contains(got, part) {
		b.t.Fatalf("%s says %q, want %q in it", selector, got, part)
	}
}

func (b *tab) untilNotice(part string) {
	b.t.Helper()
	b.until(fmt.Sprintf(`document.getElementById("notice-text").textContent.includes(%q)`, part))
}

func (b *tab) area(selector string) image.Rectangle {
	box := b.MustElement(selector).MustShape().Box()
	return image.Rect(int(box.X), int(box.Y), int(box.X+box.Width), int(box.Y+box.Height))
}

func (b *tab) awaitPaint() {
	b.MustEval(`() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))`)
}

func (b *tab) screenshot() image.Image {
	b.t.Helper()
	b.awaitPaint()
	picture, err := png.Decode(bytes.NewReader(b.MustScreenshot()))
	b.must(err)
	return picture
}

// alike reports whether two colours are the same but for rounding.
func alike(a, b color.Color) bool {
	r1, g1, b1, _ := a.RGBA()
	r2, g2, b2, _ := b.RGBA()
	gap := func(x, y uint32) uint32 { return max(x, y) - min(x, y) }
	const tolerance = 12 << 8 // 12 of 256 levels, in RGBA's 16 bits
	return gap(r1, r2)+gap(g1, g2)+gap(b1, b2) < tolerance
}

// pixelsOf counts the pixels of a colour within a distance of a point.
func (b *tab) pixelsOf(colour color.Color, around point, distance float64) int {
	corner := func(by float64) image.Point {
		return image.Pt(int((around.X+by)*b.ratio), int((around.Y+by)*b.ratio))
	}
	return countPixels(b.screenshot(), image.Rectangle{corner(-distance), corner(distance)}, colour)
}

func countPixels(picture image.Image, area image.Rectangle, colour color.Color) (count int) {
	for y := area.Min.Y; y < area.Max.Y; y++ {
		for x := area.Min.X; x < area.Max.X; x++ {
			if alike(picture.At(x, y), colour) {
				count++
			}
		}
	}
	return count
}

// treeArea is where the tree is drawn, less the zoom buttons:
// the browser's own corners vary by a shade from paint to paint.
func (b *tab) treeArea() image.Rectangle {
	stage := b.area("#stage")
	stage.Max.X = b.area("#zoom").Min.X
	return stage
}

// canvasAreas are where a lesson is drawn.
func (b *tab) canvasAreas() []image.Rectangle {
	return []image.Rectangle{b.treeArea(), b.area("#board"), b.area("#side")}
}

// countDifferences counts the pixels of some areas in which two screenshots differ.
func countDifferences(a, b image.Image, areas ...image.Rectangle) int {
	count := 0
	for _, area := range areas {
		for y := area.Min.Y; y < area.Max.Y; y++ {
			for x := area.Min.X; x < area.Max.X; x++ {
				if a.At(x, y) != b.At(x, y) {
					count++
				}
			}
		}
	}
	return count
}
