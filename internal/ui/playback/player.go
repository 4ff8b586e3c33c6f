// Package playback plays a lesson: it steps, seeks, keeps the pace, explains what is pointed at, and asks the
// lesson's questions. Times are in milliseconds.
//
// Start reading at Player. It only decides which step is wanted; a loader (loader.go) works out that step's
// frame, and a quiz (quiz.go) may put a question before it.
package playback

import (
	"errors"
	"math"
	"slices"

	"heartwood/internal/model/document"
	"heartwood/internal/picture"
	"heartwood/internal/teach/lesson"
	"heartwood/scene"
)

// LastStep is the last step of any lesson, for Seek.
const LastStep = math.MaxInt32

// Hooks connect a player to the rest of the page.
type Hooks struct {
	Figure  func() *picture.Figure // returns the figure of the whole document
	Opened  func()
	Closed  func()
	Stepped func(newBounds bool) // another step is shown, perhaps with a figure of another extent
	Changed func()               // the same step looks different, as when its question has gone
	Failed  func(error)
}

// A Player has at most one lesson open.
type Player struct {
	hooks  Hooks
	loader *loader // nil while no lesson is open

	playing  bool
	speed    float64
	waited   float64 // at this step, while playing
	pointing *lesson.Pointing
	quiz     quiz
}

// New returns a player with no lesson open.
func New(hooks Hooks) *Player { return &Player{hooks: hooks} }

// IsOpen reports whether a lesson is open.
func (p *Player) IsOpen() bool { return p.loader != nil }

// Open shows how the answer is found, paused at a moment. The zero Moment is the start of the lesson that fits
// the problem. If there is no such lesson, the player closes again.
func (p *Player) Open(moment document.Moment) {
	p.Close()
	p.loader = newLoader(p.hooks.Figure(), moment)
	p.speed = 1
	p.quiz = newQuiz(moment.Mode == document.Predicting)
	p.hooks.Opened()
	p.load()
}

// Close closes the lesson, if one is open.
func (p *Player) Close() {
	if !p.IsOpen() {
		return
	}
	p.loader.close()
	*p = Player{hooks: p.hooks}
	p.hooks.Closed()
}

var errNoSuchMoment = errors.New("the moment that the link names is not in this lesson, so it opens at the start")

// load gives the loader its turn, and follows up whatever has come of that.
func (p *Player) load() {
	l := p.loader
	before := l.frame
	l.work()
	if l.err != nil {
		p.Close()
		p.hooks.Failed(l.err)
		return
	}
	if l.lost {
		l.lost = false
		p.hooks.Failed(errNoSuchMoment)
	}
	if l.frame != before {
		p.waited = 0
		p.pointing = nil
		p.ask()
		p.hooks.Stepped(before == nil || l.frame.Figure.Bounds != before.Figure.Bounds)
	}
}

// Seek opens the lesson if need be, and pauses it at a step, or at the nearest that there is.
func (p *Player) Seek(step int) {
	if !p.IsOpen() {
		p.Open(document.Moment{})
	}
	if p.IsOpen() {
		p.playing = false
		p.loader.want(step)
		p.load()
	}
}

// Step goes some steps on or back. It opens a closed lesson at its start, and going on passes over a question.
func (p *Player) Step(by int) {
	switch {
	case !p.IsOpen():
		p.Seek(0)
	case by >= 0 && p.asking():
		p.Pass()
	default:
		p.Seek(p.loader.wanted + by)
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

// TogglePlay plays or pauses. It opens the lesson if need be, and from the end it starts again.
func (p *Player) TogglePlay() {
	switch {
	case p.asking():
		p.Pass()
		p.playing = true
		return
	case !p.IsOpen() || p.loader.wantsLast():
		p.Seek(0)
	case !p.playing && !p.loader.busy():
		p.waited = p.dwellTime() // the user has seen this step
	}
	p.playing = p.IsOpen() && !p.playing
}

// Pause stops the lesson where it is.
func (p *Player) Pause() { p.playing = false }

// Advance lets some time pass. Playing waits while something is being explained.
func (p *Player) Advance(passed float64) {
	if !p.IsOpen() {
		return
	}
	if p.playing && p.pointing == nil && !p.loader.busy() {
		p.play(passed)
	}
	if p.loader.busy() {
		p.load()
	}
}

// play is the one place that decides where playing goes next, and when.
func (p *Player) play(passed float64) {
	l := p.loader
	p.waited += passed
	if l.wantsLast() {
		p.playing = false
	} else if p.waited >= p.dwellTime() {
		l.want(l.lesson.Next(l.step))
	}
}

// Settled reports whether the lesson, if one is open, stands still at the step that is wanted.
func (p *Player) Settled() bool { return !p.IsOpen() || !p.loader.busy() && !p.playing }

var speeds = []float64{0.5, 1, 2, 4, 8}

// SetSpeed sets the pace of the open lesson, as a multiple of the usual one.
func (p *Player) SetSpeed(speed float64) { p.speed = speed }

// NextSpeed goes on to the next faster pace, and from the fastest to the slowest.
func (p *Player) NextSpeed() { p.SetSpeed(speeds[(slices.Index(speeds, p.speed)+1)%len(speeds)]) }

// The times at the usual pace.
const (
	treeGlideTime  = 800
	tableGlideTime = 1100
	watchTime      = 1300
	letterTime     = 13
)

// GlideTime returns how long the picture takes to reach this step.
func (p *Player) GlideTime() float64 {
	speed := math.Max(1, p.speed)
	if frame := p.loader.frame; frame != nil && frame.Board != nil {
		return tableGlideTime / speed
	}
	return treeGlideTime / speed
}

// dwellTime is the time for a step: enough to watch it, and to skim its sentence.
func (p *Player) dwellTime() float64 {
	letters := float64(len(p.loader.frame.Text.String()))
	return (watchTime + letterTime*letters) / p.speed
}

// Point looks up what a target stands for, and reports whether the picture changes.
func (p *Player) Point(target scene.Key) bool {
	if !p.IsOpen() {
		return false
	}
	before := p.pointing
	p.pointing = nil
	if l := p.loader; !l.busy() && l.frame.Explain != nil && !p.asking() {
		p.pointing = l.frame.Explain(target)
	}
	return before != nil || p.pointing != nil
}

// Pointing returns the explanation of what is pointed at, or nil.
func (p *Player) Pointing() *lesson.Pointing { return p.pointing }
