package centroid

import (
	"heartwood/engine"
	"heartwood/engine/step"
	"heartwood/internal/picture"
	"heartwood/internal/teach/kit/pieces"
	"heartwood/internal/teach/kit/tables"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
	"heartwood/scene"
)

// An owned row is the solver's row of a vertex.
type owned struct {
	owner int
	step.SparseRow
}

// A view is the frame of a piece with some rows under it.
type view struct {
	*lesson.Frame
	table   *picture.Table
	setting *lesson.Setting
}

// newView starts a frame with a table under a piece.
func (t *teacher) newView(piece int, event string, rows ...owned) view {
	v := view{
		Frame:   t.NewFrame(piece, event, pieces.Found, t.Rooted(piece)),
		table:   tables.New(t.Setting, t.Open(piece).Last),
		setting: t.Setting,
	}
	for _, row := range rows {
		v.table.Rows = append(v.table.Rows, picture.Row{
			ID:      row.owner,
			Label:   tables.Label("row", t.Name(row.owner)),
			Lengths: append([]int64{}, row.Lengths...),
			Entries: row.Entries,
		})
	}
	v.Board = v.table
	v.Rows = tables.BoardRows(v.table)
	explainNode := v.Explain
	v.Explain = func(target scene.Key) *lesson.Pointing {
		if target.Role != picture.CellRole {
			return explainNode(target)
		}
		// A row of densities stands for the same subtrees as the row above it.
		i := min(target.A, len(rows)-1)
		length := int64(target.B)
		return t.explainCell(t.Pieces[piece].Centroid, rows[i], length, v.table.Rows[i].Entry(length))
	}
	return v
}

// cell returns a cell's number as a term.
func (v view) cell(row int, length int64) prose.Span {
	return lesson.Cell(v.table.Rows[row].Entry(length), row, length)
}

// cellAt writes a cell as in "13 at length 3".
func (v view) cellAt(row int, length int64) prose.Text {
	return prose.Say("{} at length <>", v.cell(row, length), v.setting.Length(length))
}

func (t *teacher) explainCell(root int, row owned, length int64, entry float64) *lesson.Pointing {
	contains := prose.Say("contains {}", t.Name(root))
	if row.owner != root {
		contains = prose.Say("contains both {} and {}", t.Name(root), t.Name(row.owner))
	}
	if tables.None(entry) {
		text := prose.Say("Among the edges walked so far, no subtree of length {} <>.", t.Length(length), contains)
		return &lesson.Pointing{Text: text}
	}
	return &lesson.Pointing{
		Edges:    row.Subtree(length),
		Vertices: []int{root},
		Text: prose.Say("Among the edges walked so far, this is the best subtree of length {} that <>. Its <> is {}.",
			t.Length(length), contains, t.EntryName(), entry),
	}
}

// heavier says which of two entries stays.
func (t *teacher) heavier() string {
	if t.Problem.Objective == engine.Bottleneck {
		return "wider"
	}
	return "heavier"
}

// limit says where the rows of a piece end, and why.
func (t *teacher) limit(piece int) prose.Text {
	last := t.Open(piece).Last
	switch {
	case t.Problem.Max != nil && last == t.Grid.Max:
		return prose.Say("U\u00a0=\u00a0<>", t.Problem.Max)
	case last == t.Pieces[piece].Length:
		return prose.Say("the total length, <>", t.Length(last))
	default:
		return prose.Say("<> (with equal lengths, less than 3L is enough)", t.Length(last))
	}
}
