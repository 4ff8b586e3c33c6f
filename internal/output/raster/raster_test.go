package raster

import (
	"bytes"
	"image"
	"image/color"
	"image/png"
	"slices"
	"testing"

	"heartwood/scene"
	"heartwood/scene/export"
)

var (
	white = color.NRGBA{R: 255, G: 255, B: 255, A: 255}
	black = color.NRGBA{A: 255}
	red   = color.NRGBA{R: 255, A: 255}
	blue  = color.NRGBA{B: 255, A: 255}
)

func xy(x, y float64) scene.Point { return scene.Point{X: x, Y: y} }

// figureOf puts shapes on white paper of 100 × 60, which makes 200 × 120 pixels.
func figureOf(shapes ...scene.Shape) export.Figure {
	return export.Figure{Frame: shapes, Area: scene.Rect{Max: xy(100, 60)}, Paper: white}
}

// textShape returns black text in the middle of the paper.
func textShape(text string, align float64) scene.Shape {
	return scene.Shape{Kind: scene.Text, A: xy(50, 30), Text: text, Size: 20, Align: align, Fill: black}
}

// render returns a figure's PNG, decoded, and the texts that were not set.
func render(t *testing.T, f export.Figure) (image.Image, []string) {
	t.Helper()
	file, unset, err := PNG(f)
	if err != nil {
		t.Fatal(err)
	}
	picture, err := png.Decode(bytes.NewReader(file))
	if err != nil {
		t.Fatal(err)
	}
	return picture, unset
}

// inkOf returns the bounds of the pixels that are not white, and their number.
func inkOf(t *testing.T, shape scene.Shape) (bounds image.Rectangle, count int) {
	t.Helper()
	picture, _ := render(t, figureOf(shape))
	for y := range picture.Bounds().Dy() {
		for x := range picture.Bounds().Dx() {
			if color.NRGBAModel.Convert(picture.At(x, y)) != white {
				bounds = bounds.Union(image.Rect(x, y, x+1, y+1))
				count++
			}
		}
	}
	return bounds, count
}

// pixels are the colours that some pixels should have.
type pixels map[image.Point]color.NRGBA

func (want pixels) check(t *testing.T, picture image.Image) {
	t.Helper()
	for at, colour := range want {
		if got := color.NRGBAModel.Convert(picture.At(at.X, at.Y)); got != colour {
			t.Errorf("pixel %v is %v, want %v", at, got, colour)
		}
	}
}

func TestTheImageShowsTheAreaAtTwiceItsSize(t *testing.T) {
	picture, _ := render(t, export.Figure{
		Frame: scene.Frame{{Kind: scene.Box, A: xy(-10, 100), B: xy(5, 5), Fill: red}}, // on the top left corner
		Area:  scene.Rect{Min: xy(-10, 100), Max: xy(30, 125)},
		Paper: blue,
	})
	if got, want := picture.Bounds(), image.Rect(0, 0, 80, 50); got != want {
		t.Errorf("the image is %v, want %v", got, want)
	}
	pixels{{0, 0}: red, {9, 9}: red, {10, 9}: blue, {9, 10}: blue, {79, 49}: blue}.check(t, picture)
}

func TestWithoutPaperTheImageIsTransparent(t *testing.T) {
	picture, _ := render(t, export.Figure{Area: scene.Rect{Max: xy(4, 4)}})
	pixels{{3, 3}: {}}.check(t, picture)
}

