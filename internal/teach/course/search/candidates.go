package search

import (
	"heartwood/engine/step"
	"heartwood/internal/picture"
	"heartwood/internal/teach/kit/opening"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
	"heartwood/internal/text/words"
)

// A finding is a candidate that beats all before it.
type finding struct {
	step.Candidate
	source
	standing lesson.Standing
}

// keepOnly starts a frame in which all edges but some are dashed.
func (t *teacher) keepOnly(title string, line int, edges []int) *lesson.Frame {
	f := lesson.NewFrame(title, line, t.Whole, picture.Plain)
	for edge := range f.Marks.Edges {
		f.Marks.Edges[edge] = picture.Removed
	}
	f.Mark(picture.Plain, edges...)
	return f
}

func (t *teacher) betterFrame(found finding) *lesson.Frame {
	sums := opening.Sums(t.Setting, found.Edges, picture.Best)
	f := lesson.NewFrame("From a spanning tree", spanningLine, t.Whole, picture.Plain)
	switch v := found.visit; {
	case found.spanning != nil:
		f = t.keepOnly(f.Title, f.Line, found.spanning)
		opening.Show(f, sums)
		f.Say("Bounds need a subtree to beat. So first run the method for trees on three spanning trees. ")
	case v == nil:
		f = t.keepOnly("From the forest", rootsLine, t.roots.Forest)
		t.show(f, t.forest, beforeVisits, sums)
		f.Say("The method for trees solves the branch with {}. ", t.term("no root", t.forest, beforeVisits))
	case v.Verdict == step.Ranked:
		t.show(f, v.branch, v.number, sums)
		f.Say("A root that stays open also tries its most profitable spanning tree. ")
	case v.Verdict == step.Forked:
		f.Title = "What is taken is better"
		f.Line = forkLine
		t.show(f, v.branch.child(true), v.number, sums)
		f.Say("With {}, what is taken is itself allowed. ", t.EdgeName(v.Edge))
	default:
		f.Title = "A better subtree"
		f.Line = solveLine
		t.show(f, v.branch, v.number, sums)
		f.Say("The method for trees finds the best of {}. ", t.term("this branch", v.branch, v.number))
	}
	f.Mark(picture.Best, found.Edges...)
	f.Say("{} has <>", lesson.Edges("This subtree", found.Edges), t.Worth(found.Weight, found.Length))
	f.Add(found.standing.Sentence())
	return f
}

// mostRinged is how many roots of a large network get a ring and a name. More would bury it.
const mostRinged = 5

func (t *teacher) rootsFrame() *lesson.Frame {
	f := lesson.NewFrame("Roots break the cycles", rootsLine, t.Whole, picture.Plain)
	if t.forest != nil {
		f = t.keepOnly(f.Title, f.Line, t.roots.Forest)
		f.Mark(solvedTone, t.roots.Forest...)
	}
	var names []prose.Span
	for i, root := range t.roots.Vertices {
		f.Marks.Vertices[root] = picture.Root
		if i >= mostRinged && len(t.Doc.Vertices) > picture.LectureSize {
			f.Marks.Vertices[root] = picture.Active
		}
		names = append(names, t.Vertex(root))
	}
	rules := &picture.Working{}
	t.show(f, t.top, beforeVisits, rules)
	if t.forest == nil {
		f.Title = "One root"
		f.Say("Every subtree must contain <>. So that is the only root: the vertex from which all branches grow.",
			prose.List(names))
		return f
	}
	rules.Add("degree", "edges at a vertex", picture.Plain)
	rules.Add("leaves", "are pruned first", picture.Plain)
	rules.Add("in a tie", "the earliest listed", picture.Plain)
	f.Say("Remove vertices, high degrees first, until no cycle is left: <>. ", prose.List(names))
	f.Say("A subtree belongs to the first of these roots that it contains. ")
	f.Say("With {} it lies in a forest, which the method for trees solves.", t.term("no root", t.forest, beforeVisits))
	return f
}

func (t *teacher) answerFrame() *lesson.Frame {
	closed := 0
	for _, v := range t.visits {
		if v.Verdict == step.Closed {
			closed++
		}
	}
	if !t.Answer.Exact {
		return opening.Answer(t.Setting, prose.Say(
			"It is not proved optimal: the budget ran out, and the optimum may be up to {}.", t.Answer.Bound))
	}
	return opening.Answer(t.Setting, prose.Say("No branch is left that could beat it. Bounds closed {} of the {}.",
		closed, words.Count(t.branches, "branch")))
}
