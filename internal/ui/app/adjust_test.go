package app

import (
	"strings"
	"testing"

	"heartwood/internal/model/document"
	"heartwood/internal/picture"
	"heartwood/internal/ui/editing"
	"heartwood/internal/ui/gesture"
	"heartwood/scene"
)

const fork = "a b 5 2, b c 2 2, b d 4 1"

func (r *rig) weightAt(edge int) scene.Point { return r.View.LabelsAt()(edge) }

func (r *rig) lengthAt(edge int) scene.Point {
	return picture.Labels(r.View.Target())[edge].Length.Centre()
}

func (r *rig) pose(name, value string) {
	r.t.Helper()
	if err := r.Pose("", document.Option{Name: name, Value: value}); err != nil {
		r.t.Fatal(err)
	}
	r.settle()
}

func TestDraggingANumberMovesTheAnswerAndIsOneEdit(t *testing.T) {
	r := newRig(t, fork)
	from := r.weightAt(1)
	r.Pointer.Press(gesture.Pointer{At: from})
	for _, stage := range []struct{ right, density float64 }{{25, 4}, {85, 4.5}, {145, 7}} {
		r.Pointer.Move(gesture.Pointer{At: from.Add(xy(stage.right, 0))})
		r.settle()
		if got := r.Solving.Answer().Value; got != stage.density {
			t.Errorf("%v pixels to the right, the density is %v", stage.right, got)
		}
	}
	r.Pointer.Release(gesture.Pointer{At: from.Add(xy(145, 0))})
	r.want("a b 5 2, b c 14 2, b d 4 1")
	r.Undo()
	r.want(fork)
	if r.Editor.CanUndo() {
		t.Error("the drag took several edits")
	}
}

func TestADraggedLengthStaysPositiveAndEscapeTakesADragBack(t *testing.T) {
	r := newRig(t, fork)
	from := r.lengthAt(0)
	r.Pointer.Press(gesture.Pointer{At: from})
	r.Pointer.Move(gesture.Pointer{At: from.Add(xy(0, 200))})
	r.want("a b 5 1, b c 2 2, b d 4 1")
	r.Escape()
	r.want(fork)
	if r.Editor.CanUndo() || r.Editor.CanRedo() {
		t.Error("the drag has left a trace")
	}
}

func TestKeysStepTheNumberUnderTheMouseInExactDecimals(t *testing.T) {
	r := newRig(t, "a b 0.1 1, b c 0.4 1")
	if r.Keyboard.Adjust(1) {
		t.Fatal("the mouse is on no number")
	}
	r.Pointer.Move(gesture.Pointer{At: r.weightAt(0)})
	r.Keyboard.Adjust(1)
	r.Keyboard.Adjust(1)
	r.want("a b 0.3 1, b c 0.4 1")
	r.Undo()
	r.want("a b 0.1 1, b c 0.4 1")
}

func TestAClickEditsTheNumberThatItIsOn(t *testing.T) {
	r := newRig(t, "a b 4 0.06312, b c 1 1")
	for at, want := range map[scene.Point]int{r.weightAt(0): editing.WeightField, r.lengthAt(0): editing.LengthField} {
		r.click(at)
		if got := r.Editor.Selection.FirstField(); got != want || r.selected() != "a–b" {
			t.Errorf("a click at %v opens field %d of %s", at, got, r.selected())
		}
		r.DropFields()
		r.settle()
	}
}

func TestAStrokeSetsBothNumbers(t *testing.T) {
	for _, c := range []struct{ weight, length, want string }{
		{"7/2", "1", "a b 7 2"},
		{" 7 / 0.5 ", "1", "a b 7 0.5"},
		{"3", "7/2", "a b 7 2"},
		{"7/", "4", "a b 7 4"},
	} {
		r := newRig(t, "a b 3 1")
		r.click(r.weightAt(0))
		if _, err := r.KeepFields(c.weight, c.length); err != nil {
			t.Fatal(err)
		}
		r.want(c.want)
	}
}

