package topology

import (
	"fmt"
	"slices"
	"strconv"

	"heartwood/engine/step"
	"heartwood/internal/picture"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/words"
)

const (
	mostLines    = 5 // of one kind, on a board
	mostEdgesOut = 2 // of a component of several vertices
)

// show puts a working on a frame's board.
func show(f *lesson.Frame, working *picture.Working) { setBoard(f, working, working.Rows()) }

// addLines adds a line for each of the first few of some things, of which there are so many in all.
func addLines(working *picture.Working, things []int, total int, line func(thing int) picture.WorkingLine) {
	things = things[:min(len(things), mostLines)]
	for _, thing := range things {
		working.Lines = append(working.Lines, line(thing))
	}
	if more := total - len(things); more > 0 {
		working.Add("and", words.Grouped(more)+" more", picture.Plain)
	}
}

// turns returns, by vertex, the place of the edge above it in the order in which the solver tries the edges, from 1.
func (t *teacher) turns() []int {
	turns := make([]int, len(t.Owner))
	turn := 0
	for _, gluing := range t.gluings {
		if !gluing.Again {
			turn++
			turns[gluing.Child] = turn
		}
	}
	return turns
}

// numberEdges shows the turns of some edges, in place of all labels. They are given by their lower ends.
func (v view) numberEdges(f *lesson.Frame, children []int) {
	const (
		halfway = 0.5
		apart   = 0.16 // how far the numbers at a fork move away from each other
	)
	f.Marks.Bare = true
	turns := v.turns()
	var numbers []picture.Overlay
	for _, child := range children {
		if !v.showsAbove(child) {
			continue
		}
		tag := picture.Tag{Text: strconv.Itoa(turns[child]), Tone: f.Marks.Edges[v.Above[child]]}
		tag.At = v.figure.At[child].Toward(v.figure.At[v.Parent[child]], halfway)
		tag.Toward.Y = apart * sign(v.figure.At[child].Y-tag.At.Y)
		numbers = append(numbers, tag)
	}
	f.Overlays = append(numbers, f.Overlays...) // the components' names keep clear of what is there before them
}

// orderFrame numbers the edges. A tree without helpers is also hung here, and it is said what one would be.
func (v view) orderFrame() *lesson.Frame {
	f := v.newFrame("Numbering the edges", binaryLine, picture.Plain)
	working := &picture.Working{}
	working.Add("another order", "other cuts, same density", picture.Plain)
	if !v.hasHelpers() {
		f.Title = "Hanging the tree from a leaf"
		root := v.Order[0]
		if v.shows(root) {
			f.Marks.Vertices[root] = picture.Root
			f.Say("Hang the tree rightward from its first leaf, {}. ", v.Vertex(root))
		} else {
			f.Say("Hang the tree rightward from its first leaf, <>. ", v.Name(root))
		}
		working.Add("if 3 children", "the lower 2 go to a helper", picture.Plain)
		working.Add("helper", "a new child, by a 0 / 0 edge", picture.Plain)
	}
	f.Say("Number {} from the leaves inward: each comes right after all that hang from it. ",
		lesson.Edges("the edges", v.figure.Edges))
	f.Say("At a fork, finish the lower branch first.")
	v.numberEdges(f, v.Order)
	show(f, working)
	return f
}

func (t *teacher) hasHelpers() bool { return len(t.Owner) > len(t.Doc.Vertices) }

// tellingGluing returns the gluing at which the story stops: an early one that is refused for its
// edges out, or else the first that is refused at all, or else the last.
func (t *teacher) tellingGluing() int {
	forked := slices.IndexFunc(t.gluings, func(g step.Gluing) bool { return g.EdgesOut > mostEdgesOut })
	if forked != none && forked < mostLines {
		return forked
	}
	if refused := slices.IndexFunc(t.gluings, func(g step.Gluing) bool { return !g.Glued }); refused != none {
		return refused
	}
	return len(t.gluings) - 1
}

// atCut shows the place of the telling gluing.
func (t *teacher) atCut() view { return t.around(t.gluings[t.tellingGluing()].Child) }

