package picture

import "heartwood/scene"

// The roles of the two texts in an edge's label.
const (
	weightRole = "weight"
	lengthRole = "length"
)

// labelStroke stands between them.
const labelStroke = " / "

// A Label is where an edge's numbers have been drawn.
type Label struct {
	Pill   scene.Rect
	Weight Point      // a point that stands for the weight: the middle, unless the length's digits are there
	Length scene.Rect // the end of the pill that holds those digits; empty if a note stands in for the numbers
}

// Labels finds the labels among some shapes, by edge.
func Labels(shapes scene.Frame) map[int]Label {
	labels := map[int]Label{}
	edgeOf := map[scene.Key]int{} // by the key of its length
	for i := range shapes {
		shape := &shapes[i]
		if shape.Target.Role == LabelRole {
			labels[shape.Target.A] = Label{Pill: scene.Around(shape.A, shape.B), Weight: shape.A}
			edgeOf[scene.Key{Role: lengthRole, A: shape.Key.A, B: shape.Key.B}] = shape.Target.A
		} else if shape.Key.Role == lengthRole {
			if edge, known := edgeOf[shape.Key]; known {
				labels[edge] = labels[edge].withLength(shape)
			}
		}
	}
	return labels
}

func (l Label) withLength(text *scene.Shape) Label {
	const margin = 2 // pixels by which a click may miss
	l.Length = l.Pill
	l.Length.Min.X = text.A.X + Width(labelStroke, text.Size, regular) - margin
	if l.Weight.X > l.Length.Min.X-margin {
		l.Weight.X = (l.Pill.Min.X + text.A.X) / 2
	}
	return l
}
