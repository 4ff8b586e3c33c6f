// Package measure says how wide text is in the bundled font: its advances, with its kerning.
//
// Package typeset, which also joins ligatures, gives nearly the same widths. It is too large for the page's program,
// which must lay out its first picture before the annex has come. The browser cannot be asked instead, since giving
// a font to a worker crashes WebKit once that worker has ended.
package measure

import (
	"sync"

	"golang.org/x/image/font"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"

	"heartwood/internal/text/typeface"
)

// mostWidths bounds the memory of a face. When it knows this many, it forgets them all.
const mostWidths = 20_000

// A face is the regular or the bold font, with the widths that have been measured in it.
type face struct {
	font   *sfnt.Font // nil until it is needed
	widths map[string]float64
}

var (
	mutex                 sync.Mutex // guards the variables below
	regularFace, boldFace face
	buffer                sfnt.Buffer
)

// Width returns the width of a line of text, in ems.
func Width(text string, bold bool) float64 {
	mutex.Lock()
	defer mutex.Unlock()
	f := &regularFace
	if bold {
		f = &boldFace
	}
	if width, known := f.widths[text]; known {
		return width
	}
	if f.font == nil {
		f.load(bold)
	}
	if len(f.widths) == mostWidths {
		clear(f.widths)
	}
	width, canSet := f.advance(text)
	if !canSet {
		width = Foreign(text, bold)
	}
	f.widths[text] = width
	return width
}

func (f *face) load(bold bool) {
	parsed, err := sfnt.Parse(typeface.File(bold))
	if err != nil {
		panic("the bundled font is damaged: " + err.Error())
	}
	*f = face{font: parsed, widths: map[string]float64{}}
}

// advance returns the width of a text, unless the font lacks one of its characters.
func (f *face) advance(text string) (width float64, canSet bool) {
	const missing = 0
	em := fixed.Int26_6(f.font.UnitsPerEm()) // at this size nothing is rounded
	var total fixed.Int26_6
	var before sfnt.GlyphIndex
	for _, r := range text {
		glyph, err := f.font.GlyphIndex(&buffer, r)
		if err != nil || glyph == missing {
			return 0, false
		}
		// An error here means that the font has no such entry, which counts as 0.
		advance, _ := f.font.GlyphAdvance(&buffer, glyph, em, font.HintingNone)
		kerning, _ := f.font.Kern(&buffer, before, glyph, em, font.HintingNone)
		total += advance + kerning
		before = glyph
	}
	return float64(total) / float64(em), true
}
