package layout

import "math"

// PhylogramGap is the angle about the positive x axis that a phylogram leaves free, for its scale.
const PhylogramGap = 0.24

// A Bearing is a place as seen from the origin.
type Bearing struct{ Distance, Angle float64 }

// Phylogram puts each vertex as far from the origin as it is from the root, in O(n) time. The length of a vertex is
// that of the edge above it, and a negative one counts as 0. The leaves take equal angles, clockwise from the gap.
//
// An edge is to be drawn as an arc about the origin from its parent to its child's angle, and then straight outward.
// No two cross, since a subtree keeps to the wedge of its leaves, and beyond its parent's arc.
func Phylogram(parent []int, length []float64) []Bearing { return PhylogramSlowly(parent, length, nil) }

// PhylogramSlowly is [Phylogram], and calls pause now and then unless that is nil.
func PhylogramSlowly(parent []int, length []float64, pause func()) []Bearing {
	pace := &pace{pause: pause}
	columns := layered(parent, pace)
	leaves := 0.0
	for _, at := range columns {
		pace.visited(1)
		leaves = max(leaves, at.X+1)
	}
	anglePerLeaf := (2*math.Pi - PhylogramGap) / leaves
	bearings := make([]Bearing, len(parent))
	for v, at := range columns {
		pace.visited(1)
		bearings[v].Angle = PhylogramGap/2 + (at.X+0.5)*anglePerLeaf
		if v != root {
			bearings[v].Distance = bearings[parent[v]].Distance + max(length[v], 0)
		}
	}
	return bearings
}
