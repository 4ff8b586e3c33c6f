package gesture

import "heartwood/scene"

// A Click is what a click counts as.
type Click int

// The kinds of click.
const (
	Single Click = iota
	Double
	Ignored
)

// doubleClickTime is the longest wait for a second click, in milliseconds.
const doubleClickTime = 450

type lastClick struct {
	pointer      Pointer
	target       scene.Key
	open         bool // whether the next click may make a double click of it
	ignoreDouble bool
}

// Click counts a click on a target.
func (t *Tracker) Click(p Pointer, target scene.Key) Click {
	last := t.last
	soon := p.Time-last.pointer.Time < doubleClickTime
	near := p.At.Sub(last.pointer.At).Length() < 2*p.Slack()
	repeated := last.open && soon && near
	switch {
	case repeated && last.ignoreDouble:
		t.last = lastClick{}
		return Ignored
	case repeated && target == last.target:
		t.last = lastClick{}
		return Double
	}
	t.last = lastClick{pointer: p, target: target, open: true}
	return Single
}

// IgnoreDouble has the next click ignored if it only repeats the last.
func (t *Tracker) IgnoreDouble() { t.last.ignoreDouble = true }
