package lesson

import (
	"image/color"
	"slices"

	"heartwood/internal/model/document"
	"heartwood/internal/picture"
	"heartwood/internal/text/prose"
	"heartwood/scene"
)

// A term is some words of the narration that stand for something in the picture. It has that thing's
// colour, and pointing at either lights the other. Give one to Say in place of a value.

// A Referent is what a term stands for.
type Referent struct {
	Vertices, Edges []int
	Targets         []scene.Key  // shapes in a panel
	Tone            picture.Tone // Plain takes the tone that the thing has in the frame
}

// Term returns words that stand for something. They are written as Say writes a value.
func Term(words any, r Referent) prose.Span {
	return prose.Span{Text: prose.Write(words), Referent: &r}
}

// VertexIn returns the name of a vertex of any document, as a term.
func VertexIn(d *document.Document, v int) prose.Span {
	return Term(NameIn(d, v), Referent{Vertices: []int{v}})
}

// Vertex returns the name of a vertex, as a term.
func (s *Setting) Vertex(v int) prose.Span { return VertexIn(s.Doc, v) }

// EdgeFrom returns an edge's name as a term, such as "c–e", with the given end first.
func (s *Setting) EdgeFrom(from, edge int) prose.Span {
	return Edges(s.Name(from)+"–"+s.Name(s.Doc.Across(edge, from)), []int{edge})
}

// EdgeName is EdgeFrom with the ends as they were written.
func (s *Setting) EdgeName(edge int) prose.Span { return s.EdgeFrom(s.Doc.Edges[edge].From, edge) }

// Edges returns words that stand for some edges.
func Edges(words any, edges []int) prose.Span { return Term(words, Referent{Edges: edges}) }

// Cell returns words that stand for a cell of the table on the board.
func Cell(words any, row int, column int64) prose.Span {
	return Term(words, Referent{Targets: []scene.Key{{Role: picture.CellRole, A: row, B: int(column)}}})
}

// Shape returns words that stand for a shape in a panel, which has the given tone.
func Shape(words any, tone picture.Tone, role string, a int) prose.Span {
	return Term(words, Referent{Targets: []scene.Key{{Role: role, A: a}}, Tone: tone})
}

// ReferentOf returns what a span stands for, or nil if it is no term.
func ReferentOf(span prose.Span) *Referent {
	r, _ := span.Referent.(*Referent)
	return r
}

// Ink returns the colour in which a span of the frame's text is written.
func (f *Frame) Ink(span prose.Span, theme *picture.Theme) color.NRGBA {
	r := ReferentOf(span)
	if r == nil {
		return theme.Ink
	}
	tone := f.toneOf(r)
	if tone == picture.Faint || tone == picture.Removed {
		return theme.Ink // those are too pale to read
	}
	return theme.Colour(tone)
}

func (f *Frame) toneOf(r *Referent) picture.Tone {
	table, hasTable := f.Board.(*picture.Table)
	switch {
	case r.Tone != picture.Plain:
		return r.Tone
	case len(r.Edges) > 0 && f.Marks.Edges != nil:
		return f.Marks.Edges[r.Edges[0]]
	case len(r.Vertices) > 0 && f.Marks.Vertices != nil:
		return f.Marks.Vertices[r.Vertices[0]]
	case len(r.Targets) > 0 && r.Targets[0].Role == picture.CellRole && hasTable:
		if lit := table.Rows[r.Targets[0].A].Lit; lit != nil {
			return lit(int64(r.Targets[0].B))
		}
	}
	return picture.Plain
}

// PointAtWords returns what to light while a span of the frame's text is pointed at, or nil. It has no text.
func (f *Frame) PointAtWords(span int) *Pointing {
	if span < 0 || span >= len(f.Text) || ReferentOf(f.Text[span]) == nil {
		return nil
	}
	r := ReferentOf(f.Text[span])
	p := &Pointing{Edges: r.Edges, Vertices: r.Vertices, Targets: r.Targets}
	// A cell or a card stands for a part of the tree in its turn.
	if len(r.Targets) == 1 && r.Edges == nil && f.Explain != nil {
		if behind := f.Explain(r.Targets[0]); behind != nil {
			p.Edges = behind.Edges
		}
	}
	return p
}

// WordsFor returns the spans of the frame's text that stand for a target, or for something that includes it.
func (f *Frame) WordsFor(target scene.Key) (spans []int) {
	for i, span := range f.Text {
		if r := ReferentOf(span); r != nil && r.includes(target) {
			spans = append(spans, i)
		}
	}
	return spans
}

func (r *Referent) includes(target scene.Key) bool {
	if slices.Contains(r.Targets, target) {
		return true
	}
	switch target.Role {
	case picture.VertexRole, picture.ArmRole:
		return slices.Contains(r.Vertices, target.A)
	case picture.EdgeRole, picture.LabelRole:
		return slices.Contains(r.Edges, target.A)
	default:
		return false
	}
}
