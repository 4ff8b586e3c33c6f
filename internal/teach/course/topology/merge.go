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
func (v view) recountFrame(join int) *lesson.Frame {
	m := v.makingOf(join)
	home := m.shares[0].Component
	old := v.arrayOf(home)
	f := v.makingFrame("The connector of "+v.label(join), shiftLine, m)
	upper, lower := v.sides(join)
	f.Say("{} and {} make {}, which the plan next joins by {}. So its connector is {}. ", v.term(upper), v.term(lower),
		v.termIn(picture.Root, join), v.edgeTerm(v.nextJoin(join)), v.Vertex(m.connector))
	if old.from == m.connector {
		f.Say("The array of {} starts there already. Where it does not, walk that basic component afresh.",
			v.term(home))
		v.showArrays(f, old)
		return f
	}
	f.Say("That lies in {}, whose array starts at <>. ", v.term(home), v.Name(old.from))
	f.Say("Keep it for later rounds, but walk this basic component afresh, from {}.", v.Vertex(m.connector))
	afresh := m.offer(m.shares[0])
	afresh.note = "walked afresh"
	v.showArrays(f, old, afresh)
	return f
}

// shiftFrame slides the old array of each part that does not hold the connector.
func (v view) shiftFrame(join int, told choice) *lesson.Frame {
	m := v.makingOf(join)
	f := v.makingFrame("Shifting arrays for "+v.label(join), shiftLine, m)
	shifted := m.shares[1:]
	afresh := m.offer(m.shares[0])
	arrays := []array{afresh}
	for _, share := range shifted {
		moved := m.offer(share)
		moved.note = fmt.Sprintf("%s to %s: slide %s, add %s",
			v.Name(m.connector), v.Name(share.Way.End), v.Length(share.Way.Length), prose.Number(share.Way.Weight))
		arrays = append(arrays, v.arrayOf(share.Component), moved)
		for _, edge := range v.Figure.Between(m.connector, share.Way.End) {
			f.Marks.Edges[edge] = picture.Root
		}
	}
	table := v.showArrays(f, arrays...)
	table.Step = v.components[join].number
	if len(shifted) > 0 {
		table.Focus = &shifted[0].Way.Length
	}
	for k, share := range shifted {
		oldRow := 1 + 2*k
		row := &table.Rows[oldRow+1]
		row.Lit = func(int64) picture.Tone { return v.tone(share.Component) }
		row.Source = func(column int64) (int, int64) { return oldRow, column - share.Way.Length }
	}

	if join == told.first && len(shifted) > 0 {
		v.narrateFirstShift(f, m, shifted[0])
		return f
	}
	v.narrateShifts(f, m)
	if len(shifted) > 0 {
		f.Ask = func() *lesson.Question { return v.askShifted(m, shifted[len(shifted)-1]) }
	}
	return f
}

func (v view) narrateFirstShift(f *lesson.Frame, m making, share step.Share) {
	way := share.Way
	f.Say("Every path from {} into {} passes its old connector, {}. ",
		v.Vertex(m.connector), v.term(share.Component), v.Vertex(way.End))
	f.Say("{} has length <> and weight <>. So shift that array: it slides right by {}, and each entry gains {}. ",
		lesson.Edges("The way there", v.Figure.Between(m.connector, way.End)),
		v.Length(way.Length), way.Weight, v.Length(way.Length), way.Weight)
	f.Say("Lengths above <> drop off.", v.Length(v.last))
}

func (v view) narrateShifts(f *lesson.Frame, m making) {
	var others []prose.Span
	for _, part := range m.parts[1:] {
		others = append(others, v.term(part))
	}
	f.Say("The connector of {} is {}. Walk afresh only its basic component, {}. ",
		v.termIn(picture.Root, m.join), v.Vertex(m.connector), v.term(m.parts[0]))
	f.Say("Round by round, the plan has joined <> to that. ", prose.List(others))
	if len(others) == 1 {
		f.Say("Shift its kept array by the way from <> to its old connector.", v.Name(m.connector))
	} else {
		f.Say("Shift their kept arrays, each by the way from <> to its old connector.", v.Name(m.connector))
	}
	if len(m.shares) < len(m.parts) {
		f.Say(" What is too far away drops off.")
	}
}

func (v view) askShifted(m making, share step.Share) *lesson.Question {
	f := v.makingFrame("", shiftLine, m)
	old := v.arrayOf(share.Component)
	moved := m.offer(share)
	source, _ := old.at(moved.longest().Length - share.Way.Length)
	how := prose.Say("The way to {} has length <> and weight {}. The old array adds {}, at length <>.",
		v.Name(old.from), v.Length(share.Way.Length), share.Way.Weight, source.Weight, v.Length(source.Length))
	return v.askEntry(f, v.showArrays(f, old, moved), moved, how)
}

// mergeFrame lets the parts' offers meet, column by column.
func (v view) mergeFrame(join int, told choice) *lesson.Frame {
	m := v.makingOf(join)
	upper, lower := v.sides(join)
	f := v.makingFrame(v.label(upper)+" and "+v.label(lower)+" become "+v.label(join), mergeLine, m)
	var offers []array
	for _, share := range m.shares {
		offers = append(offers, m.offer(share))
	}
	w := v.arrayOf(join)
	w.note = "the largest"
	table := v.showArrays(f, append(offers, w)...)
	table.Step = v.components[join].number
	contest := contest{offers: offers, result: w}
	contest.show(table)

	f.Say("All rows start at {}. In each column the largest entry stays, and that is the array of {}.",
		v.Vertex(m.connector), v.termIn(picture.Root, join))
	for _, arm := range w.arms {
		if rival, _, found := contest.rival(arm.Length); found {
			table.Focus = &arm.Length
			loser, _ := offers[rival].at(arm.Length)
			f.Say(" So {} stays at length <>, and {} goes.", lesson.Cell(arm.Weight, len(offers), arm.Length),
				v.Length(arm.Length), lesson.Cell(loser.Weight, rival, arm.Length))
			break
		}
	}
	if join == told.first {
		f.Say(" A lighter path of equal length never helps.")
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
