package picture

import "heartwood/scene"

// EdgeNotes stand where the labels of a figure's edges would, so its marks should be Bare. They are
// left out where the figure is too crowded for labels.
type EdgeNotes struct {
	Figure *Figure
	Notes  map[int]Note // by edge
}

// A Note is a number or a word on an edge.
type Note struct {
	Text   string
	Tone   Tone
	Filled bool
}

// DrawOver draws each note as a pill. The figure must have been drawn through the same camera.
func (n EdgeNotes) DrawOver(c *Canvas, camera scene.Camera) {
	const (
		textSize    = 15
		borderWidth = 1.4
	)
	l := n.Figure.lettered
	if l == nil || !l.fits() || l.bare {
		return
	}
	size := textSize * l.scale
	for i, edge := range n.Figure.Edges {
		note, noted := n.Notes[edge]
		if !noted {
			continue
		}
		at := l.labels[i].Centre().Add(camera.Origin)
		half := XY(Width(note.Text, size, bold)/2+labelPadding*l.scale, labelHeight*l.scale/2)
		style := c.Theme.noteStyle(note)
		key := n.Figure.edgeKey("edge note", edge)
		pill := c.Box(key, labelLayer, scene.Around(at, half), half.Y, style.fill)
		outline(pill, borderWidth*l.scale, style.border)
		pill.Target = scene.Key{Role: LabelRole, A: edge}
		c.Text(partKey(key, textPart), labelLayer, at, note.Text, size, style.text).Bold = true
	}
}

func (t *Theme) noteStyle(note Note) boxStyle {
	colour := t.Colour(note.Tone)
	switch {
	case note.Tone == Removed:
		return boxStyle{fill: t.Paper, border: t.Rule, text: t.Muted}
	case note.Filled:
		return boxStyle{fill: colour, border: colour, text: t.Card}
	default:
		return boxStyle{fill: t.Card, border: colour, text: colour}
	}
}
