package lesson

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"heartwood/engine"
	"heartwood/engine/step"
	"heartwood/internal/picture"
	"heartwood/internal/text/words"
	"heartwood/scene"
)

// prepareHalving keeps the answer, and as steps the densest subtree of 3L edges and its decomposition.
func prepareHalving(s *setting, _ string) error {
	p, edges := s.doc.Problem.WithDefaults(), s.doc.Edges
	if len(edges) == 0 || p.Shape != engine.Subtree || p.Objective != engine.Density || p.Through != "" ||
		slices.ContainsFunc(edges, func(e engine.Edge) bool { return e.Length != edges[0].Length || e.Length.Sign() <= 0 }) {
		return errors.New("the lesson on 3L needs the densest subtree of a tree with equal, positive lengths, and no vertex to pass through")
	}
	p.Algorithm = "centroid"
	if err := s.observe(s.doc.Tree(), p); err != nil {
		return err
	}
	answer, grid := s.answer, s.grid
	p.Min = new(s.decimal(3 * grid.Min))
	p.Max = p.Min
	large, err := engine.Solve(s.ctx, s.doc.Tree(), p, engine.WithProgress(s.progress))
	if err != nil {
		return err
	} else if !large.Feasible || !answer.Feasible {
		return fmt.Errorf("the lesson on 3L needs a window that holds a subtree, and a subtree of %s: lower the least length", words.Count(3*grid.Min, "edge"))
	}
	var own []engine.Edge
	for _, edge := range large.Edges {
		own = append(own, edges[edge])
	}
	err = s.decompose(own)
	s.answer, s.grid = answer, grid
	s.steps = append(s.steps, step.Candidate{Edges: large.Edges, Weight: large.Weight, Length: 3 * grid.Min})
	return err
}

// halvingScript shows why tables can end below 3L, on the densest subtree of exactly 3L edges.
type halvingScript struct {
	*setting
	large    step.Candidate
	centroid int
	branches [][]int // the edges of each, the largest first
	gathered int     // the branches in the first part
	least    int
}

func writeHalving(s *setting, l *Lesson) script {
	c := &halvingScript{setting: s, large: stepsOf[step.Candidate](s)[0], centroid: stepsOf[step.Piece](s)[0].Centroid, least: int(s.grid.Min)}
	within := s.endsOf(c.large.Edges)
	for _, edge := range s.whole.Incident(c.centroid) {
		if next := s.doc.Across(edge, c.centroid); within[next] {
			c.branches = append(c.branches, append([]int{edge}, s.whole.Part(next, func(v int) bool { return within[v] && v != c.centroid }).Edges...))
		}
	}
	slices.SortStableFunc(c.branches, func(a, b []int) int { return cmp.Compare(len(b), len(a)) })
	l.rows, l.Code = 9.5, []string{"take a subtree T of 3L edges or more", "c ← centroid of T", "A ← branches at c, largest first,", "    until A has L edges", "B ← the rest of T", "keep the denser of A and B"}
	a := newAgenda(s, l, c.planFrame)
	a.chapter("Cutting it in two")
	a.add("large", c.largeFrame)
	a.add("centroid", c.centroidFrame)
	for edges := 0; edges < c.least; c.gathered++ {
		count := c.gathered + 1
		a.add("gather", func() *Frame { return c.gatherFrame(count) }, count)
		edges += len(c.branches[c.gathered])
	}
	a.add("cut", c.cutFrame)
	a.chapter("Weighing the parts")
	a.add("weigh", c.weighFrame)
	return a.end("The answer", func() *Frame {
		return s.finale(say("It has {}. Cutting can go on until fewer than <> are left, so no table needs to be longer.", words.Count(len(s.answer.Edges), "edge"), 3*c.least))
	})
}

func (c *halvingScript) planFrame() *Frame {
	return &Frame{Title: "The claim", Line: -1, Figure: c.whole, Text: say("All lengths are equal, and a subtree needs at least L = {}. Then some densest subtree has fewer than 3L = {} edges, however large the tree is.",
		words.Count(c.least, "edge"), 3*c.least)}
}

func (c *halvingScript) frameOf(title string, line int) *Frame {
	f := &Frame{Title: title, Line: line, Figure: c.whole, Marks: c.whole.NewMarks(picture.Faint)}
	c.whole.Mark(&f.Marks, picture.Plain, c.large.Edges...)
	return f
}

