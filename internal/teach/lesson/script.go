package lesson

import (
	"math"
	"slices"
	"strings"

	"heartwood/internal/model/document"
	"heartwood/internal/text/prose"
)

// A Script is a lesson while its course writes it. The course lists the steps, each with a function
// that makes its frame when it is wanted.
type Script struct {
	*Setting

	Subject   string  // what the lesson is about; at first the problem's goal
	SideTitle string  // empty if there is no diagram beside the tree
	BoardRows float64 // the height of the board, in lines of text
	OnClose   func()  // frees what the frames hold; it may be nil

	code     []string
	chapters []Chapter
	story    []int
	parts    []Chapter
	entries  []entry
	steps    int
	best     float64 // the value so far, or NaN
}

// A Run is steps that are too many to list one by one. They are counted from 0.
type Run interface {
	Steps() int
	// Frame returns a step's frame with its event. It may take long, and then pauses now and then.
	Frame(step int) *Frame
	Find(event string, at []int) (step int, found bool)
	// Stride returns how many steps playing moves on from a step.
	Stride(step int) int
}

// An entry is a run, and where it starts in the lesson.
type entry struct {
	Run
	first int
}

// A single is a run of one step.
type single struct {
	event string
	at    []int
	best  float64
	frame func() *Frame
}

func (*single) Steps() int     { return 1 }
func (*single) Stride(int) int { return 1 }

func (s *single) Find(event string, at []int) (int, bool) {
	return 0, s.event == event && slices.Equal(s.at, at)
}

func (s *single) Frame(int) *Frame {
	f := s.frame()
	f.Event, f.At = s.event, s.at
	if f.Best == "" && !math.IsNaN(s.best) {
		f.Best = prose.Number(s.best)
	}
	return f
}

const (
	// usualBoardRows holds a table of two rows.
	usualBoardRows = 7.8
	// entriesPerPause are listed in well under a frame's time.
	entriesPerPause = 1024
)

func newScript(s *Setting) *Script {
	return &Script{Setting: s, Subject: s.Goal(), BoardRows: usualBoardRows, best: math.NaN()}
}

// SetCode takes the pseudocode as a block of text. A frame's Line counts its lines from 0.
func (s *Script) SetCode(block string) { s.code = strings.Split(strings.Trim(block, "\n"), "\n") }

// NextStep returns the number that the next step will have.
func (s *Script) NextStep() int { return s.steps }

// Start adds the first step, which puts the question.
func (s *Script) Start(frame func() *Frame) {
	s.Part(TheQuestion)
	s.Tell(document.StartEvent, frame)
}

// End adds the last chapter, which has one step.
func (s *Script) End(title string, frame func() *Frame) {
	s.Part(Part(title))
	s.Tell(document.EndEvent, frame)
}

// Chapter starts a chapter. It replaces the one before if that has no step.
func (s *Script) Chapter(title string) {
	s.chapters = s.begin(s.chapters, title)
}

func (s *Script) begin(chapters []Chapter, title string) []Chapter {
	if last := len(chapters) - 1; last >= 0 && chapters[last].First == s.steps {
		chapters = chapters[:last]
	}
	return append(chapters, Chapter{Title: title, First: s.steps})
}

// Add adds a step. Links name it by its event and by what that happens at, so neither may ever change.
func (s *Script) Add(event string, frame func() *Frame, at ...int) {
	s.AddRun(&single{event: event, at: at, best: s.best, frame: frame})
}

// AddRun adds many steps at once.
func (s *Script) AddRun(run Run) {
	s.entries = append(s.entries, entry{Run: run, first: s.steps})
	s.steps += run.Steps()
	if len(s.entries)%entriesPerPause == 0 {
		s.Pause()
	}
}

// Offer takes note of a candidate. The steps that follow show it as the best so far if it improves.
func (s *Script) Offer(entry float64, length int64, improves bool) Standing {
	standing := Standing{Before: s.best, Improves: improves}
	if improves {
		s.best = s.Value(entry, length)
	}
	return standing
}

// OfferUnjudged is Offer for a candidate that the solver has not compared with all before it.
func (s *Script) OfferUnjudged(entry float64, length int64) Standing {
	return s.Offer(entry, length, math.IsNaN(s.best) || s.Value(entry, length) > s.best)
}

func (s *Script) lesson(course *Course) *Lesson {
	return &Lesson{
		Name:      course.Name,
		Title:     course.Title,
		Goal:      s.Subject,
		SideTitle: s.SideTitle,
		Code:      s.code,
		Steps:     s.steps,
		Chapters:  s.chapters,
		Story:     slices.Compact(slices.Sorted(slices.Values(s.story))),
		Parts:     s.parts,
		Course:    course,
		Answer:    s.Answer,
		Doc:       s.Doc,
		script:    s,
	}
}
