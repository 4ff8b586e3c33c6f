package lesson

import (
	"slices"

	"heartwood/engine"
	"heartwood/engine/step"
	"heartwood/internal/picture"
	"heartwood/internal/text/words"
	"heartwood/scene"
)

// knapsackScript teaches the method of Lau, Ngo and Nguyen. Each vertex but the leaves gets its
// children's offers, a step for each cell if there are two and the table is narrow, and a reading.
type knapsackScript struct {
	*binary
	last   int64
	opened int
	rows   step.Combination
}

func writeKnapsack(s *setting, l *Lesson) script {
	c := &knapsackScript{binary: newBinary(s), last: max(s.grid.Max, 0), opened: -1}
	for _, limit := range stepsOf[step.Cap](s) {
		c.last = limit.Length
	}
	l.rows, l.Code = 12, []string{"make the tree binary", "for each v, from the leaves up:", "  each child y offers nothing, or", "    O[y][i] ← A[y][i−l] + w", "  A[v][i] ← max O[y][j] + O[z][i−j]", "  best ← max A[v][i], L ≤ i ≤ U"}
	if s.doc.Problem.WithDefaults().Objective == engine.Density {
		l.Code[5] = "  best ← max A[v][i] / i, L ≤ i ≤ U"
	}
	a := newAgenda(s, l, c.planFrame)
	c.opening(a)
	a.chapter("From the leaves up")
	a.add("leaves", c.leafFrame)
	winner := -1
	for _, combine := range stepsOf[step.Combine](s) {
		v, children := combine.Vertex, len(c.children(combine.Vertex))
		if children == 0 {
			continue
		}
		if len(s.doc.Vertices) <= mostDetailed {
			a.chapter("Table of " + c.name(v))
		}
		a.add("offers", func() *Frame { return c.offerFrame(combine) }, v)
		if children == 2 && c.last < mostAsked && len(s.doc.Vertices) <= mostDetailed {
			for length, entry := range c.open(combine).Table.Entries {
				if length > 0 && !none(entry) {
					a.add("cell", func() *Frame { return c.cellFrame(combine, int64(length)) }, v, length)
				}
			}
		}
		fares := a.offer(combine.Best.Entry, combine.Best.Length, combine.Improves)
		if a.add("read", func() *Frame { return c.readFrame(combine, fares) }, v); combine.Improves {
			winner = v
		}
	}
	return a.end("The answer", func() *Frame {
		if winner < 0 {
			return s.finale(nil)
		}
		return s.finale(say("It came from the table of {}, so its top vertex is {}.", c.name(winner), c.name(c.Owner[winner])))
	})
}

func (c *knapsackScript) planFrame() *Frame {
	return &Frame{Title: "The plan", Line: -1, Figure: c.whole, Text: say("We want the {}. Once the tree has a root, every subtree has one top vertex. Each vertex gets a table: for each length, the heaviest subtree with that top.", c.goal())}
}

func (c *knapsackScript) leafFrame() *Frame {
	f, leaves := c.frameOf("The leaves", 1, picture.Plain), 0
	for _, v := range c.Order {
		if c.Children[v][0] < 0 {
			f.Marks.Vertices[v], leaves = picture.Active, leaves+1
		}
	}
	table := c.newTable(c.last)
	table.Rows = []picture.Row{{ID: -2, Label: "table of a leaf", Entries: []float64{0}}}
	f.Board, f.Text = table, say("Nothing hangs from a leaf, and this tree has {}. Such a table holds weight {} at length {}. The sign −∞ says that no subtree has that length.", leaves, 0, 0)
	return f
}

func (c *knapsackScript) open(combine step.Combine) step.Combination {
	if c.opened != combine.Vertex {
		c.opened, c.rows = combine.Vertex, combine.Open()
	}
	return c.rows
}

// tabled starts a frame whose table has the offers, and the vertex's own row under the first.
func (c *knapsackScript) tabled(combine step.Combine, title string, line int) (*Frame, *picture.Table) {
	v, rows := combine.Vertex, c.open(combine)
	f, table := c.frameOf(title, line, picture.Faint), c.newTable(c.last)
	for i, child := range c.children(v) {
		c.tint(f, picture.Group(2*i), c.below(child))
		f.Marks.Edges[c.above[child]] = picture.Group(2 * i)
		table.Rows = append(table.Rows, picture.Row{ID: -3 - i, Label: "offer of " + words.Shorten(c.name(child), 10), Tone: picture.Group(2 * i), Entries: rows.Offers[i].Entries})
	}
	table.Rows = slices.Insert(table.Rows, 1, picture.Row{ID: v, Label: "table of " + words.Shorten(c.name(v), 10), Tone: picture.Root, Entries: rows.Table.Entries})
	f.Board, f.Marks.Vertices[v] = table, picture.Root
	f.Explain = func(target scene.Key) *Pointing {
		if target.Role != picture.CellRole {
			return nil
		}
		length, row := int64(target.B), []step.Row{rows.Offers[0], rows.Table, rows.Offers[len(rows.Offers)-1]}[target.A]
		entry := table.Rows[target.A].Entry(length)
		if none(entry) {
			return &Pointing{Text: say("No subtree that hangs from {} has length {} here.", c.name(v), c.length(length))}
		}
		p := &Pointing{Edges: c.withHelpers(v, row.Subtree(length)), Vertices: []int{v}, Text: say("In the <>, this is the heaviest subtree of length {}. It weighs {}.", table.Rows[target.A].Label, c.length(length), entry)}
		if share := rows.Share(length); target.A == 1 {
			p.Targets = []scene.Key{{Role: picture.CellRole, B: int(share)}, {Role: picture.CellRole, A: 2, B: int(length - share)}}
		}
		return p
	}
	return f, table
}

