// Package scene describes a picture as a list of shapes, with a camera, blending and hit-testing.
// Distances are CSS pixels, and the y axis points down.
//
// Start reading at [Shape] and [Frame]. A [Blend] is the motion between two frames, and a [Camera] maps a drawing to
// the screen. Nothing is drawn here: package paint draws a frame on the screen, and package export writes it as a
// figure.
package scene
