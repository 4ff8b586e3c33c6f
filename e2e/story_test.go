//go:build !js

package e2e

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/go-rod/rod/lib/input"

	"heartwood/internal/picture"
	"heartwood/internal/teach"
)

func (b *tab) wantStep(want int) {
	b.t.Helper()
	if got := b.settle().Lesson; got == nil || got.Step != want {
		b.t.Fatalf("the lesson is at %+v, want step %d", got, want)
	}
}

// stepUntil goes on in the lesson until an element is in sight.
func (b *tab) stepUntil(selector string) {
	b.t.Helper()
	for !b.MustElement(selector).MustVisible() {
		if l := b.state().Lesson; l.Step == l.Steps-1 {
			b.t.Fatalf("the lesson ends without %s", selector)
		}
		b.press(input.PageDown)
		b.settle()
	}
}

func TestALessonFollowsItsStoryUntilEveryStepIsAskedFor(t *testing.T) {
	b := openTab(t, site)
	b.press(input.ArrowRight)
	story := b.settle().Lesson.Story
	place := 0
	for story[place+1] == story[place]+1 {
		b.press(input.ArrowRight)
		place++
	}
	beforeGap := story[place]
	b.wantStep(beforeGap)
	b.wantText("#position", fmt.Sprintf("%d / %d", place+1, len(story)))
	inStory := b.link()

	b.click("#every-step")
	inDetail := b.link()
	b.press(input.ArrowRight)
	b.wantStep(beforeGap + 1)
	b.press(input.KeyS, input.ArrowRight)
	b.wantStep(story[place+1])
	b.seek(beforeGap)
	b.press(input.ArrowRight)
	b.wantStep(beforeGap + 1)

	for link, next := range map[string]int{inStory: story[place+1], inDetail: beforeGap + 1} {
		b.MustEval(`link => { location.href = link; }`, link)
		b.until(fmt.Sprintf(`heartwood.state().lesson?.step === %d`, beforeGap))
		b.press(input.ArrowRight)
		b.wantStep(next)
	}
}

func TestAWordAndItsVertexLightEachOther(t *testing.T) {
	b := openTab(t, site)
	b.seek(9)
	pointed := theme.Colour(picture.Pointed)
	term := b.MustElementR("#step-text [data-span]", "^c–b$")
	edge := b.state().Edges[1]
	before := b.pixelsOf(pointed, edge.point, 40)
	term.MustHover()
	b.settle()
	if after := b.pixelsOf(pointed, edge.point, 40); before > 0 || after < 50 {
		t.Errorf("the edge %+v has %d lit pixels, and %d when its name is pointed at", edge, before, after)
	}
	b.moveTo(b.vertex("b"))
	b.settle()
	if lit := b.text("#step-text .lit"); lit != "b" || b.pixelsOf(pointed, edge.point, 20) > 0 {
		t.Errorf("pointing at b lights the words %q, or leaves the edge lit", lit)
	}
}

func TestThePriceOnLengthIsDragged(t *testing.T) {
	b := openTab(t, site)
	b.startCourse("bounds")
	b.stepUntil("#dial")
	before := b.state().Lesson
	shot := b.screenshot()
	dial := b.area("#dial")
	middle := float64(dial.Min.Y+dial.Max.Y) / 2
	b.drag(point{float64(dial.Min.X+dial.Max.X) / 2, middle}, point{float64(dial.Max.X), middle})
	after := b.settle().Lesson
	changed := countDifferences(shot, b.screenshot(), b.treeArea())
	if after.Step != before.Step || after.Text == before.Text || changed < 500 {
		t.Errorf("the drag leads from %+v to %+v, or the tree looks the same", before, after)
	}
	b.press(input.ArrowRight)
	b.wantStep(before.Story[slices.Index(before.Story, before.Step)+1])
}

func TestTheFirstScreenLeadsIntoTheCourse(t *testing.T) {
	b := openTab(t, site)
	b.wantText("#caption", "has the most weight for its length?")
	b.wantText("#primer", "4 / 2 is an edge of weight 4 and length 2. Density is total weight ÷ total length.")
	first, second := teach.Courses[0], teach.Courses[1]
	b.click("#learn summary")
	b.wantText("#lesson-list li:nth-child(2)", second.Needs)
	b.wantText("#lesson-list li:nth-child(2)", second.Gives)
	b.click("#lesson-list button")
	b.press(input.End)
	b.click("#exercise")
	b.wantText("#caption", first.Exercise.Caption)
	b.stepUntil("#guess")
	b.press(input.PageDown, input.End)
	b.click("#next-lesson")
	b.wantStep(0)
	if link := b.link(); !strings.Contains(link, ".story-"+second.Name+"-start.") {
		t.Errorf("the next lesson is %s", link)
	}
}
