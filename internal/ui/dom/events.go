//go:build js

package dom

import "syscall/js"

// There is one queue because there is one page, with one thread.
var events = struct {
	waiting  []func()
	handling bool
	show     func()
}{show: func() {}}

// ShowWith sets the function that shows the page's state. It is called after each piece of work.
func ShowWith(show func()) { events.show = show }

// Handle runs an event's work, and then shows the result. Moving the focus fires events at once; they wait here,
// so that the app is never entered twice.
func Handle(work func()) {
	events.waiting = append(events.waiting, work)
	if events.handling {
		return
	}
	events.handling = true
	for len(events.waiting) > 0 {
		next := events.waiting[0]
		events.waiting = events.waiting[1:]
		next()
		events.show()
	}
	events.handling = false
}

// Refresh shows the page's state again.
func Refresh() { Handle(func() {}) }

// Listener wraps a function that JavaScript may call any number of times.
func Listener(handle func(event js.Value)) js.Func {
	return js.FuncOf(func(_ js.Value, args []js.Value) any {
		Handle(func() { handle(args[0]) })
		return nil
	})
}

// once wraps a function that JavaScript may call once.
func once(f func(args []js.Value)) js.Func {
	var wrapped js.Func
	wrapped = js.FuncOf(func(_ js.Value, args []js.Value) any {
		wrapped.Release()
		Handle(func() { f(args) })
		return nil
	})
	return wrapped
}

// OnEvent listens to an event.
func OnEvent(target js.Value, name string, handle func(event js.Value)) {
	target.Call("addEventListener", name, Listener(handle), map[string]any{"passive": false})
}

// On is OnEvent for an action that needs to know nothing of the event.
func On(target js.Value, name string, action func()) {
	OnEvent(target, name, func(js.Value) { action() })
}

// RefreshOn has the page shown again after an event.
func RefreshOn(target js.Value, name string) { On(target, name, func() {}) }

// After runs an action when some milliseconds have passed.
func After(milliseconds int, action func()) {
	Window.Call("setTimeout", once(func([]js.Value) { action() }), milliseconds)
}

// Await calls one of two functions when a promise settles.
func Await(promise js.Value, fulfilled func(js.Value), rejected func()) {
	settled := Window.Get("Promise").Call("allSettled", []any{promise})
	settled.Call("then", once(func(args []js.Value) {
		result := args[0].Index(0)
		if result.Get("status").String() == "fulfilled" {
			fulfilled(result.Get("value"))
		} else {
			rejected()
		}
	}))
}

// backgroundSlice is how many milliseconds background work may take before the page gets its turn.
const backgroundSlice = 25

// Background does long work that changes nothing that the page shows, and then handles what follows from it.
// Whenever the work calls pause, the page may have its turn.
func Background(work func(pause func()), then func()) {
	go func() {
		GiveTurn() // the event that brought the work may have taken long
		since := Now()
		work(func() {
			if Now()-since > backgroundSlice {
				GiveTurn()
				since = Now()
			}
		})
		GiveTurn()
		Handle(then)
	}()
}

// GiveTurn has background work wait until the browser has done what it has to.
func GiveTurn() {
	back := make(chan struct{})
	listener := js.FuncOf(func(js.Value, []js.Value) any {
		close(back)
		return nil
	})
	defer listener.Release()
	Host.Call("giveTurn").Call("then", listener)
	<-back
}
