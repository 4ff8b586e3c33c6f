package still

import (
	"strings"

	"heartwood/internal/picture"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
	"heartwood/scene"
	"heartwood/scene/export"
)

// A SlideLayout says where the parts of a slide stand.
type SlideLayout struct {
	Size       picture.Point
	Theatre    scene.Rect // holds the stage, and under it the board
	BoardLine  float64    // the height of one of the board's rows
	BoardShare float64    // the most of the theatre that the board may take
	Narration  scene.Rect
	TextSize   float64
	Side       scene.Rect // may be empty
}

func area(left, top, right, bottom float64) scene.Rect {
	return scene.Rect{Min: picture.XY(left, top), Max: picture.XY(right, bottom)}
}

// These follow the page, on a projector and on an upright phone.
var (
	Projector = SlideLayout{
		Size:       picture.XY(1280, 620),
		Theatre:    area(16, 16, 864, 603),
		BoardLine:  16,
		BoardShare: 0.64,
		Narration:  area(896, 32, 1256, 400),
		TextSize:   22,
		Side:       area(896, 440, 1248, 598),
	}
	Phone = SlideLayout{
		Size:       picture.XY(390, 640),
		Theatre:    area(8, 8, 382, 463),
		BoardLine:  14,
		BoardShare: 0.58,
		Narration:  area(20, 474, 370, 632),
		TextSize:   16,
	}
)

// Slots returns the areas in which a frame is drawn.
func (l SlideLayout) Slots(f *lesson.Frame) lesson.Slots {
	slots := lesson.Slots{Stage: l.Theatre, Board: l.Theatre, Side: l.Side}
	slots.Board.Min.Y = l.Theatre.Max.Y - min(f.Rows*l.BoardLine, l.BoardShare*l.Theatre.Size().Y)
	slots.Stage.Max.Y = slots.Board.Min.Y
	return slots
}

// Slide draws a frame with its title and its narration, so that it can be understood on its own.
func (l SlideLayout) Slide(f *lesson.Frame) export.Figure {
	return export.Figure{
		Frame:       append(l.Picture(f), l.Words(f)...).Sort(),
		Area:        scene.Rect{Max: l.Size},
		Paper:       Theme.Paper,
		Description: describe(f),
	}
}

// Picture returns the shapes of a slide without its words, in the order of drawing.
func (l SlideLayout) Picture(f *lesson.Frame) scene.Frame {
	c := NewCanvas(scene.Rect{Max: l.Size})
	slots := l.Slots(f)
	f.Draw(c, slots, f.Camera(slots, c.Unit), nil)
	return c.Frame.Sort()
}

// Words returns the shapes of a slide's title and narration.
func (l SlideLayout) Words(f *lesson.Frame) scene.Frame {
	c := NewCanvas(scene.Rect{Max: l.Size})
	c.Blank("narration", l.Narration.Inset(-l.TextSize/2, -l.TextSize/2))
	p := &paragraph{canvas: c, frame: f, area: l.Narration, size: l.TextSize}
	p.at = l.Narration.Min.Add(picture.XY(0, l.TextSize/2))
	p.write(prose.Say("{}", lesson.Term(f.Title, lesson.Referent{Tone: picture.Active})))
	p.breakLine()
	p.write(f.Text)
	return c.Frame
}

// newLine, as a word of its own, starts a line of a paragraph.
const newLine = "\n"

// A paragraph sets text word by word, and starts a new line where one would not fit.
type paragraph struct {
	canvas *picture.Canvas
	frame  *lesson.Frame
	area   scene.Rect
	size   float64
	at     picture.Point // where the next word goes
	runs   int
}

func (p *paragraph) breakLine() {
	const leading = 1.35
	p.at = picture.XY(p.area.Min.X, p.at.Y+leading*p.size)
}

func (p *paragraph) write(text prose.Text) {
	for _, word := range wordsOf(text) {
		if word[0].Text == newLine {
			p.breakLine()
			continue
		}
		width := 0.0
		for _, run := range word {
			width += picture.Width(run.Text, p.size, run.Bold)
		}
		if p.at.X > p.area.Min.X && p.at.X+width > p.area.Max.X {
			p.breakLine()
		}
		for _, run := range word {
			p.set(run)
		}
		p.at.X += picture.Width(" ", p.size, false)
	}
}

func (p *paragraph) set(run prose.Span) {
	p.runs++
	key := scene.Key{Role: "narration " + run.Text, A: p.runs}
	shape := p.canvas.Text(key, picture.ChipLayer, p.at, run.Text, p.size, p.frame.Ink(run, p.canvas.Theme))
	shape.Align = 0
	shape.Bold = run.Bold
	p.at.X += picture.Width(run.Text, p.size, run.Bold)
}

// wordsOf cuts a text at its spaces. A word may have several styles, as a bold name with a comma after it has.
func wordsOf(text prose.Text) (words []prose.Text) {
	var word prose.Text
	for _, span := range text {
		for i, run := range strings.Split(span.Text, " ") {
			if i > 0 && word != nil {
				words = append(words, word)
				word = nil
			}
			if run != "" {
				word = append(word, prose.Span{Text: run, Bold: span.Bold, Referent: span.Referent})
			}
		}
	}
	if word != nil {
		words = append(words, word)
	}
	return words
}
