package picture

import "heartwood/scene"

// A Note is a number or a word that stands on an edge in place of its label.
type Note struct {
	Text   string
	Tone   Tone
	Filled bool
}

// EdgeNotes are notes as an overlay. They are left out where the figure is too crowded for labels.
type EdgeNotes struct {
	Figure *Figure
	Notes  map[int]Note // by edge
}

// DrawOver draws each note as a pill. The figure must have been drawn through the same camera, and Bare.
func (n EdgeNotes) DrawOver(c *Canvas, camera scene.Camera) {
	l := n.Figure.lettered
	isLettered := l != nil && l.fits() && !l.bare
	if !isLettered && (n.Figure.look == nil || len(n.Figure.Vertices) > LectureSize) {
		return
	}
	p := &treePainter{Canvas: c, Figure: n.Figure, camera: camera}
	for i, edge := range n.Figure.Edges {
		note, noted := n.Notes[edge]
		if noted && isLettered {
			p.drawNote(edge, note, shifted(l.labels[i], camera.Origin))
		} else if noted {
			p.drawNote(edge, note, scene.Around(p.Middle(edge, camera), p.labelSize(edge, denseScale*c.Unit)))
		}
	}
}

// drawNote draws a note as a pill in the place of an edge's label, which is seen to turn into it.
func (p *treePainter) drawNote(edge int, note Note, label scene.Rect) {
	const (
		textSize    = 15
		borderWidth = 1.4
	)
	scale := label.Size().Y / labelHeight
	size := textSize * scale
	half := XY(Width(note.Text, size, bold)/2+labelPadding*scale, label.Size().Y/2)
	area := scene.Around(label.Centre(), half)
	p.labels = append(p.labels, area)

	style := p.Theme.noteStyle(note)
	pill := p.Box(p.edgeKey(LabelRole, edge), labelLayer, area, half.Y, style.fill)
	outline(pill, borderWidth*scale, style.border)
	pill.Target = scene.Key{Role: LabelRole, A: edge}
	p.Text(p.edgeKey("edge note", edge), labelLayer, area.Centre(), note.Text, size, style.text).Bold = true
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
