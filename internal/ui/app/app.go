// Package app is the page without the browser: editing, gestures, playback and the camera.
// The page calls it with events, and shows what it then holds.
package app

import (
	"errors"
	"slices"

	"heartwood/engine"
	"heartwood/internal/model/document"
	"heartwood/internal/picture"
	"heartwood/internal/teach"
	"heartwood/internal/text/words"
	"heartwood/scene"
)

// A Solver answers documents, usually later. Each call makes the one before it needless.
type Solver interface {
	// Progress may come with what the outcome would be if the solve were stopped.
	Solve(d *document.Document, progress func(done float64, interim *Outcome), done func(Outcome))
	Stop()
}

// An Outcome is how a solve ended.
type Outcome struct {
	Answer  engine.Answer
	Seconds float64
	Misfits map[string]string // why each method that does not fit, does not
	Err     error
}

// A Notice is a message for the user. Its zero value is none.
type Notice struct {
	Text string
	Bad  bool
}

// An App is one open document, and all that the user is doing with it.
type App struct {
	Notice Notice
	Spoken string // what the keys have reached, for a screen reader

	history  *document.History
	figure   *picture.Figure
	arranged *picture.Figure // of the document that is being opened, or nil
	panel    panel

	solver   Solver
	solves   int // counts the solves, so that a late answer is known for one
	solving  bool
	progress float64
	interim  bool     // whether outcome is that of the solve that is under way
	outcome  *Outcome // may be that of an earlier problem on the same tree while solving
	waiting  func(Outcome)

	screen   Screen
	editView viewpoint
	motion   motion

	hand     hand
	selected scene.Key
	editing  scene.Key
	refused  *refusal
	joining  scene.Key // the vertex at which the keys have started an edge
	sought   string    // what was last looked for

	lesson *playback
	trial  *Trial
}

// New opens a document.
func New(d *document.Document, solver Solver) *App {
	a := &App{solver: solver, history: document.NewHistory(d), figure: picture.Arrange(d), screen: Screen{Theme: picture.Light, Unit: 1}}
	a.panel.write(d, false)
	a.solve(false)
	return a
}

// Document returns the document as it stands.
func (a *App) Document() *document.Document { return a.history.Current() }

// Outcome returns the latest outcome for this tree, or nil. While solving, it is out of date.
func (a *App) Outcome() *Outcome { return a.outcome }

func (a *App) answer() engine.Answer {
	if a.outcome == nil {
		return engine.Answer{}
	}
	return a.outcome.Answer
}

// Solving reports whether an answer is awaited, and the share of the work that is done.
func (a *App) Solving() (bool, float64) { return a.solving, a.progress }

// Await has done called with the outcome for the present document.
func (a *App) Await(done func(Outcome)) {
	if a.solving {
		a.waiting = done
	} else {
		done(*a.outcome)
	}
}

// Complain shows an error.
func (a *App) Complain(err error) { a.Notice = Notice{words.Sentence(err.Error()), true} }

func (a *App) tell(o Outcome) {
	if waiting := a.waiting; waiting != nil {
		a.waiting = nil
		waiting(o)
	}
}

func (a *App) solve(sameTree bool) {
	a.tell(Outcome{Err: errors.New("the document changed before it was solved")})
	if !sameTree {
		a.outcome = nil
	}
	a.solves++
	asked := a.solves
	a.solving, a.progress, a.interim = true, 0, false
	a.solver.Solve(a.Document(), func(done float64, interim *Outcome) {
		if asked != a.solves {
			return
		}
		if a.progress = done; interim != nil {
			if !a.interim || !slices.Equal(interim.Answer.Edges, a.outcome.Answer.Edges) {
				a.redraw(restyle)
			}
			a.outcome, a.interim = interim, true
		}
	}, func(o Outcome) {
		if asked == a.solves {
			a.solving, a.outcome = false, &o
			a.redraw(restyle)
			a.tell(o)
		}
	})
}

// CanStop reports whether a search is under way that has something to show.
func (a *App) CanStop() bool { return a.solving && a.interim }

