// Package picture turns trees, tables and diagrams into shapes.
package picture

import (
	"image/color"

	"heartwood/scene"
)

// A Tone is the part that something plays. Each differs from the others by more than its colour.
type Tone uint8

// The tones.
const (
	Plain   Tone = iota
	Faint        // out of play
	Removed      // cut away: dashed
	Walked       // already dealt with: thick
	Active       // being dealt with: filled, with a halo
	Root         // dark, with a second ring
	Best         // the answer: filled, with a halo
	Wrong        // refused
	Pointed      // what the pointer asks about
	group        // the first of Group's tones
)

const groups = 6

// Group returns a tone for telling parts apart. They repeat after a few.
func Group(i int) Tone { return group + Tone(i%groups) }

// A Theme is a set of colours. They follow Okabe and Ito's palette for colour-blind viewers, and
// web/style.css repeats those that the panels share.
type Theme struct {
	Paper, Card, Rule            color.NRGBA
	Ink, Muted, Edge             color.NRGBA
	Blue, Orange, Red, Highlight color.NRGBA
	Groups                       [groups]color.NRGBA
}

func rgb(hex uint32) color.NRGBA {
	return color.NRGBA{uint8(hex >> 16), uint8(hex >> 8), uint8(hex), 255}
}

// The themes.
var (
	Light = &Theme{
		Paper: rgb(0xfaf8f4), Card: rgb(0xffffff), Rule: rgb(0xe2ddd1), Ink: rgb(0x1f2430), Muted: rgb(0x5d6270), Edge: rgb(0x9c988e),
		Blue: rgb(0x006bab), Orange: rgb(0xc24a06), Red: rgb(0xb3123c), Highlight: rgb(0x007d5b),
		Groups: [...]color.NRGBA{rgb(0x006bab), rgb(0x007d5b), rgb(0xa3457c), rgb(0x8f6a00), rgb(0x5b4bb7), rgb(0x2a7f8f)},
	}
	Dark = &Theme{
		Paper: rgb(0x15181e), Card: rgb(0x20242d), Rule: rgb(0x363c49), Ink: rgb(0xeceae4), Muted: rgb(0xa9aeba), Edge: rgb(0x757b88),
		Blue: rgb(0x56b4e9), Orange: rgb(0xff9447), Red: rgb(0xff7d96), Highlight: rgb(0x3fd1a0),
		Groups: [...]color.NRGBA{rgb(0x56b4e9), rgb(0x3fd1a0), rgb(0xe596c4), rgb(0xe6c44d), rgb(0xa99cf5), rgb(0x72d0dd)},
	}
)

// Colour returns the full colour of a tone.
func (t *Theme) Colour(tone Tone) color.NRGBA {
	switch tone {
	case Plain, Root:
		return t.Ink
	case Faint:
		return scene.Mix(t.Paper, t.Edge, 0.45)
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
		return t.Groups[tone-group]
	}
}

// Tint returns a tone thinned with the paper's colour. It is opaque, so that halos do not darken
// where they overlap.
func (t *Theme) Tint(tone Tone, strength float64) color.NRGBA {
	return scene.Mix(t.Paper, t.Colour(tone), strength)
}

// A coat is the colours of a box with text in it.
type coat struct{ fill, rim, text color.NRGBA }

func (t *Theme) coat(tone Tone) coat {
	colour := t.Colour(tone)
	switch tone {
	case Plain, Walked:
		return coat{t.Card, colour, t.Ink}
	case Faint:
		return coat{t.Paper, colour, t.Edge}
	case Removed:
		return coat{t.Paper, color.NRGBA{}, t.Muted}
	case Active, Root, Best, Wrong, Pointed:
		return coat{colour, colour, t.Card}
	default:
		return coat{scene.Mix(t.Card, colour, 0.16), colour, t.Ink}
	}
}

func (tone Tone) stressed() bool { return tone >= Active && tone <= Pointed }
