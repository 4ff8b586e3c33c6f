package app

import (
	"reflect"
	"slices"
	"strings"
	"testing"

	"heartwood/internal/model/document"
	"heartwood/internal/picture"
	"heartwood/internal/ui/editing"
	"heartwood/internal/ui/gesture"
	"heartwood/scene"
)

func TestDrawingKeepsTheCentreAndTheOrderOfDrops(t *testing.T) {
	r := newRig(t, "")
	centre := xy(800, 350)
	r.click(centre)
	r.click(centre) // a double click on an empty canvas is still one vertex
	r.settle()
	r.want("a")
	for _, offset := range []scene.Point{xy(120, 0), xy(-120, 0), xy(0, 120), xy(0, -120)} {
		r.drag(centre, centre.Add(offset), false)
		r.wantAt("a", centre)
	}
	r.want("a b 1 1, a d 1 1, a c 1 1, a e 1 1")
	directions := map[string]scene.Point{"b": xy(1, 0), "c": xy(-1, 0), "d": xy(0, 1), "e": xy(0, -1)}
	for name, direction := range directions {
		if away := r.vertex(name).Sub(centre); away.Dot(direction) < 0.9*away.Length() {
			t.Errorf("%s was dropped towards %v, and is at %v", name, direction, away)
		}
	}
	r.drag(r.vertex("b"), xy(5000, 350), false) // outside the window
	r.want("a b 1 1, a d 1 1, a c 1 1, a e 1 1, b f 1 1")
	r.wantAt("a", centre)
}

func TestTheTreeGlidesAfterAGestureAndNeverDuringOne(t *testing.T) {
	r := newRig(t, "a b 1 1, a c 1 1")
	r.Pointer.Press(gesture.Pointer{At: r.vertex("a")})
	r.Pointer.Release(gesture.Pointer{At: r.vertex("a").Add(xy(0, 100))})
	r.tick()
	r.tick()
	midway := r.View.Picture().Frame
	r.Pointer.Press(gesture.Pointer{At: r.vertex("a")})
	r.Pointer.Move(gesture.Pointer{At: xy(400, 100)})
	r.tick()
	held, ghost := r.View.Picture().Frame, r.View.Picture().Feedback
	isDashedLine := func(s scene.Shape) bool { return s.Dash > 0 && s.Kind == scene.Line }
	if !reflect.DeepEqual(held, midway) || !slices.ContainsFunc(ghost, isDashedLine) {
		t.Fatal("the tree moved under the pointer, or there is no ghost edge")
	}
	r.Pointer.Cancel()
	r.settle()
	if end := r.View.Picture().Frame; reflect.DeepEqual(end, midway) {
		t.Fatal("the tree did not glide on")
	}
	r.want("a b 1 1, a d 1 1, a c 1 1")
}

func TestACycleIsShownAndRefused(t *testing.T) {
	r := newRig(t, "a b 1 1, b c 1 1, c d 1 1, e")
	r.drag(r.vertex("a"), r.vertex("c"), false)
	frame := r.View.Picture().Frame
	for edge, red := range []bool{true, true, false} {
		line, _ := frame.Find(editing.Edge(edge), scene.Line)
		if (line.Stroke == picture.Light.Red) != red {
			t.Errorf("edge %d has the colour %v", edge, line.Stroke)
		}
	}
	if !strings.Contains(r.Notices.Text(), "a – b – c – a") || r.Editor.CanUndo() {
		t.Errorf("the notice is %q", r.Notices.Text())
	}
	r.drag(r.vertex("d"), r.vertex("e"), false)
	r.want("a b 1 1, b c 1 1, c d 1 1, d e 1 1")
}

func TestEditingInPlace(t *testing.T) {
	r := newRig(t, "a b 3 2, b c 1 1")
	r.click(r.View.LabelsAt()(0))
	if e := r.Editor.Fields(); e == nil || !slices.Equal(e, []string{"3", "2"}) {
		t.Fatalf("the editor is %+v", e)
	}
	if bad, err := r.KeepFields("4", "long"); bad != 1 || err == nil || r.Editor.Fields() == nil {
		t.Fatalf("a bad length gives %d, %v", bad, err)
	}
	if _, err := r.KeepFields("-4,5", "0.1"); err != nil {
		t.Fatal(err)
	}
	r.settle()
	r.click(r.vertex("c"))
	r.click(r.vertex("c"))
	if _, err := r.KeepFields("a"); err == nil {
		t.Fatal("two vertices may share a name")
	}
	if _, err := r.KeepFields("New York"); err != nil {
		t.Fatal(err)
	}
	r.want(`a b -4.5 0.1, b "New York" 1 1`)
}

