package view

import (
	"heartwood/internal/picture"
	"heartwood/internal/ui/gesture"
	"heartwood/scene"
)

// Hit returns what is under a pointer, or the zero Key.
func (v *View) Hit(p gesture.Pointer) scene.Key {
	v.motion.Refresh()
	if v.motion.Sliding() {
		return scene.Key{}
	}
	return v.motion.Shown().Hit(p.At, p.Slack())
}

// Shown returns the shapes that are on the screen.
func (v *View) Shown() scene.Frame { return v.motion.Shown() }

// Target returns the shapes as they will be once they have come to rest.
func (v *View) Target() scene.Frame {
	v.motion.Refresh()
	return v.motion.Target()
}

// VertexAt returns where a vertex of the document is on the screen, or will be once it has glided there.
func (v *View) VertexAt(vertex int) scene.Point { return v.VerticesAt()(vertex) }

// VerticesAt is VertexAt for many vertices.
func (v *View) VerticesAt() func(vertex int) scene.Point {
	v.motion.Refresh()
	figure := v.Figure()
	transform := v.from.Camera.Transform()
	var drawn map[int]scene.Point
	if v.from.Player.IsOpen() {
		drawn = v.drawnAt(picture.VertexRole)
	}
	return func(vertex int) scene.Point {
		if at, ok := drawn[vertex]; ok {
			return at
		}
		if vertex >= len(figure.At) { // a lesson may show a tree of its own, to make a point
			return v.from.Camera.EditingTransform().Show(v.from.Editor.Figure().At[vertex])
		}
		return transform.Show(figure.At[vertex])
	}
}

// LabelsAt returns where each edge's label is on the screen, or the edge's middle if it has none.
func (v *View) LabelsAt() func(edge int) scene.Point {
	vertexAt := v.VerticesAt()
	drawn := v.drawnAt(picture.LabelRole)
	return func(edge int) scene.Point {
		if at, ok := drawn[edge]; ok {
			return at
		}
		e := v.from.Editor.Document().Edges[edge]
		return vertexAt(e.From).Toward(vertexAt(e.To), 0.5)
	}
}

// TextAt returns where the name of a vertex, or the label of an edge, is on the screen.
func (v *View) TextAt(target scene.Key) scene.Point {
	if target.Role == picture.VertexRole {
		return v.VertexAt(target.A)
	}
	return v.LabelsAt()(target.A)
}

// drawnAt returns the places of the shapes that have a role, by the vertex or edge that they stand for.
func (v *View) drawnAt(role string) map[int]scene.Point {
	if v.motion.Sliding() {
		return nil
	}
	drawn := map[int]scene.Point{}
	shapes := v.motion.Target()
	for i := range shapes {
		if shape := &shapes[i]; shape.Target.Role == role {
			drawn[shape.Target.A] = shape.A
		}
	}
	return drawn
}
