//go:build !js

package e2e

import (
	"bytes"
	"encoding/json"
	"fmt"
	"image"
	"image/color"
	"image/png"
	"math"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/go-rod/rod"
	"github.com/go-rod/rod/lib/input"
	"github.com/go-rod/rod/lib/proto"

	"heartwood/internal/format"
	"heartwood/internal/format/report"
)

// A tab is the page as one user has it.
type tab struct {
	*rod.Page
	t       testing.TB
	profile *rod.Browser
	ratio   float64
}

type point struct{ X, Y float64 }

func (p point) plus(x, y float64) point { return point{p.X + x, p.Y + y} }

func (p point) distance(q point) float64 { return math.Hypot(p.X-q.X, p.Y-q.Y) }

func fragmentOf(t testing.TB, edges string) string {
	in, err := format.Read([]byte(edges), nil)
	if err != nil {
		t.Fatal(err)
	}
	body, err := format.Body(in.Document)
	if err != nil {
		t.Fatal(err)
	}
	return format.Fragment(body, in.Moment)
}

type state struct {
	Vertices []struct {
		Label string
		point
	}
	Edges []struct {
		From, To       string
		Weight, Length float64
		point
	}
	Answer *report.Report
	Lesson *struct {
		Step, Steps int
		Text        string
	}
	Settled bool
}

// blankTab opens a fresh profile. Motion is off unless a test asks for it, since software WebGL is slow.
func blankTab(t testing.TB) *tab {
	t.Helper()
	profile := browser.MustIncognito()
	t.Cleanup(profile.MustClose)
	return tabIn(t, profile)
}

func tabIn(t testing.TB, profile *rod.Browser) *tab {
	// The limit only keeps a broken page from hanging the run.
	page := profile.MustPage().Timeout(4 * time.Minute).WithPanic(func(v any) { t.Helper(); t.Fatal(v) })
	b := &tab{Page: page, t: t, profile: profile}
	b.resize(1280, 720, 1)
	b.prefer("prefers-reduced-motion", "reduce")
	b.must(proto.EmulationSetFocusEmulationEnabled{Enabled: true}.Call(b))
	return b
}

func openTab(t testing.TB, address string) *tab {
	t.Helper()
	b := blankTab(t)
	b.visit(address)
	return b
}

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func (b *tab) must(err error) {
	b.t.Helper()
	must(b.t, err)
}

func (b *tab) resize(width, height int, ratio float64) {
	b.ratio = ratio
	b.MustSetViewport(width, height, ratio, false)
}

func (b *tab) prefer(feature, value string) {
	b.must(proto.EmulationSetEmulatedMedia{Features: []*proto.EmulationMediaFeature{{Name: feature, Value: value}}}.Call(b))
}

func (b *tab) visit(address string) {
	b.t.Helper()
	b.MustNavigate(address)
	b.awaitReady()
}

func (b *tab) reload() {
	b.t.Helper()
	b.MustReload()
	b.awaitReady()
}

func (b *tab) awaitReady() {
	b.t.Helper()
	b.MustWaitLoad().MustEval(`() => heartwood.ready`)
	b.settle()
}

// until waits for a JavaScript expression to be true.
func (b *tab) until(condition string) {
	b.t.Helper()
	b.MustEval(`async () => { while (!(` + condition + `)) await new Promise(requestAnimationFrame); }`)
}

func (b *tab) settle() state {
	b.t.Helper()
	b.until(`heartwoodHost.api.settled()`)
	return b.state()
}

func (b *tab) state() (s state) {
	b.t.Helper()
	b.must(json.Unmarshal([]byte(b.MustEval(`() => JSON.stringify(heartwood.state())`).Str()), &s))
	return s
}

type options map[string]any

func (b *tab) load(text string, o options) (answer report.Report) {
	b.t.Helper()
	b.must(json.Unmarshal([]byte(b.MustEval(`async (text, options) => JSON.stringify(await heartwood.load(text, options))`, text, o).Str()), &answer))
	b.settle()
	return answer
}

func (b *tab) seek(step int) state {
	b.t.Helper()
	b.MustEval(`step => heartwood.seek(step)`, step)
	return b.settle()
}

func (b *tab) link() string { return b.MustEval(`() => heartwood.link()`).Str() }

func (b *tab) vertex(label string) point {
	b.t.Helper()
	for _, v := range b.settle().Vertices {
		if v.Label == label {
			return v.point
		}
	}
	b.t.Fatalf("there is no vertex %s", label)
	return point{}
}

func (b *tab) moveTo(p point) { b.Mouse.MustMoveTo(p.X, p.Y) }

func (b *tab) clickAt(p point) {
	b.moveTo(p)
	b.Mouse.MustClick(proto.InputMouseButtonLeft)
}