// gluingLine gives the counts and the verdict of one gluing.
func (t *teacher) gluingLine(g step.Gluing, turn int) picture.WorkingLine {
	line := picture.WorkingLine{Label: fmt.Sprintf("%d. %s", turn, t.edgeLabel(g.Child)), Tone: picture.Wrong}
	if g.Again {
		line.Label += " again"
	}
	verdict := "too many out"
	if g.Glued {
		verdict = "glue"
		line.Tone = t.tone(t.basicOf[g.Child])
	} else if g.Vertices > t.largest {
		verdict = "too large"
	}
	line.Text = fmt.Sprintf("%d vertices, %d out: %s", g.Vertices, g.EdgesOut, verdict)
	return line
}

// glueFrame shows the solver's gluings up to the telling one.
func (v view) glueFrame() *lesson.Frame {
	f := v.newFrame("The rule for cutting", cutLine, picture.Plain)
	working := &picture.Working{}
	turns := v.turns()
	var glued, refused []int
	for _, gluing := range v.gluings[:v.tellingGluing()+1] {
		if !v.showsAbove(gluing.Child) {
			continue
		}
		line := v.gluingLine(gluing, turns[gluing.Child])
		working.Lines = append(working.Lines, line)
		edge := v.Above[gluing.Child]
		refused = slices.DeleteFunc(refused, func(other int) bool { return other == edge })
		if gluing.Glued {
			glued = append(glued, edge)
			f.Mark(line.Tone, edge)
			f.Marks.Halos = append(f.Marks.Halos, picture.Halo{Tone: line.Tone, Edges: []int{edge}})
		} else {
			refused = append(refused, edge)
			f.Marks.Edges[edge] = picture.Wrong
		}
	}
	working.Lines = working.Lines[max(0, len(working.Lines)-mostLines):]
	v.numberEdges(f, v.Order)
	show(f, working)
	f.Say("Each vertex starts as a component. Take the edges in order. ")
	f.Say("{} an edge's two sides if together they have at most {}, and at most {} edges lead out. ",
		lesson.Edges("Glue", glued), "L\u00a0=\u00a0"+words.Count(v.Grid.Min, "vertex"), mostEdgesOut)
	f.Say("Otherwise {} it.", lesson.Edges("refuse", refused))
	return f
}

// partitionFrame shows the basic components, and a refused edge that was glued after all, if it sees one.
func (v view) partitionFrame() *lesson.Frame {
	basics := v.shownBasics()
	f := v.regionFrame("The basic components", cutLine, picture.Plain, basics...)
	working := &picture.Working{}
	f.Say("After each gluing, retry the refused edges that leave the new component, the latest first. ")
	retried := slices.IndexFunc(v.gluings, func(g step.Gluing) bool {
		return g.Again && g.Glued && v.showsAbove(g.Child)
	})
	if retried != none {
		turns := v.turns()
		cause := retried - 1
		for !v.gluings[cause].Glued {
			cause--
		}
		for _, gluing := range []step.Gluing{v.gluings[cause], v.gluings[retried]} {
			working.Lines = append(working.Lines, v.gluingLine(gluing, turns[gluing.Child]))
		}
		child := v.gluings[retried].Child
		f.Say("That is how {} is glued after all. ", lesson.Edges(v.edgeLabel(child), []int{v.Above[child]}))
	}
	f.Say("In the end we have {}", v.basicsTerm(words.Count(len(v.basics), "basic component")))
	f.Say(" and {}.", v.markJoining(f, words.Count(len(v.joins), "joining edge"), v.joins...))
	v.numberEdges(f, v.Order)
	addLines(working, basics, len(v.basics), func(i int) picture.WorkingLine {
		var names []string
		for _, vertex := range v.components[i].vertices {
			names = append(names, v.Name(vertex))
		}
		return picture.WorkingLine{Label: v.label(i), Text: words.List(names, mostLines), Tone: v.tone(i)}
	})
	show(f, working)
	return f
}
