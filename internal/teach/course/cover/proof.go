package cover

import (
	"slices"

	"heartwood/internal/model/reduction"
	"heartwood/internal/picture"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/words"
)

// The frames that show a small cover to meet the target (Lemma 4), and nothing else to meet it (Lemma 3).

func (t *teacher) writeProof(s *lesson.Script) {
	s.Part(lesson.WhyRight)
	s.Tell("enough", t.enoughFrame)
	s.Tell("prizes", t.prizesFrame)
	if len(t.greedy) > t.cover.Most {
		s.Tell("over", t.overFrame)
	} else {
		s.Tell("room", t.roomFrame)
	}
	s.Tell("gates", t.gatesFrame)
}

// subtreeOf joins the hub to the sets of a cover, and each element to the first of them that holds it.
func (t *teacher) subtreeOf(sets []int) []int {
	edges := t.heavyEdges()
	for _, set := range sets {
		edges = append(edges, t.edgeBetween(reduction.Hub, vertexOf(set)))
	}
	for element := range t.cover.Elements {
		edges = append(edges, t.edgeBetween(vertexOf(t.holders(element, sets)[0]), t.cover.Element(element)))
	}
	return edges
}

// someCover returns one that is small enough, if there is such a one.
func (t *teacher) someCover() []int {
	if t.covers {
		return t.chosen
	}
	return t.greedy
}

// coverFrame starts a frame with the subtree of a cover, and counts its edges.
func (t *teacher) coverFrame(title string, tone picture.Tone, sets []int) (f *lesson.Frame, edges []int) {
	f = t.newFrame(title, lesson.NoLine, t.complete())
	edges = t.subtreeOf(sets)
	f.Mark(tone, edges...)
	light(f, picture.Root, sets...)
	workOut(f, "edges", tone, "<> to sets + <> to elements + <> heavy = <>",
		len(sets), len(t.cover.Elements), len(t.heavyEdges()), len(edges))
	workOut(f, "budget", picture.Plain, "<>", t.cover.Length())
	return f, edges
}

func (t *teacher) enoughFrame() *lesson.Frame {
	sets := t.someCover()
	f, edges := t.coverFrame("A small cover meets the target", picture.Active, sets)
	f.Say("Join the hub to the sets of {}, and each element to one of them. Add the heavy edges. ",
		standFor("any cover", verticesOf(sets)...))
	if t.covers {
		f.Say("With <> (add spare ones if need be), {} spends the budget, and meets the target.",
			words.Count(t.cover.Most, "set"), lesson.Edges("this subtree", edges))
	} else {
		f.Say("Had it only <>, {} would spend exactly the budget, and meet the target.",
			words.Count(t.cover.Most, "set"), lesson.Edges("this subtree", edges))
	}
	return f
}

func (t *teacher) prizesFrame() *lesson.Frame {
	f := t.newFrame("The target needs every prize", lesson.NoLine, t.complete())
	heavy := t.heavyEdges()
	lost := heavy[len(heavy)-1:]
	others := len(heavy) - 1
	lightEdges := t.lightEdges()
	f.Mark(picture.Walked, lightEdges...)
	f.Mark(picture.Wrong, lost...)
	most := others*t.cover.Heavy() + len(lightEdges)
	sum := []any{others, t.cover.Heavy(), len(lightEdges)}
	if t.cover.Density {
		length := t.cover.Length()
		density := float64(most) / float64(length)
		workOut(f, "at most", picture.Wrong, "(<> × <> + <>) ÷ <> = <>", append(sum, length, density)...)
	} else {
		workOut(f, "at most", picture.Wrong, "<> × <> + <> = <>", append(sum, most)...)
	}
	f.Say("Now the other way round. Leave out {}, and you lose <>. ", lesson.Edges("one heavy edge", lost),
		t.cover.Heavy())
	f.Say("All {} together cannot make that up. So a subtree that meets the {} has every heavy edge.",
		lesson.Edges(words.Count(len(lightEdges), "light edge"), lightEdges), t.workOutTarget(f))
	return f
}

// sayLimit says why a subtree that has every heavy edge cannot afford one set too many.
func (t *teacher) sayLimit(f *lesson.Frame) {
	if t.cover.Density {
		f.Say("With every heavy edge in, each set past <> adds a light edge, and the density falls below the target. ",
			t.cover.Most)
	} else {
		f.Say("With every heavy edge in, each set past <> is one more vertex, and so one edge over the budget. ",
			t.cover.Most)
	}
}

func (t *teacher) overFrame() *lesson.Frame {
	f, edges := t.coverFrame("There is no room for more sets", picture.Wrong, t.greedy)
	t.sayLimit(f)
	f.Say("Greed would go on to the cover {}, which needs {}.", t.listVertices(verticesOf(t.greedy)),
		lesson.Edges(words.Count(len(edges), "edge"), edges))
	return f
}

func (t *teacher) roomFrame() *lesson.Frame {
	f, edges := t.coverFrame("There is no room for more sets", picture.Active, t.chosen)
	t.sayLimit(f)
	f.Say("{} has spent it all.", lesson.Edges("This subtree", edges))
	return f
}

func (t *teacher) gatesFrame() *lesson.Frame {
	f := t.newFrame("So its sets are a small cover", lesson.NoLine, t.complete())
	// The element that most sets hold shows the choice best.
	var element int
	var sets []int
	for candidate := range t.cover.Elements {
		if holders := t.holders(candidate, t.everySet()); len(holders) > len(sets) {
			element = candidate
			sets = holders
		}
	}
	v := t.cover.Element(element)
	set := t.holders(element, t.someCover())[0]
	gate := vertexOf(set)
	way := []int{t.edgeBetween(reduction.Hub, gate), t.edgeBetween(gate, v)}
	f.Mark(picture.Active, slices.Concat(way, t.edgesFrom(v))...)
	light(f, picture.Root, set)
	f.Say("A subtree with every prize must connect the element {} to the hub, ", t.Vertex(v))
	f.Say("through a set that holds it, here {}. ", t.Vertex(gate))
	f.Say("The same goes for every element. So its sets, at most <>, are a cover.", t.cover.Most)
	return f
}
