//go:build js

package dom

import (
	"fmt"
	"syscall/js"

	"heartwood/internal/text/prose"
	"heartwood/internal/text/words"
	"heartwood/scene"
	"heartwood/scene/export"
)

// An Element remembers what it was last given, so that the page can say everything after each event and still
// touch the DOM only where something has changed. Text is never parsed as markup.
//
// The methods of js.Value, such as Set, go straight to the DOM.
type Element struct {
	js.Value
	given map[aspect]any
}

// An aspect is something that an element can be given, such as the class "bad".
type aspect struct{ kind, name string }

// ByID finds an element. Each call has a memory of its own, so any one aspect should be set through only one.
func ByID(id string) *Element { return Wrap(Document.Call("getElementById", id)) }

// Wrap returns an Element for a node.
func Wrap(node js.Value) *Element { return &Element{Value: node, given: map[aspect]any{}} }

// changed records a comparable value, and reports whether it is new.
func (e *Element) changed(kind, name string, value any) bool {
	key := aspect{kind: kind, name: name}
	if was, known := e.given[key]; known && was == value {
		return false
	}
	e.given[key] = value
	return true
}

// Property sets a property.
func (e *Element) Property(name string, value any) {
	if e.changed("property", name, value) {
		e.Set(name, value)
	}
}

// Attribute sets an attribute to a string, a number or a truth value.
func (e *Element) Attribute(name string, value any) {
	if e.changed("attribute", name, value) {
		e.Call("setAttribute", name, value)
	}
}

// Class gives the element a class, or takes it away.
func (e *Element) Class(name string, on bool) {
	if e.changed("class", name, on) {
		e.Get("classList").Call("toggle", name, on)
	}
}

// Style sets a CSS property to a string or a whole number.
func (e *Element) Style(name string, value any) {
	if e.changed("style", name, value) {
		e.Get("style").Call("setProperty", name, fmt.Sprint(value))
	}
}

// Show shows or hides the element.
func (e *Element) Show(shown bool) { e.Property("hidden", !shown) }

// Enable enables or disables a control.
func (e *Element) Enable(enabled bool) { e.Property("disabled", !enabled) }

// Text sets the element's text.
func (e *Element) Text(text string) { e.Property("textContent", words.InOrder(text)) }

// Say sets the element's text, and shows the element just when it has any.
func (e *Element) Say(text string) {
	e.Text(text)
	e.Show(text != "")
}

// SayError says an error as a sentence, and hides the element if there is none.
func (e *Element) SayError(err error) {
	if err == nil {
		e.Say("")
		return
	}
	e.Say(words.Sentence(err.Error()))
}

// Prose sets the element's text, of which some may be bold.
func (e *Element) Prose(text prose.Text) {
	if !e.changed("prose", "", fmt.Sprint([]prose.Span(text))) {
		return
	}
	e.Empty()
	for _, span := range text {
		if span.Bold {
			Add(e.Value, "b", span.Text)
		} else {
			e.Call("append", span.Text)
		}
	}
}

// Figure shows an SVG. Its writer escapes all text.
func (e *Element) Figure(f export.Figure) { e.Set("innerHTML", f.SVG()) }

// Add appends a new child, and returns it.
func (e *Element) Add(tag, text string) js.Value { return Add(e.Value, tag, text) }

// Child returns a child by its index.
func (e *Element) Child(i int) js.Value { return e.Get("children").Index(i) }

// Empty removes the element's children.
func (e *Element) Empty() { e.Call("replaceChildren") }

// Refill empties the element and reports true if it was last filled from something else.
func (e *Element) Refill(from any) bool {
	if !e.changed("children", "", from) {
		return false
	}
	e.Empty()
	return true
}

// Typed returns what is in a field.
func (e *Element) Typed() string { return e.Get("value").String() }

// Fill replaces what is in a field.
func (e *Element) Fill(value string) { e.Set("value", value) }

// Mirror fills a field with the document's value when that changes, and otherwise leaves what the user typed.
func (e *Element) Mirror(value string) {
	if e.changed("mirror", "", value) && e.Typed() != value {
		e.Fill(value)
	}
}

// Select selects what is in a field.
func (e *Element) Select() { e.Call("select") }

// Checked reports whether a checkbox is ticked.
func (e *Element) Checked() bool { return e.Get("checked").Bool() }

// Focus moves the focus to the element without scrolling.
func (e *Element) Focus() { e.Call("focus", map[string]any{"preventScroll": true}) }

// Contains reports whether a node is the element or lies within it.
func (e *Element) Contains(node js.Value) bool { return e.Call("contains", node).Bool() }

// HoldsFocus reports whether the focus is within the element.
func (e *Element) HoldsFocus() bool { return e.Contains(Document.Get("activeElement")) }

// ShowModal opens a dialog.
func (e *Element) ShowModal() { e.Call("showModal") }

// Close closes a dialog.
func (e *Element) Close() { e.Call("close") }

// Area returns where the element is in the window.
func (e *Element) Area() scene.Rect {
	r := e.Call("getBoundingClientRect")
	return scene.Rect{Min: Point(r, "left", "top"), Max: Point(r, "right", "bottom")}
}

// OnEvent listens to an event of the element.
func (e *Element) OnEvent(name string, handle func(event js.Value)) { OnEvent(e.Value, name, handle) }

// On is OnEvent for an action that needs to know nothing of the event.
func (e *Element) On(name string, action func()) { On(e.Value, name, action) }

// OnSubmit gives a form an action in place of the browser's.
func (e *Element) OnSubmit(action func()) {
	e.OnEvent("submit", func(event js.Value) {
		PreventDefault(event)
		action()
	})
}

// OnButton gives the buttons within the element one action, which gets the value of the one that was clicked.
func (e *Element) OnButton(action func(value string)) {
	e.OnEvent("click", func(event js.Value) {
		if button := event.Get("target").Call("closest", "button"); button.Truthy() {
			action(button.Get("value").String())
		}
	})
}
