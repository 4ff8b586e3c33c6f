package picture

import (
	"math"

	"heartwood/scene"
)

// A Joint is a node of a tree that is built over a figure, in the figure's own plane.
type Joint struct {
	ID    int
	At    Point
	Below [2]Point // its children
	Tone  Tone
}

// Scaffold draws joints, which rise from their children.
func (c *Canvas) Scaffold(joints []Joint, camera scene.Camera) {
	const (
		largestRadius = 7
		radiiPerRing  = 12
	)
	radius := math.Min(largestRadius*c.Unit, camera.Scale.Y/radiiPerRing)
	if radius < leastMarkRadius {
		return
	}
	for _, joint := range joints {
		if c.View.Holds(camera.Show(joint.At)) {
			c.drawJoint(joint, camera, radius)
		}
	}
}

// drawJoint draws a small square, with a strut from each of its children.
func (c *Canvas) drawJoint(joint Joint, camera scene.Camera, radius float64) {
	const (
		strutsPerRadius  = 4.5
		bordersPerRadius = 4
		cornersPerRadius = 3
	)
	at := camera.Show(joint.At)
	colour := c.Theme.lineColour(joint.Tone)
	for side, child := range joint.Below {
		key := scene.Key{Role: "strut", A: joint.ID, B: side}
		strut := c.Line(key, edgeLayer, camera.Show(child), at, radius/strutsPerRadius, colour)
		strut.Grows = true
		strut.Delay = growthDelay
	}

	key := scene.Key{Role: JointRole, A: joint.ID}
	box := c.Box(key, vertexLayer, square(at, radius), radius/cornersPerRadius, c.Theme.style(joint.Tone).fill)
	outline(box, radius/bordersPerRadius, colour)
	box.Target = key
	betweenChildren := joint.Below[0].Toward(joint.Below[1], 0.5)
	box.Arrival = camera.Show(betweenChildren).Sub(at)
	box.Delay = growthDelay
}
