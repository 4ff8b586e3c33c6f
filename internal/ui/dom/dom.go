//go:build js

// Package dom is the little that the page needs of the browser: elements that are touched only when something
// has changed (element.go), and a queue through which every event passes (events.go).
package dom

import (
	"fmt"
	"syscall/js"

	"heartwood/internal/text/words"
	"heartwood/scene"
)

// The browser's globals.
var (
	Window   = js.Global()
	Document = Window.Get("document")
	Host     = Window.Get("heartwoodHost") // what the page's loader provides
)

// Root returns the html element.
func Root() js.Value { return Document.Get("documentElement") }

// RootIs reports whether the html element has a class.
func RootIs(class string) bool { return Root().Get("classList").Call("contains", class).Bool() }

// SetRoot gives the html element a class, or takes it away.
func SetRoot(class string, on bool) { Root().Get("classList").Call("toggle", class, on) }

// Media returns a media query, which can be listened to for changes.
func Media(query string) js.Value { return Window.Call("matchMedia", query) }

// Now returns the milliseconds since the page was opened.
func Now() float64 { return Window.Get("performance").Call("now").Float() }

// Add appends a new element to a parent, and returns it.
func Add(parent js.Value, tag, text string) js.Value {
	child := Document.Call("createElement", tag)
	child.Set("textContent", words.InOrder(text))
	parent.Call("append", child)
	return child
}

// Within reports whether an event happened in an element that matches a selector.
func Within(event js.Value, selector string) bool {
	target := event.Get("target")
	return target.Get("closest").Truthy() && target.Call("closest", selector).Truthy()
}

// PreventDefault keeps the browser from acting on an event.
func PreventDefault(event js.Value) { event.Call("preventDefault") }

// Point reads two properties as a point.
func Point(v js.Value, x, y string) scene.Point {
	return scene.Point{X: v.Get(x).Float(), Y: v.Get(y).Float()}
}

// Pixels writes a length for CSS.
func Pixels(x float64) string { return fmt.Sprintf("%.1fpx", x) }

// Percent writes a share for CSS.
func Percent(share float64) string { return fmt.Sprintf("%.2f%%", 100*share) }

// A Last remembers the value that something was last shown for. Its zero value has seen none.
type Last[T comparable] struct {
	value T
	known bool
}

// Changed records a value, and reports whether it is new.
func (l *Last[T]) Changed(value T) bool {
	if l.known && l.value == value {
		return false
	}
	l.Set(value)
	return true
}

// Set records a value as shown.
func (l *Last[T]) Set(value T) { *l = Last[T]{value: value, known: true} }

// Forget makes any value count as new.
func (l *Last[T]) Forget() { *l = Last[T]{} }
