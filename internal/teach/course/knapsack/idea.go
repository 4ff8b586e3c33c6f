package knapsack

import (
	"heartwood/engine"
	"heartwood/internal/picture"
	"heartwood/internal/teach/kit/opening"
	"heartwood/internal/teach/kit/tables"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
)

// sample returns a vertex and a length whose subtree serves to show the idea.
func (t *teacher) sample() (v int, length int64) {
	if t.showcase == none {
		options := optionsOf(t.open(t.inner[0]).Table)
		return t.inner[0], options[len(options)-1].length
	}
	if told := t.toldLengths(); len(told) > 0 {
		return t.showcase, told[0]
	}
	return t.showcase, 0
}

// upperLeft is a side of a vertex on which a hanging tree has room for a tag.
var upperLeft = picture.XY(-1, -0.4)

// ideaFrame starts a frame with the tree as it is before it has helpers. Of a large tree it shows only what
// hangs from a vertex, and a map.
func (t *teacher) ideaFrame(title string, v int) *lesson.Frame {
	figure := t.WithoutHelpers()
	if len(t.Doc.Vertices) <= picture.LectureSize {
		return lesson.NewFrame(title, lesson.NoLine, figure, picture.Plain)
	}
	inside := make([]bool, len(t.Doc.Vertices))
	for _, u := range t.Below(v) {
		inside[t.Owner[u]] = true
	}
	part := figure.Hung(func(u int) bool { return inside[u] }, t.Owner[v])
	f := lesson.NewFrame(title, lesson.NoLine, part, picture.Plain)
	f.Map = t.MapOf(part.Edges)
	f.Map.Pins = []int{t.Owner[v]}
	return f
}

func (t *teacher) topFrame() *lesson.Frame {
	v, length := t.sample()
	edges := t.open(v).Table.Subtree(length)
	top := t.Owner[v]
	f := t.ideaFrame("Keep one subtree for each length", v)
	f.Mark(picture.Active, edges...)
	f.Marks.Vertices[top] = picture.Root
	tag := picture.Tag{At: f.Figure.At[top], Toward: upperLeft, Text: "top", Tone: picture.Root}
	f.Overlays = append(f.Overlays, tag)
	subtree := lesson.Term("subtree", lesson.Referent{Vertices: []int{top}, Edges: edges, Tone: picture.Active})
	f.Say("Hang the tree up. Every {} then has one top vertex, here {}. ", subtree, t.Vertex(top))
	if t.Problem.Objective == engine.Density {
		f.Say("At equal length, heavier means denser. ")
	}
	f.Say("So each vertex keeps a table: for each length, the weight of the heaviest subtree with that top.")
	if top == v {
		t.showEntry(f, v, length)
	}
	return f
}

// showEntry shows the table of a vertex up to a length, and lights the last cell.
func (t *teacher) showEntry(f *lesson.Frame, v int, length int64) {
	row := t.tableRow(v, t.open(v).Table)
	row.Entries = row.Entries[:length+1]
	row.Lit = func(column int64) picture.Tone {
		if column == length {
			return picture.Active
		}
		return picture.Plain
	}
	if length < t.last {
		row.Note = "its first lengths"
	}
	// Empty cells would say that no subtree is longer, and full ones would give later questions away.
	table := tables.New(t.Setting, length)
	table.Rows = []picture.Row{row}
	table.Focus = &length
	showTable(f, table)
}

func (t *teacher) shareFrame() *lesson.Frame {
	v, length := t.sample()
	best := t.bestPair(v, length)
	f := t.ideaFrame("Try every way to share", v)
	working := &picture.Working{}
	var sides [2]prose.Span
	for side, name := range []string{"one side", "the other"} {
		edges := t.open(v).Offers[side].Subtree(best[side].length)
		f.Mark(sideTone(side), edges...)
		f.Marks.Halos = append(f.Marks.Halos, picture.Halo{Tone: sideTone(side), Edges: edges})
		working.Add(name, t.label(best[side]), sideTone(side))
		sides[side] = lesson.Shape(name, sideTone(side), picture.LineRole, side)
	}
	working.Add("together", t.label(best.sum()), picture.Plain)
	f.Marks.Vertices[t.Owner[v]] = picture.Root
	opening.Show(f, working)
	f.Say("Below {}, this subtree spends length {} on {} and {} on {}. ",
		t.Vertex(t.Owner[v]), t.Length(best[0].length), sides[0], t.Length(best[1].length), sides[1])
	f.Say("We cannot know the best way to share {}, so we try all. ", t.Length(length))
	f.Say("The children's tables say what each share can buy.")
	return f
}
