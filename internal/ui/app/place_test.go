package app

import (
	"testing"

	"heartwood/internal/dev/treetest"
	"heartwood/internal/model/document"
	"heartwood/internal/teach"
	"heartwood/internal/ui/editing"
	"heartwood/internal/ui/gesture"
)

func (r *rig) wantTitle(want string) {
	r.t.Helper()
	r.settle()
	if !r.Player.IsOpen() {
		r.t.Fatalf("no lesson is open, want %q", want)
	}
	if got := r.Player.Frame().Title; got != want {
		r.t.Fatalf("the step is %q, want %q", got, want)
	}
}

// leftAtAMove returns a rig whose lesson was left on the way down from c to f.
func leftAtAMove(t *testing.T) *rig {
	r := newRig(t, "a b 5 2, b c 2 2, c d 4 1, c e 1 1, c f 6 2, c g 1 1")
	r.Player.Open(document.Moment{Lesson: "centroid", Event: "down", At: []int{2, 5}})
	r.wantTitle("Down from c to f")
	r.Player.Close()
	return r
}

func (r *rig) remove(name string) {
	r.Editor.Selection.Select(editing.Vertex(r.Editor.Document().Named(name)))
	r.Keyboard.Delete()
}

func TestALessonResumesAtTheSameEventThoughVerticesAreRenumbered(t *testing.T) {
	r := leftAtAMove(t)
	r.remove("a")
	r.Player.Step(1)
	r.wantTitle("Down from c to f")
}

func TestWhereTheEventIsGoneTheLessonResumesNearby(t *testing.T) {
	r := leftAtAMove(t)
	r.remove("f")
	r.Player.Resume()
	r.settle()
	if status := r.Player.Status(); status.Lesson.PartOf(status.Step) != "The method" || r.Notices.Text() != "" {
		t.Errorf("at %q, with the notice %q", status.Frame.Title, r.Notices.Text())
	}
}

func TestAnotherQuestionOrAnotherTreeStartsAfresh(t *testing.T) {
	r := leftAtAMove(t)
	r.pose("algorithm", "knapsack")
	r.Player.Resume()
	r.settle()
	if m := r.Moment(); m.Lesson != "knapsack" || m.Event != document.StartEvent {
		t.Errorf("at %v", m)
	}
	r = leftAtAMove(t)
	r.Open(document.New(treetest.Parse("a b 1 1")), document.Moment{})
	if r.Player.CanResume() {
		t.Error("the place has outlasted its tree")
	}
}

// A leaf that is put first shifts the number of every vertex and edge, unless it is a count.
func TestEveryMomentOfEveryExampleSurvivesRenumbering(t *testing.T) {
	for _, example := range teach.Examples {
		r := newRig(t, "a b 1 1")
		d := example.Document()
		r.Open(d, document.Moment{Lesson: example.Name})
		r.settle()
		l := r.Player.Status().Lesson
		shifted := *d
		shifted.Vertices = append([]document.Vertex{{ID: -1, Name: "lone"}}, d.Vertices...)
		shifted.Edges = nil
		for _, e := range d.Edges {
			e.From++
			e.To++
			shifted.Edges = append(shifted.Edges, e)
		}
		if example.Name == "cover" || example.Name == "decomposition" {
			continue // the one refuses another vertex, and the other has steps about it
		}
		other := newRig(t, "a b 1 1")
		other.Open(&shifted, document.Moment{Lesson: example.Name})
		other.settle()
		for step := range l.Steps {
			frame := l.Frame(step)
			moment, remains := l.Course.Renumber(l.Moment(frame), d, &shifted)
			found, isThere := other.Player.Status().Lesson.Find(moment)
			if !remains || !isThere || other.Player.Status().Lesson.Frame(found).Title != frame.Title {
				t.Errorf("%s: %q, at %v, is lost as %v", example.Title, frame.Title, l.Moment(frame), moment)
			}
		}
	}
}

func TestATapOnTheTreeOfALessonSaysHowToEdit(t *testing.T) {
	r := newRig(t, fork)
	r.Player.Start("")
	r.settle()
	finger := gesture.Pointer{At: r.weightAt(1), Touch: true}
	r.Pointer.Press(finger)
	r.Pointer.Release(finger)
	if r.Notices.Text() == "" || r.Editor.Fields() != nil {
		t.Errorf("the notice is %q, and the fields %q", r.Notices.Text(), r.Editor.Fields())
	}
	r.Player.Step(1)
	if r.Notices.Text() != "" {
		t.Error("the hint outlasts the step")
	}
}
