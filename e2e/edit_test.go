//go:build !js

package e2e

import (
	"testing"

	"github.com/go-rod/rod/lib/input"
	"github.com/go-rod/rod/lib/proto"
)

func TestFirstVisitShowsASolvedExample(t *testing.T) {
	b := openTab(t, site)
	if s := b.state(); s.Answer == nil || *s.Answer.Value != 5 || len(s.Vertices) != 13 || s.Lesson != nil {
		t.Fatalf("%+v", s)
	}
	b.wantText("#answer", "weight 20 / length 4")
	b.wantText("#hint", "Drag from a vertex")
	in := b.pixelsOf(theme.Orange, b.vertex("m"), 12)
	out := b.pixelsOf(theme.Orange, b.vertex("c"), 12)
	if in < 200 || out > 0 {
		t.Errorf("%d orange pixels at a vertex of the answer, and %d at the centroid", in, out)
	}
	b.click("summary")
	b.click("#example-list button:nth-child(6)")
	b.settle()
	b.wantText("#answer", "The nearest lengths are 5 and 8.")
}

func TestDrawEditDeleteAndUndo(t *testing.T) {
	b := blankTab(t)
	b.prefer("prefers-reduced-motion", "no-preference")
	b.visit(site)
	b.click("#new")
	centre := point{800, 380}
	b.clickAt(centre)
	b.dragWithoutRelease(b.vertex("a"), centre.plus(200, 0))
	if ghost := b.pixelsOf(theme.Blue, centre.plus(100, 0), 30); ghost < 20 {
		t.Errorf("the ghost edge has %d pixels", ghost)
	}
	b.Mouse.MustUp(proto.InputMouseButtonLeft)
	b.drag(b.vertex("b"), point{1500, 380}) // outside the window
	b.drag(b.vertex("a"), centre.plus(-100, 0))
	b.wantEdges("a b 1 1, a d 1 1, b c 1 1")
	if a := b.vertex("a"); a.distance(centre) > 1 {
		t.Errorf("the centre moved to %v", a)
	}

	b.clickAt(b.settle().Edges[1].point)
	b.press('9', input.Tab, '2', input.Enter)
	b.wantEdges("a b 1 1, a d 1 1, b c 9 2")
	b.wantText("#answer-value", "4.5")
	b.wantText("#edges", "b c 9 2")
	if b.pixelsOf(theme.Orange, b.vertex("c"), 12) < 200 || b.pixelsOf(theme.Orange, b.vertex("a"), 12) > 0 {
		t.Error("the highlight did not follow the edit")
	}
	b.clickAt(b.settle().Edges[1].point)
	b.press('7', input.Escape)

	b.drag(b.vertex("d"), b.vertex("c"))
	b.wantText("#notice", "closes the cycle")
	if b.pixelsOf(theme.Red, b.vertex("b"), 12) < 200 {
		t.Error("the cycle is not shown")
	}
	b.press(input.Escape)
	b.moveTo(point{400, 150})
	b.settle()
	before := b.screenshot()
	b.clickAt(b.vertex("b"))
	b.press(input.Delete)
	b.wantEdges("a d 1 1")
	b.shortcut(input.ControlLeft, 'z')
	b.wantEdges("a b 1 1, a d 1 1, b c 9 2")
	if n := countDifferences(before, b.screenshot(), b.treeArea()); n > 0 {
		t.Errorf("after undo, %d pixels differ", n)
	}
}

func TestRenamePinAndZoom(t *testing.T) {
	b := openTab(t, site)
	b.load("a b 1 1\na c 1 1\na d 1 1", nil)
	b.doubleClickAt(b.vertex("b"))
	b.MustInsertText("<i>x")
	b.press(input.Enter)
	b.wantEdges("a <i>x 1 1, a c 1 1, a d 1 1")

	b.doubleClickAt(point{450, 600})
	b.vertex("b")
	b.must(b.Keyboard.Press(input.ShiftLeft))
	b.drag(b.vertex("c"), point{1100, 200})
	b.must(b.Keyboard.Release(input.ShiftLeft))
	if c := b.vertex("c"); c.distance(point{1100, 200}) > 1.5 {
		t.Errorf("the pinned vertex is at %v", c)
	}
	a, d := b.vertex("a"), b.vertex("d")
	b.moveTo(a)
	b.Mouse.MustScroll(0, -200)
	b.until(`!document.getElementById("fit").disabled`)
	if zoomed := b.vertex("d"); zoomed.distance(a) < 1.3*d.distance(a) {
		t.Errorf("the wheel took d from %v to %v", d, zoomed)
	}
}

func TestTheTextPanelFollowsBothWays(t *testing.T) {
	b := openTab(t, site)
	b.fill("#edges", "p q 4 2\nq r 12 3\n")
	b.wantEdges("p q 4 2, q r 12 3")
	b.wantText("#answer-value", "3.2")
	b.MustInsertText("r p 1 1")
	b.wantEdges("p q 4 2, q r 12 3")
	b.wantText("#edges-remark", "Line 3: the edge closes the cycle")
	b.reload()
	b.wantEdges("p q 4 2, q r 12 3")
	b.wantText("#edges", "r p 1 1")

	b.fill("#min", "9")
	b.wantText("#problem-error", "above the greatest")
	b.fill("#max", "9.5")
	b.settle()
	b.wantText("#answer", "No subtree has a length from 9 to 9.5.")
}

func TestAnIdlePageDrawsNothing(t *testing.T) {
	b := blankTab(t)
	b.MustEvalOnNewDocument(`{
		const gl = WebGL2RenderingContext.prototype;
		const draw = gl.drawElements;
		gl.drawElements = function (...args) {
			window.draws++;
			draw.apply(this, args);
		};
	}`)
	b.visit(site)
	draws := func(event string) int {
		return b.MustEval(`async () => {
			window.draws = 0;
			` + event + `;
			for (let i = 0; i < 30; i++) await new Promise(requestAnimationFrame);
			return draws;
		}`).Int()
	}
	busy := draws(`document.getElementById("zoom-in").click()`)
	idle := draws("")
	if busy == 0 || idle > 0 {
		t.Errorf("zooming took %d draws, and resting %d", busy, idle)
	}
}
