// Package typeset shapes and measures text in the bundled font. Distances are in ems.
package typeset

import (
	"bytes"
	"sync"
	"unicode"

	"eliasnaur.com/font/roboto/robotobold"
	"eliasnaur.com/font/roboto/robotoregular"
	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/harfbuzz"
)

// Baseline is how far the baseline lies below the middle of the capitals.
const Baseline = 0.355

// A Line is shaped text.
type Line struct {
	Glyphs []Glyph
	Width  float64
	// Foreign says that the font lacks some of the characters. There are then no glyphs, and the
	// width is the browser's or an estimate.
	Foreign bool
}

// A Glyph is an outline and its offset from the start of the baseline.
type Glyph struct {
	ID   font.GID
	X, Y float64
}

// MeasureForeign gives the width of text that the font cannot set. The page lets the browser answer.
var MeasureForeign = func(text string, _ bool) float64 {
	width := 0.0
	for _, r := range text {
		switch {
		case unicode.IsMark(r):
		case r >= 0x2e80:
			width++
		default:
			width += 0.6
		}
	}
	return width
}

// File returns the font as a TrueType file.
func File(bold bool) []byte {
	if bold {
		return robotobold.TTF
	}
	return robotoregular.TTF
}

type cut struct {
	face   *font.Face
	shaper *harfbuzz.Font
	lines  map[string]Line
}

var (
	mutex  sync.Mutex
	cuts   = map[bool]*cut{}
	buffer = harfbuzz.NewBuffer()
)

const mostLines = 20_000

func cutOf(bold bool) *cut {
	if cuts[bold] == nil {
		face, err := font.ParseTTF(bytes.NewReader(File(bold)))
		if err != nil {
			panic("the bundled font is damaged: " + err.Error())
		}
		cuts[bold] = &cut{face, harfbuzz.NewFont(face), map[string]Line{}}
	}
	return cuts[bold]
}

// Set shapes one line of text.
func Set(text string, bold bool) Line {
	mutex.Lock()
	defer mutex.Unlock()
	c := cutOf(bold)
	line, known := c.lines[text]
	if !known {
		if len(c.lines) == mostLines {
			clear(c.lines)
		}
		line = c.shape(text, bold)
		c.lines[text] = line
	}
	return line
}

func (c *cut) shape(text string, bold bool) Line {
	runes := []rune(text)
	for _, r := range runes {
		if _, has := c.face.NominalGlyph(r); !has {
			return Line{Width: MeasureForeign(text, bold), Foreign: true}
		}
	}
	buffer.Clear()
	buffer.AddRunes(runes, 0, len(runes))
	buffer.GuessSegmentProperties()
	buffer.Shape(c.shaper, nil)
	line, em := Line{Glyphs: make([]Glyph, len(buffer.Info))}, float64(c.face.Upem())
	for i, at := range buffer.Pos {
		line.Glyphs[i] = Glyph{buffer.Info[i].Glyph, line.Width + float64(at.XOffset)/em, -float64(at.YOffset) / em}
		line.Width += float64(at.XAdvance) / em
	}
	return line
}

// outlineOf returns the contours of a glyph, with the y axis up, and the size of an em in their units.
func outlineOf(id font.GID, bold bool) (outline font.GlyphOutline, em float64) {
	mutex.Lock()
	defer mutex.Unlock()
	face := cutOf(bold).face
	outline, _ = face.GlyphDataOutline(id) // a space has none
	return outline, float64(face.Upem())
}
