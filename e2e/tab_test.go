//go:build !js

package e2e

import (
	"encoding/json"
	"fmt"
	"math"
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/go-rod/rod"
	"github.com/go-rod/rod/lib/proto"

	"heartwood/internal/format"
	"heartwood/internal/format/link"
	"heartwood/internal/format/report"
)

// A tab is the page as one user has it.
type tab struct {
	*rod.Page
	t       testing.TB
	profile *rod.Browser
	ratio   float64 // device pixels for each CSS pixel
}

type point struct{ X, Y float64 }

func (p point) plus(x, y float64) point { return point{p.X + x, p.Y + y} }

func (p point) distance(q point) float64 { return math.Hypot(p.X-q.X, p.Y-q.Y) }

// twoEdges is a small edge list whose densest subtree has density 5.
const twoEdges = "a b 3 1\nb c 5 1\n"

// fragmentOf returns the part after the # of a link to an edge list.
func fragmentOf(t testing.TB, edges string) string {
	in, err := format.Read([]byte(edges), nil)
	if err != nil {
		t.Fatal(err)
	}
	body, err := link.Body(in.Document)
	if err != nil {
		t.Fatal(err)
	}
	return link.Fragment(body, in.Moment)
}

// A state is what heartwood.state() returns.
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
	Answer  *report.Report
	Lesson  *lessonState
	Settled bool
}

type lessonState struct {
	Step, Steps int
	Text        string
	Story       []int
}

func (l *lessonState) equal(other *lessonState) bool { return reflect.DeepEqual(l, other) }

// blankTab opens a fresh profile. Motion is off unless a test asks for it, since software WebGL is slow.
func blankTab(t testing.TB) *tab {
	t.Helper()
	profile := browser.MustIncognito()
	t.Cleanup(profile.MustClose)
	return tabIn(t, profile)
}

// tabIn opens a tab that shares its storage with the others of a profile.
func tabIn(t testing.TB, profile *rod.Browser) *tab {
	// The limit only keeps a broken page from hanging the run.
	const limit = 4 * time.Minute
	fail := func(cause any) {
		t.Helper()
		t.Fatal(cause)
	}
	page := profile.MustPage().Timeout(limit).WithPanic(fail)
	b := &tab{Page: page, t: t, profile: profile}
	b.resize(1280, 720, 1)
	b.prefer("prefers-reduced-motion", "reduce")
	b.must(proto.EmulationSetFocusEmulationEnabled{Enabled: true}.Call(b))
	return b
}

// openTab visits an address in a fresh profile, and waits until the page is at rest.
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

// prefer sets one media feature, and resets the others.
func (b *tab) prefer(feature, value string) {
	features := []*proto.EmulationMediaFeature{{Name: feature, Value: value}}
	b.must(proto.EmulationSetEmulatedMedia{Features: features}.Call(b))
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
	// The annex has started once the canvas is painted, or has failed. The released page has no annex.
	b.until(`document.documentElement.dataset.canvas || !document.getElementById("annex")`)
	b.settle()
}

// awaitReadyThroughReload is awaitReady for a page that may first put another in its place.
func (b *tab) awaitReadyThroughReload() {
	b.t.Helper()
	for {
		settled, err := b.Eval(`() => Boolean(window.heartwood?.state().settled)`)
		b.must(b.GetContext().Err())
		if err == nil && settled.Value.Bool() {
			b.awaitReady()
			return
		}
		time.Sleep(time.Second / 20)
	}
}

// until waits for a JavaScript expression to be true.
func (b *tab) until(condition string) {
	b.t.Helper()
	b.MustEval(`async () => { while (!(` + condition + `)) await new Promise(requestAnimationFrame); }`)
}

// settle waits until nothing moves or is being solved.
func (b *tab) settle() state {
	b.t.Helper()
	b.until(`heartwoodHost.api.settled()`)
	return b.state()
}

func (b *tab) state() (s state) {
	b.t.Helper()
	text := b.MustEval(`() => JSON.stringify(heartwood.state())`).Str()
	b.must(json.Unmarshal([]byte(text), &s))
	return s
}

type options map[string]any

func (b *tab) load(text string, o options) (answer report.Report) {
	b.t.Helper()
	reply := b.MustEval(`async (text, options) => JSON.stringify(await heartwood.load(text, options))`, text, o)
	b.must(json.Unmarshal([]byte(reply.Str()), &answer))
	b.settle()
	return answer
}

func (b *tab) seek(step int) state {
	b.t.Helper()
	b.MustEval(`step => heartwood.seek(step)`, step)
	return b.settle()
}

func (b *tab) link() string { return b.MustEval(`() => heartwood.link()`).Str() }

// vertex returns where a vertex is drawn, once the page is at rest.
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

// label returns where an edge's weight is drawn, once the page is at rest.
func (b *tab) label(from, to string) point {
	b.t.Helper()
	for _, e := range b.settle().Edges {
		if e.From == from && e.To == to {
			return e.point
		}
	}
	b.t.Fatalf("there is no edge from %s to %s", from, to)
	return point{}
}

// wantEdges compares the edges, in any order, with "from to weight length, …".
func (b *tab) wantEdges(want string) {
	b.t.Helper()
	var got []string
	for _, e := range b.settle().Edges {
		got = append(got, fmt.Sprint(e.From, " ", e.To, " ", e.Weight, " ", e.Length))
	}
	slices.Sort(got)
	if strings.Join(got, ", ") != want {
		b.t.Fatalf("the edges are %q, want %q", got, want)
	}
}
