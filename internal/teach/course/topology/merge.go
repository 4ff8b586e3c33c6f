package topology

import (
	"fmt"
	"slices"

	"heartwood/engine/step"
	"heartwood/internal/picture"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
)

// recountFrame shows why the array of the part that holds the new connector cannot be used again.
func (t *teacher) recountFrame(join int) *lesson.Frame {
	m := t.makingOf(join)
	home := m.shares[0].Component
	old := t.arrayOf(home)
	f := t.makingFrame("The connector of "+t.label(join), shiftLine, m)
	f.Say("Together they are {}, next joined by {}. So its array must start at {}. ",
		t.label(join), t.edgeTerm(t.nextJoin(join)), t.Vertex(m.connector))
	if old.from == m.connector {
		f.Say("The array of {} starts there already. Where it does not, that basic component is counted afresh.",
			t.term(home))
		t.showArrays(f, old)
		return f
	}
	f.Say("The old array of {} starts at {}, and is no use: count that basic component afresh, from <>.",
		t.term(home), t.Vertex(old.from), t.Name(m.connector))
	afresh := m.offer(m.shares[0])
	afresh.note = "counted afresh"
	t.showArrays(f, old, afresh).Rows[0].Lit = func(int64) picture.Tone { return picture.Faint }
	return f
}

// shiftFrame slides the old array of each part that does not hold the connector.
func (t *teacher) shiftFrame(join int, told choice) *lesson.Frame {
	m := t.makingOf(join)
	f := t.makingFrame("Shifting toward "+t.label(join), shiftLine, m)
	shifted := m.shares[1:]
	afresh := m.offer(m.shares[0])
	arrays := []array{afresh}
	for _, share := range shifted {
		moved := m.offer(share)
		moved.note = fmt.Sprintf("way %s to %s: %s right, add %s",
			t.Name(m.connector), t.Name(share.Way.End), t.Length(share.Way.Length), prose.Number(share.Way.Weight))
		arrays = append(arrays, t.arrayOf(share.Component), moved)
		for _, edge := range t.Figure.Between(m.connector, share.Way.End) {
			f.Marks.Edges[edge] = picture.Root
		}
	}
	table := t.showArrays(f, arrays...)
	table.Step = t.components[join].number
	for k, share := range shifted {
		oldRow := 1 + 2*k
		row := &table.Rows[oldRow+1]
		row.Lit = func(int64) picture.Tone { return t.tone(share.Component) }
		row.Source = func(column int64) (int, int64) { return oldRow, column - share.Way.Length }
	}

	if join == told.first && len(shifted) > 0 {
		t.narrateFirstShift(f, m, shifted[0])
		return f
	}
	t.narrateShifts(f, m)
	if len(shifted) > 0 {
		f.Ask = func() *lesson.Question { return t.askShifted(m, shifted[len(shifted)-1]) }
	}
	return f
}

func (t *teacher) narrateFirstShift(f *lesson.Frame, m making, share step.Share) {
	way := share.Way
	f.Say("Every path from {} into {} passes its old connector, {}. ",
		t.Vertex(m.connector), t.term(share.Component), t.Vertex(way.End))
	f.Say("{} has length <> and weight <>. So that array slides {} right, and each entry gains {}. ",
		lesson.Edges("The way there", t.Figure.Between(m.connector, way.End)),
		t.Length(way.Length), way.Weight, t.Length(way.Length), way.Weight)
	f.Say("Lengths above <> drop off.", t.Length(t.last))
}

func (t *teacher) narrateShifts(f *lesson.Frame, m making) {
	var others []prose.Span
	for _, part := range m.parts[1:] {
		others = append(others, t.term(part))
	}
	f.Say("The connector of {} is {}. Count afresh only the basic component that holds it, {}. ",
		t.label(m.join), t.Vertex(m.connector), t.term(m.parts[0]))
	f.Say("Shift the array of each one joined on since, <>, by the way to its own connector.", prose.List(others))
	if len(m.shares) < len(m.parts) {
		f.Say(" What is too far away drops off.")
	}
}

func (t *teacher) askShifted(m making, share step.Share) *lesson.Question {
	f := t.makingFrame("", shiftLine, m)
	old := t.arrayOf(share.Component)
	moved := m.offer(share)
	source, _ := old.at(moved.longest().Length - share.Way.Length)
	how := prose.Say("The way to {} has length <> and weight {}. The old array adds {}, at length <>.",
		t.Name(old.from), t.Length(share.Way.Length), share.Way.Weight, source.Weight, t.Length(source.Length))
	return t.askEntry(f, t.showArrays(f, old, moved), moved, how)
}

// mergeFrame lets the parts' offers meet, column by column.
func (t *teacher) mergeFrame(join int, told choice) *lesson.Frame {
	m := t.makingOf(join)
	upper, lower := t.sides(join)
	f := t.makingFrame(t.label(upper)+" and "+t.label(lower)+" become "+t.label(join), mergeLine, m)
	var offers []array
	for _, share := range m.shares {
		offers = append(offers, m.offer(share))
	}
	w := t.arrayOf(join)
	w.note = "the largest"
	table := t.showArrays(f, append(offers, w)...)
	table.Step = t.components[join].number
	contest := contest{offers: offers, result: w}
	contest.show(table)

	f.Say("All rows start at {}. In each column the largest entry stays, and that is the array of {}. ",
		t.Vertex(m.connector), t.label(join))
	for _, arm := range w.arms {
		if rival, _, found := contest.rival(arm.Length); found {
			loser, _ := offers[rival].at(arm.Length)
			f.Say("At length {}, {} stays and {} goes. ", t.Length(arm.Length),
				lesson.Cell(arm.Weight, len(offers), arm.Length), lesson.Cell(loser.Weight, rival, arm.Length))
			break
		}
	}
	if join == told.first {
		f.Say("A lighter path of equal length never helps.")
	}
	return f
}

// A contest is the offers of a component's parts, and the array that the solver has made of them.
type contest struct {
	offers []array
	result array
}

// winner returns the offer from which the result has its arm of a length.
func (c contest) winner(length int64) int {
	kept, _ := c.result.at(length)
	return slices.IndexFunc(c.offers, func(offer array) bool {
		arm, found := offer.at(length)
		return found && arm.End == kept.End
	})
}

// rival returns an offer that has an arm of a length too, but loses. It suits a row's Rival.
func (c contest) rival(length int64) (row int, from int64, found bool) {
	for i, offer := range c.offers {
		if _, offered := offer.at(length); offered && i != c.winner(length) {
			return i, length, true
		}
	}
	return 0, 0, false
}

// show strikes out the losers in a table of the offers, and has the winners move into its last row.
func (c contest) show(table *picture.Table) {
	for i := range c.offers {
		table.Rows[i].Lit = func(length int64) picture.Tone {
			if c.winner(length) != i {
				return picture.Faint
			}
			return table.Rows[i].Tone
		}
	}
	result := &table.Rows[len(c.offers)]
	result.Tone = picture.Root
	result.Lit = func(length int64) picture.Tone { return table.Rows[c.winner(length)].Tone }
	result.Source = func(length int64) (int, int64) { return c.winner(length), length }
	result.Rival = c.rival
}
