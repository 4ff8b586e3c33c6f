package cover

import (
	"math/big"

	"heartwood/internal/picture"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/words"
)

// The frames that say what the reduction proves.

// choices counts the ways to take so many of some sets.
func choices(sets, taken int) int64 { return new(big.Int).Binomial(int64(sets), int64(taken)).Int64() }

func (t *teacher) choicesFrame() *lesson.Frame {
	const (
		size  = 20 // of a larger puzzle, in sets and in elements
		taken = size / 2
		// The hub and each element have an edge to every set at most, and a heavy one.
		mostEdges = (size + 1) * (size + 1)
		workRows  = 12
	)
	many := choices(size, taken)
	f := lesson.NewFrame("The graph stays small", lesson.NoLine, t.figure(t.complete()), picture.Plain)
	f.Rows = workRows
	f.Board = &picture.Work{
		Legend: "with " + words.Count(size, "set") + " and " + words.Count(size, "element") + "; the area is the work",
		Ways: []picture.Way{{
			Label:  "edges to build",
			Count:  "at most " + words.Grouped(mostEdges),
			Tone:   picture.Active,
			Blocks: []picture.Block{{Rows: size + 1, Columns: size + 1}},
		}, {
			Label:  "choices of " + words.Count(taken, "set"),
			Count:  words.Grouped(many),
			Tone:   picture.Wrong,
			Blocks: []picture.Block{{Rows: 1, Columns: many}},
		}},
	}
	f.Say("Imagine <> sets and <> elements. ", size, size)
	f.Say("Their graph has at most (n\u00a0+\u00a01)(k\u00a0+\u00a01) = {}, ",
		lesson.Shape(words.Count(mostEdges, "edge"), picture.Active, picture.WayRole, 0))
	f.Say("against {}, which one more set can double. ",
		lesson.Shape(words.Count(many, "choice")+" of sets", picture.Wrong, picture.WayRole, 1))
	f.Say("No fast way through those is known: Set Cover is {}.", "NP-hard")
	return f
}

// secondTone tells a cycle's second route from its first.
var secondTone = picture.Group(2)

func (t *teacher) twiceFrame() *lesson.Frame {
	c := t.shared()
	f := t.newFrame("Where tables break down", lesson.NoLine, t.complete())
	prize := t.edgesFrom(t.cover.Element(c.element))
	f.Mark(secondTone, c.second...)
	f.Mark(picture.Active, c.first...)
	f.Mark(picture.Wrong, prize...)
	f.Say("On a tree, branches share nothing, so their tables can be added. ")
	f.Say("Here {} and {} lead to {}, and adding would count it twice. ", lesson.Edges("one branch", c.first),
		lesson.Edges("another", c.second), lesson.Edges("the same prize", prize))
	f.Say("What a set is worth depends on the others.")
	return f
}

func (t *teacher) hardFrame() *lesson.Frame {
	f, best := t.answerFrame("So the problem is NP-hard", lesson.NoLine)
	light(f, picture.Root, t.chosen...)
	f.Say("One {} settled the puzzle. <> ", best, t.verdict())
	f.Say("A fast method for graphs would settle every such puzzle fast, and thousands of problems ")
	f.Say("for which no fast method is known.")
	return f
}

func (t *teacher) lastFrame() *lesson.Frame {
	f, best := t.answerFrame("The answer", lesson.NoLine)
	t.compare(f)
	f.Say("The {} has <>. <> ", best, t.AnswerWorth(), t.verdict())
	f.Say("Every length was 1, and on a tree that is easy. It takes cycles to make it hard.")
	return f
}
