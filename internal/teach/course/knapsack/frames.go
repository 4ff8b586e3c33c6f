package knapsack

import (
	"math"

	"heartwood/engine"
	"heartwood/engine/step"
	"heartwood/internal/picture"
	"heartwood/internal/teach/kit/opening"
	"heartwood/internal/teach/kit/tables"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
	"heartwood/internal/text/words"
	"heartwood/scene"
)

// The IDs of rows that are no vertex's table.
const (
	leafID  = -2
	offerID = -3
)

// twoRows is the height of a board that holds two rows of a table, in lines of text.
const twoRows = 9

// showTable puts a table on a frame's board, which grows if the table has to wrap.
func showTable(f *lesson.Frame, table *picture.Table) {
	f.Board = table
	f.Rows = twoRows
	if !showsAll(table, twoRows) {
		f.Rows = tables.BoardRows(table)
	}
}

// sideTone returns the colour of the first or second child. Neighbouring groups are too alike.
func sideTone(side int) picture.Tone { return picture.Group(2 * side) }

// newFrame starts a frame about a vertex, with each side below it in its colour. Of a large tree it shows
// no more than that, if that is small.
func (t *teacher) newFrame(title string, line, v int) *lesson.Frame {
	f := lesson.NewFrame(title, line, t.Figure, picture.Faint)
	if len(t.Order) > closeUp && t.size[v] < len(t.Order) {
		f.Figure = t.Figure.Hung(func(u int) bool { return u != t.Parent[v] }, v)
		f.Figure.Owner = t.Owner
	}
	for side, child := range t.ChildrenOf(v) {
		t.Tint(f, sideTone(side), t.Below(child))
		f.Marks.Edges[t.Above[child]] = sideTone(side)
	}
	f.Marks.Vertices[v] = picture.Root
	return f
}

// markBest lights the subtree behind a cell of a vertex's table.
func (t *teacher) markBest(f *lesson.Frame, v int, length int64) (edges []int) {
	edges = t.WithHelpers(v, t.open(v).Table.Subtree(length))
	f.Mark(picture.Best, edges...)
	f.Marks.Vertices[v] = picture.Root
	return edges
}

func (t *teacher) tableRow(v int, row step.Row) picture.Row {
	return picture.Row{ID: v, Label: tables.Label("table", t.Name(v)), Tone: picture.Root, Entries: row.Entries}
}

// explain lights the subtree behind a cell of some rows whose subtrees hang from a top.
func (t *teacher) explain(top int, rows ...step.Row) func(scene.Key) *lesson.Pointing {
	return func(cell scene.Key) *lesson.Pointing {
		if cell.Role != picture.CellRole || cell.A >= len(rows) {
			return nil
		}
		row := rows[cell.A]
		length := int64(cell.B)
		if cell.B >= len(row.Entries) || tables.None(row.Entries[length]) {
			return &lesson.Pointing{Text: prose.Say("No subtree of this row has length {}.", t.Length(length))}
		}
		text := prose.Say("This row's heaviest subtree of length {} weighs {}.", t.Length(length), row.Entries[length])
		return &lesson.Pointing{Edges: t.WithHelpers(top, row.Subtree(length)), Text: text}
	}
}

func (t *teacher) leafFrame() *lesson.Frame {
	f := lesson.NewFrame("Start at the leaves", leafLine, t.Figure, picture.Plain)
	var leaves []int
	for _, v := range t.Order {
		if t.size[v] == 1 {
			f.Marks.Vertices[v] = picture.Active
			leaves = append(leaves, v)
		}
	}
	table := tables.New(t.Setting, t.last)
	table.Rows = []picture.Row{{ID: leafID, Label: "any leaf", Entries: []float64{0}}}
	table.Focus = new(int64)
	f.Board = table
	f.Say("Nothing hangs from {}, so its table has only {}: the leaf alone. ",
		lesson.Term("a leaf", lesson.Referent{Vertices: leaves}), lesson.Cell("weight 0 at length 0", 0, 0))
	f.Say("Other lengths have no subtree, and so no entry. Tables end at {}, ", t.Length(t.last))
	if t.last < t.Grid.Max {
		f.Say("since with equal lengths, under 3L is enough.")
	} else {
		f.Say("since nothing longer can count.")
	}
	return f
}

// The rows of a slide.
const (
	childRow = iota
	offerRow
)

// slideTable starts a frame in which a child's table becomes its offer.
func (t *teacher) slideTable(v, side int) (*lesson.Frame, *picture.Table) {
	child := t.ChildrenOf(v)[side]
	below := t.combines[child].Open().Table
	offer := t.open(v).Offers[side]
	f := t.newFrame("What "+t.Name(child)+" offers to "+t.Name(v), offerLine, v)
	edge := t.Above[child]
	f.Marks.Halos = append(f.Marks.Halos, picture.Halo{Tone: sideTone(side), Edges: []int{edge}})
	shift := t.lengthAbove(child)

	moved := picture.Row{ID: offerID, Label: tables.Label("offer", t.Name(child)), Entries: offer.Entries}
	moved.Tone = sideTone(side)
	moved.Note = prose.Say("slide by <>, add <>", t.Length(shift), t.Figure.Doc.Edges[edge].Weight).String()
	moved.Source = func(column int64) (int, int64) { return childRow, column - shift }
	moved.Lit = func(column int64) picture.Tone {
		if column == 0 && (shift > 0 || offer.Entries[0] == 0) {
			return picture.Plain // The child stays out.
		}
		return sideTone(side)
	}
	table := tables.New(t.Setting, t.last)
	table.Step = child
	table.Rows = []picture.Row{t.tableRow(child, below), moved}
	table.Focus = new(int64)
	showTable(f, table)
	f.Explain = t.explain(v, below, offer)
	return f, table
}

