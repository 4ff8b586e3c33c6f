package picture

import (
	"math"

	"heartwood/scene"
)

// A Sequence is vertices of a figure laid out in a row. They are seen to come from the tree, and
// its marked segment is seen to return there as the halo of a path.
type Sequence struct {
	Figure   *Figure
	Stops    []Card   // each one's Text stands under it
	Gaps     []string // between the stops
	Middle   int
	From, To int      // the stops at the ends of the marked segment; none if they are equal
	Folds    [2][]int // the edges from the middle to each of those, if the tree does not show them yet
}

// Draw draws the sequence across an area.
func (s *Sequence) Draw(c *Canvas, area scene.Rect) {
	u, y := c.Unit, area.Centre().Y
	pitch := math.Min(96*u, (area.Size().X-44*u)/float64(len(s.Stops)-1))
	place := func(i float64) Point { return XY(area.Centre().X+(i-float64(len(s.Stops)-1)/2)*pitch, y) }
	radius, size := math.Min(15*u, pitch*0.36), math.Min(14*u, pitch/3.3)
	for side, end := range []int{s.From, s.To} {
		at, stride := s.Stops[s.Middle].Vertex, float64(end-s.Middle)/float64(len(s.Folds[side]))
		for i, edge := range s.Folds[side] {
			a, b := place(float64(s.Middle)+float64(i)*stride), place(float64(s.Middle)+float64(i+1)*stride)
			if first, _ := s.Figure.ends(edge); first != at {
				a, b = b, a
			}
			c.Line(s.Figure.edgeKey(haloRole(Best), edge), BandLayer, a, b, 2*radius+14*u, c.Theme.Tint(Best, 0.17))
			at = s.Figure.Doc.Across(edge, at)
		}
	}
	every := int(math.Ceil(4 / pitch))
	for i, stop := range s.Stops {
		at, marked := place(float64(i)), s.From < s.To && s.From <= i && i <= s.To
		if i%every != 0 && i != s.Middle && i != s.From && i != s.To {
			continue
		}
		if i+1 < len(s.Stops) {
			tone, outer := Best, s.Stops[i].Vertex
			if i >= s.Middle {
				outer = s.Stops[i+1].Vertex
			}
			if !marked || i == s.To {
				tone = s.Stops[map[bool]int{true: 0, false: len(s.Stops) - 1}[i < s.Middle]].Tone
			}
			line := c.Line(scene.Key{Role: "gap", A: outer, B: i / max(s.Middle, 1)}, LinkLayer, at, place(float64(min(i+every, len(s.Stops)-1))), 4*u, c.Theme.Colour(tone))
			if line.Delay = 0.6; size >= 8 {
				label := c.Text(scene.Key{Role: "gap text", A: outer}, CellLayer, at.Add(XY(pitch/2, -radius-12*u)), s.Gaps[i], size*1.1, c.Theme.Ink)
				label.Bold, label.Delay = true, 0.6
			}
		}
		if marked && i != s.Middle {
			stop.Tone = Best
		}
		s.stop(c, stop, scene.Around(at, XY(math.Max(radius, 2), math.Max(radius, 2))), size)
	}
}

func (s *Sequence) stop(c *Canvas, stop Card, area scene.Rect, size float64) {
	var from Point
	if size < 8 {
		stop.Name = ""
	} else {
		if disc, found := c.Frame.Find(scene.Key{Role: VertexRole, A: stop.Vertex}, scene.Box); found {
			from = disc.A.Sub(area.Centre())
		}
		c.Text(scene.Key{Role: "stop text", A: stop.Vertex}, CellLayer, XY(area.Centre().X, area.Max.Y+size*1.5), stop.Text, size*0.92, c.Theme.Muted).Delay = 0.6
	}
	c.Arriving(from, 0, func() {
		c.Node(scene.Key{Role: "stop", A: stop.Vertex}, scene.Key{Role: ArmRole, A: stop.Vertex}, ChipLayer, area, stop.Name, area.Size().Y/2/math.Max(1, Width(stop.Name, 0.62, true)), stop.Tone)
	})
}
