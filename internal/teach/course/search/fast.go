package search

import (
	"heartwood/internal/picture"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
	"heartwood/internal/text/words"
)

func (t *teacher) savedFrame() *lesson.Frame {
	const outlineShare = 0.68
	f := lesson.NewFrame("What the bounds saved", lesson.NoLine, t.Whole, picture.Plain)
	full := t.fullTree()
	if full.twigs == nil || full.partial {
		t.showAreas(f, full)
		return f
	}
	working := &picture.Working{}
	line := func(text, label, count string, tone picture.Tone) prose.Span {
		working.Add(label, count, tone)
		return lesson.Shape(text, tone, picture.LineRole, len(working.Lines)-1)
	}
	subtrees := func(text, label string, spared fate) prose.Span {
		return line(text, label, words.Count(full.allowed[spared], "subtree"), fateTones[spared])
	}
	f.Say("Without bounds, the {} goes on until each leaf is one subtree. ",
		line("full branch tree", "full tree", words.Count(full.branches, "branch"), picture.Plain))
	f.Say("The search grew {} of its <> branches. ",
		line(words.Grouped(t.branches), "grown", words.Count(t.branches, "branch"), picture.Active), full.branches)
	f.Say("Bounds {} unseen, and {}.",
		subtrees("closed "+words.Count(full.allowed[byBound], "allowed subtree"), "closed", byBound),
		subtrees(words.Grouped(full.allowed[asTree])+" lay in solved trees", "solved", asTree))
	if full.allowed[byBudget] > 0 {
		f.Say(" The budget left {}.", subtrees("some open", "open", byBudget))
	}
	outline := &picture.BranchOutline{Twigs: full.twigs}
	f.Board = &picture.Annotated{Drawing: outline, Working: working, Share: outlineShare}
	return f
}

// way returns a square of about so many branches.
func way(label, count string, branches int64, tone picture.Tone) picture.Way {
	side := int64(1)
	for (side+1)*(side+1) <= branches {
		side++
	}
	blocks := []picture.Block{{Rows: branches / side, Columns: side}}
	if rest := branches % side; rest > 0 {
		blocks = append(blocks, picture.Block{Rows: 1, Columns: rest})
	}
	return picture.Way{Label: label, Count: count, Tone: tone, Blocks: blocks}
}

// showAreas compares the search with a full tree that is too large to draw.
func (t *teacher) showAreas(f *lesson.Frame, full *fullTree) {
	count := words.Count(full.branches, "branch")
	if full.partial {
		count = "over " + count
	}
	f.Board = &picture.Work{
		Ways: []picture.Way{
			way("without bounds", count, int64(full.branches), picture.Wrong),
			way("the search", words.Count(t.branches, "branch"), int64(t.branches), picture.Active),
		},
		Legend: "the area is the number of branches",
	}
	f.Say("Without bounds, the {} goes on until each leaf is one subtree. It has <>",
		lesson.Shape("full branch tree", picture.Wrong, picture.WayRole, 0), count)
	if full.partial {
		f.Say(", where we stopped counting")
	}
	f.Say(". {} grew <>.", lesson.Shape("The search", picture.Active, picture.WayRole, 1), t.branches)
	if !t.Answer.Exact {
		f.Say(" It did not finish.")
	}
}

func (t *teacher) worstFrame() *lesson.Frame {
	const workShare = 0.6
	f := lesson.NewFrame("The worst case stays exponential", lesson.NoLine, t.Whole, picture.Plain)
	work := &picture.Work{Legend: "the most leaves of a branch tree"}
	for _, edges := range []int{10, 15, 20} {
		leaves := int64(1) << edges
		work.Ways = append(work.Ways, way(words.Count(edges, "edge"), words.Grouped(leaves), leaves, picture.Wrong))
	}
	working := &picture.Working{}
	working.Add("budget", words.Grouped(t.roots.Budget), picture.Active)
	working.Add("spent here", words.Count(t.Answer.Work, "operation"), picture.Plain)
	f.Board = &picture.Annotated{Drawing: work, Working: working, Share: workShare}
	f.Say("Bounds may close next to nothing, and then each edge can {}. The problem is NP-hard. ",
		lesson.Shape("double the work", picture.Wrong, picture.WayRole, len(work.Ways)-1))
	f.Say("So the solver has a {}. If that runs out, it gives its best so far, with a bound on the optimum.",
		lesson.Shape("budget", picture.Active, picture.LineRole, 0))
	return f
}
