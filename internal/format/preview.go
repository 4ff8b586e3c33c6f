package format

import (
	"errors"
	"slices"

	"heartwood/internal/format/internal/column"
	"heartwood/internal/format/internal/network"
	"heartwood/internal/format/internal/vertextable"
	"heartwood/internal/model/document"
	"heartwood/internal/text/words"
)

// A Preview is the first rows of a file, with the part that each column plays.
type Preview struct {
	Title   string
	Columns []PreviewColumn
	Rows    [][]string
}

// A PreviewColumn is given another part by setting the option of that part's name to the column's name.
type PreviewColumn struct {
	Name    string
	Part    string   // or "" if it is not used
	Choices []string // the parts that it may be given; nil if the format has decided
}

// The parts that columns play. All but the coordinates are the names of options.
const (
	FromPart         = "from"
	ToPart           = "to"
	WeightPart       = "weight"
	LengthPart       = "length"
	VertexWeightPart = "vertex-weight"
	VertexKeyPart    = "vertex-key"
	XPart            = "x"
	YPart            = "y"
)

const edgesTitle = "The edges"

// previewOfEdges shows a table as the file has it, and any other format as the edges that were found in it.
func previewOfEdges(n *network.Network, taken Reading) Preview {
	if n.Table != nil {
		return previewOfTable(n.Table, taken)
	}
	p := Preview{Title: edgesTitle, Columns: []PreviewColumn{{Part: FromPart}, {Part: ToPart}}}
	edges := n.Edges[:min(len(n.Edges), network.PreviewRows)]
	for _, e := range edges {
		p.Rows = append(p.Rows, []string{brief(n.Names[e.From]), brief(n.Names[e.To])})
	}
	for at, name := range n.Columns {
		if name == "" {
			continue
		}
		choices := []string{WeightPart, LengthPart}
		p.Columns = append(p.Columns, PreviewColumn{Name: name, Part: numberPart(name, taken), Choices: choices})
		for i, e := range edges {
			p.Rows[i] = append(p.Rows[i], brief(e.Value(at)))
		}
	}
	return p
}

func previewOfTable(t *network.Table, taken Reading) Preview {
	p := Preview{Title: edgesTitle}
	for at, name := range t.Columns {
		c := PreviewColumn{Name: name, Part: numberPart(name, taken)}
		switch {
		case at == t.From || name != "" && name == taken.From:
			c.Part = FromPart
		case at == t.To || name != "" && name == taken.To:
			c.Part = ToPart
		}
		if name != "" {
			c.Choices = []string{FromPart, ToPart, WeightPart, LengthPart}
		}
		p.Columns = append(p.Columns, c)
	}
	for _, row := range t.Rows {
		p.Rows = append(p.Rows, briefRow(row, len(t.Columns)))
	}
	return p
}

func numberPart(name string, taken Reading) string {
	switch name {
	case "", Constant:
		return ""
	case taken.Weight:
		return WeightPart
	case taken.Length:
		return LengthPart
	}
	return ""
}

func previewOfVertices(t *vertextable.Table, title string, in *Import) Preview {
	p := Preview{Title: title}
	axes := t.Axes()
	numeric := t.Numeric()
	for at, name := range t.Columns {
		c := PreviewColumn{Name: name}
		switch {
		case at == t.Key:
			c.Part = VertexKeyPart
		case at == t.Find(in.Taken.VertexWeight):
			c.Part = VertexWeightPart
		case at == axes.X:
			c.Part = XPart
		case at == axes.Y:
			c.Part = YPart
		}
		if slices.Contains(numeric, name) || c.Part == VertexWeightPart {
			c.Choices = append(c.Choices, VertexWeightPart)
		}
		if t.Key != column.None && c.Part != XPart && c.Part != YPart {
			c.Choices = append(c.Choices, VertexKeyPart)
		}
		p.Columns = append(p.Columns, c)
	}
	for _, row := range t.Rows[:min(len(t.Rows), network.PreviewRows)] {
		cells := briefRow(row.Cells, len(t.Columns))
		if t.Key == column.None {
			cells = slices.Insert(cells, 0, brief(in.Document.Vertices[row.Vertex].Name))
		}
		p.Rows = append(p.Rows, cells)
	}
	if t.Key == column.None {
		p.Columns = slices.Insert(p.Columns, 0, PreviewColumn{Part: VertexKeyPart})
	}
	return p
}

func briefRow(cells []string, width int) []string {
	row := make([]string, width)
	for at := range min(width, len(cells)) {
		row[at] = brief(cells[at])
	}
	return row
}

func brief(cell string) string {
	const longest = 24
	return words.Shorten(cell, longest)
}

// PreviewOf returns the table of a refusal that another choice of columns might mend, or nil.
func PreviewOf(err error, options []document.Option) []Preview {
	refusal, hasTable := errors.AsType[*network.TableError](err)
	if !hasTable {
		return nil
	}
	asked, _, _ := splitOptions(options)
	return []Preview{previewOfTable(refusal.Table, asked)}
}
