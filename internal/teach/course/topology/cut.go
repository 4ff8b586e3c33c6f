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

// namingRule is the order of the components of one level, in which the solver also makes their joins.
const namingRule = "from the root, upper branch first"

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
	working.Add("in another order", "other cuts, but as dense a path", picture.Plain)
	if !v.hasHelpers() {
		f.Title = "Hanging the tree from a leaf"
		root := v.Order[0]
		if v.shows(root) {
			f.Marks.Vertices[root] = picture.Root
			f.Say("Hang the tree rightward from its first leaf, {}, the root. ", v.Vertex(root))
		} else {
			f.Say("Hang the tree rightward from its first leaf, <>, the root. ", v.Name(root))
		}
		working.Add("if 3 children", "hand the lower 2 to a new child", picture.Plain)
		working.Add("that child's edge", "weight 0, length 0", picture.Plain)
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
	working.Add("why 2 out", "no hubs, so many can join at once", picture.Plain)
	v.numberEdges(f, v.Order)
	show(f, working)
	f.Say("Each vertex starts as a component. Take the edges in order. ")
	f.Say("{} an edge's two sides if together they have at most {}, and at most {} edges lead out. ",
		lesson.Edges("Glue", glued), "L\u00a0=\u00a0"+words.Count(v.Grid.Min, "vertex"), mostEdgesOut)
	f.Say("Otherwise {} it.", lesson.Edges("refuse", refused))
	return f
}

// laterGluings returns the next few gluings in view after the telling one. They start at the gluing that lets a
// refused edge be glued after all, if that is in view.
func (v view) laterGluings() []step.Gluing {
	hidden := func(g step.Gluing) bool { return !v.showsAbove(g.Child) }
	later := slices.DeleteFunc(slices.Clone(v.gluings[v.tellingGluing()+1:]), hidden)
	first := max(0, slices.IndexFunc(later, isGluedAfterAll)-1)
	for first > 0 && !later[first].Glued {
		first--
	}
	return later[first:min(first+mostLines, len(later))]
}

func isGluedAfterAll(g step.Gluing) bool { return g.Again && g.Glued }

// partitionFrame shows the basic components, and how the gluing goes on.
func (v view) partitionFrame() *lesson.Frame {
	f := v.regionFrame("The basic components", cutLine, picture.Plain, v.shownBasics()...)
	f.Say("After each gluing, retry the refused edges that leave the new component, the latest first. ")
	later := v.laterGluings()
	if retried := slices.IndexFunc(later, isGluedAfterAll); retried != none {
		child := later[retried].Child
		f.Say("That is how {} is glued after all. ", lesson.Edges(v.edgeLabel(child), []int{v.Above[child]}))
	}
	f.Say("In the end we have {}", v.basicsTerm(words.Count(len(v.basics), "basic component")))
	f.Say(" and {}.", v.markJoining(f, words.Count(len(v.joins), "joining edge"), v.joins...))
	v.numberEdges(f, v.Order)

	working := &picture.Working{}
	turns := v.turns()
	for _, gluing := range later {
		working.Lines = append(working.Lines, v.gluingLine(gluing, turns[gluing.Child]))
	}
	working.Add("name them", namingRule, picture.Plain)
	show(f, working)
	return f
}
