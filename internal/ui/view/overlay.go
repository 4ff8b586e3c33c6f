package view

import (
	"image/color"
	"math"

	"heartwood/internal/picture"
	"heartwood/internal/ui/editing"
	"heartwood/internal/ui/gesture"
	"heartwood/internal/ui/motion"
	"heartwood/scene"
)

// An overlay draws outlines around the shapes that are shown, and ghosts of those that a gesture would add.
type overlay struct {
	*picture.Canvas
	motion    *motion.Motion
	figure    *picture.Figure
	transform scene.Camera
}

// find looks among the shapes that are on the screen.
func (o overlay) find(target scene.Key, kind scene.Kind) (scene.Shape, bool) {
	return o.motion.Shown().Find(target, kind)
}

// The sizes of outlines, in the canvas's unit.
const (
	outlineGap     = 4
	outlineWidth   = 2.5
	endClearance   = 20
	labelClearance = 2
)

const (
	mostEndShare = 5  // each end's clearance takes at most one part in this many of an edge
	linePieces   = 40 // into which a straight edge is cut, so that some can be left out
)

// outline draws a line around whatever stands for a target.
func (o overlay) outline(target scene.Key, colour color.NRGBA) {
	if target == (scene.Key{}) {
		return
	}
	if box, found := o.find(target, scene.Box); found {
		gap := outlineGap * o.Unit
		o.Add(scene.Shape{
			Kind:   scene.Box,
			A:      box.A,
			B:      box.B.Add(picture.XY(gap, gap)),
			Round:  box.Round + gap,
			Width:  outlineWidth * o.Unit,
			Stroke: colour,
		})
	} else if line, found := o.find(target, scene.Line); found {
		o.retrace(line, colour)
	} else if curve, found := o.find(target, scene.Curve); found {
		o.retrace(curve, colour)
	}
}

// retrace draws over an edge, clear of its ends and of its label.
func (o overlay) retrace(edge scene.Shape, colour color.NRGBA) {
	label, labelled := o.find(scene.Key{Role: picture.LabelRole, A: edge.Target.A}, scene.Box)
	if labelled {
		o.outline(label.Target, colour)
	}
	margin := math.Min(endClearance*o.Unit, edge.B.Sub(edge.A).Length()/mostEndShare)
	hidden := func(p scene.Point) bool {
		nearEnd := p.Sub(edge.A).Length() < margin || p.Sub(edge.B).Length() < margin
		return nearEnd || labelled && label.Distance(p) < labelClearance*o.Unit
	}
	points := pointsAlong(edge)
	for i, to := range points[1:] {
		if from := points[i]; !hidden(from) && !hidden(to) {
			o.Line(scene.Key{}, 0, from, to, edge.Width+outlineWidth*o.Unit, colour)
		}
	}
}

func pointsAlong(edge scene.Shape) []scene.Point {
	if edge.Kind != scene.Line {
		return edge.Outline(nil)
	}
	points := make([]scene.Point, linePieces+1)
	for i := range points {
		points[i] = edge.A.Toward(edge.B, float64(i)/linePieces)
	}
	return points
}

// mostOutlined is as many edges of a cycle as are outlined in each frame.
const mostOutlined = 200

// linking shows what would come of letting go of an edge that is being drawn.
func (o overlay) linking(held gesture.Gesture) {
	from := held.Target.A
	o.outline(held.Target, o.Theme.Blue)
	if held.Onto == held.Target {
		return
	}
	onto, found := o.find(held.Onto, scene.Box)
	switch {
	case held.Onto.Role == "" || !found:
		o.ghostEdge(from, held.At, nil)
		o.ghostVertex(held.At)
	case held.Cycle != nil:
		for _, edge := range held.Cycle[:min(len(held.Cycle), mostOutlined)] {
			o.outline(editing.Edge(edge), o.Theme.Red)
		}
		o.ghostEdge(from, onto.A, held.Cycle)
		o.outline(held.Onto, o.Theme.Red)
	default:
		o.ghostEdge(from, onto.A, nil)
		o.outline(held.Onto, o.Theme.Blue)
	}
}

// The sizes of ghosts, in the canvas's unit.
const (
	ghostRadius    = 15
	ghostRimWidth  = 2
	ghostPlusSize  = 18
	ghostEdgeWidth = 2.4
	ghostEdgeDash  = 6
)

const (
	ghostRimDashes = 10
	ghostEdgeGap   = 3 // pixels between a ghost edge and a disc
	leastGhostGap  = 8 // pixels between two discs, for a ghost edge to be drawn
)

func (o overlay) ghostVertex(at scene.Point) {
	radius := ghostRadius * o.Unit
	o.Dot(scene.Key{}, 0, at, radius, o.Theme.Paper)
	o.Add(scene.Shape{
		Kind:   scene.Ellipse,
		A:      at,
		B:      picture.XY(radius, radius),
		Width:  ghostRimWidth * o.Unit,
		Dash:   radius * math.Pi / ghostRimDashes,
		Stroke: o.Theme.Blue,
	})
	o.Text(scene.Key{}, 0, at, "+", ghostPlusSize*o.Unit, o.Theme.Blue)
}

// ghostEdge draws a dashed line that stops short of the discs at its ends. It is red if it would close a cycle.
func (o overlay) ghostEdge(from int, to scene.Point, cycle []int) {
	disc, found := o.find(editing.Vertex(from), scene.Box)
	start := disc.A
	radius := disc.B.Y
	length := to.Sub(start).Length()
	if !found || length <= 2*radius+leastGhostGap {
		return
	}
	short := (radius + ghostEdgeGap) / length
	tail := start.Toward(to, short)
	head := to.Toward(start, short)
	line := o.Line(scene.Key{}, 0, tail, head, ghostEdgeWidth*o.Unit, o.Theme.Blue)
	line.Dash = ghostEdgeDash * o.Unit
	if cycle == nil {
		return
	}
	// It bows away from the path that it would close, so as not to strike that out.
	middle := o.figure.Doc.Edges[cycle[len(cycle)/2]]
	middleAt := o.transform.Show(o.figure.At[middle.From].Toward(o.figure.At[middle.To], 0.5))
	along := line.B.Sub(line.A)
	line.Kind = scene.Curve
	line.Stroke = o.Theme.Red
	line.Bend = along.Mul(1.0 / 3)
	line.Bow = picture.Bow(along, middleAt.Sub(line.A)).Mul(-1)
}
