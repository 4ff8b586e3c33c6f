package playback

import (
	"math"
	"slices"

	"heartwood/internal/model/document"
)

// LastStep is the last step of any lesson, for GoTo and Seek.
const LastStep = math.MaxInt32

// GoTo starts the lesson if need be, and pauses it at a step, or at the nearest that there is.
func (p *Player) GoTo(step int) {
	p.Resume()
	if p.IsOpen() {
		p.playing = false
		p.loader.want(step)
		p.load()
	}
}

// Seek is GoTo for those who count every step, as scripts do. From there on, so does Step.
func (p *Player) Seek(step int) {
	if !p.IsOpen() {
		p.Open(document.Moment{})
	}
	if p.IsOpen() {
		p.story = false
		p.GoTo(step)
	}
}

// Follow goes to a step that something in the picture leads to. If that is not in the story, every step counts
// from there on.
func (p *Player) Follow(step int) {
	p.story = p.story && slices.Contains(p.shown().lesson.Story, step)
	p.GoTo(step)
}

// ToggleStory changes between following the story and taking every step. The step stays the same.
func (p *Player) ToggleStory() { p.story = p.IsOpen() && !p.story }

// Step goes some steps on or back. It resumes a closed lesson, and going on passes over a question.
func (p *Player) Step(by int) {
	switch {
	case !p.IsOpen():
		p.Resume()
	case by >= 0 && p.asking():
		p.Pass()
	default:
		p.playing = false
		p.loader.wantFurther(stride{by: by, alongStory: p.story})
		p.load()
	}
}

// StaysWithin reports whether a lesson is open and Step would not run into one of its ends.
func (p *Player) StaysWithin(by int) bool {
	if !p.IsOpen() {
		return false
	}
	l := p.loader
	if l.lesson == nil || p.asking() {
		return true
	}
	step := l.wanted + by
	return 0 <= step && step < l.lesson.Steps
}

// StepWithin takes one step on or back, unless that would leave the stretch between two moments of a lesson.
// It reports whether it did anything. If that lesson has been left, it is resumed instead.
func (p *Player) StepWithin(by int, first, last document.Moment) bool {
	if !p.IsOpen() && p.CanResume() && p.left.course.Name == first.Lesson {
		p.Resume()
		return true
	}
	if !p.IsOpen() || p.loader.lesson == nil || p.loader.lesson.Name != first.Lesson {
		return false
	}
	l := p.loader
	if by > 0 && p.asking() {
		p.Pass()
		return true
	}
	// An end that an edit has taken away gives way to the lesson's own.
	low, _ := l.lesson.Find(first)
	high, found := l.lesson.Find(last)
	if !found {
		high = l.lesson.Steps - 1
	}
	next := l.stepAfter(stride{by: by, alongStory: p.story})
	switch {
	case by > 0 && l.wanted < high:
		p.GoTo(min(next, high))
	case by < 0 && l.wanted > low:
		p.GoTo(max(next, low))
	default:
		return false
	}
	return true
}
