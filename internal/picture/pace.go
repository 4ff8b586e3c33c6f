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

// Sorted is c.Frame.Sort, in steps.
func (c *Canvas) Sorted() scene.Frame {
	if c.Pause == nil {
		return c.Frame.Sort()
	}
	var layers [math.MaxUint8 + 1][]int32 // the shapes in each
	for i := range c.Frame {
		c.step()
		layer := c.Frame[i].Layer
		layers[layer] = append(layers[layer], int32(i))
	}
	sorted := make(scene.Frame, 0, len(c.Frame))
	for _, shapes := range layers {
		for _, i := range shapes {
			c.step()
			sorted = append(sorted, c.Frame[i])
		}
	}
	return sorted
}
