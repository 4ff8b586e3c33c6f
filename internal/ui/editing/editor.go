// Package editing holds the open document with its history, its figure and what is selected in it, and makes
// every edit. Start reading at Editor.Apply; the edits of the tree are in tree.go.
package editing

import (
	"heartwood/engine"
	"heartwood/internal/model/document"
	"heartwood/internal/picture"
	"heartwood/internal/teach"
	"heartwood/internal/text/words"
)

// A Change tells how the document differs from the one before it.
type Change struct {
	SameTree     bool
	SameShape    bool // whether the tree is the same but for its numbers
	SameView     bool
	SameQuestion bool   // whether the answer still holds
	Run          string // as given to Apply
}

// An Editor is the open document. Its figure is always that of the document, and its selection always names
// something that is there.
type Editor struct {
	Selection Selection

	history *document.History
	figure  *picture.Figure
	changed func(Change)
}

// New opens a document. The editor calls changed after each change of it.
func New(d *document.Document, changed func(Change)) *Editor {
	return &Editor{history: document.NewHistory(d), figure: picture.Arrange(d), changed: changed}
}

// Document returns the document as it stands.
func (e *Editor) Document() *document.Document { return e.history.Current() }

// Figure returns the document as it is laid out.
func (e *Editor) Figure() *picture.Figure { return e.figure }

// Apply makes an edit. Consecutive edits that name the same run are undone together, unless the name is empty.
func (e *Editor) Apply(next *document.Document, run string) {
	before := e.Document()
	if teach.IsExampleCaption(next.Caption) && !next.SameQuestion(before) {
		next = next.WithCaption("") // it describes the example, and may no longer be true
	}
	e.history.Do(next, run)
	e.follow(before, nil, run)
}

// Replace puts another document in place of the open one, as an edit that can be undone.
// Its figure may be given, and is otherwise nil.
func (e *Editor) Replace(d *document.Document, arranged *picture.Figure) {
	before := e.Document()
	e.history.Do(d, "")
	e.follow(before, arranged, "")
}

// EndRun makes the next edit a step of its own.
func (e *Editor) EndRun() { e.history.EndRun() }

// CanUndo reports whether there is an edit to undo.
func (e *Editor) CanUndo() bool { return e.history.CanUndo() }

// UndoesNumbers reports whether Undo would only put back some numbers of edges.
func (e *Editor) UndoesNumbers() bool { return e.history.UndoesNumbers() }

// UndoesPageTurn reports whether Undo would leave the stop of a tour that is on the screen.
func (e *Editor) UndoesPageTurn() bool { return e.history.UndoesPageTurn() }

// CanRedo reports whether there is an undone edit to redo.
func (e *Editor) CanRedo() bool { return e.history.CanRedo() }

// Undo takes back the last edit.
func (e *Editor) Undo() {
	before := e.Document()
	e.history.Undo()
	e.follow(before, nil, "")
}

// Redo repeats the last undone edit.
func (e *Editor) Redo() {
	before := e.Document()
	e.history.Redo()
	e.follow(before, nil, "")
}

// follow brings the figure and the selection into step with the document, and reports the change if there is one.
func (e *Editor) follow(before *document.Document, arranged *picture.Figure, run string) {
	d := e.Document()
	if d == before {
		return
	}
	sameShape := d.SameShape(before)
	sameView := d.View == before.View
	wasShownAs := e.figure.ShownAs()
	switch {
	case sameShape && sameView && (d.SameTree(before) || !e.figure.FollowsNumbers()):
		e.figure = e.figure.For(d)
	case arranged != nil:
		e.figure = arranged
	default:
		e.figure = picture.Arrange(d)
	}
	if !sameShape {
		e.Selection.Clear()
	}
	e.changed(Change{
		SameTree:     d.SameTree(before),
		SameShape:    sameShape,
		SameView:     sameView && e.figure.ShownAs() == wasShownAs,
		SameQuestion: d.SameQuestion(before),
		Run:          run,
	})
}

// Posed returns a document with some options of its problem set, and warnings for the user. A network that may
// no longer have cycles is cut down to its heaviest spanning forest.
func Posed(d *document.Document, options ...document.Option) (*document.Document, []string, error) {
	problem, warnings, err := document.SetOptions(d.Problem, options...)
	if err != nil {
		return nil, nil, err
	}
	forbidsCycles := d.Problem.Cycles == engine.Search && problem.Cycles != engine.Search
	if forbidsCycles && d.Tree().Validate() != nil {
		forest := d.Spanned()
		removed := words.Count(len(d.Edges)-len(forest.Edges), "edge")
		warnings = append(warnings, "Keeping the heaviest spanning forest removed "+removed+". That can be undone.")
		d = forest
	}
	return d.WithProblem(problem), warnings, nil
}
