// Package storyboard draws each step of a lesson's story as a slide, of which package film makes a GIF.
// They stand apart because the page's program has the lessons, and the annex has the pixels.
package storyboard

import (
	"fmt"
	"image/color"
	"iter"
	"slices"
	"time"
	"unicode/utf8"

	"heartwood/internal/output/still"
	"heartwood/internal/picture"
	"heartwood/internal/picture/wire"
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

// A GIF cannot be paused, so a slide is held for long enough to read it, and then to look at the picture.
const (
	letterTime = 45 * time.Millisecond
	WatchTime  = 1500 * time.Millisecond
)

// Screen is the area of a slide.
var Screen = scene.Rect{Max: layout.Size.Add(picture.XY(0, footerHeight))}

var (
	layout = still.Projector
	footer = scene.Rect{Min: picture.XY(0, layout.Size.Y), Max: Screen.Max}
)

// A Slide is one step of the story.
type Slide struct {
	Picture     scene.Frame // which glides
	Words       scene.Frame // which are cut to
	ReadingTime time.Duration
	Told        float64 // the share of the story, with this step
}

// Of draws a lesson's slides, each when it is asked for.
func Of(l *lesson.Lesson) iter.Seq[Slide] {
	return func(yield func(Slide) bool) {
		for place := range l.Story {
			if !yield(newSlide(l, place)) {
				return
			}
		}
	}
}

// Append adds a slide to some bytes, from which Read takes it again.
func (s Slide) Append(data []byte) []byte {
	data = wire.AppendFrame(data, s.Picture)
	data = wire.AppendFrame(data, s.Words)
	return wire.AppendNumbers(data, float64(s.ReadingTime), s.Told)
}

// Read returns the slides in some bytes.
func Read(data []byte) iter.Seq[Slide] {
	return func(yield func(Slide) bool) {
		for r := wire.Reader(data); len(r) > 0; {
			s := Slide{Picture: r.Frame(nil), Words: r.Frame(nil)}
			var readingTime float64
			r.Numbers(&readingTime, &s.Told)
			s.ReadingTime = time.Duration(readingTime)
			if !yield(s) {
				return
			}
		}
	}
}

// newSlide draws the step that has a place in the story, counted from 0.
func newSlide(l *lesson.Lesson, place int) Slide {
	f := l.Frame(l.Story[place])
	c := still.NewCanvas(Screen)
	drawFooter(c, l, place)
	if f.Side != nil {
		caption(c, layout.Side.Min.Sub(picture.XY(0, captionSize)), l.SideTitle, c.Theme.Muted)
	}
	letters := utf8.RuneCountInString(f.Title + f.Text.String())
	return Slide{
		Picture:     layout.Picture(f),
		Words:       append(layout.Words(f), c.Frame...),
		ReadingTime: WatchTime + letterTime*time.Duration(letters),
		Told:        float64(place+1) / float64(len(l.Story)),
	}
}

// Over lays the slide's words over a picture.
func (s Slide) Over(shapes scene.Frame) scene.Frame { return slices.Concat(shapes, s.Words).Sort() }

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
