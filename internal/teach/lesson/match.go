package lesson

import (
	"slices"

	"heartwood/engine/step"
	"heartwood/internal/picture"
	"heartwood/internal/text/words"
)

// matchScript teaches the method of Lau, Ngo and Nguyen. Each piece that is split is a chapter:
// its parts, and for each pair of them the sequence, its best segment, and that segment's path.
type matchScript struct {
	*setting
	splits []step.Split
	opened int
	parts  []step.Part
	figure *picture.Figure // of the opened piece, around its centroid
}

var partNames = [...]string{"A", "B", "C"}

func partTone(part int) picture.Tone { return picture.Group([]int{0, 2, 1}[part]) }

func writeMatch(s *setting, l *Lesson) script {
	c := &matchScript{setting: s, splits: stepsOf[step.Split](s), opened: -1}
	l.Code = []string{"solve(piece):", "  split at the centroid into ≤ 3 parts", "  for each two parts:", "    lay their best arms end to end", "    find the densest segment across", "    best ← its path, if that is denser", "  solve each part"}
	a := newAgenda(s, l, func() *Frame {
		return &Frame{Title: "The plan", Figure: s.whole, Text: say("We want the {}. Cut at the centroid, the tree falls into at most three parts. A path either crosses from one part to another, or stays within one. We try both.", s.goal()).And(s.forest())}
	})
	// A vertex can be the centroid of several pieces, one within another, so a link names a piece by
	// its centroid and how many pieces before had it.
	turns := map[int]int{}
	for i, split := range c.splits {
		if split.Skipped {
			continue
		}
		turn := turns[split.Centroid]
		turns[split.Centroid]++
		if split.Edges == 1 {
			if m := split.Matches[0]; m.Improves {
				fares := a.offer(m.Best.Weight, m.Best.Length, true)
				a.add("edge", func() *Frame { return c.edgeFrame(m.Best, fares) }, split.Centroid, turn)
			}
			continue
		}
		a.chapter("Split at " + s.name(split.Centroid))
		a.add("split", func() *Frame { return c.splitFrame(i) }, split.Centroid, turn)
		for pair, m := range split.Matches {
			a.add("unroll", func() *Frame { return c.unrollFrame(i, c.facing(i, m)) }, split.Centroid, turn, pair)
			if m.Best.Found {
				a.add("segment", func() *Frame { return c.segmentFrame(i, c.facing(i, m)) }, split.Centroid, turn, pair)
				fares := a.offer(m.Best.Weight, m.Best.Length, m.Improves)
				a.add("fold", func() *Frame { return c.foldFrame(i, c.facing(i, m), fares) }, split.Centroid, turn, pair)
			}
		}
	}
	return a.end("The answer", func() *Frame {
		return s.finale(say("Each part had about half the vertices of its piece, so there were few levels."))
	})
}

// frameOf starts the frame of a piece, with the given parts in their colours.
func (c *matchScript) frameOf(piece int, title string, line int, lit ...int) *Frame {
	centroid := c.splits[piece].Centroid
	if c.opened != piece {
		c.opened, c.parts = piece, c.splits[piece].Open()
		var edges []int
		for _, part := range c.parts {
			edges = append(edges, part.Edges...)
		}
		within := c.endsOf(edges)
		c.figure = c.whole.Centred(centroid, func(v int) bool { return within[v] })
	}
	f := &Frame{Title: title, Line: line, Figure: c.figure, Marks: c.figure.NewMarks(picture.Faint)}
	for _, part := range lit {
		c.figure.Mark(&f.Marks, partTone(part), c.parts[part].Edges...)
	}
	if f.Marks.Vertices[centroid] = picture.Root; len(c.figure.Vertices) < len(c.doc.Vertices) {
		marks := c.whole.NewMarks(picture.Faint)
		c.whole.Mark(&marks, picture.Active, c.figure.Edges...)
		f.Map = &Map{c.whole, marks, func(v int) bool { return marks.Vertices[v] == picture.Active }}
	}
	return f
}

func (c *matchScript) splitFrame(piece int) *Frame {
	split := c.splits[piece]
	f := c.frameOf(piece, "Splitting at "+c.name(split.Centroid), 1, []int{0, 1, 2}[:min(len(split.Matches)+1, 3)]...)
	var sizes []int
	badges := map[int]string{}
	for i, part := range c.parts {
		f.Marks.Halos = append(f.Marks.Halos, picture.Halo{Tone: partTone(i), Edges: part.Edges})
		sizes, badges[c.doc.Across(part.Edges[0], split.Centroid)] = append(sizes, len(part.Edges)), partNames[i]
	}
	f.Marks.Badge = func(v int) string { return badges[v] }
	f.Text = say("{} is the centroid of these {} edges. Its branches are gathered into the parts {}, with {} edges. Each part keeps <>.",
		c.name(split.Centroid), split.Edges, words.List(partNames[:len(sizes)], 3), numbers(sizes), c.name(split.Centroid))
	f.Ask = func() *Question {
		asked := &Frame{Line: 1, Figure: c.whole, Marks: c.whole.NewMarks(picture.Faint)}
		c.whole.Mark(&asked.Marks, picture.Plain, f.Figure.Edges...)
		return c.askCentroidOf(asked, f.Figure.Edges, "the dark piece")
	}
	return f
}

