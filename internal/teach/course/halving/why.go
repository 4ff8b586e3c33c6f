package halving

import (
	"fmt"

	"heartwood/internal/picture"
	"heartwood/internal/teach/kit/opening"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
	"heartwood/internal/text/words"
)

// enoughFrame has the two cases of the proof that part 2 is never short, and lights this tree's.
func (t *teacher) enoughFrame() *lesson.Frame {
	const oneBranch, severalBranches = 0, 1
	f := t.newFrame("The cut never fails", lesson.NoLine)
	parts := t.parts()
	for _, p := range parts {
		p.show(f, t.centroid)
	}
	working := &picture.Working{}
	working.Add("one branch", "rest ≥ (3L − 1) ÷ 2 ≥ L", picture.Plain)
	working.Add("several", "rest > 3L − (L + L) = L", picture.Plain)
	here := severalBranches
	if t.gathered == 1 {
		here = oneBranch
	}
	working.Lines[here].Tone = parts[0].tone
	opening.Show(f, working)
	line := func(text string, at int) prose.Span {
		return lesson.Shape(text, working.Lines[at].Tone, picture.LineRole, at)
	}
	f.Say("If {} is {}, its edges number at most half the vertices. ",
		parts[0].term(), line("one branch", oneBranch))
	f.Say("If {}, it had under L edges before the last, which is no larger and adds under L. ",
		line("several", severalBranches))
	f.Say("Either way, {} gets at least L.", parts[1].term())
	return f
}

func (t *teacher) smallestFrame() *lesson.Frame {
	f := lesson.NewFrame("So some best subtree is small", lesson.NoLine, t.Whole, picture.Plain)
	f.Mark(picture.Best, t.Answer.Edges...)
	working := &picture.Working{}
	working.Add("this best subtree", fmt.Sprintf("%s < 3L = %d", words.Count(len(t.Answer.Edges), "edge"), 3*t.least),
		picture.Best)
	opening.Show(f, working)
	f.Say("Now take the best subtree of all. While it has 3L edges or more, cut it and keep the denser part. ")
	f.Say("It shrinks, stays allowed, and loses no density. So we end at {}.",
		lesson.Edges("a best subtree under 3L edges", t.Answer.Edges))
	return f
}

// showTables compares one table a vertex, with a cell for each size up to the most, with tables that end
// before 3L.
func (t *teacher) showTables(f *lesson.Frame, vertices, most int64) (full, capped prose.Span) {
	way := func(label string, last int64, tone picture.Tone) picture.Way {
		block := picture.Block{Rows: vertices, Columns: last + 1}
		count := prose.Say("<> × <> = <>", block.Rows, block.Columns, block.Rows*block.Columns).String()
		return picture.Way{Label: label, Count: count, Tone: tone, Blocks: []picture.Block{block}}
	}
	last := min(most, 3*t.Grid.Min-1)
	f.Rows = 15
	f.Board = &picture.Work{
		Ways: []picture.Way{
			way("sizes 0 to "+words.Grouped(most), most, picture.Wrong),
			way("sizes 0 to "+words.Grouped(last), last, picture.Active),
		},
		Legend: "the area is the cells: vertices × sizes",
	}
	return lesson.Shape("full tables", picture.Wrong, picture.WayRole, 0),
		lesson.Shape("short tables", picture.Active, picture.WayRole, 1)
}

func (t *teacher) tablesFrame() *lesson.Frame {
	f := lesson.NewFrame("What the short tables save", lesson.NoLine, t.Whole, picture.Plain)
	full, capped := t.showTables(f, int64(len(t.Doc.Vertices)), t.Grid.Max)
	f.Say("The centroid method fills a table for each vertex. ")
	f.Say("The {} reach the largest allowed size, U\u00a0=\u00a0{}. ", full, t.Grid.Max)
	if saved := t.Grid.Max - (3*t.Grid.Min - 1); saved > 0 {
		f.Say("The {} stop at 3L\u00a0−\u00a01\u00a0=\u00a0{}, which saves {} in each.",
			capped, 3*t.least-1, words.Count(saved, "cell"))
	} else {
		f.Say("That is under 3L already, so here the {} save nothing.", capped)
	}
	return f
}

func (t *teacher) workFrame() *lesson.Frame {
	const enlargement = 100
	edges := enlargement * 3 * t.Grid.Min
	f := lesson.NewFrame("L takes the place of U", lesson.NoLine, t.Whole, picture.Plain)
	full, capped := t.showTables(f, edges+1, edges)
	f.Say("With {} edges and no upper limit, {} cost <> times as much as {}. ", edges, full, enlargement, capped)
	f.Say("Pieces under L edges are skipped, leaving log(n/L) levels of centroids. ")
	f.Say("So O(nU\u00a0log\u00a0n) becomes {}.", "O(nL\u00a0log(n/L))")
	return f
}
