package centroid

import (
	"slices"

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
	step.Row
}

// drawn copies a row, since the solver's own changes with the next move.
func (c *chapter) drawn(row owned) picture.Row {
	return picture.Row{
		ID:      row.owner,
		Label:   tables.Label("table", c.Name(row.owner)),
		First:   row.First,
		Entries: slices.Clone(row.Entries),
	}
}

// tableFrame starts a frame with a table under the piece.
func (c *chapter) tableFrame(event string, rows ...owned) (*lesson.Frame, *picture.Table) {
	f := c.NewFrame(c.piece, event, pieces.Found, c.Centred(c.piece))
	table := tables.New(c.Setting, c.Open(c.piece).Last)
	for _, row := range rows {
		table.Rows = append(table.Rows, c.drawn(row))
	}
	f.Board = table
	explainNode := f.Explain
	f.Explain = func(target scene.Key) *lesson.Pointing {
		if target.Role != picture.CellRole {
			return explainNode(target)
		}
		// A row of densities stands for the same subtrees as the row above it.
		i := min(target.A, len(rows)-1)
		length := int64(target.B)
		return c.explainCell(rows[i], length, table.Rows[i].Entry(length))
	}
	return f, table
}

func (c *chapter) explainCell(row owned, length int64, entry float64) *lesson.Pointing {
	root := c.centroid()
	contains := prose.Say("contains {}", c.Name(root))
	if row.owner != root {
		contains = prose.Say("contains both {} and {}", c.Name(root), c.Name(row.owner))
	}
	if tables.None(entry) {
		text := prose.Say("Among the edges walked so far, no subtree of length {} ", c.Length(length))
		return &lesson.Pointing{Text: text.And(contains, prose.Say("."))}
	}
	text := prose.Say("Among the edges walked so far, this is the best subtree of length {} that ", c.Length(length))
	return &lesson.Pointing{
		Edges:    row.Subtree(length),
		Vertices: []int{root},
		Text:     text.And(contains, prose.Say(". Its <> is {}.", c.EntryName(), entry)),
	}
}

func (c *chapter) centreFrame() *lesson.Frame {
	root := c.Name(c.centroid())
	f, table := c.tableFrame("centre", owned{c.centroid(), c.after(c.piece, 0).Parent})
	f.Title = root + " comes to the centre"
	f.Line = startLine
	f.Say("For each length, its table will hold the best <> of a subtree that contains {}. ", c.EntryName(), root)
	f.Say("So far there is only <> alone: length {}, <> {}. ", root, 0, c.EntryName(), table.Rows[0].Entry(0))
	f.Say("The sign −∞ means none yet.")
	return f
}

// markWalked thickens the edges that the first moves of the walk have gone down.
func (c *chapter) markWalked(f *lesson.Frame, moves int) {
	for _, m := range c.Open(c.piece).Moves[:moves] {
		if m.Direction == step.Down {
			f.Marks.Edges[m.Edge] = picture.Walked
			f.Marks.Vertices[m.Child] = picture.Walked
		}
	}
}

// moveFrame shows one move of the walk, with the rows of the edge's two ends.
func (c *chapter) moveFrame(move int) *lesson.Frame {
	m := c.Open(c.piece).Moves[move]
	after := c.after(c.piece, move+1)
	before := c.drawn(owned{m.Parent, after.Before})
	rows := []owned{{m.Parent, after.Parent}, {m.Child, after.Child}}
	if m.Direction == step.TooFar {
		rows = rows[:1]
	}
	f, table := c.tableFrame(moveEvents[m.Direction], rows...)
	f.At = append(f.At, m.Child)
	table.Step = c.FirstStep[c.piece] + move
	c.markWalked(f, move)
	switch m.Direction {
	case step.Down:
		c.showDown(f, table, m)
	case step.Up:
		c.showUp(f, table, m, before)
	case step.TooFar:
		c.showTooFar(f, table, m)
	}
	f.Marks.Vertices[c.centroid()] = picture.Root
	if move%movesPerQuestion == firstAskedMove && m.Direction != step.TooFar {
		f.Ask = func() *lesson.Question { return c.askMove(f, *table, m, before) }
	}
	return f
}

