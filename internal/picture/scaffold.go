package picture

import (
	"math"

	"heartwood/scene"
)

// JointRole is the role of a scaffold's targets. Their A is the joint's ID.
const JointRole = "joint"

// A Joint is a node of a tree that is built over a figure, in the figure's own plane.
type Joint struct {
	ID    int
	At    Point
	Below [2]Point // its children
	Tone  Tone
}

// Scaffold draws joints, which rise from their children.
func (c *Canvas) Scaffold(joints []Joint, camera scene.Camera) {
	size := math.Min(7*c.Unit, camera.Scale.Y/12)
	if size < 1.5 {
		return
	}
	for _, j := range joints {
		at, colour := camera.Show(j.At), c.Theme.Colour(j.Tone)
		if !c.View.Holds(at) {
			continue
		}
		if j.Tone == Plain {
			colour = c.Theme.Edge
		}
		for side, child := range j.Below {
			line := c.Line(scene.Key{Role: "strut", A: j.ID, B: side}, edgeLayer, camera.Show(child), at, size/4.5, colour)
			line.Grows, line.Delay = true, 0.2
		}
		key := scene.Key{Role: JointRole, A: j.ID}
		box := c.Box(key, vertexLayer, scene.Around(at, XY(size, size)), size/3, c.Theme.coat(j.Tone).fill)
		box.Width, box.Stroke, box.Target = size/4, colour, key
		box.Arrival, box.Delay = camera.Show(j.Below[0].Toward(j.Below[1], 0.5)).Sub(at), 0.2
	}
}
