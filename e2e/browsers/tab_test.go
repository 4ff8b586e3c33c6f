//go:build browsers && linux

package browsers

import (
	"encoding/json"
	"fmt"
	"slices"
	"strings"
	"testing"

	"heartwood/internal/format/report"
)

// A tab is the page as one user has it, in either browser.
type tab struct {
	t       *testing.T
	session session
	desktop *desktop
}

type point struct{ X, Y float64 }

func (p point) plus(x, y float64) point { return point{p.X + x, p.Y + y} }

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
	Answer *report.Report
	Lesson *lessonState
}

type lessonState struct {
	Step, Steps int
	Text        string
	Story       []int
}

func (b *tab) send(c command, parameters object) json.RawMessage {
	b.t.Helper()
	value, err := b.session.send(c, parameters)
	must(b.t, err)
	return value
}

func (b *tab) run(script string) json.RawMessage {
	b.t.Helper()
	return b.send(executeScript, object{"script": script, "args": []any{}})
}

// evaluate returns the value of a JavaScript expression, or of the promise that it gives.
func evaluate[T any](b *tab, expression string) (value T) {
	b.t.Helper()
	must(b.t, json.Unmarshal(b.run("return "+expression), &value))
	return value
}

// until waits for a JavaScript expression to be true.
func (b *tab) until(condition string) {
	b.t.Helper()
	await(b.t, func() error {
		if !evaluate[bool](b, "Boolean("+condition+")") {
			return fmt.Errorf("this never came true: %s", condition)
		}
		return nil
	})
}

// visit loads an address anew, even if it differs from the present one only after the #.
func (b *tab) visit(address string) {
	b.t.Helper()
	b.send(navigate, object{"url": "about:blank"})
	b.send(navigate, object{"url": address})
	b.awaitCanvas()
}

func (b *tab) reload() {
	b.t.Helper()
	b.run(`window.isBeforeReload = true`)
	b.send(refresh, object{})
	b.until(`!window.isBeforeReload`)
	b.awaitCanvas()
}

// awaitCanvas waits until the canvas has taken over from the SVG that stands in for it.
func (b *tab) awaitCanvas() {
	b.t.Helper()
	b.until(`window.heartwood`)
	b.run(`return heartwood.ready`)
	b.until(`document.querySelector("body > canvas")?.checkVisibility({ visibilityProperty: true })`)
	b.until(`!document.querySelector("#drawing > *")?.checkVisibility({ visibilityProperty: true })`)
	b.settle()
}

// settle waits until nothing moves or is being solved.
func (b *tab) settle() state {
	b.t.Helper()
	b.until(`heartwood.state().settled`)
	return evaluate[state](b, `heartwood.state()`)
}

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

// wantAnswer compares the answer with "value on from-to from-to …", whose edges are sorted.
func (b *tab) wantAnswer(want string) {
	b.t.Helper()
	answer := b.settle().Answer
	if answer == nil || !answer.Feasible {
		b.t.Fatalf("the answer is %+v, want %s", answer, want)
	}
	var edges []string
	for _, ends := range answer.Edges {
		edges = append(edges, ends[0]+"-"+ends[1])
	}
	slices.Sort(edges)
	if got := fmt.Sprint(*answer.Value, " on ", strings.Join(edges, " ")); got != want {
		b.t.Fatalf("the answer is %s, want %s", got, want)
	}
}

// lesson returns the open lesson, once the page is at rest.
func (b *tab) lesson() lessonState {
	b.t.Helper()
	lesson := b.settle().Lesson
	if lesson == nil {
		b.t.Fatal("no lesson is open")
	}
	return *lesson
}

func (b *tab) wantStep(want int) {
	b.t.Helper()
	if got := b.lesson().Step; got != want {
		b.t.Fatalf("the lesson is at step %d, want %d", got, want)
	}
}

func (b *tab) wantText(selector, want string) {
	b.t.Helper()
	b.settle()
	if got := evaluate[string](b, element(selector)+".innerText"); !strings.Contains(got, want) {
		b.t.Fatalf("%s says %q, which lacks %q", selector, got, want)
	}
}

// element returns the JavaScript that finds an element.
func element(selector string) string { return fmt.Sprintf("document.querySelector(%q)", selector) }
