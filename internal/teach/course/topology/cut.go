package topology

import (
	"fmt"
	"slices"

	"heartwood/internal/picture"
	"heartwood/internal/teach/kit/opening"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
	"heartwood/internal/text/words"
)

// mostLines is the most components or joins that a board lists.
const mostLines = 6

// hangFrame is for a tree that needs no helper. It says what one is, for the sake of trees that do.
func (t *teacher) hangFrame() *lesson.Frame {
	f := lesson.NewFrame("Hanging the tree from a leaf", binaryLine, t.Figure, picture.Plain)
	f.Marks.Vertices[t.Order[0]] = picture.Root
	f.Say("Make the leaf {} the root, with children to the right. No vertex here has over two. ", t.Vertex(t.Order[0]))
	f.Say("One that had would hand some to a helper: an extra child, on an edge of weight 0 and length 0.")
	return f
}

// mostEdgesOut is the most edges that may leave a component of several vertices.
const mostEdgesOut = 2

// glueFrame shows the solver's first gluing, that of the last leaf to its parent, which is never refused.
// Beside it stands one that would be, if there is any.
func (t *teacher) glueFrame() *lesson.Frame {
	leaf := t.Order[len(t.Order)-1]
	f := lesson.NewFrame("The rule for cutting", cutLine, t.Figure, picture.Plain)
	working := &picture.Working{}
	try := func(v int, verdict string, tone picture.Tone) {
		f.Mark(tone, t.Above[v])
		for _, edge := range t.edgesOut(v) {
			if f.Marks.Edges[edge] == picture.Plain {
				f.Marks.Edges[edge] = picture.Root
			}
		}
		working.Add(t.edgeLabel(v), "2 vertices, "+words.Count(len(t.edgesOut(v)), "edge")+" out: "+verdict, tone)
	}
	try(leaf, "glue", picture.Active)
	refused := slices.IndexFunc(t.Order, func(v int) bool {
		return t.Parent[v] != none && v != t.Parent[leaf] && len(t.edgesOut(v)) > mostEdgesOut
	})
	if refused != none {
		try(t.Order[refused], "not yet", picture.Wrong)
	}
	opening.Show(f, working)
	f.Say("Each vertex starts alone. Glue two neighbouring components, as at {}, ",
		lesson.Edges(t.edgeLabel(leaf), []int{t.Above[leaf]}))
	f.Say("if together they have at most {} vertices and at most {} {}. ",
		t.largest, mostEdgesOut, lesson.Edges("edges out", t.edgesOut(leaf)))
	f.Say("Work inward from the leaves, until nothing more can be glued.")
	return f
}

// edgesOut lists the edges that leave a vertex and its parent, taken together.
func (t *teacher) edgesOut(v int) []int {
	edges := slices.Concat(t.Figure.Incident(v), t.Figure.Incident(t.Parent[v]))
	return slices.DeleteFunc(edges, func(edge int) bool { return edge == t.Above[v] })
}

// partitionFrame gives one refusal of each kind. Since nothing more can be glued, each joining edge has one.
func (t *teacher) partitionFrame() *lesson.Frame {
	f := t.basicsFrame("The basic components", cutLine)
	f.Side = t.diagram(len(t.basics), none)
	f.Say("That leaves {}. ", t.basicsTerm(words.Count(len(t.basics), "basic component")))
	glued := func(join int) (upper, lower, vertices int) {
		upper = t.basicOf[t.Parent[t.joint(join)]]
		lower = t.basicOf[t.joint(join)]
		return upper, lower, t.components[upper].Vertices + t.components[lower].Vertices
	}
	var tooLarge, tooForked prose.Text
	for _, join := range t.joins {
		upper, lower, vertices := glued(join)
		if vertices > t.largest && tooLarge == nil {
			tooLarge = prose.Say("Gluing {} to {} would make {} vertices. ", t.term(upper), t.term(lower), vertices)
		} else if vertices <= t.largest && tooForked == nil {
			tooForked = prose.Say("Gluing {} to {} would leave over 2 edges out. ", t.term(upper), t.term(lower))
		}
	}
	f.Add(tooLarge, tooForked)
	f.Say("The order of gluing is free: another may cut elsewhere, but finds the same best density.")
	t.markJoining(f, "", t.joins...)
	t.list(f, t.basics, func(i int) (string, string) {
		var names []string
		for _, v := range t.components[i].vertices {
			names = append(names, t.Name(v))
		}
		return t.label(i), words.List(names, mostLines)
	})
	return f
}

// list puts a line on the board for each of the first few components.
func (t *teacher) list(f *lesson.Frame, components []int, line func(i int) (label, text string)) {
	working := &picture.Working{}
	for _, i := range components[:min(len(components), mostLines)] {
		label, text := line(i)
		working.Add(label, text, t.tone(i))
	}
	if more := len(components) - mostLines; more > 0 {
		working.Add("and", words.Grouped(more)+" more", picture.Plain)
	}
	opening.Show(f, working)
}

func (t *teacher) planFrame() *lesson.Frame {
	f := t.basicsFrame("The rule for pairing", planLine)
	firstRound := slices.DeleteFunc(slices.Clone(t.joins), func(i int) bool { return t.components[i].Level > 1 })
	f.Say("Plan joins in rounds. In each, {}, if the pair has at most {} edges out. ",
		t.markJoining(f, "pair up all neighbours you can", firstRound...), mostEdgesOut)
	f.Say("Size no longer matters, and any choice will do. The rest wait. This plan is the topology tree.")
	t.list(f, t.joins, func(i int) (string, string) {
		upper, lower := t.sides(i)
		return fmt.Sprintf("round %d", t.components[i].Level),
			fmt.Sprintf("%s + %s = %s, by %s", t.label(upper), t.label(lower), t.label(i), t.edgeLabel(t.joint(i)))
	})
	return f
}

func (t *teacher) connectorsFrame() *lesson.Frame {
	f := t.basicsFrame("Connectors", arrayLine)
	joined := slices.DeleteFunc(slices.Clone(t.basics), func(i int) bool { return t.components[i].Connector == none })
	for _, i := range joined {
		f.Marks.Vertices[t.components[i].Connector] = picture.Root
	}
	join := t.joins[0]
	upper, _ := t.sides(join)
	f.Say("The plan joins {} next by the edge {}. Its own end of that edge, {}, is its connector. ",
		t.term(upper), t.edgeTerm(join), t.Vertex(t.components[upper].Connector))
	f.Say("Every path across that edge enters it there. So each component has one connector.")
	t.list(f, joined, func(i int) (string, string) {
		next := t.edgeLabel(t.joint(t.nextJoin(i)))
		return t.label(i) + ", joined by " + next, "connector " + t.Name(t.components[i].Connector)
	})
	return f
}
