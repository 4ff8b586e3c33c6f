package app

import (
	"context"
	"errors"
	"iter"
	"math"
	"time"

	"heartwood/internal/model/document"
	"heartwood/internal/picture"
	"heartwood/internal/teach"
	"heartwood/internal/teach/lesson"
	"heartwood/scene"
)

// workSlice is how long a lesson may compute before the page gets its turn.
const workSlice = 12 * time.Millisecond

// Speeds are the paces at which a lesson plays.
var Speeds = []float64{0.5, 1, 2, 4, 8}

// LastStep is the last step of any lesson, for Seek.
const LastStep = math.MaxInt32

// A playback is an open lesson. Solving for it and replaying its tables can take long, so they run
// in a coroutine that is resumed for a slice of each frame.
type playback struct {
	lesson   *lesson.Lesson // nil until the solver has run
	frame    *lesson.Frame
	step     int // of frame
	wanted   int
	progress float64
	err      error
	lost     bool // the moment that was asked for is not in the lesson

	resume   func() (struct{}, bool)
	stop     func()
	deadline time.Time

	playing  bool
	speed    float64
	waited   float64
	view     viewpoint
	pointing *lesson.Pointing
	asked    document.Moment
	quiz     quiz
}

var errLessonClosed = errors.New("the lesson was closed")

func (p *playback) work(figure *picture.Figure, yield func(struct{}) bool) {
	defer func() {
		if p.lesson != nil {
			p.lesson.Close()
		}
		if stopped := recover(); stopped != nil && stopped != any(errLessonClosed) {
			panic(stopped)
		}
	}()
	pause := func(done float64) {
		if p.progress = done; time.Now().After(p.deadline) && !yield(struct{}{}) {
			panic(errLessonClosed)
		}
	}
	if p.lesson, p.err = teach.Open(context.Background(), figure, p.asked.Lesson, pause); p.err != nil {
		return
	}
	if p.asked.Event != "" {
		step, found := p.lesson.Find(p.asked)
		if p.lost = !found; found {
			p.wanted = step
		}
	}
	for {
		for p.wanted = min(p.wanted, p.lesson.Steps-1); p.busy(); {
			step := p.wanted
			p.frame, p.step = p.lesson.Frame(step), step
		}
		if !yield(struct{}{}) {
			return
		}
	}
}

func (p *playback) busy() bool { return p.frame == nil || p.step != p.wanted }

// shownFrame is the lesson's frame, or the bare tree while the first is being worked out.
func (p *playback) shownFrame(whole *picture.Figure) *lesson.Frame {
	if p.frame == nil {
		return &lesson.Frame{Figure: whole}
	} else if p.quiz.Question != nil {
		return p.quiz.Question.Frame
	}
	return p.frame
}

// point looks up what a target stands for, and reports whether the picture changes.
func (p *playback) point(target scene.Key) bool {
	was := p.pointing
	if p.pointing = nil; !p.busy() && p.frame.Explain != nil && p.quiz.Question == nil {
		p.pointing = p.frame.Explain(target)
	}
	return was != nil || p.pointing != nil
}

func (p *playback) glideTime() float64 {
	if p.frame != nil && p.frame.Board != nil {
		return 1100 / math.Max(1, p.speed)
	}
	return 800 / math.Max(1, p.speed)
}

// dwell is the time for a step: enough to watch it, and to skim its sentence.
func (p *playback) dwell() float64 {
	return (1300 + 13*float64(len(p.frame.Text.String()))) / p.speed
}

// OpenLesson shows how the answer is found, paused at a moment. The zero Moment is the start of
// the lesson that fits the problem.
func (a *App) OpenLesson(moment document.Moment) {
	a.CloseLesson()
	a.Escape()
	p, figure := &playback{speed: 1, asked: moment, quiz: newQuiz(moment.Mode == document.Predicting)}, a.figure
	p.resume, p.stop = iter.Pull(func(yield func(struct{}) bool) { p.work(figure, yield) })
	a.lesson, a.trial, a.hand.over = p, nil, scene.Key{}
	a.redraw(glide)
	a.workOnLesson()
}

