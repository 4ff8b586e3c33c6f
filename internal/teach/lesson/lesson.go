// Package lesson turns the steps that a solver reports into frames: a picture, a sentence and a
// line of pseudocode. A frame depends only on the document and the step.
package lesson

import (
	"context"

	"heartwood/engine"
	"heartwood/engine/step"
	"heartwood/internal/model/document"
	"heartwood/internal/picture"
	"heartwood/scene"
)

// A Frame is one step of a lesson.
type Frame struct {
	Event string // with At, what a link calls this step
	At    []int

	Title string
	Text  Prose
	Line  int    // of the pseudocode, or -1
	Best  string // the best value so far, if there is one

	Figure      *picture.Figure
	Marks       picture.Marks
	Map         *Map          // or nil
	Board, Side picture.Panel // under and beside the tree, or nil
	Joints      []picture.Joint
	Rows        float64 // the height of the board in lines of text, whether or not this frame uses it

	// Explain says what a target of the frame's shapes stands for. It may be nil, or return nil.
	Explain func(target scene.Key) *Pointing
	// Ask returns what a student can be asked before seeing the frame. It too may be nil, or return nil.
	Ask func() *Question
}

// A Map shows where in the whole tree the figure lies.
type Map struct {
	Figure  *picture.Figure
	Marks   picture.Marks
	OnStage func(v int) bool
}

// A Pointing is the part of the tree that something in a panel stands for.
type Pointing struct {
	Text            Prose
	Edges, Vertices []int
	Targets         []scene.Key // shapes that belong to it
	Leads           bool        // whether a click goes to Step
	Step            int
}

// A Chapter is a run of steps, up to the next chapter.
type Chapter struct {
	Title string
	First int
}

// A script is one algorithm's way of filling a Lesson.
type script interface {
	// frame may take long, and then calls the setting's pause now and then.
	frame(step int) *Frame
	find(event string, at []int) (step int, found bool)
	// next returns the step that playing goes to; it strides over long runs of like steps.
	next(step int) int
}

// A Lesson is the steps by which one algorithm solves one document.
type Lesson struct {
	Name      string
	Title     string
	Goal      string // what is being looked for
	SideTitle string // empty if there is no diagram beside the tree
	Code      []string
	Steps     int
	Chapters  []Chapter
	Answer    engine.Answer
	rows      float64

	script
	*setting
}

// A setting is what all lessons start from.
type setting struct {
	ctx      context.Context
	doc      *document.Document
	whole    *picture.Figure
	answer   engine.Answer
	grid     step.Grid
	steps    []step.Step
	progress func(done float64)
	cleanUp  func()
	standsIn bool // whether the lesson stands in for one whose tables would take too long
}

// New solves a figure's document and returns the lesson of that name, or for "" the one that fits.
// While it or Lesson.Frame works for long, pause is called now and then with the share that is done.
func New(ctx context.Context, whole *picture.Figure, name string, pause func(done float64)) (*Lesson, error) {
	s := &setting{ctx: ctx, doc: whole.Doc, whole: whole, progress: pause}
	c, err := choose(s.doc, name)
	if err != nil {
		return nil, err
	}
	if name == "" && c.Name == "centroid" && s.doc.Problem.WithDefaults().Algorithm == engine.Auto {
		c, err = s.centroidsAtLeast(c)
	} else {
		err = c.prepare(s, c.Name)
	}
	if err != nil {
		return nil, err
	}
	l := &Lesson{Name: c.Name, Title: c.Title, Goal: s.goal(), Answer: s.answer, setting: s, rows: 7.8}
	l.script = c.write(s, l)
	return l, nil
}

func (s *setting) pause() { s.progress(1) }

// endsOf says of each vertex whether one of some edges ends there.
func (s *setting) endsOf(edges []int) []bool {
	ends := make([]bool, len(s.doc.Vertices))
	for _, edge := range edges {
		ends[s.doc.Edges[edge].From], ends[s.doc.Edges[edge].To] = true, true
	}
	return ends
}

// observe solves a problem, and keeps the steps.
func (s *setting) observe(tree engine.Tree, problem engine.Problem) (err error) {
	s.steps = nil
	s.answer, err = engine.Solve(s.ctx, tree, problem, engine.WithProgress(s.progress), engine.WithObserver(func(reported step.Step) {
		if grid, isGrid := reported.(step.Grid); isGrid {
			s.grid = grid
		} else {
			s.steps = append(s.steps, reported)
		}
	}))
	return err
}

// Frame returns a step, counted from 0.
func (l *Lesson) Frame(step int) *Frame {
	f := l.frame(step)
	f.Rows = l.rows
	return f
}

// Next returns the step that follows while the lesson plays.
func (l *Lesson) Next(step int) int { return min(l.next(step), l.Steps-1) }

// Moment returns what a link calls a frame.
func (l *Lesson) Moment(f *Frame) document.Moment {
	return document.Moment{Lesson: l.Name, Event: f.Event, At: f.At}
}

// The events that every lesson has.
const (
	startEvent = "start"
	endEvent   = "end"
)

// Find returns the step of a moment.
func (l *Lesson) Find(m document.Moment) (step int, found bool) {
	switch m.Event {
	case startEvent:
		return 0, true
	case endEvent:
		return l.Steps - 1, true
	}
	return l.find(m.Event, m.At)
}

// Close frees what the lesson holds.
func (l *Lesson) Close() {
	if l.cleanUp != nil {
		l.cleanUp()
	}
}

// stepsOf returns the reported steps of one type.
func stepsOf[T step.Step](s *setting) []T {
	var all []T
	for _, reported := range s.steps {
		if wanted, is := reported.(T); is {
			all = append(all, wanted)
		}
	}
	return all
}

// finale is the last frame of every lesson: the whole tree with the answer on it.
func (s *setting) finale(how Prose) *Frame {
	f := &Frame{Event: endEvent, Title: "Nothing is feasible", Text: say("<>", s.answer.Reason), Line: -1, Figure: s.whole, Marks: s.whole.NewMarks(picture.Plain)}
	if a := s.answer; a.Feasible {
		s.whole.Mark(&f.Marks, picture.Best, a.Edges...)
		f.Title, f.Best = "The answer", number(a.Value)
		if f.Text = say("The <> has ", s.goal()); !a.Exact {
			f.Title, f.Text = "The best that was found", say("It has ")
		}
		f.Text = f.Text.And(s.worth(a.Weight, a.Length.String(), a.Value), say(". "), how)
	}
	return f
}
