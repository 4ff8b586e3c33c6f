package search

import (
	"slices"

	"heartwood/engine/step"
	"heartwood/internal/picture"
	"heartwood/internal/teach/kit/opening"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
)

// firstSpanning returns the heaviest spanning forest, and its best subtree if it holds an allowed one.
func (t *teacher) firstSpanning() (forest []int, best step.Candidate) {
	for _, reported := range t.Steps {
		switch reported := reported.(type) {
		case step.Spanning:
			if forest != nil {
				return forest, best
			}
			forest = reported.Edges
		case step.Candidate:
			best = reported
		}
	}
	return forest, best
}

func (t *teacher) spanFrame() *lesson.Frame {
	forest, best := t.firstSpanning()
	f := t.keepOnly("A first try: drop the cycles", lesson.NoLine, forest)
	f.Say("Trees are easy. So drop the lightest edge of each cycle, which leaves a spanning tree. ")
	if best.Edges == nil {
		f.Say("The method for trees finds nothing allowed in {}. It lacks an edge that is needed.",
			lesson.Edges("what is left", forest))
		return f
	}
	value := t.Value(best.Weight, best.Length)
	tone := picture.Wrong
	f.Say("{} has <> {}", lesson.Edges("Its best subtree", best.Edges), t.valueName(), value)
	if lesson.Alike(value, t.Answer.Value) {
		tone = picture.Active
		f.Say(". Here we find nothing better, but only a search can show that no dropped edge is needed.")
	} else {
		f.Say(", but {} is possible. A light edge may be the way to heavy ones.", t.Answer.Value)
	}
	f.Mark(tone, best.Edges...)
	opening.Show(f, opening.Sums(t.Setting, best.Edges, tone))
	return f
}

// The places of the two sides in the sketch of a branch tree.
const (
	sketchedTaking    = 1
	sketchedRulingOut = 4
)

// sketchedEdges returns two edges to split on: those of the search's first forks, as far as it has any.
func (t *teacher) sketchedEdges() (edges []int) {
	const wanted = 2
	offer := func(edge int) {
		if len(edges) < wanted && !slices.Contains(edges, edge) {
			edges = append(edges, edge)
		}
	}
	for _, v := range t.visits {
		if v.Verdict == step.Forked {
			offer(v.Edge)
		}
	}
	for edge := range wanted { // a cycle has as many
		offer(edge)
	}
	return edges
}

// sketch starts a frame with two layers of a branch tree. Its IDs are negative, unlike those of the search's own.
func (t *teacher) sketch(title string) (*lesson.Frame, []picture.Branch) {
	edges := t.sketchedEdges()
	f := lesson.NewFrame(title, lesson.NoLine, t.Whole, picture.Plain)
	boxes := []picture.Branch{{Label: t.label(t.top)}}
	add := func(parent int, k kind, edge int) {
		label := t.label(&branch{kind: k, subject: edge})
		boxes = append(boxes, picture.Branch{ID: -len(boxes), Parent: parent, Label: label})
	}
	for _, k := range []kind{taking, rulingOut} {
		side := len(boxes)
		add(0, k, edges[0])
		add(side, taking, edges[1])
		add(side, rulingOut, edges[1])
	}
	f.Board = &picture.BranchTree{Branches: boxes}
	return f, boxes
}

func boxTerm(text string, box picture.Branch) prose.Span {
	return lesson.Shape(text, box.Tone, picture.BranchRole, box.ID)
}

func (t *teacher) splitFrame() *lesson.Frame {
	f, boxes := t.sketch("Take an edge, or rule it out")
	edge := t.sketchedEdges()[0]
	f.Mark(picture.Active, edge)
	boxes[sketchedTaking].Tone = picture.Active
	f.Say("Every subtree either {} the edge {} or {}. That splits them into two branches. ",
		boxTerm("takes", boxes[sketchedTaking]), t.EdgeName(edge), boxTerm("does not", boxes[sketchedRulingOut]))
	f.Say("Splitting again and again grows a branch tree, which misses nothing but may double with each edge.")
	return f
}

func (t *teacher) closeFrame() *lesson.Frame {
	f, boxes := t.sketch("A bound closes a branch")
	f.Marks.Edges[t.sketchedEdges()[0]] = picture.Removed
	closed := &boxes[sketchedRulingOut]
	closed.Note = "bound ≤ best"
	closed.Tone = picture.Wrong
	closed.Current = true
	for i := range boxes {
		if boxes[i].Parent == sketchedRulingOut {
			boxes[i].Tone = picture.Faint
		}
	}
	f.Say("A bound is a <> that no subtree in a branch can pass. ", t.valueName())
	f.Say("If it is no more than the best found so far, {}. Nothing under it can win, so none of that is ever grown.",
		boxTerm("close the branch", *closed))
	return f
}
