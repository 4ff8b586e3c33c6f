// Package picture turns trees, tables and diagrams into shapes.
//
// A tree becomes shapes in three steps, which are also the best order of reading:
//
//  1. [Arrange] gives each vertex of a document a place in the plane, and returns a [Figure].
//  2. [Camera] fits the figure into an area of the screen, and [Marks] give its vertices and edges
//     a [Tone] each, which a [Theme] turns into colours.
//  3. [Canvas.Tree] adds the shapes to a frame. A small tree shows every name and label, at the
//     largest size at which none overlap (lettering.go). A dense one shows those that fit (dense.go).
//
// Whatever stands beside the tree is a [Panel]: a [Table], [Lists], [Sequence], [Plot], [Balance]
// or [Diagram]. Each has a file of its own, and [Working] is the shortest.
//
// Every shape has a key, by which it is followed from one frame to the next. Two shapes with the
// same key are seen as one thing that moves. A shape that can be pointed at also has a target,
// which says what it stands for (keys.go).
//
// A size is in CSS pixels, and is multiplied by the canvas's Unit, or by a scale derived from it,
// where it is used. One that is marked "on the screen" is not. A size that only one function needs
// is named at the top of that function. A delay is a share of the blend between two frames.
package picture
