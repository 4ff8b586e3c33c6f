package topology

import (
	"heartwood/internal/picture"
	"heartwood/internal/teach/kit/arms"
	"heartwood/internal/teach/kit/tables"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
	"heartwood/internal/text/words"
	"heartwood/scene"
)

func (t *teacher) planFrame() *lesson.Frame {
	f := lesson.NewFrame("The plan", lesson.NoLine, t.Whole, picture.Plain)
	f.Say("We want the {}, and all lengths are equal. ", t.Goal())
	f.Say("We cut the tree into components too small to hold such a path, then merge them in pairs. ")
	f.Say("Each path is met once: when its last gap closes.")
	return f
}

func (t *teacher) partitionFrame() *lesson.Frame {
	f := t.regionFrame("The basic components", cutLine, t.basics(), -1)
	f.Say("We get {} of at most {} each. ", words.Count(t.basics(), "component"), words.Count(t.largest, "vertex"))
	f.Say("None holds a path of <>, so every candidate crosses a gap. ", words.Count(t.Grid.Min, "edge"))
	f.Say("No component touches more than three others.")
	return f
}

// addArrays puts the arrays of some components on a frame's board.
func (t *teacher) addArrays(f *lesson.Frame, components ...int) *picture.Table {
	const longestName = 8
	table := tables.New(t.Setting, t.last)
	table.From, table.To = 1, 0 // an arm need not fit the window, so none is shaded
	for _, i := range components {
		c := t.components[i]
		label := "W of " + t.letter(i) + ", from " + words.Shorten(t.Name(c.Connector), longestName)
		row := picture.Row{ID: c.number, Label: label, Tone: t.tone(i)}
		for _, arm := range c.merge.W {
			row.Entries = append(row.Entries, arm.Weight)
		}
		table.Rows = append(table.Rows, row)
		f.Marks.Vertices[c.Connector] = picture.Root
	}
	f.Board = table
	f.Explain = func(target scene.Key) *lesson.Pointing {
		if target.Role != picture.CellRole {
			return t.explainNode(target)
		}
		return t.explainCell(components[target.A], target.B)
	}
	return table
}

func (t *teacher) explainCell(component, edges int) *lesson.Pointing {
	c := t.components[component]
	from := t.Name(c.Connector)
	within := t.letter(component)
	length := t.Length(int64(edges))
	if edges >= len(c.merge.W) {
		return &lesson.Pointing{Text: prose.Say("No path from {} within {} has length {}.", from, within, length)}
	}
	arm := c.merge.W[edges]
	return &lesson.Pointing{
		Edges:    t.Figure.Between(c.Connector, arm.End),
		Vertices: []int{c.Connector},
		Text: prose.Say("The heaviest path of length {} from {} within {} weighs {}.",
			length, from, within, arm.Weight),
	}
}

// newArrayFrame starts the frame of a component that has just been made.
func (t *teacher) newArrayFrame(i int) (*lesson.Frame, *picture.Table) {
	f := t.regionFrame("The array of "+t.letter(i), arrayLine, max(i+1, t.basics()), i, i)
	return f, t.addArrays(f, i)
}

func (t *teacher) arrayFrame(i int) *lesson.Frame {
	c := t.components[i]
	f, _ := t.newArrayFrame(i)
	f.Say("{} is next joined at its connector, {}. ", t.letter(i), t.Name(c.Connector))
	f.Say("W has the heaviest path of each length from there. ")
	if c.Level > 0 {
		f.Title = t.letter(c.Children[0]) + " and " + t.letter(c.Children[1]) + " become " + t.letter(i)
		f.Line = mergeLine
		f.Say("Each older array shifts by the length of the way to its own connector, and gains that way's weight. ")
		f.Say("The larger entry stays.")
	} else if i == 0 {
		f.Say("It ends at {}: a path of 2L edges has a half that is no less dense.", t.Length(t.last))
	}
	// An arm of one edge is too easy to ask for.
	if longest := int64(len(c.merge.W) - 1); longest > 1 {
		f.Ask = func() *lesson.Question { return t.askEntry(i, longest) }
	}
	return f
}

func (t *teacher) askEntry(i int, length int64) *lesson.Question {
	c := t.components[i]
	arm := c.merge.W[length]
	f, table := t.newArrayFrame(i)
	table.Rows[0].Asked = &length
	question := tables.CellQuestion{
		Table: table,
		Prompt: prose.Say("What does the heaviest path of length {} weigh that starts at {} and stays within {}?",
			t.Length(length), t.Name(c.Connector), t.letter(i)),
		Entry: arm.Weight,
		How:   prose.Say("That path ends at {}.", t.Name(arm.End)),
	}
	for _, edge := range t.Figure.Between(c.Connector, arm.End) {
		question.Given = append(question.Given, t.Figure.Doc.Edges[edge].Weight)
	}
	return question.Ask(f)
}

// crossFrame shows the best path across the edge that joins a component's two children.
func (t *teacher) crossFrame(i int, standing lesson.Standing) *lesson.Frame {
	children := t.components[i].Children
	upper, lower := children[0], children[1]
	joint := t.components[lower].Connector
	best := t.components[i].merge.Best
	f := t.regionFrame("Across from "+t.letter(upper)+" to "+t.letter(lower), crossLine, i, i, upper, lower)
	if best.Found {
		f.Mark(picture.Best, t.Figure.Between(best.From, best.To)...)
	} else {
		f.Marks.Edges[t.Above[joint]] = picture.Active
	}
	table := t.addArrays(f, upper, lower)
	f.Say("A path across {}–{} takes one entry of each array. ", t.Name(t.Parent[joint]), t.Name(joint))
	if !best.Found {
		f.Say("No two of them make a length <>.", t.Window())
		return f
	}

	above := int64(arms.IndexOf(t.components[upper].merge.W, best.From))
	below := int64(arms.IndexOf(t.components[lower].merge.W, best.To))
	table.Rows[0].Lit = tables.BestAt(above)
	table.Rows[1].Lit = tables.BestAt(below)
	table.Links = []picture.Link{{FromRow: 0, ToRow: 1, From: above, To: below, Tone: picture.Best}}
	table.Step = i
	f.Say("The best has {} and {}, with the edge's <> between, for ",
		table.Rows[0].Entry(above), table.Rows[1].Entry(below), t.Figure.Doc.Edges[t.Above[joint]].Weight)
	f.Add(t.PathWorth(best), standing.Sentence())
	return f
}

func (t *teacher) answerFrame() *lesson.Frame {
	f := t.Finale(prose.Say("There are O(n/L) merges, and each takes O(L), so the whole is linear."))
	f.Side = t.diagram(len(t.components), -1)
	return f
}
