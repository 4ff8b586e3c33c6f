//go:build !js

package e2e

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/go-rod/rod/lib/input"
)

func TestACycleIsDrawnEditedAndLinkedOnceItIsAllowed(t *testing.T) {
	b := openTab(t, site)
	b.load("a b 3 1\nb c 1 1\nc d 2 1\nb e 1 1\n", options{"objective": "weight", "max": 2})
	b.click("#cycles")
	b.drag(b.vertex("a"), b.vertex("d"))
	chord := b.state().Edges[4]
	a, d := b.vertex("a"), b.vertex("d")
	midpoint := point{(a.X + d.X) / 2, (a.Y + d.Y) / 2}
	if chord.distance(midpoint) < 20 {
		t.Error("the edge is no curve")
	}
	b.clickAt(chord.point)
	b.press(input.Digit9, input.Enter)
	b = openTab(t, b.link())
	s := b.settle()
	isProved := *s.Answer.Value == 12 && s.Answer.Exact && s.Answer.Algorithm == "search"
	if !isProved || b.pixelsOf(theme.Orange, s.Edges[4].point, 45) < 100 {
		t.Errorf("%+v", s.Answer)
	}
	b.MustElement("#shape").MustSelect("path")
	b.settle()
	b.wantText("#answer", "only the densest and the heaviest subtree")
	b.click("#cycles")
	b.wantEdges("a b 3 1, a d 9 1, b e 1 1, c d 2 1")
}

func TestASearchCanBeStopped(t *testing.T) {
	const side = 40
	var streets strings.Builder
	r := rand.New(rand.NewPCG(1, 0))
	for v := range side * side {
		fmt.Fprintln(&streets, v, v+1, 1+r.IntN(1000), 1)
		fmt.Fprintln(&streets, v, v+side, 1+r.IntN(1000), 1)
	}
	b := openTab(t, site)
	b.MustEval(`text => {
		window.answer = heartwood.load(text, { cycles: "search", objective: "weight", max: 300 });
	}`, streets.String())
	b.until(`!document.getElementById("stop").hidden`)
	b.click("#stop")
	a := b.settle().Answer
	promised := b.MustEval(`async () => (await answer).value`).Num()
	if a.Exact || len(a.Edges) != 300 || *a.Bound <= *a.Value || promised != *a.Value {
		t.Errorf("%+v", a)
	}
	b.wantText("#answer", "not proved optimal")
}

func TestTheSetsOfTheReductionCanBeEdited(t *testing.T) {
	b := openTab(t, site)
	b.startCourse("cover")
	read := func(want string) {
		t.Helper()
		b.seek(b.state().Lesson.Steps - 2)
		b.wantText("#narration", want)
	}
	read("B and D are a cover")
	b.click("#edit-sets")
	b.fill("#sets", "A: 1 2\nB: 2 3\nC 3 4 1")
	b.click("#covering button")
	b.wantText("#sets-error", "Line 3")
	b.fill("#sets", "A: 1 2\nB: 2 3\nC: 3 4\nD: 5 1")
	b.MustElement("#sets-objective").MustSelect("a densest subtree")
	b.click("#covering button")
	b.until(`heartwood.state().lesson`)
	read("There is no cover")
}
