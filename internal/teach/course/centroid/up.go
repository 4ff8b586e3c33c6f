package centroid

import (
	"math"

	"heartwood/internal/picture"
	"heartwood/internal/teach/kit/tables"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
)

// The rows of a move up. The new one stands between the two that meet in it.
const (
	withoutRow = iota
	mergedRow
	withRow
)

// mergedID keeps the new row apart from the old one of the same vertex.
const mergedID = -2

func (x crossing) upView() view {
	v := x.start(x.Child, x.Parent, picture.Active,
		owned{x.Parent, x.rows.Before}, owned{x.Parent, x.rows.Parent}, owned{x.Child, x.rows.Child})
	v.table.Rows[withoutRow].Label = "old " + v.table.Rows[withoutRow].Label
	merged := &v.table.Rows[mergedRow]
	merged.ID = mergedID
	merged.Label = "new " + merged.Label
	merged.Tone = picture.Active
	v.Line = upLine
	return v
}

// meetings returns a length at which the child's entry beats a number, and one at which it does not.
// Each is -1 if there is none.
func meetings(table *picture.Table) (won, lost int64) {
	won, lost = -1, -1
	for _, length := range table.Rows[withRow].Reached() {
		switch held := table.Rows[withoutRow].Entry(length); {
		case tables.None(held):
		case table.Rows[withRow].Entry(length) > held && won < 0:
			won = length
		case table.Rows[withRow].Entry(length) <= held && lost < 0:
			lost = length
		}
	}
	return won, lost
}

// upFrame lets the two rows meet, cell by cell.
func (x crossing) upFrame() *lesson.Frame {
	v := x.upView()
	rows := v.table.Rows
	winner := func(length int64) int {
		if rows[withRow].Entry(length) > rows[withoutRow].Entry(length) {
			return withRow
		}
		return withoutRow
	}
	for _, row := range []int{withoutRow, withRow} {
		rows[row].Lit = func(length int64) picture.Tone {
			if winner(length) != row {
				return picture.Faint
			}
			return picture.Plain
		}
	}
	merged := &rows[mergedRow]
	merged.Lit = func(length int64) picture.Tone {
		if winner(length) == withRow {
			return picture.Active
		}
		return picture.Walked
	}
	merged.Source = func(length int64) (int, int64) { return winner(length), length }
	merged.Rival = func(length int64) (int, int64, bool) {
		loser := withoutRow + withRow - winner(length)
		return loser, length, !tables.None(rows[loser].Entry(length))
	}

	v.Title = "Back up from " + x.Name(x.Child) + " to " + x.Name(x.Parent)
	x.narrateUp(v)
	if x.asks() {
		v.Ask = x.askUp
	}
	return v.Frame
}

func (x crossing) narrateUp(v view) {
	edge := x.EdgeFrom(x.Parent, x.Edge)
	won, lost := meetings(v.table)
	arrival := x.rows.Child.Lengths[0]
	v.table.Focus = &arrival
	switch {
	case x.reason == firstUp:
		v.Title = "Going up makes the edge optional"
		v.Say("The old row of {} has the subtrees without {}, and the row of {} those with it. ",
			x.Vertex(x.Parent), edge, x.Vertex(x.Child))
		v.Say("The new row keeps both kinds: for each length, the <> one.", x.heavier())
	case x.reason == branchDone && won < 0 && lost < 0:
		v.Title = "The first branch is done"
		v.Say("Back up {}, which becomes optional too. ", edge)
		v.Say("The row of {} now sums up the whole first branch, in one number for each length.", x.Vertex(x.Parent))
	case won < 0 && lost < 0:
		v.Say("{} becomes optional. No two entries have the same length, ", edge)
		v.Say("so the new row of {} keeps them all, such as <>.", x.Vertex(x.Parent), v.cellAt(mergedRow, arrival))
	default:
		x.narrateMeetings(v, won, lost)
	}
}

func (x crossing) narrateMeetings(v view, won, lost int64) {
	edge := x.EdgeFrom(x.Parent, x.Edge)
	v.table.Focus = new(max(won, lost))
	if won >= 0 {
		v.Say("At length <>, {} with {} beats {} without it. ",
			x.Length(won), v.cell(withRow, won), edge, v.cell(withoutRow, won))
	}
	if lost >= 0 {
		v.Say("At length <>, {} with {} does not beat {}. ",
			x.Length(lost), v.cell(withRow, lost), edge, v.cell(withoutRow, lost))
	}
	if x.reason == contest {
		v.Title = "Two cells meet, and the " + x.heavier() + " stays"
		v.Say("The loser can go for good: whatever is added to it later can be added to the winner too.")
	} else {
		v.Say("The new row of {} keeps the <> entry of each length.", x.Vertex(x.Parent), x.heavier())
	}
}

func (x crossing) askUp() *lesson.Question {
	v := x.upView()
	won, lost := meetings(v.table)
	column := max(won, lost)
	if column < 0 {
		return nil
	}
	held := v.table.Rows[withoutRow].Entry(column)
	offered := v.table.Rows[withRow].Entry(column)
	merged := &v.table.Rows[mergedRow]
	*merged = picture.Row{ID: merged.ID, Label: merged.Label, Blank: true, Asked: &column}
	return tables.CellQuestion{
		Table: v.table,
		Prompt: prose.Say("The walk comes back up {}. What goes in the new row of {} at length {}?",
			x.EdgeFrom(x.Parent, x.Edge), x.Vertex(x.Parent), x.Length(column)),
		Entry: math.Max(held, offered),
		How:   prose.Say("Going up adds nothing. It keeps the greater of {} and {}.", held, offered),
		Given: []float64{held, offered},
	}.Ask(v.Frame)
}
