package view

import (
	"heartwood/internal/model/document"
	"heartwood/internal/picture"
	"heartwood/internal/ui/gesture"
	"heartwood/scene"
)

// Hit returns what is under a pointer, or the zero Key.
func (v *View) Hit(p gesture.Pointer) scene.Key {
	v.motion.Refresh()
	if v.motion.Stale() {
		return scene.Key{}
	}
	return v.motion.Shown().Hit(p.At, p.Slack())
}

// NumberAt returns the number of the document that is under a pointer which has hit a target, or nil.
// A note that stands in for an edge's numbers, such as its profit, counts as its weight.
// A finger must be on the label itself, since it also pans from wherever it lands.
func (v *View) NumberAt(p gesture.Pointer, target scene.Key) *document.Number {
	if target.Role == picture.VertexWeightRole && v.showsOwnVertex(target.A) {
		return &document.Number{Kind: document.VertexWeight, Of: target.A}
	}
	if target.Role != picture.LabelRole {
		return nil
	}
	label := picture.Labels(v.motion.Shown())[target.A]
	if label.Pill.Empty() || p.Touch && !label.Pill.Holds(p.At) || !v.showsOwnEdge(target.A) {
		return nil
	}
	if !label.Length.Empty() && label.Length.Holds(p.At) {
		return &document.Number{Kind: document.EdgeLength, Of: target.A}
	}
	return &document.Number{Kind: document.EdgeWeight, Of: target.A}
}

func (v *View) showsOwnVertex(vertex int) bool {
	status := v.from.Player.Status()
	return status == nil || status.Frame != nil && vertex < len(status.Lesson.Doc.Vertices)
}

// showsOwnEdge reports whether an edge on the stage is the document's edge of that number.
// A lesson may draw edges of its own.
func (v *View) showsOwnEdge(edge int) bool {
	status := v.from.Player.Status()
	return status == nil || status.Frame != nil && status.Frame.Figure.ShowsEdgeOf(status.Lesson.Doc, edge)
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

// LabelsAt returns a point of each edge's label that stands for its weight, or the edge's middle if it has no label.
func (v *View) LabelsAt() func(edge int) scene.Point {
	vertexAt := v.VerticesAt()
	var drawn map[int]picture.Label
	if !v.motion.Stale() {
		drawn = picture.Labels(v.motion.Target())
	}
	return func(edge int) scene.Point {
		if label, ok := drawn[edge]; ok {
			return label.Weight
		}
		if !v.from.Player.IsOpen() {
			return v.Figure().Middle(edge, v.from.Camera.Transform())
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

// Extent returns the area that the ends of an edge and its label span on the screen, or the place of a vertex.
func (v *View) Extent(target scene.Key) scene.Rect {
	at := v.TextAt(target)
	extent := scene.Rect{Min: at, Max: at}
	if target.Role == picture.VertexRole {
		return extent
	}
	edge := v.from.Editor.Document().Edges[target.A]
	vertexAt := v.VerticesAt()
	return extent.Including(vertexAt(edge.From)).Including(vertexAt(edge.To))
}

// drawnAt returns the places of the shapes that have a role, by the vertex or edge that they stand for.
func (v *View) drawnAt(role string) map[int]scene.Point {
	if v.motion.Stale() {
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
