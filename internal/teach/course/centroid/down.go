package centroid

import (
	"heartwood/engine"
	"heartwood/internal/picture"
	"heartwood/internal/teach/kit/tables"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
)

// The rows of a move down.
const (
	upperRow = iota
	lowerRow
)

func (x crossing) downView() view {
	return x.start(x.Parent, x.Child, picture.Active, owned{x.Parent, x.rows.Parent}, owned{x.Child, x.rows.Child})
}

// shift returns the edge's length in the grid's unit.
func (x crossing) shift() int64 { return x.rows.Child.Lengths[0] - x.rows.Parent.Lengths[0] }

// longest returns the last length that the move fills. Its entry is the one that is worked out.
func (x crossing) longest() int64 { return x.rows.Child.Lengths[len(x.rows.Child.Lengths)-1] }

// downFrame slides the parent's row by the edge's length, and grows it by the edge's weight.
func (x crossing) downFrame() *lesson.Frame {
	v := x.downView()
	worked := x.longest()
	upper := &v.table.Rows[upperRow]
	lower := &v.table.Rows[lowerRow]
	upper.Lit = func(length int64) picture.Tone {
		if length+x.shift() > worked {
			return picture.Removed // not struck out, since it stays in its own row
		}
		return picture.Plain
	}
	lower.Tone = picture.Active
	lower.Note = x.operation()
	lower.Lit = func(int64) picture.Tone { return picture.Active }
	lower.Source = func(length int64) (int, int64) { return upperRow, length - x.shift() }
	v.table.Focus = &worked

	v.Title = "Down from " + x.Name(x.Parent) + " to " + x.Name(x.Child)
	v.Line = downLine
	if x.reason == carried && len(x.rows.Child.Lengths) > 1 {
		x.narrateCarrying(v)
	} else {
		x.narrateDown(v)
	}
	if x.asks() {
		v.Ask = x.askDown
	}
	return v.Frame
}

// gain returns what the move adds to each entry: the weight of the edge, and that of the vertex that it reaches.
func (x crossing) gain() float64 { return x.Doc.Edges[x.Edge].Weight + x.Doc.Vertices[x.Child].Weight }

// shares says where the gain comes from, if not all is the edge's.
func (x crossing) shares() prose.Text {
	weight := x.Doc.Vertices[x.Child].Weight
	if weight == 0 {
		return nil
	}
	return prose.Say(" (<> for the edge, <> for {})", x.Doc.Edges[x.Edge].Weight, weight, x.Vertex(x.Child))
}

// operation writes what the move does to each entry, for the table.
func (x crossing) operation() string {
	e := x.Doc.Edges[x.Edge]
	change := "weight + " + prose.Number(x.gain())
	if x.Problem.Objective == engine.Bottleneck {
		change = "at most " + prose.Number(e.Weight)
	} else if x.gain() < 0 {
		change = "weight − " + prose.Number(-x.gain())
	}
	return "length + " + e.Length.String() + ", " + change
}

// becomes writes what happens to the entry that is worked out.
func (x crossing) becomes(v view) prose.Text {
	return prose.Say("<> becomes <>", v.cellAt(upperRow, x.longest()-x.shift()), v.cellAt(lowerRow, x.longest()))
}

// narrateDown says what happens to every entry, works one out, and adds what is new about this move.
func (x crossing) narrateDown(v view) {
	e := x.Doc.Edges[x.Edge]
	if x.reason == firstDown {
		v.Title = "Going down takes the edge"
		v.Say("{} gets a copy of the row, with {} in every subtree. Each entry ",
			x.Vertex(x.Child), x.EdgeFrom(x.Parent, x.Edge))
	} else {
		v.Say("Taking {}, each entry ", x.EdgeFrom(x.Parent, x.Edge))
	}
	if x.shift() == 0 {
		v.Say("stays in its column and ")
	} else {
		v.Say("slides {} to the right and ", e.Length)
	}
	switch {
	case x.Problem.Objective == engine.Bottleneck:
		v.Say("is capped at {}", e.Weight)
	case x.gain() < 0:
		v.Say("loses {}", -x.gain())
	default:
		v.Say("gains {}", x.gain())
	}
	v.Add(x.shares())
	v.Say(". So <> <>.", x.EntryName(), x.becomes(v))
	switch kept := len(x.rows.Child.Lengths); {
	case kept < len(x.rows.Parent.Lengths):
		dropped := v.cellAt(upperRow, x.rows.Parent.Lengths[kept])
		v.Say(" But <> would slide past <>, so it is not copied.", dropped, x.limit(x.piece))
	case x.reason == carriedDeep:
		v.Say(" One edge is added, to all entries at once.")
	case x.reason == deeperDown:
		v.Say(" The row of {} waits, unchanged, for the way back.", x.Vertex(x.Parent))
	}
}

// narrateCarrying is the method's one idea: the entry that is worked out lies in two branches.
func (x crossing) narrateCarrying(v view) {
	both := x.rows.Child.Subtree(x.longest())
	v.Marks.Halos = nil
	v.Mark(picture.Best, both...)
	v.Marks.Vertices[x.centroid()] = picture.Root
	v.table.Rows[lowerRow].Lit = func(length int64) picture.Tone {
		if length == x.longest() {
			return picture.Best
		}
		return picture.Active
	}
	v.Title = "The row carries the first branch along"
	v.Say("The row that goes down {} still holds the first branch. ", x.EdgeFrom(x.Parent, x.Edge))
	if shares := x.shares(); shares != nil {
		v.Say("Each entry gains {}<>. ", x.gain(), shares)
	}
	v.Say("So <>: {}, and no pairs were tried.", x.becomes(v), lesson.Edges("a subtree in both branches", both))
}

func (x crossing) askDown() *lesson.Question {
	v := x.downView()
	v.Line = downLine
	e := x.Doc.Edges[x.Edge]
	column := x.longest()
	from := column - x.shift()
	lower := &v.table.Rows[lowerRow]
	source := v.table.Rows[upperRow].Entry(from)
	question := tables.CellQuestion{
		Table: v.table,
		Prompt: prose.Say("The walk goes down {}. What goes in the row of {} at length {}?",
			x.EdgeFrom(x.Parent, x.Edge), x.Vertex(x.Child), x.Length(column)),
		Entry: lower.Entry(column),
		How: prose.Say("The edge has length {}, so it comes from length {}, which holds {}. The move's weight is {}<>.",
			e.Length, x.Length(from), source, x.gain(), x.shares()),
		Given: []float64{source, x.gain()},
	}
	*lower = picture.Row{ID: lower.ID, Label: lower.Label, Blank: true, Asked: &column}
	return question.Ask(v.Frame)
}
