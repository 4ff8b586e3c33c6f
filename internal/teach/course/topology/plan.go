package topology

import (
	"fmt"
	"slices"

	"heartwood/internal/picture"
	"heartwood/internal/teach/lesson"
)

// planFrame goes through the edges of the first round, which it marks, and lists the later joins.
// The topology tree is shown around one join.
func (v view) planFrame(focus int) *lesson.Frame {
	const mostPlanned = 6
	f := v.basicsFrame("The plan: a topology tree", planLine, focus)
	turns := v.turns()
	joins := v.shownJoins()
	slices.SortFunc(joins, func(a, b int) int { return turns[v.joint(a)] - turns[v.joint(b)] })
	working := &picture.Working{}
	var joints, firstRound, later []int
	for _, join := range joins {
		joints = append(joints, v.joint(join))
		if v.components[join].Level == 1 {
			firstRound = append(firstRound, join)
			working.Lines = append(working.Lines, v.pairingLine(join))
		} else {
			later = append(later, join)
			working.Lines = append(working.Lines, v.waitingLine(join, turns))
		}
	}
	slices.SortStableFunc(later, func(a, b int) int { return v.components[a].Level - v.components[b].Level })
	for _, join := range later {
		working.Lines = append(working.Lines, v.pairingLine(join))
	}
	working.Lines = working.Lines[:min(len(working.Lines), mostPlanned)]
	working.Add("after pairing", "name a round's pairs, and join them", picture.Plain)
	working.Add("in this order", namingRule, picture.Plain)
	show(f, working)

	f.Say("Plan the joins in rounds, taking the remaining edges by number. ")
	f.Say("{} an edge's two sides, whatever their size, ", v.markJoining(f, "Pair", firstRound...))
	f.Say("unless one is already paired this round, or over {} edges would lead out. ", mostEdgesOut)
	f.Say("This makes the {}.", diagramTerm(f))
	v.numberEdges(f, joints)
	return f
}

func (t *teacher) roundLabel(round, join int) string {
	return fmt.Sprintf("round %d, %s", round, t.edgeLabel(t.joint(join)))
}

func (t *teacher) pairingLine(join int) picture.WorkingLine {
	upper, lower := t.sides(join)
	return picture.WorkingLine{
		Label: t.roundLabel(t.components[join].Level, join),
		Text:  fmt.Sprintf("%s + %s = %s", t.label(upper), t.label(lower), t.label(join)),
		Tone:  t.tone(join),
	}
}

// waitingLine says why the first round passes over the edge of a later join.
func (t *teacher) waitingLine(join int, turns []int) picture.WorkingLine {
	line := picture.WorkingLine{Label: t.roundLabel(1, join), Text: "too many out: wait", Tone: picture.Wrong}
	joint := t.joint(join)
	for _, side := range []int{t.basicOf[t.Parent[joint]], t.basicOf[joint]} {
		pair := t.components[side].Parent
		if !t.components[pair].isCopy() && turns[t.joint(pair)] < turns[joint] {
			line.Text = t.label(side) + " is paired: wait"
		}
	}
	return line
}

// connectorsFrame explains the connector of one basic component, and shows those of the others.
func (v view) connectorsFrame(basic int) *lesson.Frame {
	f := v.basicsFrame("Connectors", arrayLine, v.nextJoin(basic))
	joined := slices.DeleteFunc(slices.Clone(v.basics), func(i int) bool { return v.components[i].Connector == none })
	shown := slices.DeleteFunc(slices.Clone(joined), func(i int) bool { return !v.shows(v.components[i].Connector) })
	for _, i := range shown {
		f.Marks.Vertices[v.components[i].Connector] = picture.Root
	}
	join := v.nextJoin(basic)
	v.markJoining(f, "", join)
	f.Say("The plan joins {} by the edge {}. Every path across that edge enters it at {}, its connector. ",
		v.term(basic), v.edgeTerm(join), v.Vertex(v.components[basic].Connector))
	f.Say("A connector is always a component's own end of the edge that joins it next.")
	working := &picture.Working{}
	addLines(working, shown, len(joined), func(i int) picture.WorkingLine {
		return picture.WorkingLine{
			Label: v.label(i) + ", joined by " + v.edgeLabel(v.joint(v.nextJoin(i))),
			Text:  "connector " + v.Name(v.components[i].Connector),
			Tone:  v.tone(i),
		}
	})
	show(f, working)
	return f
}
