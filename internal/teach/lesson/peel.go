package lesson

import (
	"math"
	"slices"

	"heartwood/internal/picture"
)

// arrange gives each spine a line of its own, with room above it for its search tree. One that
// hangs from further along comes first, so no edges cross.
func (c *spineScript) arrange() {
	const rise, gap = 0.24, 0.58
	vertices, starts := c.spines.Vertices, c.spines.Starts
	c.spineOf = make([]int, len(c.Owner))
	for spine := range len(starts) - 1 {
		for _, v := range vertices[starts[spine]:starts[spine+1]] {
			c.spineOf[v] = spine
		}
	}
	heights, tallest := map[[2]int]float64{}, make([]float64, len(starts))
	for _, s := range c.stretches {
		if s.First < s.Last {
			height := math.Max(0.12, math.Max(heights[[2]int{s.First, s.Middle - 1}], heights[[2]int{s.Middle, s.Last}])) + rise
			heights[[2]int{s.First, s.Last}], tallest[c.spineOf[vertices[s.First]]] = height, height
		}
	}
	var waiting []int
	for _, v := range slices.Backward(c.Order) {
		if c.Parent[v] < 0 {
			waiting = append(waiting, c.spineOf[v])
		}
	}
	at, bottom, widest := make([]picture.Point, len(c.Owner)), 0.0, 1.0
	for len(waiting) > 0 {
		spine := waiting[len(waiting)-1]
		waiting, bottom = waiting[:len(waiting)-1], bottom+tallest[spine]*0.8+gap
		for _, v := range vertices[starts[spine]:starts[spine+1]] {
			at[v], widest = picture.XY(c.figure.At[v].X, bottom), math.Max(widest, c.figure.At[v].X)
			for _, child := range c.children(v) {
				if c.spineOf[child] != spine {
					waiting = append(waiting, c.spineOf[child])
				}
			}
		}
	}
	squeeze := math.Min(1, math.Max(widest, 8)/bottom)
	c.peeled = c.figure.Moved(func(v int) picture.Point { return picture.XY(at[v].X, at[v].Y*squeeze) })
	c.peeled.Owner = c.Owner
	place := func(first, last int) picture.Point {
		return c.peeled.At[vertices[first]].Toward(c.peeled.At[vertices[last]], 0.5).Sub(picture.XY(0, squeeze*heights[[2]int{first, last}]))
	}
	for i, s := range c.stretches {
		if s.First < s.Last {
			c.joints = append(c.joints, picture.Joint{ID: i, At: place(s.First, s.Last), Below: [2]picture.Point{place(s.First, s.Middle-1), place(s.Middle, s.Last)}})
			c.peeled.Bounds = c.peeled.Bounds.Including(place(s.First, s.Last))
		}
	}
}
