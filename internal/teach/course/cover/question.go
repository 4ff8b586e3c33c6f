package cover

import (
	"slices"

	"heartwood/internal/model/reduction"
	"heartwood/internal/picture"
	"heartwood/internal/teach/kit/opening"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
	"heartwood/internal/text/words"
)

// The frames that put the question, and give the idea.

func (t *teacher) cycleFrame() *lesson.Frame {
	f := lesson.NewFrame("What if there are cycles?", lesson.NoLine, t.figure(t.complete()), picture.Plain)
	definitions := &picture.Working{}
	definitions.Add("cycle", "edges that form a loop", picture.Plain)
	definitions.Add("subtree", "connected edges, without a cycle", picture.Plain)
	definitions.Add(prose.Say("<> / 1", t.cover.Heavy()).String(), "an edge's weight / its length", picture.Plain)
	f.Board = definitions
	f.Say("On a tree with short whole lengths, tables find the heaviest or densest {} fast. ",
		lesson.Shape("subtree", picture.Plain, picture.LineRole, 1))
	if c := t.shared(); c != nil {
		edges := slices.Concat(c.first, c.second)
		f.Mark(picture.Active, edges...)
		f.Say("And with {}? ", lesson.Edges("cycles", edges))
	} else {
		f.Say("This graph is one, but what if there are cycles? ")
	}
	f.Say("Then both are hard, for a graph can hide a hard puzzle. We show it for the <>.", t.Superlative())
	return f
}

func (t *teacher) puzzleFrame() *lesson.Frame {
	c := t.newChart()
	f := c.frame("The puzzle: Set Cover", picture.Plain)
	for _, v := range c.elements {
		f.Marks.Vertices[v] = picture.Active
	}
	sizes := &picture.Working{}
	sizes.Add("elements", prose.Say("n = <>", len(c.elements)).String(), picture.Active)
	sizes.Add("sets", prose.Say("k = <>", len(c.rows)).String(), picture.Plain)
	sizes.Add("sets allowed", prose.Say("m = <>", t.cover.Most).String(), picture.Plain)
	opening.Show(f, sizes)
	f.Say("Each row is a {}, which holds some of the {} at the top. ",
		standFor("set", verticesOf(t.everySet())...), standFor("elements", c.elements...))
	f.Say("Sets that hold every element between them are a {}. Is there a cover by at most {}?",
		"cover", words.Count(t.cover.Most, "set"))
	return f
}

// greedyCover keeps taking the first set that holds the most new elements.
func greedyCover(c reduction.Cover) (sets []int) {
	held := map[int]bool{}
	for len(held) < len(c.Elements) {
		gains := make([]int, len(c.Sets))
		for set, s := range c.Sets {
			for _, element := range s.Members {
				if !held[element] {
					gains[set]++
				}
			}
		}
		best := slices.Index(gains, slices.Max(gains))
		sets = append(sets, best)
		for _, element := range c.Sets[best].Members {
			held[element] = true
		}
	}
	return sets
}

func (t *teacher) greedFrame() *lesson.Frame {
	taken := t.greedy[:min(len(t.greedy), t.cover.Most)]
	c := t.newChart()
	f := c.frame("A first try: be greedy", picture.Active, taken...)
	var missed []int
	for element, v := range c.elements {
		f.Marks.Vertices[v] = picture.Active
		if len(t.holders(element, taken)) == 0 {
			f.Marks.Vertices[v] = picture.Wrong
			missed = append(missed, v)
		}
	}
	gains := &picture.Working{}
	gains.Add("sets taken", t.listVertices(verticesOf(taken)).String(), picture.Active)
	gains.Add("sets allowed", prose.Say("m = <>", t.cover.Most).String(), picture.Plain)
	gains.Add("elements held", prose.Say("<> of <>", len(c.elements)-len(missed), len(c.elements)).String(),
		picture.Plain)
	opening.Show(f, gains)

	f.Say("Keep taking the first set with the most new elements. That gives {}, ", t.listVertices(verticesOf(taken)))
	left := "leaves " + words.Count(len(missed), "element")
	switch {
	case missed == nil:
		f.Say("a cover. Here greed is lucky, but a large set can leave scraps that need a set each.")
	case t.covers:
		f.Say("and <> out: {}. Yet a cover by <> exists. The largest set can be a trap.",
			left, t.listVertices(missed), words.Count(t.cover.Most, "set"))
	default:
		f.Say("and <> out: {}. That proves nothing, since other sets might do better.", left, t.listVertices(missed))
	}
	return f
}

func (t *teacher) ideaFrame() *lesson.Frame {
	f := t.newFrame("Disguise the puzzle as a graph", lesson.NoLine, t.complete())
	prizes := t.heavyEdges()[1:]
	f.Mark(picture.Active, prizes...)
	light(f, picture.Root, t.everySet()...)
	f.Say("Put a {} behind each element. Make the {} the only ways in, and leave room for just <> of them. ",
		lesson.Edges("prize", prizes), standFor("sets", verticesOf(t.everySet())...), t.cover.Most)
	f.Say("Then a small cover is a subtree that wins every prize, and the other way round.")
	return f
}
