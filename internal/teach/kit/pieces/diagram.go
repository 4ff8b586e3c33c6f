package pieces

import (
	"slices"

	"heartwood/internal/picture"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
	"heartwood/internal/text/words"
	"heartwood/scene"
)

// MostNodes is the most pieces that are all drawn. With more, a diagram shows only the way to the current one.
const MostNodes = 48

// Progress says how much of the centroid tree is known, and which piece stands out.
type Progress struct {
	Last    int // the last piece that has been begun, or -1
	Reached Stage
	Current int // the piece that stands out, or -1
	Tone    picture.Tone
}

// Knows reports whether a piece's centroid has been found.
func (p Progress) Knows(piece int) bool {
	return piece < p.Last || piece == p.Last && p.Reached != Counting
}

// Diagram draws the centroid tree as far as it is known.
func (d *Decomposition) Diagram(progress Progress) *picture.Diagram {
	diagram := &picture.Diagram{}
	var add func(siblings []int, parent int)
	add = func(siblings []int, parent int) {
		for _, piece := range d.nearCurrent(siblings, progress.Current) {
			node := d.node(piece, progress)
			node.Parent = parent
			diagram.Nodes = append(diagram.Nodes, node)
			if progress.Knows(piece) && (len(d.Pieces) <= MostNodes || d.holds(piece, progress.Current)) {
				add(d.Children[piece], len(diagram.Nodes)-1)
			}
		}
	}
	add(d.roots, -1)
	return diagram
}

// nearCurrent thins out many siblings in a large tree, and keeps those around the current piece.
func (d *Decomposition) nearCurrent(siblings []int, current int) []int {
	const eachSide = 3
	const kept = 2*eachSide + 1
	if len(d.Pieces) <= MostNodes || len(siblings) <= kept {
		return siblings
	}
	at := slices.IndexFunc(siblings, func(piece int) bool { return d.holds(piece, current) })
	first := max(0, min(at-eachSide, len(siblings)-kept))
	return siblings[first : first+kept]
}

func (d *Decomposition) node(piece int, progress Progress) picture.Node {
	p := d.Pieces[piece]
	node := func(label string, tone picture.Tone) picture.Node {
		return picture.Node{ID: piece, Label: label, Tone: tone}
	}
	switch {
	case p.Skipped && p.Vertices == 1:
		return node(d.Name(p.Start), picture.Faint)
	case p.Skipped:
		return node("–", picture.Faint)
	case piece == progress.Current && progress.Knows(piece):
		return node(d.Name(p.Centroid), progress.Tone)
	case piece == progress.Current:
		return node("?", picture.Active)
	case progress.Knows(piece):
		return node(d.Name(p.Centroid), picture.Plain)
	default:
		return node("?", picture.Removed)
	}
}

// Explainer returns a frame's Explain for the nodes of the centroid tree.
func (d *Decomposition) Explainer(f *lesson.Frame) func(scene.Key) *lesson.Pointing {
	return func(target scene.Key) *lesson.Pointing {
		if target.Role != picture.NodeRole {
			return nil
		}
		piece := target.A
		pointing := &lesson.Pointing{Text: d.describe(piece), Leads: !d.Pieces[piece].Skipped, Step: d.FirstStep[piece]}
		pointing.Edges, pointing.Vertices = d.shownIn(f.Figure, piece)
		return pointing
	}
}

func (d *Decomposition) describe(piece int) prose.Text {
	p := d.Pieces[piece]
	size := words.Count(p.Vertices, "vertex")
	text := prose.Say("A piece of {}. ", size)
	if p.Length > 0 {
		text = prose.Say("A piece of {} and length {}. ", size, d.Length(p.Length))
	}
	if p.Vertices == 1 {
		text = prose.Say("The piece of {} alone. ", d.Name(p.Start)) // its node may have no room for the name
	}
	if p.Skipped {
		return text.And(prose.Say("It is too small to need any work."))
	}
	return text.And(prose.Say("Click to go to its chapter."))
}

// shownIn returns the edges of a piece that a figure shows, and the vertices from which they hang.
func (d *Decomposition) shownIn(figure *picture.Figure, piece int) (edges, tops []int) {
	shown := make([]bool, len(d.Doc.Vertices))
	for _, v := range figure.Vertices {
		shown[v] = true
	}
	members := d.Pieces[piece].Open().Members
	for _, m := range members {
		switch {
		case !shown[m.Vertex]:
		case m.Parent >= 0 && shown[members[m.Parent].Vertex]:
			edges = append(edges, m.Edge)
		default:
			tops = append(tops, m.Vertex)
		}
	}
	return edges, tops
}
