package format

import (
	"errors"
	"slices"

	"heartwood/internal/format/internal/column"
	"heartwood/internal/format/internal/network"
	"heartwood/internal/format/internal/vertextable"
	"heartwood/internal/format/preview"
	"heartwood/internal/model/document"
	"heartwood/internal/text/words"
)

const edgesTitle = "The edges"

// previewOfEdges shows a table as the file has it, and any other format as the edges that were found in it.
func previewOfEdges(n *network.Network, taken Reading) preview.Table {
	if n.Table != nil {
		return previewOfTable(n.Table, taken)
	}
	p := preview.Table{Title: edgesTitle, Columns: []preview.Column{{Part: preview.FromPart}, {Part: preview.ToPart}}}
	edges := n.Edges[:min(len(n.Edges), network.PreviewRows)]
	for _, e := range edges {
		p.Rows = append(p.Rows, []string{brief(n.Names[e.From]), brief(n.Names[e.To])})
	}
	for at, name := range n.Columns {
		if name == "" {
			continue
		}
		choices := []string{preview.WeightPart, preview.LengthPart}
		p.Columns = append(p.Columns, preview.Column{Name: name, Part: numberPart(name, taken), Choices: choices})
		for i, e := range edges {
			p.Rows[i] = append(p.Rows[i], brief(e.Value(at)))
		}
	}
	return p
}

func previewOfTable(t *network.Table, taken Reading) preview.Table {
	p := preview.Table{Title: edgesTitle}
	for at, name := range t.Columns {
		c := preview.Column{Name: name, Part: numberPart(name, taken)}
		switch {
		case at == t.From || name != "" && name == taken.From:
			c.Part = preview.FromPart
		case at == t.To || name != "" && name == taken.To:
			c.Part = preview.ToPart
		}
		if name != "" {
			c.Choices = []string{preview.FromPart, preview.ToPart, preview.WeightPart, preview.LengthPart}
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
		return preview.WeightPart
	case taken.Length:
		return preview.LengthPart
	}
	return ""
}

func previewOfVertices(t *vertextable.Table, title string, in *Import) preview.Table {
	p := preview.Table{Title: title}
	axes := t.Axes()
	numeric := t.Numeric()
	for at, name := range t.Columns {
		c := preview.Column{Name: name}
		switch {
		case at == t.Key:
			c.Part = preview.VertexKeyPart
		case at == t.Find(in.Taken.VertexWeight):
			c.Part = preview.VertexWeightPart
		case at == axes.X:
			c.Part = preview.XPart
		case at == axes.Y:
			c.Part = preview.YPart
		}
		if slices.Contains(numeric, name) || c.Part == preview.VertexWeightPart {
			c.Choices = append(c.Choices, preview.VertexWeightPart)
		}
		if t.Key != column.None && c.Part != preview.XPart && c.Part != preview.YPart {
			c.Choices = append(c.Choices, preview.VertexKeyPart)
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
		p.Columns = slices.Insert(p.Columns, 0, preview.Column{Part: preview.VertexKeyPart})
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
func PreviewOf(err error, options []document.Option) []preview.Table {
	refusal, hasTable := errors.AsType[*network.TableError](err)
	if !hasTable {
		return nil
	}
	asked, _, _ := splitOptions(options)
	return []preview.Table{previewOfTable(refusal.Table, asked)}
}
