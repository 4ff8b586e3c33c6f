package lesson

import (
	"math"
	"slices"

	"heartwood/engine"
	"heartwood/engine/step"
	"heartwood/internal/picture"
	"heartwood/internal/text/words"
	"heartwood/scene"
)

// The frames of the centroid lesson that have tables.

func (s *setting) newTable(last int64) *picture.Table {
	return &picture.Table{Heading: "length", Last: last, Column: s.length, From: s.grid.Min, To: s.grid.Max}
}

// rowOf copies a row, since the solver's own changes with the next move.
func (s *setting) rowOf(v int, row step.Row) picture.Row {
	return picture.Row{ID: v, Label: "table of " + words.Shorten(s.name(v), 10), First: row.First, Entries: slices.Clone(row.Entries)}
}

func none(entry float64) bool { return math.IsInf(entry, -1) }

// tabled starts a frame with a table whose rows belong to the given vertices.
func (c *centroidScript) tabled(piece int, event string, owners []int, rows ...step.Row) (*Frame, *picture.Table) {
	f, table := c.frameOf(piece, event, found, c.centred(piece)), c.newTable(c.open(piece).Last)
	for i, row := range rows {
		table.Rows = append(table.Rows, c.rowOf(owners[i], row))
	}
	f.Board = table
	root, explainNode := c.pieces[piece].Centroid, f.Explain
	f.Explain = func(target scene.Key) *Pointing {
		if target.Role != picture.CellRole {
			return explainNode(target)
		}
		i, length := min(target.A, len(rows)-1), int64(target.B)
		holds := say("contains {}", c.name(root))
		if owners[i] != root {
			holds = say("contains both {} and {}", c.name(root), c.name(owners[i]))
		}
		entry := table.Rows[i].Entry(length)
		if none(entry) {
			return &Pointing{Text: say("Among the edges walked so far, no subtree of length {} ", c.length(length)).And(holds, say("."))}
		}
		return &Pointing{
			Edges: rows[i].Subtree(length), Vertices: []int{root},
			Text: say("Among the edges walked so far, this is the best subtree of length {} that ", c.length(length)).And(holds, say(". Its <> is {}.", c.entryName(), entry)),
		}
	}
	return f, table
}

func (s *setting) entryName() string {
	if s.doc.Problem.Objective == engine.Bottleneck {
		return "smallest weight"
	}
	return "weight"
}

func (c *centroidScript) centreFrame(piece int) *Frame {
	root := c.pieces[piece].Centroid
	f, table := c.tabled(piece, "centre", []int{root}, c.after(piece, 0).Parent)
	f.Title, f.Line = c.name(root)+" comes to the centre", startLine
	f.Text = say("For each length, its table will hold the best <> of a subtree that contains {}. So far there is only <> alone: length {}, <> {}. The sign −∞ means none yet.",
		c.entryName(), c.name(root), c.name(root), 0, c.entryName(), table.Rows[0].Entry(0))
	return f
}

// markWalked thickens the edges that the first moves of a walk have gone down.
func (c *centroidScript) markWalked(f *Frame, piece, moves int) {
	for _, m := range c.open(piece).Moves[:moves] {
		if m.Direction == step.Down {
			f.Marks.Edges[m.Edge], f.Marks.Vertices[m.Child] = picture.Walked, picture.Walked
		}
	}
}

