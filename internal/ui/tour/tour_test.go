package tour

import (
	"testing"

	"heartwood/internal/dev/treetest"
	"heartwood/internal/model/document"
	"heartwood/internal/ui/attempt"
	"heartwood/internal/ui/editing"
)

// A room is a screen, and a lesson of two steps.
type room struct {
	editor *editing.Editor
	step   int
}

func (r *room) Moment() document.Moment                      { return document.Moment{} }
func (r *room) Open(d *document.Document, _ document.Moment) { r.editor.Replace(d, nil) }
func (r *room) Step(by int)                                  { r.step += by }
func (r *room) StaysWithin(by int) bool                      { return r.step+by == 0 || r.step+by == 1 }
func (r *room) Preparing() bool                              { return false }

func (r *room) StepWithin(int, document.Moment, document.Moment) bool { return false }

// atSecondOfTwo returns a navigator whose stops have the captions "one" and "two".
func atSecondOfTwo() (*Navigator, *room) {
	r := &room{editor: editing.New(document.New(treetest.Parse("a b 1 1")), func(editing.Change) {})}
	n := New(r.editor, r, attempt.New(func() {}), r)
	for _, caption := range []string{"one", "two"} {
		r.editor.Apply(r.editor.Document().WithCaption(caption), "")
		n.AddStop()
	}
	return n, r
}

func TestAdvanceTurnsThePageOnlyBeyondTheLesson(t *testing.T) {
	n, r := atSecondOfTwo()
	n.GoToStop(0)
	for _, want := range []string{"one", "two"} {
		n.Advance(1)
		if got := r.editor.Document().Caption; got != want || r.step != 1 {
			t.Errorf("at step %d of %q, want step 1 of %q", r.step, got, want)
		}
	}
}

func TestFromOffTheTourBackIsTheStopThatWasLeft(t *testing.T) {
	n, r := atSecondOfTwo()
	r.editor.Apply(r.editor.Document().AddVertex(), "")
	n.Turn(-1)
	if d := r.editor.Document(); d.Caption != "two" || !d.OnTour() || n.CanTurn(1) {
		t.Errorf("at %q, on the tour: %v", d.Caption, d.OnTour())
	}
}
