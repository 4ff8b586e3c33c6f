package lesson

import (
	"heartwood/internal/picture"
	"heartwood/internal/text/prose"
	"heartwood/scene"
)

// A Frame is one step of a lesson.
type Frame struct {
	Event string // with At, what a link calls this step
	At    []int

	Title string
	Text  prose.Text
	Line  int    // of the pseudocode, or NoLine
	Best  string // the best value so far, if there is one

	Figure      *picture.Figure
	Marks       picture.Marks
	Map         *Map          // or nil
	Board, Side picture.Panel // under and beside the tree, or nil
	SideTitle   string        // the lesson's
	Joints      []picture.Joint
	Overlays    []picture.Overlay
	Rows        float64 // the height of the board in lines of text; 0 leaves it to the script
	Dial        *Dial   // or nil

	// Explain says what a target of the frame's shapes stands for. It may be nil, or return nil.
	Explain func(target scene.Key) *Pointing
	// Ask returns what a student can be asked before seeing the frame. It too may be nil, or return nil.
	Ask func() *Question
}

// NoLine is the line of a frame that no line of the pseudocode is about.
const NoLine = -1

// A Dial is a number that the student can drag, to see the frame as it would be with another value.
type Dial struct {
	Label                 string
	Least, Most, Interval float64
	Value                 float64 // that this frame shows
	// Turn returns the frame for another value. It is quick, and its frame has the dial too.
	Turn func(value float64) *Frame
}

// A Map shows where in the whole tree the figure lies.
type Map struct {
	Figure  *picture.Figure
	Marks   picture.Marks
	OnStage func(v int) bool
	Pins    []int // vertices that show however large the tree is
}

// A Pointing is the part of the tree that something in a panel stands for.
type Pointing struct {
	Text            prose.Text
	Edges, Vertices []int
	Targets         []scene.Key // shapes that belong to it
	Leads           bool        // whether a click goes to Step
	Step            int
}

// NewFrame starts a frame in which all of a figure has one tone.
func NewFrame(title string, line int, figure *picture.Figure, tone picture.Tone) *Frame {
	return &Frame{Title: title, Line: line, Figure: figure, Marks: figure.NewMarks(tone)}
}

// Say adds to the frame's text, as prose.Say writes it.
func (f *Frame) Say(pattern string, values ...any) { f.Add(prose.Say(pattern, values...)) }

// Add adds to the frame's text.
func (f *Frame) Add(more ...prose.Text) { f.Text = f.Text.And(more...) }

// Mark gives some edges of the figure and their ends a tone.
func (f *Frame) Mark(tone picture.Tone, edges ...int) { f.Figure.Mark(&f.Marks, tone, edges...) }

// MapOf returns a map of the whole tree on which some edges are lit.
func (s *Setting) MapOf(edges []int) *Map {
	m := &Map{Figure: s.Whole, Marks: s.Whole.NewMarks(picture.Faint)}
	s.Whole.Mark(&m.Marks, picture.Active, edges...)
	m.OnStage = func(v int) bool { return m.Marks.Vertices[v] == picture.Active }
	return m
}

// Finale returns the last frame of a lesson: the whole tree with the answer on it. The remark says
// how it was found.
func (s *Setting) Finale(remark prose.Text) *Frame {
	f := NewFrame("Nothing is feasible", NoLine, s.Whole, picture.Plain)
	if !s.Answer.Feasible {
		f.Say("<>", s.Answer.Reason)
		return f
	}
	f.Mark(picture.Best, s.Answer.Edges...)
	f.Best = prose.Number(s.Answer.Value)
	if s.Answer.Exact {
		f.Title = "The answer"
		f.Say("The {} has ", Edges(s.Goal(), s.Answer.Edges))
	} else {
		f.Title = "The best that was found"
		f.Say("It has ")
	}
	f.Add(s.AnswerWorth(), prose.Say(". "), remark)
	return f
}
