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

func TestALostContextCostsNeitherTheEditNorTheHistory(t *testing.T) {
	b := openTab(t, site)
	b.load(twoEdges, nil)
	b.clickAt(b.state().Edges[0].point)
	b.MustInsertText("9")
	b.MustEval(`() => {
		const context = document.querySelector("body > canvas").getContext("webgl2");
		context.getExtension("WEBGL_lose_context").loseContext();
	}`)
	b.until(`document.querySelector("#drawing svg")`)
	b.press(input.Enter)
	b.wantEdges("a b 9 1, b c 5 1")
	if b.pixelsOf(theme.Orange, b.vertex("a"), 12) < 200 {
		t.Error("the new answer is not drawn")
	}
	b.shortcut(input.ControlLeft, input.KeyZ)
	b.wantEdges("a b 3 1, b c 5 1")
}

func TestWithoutWebGLThePictureIsAnSVG(t *testing.T) {
	b := blankTab(t)
	b.MustEvalOnNewDocument(`{
		const get = HTMLCanvasElement.prototype.getContext;
		HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
			return kind.includes("webgl") ? null : get.call(this, kind, ...rest);
		};
	}`)
	b.visit(site)
	b.drawEdgeFrom("q")
	b.seek(12)
	b.wantText("#drawing", "row of a")
	if b.pixelsOf(theme.Blue, b.vertex("a"), 12) < 200 {
		t.Error("the lesson is not drawn")
	}
}

func TestADeadWorkerIsReplaced(t *testing.T) {
	b := blankTab(t)
	// The first worker fails at its second job, as it would for lack of memory.
	b.MustEvalOnNewDocument(`{
		function failLater(address) {
			importScripts(address);
			const hear = onmessage;
			let jobs = 0;
			onmessage = (message) => {
				if (message.data.header && ++jobs === 2) self.work = () => { throw new RangeError("out of memory"); };
				hear(message);
			};
		}
		let first = true;
		window.Worker = class extends Worker {
			constructor(address) {
				const failing = "(" + failLater + ")(" + JSON.stringify(address) + ")";
				super(first ? URL.createObjectURL(new Blob([failing])) : address);
				first = false;
			}
		};
	}`)
	b.visit(site)
	b.drawEdgeFrom("q")
	b.wantText("#answer", "The solver stopped")
	b.drawEdgeFrom("a")
	if b.state().Answer.Value == nil || len(b.state().Edges) != 14 {
		t.Errorf("%+v", b.state())
	}
}

func TestADownloadThatIsCutOffCanBeTriedAgain(t *testing.T) {
	var cut atomic.Bool
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		whole, err := os.ReadFile("../web" + r.URL.Path)
		isProgram := err == nil && strings.HasSuffix(r.URL.Path, ".bin")
		if isProgram && !cut.Load() {
			cut.Store(true)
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
		`for (const name of ["localStorage", "caches"]) {
			Object.defineProperty(window, name, { get() { throw new DOMException("", "SecurityError"); } });
		}`,
	} {
		b := blankTab(t)
		b.MustEvalOnNewDocument(script)
		b.visit(site)
		b.drawEdgeFrom("q")
		b.wantText("#notice", "storage is full or blocked")
		b.click("#examples summary")
		b.reload()
		if len(b.state().Edges) != 13 {
			t.Errorf("%s: the edge is lost", script)
		}
	}
}

func TestTwoTabsWorkCanBeReopenedAfterBothAreClosed(t *testing.T) {
	first := openTab(t, site)
	second := tabIn(t, first.profile)
	second.visit(site)
	second.drawEdgeFrom("a")
	first.MustActivate()
	first.drawEdgeFrom("q")
	first.drawEdgeFrom("h")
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
	b.wantEdges("a b 3 1, b c 5 1")
	if b.vertex("a") != a {
		t.Errorf("a has moved from %v to %v", a, b.vertex("a"))
	}
	b.drawEdgeFrom("a")
}

func TestOddAndChangingPixelRatios(t *testing.T) {
	b := blankTab(t)
	b.resize(1100, 650, 1.25)
	b.visit(site)
	for _, ratio := range []float64{1.25, 1.5, 1} {
		b.resize(1100, 650, ratio)
		b.until(`document.querySelector("body > canvas").width === ` + strconv.Itoa(int(1100*ratio)))
		b.drawEdgeFrom("a")
		if float64(b.pixelsOf(theme.Orange, b.vertex("m"), 9)) < 150*ratio*ratio {
			t.Errorf("at %v, m is not drawn where it is", ratio)
		}
	}
}

func TestOtherWheelsAndKeyboards(t *testing.T) {
	b := openTab(t, site)
	b.load(twoEdges, nil)
	spread := func() float64 { return b.vertex("a").distance(b.vertex("c")) }
	before := spread()
	b.MustEval(`() => {
		const threeLinesUp = { deltaY: -3, deltaMode: WheelEvent.DOM_DELTA_LINE, clientX: 800, clientY: 400 };
		surface.dispatchEvent(new WheelEvent("wheel", threeLinesUp));
	}`)
	if grown := spread() / before; grown < 1.1 || grown > 1.5 {
		t.Errorf("three lines of the wheel zoom by %v", grown)
	}
	// These are the Z keys of a Russian and of a German keyboard.
	for _, z := range []struct{ key, code string }{{"я", "KeyZ"}, {"z", "KeyY"}} {
		b.drawEdgeFrom("b")
		undo := proto.InputDispatchKeyEvent{
			Type:      "rawKeyDown",
			Modifiers: input.ModifierControl,
			Key:       z.key,
			Code:      z.code,
		}
		b.must(undo.Call(b))
		b.wantEdges("a b 3 1, b c 5 1")
	}
}