func TestDeleteUndoAndRedo(t *testing.T) {
	r := newRig(t, "a b 1 1, b c 2 1, c d 3 1")
	r.click(r.vertex("b"))
	r.Editor.Delete()
	r.settle()
	r.want("c d 3 1, a")
	r.Undo()
	r.settle()
	r.want("a b 1 1, b c 2 1, c d 3 1")
	r.click(r.vertex("c").Toward(r.vertex("d"), 0.24))
	r.Editor.Delete()
	r.Undo()
	r.Redo()
	r.want("a b 1 1, b c 2 1, d")
}

func TestPinAndTidy(t *testing.T) {
	r := newRig(t, "a b 1 1, a c 1 1, a d 1 1")
	was, other, spot := r.vertex("b"), r.vertex("c"), xy(500, 150)
	r.drag(was, spot, true)
	r.wantAt("b", spot)
	r.wantAt("c", other)
	r.Tidy()
	r.settle()
	r.wantAt("b", was)
}

func TestPanAndPinchMoveOnlyTheCamera(t *testing.T) {
	r := newRig(t, "a b 1 1")
	a := r.vertex("a")
	r.drag(xy(400, 100), xy(430, 140), false)
	r.wantAt("a", a.Add(xy(30, 40)))
	a, b := r.vertex("a"), r.vertex("b")
	r.Pointer.Press(gesture.Pointer{ID: 1, At: a, Touch: true})
	r.Pointer.Press(gesture.Pointer{ID: 2, At: b, Touch: true})
	r.Pointer.Release(gesture.Pointer{ID: 2, At: a.Toward(b, 2), Touch: true})
	r.Pointer.Release(gesture.Pointer{ID: 1, At: a, Touch: true})
	r.wantAt("a", a)
	r.wantAt("b", a.Toward(b, 2))
	if r.Editor.CanUndo() || r.Camera.Fitted() {
		t.Error("the document changed, or the camera is not the user's")
	}
}

func TestABadLineKeepsBothTheTreeAndTheText(t *testing.T) {
	r := newRig(t, "a b 1 1")
	r.Type("a b 1 1\nb c 2")
	r.Type("a b 1 1\nb c 2 1\nc d x")
	p := r.EdgeList.Contents()
	if p.BadLine != 3 || !strings.Contains(p.Remark, `"x" is not a number`) || len(r.Editor.Document().Edges) != 2 {
		t.Fatalf("%+v with %d edges", p, len(r.Editor.Document().Edges))
	}
	r.EndRun()
	r.settle()
	r.drag(r.vertex("c"), r.vertex("c").Add(xy(60, 60)), false)
	text := r.EdgeList.Contents().Text
	if !strings.Contains(text, "c d 1 1\n") || !strings.Contains(text, "# not applied: c d x") {
		t.Fatalf("the panel is %q", text)
	}
	r.Undo()
	r.Undo()
	if len(r.Editor.Document().Edges) != 1 {
		t.Error("the typing was not undone as one edit")
	}
}

func TestALateAnswerIsIgnored(t *testing.T) {
	r := newRig(t, "a b 1 1, b c 5 1")
	r.Type("a b 9 1\nb c 5 1")
	r.Type("a b 7 1")
	slices.Reverse(r.pending)
	r.settle()
	if got := r.Solving.Outcome().Answer.Value; got != 7 {
		t.Errorf("the answer is %v", got)
	}
}

func TestPlayingRunsToTheAnswerAndStops(t *testing.T) {
	r := newRig(t, "a b 1 1, b c 5 1")
	r.Player.TogglePlay()
	r.Player.SetSpeed(8)
	r.settle()
	if p := r.Player.Status(); p.Step != p.Lesson.Steps-1 || p.Playing || r.Moment().Event != "end" {
		t.Fatalf("%+v", p)
	}
	r.Open(r.Editor.Document(), document.Moment{Lesson: "centroid", Event: "down", At: []int{7, 7}})
	r.settle()
	if r.Player.Status().Step != 0 || !r.Notices.Bad() {
		t.Error("an unknown moment passed in silence")
	}
}
