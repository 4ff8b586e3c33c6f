package centroid

import (
	"heartwood/engine/step"
	"heartwood/internal/picture"
	"heartwood/internal/teach/kit/tables"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
)

// The first moves of a walk are left as examples.
const (
	firstAskedMove   = 2
	movesPerQuestion = 5
)

// askMove asks for the last cell that a move fills or raises. Before is the parent's row before a move up.
func (c *chapter) askMove(f *lesson.Frame, table picture.Table, m step.Move, before picture.Row) *lesson.Question {
	parent := unlit(table.Rows[0])
	child := unlit(table.Rows[1])
	column := lastFilled(&child)
	if m.Direction == step.Up {
		held := before.Entry(column)
		offered := child.Entry(column)
		before.Asked = &column
		table.Rows = []picture.Row{before, child}
		return tables.CellQuestion{
			Table: &table,
			Prompt: prose.Say("The walk comes back up from {}, and the entry of {} at length {} was {}. "+
				"What is it now?", c.Name(m.Child), c.Name(m.Parent), c.Length(column), held),
			Entry: parent.Entry(column),
			How:   prose.Say("It keeps the greater of {} and {}.", held, offered),
			Given: []float64{held, offered},
		}.Ask(f)
	}

	e := c.Doc.Edges[m.Edge]
	from := column - (child.First - parent.First)
	table.Rows = []picture.Row{parent, {ID: child.ID, Label: child.Label, Blank: true, Asked: &column}}
	return tables.CellQuestion{
		Table: &table,
		Prompt: prose.Say("The walk goes down to {}, by an edge of weight {} and length {}. "+
			"What goes in its table at length {}?", c.Name(m.Child), e.Weight, e.Length, c.Length(column)),
		Entry: child.Entry(column),
		How: prose.Say("It comes from length {} in the table of {}, which holds {}, and the edge's weight is {}.",
			c.Length(from), c.Name(m.Parent), parent.Entry(from), e.Weight),
		Given: []float64{parent.Entry(from), e.Weight},
	}.Ask(f)
}

func unlit(row picture.Row) picture.Row {
	row.Lit, row.Source = nil, nil
	return row
}

func lastFilled(row *picture.Row) int64 {
	column := row.First + int64(len(row.Entries)) - 1
	for column > row.First && tables.None(row.Entry(column)) {
		column--
	}
	return column
}
