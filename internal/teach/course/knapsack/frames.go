package knapsack

import (
	"slices"

	"heartwood/engine/step"
	"heartwood/internal/picture"
	"heartwood/internal/teach/kit/tables"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
	"heartwood/internal/text/words"
	"heartwood/scene"
)

// The rows of a table. A vertex's own stands between the offers of its children.
const (
	firstOffer = iota
	ownRow
	secondOffer
)

// The IDs of rows that belong to no one vertex.
const (
	leafID       = -2
	firstOfferID = -3
)

func (t *teacher) planFrame() *lesson.Frame {
	f := lesson.NewFrame("The plan", lesson.NoLine, t.Whole, picture.Plain)
	f.Say("We want the {}. Once the tree has a root, every subtree has one top vertex. ", t.Goal())
	f.Say("Each vertex gets a table: for each length, the heaviest subtree with that top.")
	return f
}

func (t *teacher) leafFrame() *lesson.Frame {
	f := lesson.NewFrame("The leaves", leafLine, t.Figure, picture.Plain)
	leaves := 0
	for _, v := range t.Order {
		if len(t.ChildrenOf(v)) == 0 {
			f.Marks.Vertices[v] = picture.Active
			leaves++
		}
	}
	table := tables.New(t.Setting, t.last)
	table.Rows = []picture.Row{{ID: leafID, Label: "table of a leaf", Entries: []float64{0}}}
	f.Board = table
	f.Say("Nothing hangs from a leaf, and this tree has {}. Such a table holds weight {} at length {}. ", leaves, 0, 0)
	f.Say("The sign −∞ says that no subtree has that length.")
	return f
}

// tableFrame starts a frame whose table has the offers and the vertex's own row.
func (t *teacher) tableFrame(combine step.Combine, title string, line int) (*lesson.Frame, *picture.Table) {
	v := combine.Vertex
	rows := t.open(combine)
	f := lesson.NewFrame(title, line, t.Figure, picture.Faint)
	table := tables.New(t.Setting, t.last)
	for i, child := range t.ChildrenOf(v) {
		tone := picture.Group(2 * i) // neighbouring groups are too alike
		t.Tint(f, tone, t.Below(child))
		f.Marks.Edges[t.Above[child]] = tone
		label := tables.Label("offer", t.Name(child))
		offer := picture.Row{ID: firstOfferID - i, Label: label, Tone: tone, Entries: rows.Offers[i].Entries}
		table.Rows = append(table.Rows, offer)
	}
	own := picture.Row{ID: v, Label: tables.Label("table", t.Name(v)), Tone: picture.Root, Entries: rows.Table.Entries}
	table.Rows = slices.Insert(table.Rows, ownRow, own)
	f.Marks.Vertices[v] = picture.Root
	f.Board = table
	f.Explain = func(target scene.Key) *lesson.Pointing { return t.explainCell(v, rows, table, target) }
	return f, table
}

// explainCell lights the subtree behind a cell, and for the vertex's own row the two offers that it adds up.
func (t *teacher) explainCell(v int, rows step.Combination, table *picture.Table, cell scene.Key) *lesson.Pointing {
	if cell.Role != picture.CellRole {
		return nil
	}
	length := int64(cell.B)
	drawn := table.Rows[cell.A]
	entry := drawn.Entry(length)
	if tables.None(entry) {
		text := prose.Say("No subtree that hangs from {} has length {} here.", t.Name(v), t.Length(length))
		return &lesson.Pointing{Text: text}
	}
	pointing := &lesson.Pointing{
		Vertices: []int{v},
		Text: prose.Say("In the <>, this is the heaviest subtree of length {}. It weighs {}.",
			drawn.Label, t.Length(length), entry),
	}
	row := rows.Table
	switch cell.A {
	case firstOffer:
		row = rows.Offers[0]
	case secondOffer:
		row = rows.Offers[1]
	case ownRow:
		share := rows.Share(length)
		pointing.Targets = []scene.Key{
			{Role: picture.CellRole, A: firstOffer, B: int(share)},
			{Role: picture.CellRole, A: secondOffer, B: int(length - share)},
		}
	}
	pointing.Edges = t.WithHelpers(v, row.Subtree(length))
	return pointing
}

func (t *teacher) offerFrame(combine step.Combine) *lesson.Frame {
	f, table := t.tableFrame(combine, "What is offered to "+t.Name(combine.Vertex), offerLine)
	table.Rows[ownRow].Entries = nil
	table.Rows[ownRow].Blank = true
	for _, child := range t.ChildrenOf(combine.Vertex) {
		if t.Edge[child] < 0 {
			f.Say("The helper {} offers its table as it is. ", t.Name(child))
			continue
		}
		e := t.Doc.Edges[t.Edge[child]]
		f.Say("{} offers its table, moved {} to the right, with {} added. ", t.Name(child), e.Length, e.Weight)
	}
	f.Say("A child may also stay out, which is the 0 at length 0.")
	return f
}

