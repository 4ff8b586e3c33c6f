package app

import (
	"image/color"
	"math"

	"heartwood/internal/picture"
	"heartwood/scene"
)

// feedback is what follows the pointer, drawn over the picture.
func (a *App) feedback() scene.Frame {
	c := a.canvas()
	held := a.hand.press
	switch {
	case a.sliding():
	case a.lesson != nil && a.lesson.pointing != nil:
		for _, target := range append([]scene.Key{a.hand.over}, a.lesson.pointing.Targets...) {
			a.outline(c, target, c.Theme.Highlight)
		}
	case a.answers(a.hand.over):
		a.outline(c, a.hand.over, c.Theme.Blue)
	case a.lesson != nil:
	case held != nil && held.gesture == linking:
		a.ghost(c, held)
	case a.refused != nil:
		a.ghostEdge(c, a.refused.from, a.VertexAt(a.refused.to), a.refused)
	default:
		if held == nil && a.hand.over != a.selected {
			a.outline(c, a.hand.over, c.Theme.Tint(picture.Active, 0.55))
		}
		a.outline(c, a.selected, c.Theme.Blue)
	}
	return c.Frame
}

// outline draws a line around whatever stands for a target.
func (a *App) outline(c *picture.Canvas, target scene.Key, colour color.NRGBA) {
	if target == (scene.Key{}) {
		return
	}
	if box, found := a.motion.shown.Find(target, scene.Box); found {
		gap := 4 * c.Unit
		c.Add(scene.Shape{Kind: scene.Box, A: box.A, B: box.B.Add(picture.XY(gap, gap)), Round: box.Round + gap, Width: 2.5 * c.Unit, Stroke: colour})
	} else if line, found := a.motion.shown.Find(target, scene.Line); found {
		a.retrace(c, line, colour)
	} else if curve, found := a.motion.shown.Find(target, scene.Curve); found {
		a.retrace(c, curve, colour)
	}
}

// retrace draws over an edge, clear of its ends and of its label.
func (a *App) retrace(c *picture.Canvas, edge scene.Shape, colour color.NRGBA) {
	label, labelled := a.motion.shown.Find(scene.Key{Role: picture.LabelRole, A: edge.Target.A}, scene.Box)
	if labelled {
		a.outline(c, label.Target, colour)
	}
	points := edge.Outline(nil)
	if edge.Kind == scene.Line {
		points = nil
		for i := range 41 {
			points = append(points, edge.A.Toward(edge.B, float64(i)/40))
		}
	}
	margin := math.Min(20*c.Unit, edge.B.Sub(edge.A).Length()/5)
	hidden := func(p scene.Point) bool {
		return p.Sub(edge.A).Length() < margin || p.Sub(edge.B).Length() < margin || labelled && label.Distance(p) < 2*c.Unit
	}
	for i, to := range points[1:] {
		if from := points[i]; !hidden(from) && !hidden(to) {
			c.Line(scene.Key{}, 0, from, to, edge.Width+2.5*c.Unit, colour)
		}
	}
}

func (a *App) ghost(c *picture.Canvas, held *press) {
	a.outline(c, held.target, c.Theme.Blue)
	onto, found := a.motion.shown.Find(held.onto, scene.Box)
	switch {
	case held.onto == held.target:
	case held.onto.Role == "" || !found:
		radius := 15 * c.Unit
		a.ghostEdge(c, held.target.A, held.now, nil)
		c.Dot(scene.Key{}, 0, held.now, radius, c.Theme.Paper)
		c.Add(scene.Shape{Kind: scene.Ellipse, A: held.now, B: picture.XY(radius, radius), Width: 2 * c.Unit, Dash: radius * math.Pi / 10, Stroke: c.Theme.Blue})
		c.Text(scene.Key{}, 0, held.now, "+", 18*c.Unit, c.Theme.Blue)
	case held.refused != nil:
		for _, edge := range held.refused.cycle[:min(len(held.refused.cycle), 200)] {
			a.outline(c, scene.Key{Role: picture.EdgeRole, A: edge}, c.Theme.Red)
		}
		a.ghostEdge(c, held.target.A, onto.A, held.refused)
		a.outline(c, held.onto, c.Theme.Red)
	default:
		a.ghostEdge(c, held.target.A, onto.A, nil)
		a.outline(c, held.onto, c.Theme.Blue)
	}
}

// ghostEdge draws a dashed line that stops short of the discs at its ends.
func (a *App) ghostEdge(c *picture.Canvas, from int, to scene.Point, refused *refusal) {
	disc, found := a.motion.shown.Find(scene.Key{Role: picture.VertexRole, A: from}, scene.Box)
	if length := to.Sub(disc.A).Length(); found && length > 2*disc.B.Y+8 {
		short := (disc.B.Y + 3) / length
		line := c.Line(scene.Key{}, 0, disc.A.Toward(to, short), to.Toward(disc.A, short), 2.4*c.Unit, c.Theme.Blue)
		if line.Dash = 6 * c.Unit; refused == nil {
			return
		}
		// It bows away from the path that it would close, so as not to strike that out.
		along, middle := line.B.Sub(line.A), a.Document().Edges[refused.cycle[len(refused.cycle)/2]]
		inward := a.editView.camera.Show(a.figure.At[middle.From].Toward(a.figure.At[middle.To], 0.5)).Sub(line.A)
		line.Kind, line.Stroke, line.Bend, line.Bow = scene.Curve, c.Theme.Red, along.Mul(1.0/3), picture.Bow(along, inward).Mul(-1)
	}
}
