package picture

import (
	"math"

	"heartwood/scene"
)

// A large tree is drawn between the page's frames. Adding a shape counts as a step, and so must each turn of a long
// loop that may add none.

// stepsPerPause is how many steps take about a millisecond.
const stepsPerPause = 2048

// step counts a little work, and pauses now and then.
func (c *Canvas) step() {
	c.steps++
	if c.steps%stepsPerPause == 0 && c.Pause != nil {
		c.Pause()
	}
}

// grow doubles the room in a large frame, in steps.
func (c *Canvas) grow() {
	larger := make(scene.Frame, len(c.Frame), 2*len(c.Frame))
	for i := range c.Frame {
		c.step()
		larger[i] = c.Frame[i]
	}
	c.Frame = larger
}

// Sorted is c.Frame.Sort. With a [Reuse] it goes in steps.
func (c *Canvas) Sorted() scene.Frame {
	if c.reuse == nil {
		return c.Frame.Sort()
	}
	c.reuse.unsorted = c.Frame
	var sizes [math.MaxUint8 + 1]int
	for i := range c.Frame {
		c.step()
		sizes[c.Frame[i].Layer]++
	}
	sorted := c.reuse.frameOf(len(c.Frame))
	var layers [len(sizes)]scene.Frame // each is filled where it belongs
	rest := sorted
	for layer, size := range sizes {
		layers[layer] = rest[:0]
		rest = rest[size:]
	}
	for i := range c.Frame {
		c.step()
		layer := &layers[c.Frame[i].Layer]
		*layer = append(*layer, c.Frame[i])
	}
	return sorted
}
