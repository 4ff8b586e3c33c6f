package playback

import (
	"heartwood/internal/teach/lesson"
	"heartwood/scene"
)

// A touch is what the student is doing to the step that stands. The next step starts without it.
type touch struct {
	pointing *lesson.Pointing // what is lit in the picture, or nil
	words    []int            // the spans of the narration that are lit
	turned   *lesson.Frame    // the step with its dial at another value, or nil
}

func (t touch) points() bool { return t.pointing != nil || t.words != nil }

// Point lights what a target stands for, and the words that name it. It reports whether the picture changes.
func (p *Player) Point(target scene.Key) bool {
	return p.point(func(f *lesson.Frame) (*lesson.Pointing, []int) {
		if f.Explain == nil {
			return nil, f.WordsFor(target)
		}
		return f.Explain(target), f.WordsFor(target)
	})
}

// NoWords is what PointAtWords takes when the pointer has left the narration's terms.
const NoWords = -1

// PointAtWords lights a span of the narration, and what it stands for. It reports whether the picture changes.
func (p *Player) PointAtWords(span int) bool {
	return p.point(func(f *lesson.Frame) (*lesson.Pointing, []int) {
		pointing := f.PointAtWords(span)
		if pointing == nil {
			return nil, nil
		}
		return pointing, []int{span}
	})
}

func (p *Player) point(find func(*lesson.Frame) (*lesson.Pointing, []int)) bool {
	if !p.IsOpen() {
		return false
	}
	before := p.touch.pointing
	p.touch = touch{turned: p.touch.turned}
	if !p.loader.busy() {
		p.touch.pointing, p.touch.words = find(p.Frame())
	}
	return before != nil || p.touch.pointing != nil
}

// Pointing returns what is lit in the picture, or nil.
func (p *Player) Pointing() *lesson.Pointing { return p.touch.pointing }

// LitWords returns the spans of the narration that are lit.
func (p *Player) LitWords() []int { return p.touch.words }

// Turn pauses the lesson, and shows the step as it would be with another value on its dial.
func (p *Player) Turn(value float64) {
	if !p.IsOpen() || p.loader.busy() || p.asking() || p.loader.frame.Dial == nil {
		return
	}
	frame := p.loader.frame
	turned := frame.Dial.Turn(value)
	turned.Rows = frame.Rows // the picture must not move under the student's hand
	p.playing = false
	p.touch = touch{turned: turned}
	p.hooks.Turned()
}
