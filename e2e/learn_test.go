//go:build !js

package e2e

import (
	"fmt"
	"strings"
	"testing"

	"github.com/go-rod/rod/lib/input"

	"heartwood/internal/teach"
)

func TestEveryLessonPlaysOnItsExample(t *testing.T) {
	b := openTab(t, site)
	for i, example := range teach.Examples {
		b.click("#learn summary")
		b.MustElements("#lesson-list button")[i].MustClick()
		middle := b.seek(b.settle().Lesson.Steps * 2 / 3).Lesson
		link := b.link()
		shot := b.screenshot()
		b.press(input.End)
		end := b.settle()
		endsOnAnswer := example.Name != "decomposition"
		if endsOnAnswer && b.pixelsOf(theme.Orange, b.vertex(end.Answer.Edges[0][0]), 14) < 60 {
			t.Errorf("%s does not end on the answer", example.Title)
		}
		if countDifferences(shot, b.screenshot(), b.treeArea()) < 500 {
			t.Errorf("%s ends on the picture that it had before", example.Title)
		}
		b.MustEval(`link => { location.href = link; }`, link)
		b.until(fmt.Sprintf(`heartwood.state().lesson?.step === %d`, middle.Step))
		again := b.settle().Lesson
		changed := countDifferences(shot, b.screenshot(), b.treeArea(), b.area("#board"))
		if !again.equal(middle) || !strings.Contains(link, example.Name) || changed > 0 {
			t.Errorf("%s: the link to %+v opens on another picture, at %+v", example.Title, middle, again)
		}
	}
}

func TestPredictAsksJudgesAndCounts(t *testing.T) {
	b := openTab(t, site)
	b.click("#learn summary")
	b.click("#start-predicting")
	b.seek(35)
	b.wantText("#narration", "Click a centroid")
	student := openTab(t, b.link())
	student.clickAt(student.vertex("f"))
	student.wantText("#verdict", "the piece with e has 3 vertices")
	student.clickAt(student.vertex("e"))
	student.wantText("#verdict", "Right")
	student.seek(10)
	student.wantText("#narration", "The walk goes down b–d. What goes in the row of d at length 3?")
	student.fill("#guess", "many")
	student.press(input.Enter)
	student.wantText("#verdict", `"many" is not a number`)
	student.fill("#guess", "6")
	student.press(input.Enter)
	student.wantText("#verdict", "Right")
	student.seek(33)
	student.click("#pass")
	student.press(input.End)
	student.settle()
	student.wantText("#verdict", "You got 1 of 3 questions right")
}

func TestTryItYourself(t *testing.T) {
	b := openTab(t, site)
	b.learn("#start-trying")
	b = openTab(t, b.link())
	if b.text("#answer") != "" || b.pixelsOf(theme.Orange, b.vertex("m"), 20) > 0 {
		t.Error("the answer shows")
	}
	edges := b.state().Edges
	b.clickAt(edges[0].point)
	b.wantText("#score", "too short")
	b.clickAt(edges[1].point)
	b.wantText("#score", "weight 7 / length 4")
	b.wantText("#score", "allowed")
	b.click("#reveal")
	b.wantText("#score", "The optimum is 5, with weight 20 and length 4. Yours falls short by 3.25.")
	if b.pixelsOf(theme.Orange, b.vertex("m"), 12) < 200 || b.pixelsOf(theme.Blue, b.vertex("a"), 12) < 200 {
		t.Error("the optimum and the choice are not both shown")
	}
}

func TestGenerateAndCompare(t *testing.T) {
	b := openTab(t, site)
	b.click("#examples summary")
	b.click("#example-list button:last-child")
	b.fill("#generate-size", "a dozen")
	b.press(input.Enter)
	b.wantText("#generate-error", "whole number")
	b.fill("#generate-size", "30")
	b.press(input.Enter)
	if s := b.settle(); len(s.Edges) != 29 || !s.Answer.Feasible {
		t.Fatalf("%+v", s)
	}
	b.learn("#start-comparing")
	b.until(`document.querySelector("#compare-plot svg")`)
	b.wantText("#compare-rows", "centroid, with a careless root")
	b.MustElement("#growing").MustSelect("the bounds grow")
	b.wantText("#compare-plot", "greatest length, U")
	b.wantText("#compare-plot", "knapsack")
}