func TestStepsInTheFieldsAndWhatIsTypedThereAreOneEdit(t *testing.T) {
	r := newRig(t, fork)
	r.click(r.weightAt(0))
	if _, err := r.StepField(editing.LengthField, 1, "6", "2"); err != nil {
		t.Fatal(err)
	}
	r.want("a b 6 3, b c 2 2, b d 4 1")
	if _, err := r.KeepFields("9", "3"); err != nil {
		t.Fatal(err)
	}
	r.Undo()
	r.want(fork)
}

func TestASelectedEdgeHasItsLeeway(t *testing.T) {
	r := newRig(t, fork)
	r.pose("min", "3")
	r.click(r.weightAt(0))
	r.settle()
	// a–b with b–d has (w + 4) / 3, and b–c with b–d has 2.
	report := r.Leeway.Report()
	if got := report.Text.String(); got != "This answer stays optimal from a weight of 2 up." {
		t.Fatal(got)
	}
	if got := report.Exchange(report.Interval.Low); got != "with b–c, without a–b" {
		t.Error(got)
	}
	r.Try()
	r.settle()
	if r.Leeway.Active() {
		t.Error("the leeway would give a trial's answer away")
	}
}

func TestANumberChangesWithinALessonWhichStaysAtItsEvent(t *testing.T) {
	r := newRig(t, fork)
	r.Player.Open(document.Moment{Lesson: "centroid", Event: "down", At: []int{1, 3}, Story: true})
	r.settle()
	before := r.Moment()
	r.drag(r.weightAt(2), r.weightAt(2).Add(xy(61, 0)), false)
	r.want("a b 5 2, b c 2 2, b d 9 1")
	if text := r.Player.Frame().Text.String(); !r.Moment().Equal(before) || !strings.Contains(text, "gains 9") {
		t.Errorf("at %v: %s", r.Moment(), text)
	}
	r.Keyboard.Delete()
	r.Undo()
	r.settle()
	r.want(fork)
	if text := r.Player.Frame().Text.String(); !r.Moment().Equal(before) || !strings.Contains(text, "gains 4") {
		t.Errorf("after undoing, at %v: %s", r.Moment(), text)
	}
}

func TestAVertexIsGivenAWeightWhichCanThenBeDragged(t *testing.T) {
	r := newRig(t, fork)
	r.Editor.Selection.EditNumber(document.Number{Kind: document.VertexWeight, Of: 2})
	if _, err := r.KeepFields("c", "7"); err != nil {
		t.Fatal(err)
	}
	r.settle()
	chip, _ := r.View.Shown().Find(scene.Key{Role: picture.VertexWeightRole, A: 2}, scene.Box)
	r.drag(chip.A, chip.A.Add(xy(13, 0)), false)
	r.want(fork + ", c = 8")
	if answer := r.Solving.Answer(); answer.Value != 5 || answer.Weight != 10 {
		t.Errorf("%+v", answer)
	}
	r.Try()
	r.Attempt.Toggle(r.Editor.Document(), 1)
	if score := r.Attempt.Score(); score.Weight != 10 {
		t.Errorf("%+v", score)
	}
}

func TestAProfitOnAnEdgeIsDraggedAsItsWeight(t *testing.T) {
	r := newRig(t, fork)
	r.Player.Open(document.Moment{Lesson: "bounds", Event: document.StartEvent, Story: true})
	r.settle()
	for !picture.Labels(r.View.Target())[2].Length.Empty() {
		if !r.Player.StaysWithin(1) {
			t.Fatal("no step shows profits")
		}
		r.Player.Step(1)
		r.settle()
	}
	r.drag(r.weightAt(2), r.weightAt(2).Add(xy(61, 0)), false)
	r.want("a b 5 2, b c 2 2, b d 9 1")
}
