//go:build !js

package e2e

import (
	"os"
	"strings"
	"testing"

	"heartwood/internal/format/link"

	"github.com/go-rod/rod/lib/input"
	"github.com/go-rod/rod/lib/proto"
)

func TestATourIsOneLinkAndObeysAClicker(t *testing.T) {
	b := openTab(t, site)
	b.seek(12)
	b.addStop("First <b>a walk</b>")
	b.startCourse("spine")
	spines := b.seek(3).Lesson
	b.addStop("Then spines")

	b = openTab(t, b.link())
	b.wantText("#tour", "2 of 2")
	size := func() float64 {
		return b.MustEval(`() => parseFloat(getComputedStyle(document.getElementById("step-text")).fontSize)`).Num()
	}
	before := size()
	b.click("#presenting-menu summary")
	b.click("#present")
	b.until(`document.fullscreenElement`)
	if b.text("#share")+b.text("#play") != "" || size() < 1.3*before {
		t.Errorf("presenting has its controls, or type of %v pixels", size())
	}
	b.press(input.PageUp, input.ArrowRight)
	if s := b.settle(); s.Lesson.Step != 13 || len(s.Edges) != 12 {
		t.Errorf("%+v", s.Lesson)
	}
	b.wantText("#caption", "First <b>a walk</b>")
	b.press(input.PageDown)
	if got := b.settle().Lesson; !got.equal(spines) {
		t.Errorf("the second stop is %+v, want %+v", got, spines)
	}
	b.press(input.Escape)
	b.wantText("header", "Share")
}

func TestAStudentOnAPhone(t *testing.T) {
	b := phoneTab(t, site+"#"+strings.Replace(fragmentOf(t, twoEdges), ".", ".centroid-start.", 1))
	b.MustElement("#forward").MustTap()
	b.until(`heartwood.state().lesson.step === 1`)
	b.MustElement("#edit").MustTap()
	b.until(`!heartwood.state().lesson`)

	from := b.vertex("b")
	b.touch("touchStart", from)
	b.touch("touchMove", from.plus(0, 50))
	b.touch("touchMove", from.plus(0, 100))
	b.touch("touchEnd")
	for _, e := range b.settle().Edges {
		if e.To == "d" {
			b.tap(e.point)
		}
	}
	b.until(`document.activeElement.id === "editor-first"`)
	b.MustInsertText("7,5")
	b.press(input.Enter)
	b.wantEdges("a b 3 1, b c 5 1, b d 7.5 1")

	before := b.vertex("a").distance(b.vertex("c"))
	b.touch("touchStart", point{150, 150}, point{240, 150})
	b.touch("touchMove", point{105, 150}, point{285, 150})
	b.touch("touchEnd")
	grown := b.vertex("a").distance(b.vertex("c")) / before
	if grown < 1.9 || grown > 2.1 || b.MustEval(`() => page.scrollWidth`).Int() > 390 {
		t.Errorf("the pinch zoomed by %v, or the page is too wide", grown)
	}
}

func TestATreeIsBuiltAndTaughtWithKeysAlone(t *testing.T) {
	b := openTab(t, site)
	reach := func(id string) {
		t.Helper()
		for range 40 {
			b.press(input.Tab)
			if b.MustEval(`() => document.activeElement.id`).Str() == id {
				return
			}
		}
		t.Fatalf("Tab never reaches %s", id)
	}
	reach("new")
	b.press(input.Enter)
	reach("surface")
	if b.MustEval(`() => getComputedStyle(surface).outlineStyle`).Str() == "none" {
		t.Error("the focus cannot be seen")
	}
	b.press(input.KeyN, input.KeyN, input.Escape, input.KeyN, input.KeyC, input.ArrowUp, input.KeyC)
	b.wantEdges("a b 1 1, c b 1 1")
	b.press(input.ArrowUp)
	b.wantText("#spoken", "Edge from a to b, weight 1, length 1")
	b.press(input.Enter, input.Digit4, input.Enter)
	b.wantEdges("a b 4 1, c b 1 1")
	b.wantText("#answer", "a to b")
	b.press(input.Space, input.Space, input.End)
	b.settle()
	b.wantText("#narration [aria-live]", "density 4 / 1 = 4")
	reach("edit")
	for _, key := range []string{
		`{key: "F5"}`,
		`{key: "l", ctrlKey: true}`,
		`{key: "Tab"}`,
		`{key: "ArrowLeft", altKey: true}`,
		`{key: "+", ctrlKey: true}`,
	} {
		event := `new KeyboardEvent("keydown", { ...` + key + `, bubbles: true, cancelable: true })`
		if !b.MustEval(`() => surface.dispatchEvent(` + event + `)`).Bool() {
			t.Errorf("the browser does not get %s", key)
		}
	}
}