// doubleClickAt stamps its own times, since a slow machine could stretch two clicks apart.
func (b *tab) doubleClickAt(p point) {
	stamp := proto.TimeSinceEpoch(time.Now().UnixMilli()) / 1000
	for _, kind := range slices.Repeat([]proto.InputDispatchMouseEventType{"mousePressed", "mouseReleased"}, 2) {
		b.must(proto.InputDispatchMouseEvent{Type: kind, X: p.X, Y: p.Y, Button: "left", ClickCount: 1, Timestamp: stamp}.Call(b))
	}
}

func (b *tab) dragWithoutRelease(from, to point) {
	b.moveTo(from)
	b.Mouse.MustDown(proto.InputMouseButtonLeft)
	b.must(b.Mouse.MoveLinear(proto.Point(to), 3))
}

func (b *tab) drag(from, to point) {
	b.dragWithoutRelease(from, to)
	b.Mouse.MustUp(proto.InputMouseButtonLeft)
	b.settle()
}

func (b *tab) press(keys ...input.Key) { b.Keyboard.MustType(keys...) }

func (b *tab) chord(held input.Key, key input.Key) { b.KeyActions().Press(held).Type(key).MustDo() }

func (b *tab) click(selector string) { b.MustElement(selector).MustClick() }

func (b *tab) fill(selector, text string) {
	b.MustElement(selector).MustSelectAllText().MustInput(text)
}

// text returns what a user can read in an element: nothing if it is hidden.
func (b *tab) text(selector string) string {
	return b.MustEval(`s => { const e = document.querySelector(s); return !e.checkVisibility() ? "" : e.matches("input, textarea, select") ? e.value : e.querySelector("svg") ? e.textContent : e.innerText; }`, selector).Str()
}

func (b *tab) wantText(selector, part string) {
	b.t.Helper()
	if got := b.text(selector); !strings.Contains(got, part) {
		b.t.Fatalf("%s says %q, want %q in it", selector, got, part)
	}
}

func (b *tab) area(selector string) image.Rectangle {
	box := b.MustElement(selector).MustShape().Box()
	return image.Rect(int(box.X), int(box.Y), int(box.X+box.Width), int(box.Y+box.Height))
}

// wantEdges compares the edges, in any order, with "from to weight length, …".
func (b *tab) wantEdges(want string) {
	b.t.Helper()
	var got []string
	for _, e := range b.settle().Edges {
		got = append(got, fmt.Sprint(e.From, " ", e.To, " ", e.Weight, " ", e.Length))
	}
	if slices.Sort(got); strings.Join(got, ", ") != want {
		b.t.Fatalf("the edges are %q, want %q", got, want)
	}
}

func (b *tab) screenshot() image.Image {
	b.t.Helper()
	b.MustEval(`() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))`)
	picture, err := png.Decode(bytes.NewReader(b.MustScreenshot()))
	b.must(err)
	return picture
}

func alike(a, b color.Color) bool {
	r1, g1, b1, _ := a.RGBA()
	r2, g2, b2, _ := b.RGBA()
	return math.Abs(float64(r1)-float64(r2))+math.Abs(float64(g1)-float64(g2))+math.Abs(float64(b1)-float64(b2)) < 12*256
}

// pixelsOf counts the pixels of a colour within a distance of a point.
func (b *tab) pixelsOf(colour color.Color, around point, distance float64) int {
	corner := func(by float64) image.Point { return image.Pt(int((around.X+by)*b.ratio), int((around.Y+by)*b.ratio)) }
	return countPixels(b.screenshot(), image.Rectangle{corner(-distance), corner(distance)}, colour)
}

func countPixels(picture image.Image, area image.Rectangle, colour color.Color) (count int) {
	for y := area.Min.Y; y < area.Max.Y; y++ {
		for x := area.Min.X; x < area.Max.X; x++ {
			if alike(picture.At(x, y), colour) {
				count++
			}
		}
	}
	return count
}

// treeArea is where the tree is drawn, less the zoom buttons: the browser's own corners vary by a shade from paint to paint.
func (b *tab) treeArea() image.Rectangle {
	stage := b.area("#stage")
	stage.Max.X = b.area("#zoom").Min.X
	return stage
}

// canvasAreas are where a lesson is drawn.
func (b *tab) canvasAreas() []image.Rectangle {
	return []image.Rectangle{b.treeArea(), b.area("#board"), b.area("#side")}
}

// differing counts the pixels of some areas in which two screenshots differ.
func differing(a, b image.Image, areas ...image.Rectangle) int {
	count := 0
	for _, area := range areas {
		for y := area.Min.Y; y < area.Max.Y; y++ {
			for x := area.Min.X; x < area.Max.X; x++ {
				if a.At(x, y) != b.At(x, y) {
					count++
				}
			}
		}
	}
	return count
}
