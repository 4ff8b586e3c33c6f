package topology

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

// An array is the heaviest paths from one vertex into one component, for successive lengths.
type array struct {
	component, from int
	arms            []step.Arm
	note            string // how it was made
}

// arrayOf returns a component's own array, which starts at its connector.
func (t *teacher) arrayOf(i int) array {
	return array{component: i, from: t.components[i].Connector, arms: t.components[i].merge.W}
}

// at returns the arm of a length, if there is one.
func (a array) at(length int64) (arm step.Arm, found bool) {
	if len(a.arms) == 0 || length < a.arms[0].Length || length > a.longest().Length {
		return arm, false
	}
	return a.arms[length-a.arms[0].Length], true
}

func (a array) longest() step.Arm { return a.arms[len(a.arms)-1] }

func (t *teacher) arrayLabel(a array) string {
	const longestName = 8
	return t.label(a.component) + " from " + words.Shorten(t.Name(a.from), longestName)
}

// The heights of a table's parts, in lines of text.
const (
	headingRows = 2.6
	arrayRows   = 2.1
	noteRows    = 1.2
)

// showArrays puts a table of some arrays on a frame's board.
func (v view) showArrays(f *lesson.Frame, arrays ...array) *picture.Table {
	table := tables.New(v.Setting, v.last)
	table.From = v.last + 1 // an arm need not fit the window, so none is shaded
	table.To = v.last
	rows := headingRows
	for _, a := range arrays {
		table.Rows = append(table.Rows, v.row(a))
		rows += arrayRows
		if a.note != "" {
			rows += noteRows
		}
	}
	setBoard(f, table, rows)
	f.Explain = func(target scene.Key) *lesson.Pointing {
		if target.Role != picture.CellRole {
			return v.explainNode(target)
		}
		return v.explainCell(arrays[target.A], int64(target.B))
	}
	return table
}

// row makes the row of an array. A component may have a second row, from another vertex than its own connector.
func (t *teacher) row(a array) picture.Row {
	c := &t.components[a.component]
	row := picture.Row{ID: c.number, Label: t.arrayLabel(a), Note: a.note, Tone: t.tone(a.component)}
	if a.from != c.Connector {
		row.ID = -c.number
	}
	for _, arm := range a.arms {
		row.First = a.arms[0].Length
		row.Entries = append(row.Entries, arm.Weight)
	}
	return row
}

func (v view) explainCell(a array, length int64) *lesson.Pointing {
	from := v.Name(a.from)
	into := v.label(a.component)
	arm, found := a.at(length)
	if !found {
		return &lesson.Pointing{Text: prose.Say("No path from {} into {} has length {}.", from, into, v.Length(length))}
	}
	return &lesson.Pointing{
		Edges:    v.between(a.from, arm.End),
		Vertices: v.shownVertices([]int{a.from}),
		Text: prose.Say("The heaviest path of length {} from {} into {} weighs {}.",
			v.Length(length), from, into, arm.Weight),
	}
}

// basicFrame counts the array of a basic component. The story's own is not asked for, since it explains what one is.
func (v view) basicFrame(i int, told choice) *lesson.Frame {
	a := v.arrayOf(i)
	start := func() (*lesson.Frame, *picture.Table) {
		f := v.joinFrame("The array of "+v.label(i), arrayLine, i, i)
		v.showConnector(f, i)
		return f, v.showArrays(f, a)
	}
	f, table := start()
	longest := a.longest()
	table.Rows[0].Lit = litAt(longest.Length, v.tone(i))
	f.Say("Each basic component gets an array W: its heaviest path of each length from the connector. ")
	f.Say("In {}, staying at {} weighs 0.", v.term(i), v.Vertex(a.from))
	if longest.Length > 0 {
		f.Say(" Length {} holds {}, the path to {}",
			v.Length(longest.Length), lesson.Cell(longest.Weight, 0, longest.Length), v.Vertex(longest.End))
		f.Add(v.beaten(a), prose.Say("."))
	}
	// An arm of one edge is too easy to ask for.
	if longest.Length > 1 && i != told.basic && v.components[i].Vertices < mostWhole {
		f.Ask = func() *lesson.Question {
			asking, blank := start()
			return v.askEntry(asking, blank, a, prose.Say("That path ends at {}.", v.Name(longest.End)))
		}
	}
	return f
}

// beaten names a lighter path that is as long as the longest of a basic component's array, if it sees one.
func (v view) beaten(a array) prose.Text {
	kept := a.longest()
	isHelpers := func(edge int) bool { return edge >= len(v.Doc.Edges) }
	ends := v.shownVertices(v.components[a.component].vertices)
	for _, end := range ends[:min(len(ends), mostWhole)] {
		edges := slices.DeleteFunc(v.Figure.Between(a.from, end), isHelpers)
		weight := v.Entry(edges...)
		if int64(len(edges)) == kept.Length && weight < kept.Weight && !lesson.Alike(weight, kept.Weight) {
			return prose.Say(", and not the {} to {}", weight, v.Vertex(end))
		}
	}
	return nil
}

// litAt returns a row's Lit that gives one cell a tone.
func litAt(lit int64, tone picture.Tone) func(int64) picture.Tone {
	return func(column int64) picture.Tone {
		if column == lit {
			return tone
		}
		return picture.Plain
	}
}

// askEntry asks for the longest entry of an array, which is the table's last row and is left empty.
func (v view) askEntry(f *lesson.Frame, table *picture.Table, a array, how prose.Text) *lesson.Question {
	arm := a.longest()
	row := &table.Rows[len(table.Rows)-1]
	row.Entries = nil
	row.Asked = &arm.Length
	question := tables.CellQuestion{
		Table: table,
		Prompt: prose.Say("What does the heaviest path of length {} weigh that starts at {} and ends in {}?",
			v.Length(arm.Length), v.Vertex(a.from), v.term(a.component)),
		Entry: arm.Weight,
		How:   how,
	}
	for _, edge := range v.Figure.Between(a.from, arm.End) {
		question.Given = append(question.Given, v.Figure.Doc.Edges[edge].Weight)
	}
	return question.Ask(f)
}

// A making is the parts of a joined component, and what each offers to its array.
type making struct {
	join, connector int
	parts           []int
	shares          []step.Share // of the parts that are near enough to offer anything
}

func (t *teacher) makingOf(join int) making {
	m := making{join: join, connector: t.components[join].Connector, shares: t.components[join].merge.Shares()}
	for _, share := range m.shares {
		m.parts = append(m.parts, share.Component)
	}
	m.shares = slices.DeleteFunc(m.shares, func(share step.Share) bool { return len(share.Arms) == 0 })
	return m
}

func (m making) offer(share step.Share) array {
	return array{component: share.Component, from: m.connector, arms: share.Arms}
}

// makingFrame starts a frame that shows the parts of a joined component, and its connector.
// In the topology tree only those parts have their colours.
func (v view) makingFrame(title string, line int, m making) *lesson.Frame {
	f := v.joinFrame(title, line, m.join, m.parts...)
	v.showConnector(f, m.join)
	nodes := nodesOf(f)
	for i, node := range nodes {
		if node.Tone != picture.Faint && node.ID != m.join && !slices.Contains(m.parts, node.ID) {
			nodes[i].Tone = picture.Plain
		}
	}
	return f
}
