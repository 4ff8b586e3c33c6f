package topology

import (
	"cmp"

	"heartwood/internal/picture"
	"heartwood/scene"
)

// stubs are the beginnings of the edges that leave a close-up, so that no vertex passes for a leaf.
type stubs struct{ view }

// DrawOver points each stub the way that its edge runs in the whole forest.
func (s stubs) DrawOver(c *picture.Canvas, camera scene.Camera) {
	const (
		longest   = 44
		share     = 0.6 // of the distance from one depth to the next, at the most
		underTree = 0   // the lowest layer
		width     = 1.8
		slant     = 0.45 // the most that a stub rises or falls, for each unit across
	)
	length := min(longest*c.Unit, share*camera.Scale.X)
	for _, v := range s.figure.Vertices {
		for _, edge := range s.Figure.Incident(v) {
			other := s.Figure.Doc.Across(edge, v)
			if s.shows(other) {
				continue
			}
			way := s.Figure.At[other].Sub(s.Figure.At[v])
			way = picture.XY(sign(way.X), slant*sign(way.Y))
			from := camera.Show(s.figure.At[v])
			to := from.Add(way.Mul(length / way.Length()))
			c.Line(scene.Key{Role: "stub", A: edge}, underTree, from, to, width*c.Unit, c.Theme.Edge)
		}
	}
}

func sign(x float64) float64 { return float64(cmp.Compare(x, 0)) }
