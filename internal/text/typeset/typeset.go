// Package typeset shapes and measures text in the bundled font. Distances are in ems.
//
// Start with [Set], which turns a string into a [Line] of glyphs. [Draw] turns one glyph into pixels.
package typeset

import (
	"bytes"
	"sync"

	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/harfbuzz"

	"heartwood/internal/text/measure"
	"heartwood/internal/text/typeface"
)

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

// A weight is the regular or the bold font, with the lines that have been set in it.
type weight struct {
	bold   bool
	face   *font.Face // nil until it is needed
	shaper *harfbuzz.Font
	lines  map[string]Line
}

// mostLines bounds the memory of a weight. When it has this many lines, it forgets them all.
const mostLines = 20_000

var (
	mutex         sync.Mutex // guards the variables below
	regularWeight = weight{bold: false}
	boldWeight    = weight{bold: true}
	buffer        = harfbuzz.NewBuffer()
)

// weightOf returns a weight that is ready for use. The caller holds the mutex.
func weightOf(bold bool) *weight {
	w := &regularWeight
	if bold {
		w = &boldWeight
	}
	if w.face == nil {
		w.load()
	}
	return w
}

func (w *weight) load() {
	face, err := font.ParseTTF(bytes.NewReader(typeface.File(w.bold)))
	if err != nil {
		panic("the bundled font is damaged: " + err.Error())
	}
	w.face = face
	w.shaper = harfbuzz.NewFont(face)
	w.lines = map[string]Line{}
}

// Set shapes one line of text.
func Set(text string, bold bool) Line {
	mutex.Lock()
	defer mutex.Unlock()
	w := weightOf(bold)
	if line, known := w.lines[text]; known {
		return line
	}
	if len(w.lines) == mostLines {
		clear(w.lines)
	}
	line := w.shape(text)
	w.lines[text] = line
	return line
}

// shape has HarfBuzz choose and place the glyphs, with the font's kerning and ligatures.
func (w *weight) shape(text string) Line {
	runes := []rune(text)
	for _, r := range runes {
		if _, has := w.face.NominalGlyph(r); !has {
			return Line{Width: measure.Foreign(text, w.bold), Foreign: true}
		}
	}
	buffer.Clear()
	buffer.AddRunes(runes, 0, len(runes))
	buffer.GuessSegmentProperties()
	buffer.Shape(w.shaper, nil)

	em := float64(w.face.Upem())
	line := Line{Glyphs: make([]Glyph, len(buffer.Info))}
	for i, position := range buffer.Pos {
		line.Glyphs[i] = Glyph{
			ID: buffer.Info[i].Glyph,
			X:  line.Width + float64(position.XOffset)/em,
			Y:  -float64(position.YOffset) / em, // the font's y axis points up
		}
		line.Width += float64(position.XAdvance) / em
	}
	return line
}
