//go:build js

package page

import (
	"strings"
	"syscall/js"

	"heartwood/internal/ui/dom"
)

// The state of presenting is two classes of the root element, where the styles and the loader see it too.
const (
	presentingClass = "presenting"
	blankedClass    = "blanked"
)

func presenting() bool { return dom.RootIs(presentingClass) }

func fullScreen() bool { return dom.Document.Get("fullscreenElement").Truthy() }

// A presenter clears the page for a projector. It works without full screen too, which an iPhone does not have.
type presenter struct {
	escape func() bool // drops the selection and the notice
}

func newPresenter(escape func() bool, opener *opener) *presenter {
	p := &presenter{escape: escape}
	menuButton("present", p.start)
	menuButton("give-class", func() {
		opener.openClass()
		p.start()
	})
	button("leave", p.stop)
	dom.On(dom.Document, "fullscreenchange", func() {
		if !fullScreen() && presenting() {
			p.stop()
		}
	})
	return p
}

func (p *presenter) start() {
	setPresenting(true)
	p.escape()
	if dom.Root().Get("requestFullscreen").Truthy() {
		ignoreOutcome(dom.Root().Call("requestFullscreen"))
	}
}

func (p *presenter) stop() {
	setPresenting(false)
	if fullScreen() {
		ignoreOutcome(dom.Document.Call("exitFullscreen"))
	}
}

func setPresenting(on bool) {
	dom.SetRoot(presentingClass, on)
	dom.SetRoot(blankedClass, false)
	focusSurface()
}

// ignoreOutcome keeps a promise that is rejected out of the console.
func ignoreOutcome(promise js.Value) { dom.Await(promise, func(js.Value) {}, func() {}) }

// blankBy acts on the key with which a clicker blanks the screen, and reports whether it did.
// Any key but a function key brings the screen back.
func (p *presenter) blankBy(key string) bool {
	if !presenting() {
		return false
	}
	blanked := dom.RootIs(blankedClass)
	toggles := key == "b" || key == "B" || key == "." || blanked && !strings.HasPrefix(key, "F")
	if toggles {
		dom.SetRoot(blankedClass, !blanked)
	}
	return toggles
}
