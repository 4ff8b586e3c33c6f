//go:build !js

package e2e

import (
	"image"
	"strings"
	"testing"

	"github.com/go-rod/rod/lib/input"
	"github.com/go-rod/rod/lib/proto"
)

const fork = "a b 5 2\nb c 2 2\nb d 4 1\n"

func TestADraggedNumberMovesTheAnswerAndShowsItsLeeway(t *testing.T) {
	b := openTab(t, site)
	b.load(fork, options{"min": 3})
	from := b.label("b", "c")
	b.dragWithoutRelease(from, from.plus(85, 0))
	if got := b.settle().Answer.Value; *got != 13.0/3 {
		t.Errorf("before the release, the density is %v", *got)
	}
	b.Mouse.MustUp(proto.InputMouseButtonLeft)
	b.settle()
	b.wantText("#what-if-text", "from a weight of 5 up")
	b.wantText("#what-if-below", "with a–b, without b–c")
	b.MustElement("#what-if-below").MustHover()
	if b.pixelsOf(theme.Highlight, b.vertex("a"), 14) < 200 {
		t.Error("the answer that takes over is not shown on the tree")
	}
	b.shortcut(input.ControlLeft, input.KeyZ)
	b.wantEdges("a b 5 2, b c 2 2, b d 4 1")
}

func TestArrowsStepANumberWithinALesson(t *testing.T) {
	b := openTab(t, site)
	b.seek(10)
	b.moveTo(b.label("b", "d"))
	b.press(input.ArrowUp, input.ArrowUp)
	b.wantStep(10)
	b.wantText("#step-text", "gains 6")
	b.clickAt(b.label("b", "d"))
	b.press(input.ArrowUp)
	b.wantStep(10)
	b.wantText("#step-text", "gains 7")
	b.press(input.Escape)
	b.click("#undo-number")
	b.wantStep(10)
	b.wantText("#step-text", "gains 4")
}

func TestAClickOnTheLengthEditsItAndAStrokeSetsBoth(t *testing.T) {
	b := openTab(t, site)
	b.load(twoEdges, nil)
	b.clickAt(b.label("a", "b").plus(12, 0))
	b.press(input.Digit4, input.Enter)
	b.clickAt(b.label("b", "c"))
	b.press(input.Digit7, input.Slash, input.Digit2, input.Enter)
	b.wantEdges("a b 3 4, b c 7 2")
}

func TestAPhoneHasAKeypadThatStandsClearOfItsEdge(t *testing.T) {
	b := phoneTab(t, site+"#"+fragmentOf(t, fork))
	ends := []point{b.vertex("b"), b.vertex("d"), b.label("b", "d")}
	b.tap(ends[2])
	b.until(`document.activeElement.id === "editor-first"`)
	for _, at := range ends {
		if image.Pt(int(at.X), int(at.Y)).In(b.area("#editor").Inset(-10)) {
			t.Errorf("the editor at %v covers %v", b.area("#editor"), at)
		}
	}
	b.MustElement("#editor-keys [value=minus]").MustTap()
	b.MustInsertText("2")
	b.MustElement("#editor-keys [value=point]").MustTap()
	b.MustInsertText("5")
	b.MustElement("#editor-keys [value=keep]").MustTap()
	b.wantEdges("a b 5 2, b c 2 2, b d -2.5 1")
	if b.area("header").Dy() > 90 {
		t.Errorf("the header takes %d pixels", b.area("header").Dy())
	}
}

func TestAPhoneFramesTheStepAndSaysHowToEdit(t *testing.T) {
	b := phoneTab(t, site)
	b.seek(8)
	whole := b.vertex("n").distance(b.vertex("q"))
	b.seek(26)
	q := b.vertex("q")
	if near := b.vertex("n").distance(q); near < 1.2*whole || !image.Pt(int(q.X), int(q.Y)).In(b.area("#stage")) {
		t.Errorf("the step's edge has %v pixels, against %v in the whole tree, and ends at %v", near, whole, q)
	}
	b.tap(q)
	b.untilNotice("choose Edit")
}

func TestAFigureHasItsTitlesAndOnRequestACaption(t *testing.T) {
	b := openTab(t, site)
	b.seek(12)
	bare := b.download("svg")
	b.click("#export summary")
	b.click("#captioned")
	b.press(input.Escape)
	captioned := b.download("svg")
	for _, title := range []string{">Down from b to a<", ">The best at each length<", ">Centroid tree<"} {
		if !strings.Contains(bare, title) {
			t.Errorf("the figure lacks %s", title)
		}
	}
	if strings.Contains(bare, ">slides<") || !strings.Contains(captioned, ">slides<") {
		t.Error("the caption does not follow its box")
	}
}
