package through

import (
	"slices"

	"heartwood/internal/picture"
	"heartwood/internal/teach/kit/arms"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
)

// mostRounds is the most rounds that a diagram of the joins shows.
const mostRounds = 3

// showJoins draws each list above the two that it is merged from. Of many rounds it shows those just under one list.
func (t *teacher) showJoins(f *lesson.Frame, focus *list, tone func(*list) picture.Tone) {
	const layerHeight = 3
	top := t.lists[len(t.lists)-1]
	if top.round > mostRounds {
		top = focus
	}
	diagram := &picture.Diagram{}
	var add func(l *list, parent, depth int)
	add = func(l *list, parent, depth int) {
		place := len(diagram.Nodes)
		diagram.Nodes = append(diagram.Nodes, picture.Node{ID: l.id, Parent: parent, Label: l.name(), Tone: tone(l)})
		if l.made != nil && depth < mostRounds {
			add(l.made.left, place, depth+1)
			add(l.made.right, place, depth+1)
		}
	}
	add(top, -1, 0)
	f.Board = diagram
	f.Rows = layerHeight * float64(1+min(top.round, mostRounds))
}

func (t *teacher) meetFrame() *lesson.Frame {
	j := t.winner
	one, other := t.branchOf(j.Best.From), t.branchOf(j.Best.To)
	f := t.frame("Any two branches meet", lesson.NoLine, t.branchLists()...)
	t.markArms(f, picture.Best, j.Best.From, j.Best.To)
	t.showJoins(f, j.merged, func(l *list) picture.Tone {
		onTheWay := slices.Contains(l.branches, one) || slices.Contains(l.branches, other)
		if onTheWay && l.id <= j.merged.id {
			return picture.Best
		}
		return picture.Plain
	})
	node := func(l *list) prose.Span { return lesson.Shape(l.name(), picture.Best, picture.NodeRole, l.id) }
	branch := func(b int) prose.Span {
		return lesson.Term(letter(b), lesson.Referent{Vertices: []int{t.fan.Members[b].Vertex}, Tone: toneOf(b)})
	}
	f.Say("{} has arms in {} and {}. ", lesson.Edges("The best path", t.edgesOf(j.Best)), branch(one), branch(other))
	f.Say("All lists end up as one, so some join has those branches on opposite sides: here {} with {}.",
		node(j.left), node(j.right))
	return f
}

func (t *teacher) optimumFrame() *lesson.Frame {
	j := t.winner
	probe := arms.ProbeAt(t.Setting, j.Sweep, j.bestProbe)
	f := t.frame("That join cannot miss it", lesson.NoLine, j.left, j.right)
	t.markArms(f, picture.Best, j.Best.From, j.Best.To)
	w, window := t.windowWorking(j.Right[probe.End])
	left, right := t.probeRows(j, probe)
	show(f, w, left, right)
	f.Say("An arm is only dropped if too long, or for one as good, which can take its place. ")
	if t.density() {
		f.Say("So {} lay in the {} of {}, and the sweep never misses the steepest line.",
			t.Vertex(j.Best.From), window, t.Vertex(j.Best.To))
	} else {
		f.Say("So {} lay in the {} of {}, and every arm gets its window's <>.",
			t.Vertex(j.Best.From), window, t.Vertex(j.Best.To), t.best())
	}
	return f
}