func TestShapesColourTheirPixels(t *testing.T) {
	halfBlack := color.NRGBA{A: 128}
	grey := color.NRGBA{R: 127, G: 127, B: 127, A: 255}
	lighterGrey := color.NRGBA{R: 128, G: 128, B: 128, A: 255}
	cases := []struct {
		name   string
		shapes []scene.Shape
		want   pixels
	}{{
		name:   "a box has its border inside it",
		shapes: []scene.Shape{{Kind: scene.Box, A: xy(50, 30), B: xy(20, 10), Width: 2, Fill: red, Stroke: blue}},
		want:   pixels{{59, 60}: white, {60, 60}: blue, {63, 60}: blue, {64, 60}: red, {60, 40}: blue},
	}, {
		name:   "a round box leaves its corners out",
		shapes: []scene.Shape{{Kind: scene.Box, A: xy(50, 30), B: xy(10, 10), Round: 10, Fill: red}},
		want:   pixels{{82, 42}: white, {82, 60}: red, {100, 42}: red},
	}, {
		name:   "an edge through a pixel covers half of it",
		shapes: []scene.Shape{{Kind: scene.Box, A: xy(50, 30), B: xy(10.25, 10), Fill: black}},
		want:   pixels{{119, 60}: black, {120, 60}: lighterGrey, {121, 60}: white},
	}, {
		name:   "a line has its width and round ends",
		shapes: []scene.Shape{{Kind: scene.Line, A: xy(20, 30), B: xy(80, 30), Width: 6, Stroke: blue}},
		want:   pixels{{100, 53}: white, {100, 54}: blue, {100, 65}: blue, {35, 60}: blue, {34, 54}: white},
	}, {
		name:   "a dashed line has gaps",
		shapes: []scene.Shape{{Kind: scene.Line, A: xy(20, 30), B: xy(80, 30), Width: 2, Dash: 10, Stroke: blue}},
		want:   pixels{{50, 60}: blue, {70, 60}: white, {90, 60}: blue},
	}, {
		name:   "an arc leaves the straight line",
		shapes: []scene.Shape{{Kind: scene.Curve, A: xy(20, 30), B: xy(80, 30), Bow: xy(0, 20), Width: 4, Stroke: red}},
		want:   pixels{{100, 60}: white, {100, 90}: red},
	}, {
		name:   "an ellipse is hollow",
		shapes: []scene.Shape{{Kind: scene.Ellipse, A: xy(50, 30), B: xy(30, 20), Width: 4, Stroke: red}},
		want:   pixels{{100, 60}: white, {160, 60}: red, {100, 20}: red},
	}, {
		name: "later shapes lie over earlier ones",
		shapes: []scene.Shape{
			{Kind: scene.Box, A: xy(20, 30), B: xy(10, 10), Fill: red},
			{Kind: scene.Box, A: xy(30, 30), B: xy(10, 10), Fill: blue},
			{Kind: scene.Box, A: xy(80, 30), B: xy(10, 10), Fill: halfBlack},
		},
		want: pixels{{30, 60}: red, {50, 60}: blue, {160, 60}: grey},
	}}
	for _, c := range cases {
		t.Run(c.name, func(t *testing.T) {
			picture, _ := render(t, figureOf(c.shapes...))
			c.want.check(t, picture)
		})
	}
}

func TestTextIsAlignedAtItsPlace(t *testing.T) {
	const (
		placeX, placeY = 100, 60
		sideBearing    = 4 // the most that the ink of an H keeps from the ends of its advance, in pixels
		capitalHeight  = 28
	)
	near := func(got, want, slack int) bool { return got >= want-slack && got <= want+slack }
	if ink, _ := inkOf(t, textShape("HH", 0)); !near(ink.Min.X, placeX, sideBearing) {
		t.Errorf("text that is flush left covers %v", ink)
	}
	if ink, _ := inkOf(t, textShape("HH", 1)); !near(ink.Max.X, placeX, sideBearing) {
		t.Errorf("text that is flush right covers %v", ink)
	}
	ink, _ := inkOf(t, textShape("HH", 0.5))
	middle := ink.Min.Add(ink.Max).Div(2)
	if !near(middle.X, placeX, 1) || !near(middle.Y, placeY, 1) || !near(ink.Dy(), capitalHeight, 1) {
		t.Errorf("centred text covers %v", ink)
	}
}

func TestBoldTextTakesMoreInk(t *testing.T) {
	text := textShape("HH", 0.5)
	_, regular := inkOf(t, text)
	text.Bold = true
	if _, bold := inkOf(t, text); bold <= regular {
		t.Errorf("bold covers %d pixels, and regular %d", bold, regular)
	}
}

func TestTextThatTheFontLacksIsReportedAndStandsAsAQuestionMark(t *testing.T) {
	figure := figureOf(textShape("東京", 0), textShape("Київ", 0.5), textShape("a→b", 1))
	got, unset := render(t, figure)
	if want := []string{"東京", "a→b"}; !slices.Equal(unset, want) {
		t.Errorf("reported %q, want %q", unset, want)
	}
	if figure.Frame[0].Text != "東京" {
		t.Errorf("the figure's own text became %q", figure.Frame[0].Text)
	}

	want, unset := render(t, figureOf(textShape("?", 0), textShape("Київ", 0.5), textShape("?", 1)))
	if len(unset) != 0 {
		t.Errorf("reported %q, which the font has", unset)
	}
	if !bytes.Equal(got.(*image.RGBA).Pix, want.(*image.RGBA).Pix) {
		t.Error("the picture differs from one with question marks")
	}
}

func TestFillingInRunsIsTheSameAsMeasuringEveryPixel(t *testing.T) {
	for _, box := range []scene.Shape{
		{A: xy(50.3, 30.2), B: xy(40, 20)},
		{A: xy(50.7, 30), B: xy(40.4, 9.6), Round: 100},
		{A: xy(20, 30), B: xy(60, 25), Round: 4},
		{A: xy(50, 30), B: xy(3, 25), Round: 8},
	} {
		box.Kind = scene.Box
		box.Fill = black
		pixels := Paint(figureOf(box), 1)
		for y := range pixels.Rect.Dy() {
			for x := range pixels.Rect.Dx() {
				want := 255 * min(1, max(0, 0.5+box.Distance(xy(float64(x)+0.5, float64(y)+0.5))))
				if got := float64(pixels.RGBAAt(x, y).R); got < want-1.5 || got > want+1.5 {
					t.Fatalf("%+v has %v at %d, %d, want %v", box, got, x, y, want)
				}
			}
		}
	}
}
