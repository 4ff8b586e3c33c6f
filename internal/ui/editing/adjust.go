package editing

import (
	"heartwood/engine"
	"heartwood/internal/model/document"
)

// AdjustingRun is the run of the steps by which numbers go up and down. It lasts for one drag, or for as long
// as the fields are open.
const AdjustingRun = "adjusting"

// Step moves a number up or down by some steps of a key. A step is 1, or less in a tree of small numbers.
func (e *Editor) Step(n document.Number, steps int) {
	e.adjust(n, steps, min(0, e.Document().Magnitude(n)))
}

// Slide moves a number by some steps of a drag. Among large numbers they are long enough to make a difference.
func (e *Editor) Slide(n document.Number, steps int) {
	exponent := e.Document().Magnitude(n)
	if exponent > 0 {
		exponent--
	}
	e.adjust(n, steps, exponent)
}

// adjust goes as many of the steps as the number allows.
func (e *Editor) adjust(n document.Number, steps, exponent int) {
	d := e.Document()
	for steps != 0 {
		if next := d.Adjusted(n, engine.NewDecimal(int64(steps), exponent)); next != d {
			e.Apply(next, AdjustingRun)
			return
		}
		steps -= max(-1, min(1, steps))
	}
}

// AbandonAdjusting takes back the steps of the drag or the fields, and leaves nothing to redo.
func (e *Editor) AbandonAdjusting() {
	before := e.Document()
	e.history.Abandon(AdjustingRun)
	e.follow(before, nil, "")
}