func (c *halvingScript) largeFrame() *Frame {
	f := c.frameOf("A subtree that is too large", 0)
	c.whole.Mark(&f.Marks, picture.Active, c.large.Edges...)
	f.Text = say("This is the densest subtree of {} edges, with ", 3*c.least).And(c.worth(c.large.Weight, c.length(c.large.Length), c.value(c.large.Weight, c.large.Length)), say(". We will find a smaller one in it that is allowed, and no less dense."))
	return f
}

func (c *halvingScript) centroidFrame() *Frame {
	f := c.frameOf("Its centroid is "+c.name(c.centroid), 1)
	var sizes []int
	for i, branch := range c.branches {
		c.whole.Mark(&f.Marks, picture.Group(i), branch...)
		sizes = append(sizes, len(branch))
	}
	f.Marks.Vertices[c.centroid] = picture.Root
	f.Text = say("The branches at {} have {} edges. None has more than half of the vertices, so none has more than 2L = {} edges.", c.name(c.centroid), numbers(sizes), 2*c.least)
	f.Ask = func() *Question { return c.askCentroidOf(c.frameOf("", 1), c.large.Edges, "the dark subtree") }
	return f
}

func (c *halvingScript) region(f *Frame, tone picture.Tone, edges []int) {
	f.Figure.Mark(&f.Marks, tone, edges...)
	if tone != picture.Best {
		f.Marks.Halos = append(f.Marks.Halos, picture.Halo{Tone: tone, Edges: edges})
	}
	f.Marks.Vertices[c.centroid] = picture.Root
}

func (c *halvingScript) gatherFrame(count int) *Frame {
	f, part := c.frameOf("Gathering branches", 2), slices.Concat(c.branches[:count]...)
	c.region(f, picture.Group(0), part)
	f.Text = say("Part A takes a branch of {}, and now has {}. ", words.Count(len(c.branches[count-1]), "edge"), len(part))
	switch {
	case len(part) < c.least:
		f.Text = f.Text.And(say("That is less than L = {}, so it goes on.", c.least))
	case count == 1:
		f.Line, f.Text = 3, f.Text.And(say("That reaches L = {}, and is at most 2L, as every branch is.", c.least))
	default:
		f.Line, f.Text = 3, f.Text.And(say("That reaches L = {}. It was short of L before, and so is the branch, so it stays below 2L.", c.least))
	}
	return f
}

func (c *halvingScript) parts() [2][]int {
	return [2][]int{slices.Concat(c.branches[:c.gathered]...), slices.Concat(c.branches[c.gathered:]...)}
}

func (c *halvingScript) cutFrame() *Frame {
	f, parts := c.frameOf("Two parts, both allowed", 4), c.parts()
	for i, part := range parts {
		c.region(f, picture.Group(i), part)
	}
	f.Text = say("A has at most 2L of the 3L edges, so the rest, B, has at least L: here {} and {}. Both keep {}, so both are subtrees, and both are long enough.", len(parts[0]), len(parts[1]), c.name(c.centroid))
	return f
}

func (c *halvingScript) weighFrame() *Frame {
	f, parts := c.frameOf("One part is at least as dense", 5), c.parts()
	bar := func(name string, edges []int, tone picture.Tone) picture.Bar {
		weight, length := 0.0, int64(len(edges))
		for _, edge := range edges {
			weight += c.doc.Edges[edge].Weight
		}
		density := c.value(weight, length)
		return picture.Bar{Length: float64(length), Density: density, Tone: tone, Text: fmt.Sprintf("%s: %s / %s = %s", name, number(weight), c.length(length), words.Typeset(density, 3))}
	}
	b := &picture.Balance{Parts: [2]picture.Bar{bar("A", parts[0], picture.Group(0)), bar("B", parts[1], picture.Group(1))}, Whole: bar("T", c.large.Edges, picture.Plain)}
	denser := map[bool]int{true: 1}[b.Parts[1].Density > b.Parts[0].Density]
	b.Parts[denser].Tone = picture.Best
	c.region(f, b.Parts[1-denser].Tone, parts[1-denser])
	c.region(f, picture.Best, parts[denser])
	f.Board, f.Text = b, say("Each bar's area is its weight. The density of the whole, {}, is their average level, so both cannot lie below it. {} has {}, with fewer edges.",
		b.Whole.Density, "AB"[denser:denser+1], b.Parts[denser].Density)
	f.Explain = func(target scene.Key) *Pointing {
		if target.Role != picture.BarRole {
			return nil
		}
		return &Pointing{Edges: parts[target.A], Text: say("Part <>. The bar is as wide as its length and as high as its density.", b.Parts[target.A].Text)}
	}
	return f
}
