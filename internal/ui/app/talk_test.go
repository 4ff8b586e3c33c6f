package app

import (
	"fmt"
	"slices"
	"testing"

	"heartwood/internal/format/link"
	"heartwood/internal/model/document"
	"heartwood/internal/teach"
)

// slide names what the room sees, but for whether a question has been answered.
func (r *rig) slide() string {
	r.settle()
	return fmt.Sprint(r.Editor.Document().Tour.At, link.Fragment("", r.Moment()), r.Attempt.Revealed())
}

// pageThrough presses one key until nothing changes any more.
func (r *rig) pageThrough(by int) []string {
	slides := []string{r.slide()}
	for range 200 {
		r.Tour.Page(by)
		slides = append(slides, r.slide())
	}
	return slices.Compact(slides)
}

func TestTheClassIsGivenWithTwoKeysBothWays(t *testing.T) {
	r := newRig(t, fork)
	r.Open(teach.Class())
	forwards := r.pageThrough(1)
	// The puzzle and its answer, two stories, two comparisons and the homework.
	if want := 2 + 19 + 25 + 2 + 1; len(forwards) != want || !r.Tour.Ended() {
		t.Fatalf("%d slides, want %d: %q", len(forwards), want, forwards)
	}
	backwards := r.pageThrough(-1)
	slices.Reverse(backwards)
	if !slices.Equal(backwards, forwards) {
		t.Errorf("backwards %q\nforwards %q", backwards, forwards)
	}
}

func TestAMomentIsOnePageButTheLastGoesOnThroughItsLesson(t *testing.T) {
	r := newRig(t, fork)
	for _, event := range []string{"carry", "trace"} {
		r.Player.Open(document.Moment{Lesson: "centroid", Event: event, Story: true})
		r.settle()
		r.Tour.AddStop()
	}
	r.Tour.GoToStop(0)
	want := []string{
		"01.story-centroid-carry.false",
		"11.story-centroid-trace.false",
		"11.story-centroid-rows.false",
		"11.story-centroid-levels.false",
		"11.story-centroid-end.false",
	}
	if got := r.pageThrough(1); !slices.Equal(got, want) {
		t.Errorf("%q", got)
	}
}

func TestAStretchEndsWhereItWasEndedAndOutlastsAWhatIf(t *testing.T) {
	r := newRig(t, fork)
	r.Player.Open(document.Moment{Lesson: "centroid", Event: "split", Story: true})
	r.settle()
	r.Tour.AddStretch()
	r.Player.Step(1)
	r.settle()
	r.Tour.EndStop(0)
	r.Player.Close()
	r.Tour.AddStop()
	r.Tour.GoToStop(0)
	r.settle()

	r.Editor.Step(document.Number{}, 1)
	r.Tour.Page(1)
	r.wantTitle("One number for each length")
	r.want("a b 6 2, b c 2 2, b d 4 1")
	r.Player.Close()
	r.Tour.Page(1)
	r.wantTitle("One number for each length")
	r.Tour.Page(1)
	r.want(fork)
	if r.Player.IsOpen() || r.Editor.Document().Tour.At != 1 {
		t.Errorf("at %s", r.slide())
	}
}

func TestOneUndoTooManyLeavesATalkWhereItIs(t *testing.T) {
	r := newRig(t, fork)
	r.Open(teach.Class())
	r.Tour.GoToStop(2)
	r.Tour.Page(1)
	slide := r.slide()
	before := r.Editor.Document()

	r.Editor.Step(document.Number{}, 1)
	r.settle()
	r.UndoWithinStop()
	r.UndoWithinStop()
	if got := r.slide(); got != slide || !r.Editor.Document().Equal(before) {
		t.Errorf("at %s, want %s with its own numbers", got, slide)
	}
}

func TestAClickerStepsThroughALessonThatTheTourDidNotPlan(t *testing.T) {
	r := newRig(t, fork)
	r.Tour.AddStop()
	r.Player.Open(document.Moment{Lesson: "centroid", Event: "split", Story: true})
	r.settle()
	r.Tour.Page(1)
	r.wantTitle("One number for each length")
	if r.Tour.Ended() {
		t.Error("the tour has ended")
	}
}