// Stop ends a search with the best that it has reported.
func (a *App) Stop() {
	if a.CanStop() {
		a.solver.Stop()
		a.solves, a.solving = a.solves+1, false
		a.tell(*a.outcome)
	}
}

// Open replaces the document, as one edit that can be undone, and goes to a moment of its lesson.
func (a *App) Open(d *document.Document, moment document.Moment) {
	a.CloseLesson()
	a.hand.drop()
	if before := a.Document(); !d.Equal(before) {
		a.history.Do(d, "")
		a.panel.forgetComments()
		a.follow(before, false)
	}
	a.Notice = Notice{}
	a.Fit()
	if a.trial = nil; moment.Mode == document.Trying {
		a.Try()
	} else if moment.Lesson != "" {
		a.OpenLesson(moment)
	}
}

// OpenArranged is Open for a document that has been laid out already.
func (a *App) OpenArranged(f *picture.Figure, moment document.Moment) {
	a.arranged = f
	a.Open(f.Doc, moment)
	a.arranged = nil
}

// edit makes a change that leaves the tree where it is on the screen.
func (a *App) edit(next *document.Document, run string) {
	before := a.Document()
	if teach.IsExampleCaption(next.Caption) && !next.SameQuestion(before) {
		next = next.WithCaption("") // it describes the example, and may no longer be true
	}
	a.history.Do(next, run)
	a.follow(before, run == panelRun)
}

// follow brings everything into step with a changed document.
func (a *App) follow(before *document.Document, typed bool) {
	d := a.Document()
	if d == before {
		return
	}
	sameTree := d.SameTree(before)
	if sameTree {
		a.figure = a.figure.For(d)
	} else {
		if a.figure = a.arranged; a.figure == nil {
			a.figure = picture.Arrange(d)
		}
		a.selected, a.editing, a.refused, a.hand.over = scene.Key{}, scene.Key{}, nil, scene.Key{}
		a.joining = scene.Key{}
		a.hand.drop()
		a.keepInView()
		if !typed {
			a.panel.write(d, true)
		}
	}
	if a.Notice.Bad {
		a.Notice = Notice{}
	}
	if !d.SameQuestion(before) {
		if a.trial != nil {
			a.Try()
		}
		a.solve(sameTree)
	}
	a.redraw(glide)
}

// CanUndo reports whether there is an edit to undo.
func (a *App) CanUndo() bool { return a.history.CanUndo() }

// CanRedo reports whether there is an undone edit to redo.
func (a *App) CanRedo() bool { return a.history.CanRedo() }

// Undo takes back the last edit.
func (a *App) Undo() { a.travel(a.history.Undo) }

// Redo repeats the last undone edit.
func (a *App) Redo() { a.travel(a.history.Redo) }

func (a *App) travel(move func()) {
	a.CloseLesson()
	before := a.Document()
	move()
	a.Notice = Notice{}
	a.follow(before, false)
}

// EndRun makes the next edit a step of its own, as when a field is left.
func (a *App) EndRun() {
	a.history.EndRun()
	a.panel.base = nil
}

// Pose changes the problem. Changes within one run are undone together.
func (a *App) Pose(run string, options ...document.Option) error {
	d, before := a.Document(), a.Document().Problem.Cycles
	problem, warnings, err := document.SetOptions(d.Problem, options...)
	if err != nil {
		return err
	}
	a.CloseLesson()
	if d.Problem.Cycles == engine.Search && problem.Cycles != engine.Search && d.Tree().Validate() != nil {
		forest := d.Spanned()
		warnings = append(warnings, "Keeping the heaviest spanning forest removed "+words.Count(len(d.Edges)-len(forest.Edges), "edge")+". That can be undone.")
		d = forest
	}
	a.edit(d.WithProblem(problem), run)
	// The line that closed a cycle may be allowed now.
	if problem.Cycles != before && a.panel.BadLine > 0 {
		a.Type(a.panel.Text)
	}
	for _, warning := range warnings {
		a.Notice = Notice{Text: warning}
	}
	return nil
}
