package playback

import (
	"context"
	"errors"
	"iter"
	"time"

	"heartwood/internal/model/document"
	"heartwood/internal/picture"
	"heartwood/internal/teach"
	"heartwood/internal/teach/lesson"
)

// workSlice is how long a lesson may compute before the page gets its turn.
const workSlice = 12 * time.Millisecond

// A loader works out a lesson, and the frame of whichever step is wanted. Solving and replaying tables can take
// long, so they run in a coroutine that is resumed for a slice of each of the page's frames.
type loader struct {
	asked  document.Moment // at which the lesson is to open
	left   *place          // to which it is to return, or nil
	wanted int
	ahead  []stride // those that were asked for before the lesson's steps were known

	lesson   *lesson.Lesson // nil until the solver has run
	frame    *lesson.Frame
	step     int // of frame
	progress float64
	err      error
	lost     bool // the moment that was asked for is not in the lesson

	resume   func() (struct{}, bool)
	close    func()
	deadline time.Time
	working  bool // whether it is the coroutine that runs
}

// A stride is some steps on or back, of the story or of all the steps.
type stride struct {
	by         int
	alongStory bool
}

func newLoader(figure *picture.Figure, asked document.Moment) *loader {
	l := &loader{asked: asked}
	l.resume, l.close = iter.Pull(func(yield func(struct{}) bool) {
		l.run(figure, func() bool { return yield(struct{}{}) })
	})
	return l
}

func newLoaderAt(figure *picture.Figure, left *place) *loader {
	l := newLoader(figure, document.Moment{Lesson: left.courseFor(figure.Doc)})
	l.left = left
	return l
}

// want asks for a step, or the nearest that there is, in place of any moment that was asked for.
func (l *loader) want(step int) {
	l.asked.Event = ""
	l.left = nil
	l.ahead = nil
	l.wanted = max(step, 0)
	if l.lesson != nil {
		l.wanted = min(l.wanted, l.lesson.Steps-1)
	}
}

// wantFurther asks for the step that is a stride from the wanted one, which may still have to be found.
func (l *loader) wantFurther(s stride) {
	if l.lesson == nil {
		l.ahead = append(l.ahead, s)
		return
	}
	l.want(l.stepAfter(s))
}

// stepAfter returns the step that is a stride from the wanted one. The lesson must be known.
func (l *loader) stepAfter(s stride) int {
	step := l.wanted
	if !s.alongStory {
		return step + s.by
	}
	for range s.by {
		step = l.lesson.StoryAfter(step)
	}
	for range -s.by {
		step = l.lesson.StoryBefore(step)
	}
	return step
}

func (l *loader) wantsLast() bool { return l.lesson != nil && l.wanted == l.lesson.Steps-1 }

func (l *loader) busy() bool { return l.frame == nil || l.step != l.wanted }

// work runs the coroutine until it has the wanted frame, or has used up its slice.
func (l *loader) work() {
	l.deadline = time.Now().Add(workSlice)
	l.working = true
	l.resume()
	l.working = false
}

// errClosed is the panic that unwinds a coroutine that is closed in the middle of its work.
var errClosed = errors.New("the lesson was closed")

// run is the coroutine. Calling yield gives the page its turn, and reports whether the lesson is still open.
func (l *loader) run(figure *picture.Figure, yield func() bool) {
	defer func() {
		if l.lesson != nil {
			l.lesson.Close()
		}
		if cause := recover(); cause != nil && cause != any(errClosed) {
			panic(cause)
		}
	}()
	pause := func(progress float64) {
		l.progress = progress
		// The page itself may call into a lesson, to explain a cell or to turn a dial.
		if l.working && time.Now().After(l.deadline) && !yield() {
			panic(errClosed)
		}
	}
	l.lesson, l.err = teach.Open(context.Background(), figure, l.asked.Lesson, pause)
	if l.err != nil && l.left != nil && l.asked.Lesson != "" {
		// The edit has taken the tree out of that course's domain.
		l.asked.Lesson = ""
		l.lesson, l.err = teach.Open(context.Background(), figure, "", pause)
	}
	if l.err != nil {
		return
	}
	l.wanted = min(l.wanted, l.lesson.Steps-1)
	l.findAsked()
	for _, s := range l.ahead {
		l.wantFurther(s)
	}
	l.catchUp()
	for yield() {
		l.catchUp()
	}
}

func (l *loader) findAsked() {
	if l.left != nil {
		l.wanted = l.left.stepIn(l.lesson)
	}
	if l.asked.Event == "" {
		return
	}
	step, found := l.lesson.Find(l.asked)
	l.lost = !found
	if found {
		l.wanted = step
	}
}

// catchUp works out frames until it has the wanted one, which may change whenever the lesson pauses.
func (l *loader) catchUp() {
	for l.busy() {
		step := l.wanted
		l.frame = l.lesson.Frame(step)
		l.step = step
	}
}
