package film

import (
	"image/color"
	"math"
	"slices"

	"heartwood/internal/picture"
	"heartwood/scene"
)

// unchanged is the transparent colour's place in the palette. It lets the earlier image show.
const unchanged = 0

// A ramp leads from the paper to a colour, for the edges of text and for tints. Its shades lie closer at the pale
// end, where tints cover wide areas.
const (
	rampShades = 12
	rampPower  = 1.5
)

// A palette is a theme's colours with their ramps. Nothing is dithered, so text stays clean.
type palette struct {
	colours color.Palette
	places  map[color.RGBA]uint8 // of the colours that have been looked up
	last    color.RGBA           // which the next pixel most likely has too
	place   uint8                // of last
}

func newPalette(t *picture.Theme) *palette {
	colours := color.Palette{unchanged: color.NRGBA{}, t.Paper}
	inks := []color.NRGBA{t.Ink, t.Muted, t.Edge, t.Rule, t.Blue, t.Orange, t.Red, t.Highlight}
	for _, ink := range append(inks, t.Groups[:]...) {
		for i := range rampShades {
			shade := scene.Mix(t.Paper, ink, math.Pow(float64(i+1)/rampShades, rampPower))
			if !slices.Contains(colours, color.Color(shade)) {
				colours = append(colours, shade)
			}
		}
	}
	return &palette{colours: colours, places: map[color.RGBA]uint8{}}
}

// nearest returns the place of the opaque colour that is most like c.
func (p *palette) nearest(c color.RGBA) uint8 {
	if c != p.last {
		p.lookUp(c)
	}
	return p.place
}

func (p *palette) lookUp(c color.RGBA) {
	place, known := p.places[c]
	if !known {
		const firstOpaque = unchanged + 1
		place = uint8(firstOpaque + p.colours[firstOpaque:].Index(c))
		p.places[c] = place
	}
	p.last = c
	p.place = place
}