func (c *chapter) showDown(f *lesson.Frame, table *picture.Table, m step.Move) {
	f.Mark(picture.Active, m.Edge)
	f.Marks.Vertices[m.Parent] = picture.Walked
	parent, child := &table.Rows[0], &table.Rows[1]
	shift := child.First - parent.First
	child.Tone = picture.Active
	child.Lit = func(int64) picture.Tone { return picture.Active }
	child.Source = func(column int64) (int, int64) { return 0, column - shift }

	e := c.Doc.Edges[m.Edge]
	f.Title = "Down from " + c.Name(m.Parent) + " to " + c.Name(m.Child)
	f.Line = downLine
	f.Say("The edge has weight {} and length {}, so every entry ", e.Weight, e.Length)
	if shift == 0 {
		f.Say("stays in its column and ")
	} else {
		f.Say("moves {} to the right and ", e.Length)
	}
	switch {
	case c.Problem.Objective == engine.Bottleneck:
		f.Say("is capped at {}", e.Weight)
	case e.Weight < 0:
		f.Say("loses {}", -e.Weight)
	default:
		f.Say("gains {}", e.Weight)
	}
	f.Say(". The new table holds subtrees that contain both {} and {}.", c.Name(c.centroid()), c.Name(m.Child))
}

func (c *chapter) showUp(f *lesson.Frame, table *picture.Table, m step.Move, before picture.Row) {
	f.Mark(picture.Active, m.Edge)
	f.Marks.Vertices[m.Child] = picture.Walked
	parent := &table.Rows[0]
	parent.Tone = picture.Active
	parent.Source = func(column int64) (int, int64) { return 1, column }
	parent.Lit = func(column int64) picture.Tone {
		if parent.Entry(column) > before.Entry(column) {
			return picture.Active
		}
		return picture.Plain
	}

	f.Title = "Back up from " + c.Name(m.Child) + " to " + c.Name(m.Parent)
	f.Line = upLine
	f.Say("A subtree may take this edge or leave it, so {} keeps the better entry for each length. ", c.Name(m.Parent))
	risen, at := rises(&before, parent)
	switch risen {
	case 0:
		f.Say("Here none from {} is better.", c.Name(m.Child))
	case 1:
		f.Say("Length {} rises from {} to {}.", c.Length(at), before.Entry(at), parent.Entry(at))
	default:
		f.Say("{} entries rise, such as length {} from {} to {}.",
			risen, c.Length(at), before.Entry(at), parent.Entry(at))
	}
}

// rises counts the entries that a merge has raised, and picks the column of one. An entry that beats
// a number shows more than one that fills a gap.
func rises(before, after *picture.Row) (count int, example int64) {
	for i, entry := range after.Entries {
		column := after.First + int64(i)
		if entry <= before.Entry(column) {
			continue
		}
		count++
		if count == 1 || tables.None(before.Entry(example)) && !tables.None(before.Entry(column)) {
			example = column
		}
	}
	return count, example
}

func (c *chapter) showTooFar(f *lesson.Frame, table *picture.Table, m step.Move) {
	f.Mark(picture.Wrong, m.Edge)
	f.Marks.Vertices[m.Parent] = picture.Active
	f.Title = c.Name(m.Child) + " is too far"
	f.Line = downLine
	f.Say("{} is already {} away from <>, and this edge would add {}. ",
		c.Name(m.Parent), c.Length(table.Rows[0].First), c.Name(c.centroid()), c.Doc.Edges[m.Edge].Length)
	f.Say("Every entry would fall off the table, which ends at {}, so the walk stays out.", c.Length(table.Last))
}

// readFrame reads the best subtree with the centroid off its finished table.
func (c *chapter) readFrame() *lesson.Frame {
	root, best := c.centroid(), c.Pieces[c.piece].Best
	finished := c.after(c.piece, c.moves())
	f, table := c.tableFrame("read", owned{root, finished.Parent})
	c.markWalked(f, c.moves())
	f.Title = "Reading the table of " + c.Name(root)
	f.Line = readLine
	if !best.Found {
		f.Say("The walk is over, and the table has no entry for a length {}: no subtree with {} fits.",
			c.Window(), c.Name(root))
		return f
	}
	f.Mark(picture.Best, finished.Subtree(best.Length)...)
	f.Marks.Vertices[root] = picture.Root
	tables.ReadOff(c.Setting, table, best)
	f.Say("The walk is over. Among the lengths <>, the best has ", c.Window())
	f.Add(c.Worth(best.Entry, best.Length), c.standing.Sentence())
	f.Ask = func() *lesson.Question {
		asked, unread := c.tableFrame("read", owned{root, finished.Parent})
		return tables.AskBestLength(c.Setting, asked, unread)
	}
	return f
}
