//go:build !js

package e2e

import (
	"strings"
	"testing"

	"github.com/go-rod/rod/lib/input"

	"heartwood/internal/picture"
)

func TestSteppingBackGivesTheSameFrame(t *testing.T) {
	b := openTab(t, site)
	b.seek(16)
	b.prefer("prefers-reduced-motion", "no-preference")
	b.press(input.ArrowRight)
	forward := b.settle().Lesson
	shot := b.screenshot()
	b.wantText("#narration", "At length 3, 7 with e–f beats 3 without it")
	b.wantText("#code [aria-current=true]", "up y→x")
	b.press(input.PageDown)
	b.settle()
	if countDifferences(shot, b.screenshot(), b.area("#board")) < 1000 {
		t.Error("the next step has the same table")
	}
	b.press(input.ArrowLeft)
	if back := b.settle().Lesson; !back.equal(forward) || forward.Step != 17 {
		t.Fatalf("%+v, and then %+v", forward, back)
	}
	if n := countDifferences(shot, b.screenshot(), b.canvasAreas()...); n > 0 {
		t.Errorf("%d pixels differ", n)
	}
}

func TestPlayPointAndFinish(t *testing.T) {
	b := openTab(t, site)
	b.click("#explain")
	b.click("#speed")
	b.click("#speed")
	b.until(`heartwood.state().lesson?.step >= 1`)
	b.press(input.Space)
	b.settle()
	b.wantText("#play", "Play")

	b.seek(33)
	board := b.area("#board")
	b.moveTo(point{float64(board.Min.X+board.Max.X)/2 + 70, float64(board.Min.Y) + 40})
	b.settle()
	b.wantText("#narration", "best subtree of length 4 that contains c. Its weight is 10.")
	if f := b.vertex("m"); b.pixelsOf(theme.Colour(picture.Pointed), f, 30) < 15 {
		t.Error("the cell's subtree is not shown")
	}

	b.press(input.End)
	s := b.settle()
	isLast := s.Lesson.Step == s.Lesson.Steps-1
	if !isLast || !strings.Contains(s.Lesson.Text, "20 / 4 = 5") || b.pixelsOf(theme.Orange, b.vertex("n"), 12) < 200 {
		t.Errorf("the lesson ends on %+v", s.Lesson)
	}
	b.click("#edit")
	if b.settle().Lesson != nil {
		t.Error("the lesson is still open")
	}
}
