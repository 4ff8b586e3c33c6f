//go:build !js

package e2e

import (
	"net/http"
	"net/http/httptest"
	"os"
	"strconv"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/go-rod/rod/lib/input"
	"github.com/go-rod/rod/lib/proto"
)

const twoEdges = "a b 3 1\nb c 5 1\n"

// sproutFrom draws an edge from a vertex, and fails unless the tree gains one.
func (b *tab) sproutFrom(name string) {
	b.t.Helper()
	before, from := len(b.settle().Edges), b.vertex(name)
	if b.drag(from, from.plus(10, 70)); len(b.state().Edges) != before+1 {
		b.t.Fatalf("dragging from %s made no edge", name)
	}
}

func (b *tab) touch(kind proto.InputDispatchTouchEventType, points ...point) {
	fingers := []*proto.InputTouchPoint{}
	for i, p := range points {
		fingers = append(fingers, &proto.InputTouchPoint{X: p.X, Y: p.Y, ID: new(float64(i))})
	}
	b.must(proto.InputDispatchTouchEvent{Type: kind, TouchPoints: fingers}.Call(b))
}

func TestALostContextCostsNeitherTheEditNorTheHistory(t *testing.T) {
	b := openTab(t, site)
	b.load(twoEdges, nil)
	b.clickAt(b.state().Edges[0].point)
	b.MustInsertText("9")
	b.MustEval(`() => document.querySelector("body > canvas").getContext("webgl2").getExtension("WEBGL_lose_context").loseContext()`)
	b.until(`document.querySelector("#drawing svg")`)
	b.press(input.Enter)
	b.wantEdges("a b 9 1, b c 5 1")
	if b.pixelsOf(theme.Orange, b.vertex("a"), 12) < 200 {
		t.Error("the new answer is not drawn")
	}
	b.chord(input.ControlLeft, input.KeyZ)
	b.wantEdges("a b 3 1, b c 5 1")
}

func TestWithoutWebGLThePictureIsAnSVG(t *testing.T) {
	b := blankTab(t)
	b.MustEvalOnNewDocument(`{ const get = HTMLCanvasElement.prototype.getContext;
		HTMLCanvasElement.prototype.getContext = function (kind, ...rest) { return kind.includes("webgl") ? null : get.call(this, kind, ...rest); }; }`)
	b.visit(site)
	b.sproutFrom("q")
	b.seek(12)
	b.wantText("#drawing", "table of e")
	if b.pixelsOf(theme.Blue, b.vertex("e"), 12) < 200 {
		t.Error("the lesson is not drawn")
	}
}

func TestADeadWorkerIsReplaced(t *testing.T) {
	b := blankTab(t)
	// The first worker fails at its second job, as it would for lack of memory.
	b.MustEvalOnNewDocument(`{ const Plain = Worker; let first = true;
		window.Worker = class extends Plain { constructor(address) {
			const doomed = "importScripts('" + address + "'); const hear = onmessage; let jobs = 0;" +
				"onmessage = (m) => { if (++jobs === 3) self.work = () => { throw new RangeError('out of memory'); }; hear(m); };";
			super(first ? URL.createObjectURL(new Blob([doomed])) : address); first = false; } }; }`)
	b.visit(site)
	b.sproutFrom("q")
	b.wantText("#answer", "The solver stopped")
	if b.sproutFrom("a"); b.state().Answer.Value == nil || len(b.state().Edges) != 14 {
		t.Errorf("%+v", b.state())
	}
}

func TestADownloadThatIsCutOffCanBeTriedAgain(t *testing.T) {
	var cut atomic.Bool
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if whole, err := os.ReadFile("../web" + r.URL.Path); err == nil && strings.HasSuffix(r.URL.Path, ".gz") && !cut.Swap(true) {
			w.Header().Set("Content-Length", strconv.Itoa(len(whole)))
			_, _ = w.Write(whole[:len(whole)/2]) // the connection is meant to break
			return
		}
		http.FileServer(http.Dir("../web")).ServeHTTP(w, r)
	}))
	defer server.Close()
	b := blankTab(t)
	b.MustNavigate(server.URL + "/#" + fragmentOf(t, twoEdges)).MustWaitLoad()
	b.until(`document.querySelector("#loading.failed")`)
	b.wantText("#loading", "the download was cut off")
	loaded := b.MustWaitNavigation()
	b.click("#retry")
	loaded()
	b.awaitReady()
	b.wantEdges("a b 3 1, b c 5 1")
}