// facing turns a match round if its left part is drawn to the right of the other.
func (c *matchScript) facing(piece int, m step.Match) step.Match {
	at := c.frameOf(piece, "", 0).Figure.At
	if at[c.parts[m.Left].Arms[0].End].X > at[c.parts[m.Right].Arms[0].End].X+1e-6 {
		m.Left, m.Right, m.Best.From, m.Best.To = m.Right, m.Left, m.Best.To, m.Best.From
	}
	return m
}

// matched starts a frame with the match sequence of two parts, and returns its arms in order.
func (c *matchScript) matched(piece int, m step.Match, title string, line int) (*Frame, *picture.Sequence, []step.Arm) {
	f, centroid := c.frameOf(piece, title, line, m.Left, m.Right), c.splits[piece].Centroid
	arms := slices.Clone(c.parts[m.Left].Arms)
	slices.Reverse(arms)
	sequence := &picture.Sequence{Figure: c.figure, Middle: len(arms)}
	arms = append(append(arms, step.Arm{End: centroid}), c.parts[m.Right].Arms...)
	for i, arm := range arms {
		card := picture.Card{Vertex: arm.End, Name: words.Shorten(c.name(arm.End), 5), Text: c.armText(arm), Tone: f.Marks.Vertices[arm.End]}
		if inner := i + 1; i != sequence.Middle {
			if i > sequence.Middle {
				inner = i - 1
			}
			sequence.Gaps = append(sequence.Gaps, c.armText(step.Arm{Weight: arm.Weight - arms[inner].Weight, Length: arm.Length - arms[inner].Length}))
		}
		sequence.Stops = append(sequence.Stops, card)
	}
	f.Board, f.Explain = sequence, c.explainArms(c.figure, centroid, arms)
	return f, sequence, arms
}

func (c *matchScript) unrollFrame(piece int, m step.Match) *Frame {
	f, _, _ := c.matched(piece, m, partNames[m.Left]+" and "+partNames[m.Right]+" unroll", 3)
	f.Text = say("An arm is a path from {}, with its totals under its end. The heaviest of each length line up, {} to the left and {} to the right. A gap is no edge, but the difference of two arms.",
		c.name(c.splits[piece].Centroid), partNames[m.Left], partNames[m.Right])
	if !m.Best.Found {
		f.Text = f.Text.And(say(" No two make a length <>.", c.window()))
	}
	return f
}

func (c *matchScript) segmentFrame(piece int, m step.Match) *Frame {
	f, sequence, arms := c.matched(piece, m, "The densest segment", 4)
	centroid := c.splits[piece].Centroid
	sequence.From, sequence.To = armTo(arms, m.Best.From), armTo(arms, m.Best.To)
	sequence.Folds = [2][]int{c.whole.Between(centroid, m.Best.From), c.whole.Between(centroid, m.Best.To)}
	f.Text = say("One linear sweep finds the densest segment across {} with a length <>. It runs from {} to {}, and has ", c.name(centroid), c.window(), c.name(m.Best.From), c.name(m.Best.To)).
		And(c.pathWorth(m.Best), say("."))
	f.Ask = func() *Question {
		asked, _, _ := c.matched(piece, m, "", 4)
		return c.askPartner(asked, say("The densest segment across {} ends at {} on the right. Click its left end. Under each vertex stand the weight and length of its arm.", c.name(centroid), c.name(m.Best.To)),
			c.joined(arms[:sequence.Middle], arms[sequence.To]), m.Best)
	}
	return f
}

func (c *matchScript) foldFrame(piece int, m step.Match, fares func() Prose) *Frame {
	f, sequence, arms := c.matched(piece, m, "The segment folds back", 5)
	sequence.From, sequence.To = armTo(arms, m.Best.From), armTo(arms, m.Best.To)
	c.figure.Mark(&f.Marks, picture.Best, c.whole.Between(m.Best.From, m.Best.To)...)
	f.Marks.Vertices[c.splits[piece].Centroid] = picture.Root
	f.Text = say("The gaps add up to two arms, so the segment is the path from {} to {}, with ", c.name(m.Best.From), c.name(m.Best.To)).And(c.pathWorth(m.Best), fares())
	return f
}

func (c *matchScript) edgeFrame(edge step.Path, fares func() Prose) *Frame {
	f := &Frame{Title: "A single edge", Line: 6, Figure: c.whole, Marks: c.whole.NewMarks(picture.Faint)}
	c.whole.Mark(&f.Marks, picture.Best, c.whole.Between(edge.From, edge.To)...)
	f.Text = say("The part {}–{} cannot be split further. It is long enough by itself, and has ", c.name(edge.From), c.name(edge.To)).And(c.pathWorth(edge), fares())
	return f
}