func (c *centroidScript) moveFrame(piece, move int) *Frame {
	m, tables, root := c.open(piece).Moves[move], c.after(piece, move+1), c.pieces[piece].Centroid
	rows := []step.Row{tables.Parent, tables.Child}
	if m.Direction == step.TooFar {
		rows = rows[:1]
	}
	f, table := c.tabled(piece, moveEvents[m.Direction], []int{m.Parent, m.Child}, rows...)
	f.At, table.Step = append(f.At, m.Child), c.firstStep[piece]+move
	c.markWalked(f, piece, move)
	switch m.Direction {
	case step.Down:
		f.Figure.Mark(&f.Marks, picture.Active, m.Edge)
		f.Marks.Vertices[m.Parent] = picture.Walked
		c.narrateDown(f, table, m, root)
	case step.Up:
		f.Figure.Mark(&f.Marks, picture.Active, m.Edge)
		f.Marks.Vertices[m.Child] = picture.Walked
		c.narrateUp(f, table, m, c.rowOf(m.Parent, tables.Before))
	case step.TooFar:
		f.Figure.Mark(&f.Marks, picture.Wrong, m.Edge)
		f.Marks.Vertices[m.Parent] = picture.Active
		f.Title, f.Line = c.name(m.Child)+" is too far", downLine
		f.Text = say("{} is already {} away from <>, and this edge would add {}. Every entry would fall off the table, which ends at {}, so the walk stays out.",
			c.name(m.Parent), c.length(tables.Parent.First), c.name(root), c.doc.Edges[m.Edge].Length, c.length(table.Last))
	}
	f.Marks.Vertices[root] = picture.Root
	if move%askEvery == 2 && m.Direction != step.TooFar {
		before := c.rowOf(m.Parent, tables.Before)
		f.Ask = func() *Question { return c.askMove(f, *table, m, before) }
	}
	return f
}

func (c *centroidScript) narrateDown(f *Frame, table *picture.Table, m step.Move, root int) {
	e, parent, child := c.doc.Edges[m.Edge], &table.Rows[0], &table.Rows[1]
	shift := child.First - parent.First
	child.Tone, child.Lit = picture.Active, func(int64) picture.Tone { return picture.Active }
	child.Source = func(column int64) (int, int64) { return 0, column - shift }
	f.Title, f.Line = "Down from "+c.name(m.Parent)+" to "+c.name(m.Child), downLine

	moves := say("moves {} to the right", e.Length)
	if shift == 0 {
		moves = say("stays in its column")
	}
	gains := say("gains {}", e.Weight)
	if c.doc.Problem.Objective == engine.Bottleneck {
		gains = say("is capped at {}", e.Weight)
	} else if e.Weight < 0 {
		gains = say("loses {}", -e.Weight)
	}
	f.Text = say("The edge has weight {} and length {}, so every entry ", e.Weight, e.Length).And(moves, say(" and "), gains,
		say(". The new table holds subtrees that contain both {} and {}.", c.name(root), c.name(m.Child)))
}

func (c *centroidScript) narrateUp(f *Frame, table *picture.Table, m step.Move, before picture.Row) {
	parent := &table.Rows[0]
	parent.Tone, parent.Source = picture.Active, func(column int64) (int, int64) { return 1, column }
	parent.Lit = func(column int64) picture.Tone {
		if parent.Entry(column) > before.Entry(column) {
			return picture.Active
		}
		return picture.Plain
	}
	// An entry that beats a number shows more than one that fills a gap.
	improved, example := 0, int64(-1)
	for column := parent.First; column < parent.First+int64(len(parent.Entries)); column++ {
		if parent.Lit(column) == picture.Active {
			if improved++; example < 0 || none(before.Entry(example)) && !none(before.Entry(column)) {
				example = column
			}
		}
	}
	f.Title, f.Line = "Back up from "+c.name(m.Child)+" to "+c.name(m.Parent), upLine
	f.Text = say("A subtree may take this edge or leave it, so {} keeps the better entry for each length. ", c.name(m.Parent))
	switch improved {
	case 0:
		f.Text = f.Text.And(say("Here none from {} is better.", c.name(m.Child)))
	case 1:
		f.Text = f.Text.And(say("Length {} rises from {} to {}.", c.length(example), before.Entry(example), parent.Entry(example)))
	default:
		f.Text = f.Text.And(say("{} entries rise, such as length {} from {} to {}.", improved, c.length(example), before.Entry(example), parent.Entry(example)))
	}
}

