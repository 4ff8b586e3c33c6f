package topology

import (
	"math"
	"strings"

	"heartwood/internal/picture"
	"heartwood/scene"
)

// A nameTag is a tag that may stand beside any of some vertices. It takes the first place where it covers
// nothing, or else the one with most room, since the edges' labels move with the size of the stage.
type nameTag struct {
	picture.Tag
	places []picture.Point
	bottom float64 // of the figure. The board may cover what stands below it.
}

// How far a tag stands from its vertex. That clears a connector's ring, so a tag stays put when one appears.
const (
	straight = 1.15
	slanting = 0.9
)

// tagSides are where a tag may stand, from the one that is liked best.
var tagSides = []picture.Point{
	{Y: -straight}, {Y: straight}, {X: -straight}, {X: straight},
	{X: -slanting, Y: -slanting}, {X: -slanting, Y: slanting}, {X: slanting, Y: -slanting}, {X: slanting, Y: slanting},
}

// DrawOver tries the places against what is on the canvas. Among very many shapes, none would be free.
func (n nameTag) DrawOver(c *picture.Canvas, camera scene.Camera) {
	const (
		mostShapes = 600
		enoughRoom = 3
		roomBelow  = 0.5 // that is counted on below the figure
	)
	best := n.Tag
	most := math.Inf(-1)
	for _, side := range tagSides {
		for _, place := range n.places {
			if most >= enoughRoom || len(c.Frame) > mostShapes {
				break
			}
			tag := picture.Tag{At: place, Toward: side, Text: n.Text, Tone: n.Tone}
			room := roomAround(tag, c, camera)
			if side.Y > 0 && place.Y >= n.bottom {
				room = min(room, roomBelow)
			}
			if room > most {
				best = tag
				most = room
			}
		}
	}
	best.DrawOver(c, camera)
}

// roomAround returns how far a tag would be from the nearest shape. It is negative if the two overlap.
func roomAround(tag picture.Tag, c *picture.Canvas, camera scene.Camera) float64 {
	const margin = 4
	view := c.View.Inset(margin, margin)
	trial := &picture.Canvas{Theme: c.Theme, Unit: c.Unit, View: c.View}
	tag.DrawOver(trial, camera)
	pill := trial.Frame[0]
	if !view.Holds(pill.A.Sub(pill.B)) || !view.Holds(pill.A.Add(pill.B)) {
		return math.Inf(-1)
	}
	room := math.Inf(1)
	for _, shape := range c.Frame {
		// Text lies within a box, and a halo may be covered.
		if shape.Kind == scene.Text || strings.HasPrefix(shape.Key.Role, "halo") {
			continue
		}
		for _, x := range []float64{-pill.B.X, 0, pill.B.X} {
			for _, y := range []float64{-pill.B.Y, 0, pill.B.Y} {
				room = math.Min(room, shape.Distance(pill.A.Add(picture.XY(x, y))))
			}
		}
	}
	return room
}
