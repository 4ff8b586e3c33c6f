// Package playback plays a lesson: it steps, seeks, keeps the pace, explains what is pointed at, and asks the
// lesson's questions. Times are in milliseconds.
//
// Start reading at Player. It only decides which step is wanted (stepping.go, pace.go); a loader (loader.go) works
// out that step's frame, and a quiz (quiz.go) may put a question before it. What the student does to a step while
// it stands, by pointing or by turning its dial, is in touch.go, and place.go keeps the place through edits.
package playback

import (
	"errors"

	"heartwood/internal/model/document"
	"heartwood/internal/picture"
)

// Hooks connect a player to the rest of the page.
type Hooks struct {
	Figure  func() *picture.Figure // returns the figure of the whole document
	Opened  func()
	Closed  func()
	Stepped func(newBounds bool) // another step is shown, perhaps with a figure of another extent
	Changed func()               // the same step looks different, as when its question has gone
	Turned  func()               // the same step has other numbers, from its dial or from an edit
	Failed  func(error)
}

// A Player has at most one lesson open.
type Player struct {
	hooks    Hooks
	loader   *loader // nil while no lesson is open
	outdated *loader // the one before an edit, which is shown until the new one has a frame; or nil
	left     *place  // where the last lesson was left, or nil

	story   bool // whether stepping and playing follow the story, rather than every step
	playing bool
	speed   float64
	waited  float64 // at this step, while playing
	touch   touch
	quiz    quiz
}

// New returns a player with no lesson open.
func New(hooks Hooks) *Player { return &Player{hooks: hooks} }

// IsOpen reports whether a lesson is open.
func (p *Player) IsOpen() bool { return p.loader != nil }

// Open shows how the answer is found, paused at a moment. The zero Moment is the start of the lesson that fits
// the problem. If there is no such lesson, the player closes again.
func (p *Player) Open(moment document.Moment) {
	p.Close()
	p.begin(newLoader(p.hooks.Figure(), moment), moment)
}

// begin opens a lesson, to be followed in the way that a moment says.
func (p *Player) begin(l *loader, moment document.Moment) {
	p.loader = l
	p.left = nil
	p.story = moment.Story
	p.speed = 1
	p.quiz = newQuiz(moment.Mode == document.Predicting)
	p.hooks.Opened()
	p.load()
}

// Start opens a course's lesson at the start of its story. For "" it is the course that fits the problem.
func (p *Player) Start(course string) { p.Open(document.Moment{Lesson: course, Story: true}) }

// Close closes the lesson, if one is open, and keeps its place.
func (p *Player) Close() {
	if !p.IsOpen() {
		return
	}
	left := p.here()
	p.loader.close()
	p.dropOutdated()
	*p = Player{hooks: p.hooks, left: left}
	p.hooks.Closed()
}

// shown returns the loader whose frame is on the screen.
func (p *Player) shown() *loader {
	if p.outdated != nil {
		return p.outdated
	}
	return p.loader
}

func (p *Player) dropOutdated() {
	if p.outdated != nil {
		p.outdated.close()
		p.outdated = nil
	}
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
	if l.frame == before {
		return
	}
	reloaded := p.outdated != nil
	p.dropOutdated()
	p.waited = 0
	p.touch = touch{}
	p.ask()
	if reloaded {
		p.hooks.Turned()
	} else {
		p.hooks.Stepped(before == nil || l.frame.Figure.Bounds != before.Figure.Bounds)
	}
}

// Preparing reports whether a lesson is open whose steps are not known yet.
func (p *Player) Preparing() bool { return p.IsOpen() && p.loader.frame == nil }

// Settled reports whether the lesson, if one is open, stands still at the step that is wanted.
func (p *Player) Settled() bool { return !p.IsOpen() || !p.loader.busy() && !p.playing }
