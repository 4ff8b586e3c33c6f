package match

import (
	"heartwood/engine/step"
	"heartwood/internal/picture"
	"heartwood/internal/teach/kit/opening"
	"heartwood/internal/teach/kit/pieces"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
	"heartwood/internal/text/words"
)

// splitsBefore returns how many splits left the answer whole.
func (t *teacher) splitsBefore() (splits int) {
	for i := t.splits[t.winner.piece].Parent; i != none; i = t.splits[i].Parent {
		splits++
	}
	return splits
}

// wholeFrame shows the answer on the parts of its tree's first split.
func (t *teacher) wholeFrame() *lesson.Frame {
	const title = "No path slips through"
	split := t.splits[t.winner.piece]
	best := split.Matches[t.winner.pair].Best
	f := lesson.NewFrame(title, lesson.NoLine, t.Whole, picture.Plain)
	if t.told.piece == none {
		f.Mark(picture.Best, t.Answer.Edges...)
	} else {
		p := t.open(t.top)
		f = p.partsFrame(title, lesson.NoLine)
		p.markPath(f, picture.Best, best.From, best.To)
	}
	name(f, split.Centroid)
	f.Say("At each split, the {} stays within one part, or crosses between two. ",
		lesson.Edges("best path", t.Answer.Edges))
	f.Say("Parts shrink to single edges, and those are tried too. ")
	switch splits := t.splitsBefore(); {
	case !isDivided(split):
		f.Say("Here it is one edge, which is tried by itself.")
	case splits == 0:
		f.Say("Here it crosses the first split, at {}.", t.Vertex(split.Centroid))
	case split.Centroid == t.splits[split.Parent].Centroid:
		f.Say("Here it survives <>, and crosses the next, which is at {} again.",
			words.Count(splits, "split"), t.Vertex(split.Centroid))
	default:
		f.Say("Here it survives <>, and crosses the next, at {}.",
			words.Count(splits, "split"), t.Vertex(split.Centroid))
	}
	return f
}

func (u *unrolled) keptFrame() *lesson.Frame {
	f, sequence := u.bestFrame("The sequence cannot lose it", lesson.NoLine)
	path := u.markPath(f, picture.Best, u.Best.From, u.Best.To)
	f.Say("There, {} are heaviest for their lengths: a heavier one would make a denser path. ",
		lesson.Edges("its arms", path))
	f.Say("So they, or equals, are kept. Their gaps form a {}, and the sweep finds the densest such.",
		segmentTerm("segment across the middle", sequence))
	return f
}

// recursion returns the pieces of the story's tree, each with its edges as its size.
func (t *teacher) recursion() *pieces.Decomposition {
	tree := t.splits[t.top:t.stop]
	d := &pieces.Decomposition{Level: make([]int, len(tree)), Children: make([][]int, len(tree))}
	for i, split := range tree {
		d.Pieces = append(d.Pieces, step.Piece{Vertices: split.Edges})
		if i > 0 {
			parent := split.Parent - t.top
			d.Level[i] = d.Level[parent] + 1
			d.Children[parent] = append(d.Children[parent], i)
		}
	}
	return d
}

func (t *teacher) levelsFrame() *lesson.Frame {
	const headingRows, mostLevels = 5, 6
	recursion := t.recursion().Recursion(0)
	recursion.Label = "the edges of each piece"
	recursion.Count = words.Count(recursion.Depth(), "level")
	f := t.open(t.top).partsFrame("Few levels", lesson.NoLine)
	f.Board = &picture.Levels{Recursions: []picture.Recursion{recursion}, Legend: pieces.LevelsLegend}
	f.Rows = headingRows + 2*float64(min(recursion.Depth(), mostLevels))
	f.Say("Of n vertices, a part has at most n/2\u00a0+\u00a01. So there are about log₂\u00a0n {}. ",
		lesson.Shape("levels", recursion.Tone, picture.WayRole, 0))
	f.Say("The pieces on one level share no edge, and each edge ends one arm: fewer than n arms on a level.")
	return f
}

// triangle draws the pairs among some things, as rows if they are few.
func triangle(things int64) (blocks []picture.Block) {
	const mostRows = 40
	if things > mostRows {
		return []picture.Block{{Rows: things / 2, Columns: things - 1 + things%2}}
	}
	for row := things - 1; row > 0; row-- {
		blocks = append(blocks, picture.Block{Rows: row, Columns: 1})
	}
	return blocks
}

func (t *teacher) workFrame() *lesson.Frame {
	const rows = 15
	var levels []picture.Block
	for i, level := range t.recursion().Level {
		split := t.splits[t.top+i]
		if split.Skipped {
			continue
		}
		if level == len(levels) {
			levels = append(levels, picture.Block{Columns: 1})
		}
		levels[level].Rows += int64(split.Edges)
	}
	slow := picture.Way{Label: "every path", Tone: picture.Wrong, Blocks: triangle(int64(t.splits[t.top].Edges + 1))}
	slow.Count = words.Count(int64(slow.Total()), "path")
	fast := picture.Way{Label: "matching, level by level", Tone: picture.Active, Blocks: levels}
	fast.Count = words.Count(int64(fast.Total()), "arm")

	f := t.open(t.top).partsFrame("Arms, not pairs of arms", lesson.NoLine)
	f.Board = &picture.Work{Ways: []picture.Way{slow, fast}, Legend: "the area is the paths, or the arms"}
	f.Rows = rows
	f.Say("There are about n²/2 {}, but only n\u00a0log\u00a0n {}. ",
		lesson.Shape("paths", slow.Tone, picture.WayRole, 0), lesson.Shape("arms", fast.Tone, picture.WayRole, 1))
	f.Say("Each costs log\u00a0n steps to sort, and a few to sweep: {} in all. ", "O(n\u00a0log²\u00a0n)")
	f.Say("Equal edge lengths sort by counting: O(n\u00a0log\u00a0n).")
	return f
}

func (t *teacher) answerFrame() *lesson.Frame {
	if t.winner.piece == none || !isDivided(t.splits[t.winner.piece]) {
		return opening.Answer(t.Setting, nil)
	}
	centroid := t.Vertex(t.splits[t.winner.piece].Centroid)
	return opening.Answer(t.Setting, prose.Say("It was a segment across {} in a match sequence.", centroid))
}