// lengthAbove returns the length of the edge from a vertex to its parent.
func (t *teacher) lengthAbove(v int) int64 {
	if t.Edge[v] < 0 {
		return 0
	}
	return t.Units(t.Edge[v])
}

func (t *teacher) slideFrame(v, side int) *lesson.Frame {
	f, table := t.slideTable(v, side)
	child := t.ChildrenOf(v)[side]
	edge := t.Figure.Doc.Edges[t.Above[child]]
	crossing := lesson.Edges(t.Name(v)+"–"+t.Name(child), t.Above[child:child+1])
	if t.Edge[child] < 0 {
		f.Say("Every table slides across the edge above it. But {} is a helper, ", t.Vertex(child))
		f.Say("and the dashed edge {} has no weight and no length. So these entries slide by 0, and gain 0.", crossing)
		return f
	}
	if t.forks(v) {
		f.Say("To reach {}, a subtree must pay for {}. So each ", t.Vertex(child), crossing)
	} else {
		f.Say("Across {}, each ", crossing)
	}
	f.Say("entry slides by length {} and gains weight {}. ", t.Length(t.lengthAbove(child)), edge.Weight)
	staysOut := lesson.Cell("0 at length 0", offerRow, 0)
	if reached := table.Rows[childRow].Reached(); reached[len(reached)-1]+t.lengthAbove(child) > t.last {
		f.Say("Lengths beyond {} drop out. ", t.Length(t.last))
	}
	if t.forks(v) {
		f.Say("Or <> stays out, and offers {}.", t.Name(child), staysOut)
	} else {
		f.Say("Staying out gives {}. ", staysOut)
		f.Say("As {} is an only child, its offer becomes the table of {}.", t.Vertex(child), t.Vertex(v))
	}
	if v != t.inner[0] && t.size[child] > 1 {
		f.Ask = func() *lesson.Question { return t.askSlide(v, side) }
	}
	return f
}

// askSlide asks for the last entry of an offer.
func (t *teacher) askSlide(v, side int) *lesson.Question {
	f, table := t.slideTable(v, side)
	child := t.ChildrenOf(v)[side]
	offer := &table.Rows[offerRow]
	reached := offer.Reached()
	length := reached[len(reached)-1]
	if length == 0 {
		return nil
	}
	from := length - t.lengthAbove(child)
	below := table.Rows[childRow].Entry(from)
	weight := t.Doc.Edges[t.Edge[child]].Weight
	question := tables.CellQuestion{
		Table:  table,
		Prompt: prose.Say("What weight does {} offer at length {}?", t.Vertex(child), t.Length(length)),
		Entry:  offer.Entry(length),
		How:    prose.Say("The table has {} at length {}, and the edge adds {}.", below, t.Length(from), weight),
		Given:  []float64{below, weight},
	}
	*offer = picture.Row{ID: offerID, Label: offer.Label, Tone: offer.Tone, Asked: &length}
	table.Focus = nil
	return question.Ask(f)
}

// readTable starts a frame with the finished table of a vertex.
func (t *teacher) readTable(v int) (*lesson.Frame, *picture.Table) {
	row := t.open(v).Table
	f := t.newFrame("Reading the table of "+t.Name(v), readLine, v)
	table := tables.New(t.Setting, t.last)
	table.Rows = []picture.Row{t.tableRow(v, row)}
	showTable(f, table)
	f.Explain = t.explain(v, row)
	return f, table
}

func (t *teacher) readFrame(v int, standing lesson.Standing) *lesson.Frame {
	best := t.combines[v].Best
	f, table := t.readTable(v)
	if !best.Found {
		f.Say("Every table is read once it is made. ")
		f.Say("No subtree with the top {} has a length <>.", t.Vertex(v), t.Window())
		return f
	}
	tables.ReadOff(t.Setting, table, best)
	showTable(f, table)
	t.markBest(f, v, best.Length)
	if v == t.showcase || v == t.winner {
		f.Say("Read each finished table, at the lengths <>", t.Window())
		if t.Problem.Objective == engine.Density {
			f.Say(", and divide each weight by its length")
		}
	} else {
		f.Say("Any vertex may be the top of the answer, so this table is read too")
	}
	f.Say(". The {} at {} has <>", lesson.Cell("best", 0, best.Length), t.Vertex(v), t.Worth(best.Entry, best.Length))
	if math.IsNaN(standing.Before) && !standing.Improves {
		f.Say(". A single edge of length 0 is no worse.")
	} else {
		f.Add(standing.Sentence())
	}
	if standing.Improves && v == t.winner {
		f.Ask = func() *lesson.Question {
			asked, unread := t.readTable(v)
			return tables.AskBestLength(t.Setting, asked, unread)
		}
	}
	return f
}

func (t *teacher) answerFrame() *lesson.Frame {
	if t.winner == none {
		return opening.Answer(t.Setting, nil)
	}
	return opening.Answer(t.Setting, prose.Say("It came from the table of {}, and tracing back gave its <>.",
		t.Name(t.winner), words.Count(len(t.Answer.Edges), "edge")))
}
