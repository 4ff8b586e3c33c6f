package topology

import (
	"fmt"
	"slices"

	"heartwood/internal/picture"
	"heartwood/internal/teach/kit/opening"
	"heartwood/internal/teach/kit/tables"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
)

// meetingFrame follows the optimum through the basic components, to the join that closes its last gap.
func (v view) meetingFrame() *lesson.Frame {
	f := v.basicsFrame("Every path has a last join", lesson.NoLine, v.winner)
	if v.winner == none {
		f.Say("An allowed path would not fit one of the {}, so some join would bring its ends together. ",
			v.basicsTerm("basic components"))
		f.Say("No join found a pair of an allowed length, so there is no such path.")
		return f
	}
	path := v.markBest(f, v.winner)
	onPath := make([]bool, len(v.Figure.Doc.Edges))
	for _, edge := range path {
		onPath[edge] = true
	}
	crossed := slices.DeleteFunc(slices.Clone(v.joins), func(i int) bool { return !onPath[v.Above[v.joint(i)]] })
	f.Say("No allowed path fits one basic component: the {} runs through {} of them. ",
		lesson.Edges("best path", path), len(crossed)+1)
	f.Say("Of its joining edges, one is joined last: {}. That join has one end of the path on each side.",
		v.edgeTerm(v.winner))
	slices.Reverse(crossed)
	working := &picture.Working{}
	addLines(working, crossed, len(crossed), func(i int) picture.WorkingLine {
		line := picture.WorkingLine{Label: v.edgeLabel(v.joint(i))}
		line.Text = fmt.Sprintf("joined in round %d", v.components[i].Level)
		if i == v.winner {
			line.Tone = picture.Best
		}
		return line
	})
	show(f, working)
	return f
}

// armsFrame finds the optimum's two arms in the arrays.
func (v view) armsFrame() *lesson.Frame {
	upper, lower := v.sides(v.winner)
	above, below := v.bestArms(v.winner)
	f := v.sidesFrame("That join cannot miss it", lesson.NoLine, v.winner)
	path := v.markBest(f, v.winner)
	table := v.showArrays(f, v.arrayOf(upper), v.arrayOf(lower))
	table.Rows[0].Lit = tables.BestAt(above.Length)
	table.Rows[1].Lit = tables.BestAt(below.Length)
	f.Say("The {} is {} plus a path from each connector, both under 2L. ",
		lesson.Edges("best path", path), v.edgeTerm(v.winner))
	f.Say("Each is the heaviest of its length, or a swap would do better. ")
	f.Say("So the arrays hold them, and the search pairs {} with {}.",
		lesson.Cell(above.Weight, 0, above.Length), lesson.Cell(below.Weight, 1, below.Length))
	return f
}

func (t *teacher) answerFrame() *lesson.Frame {
	f := opening.Answer(t.Setting, prose.Say("It is the best that any join found across its edge."))
	f.Side = t.diagram(len(t.components), none, none)
	return f
}