func TestStorageThatIsFullOrDeniedLosesNothing(t *testing.T) {
	for _, script := range []string{
		`Storage.prototype.setItem = () => { throw new DOMException("", "QuotaExceededError"); }`,
		`for (const name of ["localStorage", "caches"]) Object.defineProperty(window, name, { get() { throw new DOMException("", "SecurityError"); } })`,
	} {
		b := blankTab(t)
		b.MustEvalOnNewDocument(script)
		b.visit(site)
		b.sproutFrom("q")
		b.wantText("#notice", "storage is full or blocked")
		b.click("#examples summary")
		if b.reload(); len(b.state().Edges) != 13 {
			t.Errorf("%s: the edge is lost", script)
		}
	}
}

func TestTwoTabsWorkCanBeReopenedAfterBothAreClosed(t *testing.T) {
	first := openTab(t, site)
	second := tabIn(t, first.profile)
	second.visit(site)
	second.sproutFrom("a")
	first.MustActivate()
	first.sproutFrom("q")
	first.sproutFrom("h")
	second.MustActivate()
	second.fill("#edges", "x y 1 1\nx z oops")
	first.MustClose()
	second.MustClose()

	b := tabIn(t, first.profile)
	b.visit(site)
	for title, panel := range map[string]string{"^14 edges": "q i 1 1", "^13 edges": "x z oops"} {
		b.click("#examples summary")
		b.MustElementR("#recent-list button", title).MustClick()
		b.settle()
		b.wantText("#edges", panel)
	}
}

func TestAGestureThatIsTakenAwayEditsNothing(t *testing.T) {
	b := openTab(t, site)
	b.load(twoEdges, nil)
	a := b.vertex("a")
	b.must(b.Keyboard.Press(input.ShiftLeft))
	b.dragWithoutRelease(a, a.plus(0, 90))
	b.MustEval(`() => dispatchEvent(new Event("blur"))`)
	b.Mouse.MustUp(proto.InputMouseButtonLeft)
	b.must(b.Keyboard.Release(input.ShiftLeft))
	b.touch("touchStart", a)
	b.touch("touchMove", a.plus(0, 90))
	b.touch("touchCancel")
	if b.wantEdges("a b 3 1, b c 5 1"); b.vertex("a") != a {
		t.Errorf("a has moved from %v to %v", a, b.vertex("a"))
	}
	b.sproutFrom("a")
}

func TestOddAndChangingPixelRatios(t *testing.T) {
	b := blankTab(t)
	b.resize(1100, 650, 1.25)
	b.visit(site)
	for _, ratio := range []float64{1.25, 1.5, 1} {
		b.resize(1100, 650, ratio)
		b.until(`document.querySelector("body > canvas").width === ` + strconv.Itoa(int(1100*ratio)))
		if b.sproutFrom("a"); float64(b.pixelsOf(theme.Orange, b.vertex("m"), 9)) < 150*ratio*ratio {
			t.Errorf("at %v, m is not drawn where it is", ratio)
		}
	}
}

func TestOtherWheelsAndKeyboards(t *testing.T) {
	b := openTab(t, site)
	b.load(twoEdges, nil)
	spread := func() float64 { return b.vertex("a").distance(b.vertex("c")) }
	before := spread()
	b.MustEval(`() => surface.dispatchEvent(new WheelEvent("wheel", { deltaY: -3, deltaMode: 1, clientX: 800, clientY: 400 }))`)
	if grown := spread() / before; grown < 1.1 || grown > 1.5 {
		t.Errorf("three lines of the wheel zoom by %v", grown)
	}
	for _, key := range [][2]string{{"я", "KeyZ"}, {"z", "KeyY"}} {
		b.sproutFrom("b")
		b.must(proto.InputDispatchKeyEvent{Type: "rawKeyDown", Modifiers: 2, Key: key[0], Code: key[1]}.Call(b))
		b.wantEdges("a b 3 1, b c 5 1")
	}
}