func (c *centroidScript) readFrame(piece int) *Frame {
	p := c.pieces[piece]
	tables := c.after(piece, p.Moves)
	f, table := c.tabled(piece, "read", []int{p.Centroid}, tables.Parent)
	c.markWalked(f, piece, p.Moves)
	f.Title, f.Line = "Reading the table of "+c.name(p.Centroid), readLine
	if !p.Best.Found {
		f.Text = say("The walk is over, and the table has no entry for a length {}: no subtree with {} fits.", c.window(), c.name(p.Centroid))
		return f
	}
	f.Figure.Mark(&f.Marks, picture.Best, tables.Subtree(p.Best.Length)...)
	f.Marks.Vertices[p.Centroid] = picture.Root
	c.readOff(table, p.Best)
	f.Text = say("The walk is over. Among the lengths <>, the best has ", c.window()).
		And(c.worth(p.Best.Entry, c.length(p.Best.Length), c.bestOf(piece)))
	before := math.NaN()
	if c.leader[piece] >= 0 {
		before = c.bestOf(c.leader[piece])
	}
	f.Text, f.Ask = f.Text.And(standing(before, p.Improves)), func() *Question {
		asked, plain := c.tabled(piece, "read", []int{p.Centroid}, tables.Parent)
		return c.askLength(asked, plain)
	}
	return f
}

// readOff lights the best cell of a table's last row, and for density adds a row of the quotients.
func (s *setting) readOff(table *picture.Table, best step.Cell) {
	lit := func(column int64) picture.Tone {
		if column == best.Length {
			return picture.Best
		}
		return picture.Plain
	}
	weights := &table.Rows[len(table.Rows)-1]
	if weights.Lit = lit; s.doc.Problem.Objective != engine.Density {
		return
	}
	values, unit := picture.Row{ID: -1, Label: "density", Tone: picture.Best, First: s.grid.Min, Blank: true, Lit: lit}, s.decimal(1).Float()
	for length := s.grid.Min; length <= min(s.grid.Max, table.Last); length++ {
		values.Entries = append(values.Entries, weights.Entry(length)/(float64(length)*unit))
	}
	table.Rows = append(table.Rows, values)
}

// askEvery is how many moves of a walk go to one question.
const askEvery = 5

// askMove asks for the last cell that a move fills or raises.
func (c *centroidScript) askMove(f *Frame, table picture.Table, m step.Move, before picture.Row) *Question {
	parent, child, e := table.Rows[0], table.Rows[1], c.doc.Edges[m.Edge]
	column := child.First + int64(len(child.Entries)) - 1
	for column > child.First && none(child.Entry(column)) {
		column--
	}
	parent.Lit, parent.Source, child.Lit, child.Source = nil, nil, nil, nil
	if m.Direction == step.Up {
		held := before.Entry(column)
		before.Asked = &column
		table.Rows = []picture.Row{before, child}
		return c.askCell(f, &table, say("The walk comes back up from {}, and the entry of {} at length {} was {}. What is it now?", c.name(m.Child), c.name(m.Parent), c.length(column), held),
			say("It keeps the greater of {} and {}.", held, child.Entry(column)), parent.Entry(column), held, child.Entry(column))
	}
	from := column - (child.First - parent.First)
	how := say("It comes from length {} in the table of {}, which holds {}, and the edge's weight is {}.", c.length(from), c.name(m.Parent), parent.Entry(from), e.Weight)
	table.Rows = []picture.Row{parent, {ID: child.ID, Label: child.Label, Blank: true, Asked: &column}}
	return c.askCell(f, &table, say("The walk goes down to {}, by an edge of weight {} and length {}. What goes in its table at length {}?", c.name(m.Child), e.Weight, e.Length, c.length(column)),
		how, child.Entry(column), parent.Entry(from), e.Weight)
}

// bestAt lights one cell of a row.
func bestAt(lit int64) func(column int64) picture.Tone {
	return func(column int64) picture.Tone {
		if column == lit {
			return picture.Best
		}
		return picture.Plain
	}
}
