// Package layout computes where the vertices of a rooted tree stand.
//
// A tree is given by each vertex's parent. The root is vertex 0, whose parent is ignored; every other vertex comes
// after its parent; and siblings stand in the order of their numbers. The y axis points down, so angles run clockwise.
//
// [Layered] is the simple layout, and the place to start reading. [Radial] renumbers the tree by depth (levels.go),
// places one ring at a time (ring.go), and turns the result to suit a wide screen (radial.go).
//
// [Axis] takes chains instead of a tree, and puts them along a line.
package layout
