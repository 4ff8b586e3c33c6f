package film

import (
	"fmt"
	"image/color"
	"slices"
	"time"
	"unicode/utf8"

	"heartwood/internal/output/still"
	"heartwood/internal/picture"
	"heartwood/internal/teach/lesson"
	"heartwood/scene"
)

// The footer lies under the projector's slide, and says where in the story the step is.
const (
	footerHeight = 52
	footerMargin = 24
	captionSize  = 18
	barHeight    = 5
	barGap       = 2 // on either side of each step's stretch
)

var (
	layout = still.Projector
	screen = scene.Rect{Max: layout.Size.Add(picture.XY(0, footerHeight))}
	footer = scene.Rect{Min: picture.XY(0, layout.Size.Y), Max: screen.Max}
)

// A slide is one step of the story.
type slide struct {
	picture     scene.Frame // which glides
	words       scene.Frame // which are cut to
	readingTime time.Duration
}

// newSlide draws the step that has a place in the story, counted from 0.
func newSlide(l *lesson.Lesson, place int) slide {
	f := l.Frame(l.Story[place])
	c := still.NewCanvas(screen)
	drawFooter(c, l, place)
	if f.Side != nil {
		caption(c, layout.Side.Min.Sub(picture.XY(0, captionSize)), l.SideTitle, c.Theme.Muted)
	}
	letters := utf8.RuneCountInString(f.Title + f.Text.String())
	return slide{
		picture:     layout.Picture(f),
		words:       append(layout.Words(f), c.Frame...),
		readingTime: watchTime + letterTime*time.Duration(letters),
	}
}

// over lays the slide's words over a picture.
func (s slide) over(shapes scene.Frame) scene.Frame { return slices.Concat(shapes, s.words).Sort() }

func drawFooter(c *picture.Canvas, l *lesson.Lesson, place int) {
	c.Blank("footer", footer)
	inner := footer.Inset(footerMargin, 0)
	width := inner.Size().X / float64(len(l.Story))
	for i := range l.Story {
		colour := c.Theme.Rule
		if i <= place {
			colour = c.Theme.Blue
		}
		middle := inner.Min.Add(picture.XY((float64(i)+0.5)*width, barHeight))
		stretch := scene.Around(middle, picture.XY(width/2-barGap, barHeight/2.0))
		c.Box(scene.Key{Role: "progress", A: i}, picture.ChipLayer, stretch, barHeight, colour)
	}

	y := inner.Centre().Y + barHeight
	caption(c, picture.XY(inner.Min.X, y), l.Title, c.Theme.Muted)
	part := string(l.PartOf(l.Story[place]))
	caption(c, picture.XY(layout.Narration.Min.X, y), part, c.Theme.Ink).Bold = true
	count := fmt.Sprintf("%d of %d", place+1, len(l.Story))
	caption(c, picture.XY(inner.Max.X, y), count, c.Theme.Muted).Align = 1
}

// caption adds a line of text that starts at a point.
func caption(c *picture.Canvas, at picture.Point, text string, ink color.NRGBA) *scene.Shape {
	shape := c.Text(scene.Key{Role: "caption " + text}, picture.ChipLayer, at, text, captionSize, ink)
	shape.Align = 0
	return shape
}