// lightPair lights a cell, the two behind it, and its subtree.
func (t *teacher) lightPair(f *lesson.Frame, table *picture.Table, combine step.Combine, length int64) {
	v := combine.Vertex
	rows := t.open(combine)
	share := rows.Share(length)
	lit := [...]int64{firstOffer: share, ownRow: length, secondOffer: length - share}
	for i := range table.Rows {
		table.Rows[i].Lit = tables.BestAt(lit[i])
		if i != ownRow {
			link := picture.Link{FromRow: i, ToRow: ownRow, From: lit[i], To: length, Tone: picture.Best}
			table.Links = append(table.Links, link)
		}
	}
	table.Step = v*tables.MostAsked + int(length%tables.MostAsked)
	f.Mark(picture.Best, t.WithHelpers(v, rows.Table.Subtree(length))...)
	f.Marks.Vertices[v] = picture.Root
}

// fillingFrame starts a frame whose own row is filled up to a length.
func (t *teacher) fillingFrame(combine step.Combine, length int64) (*lesson.Frame, *picture.Table) {
	f, table := t.tableFrame(combine, "Length "+t.Length(length)+" at "+t.Name(combine.Vertex), combineLine)
	own := &table.Rows[ownRow]
	own.Entries = own.Entries[:length+1]
	own.Blank = true
	return f, table
}

// sums writes out each way to share a length between the two offers.
func sums(table *picture.Table, length int64) (ways []string) {
	for share := range length + 1 {
		first := table.Rows[firstOffer].Entry(share)
		second := table.Rows[secondOffer].Entry(length - share)
		if !tables.None(first) && !tables.None(second) {
			ways = append(ways, prose.Number(first)+" + "+prose.Number(second))
		}
	}
	return ways
}

func (t *teacher) cellFrame(combine step.Combine, length int64) *lesson.Frame {
	f, table := t.fillingFrame(combine, length)
	t.lightPair(f, table, combine, length)
	ways := sums(table, length)
	share := t.open(combine).Share(length)
	children := t.ChildrenOf(combine.Vertex)
	f.Say("Length {} is shared between the two sides. ", t.Length(length))
	if len(ways) == 1 {
		f.Say("The one way to share it")
	} else {
		const mostListed = 5
		f.Say("The ways to share it weigh <>. The best", words.List(ways, mostListed))
	}
	f.Say(" takes length {} from {} and length {} from {}, and weighs {}.",
		t.Length(share), t.Name(children[0]), t.Length(length-share), t.Name(children[1]),
		table.Rows[ownRow].Entry(length))
	if len(ways) > 1 && length%2 == 1 {
		f.Ask = func() *lesson.Question { return t.askCell(combine, length) }
	}
	return f
}

func (t *teacher) askCell(combine step.Combine, length int64) *lesson.Question {
	f, table := t.fillingFrame(combine, length)
	table.Rows[ownRow].Asked = &length
	return tables.CellQuestion{
		Table: table,
		Prompt: prose.Say("The two offers may share length {} in any way. What goes in the table of {} there?",
			t.Length(length), t.Name(combine.Vertex)),
		Entry: table.Rows[ownRow].Entry(length),
		How:   prose.Say("It is the greatest of <>.", words.List(sums(table, length), tables.MostAsked)),
		Given: slices.Concat(table.Rows[firstOffer].Entries, table.Rows[secondOffer].Entries),
	}.Ask(f)
}

func (t *teacher) readFrame(combine step.Combine, standing lesson.Standing) *lesson.Frame {
	v, best := combine.Vertex, combine.Best
	f, table := t.tableFrame(combine, "Reading the table of "+t.Name(v), readLine)
	if len(t.ChildrenOf(v)) == 1 {
		f.Say("With one child, its offer is the table. ")
	}
	if !best.Found {
		f.Say("No subtree with {} at the top has a length <>.", t.Name(v), t.Window())
		return f
	}
	t.lightPair(f, table, combine, best.Length)
	f.Say("Among the lengths <>, the best has ", t.Window())
	f.Add(t.Worth(best.Entry, best.Length), standing.Sentence())
	if combine.Improves {
		f.Ask = func() *lesson.Question {
			asked, unread := t.tableFrame(combine, "", readLine)
			unread.Rows = unread.Rows[ownRow : ownRow+1]
			return tables.AskBestLength(t.Setting, asked, unread)
		}
	}
	return f
}

func (t *teacher) answerFrame() *lesson.Frame {
	if t.winner < 0 {
		return t.Finale(nil)
	}
	return t.Finale(prose.Say("It came from the table of {}, so its top vertex is {}.",
		t.Name(t.winner), t.Name(t.Owner[t.winner])))
}