// CloseLesson returns to editing.
func (a *App) CloseLesson() {
	if a.lesson != nil {
		a.lesson.stop()
		a.lesson, a.hand.over = nil, scene.Key{}
		a.hand.drop()
		a.redraw(glide)
	}
}

func (a *App) workOnLesson() {
	p := a.lesson
	before := p.frame
	p.deadline = time.Now().Add(workSlice)
	p.resume()
	if p.err != nil {
		a.CloseLesson()
		a.Complain(p.err)
		return
	}
	if p.lost {
		p.lost = false
		a.Complain(errors.New("the moment that the link names is not in this lesson, so it opens at the start"))
	}
	if p.frame != before {
		if before == nil || p.frame.Figure.Bounds != before.Figure.Bounds {
			p.view.free = false
		}
		p.waited, p.pointing, a.hand.over = 0, nil, scene.Key{}
		p.ask()
		a.redraw(glide)
	}
}

func (a *App) advanceLesson(passed float64) {
	p := a.lesson
	if !p.busy() && p.playing && p.pointing == nil {
		if p.waited += passed; p.step == p.lesson.Steps-1 {
			p.playing = false
		} else if p.waited >= p.dwell() {
			p.wanted = p.lesson.Next(p.step)
		}
	}
	if p.busy() {
		a.workOnLesson()
	}
}

// Seek opens the lesson if need be, and pauses it at a step, or at the nearest that there is.
func (a *App) Seek(step int) {
	if a.lesson == nil {
		a.OpenLesson(document.Moment{})
	}
	if p := a.lesson; p != nil {
		if p.wanted, p.playing, p.asked.Event = max(step, 0), false, ""; p.lesson != nil {
			p.wanted = min(p.wanted, p.lesson.Steps-1)
		}
		a.workOnLesson()
	}
}

// Step goes some steps on or back. While editing, it opens the lesson at its start.
func (a *App) Step(by int) {
	if a.lesson == nil {
		a.Seek(0)
	} else if by < 0 || !a.Pass() {
		a.Seek(a.lesson.wanted + by)
	}
}

// TogglePlay plays or pauses. It opens the lesson if need be, and from the end it starts again.
func (a *App) TogglePlay() {
	if a.Pass() {
		a.lesson.playing = true
		return
	}
	if p := a.lesson; p == nil || p.lesson != nil && p.wanted == p.lesson.Steps-1 {
		a.Seek(0)
	} else if !p.playing && !p.busy() {
		p.waited = p.dwell() // the user has seen this step
	}
	if a.lesson != nil {
		a.lesson.playing = !a.lesson.playing
	}
}

// Pause stops the open lesson where it is.
func (a *App) Pause() {
	if a.lesson != nil {
		a.lesson.playing = false
	}
}

// SetSpeed sets the pace of the open lesson.
func (a *App) SetSpeed(speed float64) {
	if a.lesson != nil {
		a.lesson.speed = speed
	}
}

// A Playback is the open lesson as the page shows it.
type Playback struct {
	Lesson   *lesson.Lesson // these two are nil while the solver runs
	Frame    *lesson.Frame
	Step     int // of Frame
	Wanted   int
	Progress float64
	Playing  bool
	Speed    float64
	Pointing *lesson.Pointing
	Quiz     Quiz
}

// Playback returns the open lesson, or nil.
func (a *App) Playback() *Playback {
	p := a.lesson
	if p == nil {
		return nil
	}
	shown := &Playback{p.lesson, p.frame, p.step, p.wanted, p.progress, p.playing, p.speed, p.pointing, p.quiz.Quiz}
	if p.frame != nil {
		shown.Frame = p.shownFrame(a.figure)
	}
	return shown
}

// Moment returns the moment that a link to the screen would name.
func (a *App) Moment() document.Moment {
	switch p := a.lesson; {
	case a.trial != nil:
		return document.Moment{Mode: document.Trying}
	case p == nil:
		return document.Moment{}
	case p.frame == nil && p.asked.Event == "":
		return document.Moment{}
	case p.frame == nil:
		return p.asked
	default:
		moment := p.lesson.Moment(p.frame)
		moment.Mode = map[bool]document.Mode{true: document.Predicting}[p.quiz.On]
		return moment
	}
}