func (c *knapsackScript) offerFrame(combine step.Combine) *Frame {
	v := combine.Vertex
	f, table := c.tabled(combine, "What is offered to "+c.name(v), 3)
	table.Rows[1].Entries, table.Rows[1].Blank = nil, true
	for _, child := range c.children(v) {
		if edge := c.Edge[child]; edge < 0 {
			f.Text = f.Text.And(say("The helper {} offers its table as it is. ", c.name(child)))
		} else {
			f.Text = f.Text.And(say("{} offers its table, moved {} to the right, with {} added. ", c.name(child), c.doc.Edges[edge].Length, c.doc.Edges[edge].Weight))
		}
	}
	f.Text = f.Text.And(say("A child may also stay out, which is the 0 at length 0."))
	return f
}

// lightPair lights a cell, the two behind it, and its subtree.
func (c *knapsackScript) lightPair(f *Frame, table *picture.Table, combine step.Combine, length int64) {
	rows := c.open(combine)
	share := rows.Share(length)
	for i, lit := range []int64{share, length, length - share}[:len(table.Rows)] {
		table.Rows[i].Lit = bestAt(lit)
		if i != 1 {
			table.Links = append(table.Links, picture.Link{FromRow: i, ToRow: 1, From: lit, To: length, Tone: picture.Best})
		}
	}
	table.Step = combine.Vertex*mostAsked + int(length%mostAsked)
	c.figure.Mark(&f.Marks, picture.Best, c.withHelpers(combine.Vertex, rows.Table.Subtree(length))...)
	f.Marks.Vertices[combine.Vertex] = picture.Root
}

func (c *knapsackScript) cellFrame(combine step.Combine, length int64) *Frame {
	filling := func() (*Frame, *picture.Table) {
		f, table := c.tabled(combine, "Length "+c.length(length)+" at "+c.name(combine.Vertex), 4)
		table.Rows[1].Entries, table.Rows[1].Blank = table.Rows[1].Entries[:length+1], true
		return f, table
	}
	f, table := filling()
	first, second, share := &table.Rows[0], &table.Rows[2], c.open(combine).Share(length)
	var sums []string
	for j := range length + 1 {
		if a, b := first.Entry(j), second.Entry(length-j); !none(a) && !none(b) {
			sums = append(sums, number(a)+" + "+number(b))
		}
	}
	c.lightPair(f, table, combine, length)
	entry, children := table.Rows[1].Entry(length), c.children(combine.Vertex)
	ways := say("The ways to share it weigh <>. The best", words.List(sums, 5))
	if len(sums) == 1 {
		ways = say("The one way to share it")
	}
	f.Text = say("Length {} is shared between the two sides. ", c.length(length)).And(ways,
		say(" takes length {} from {} and length {} from {}, and weighs {}.", c.length(share), c.name(children[0]), c.length(length-share), c.name(children[1]), entry))
	if len(sums) > 1 && length%2 == 1 {
		f.Ask = func() *Question {
			asked, bare := filling()
			bare.Rows[1].Asked = &length
			return c.askCell(asked, bare, say("The two offers may share length {} in any way. What goes in the table of {} there?", c.length(length), c.name(combine.Vertex)),
				say("It is the greatest of <>.", words.List(sums, mostAsked)), entry, slices.Concat(first.Entries, second.Entries)...)
		}
	}
	return f
}

func (c *knapsackScript) readFrame(combine step.Combine, fares func() Prose) *Frame {
	v, best := combine.Vertex, combine.Best
	f, table := c.tabled(combine, "Reading the table of "+c.name(v), 5)
	if len(table.Rows) == 2 {
		f.Text = say("With one child, its offer is the table. ")
	}
	if !best.Found {
		f.Text = f.Text.And(say("No subtree with {} at the top has a length <>.", c.name(v), c.window()))
		return f
	}
	c.lightPair(f, table, combine, best.Length)
	f.Text = f.Text.And(say("Among the lengths <>, the best has ", c.window()), c.worth(best.Entry, c.length(best.Length), c.value(best.Entry, best.Length)), fares())
	if combine.Improves {
		f.Ask = func() *Question {
			asked, bare := c.tabled(combine, "", 5)
			bare.Rows = bare.Rows[1:2]
			return c.askLength(asked, bare)
		}
	}
	return f
}
