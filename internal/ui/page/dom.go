//go:build js

package page

import (
	"fmt"
	"syscall/js"

	"heartwood/internal/text/prose"
	"heartwood/internal/text/words"
	"heartwood/scene"
	"heartwood/scene/export"
)

var (
	window = js.Global()
	dom    = window.Get("document")
	// host is what the loader provides.
	host = window.Get("heartwoodHost")
)

// An element remembers what it was last given, so that the page can say everything after each
// event and still touch the DOM only where something has changed. Text is never parsed as markup.
type element struct {
	js.Value
	shown map[string]any
}

var elements = map[string]*element{}

func byID(id string) *element {
	if elements[id] == nil {
		elements[id] = &element{dom.Call("getElementById", id), map[string]any{}}
	}
	return elements[id]
}

// changed records a comparable value under a name, and reports whether it is new.
func (e *element) changed(name string, value any) bool {
	if was, known := e.shown[name]; known && was == value {
		return false
	}
	e.shown[name] = value
	return true
}

func (e *element) set(property string, value any) *element {
	if e.changed(property, value) {
		e.Set(property, value)
	}
	return e
}

func (e *element) text(text string) *element { return e.set("textContent", words.InOrder(text)) }
func (e *element) show(shown bool) *element  { return e.set("hidden", !shown) }

// say shows an element just when it has text.
func (e *element) say(text string) *element { return e.text(text).show(text != "") }

func (e *element) attribute(name, value string) *element {
	if e.changed("@"+name, value) {
		e.Call("setAttribute", name, value)
	}
	return e
}

func (e *element) class(name string, on bool) *element {
	if e.changed("."+name, on) {
		e.Get("classList").Call("toggle", name, on)
	}
	return e
}

func (e *element) style(name, value string) *element {
	if e.changed("style "+name, value) {
		e.Get("style").Call("setProperty", name, value)
	}
	return e
}

// value gives a field the document's value when that changes, and otherwise leaves what the user typed.
func (e *element) value(value string) *element {
	if e.changed("value", value) && e.typed() != value {
		e.Set("value", value)
	}
	return e
}

func (e *element) typed() string { return e.Get("value").String() }

func (e *element) prose(p prose.Text) {
	if !e.changed("prose", fmt.Sprint([]prose.Span(p))) {
		return
	}
	e.Call("replaceChildren")
	for _, span := range p {
		if span.Bold {
			add(e.Value, "b", span.Text)
		} else {
			e.Call("append", span.Text)
		}
	}
}

// figure shows an SVG. Its writer escapes all text.
func (e *element) figure(f export.Figure) { e.Set("innerHTML", f.SVG()) }

// refill empties an element and reports true if it was last filled from something else.
func (e *element) refill(from any) bool {
	if !e.changed("children", from) {
		return false
	}
	delete(e.shown, "value")
	e.Call("replaceChildren")
	return true
}

func (e *element) area() scene.Rect {
	r := e.Call("getBoundingClientRect")
	return scene.Rect{Min: point(r, "left", "top"), Max: point(r, "right", "bottom")}
}

func point(v js.Value, x, y string) scene.Point {
	return scene.Point{X: v.Get(x).Float(), Y: v.Get(y).Float()}
}

func add(parent js.Value, tag, text string) js.Value {
	child := dom.Call("createElement", tag)
	child.Set("textContent", words.InOrder(text))
	parent.Call("append", child)
	return child
}

func pixels(x float64) string  { return fmt.Sprintf("%.1fpx", x) }
func percent(x float64) string { return fmt.Sprintf("%.2f%%", 100*x) }

// callback wraps a function that JavaScript may call once.
func (p *page) callback(f func(argument js.Value)) js.Func {
	var wrapped js.Func
	wrapped = js.FuncOf(func(_ js.Value, args []js.Value) any {
		wrapped.Release()
		p.handle(func() { f(append(args, js.Undefined())[0]) })
		return nil
	})
	return wrapped
}

func (p *page) listener(f func(event js.Value)) js.Func {
	return js.FuncOf(func(_ js.Value, args []js.Value) any {
		p.handle(func() { f(args[0]) })
		return nil
	})
}

func (p *page) on(target js.Value, event string, f func(event js.Value)) {
	target.Call("addEventListener", event, p.listener(f), map[string]any{"passive": false})
}

// click gives a button its action. After a mouse's click the keys go back to the canvas, so that
// Space plays rather than pressing the button again.
func (p *page) click(id string, action func()) {
	p.on(byID(id).Value, "click", func(event js.Value) {
		if event.Get("detail").Int() > 0 && !byID(id).Call("closest", "dialog").Truthy() {
			focusSurface()
		}
		action()
	})
}

// onButton gives the buttons within an element one action, which gets the value of the one that was clicked.
func (p *page) onButton(parent *element, action func(value string)) {
	p.on(parent.Value, "click", func(event js.Value) {
		if button := event.Get("target").Call("closest", "button"); button.Truthy() {
			action(button.Get("value").String())
		}
	})
}

func focusSurface() {
	byID("surface").Call("focus", map[string]any{"preventScroll": true, "focusVisible": false})
}

func (p *page) after(milliseconds int, f func()) {
	window.Call("setTimeout", p.callback(func(js.Value) { f() }), milliseconds)
}

// aside does long work that touches nothing of the page's. Whenever it calls pause, the page may have its turn.
func (p *page) aside(work func(pause func()), then func()) {
	go func() {
		since := now()
		work(func() {
			if now()-since > 25 {
				turn := make(chan struct{})
				p.after(0, func() { close(turn) })
				<-turn
				since = now()
			}
		})
		p.handle(then)
	}()
}

// await calls one of two functions when a promise settles.
func (p *page) await(promise js.Value, kept func(js.Value), broken func(error)) {
	settled := window.Get("Promise").Call("allSettled", []any{promise})
	settled.Call("then", p.callback(func(results js.Value) {
		if result := results.Index(0); result.Get("status").String() == "fulfilled" {
			kept(result.Get("value"))
		} else {
			broken(js.Error{Value: result.Get("reason")})
		}
	}))
}

func now() float64 { return window.Get("performance").Call("now").Float() }
