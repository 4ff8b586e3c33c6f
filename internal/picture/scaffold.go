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
	Label string // a short number, or nothing
}

// Scaffold draws joints, which rise from their children.
func (c *Canvas) Scaffold(joints []Joint, camera scene.Camera) {
	const (
		largestRadius = 11
		leastRadius   = 5
		radiiPerRing  = 9
	)
	radius := math.Min(largestRadius*c.Unit, math.Max(leastRadius*c.Unit, camera.Scale.Y/radiiPerRing))
	for _, joint := range joints {
		if c.View.Holds(camera.Show(joint.At)) {
			c.drawJoint(joint, camera, radius)
		}
	}
}

// drawJoint draws a small square, with a strut from each of its children. A label widens it.
func (c *Canvas) drawJoint(joint Joint, camera scene.Camera, radius float64) {
	const (
		strutsPerRadius  = 6
		bordersPerRadius = 6
		cornersPerRadius = 3
		emsPerRadius     = 1.5
		padding          = 0.25 // in ems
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
	style := c.Theme.style(joint.Tone)
	em := emsPerRadius * radius
	half := XY(math.Max(radius, Width(joint.Label, em, bold)/2+padding*em), radius)
	betweenChildren := joint.Below[0].Toward(joint.Below[1], 0.5)
	c.Arriving(camera.Show(betweenChildren).Sub(at), growthDelay, func() {
		box := c.Box(key, vertexLayer, scene.Around(at, half), radius/cornersPerRadius, style.fill)
		outline(box, radius/bordersPerRadius, colour)
		box.Target = key
		if joint.Label != "" {
			c.Text(partKey(key, textPart), vertexLayer, at, joint.Label, em, style.text).Bold = true
		}
	})
}