// listViolations runs axe with the rules of WCAG 2.2, levels A and AA.
const listViolations = `async () => {
	const { violations } = await axe.run({ runOnly: ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"] });
	return violations.map((v) => v.id + ": " + v.nodes.map((n) => n.target + " " + n.failureSummary)).join("\n");
}`

func TestAxeFindsNoViolation(t *testing.T) {
	axe, err := os.ReadFile("../node_modules/axe-core/axe.min.js")
	if err != nil {
		t.Fatalf("run make test: %v", err)
	}
	b := openTab(t, site)
	b.must(b.AddScriptTag("", string(axe)))
	check := func(where string) {
		t.Helper()
		b.settle()
		for _, scheme := range []string{"dark", "light"} {
			features := []*proto.EmulationMediaFeature{
				{Name: "prefers-color-scheme", Value: scheme},
				{Name: "prefers-reduced-motion", Value: "reduce"},
			}
			b.must(proto.EmulationSetEmulatedMedia{Features: features}.Call(b))
			b.awaitPaint()
			if found := b.MustEval(listViolations).Str(); found != "" {
				t.Errorf("%s, %s: %s", where, scheme, found)
			}
		}
	}
	check("the first screen")
	b.clickAt(b.state().Edges[0].point)
	check("an edge's leeway")
	b.press(input.Escape)
	b.addStop("A stop")
	for _, clicks := range [][]string{
		{"#examples summary"},
		{"#learn summary"},
		{"#share"},
		{"#help", "#licences summary"},
		{"#presenting-menu summary", "#arrange-tour"},
		{"#examples summary", "#example-list button:last-child"},
		{"#learn summary", "#start-trying", "#reveal"},
	} {
		for _, selector := range clicks {
			b.click(selector)
		}
		check(strings.Join(clicks, " "))
		b.press(input.Escape)
	}
	b.seek(12)
	check("a lesson")
	b.click("#predict")
	b.seek(15)
	check("a question")
	b.learn("#start-comparing")
	b.until(`document.querySelector("#compare-plot svg")`)
	check("the comparison")
}

func TestLeavingOnesOwnTreeForAStopKeepsIt(t *testing.T) {
	b := openTab(t, site)
	b.addStop("One")
	b.click("#new")
	b.fill("#edges", "mine too 1 1")
	b.wantText("#tour", "off the tour")
	b.click("#share")
	if d, _, err := link.Read(b.text("#link")); err != nil || d.Tour != nil {
		t.Errorf("a link from off the tour has %+v (%v)", d.Tour, err)
	}
	b.press(input.Escape)
	b.click("#tour-back")
	b.wantText("#tour", "1 of 1")
	b.reload()
	b.click("#examples summary")
	b.click("#recent-list button")
	b.wantEdges("mine too 1 1")

	for _, size := range []struct{ width, height int }{{844, 390}, {720, 1180}, {390, 844}} {
		b.resize(size.width, size.height, 1)
		if b.area("#help").Max.X > size.width {
			t.Errorf("at %v the header runs off the screen", size)
		}
	}
}
