//go:build browsers && linux

package browsers

import (
	"fmt"
	"reflect"
	"strings"

	"heartwood/internal/picture"
)

// The tree that the user draws, once its labels are edited, and its densest subtree of length at least 3.
const (
	editedEdges  = "a b 3 1, a d 1 1, b c 9 2"
	editedAnswer = "4 on a-b b-c"
)

// takeJourney goes through the page's main job. Each part starts where the last one ended.
func takeJourney(b *tab, site string) {
	b.visit(site)
	wantFirstExample(b)
	drawTree(b)
	editLabels(b)
	moment := playLesson(b)
	link := share(b)

	b.reload()
	wantWork(b, moment)

	// The link is followed only after other work, so that what it shows cannot come from the browser's storage.
	openFile(b)
	b.visit(link)
	wantWork(b, moment)
	exportHandout(b)
}

func wantFirstExample(b *tab) {
	b.wantText("#answer", "weight 20 / length 4")
	wantAnswerPainted(b, "example", "m", "c")
}

func drawTree(b *tab) {
	b.click("#new")
	b.wantEdges("")
	b.click("#stage")
	b.drag(b.vertex("a"), b.vertex("a").plus(150, 0))
	b.drag(b.vertex("b"), b.vertex("b").plus(40, 100))
	b.drag(b.vertex("a"), b.vertex("a").plus(-100, 0))
	b.wantEdges("a b 1 1, a d 1 1, b c 1 1")
}

func editLabels(b *tab) {
	b.clickAt(b.label("b", "c"))
	b.press("9" + keyTab + "2" + keyEnter)
	b.clickAt(b.label("a", "b"))
	b.press("3" + keyEnter)
	b.wantEdges(editedEdges)
	b.wantAnswer("4.5 on b-c")
	wantAnswerPainted(b, "edited", "c", "a")

	b.click("#min")
	b.press("3" + keyEnter)
	b.wantAnswer(editedAnswer)
	b.wantText("#answer", "weight 12 / length 3")
	wantAnswerPainted(b, "bounded", "a", "d")
}

// playLesson lets the lesson run, steps through it, and returns the moment at which it leaves it.
func playLesson(b *tab) lessonState {
	b.click("#explain")
	b.until(`heartwood.state().lesson?.step > 0`)
	b.click("#play")
	b.wantText("#play", "Play")

	lesson := b.lesson()
	b.press(keyEnd)
	b.wantStep(lesson.Steps - 1)
	b.wantText("#step-text", "has density 12 / 3 = 4")
	b.press(keyHome)
	b.wantStep(0)
	b.press(keyRight + keyRight + keyRight + keyLeft)
	b.wantStep(lesson.Story[2])
	b.wantText("#step-text", "Take the centroid, a")
	b.screenshot("lesson")
	return b.lesson()
}

// share returns the link that the Share dialog shows.
func share(b *tab) string {
	b.click("#share")
	b.until(element("#share-dialog") + ".open && " + element("#link") + ".value")
	link := evaluate[string](b, element("#link")+".value")
	b.screenshot("share")
	b.press(keyEscape)
	b.until("!" + element("#share-dialog") + ".open")
	return link
}

func wantWork(b *tab, moment lessonState) {
	b.t.Helper()
	b.wantEdges(editedEdges)
	b.wantAnswer(editedAnswer)
	if got := b.lesson(); !reflect.DeepEqual(got, moment) {
		b.t.Fatalf("the lesson is at %+v, want %+v", got, moment)
	}
}

func openFile(b *tab) {
	b.click("#edit")
	b.chooseFile("roads.csv", "from,to,weight,length\nOslo,Tromsø,21,3\nOslo,Bergen,2,4\n")
	b.until(`heartwood.state().vertices.some((vertex) => vertex.label === "Oslo")`)
	b.wantEdges("Oslo Bergen 2 4, Oslo Tromsø 21 3")
	b.wantAnswer("7 on Oslo-Tromsø")
	b.screenshot("file")
}

func exportHandout(b *tab) {
	handout := b.export("html")
	for _, want := range []string{"<svg", "With a, or without it", "<h2>Exercise", "<h2>Worked answer"} {
		if !strings.Contains(handout, want) {
			b.t.Errorf("the handout lacks %s", want)
		}
	}
}

// wantAnswerPainted looks on the screen for one vertex in the answer's colour, and for another without it.
func wantAnswerPainted(b *tab, name, inside, outside string) {
	b.t.Helper()
	const filledVertex = 200 // pixels
	in, out := b.vertex(inside), b.vertex(outside)
	// The screen may be a frame behind the page.
	await(b.t, func() error {
		screen := b.screenshot(name)
		atIn, atOut := pixelsOf(screen, picture.Light.Orange, in), pixelsOf(screen, picture.Light.Orange, out)
		if atIn < filledVertex || atOut > 0 {
			return fmt.Errorf("%d orange pixels at %s, in the answer, and %d at %s", atIn, inside, atOut, outside)
		}
		return nil
	})
}
