package picture

import (
	"image/color"

	"heartwood/scene"
)

// A Tone is the part that something plays. Each differs from the others by more than its colour.
type Tone uint8

// The tones.
const (
	Plain      Tone = iota
	Faint           // out of play
	Removed         // cut away: dashed
	Walked          // already dealt with: thick
	Active          // being dealt with: filled, with a halo
	Root            // dark, with a second ring
	Best            // the answer: filled, with a halo
	Wrong           // refused
	Pointed         // what the pointer asks about
	firstGroup      // the first of Group's tones
)

const groupTones = 6

// Group returns a tone for telling parts apart. They repeat after a few.
func Group(i int) Tone { return firstGroup + Tone(i%groupTones) }

// emphasised reports whether a tone is one that draws the eye.
func (tone Tone) emphasised() bool { return tone >= Active && tone <= Pointed }

// A Theme is a set of colours. They follow Okabe and Ito's palette for colour-blind viewers. The page's panels
// have them too, and web/index.html repeats those of its loading screen.
type Theme struct {
	Name                         string
	Paper, Card, Field, Rule     color.NRGBA
	Ink, Muted, Edge             color.NRGBA
	Dim, DimInk                  color.NRGBA // lines and text that are out of play
	Blue, Orange, Red, Highlight color.NRGBA
	Groups                       [groupTones]color.NRGBA
}

// The themes.
var (
	Light = &Theme{
		Name:      "light",
		Paper:     rgb(0xfaf8f4),
		Field:     rgb(0xf1ede3),
		Card:      rgb(0xffffff),
		Rule:      rgb(0xe2ddd1),
		Ink:       rgb(0x1f2430),
		Muted:     rgb(0x5d6270),
		Edge:      rgb(0x7f7b72),
		Dim:       rgb(0xb3afa4),
		DimInk:    rgb(0x73706a),
		Blue:      rgb(0x006bab),
		Orange:    rgb(0xc24a06),
		Red:       rgb(0xb3123c),
		Highlight: rgb(0x007d5b),
		Groups: [...]color.NRGBA{
			rgb(0x006bab), rgb(0x007d5b), rgb(0xa3457c), rgb(0x8f6a00), rgb(0x5b4bb7), rgb(0x2a7f8f),
		},
	}
	Dark = &Theme{
		Name:      "dark",
		Paper:     rgb(0x15181e),
		Field:     rgb(0x2e3440),
		Card:      rgb(0x20242d),
		Rule:      rgb(0x363c49),
		Ink:       rgb(0xeceae4),
		Muted:     rgb(0xa9aeba),
		Edge:      rgb(0x8d93a0),
		Dim:       rgb(0x4f5563),
		DimInk:    rgb(0x868c99),
		Blue:      rgb(0x56b4e9),
		Orange:    rgb(0xff9447),
		Red:       rgb(0xff7d96),
		Highlight: rgb(0x3fd1a0),
		Groups: [...]color.NRGBA{
			rgb(0x56b4e9), rgb(0x3fd1a0), rgb(0xe596c4), rgb(0xe6c44d), rgb(0xa99cf5), rgb(0x72d0dd),
		},
	}
	// Contrast is for a projector in a lit room, which washes out what is pale.
	Contrast = &Theme{
		Name:      "contrast",
		Paper:     rgb(0xffffff),
		Field:     rgb(0xe8e8e8),
		Card:      rgb(0xffffff),
		Rule:      rgb(0xb0b0b0),
		Ink:       rgb(0x000000),
		Muted:     rgb(0x2e2e2e),
		Edge:      rgb(0x3a3a3a),
		Dim:       rgb(0x8c8c8c),
		DimInk:    rgb(0x595959),
		Blue:      rgb(0x004fa3),
		Orange:    rgb(0xa33400),
		Red:       rgb(0xa1002c),
		Highlight: rgb(0x006244),
		Groups: [...]color.NRGBA{
			rgb(0x004fa3), rgb(0x006244), rgb(0x8c2566), rgb(0x6e5100), rgb(0x4632a8), rgb(0x005f70),
		},
	}

	Themes = []*Theme{Light, Dark, Contrast}
)

// rgb returns an opaque colour that is written as in CSS.
func rgb(hex uint32) color.NRGBA {
	return color.NRGBA{R: uint8(hex >> 16), G: uint8(hex >> 8), B: uint8(hex), A: 0xff}
}

// Colour returns the full colour of a tone.
func (t *Theme) Colour(tone Tone) color.NRGBA {
	switch tone {
	case Plain, Root:
		return t.Ink
	case Faint:
		return t.Dim
	case Removed:
		return t.Edge
	case Walked, Active:
		return t.Blue
	case Best:
		return t.Orange
	case Wrong:
		return t.Red
	case Pointed:
		return t.Highlight
	default:
		return t.Groups[tone-firstGroup]
	}
}

// Tint returns a tone thinned with the paper's colour. It is opaque, so that halos do not darken
// where they overlap.
func (t *Theme) Tint(tone Tone, strength float64) color.NRGBA {
	return scene.Mix(t.Paper, t.Colour(tone), strength)
}

// lineColour is Colour, but grey for Plain, so that ordinary lines stand back from the text.
func (t *Theme) lineColour(tone Tone) color.NRGBA {
	if tone == Plain {
		return t.Edge
	}
	return t.Colour(tone)
}

// EdgeColour returns the colour of a tree's edge. One that has been walked is paler than the one in play.
func (t *Theme) EdgeColour(tone Tone) color.NRGBA {
	const walkedTint = 0.6
	if tone == Walked {
		return t.Tint(tone, walkedTint)
	}
	return t.lineColour(tone)
}

// A boxStyle is the colours of a box with text in it.
type boxStyle struct{ fill, border, text color.NRGBA }

// style returns the colours of a box that has a tone.
func (t *Theme) style(tone Tone) boxStyle {
	const groupTint = 0.16
	colour := t.Colour(tone)
	switch tone {
	case Plain, Walked:
		return boxStyle{fill: t.Card, border: colour, text: t.Ink}
	case Faint:
		return boxStyle{fill: t.Paper, border: colour, text: t.DimInk}
	case Removed:
		return boxStyle{fill: t.Paper, text: t.Muted}
	case Active, Root, Best, Wrong, Pointed:
		return boxStyle{fill: colour, border: colour, text: t.Card}
	default:
		return boxStyle{fill: scene.Mix(t.Card, colour, groupTint), border: colour, text: t.Ink}
	}
}
