package through

import (
	"slices"

	"heartwood/engine"
	"heartwood/engine/step"
	"heartwood/internal/picture"
	"heartwood/internal/teach/kit/arms"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
	"heartwood/internal/text/words"
)

const (
	// mostRows is the most lists on the board.
	mostRows = 4
	// The heights of a list and of a line of working, and the room for pointers, in lines of text.
	listHeight  = 3.9
	lineHeight  = 2
	pointerRoom = 1.5
)

// toneOf returns a branch's colour. Branch 0 is the hub alone.
func toneOf(branch int) picture.Tone {
	if branch == 0 {
		return picture.Root
	}
	return picture.Group(branch)
}

func (l *list) tone() picture.Tone {
	if l.made != nil {
		return picture.Root
	}
	return toneOf(l.id)
}

// frame starts a frame on which the branches of some lists have their colours and letters, and the rest is faint.
func (t *teacher) frame(title string, line int, lit ...*list) *lesson.Frame {
	const mostTags = 6
	f := lesson.NewFrame(title, line, t.figure, picture.Faint)
	isLit := make([]bool, len(t.fan.Lists))
	for _, l := range lit {
		for _, branch := range l.branches {
			isLit[branch] = true
		}
	}
	for i, m := range t.fan.Members {
		if branch := t.fan.Branch[i]; i > 0 && isLit[branch] {
			f.Marks.Vertices[m.Vertex] = toneOf(branch)
			f.Marks.Edges[m.Edge] = toneOf(branch)
		}
	}
	for branch := range isLit {
		if isLit[branch] && len(isLit) <= mostTags {
			top := t.fan.Members[branch].Vertex
			f.Overlays = append(f.Overlays, t.figure.TagBeyond(top, letter(branch), toneOf(branch)))
		}
	}
	f.Marks.Vertices[t.hub] = picture.Root
	f.Marks.Named = []int{t.hub}
	f.Explain = arms.Explainer(t.Setting, t.Whole, t.hub, t.fan.Arms)
	return f
}

// branchLists returns the lists with which the queue starts.
func (t *teacher) branchLists() []*list { return t.lists[:len(t.fan.Lists)] }

// markArms lights the arms to some vertices, and leaves the hub as it is. In a large tree a thin arm would be lost
// among the branches' colours, so those fade.
func (t *teacher) markArms(f *lesson.Frame, tone picture.Tone, ends ...int) {
	if len(t.fan.Members) > picture.LectureSize {
		t.fadeBranches(f)
	}
	var edges []int
	for _, end := range ends {
		edges = append(edges, t.edgesTo(end)...)
	}
	f.Mark(tone, slices.Compact(slices.Sorted(slices.Values(edges)))...)
	f.Marks.Vertices[t.hub] = picture.Root
	f.Marks.Named = slices.Compact(slices.Sorted(slices.Values(append(f.Marks.Named, ends...))))
}

func (t *teacher) fadeBranches(f *lesson.Frame) {
	for i, m := range t.fan.Members {
		if i > 0 && f.Marks.Edges[m.Edge] == toneOf(t.fan.Branch[i]) {
			f.Marks.Edges[m.Edge] = picture.Faint
			f.Marks.Vertices[m.Vertex] = picture.Faint
		}
	}
}

// row returns a list as cards, each in the colour of its branch.
func (t *teacher) row(l *list) picture.List {
	row := picture.List{ID: l.id, Label: l.name(), Tone: l.tone(), Pointer: -1}
	for _, arm := range l.arms {
		tone := picture.Plain
		if arm.End != t.hub {
			tone = toneOf(t.branchOf(arm.End))
		}
		card := picture.Card{Vertex: arm.End, Name: t.Name(arm.End), Text: arms.Text(t.Setting, arm), Tone: tone}
		row.Cards = append(row.Cards, card)
	}
	return row
}

func point(row *picture.List, at int, tone picture.Tone) {
	row.Pointer = at
	row.Cards[at].Tone = tone
}

func strike(card *picture.Card) {
	card.Struck = true
	card.Tone = picture.Faint
}

// show puts rows of cards on the board, above a working that may be nil.
func show(f *lesson.Frame, working *picture.Working, rows ...picture.List) {
	f.Board = &picture.Lists{Rows: rows, Working: working}
	f.Rows = listHeight * float64(len(rows))
	if working != nil {
		f.Rows += pointerRoom + lineHeight*float64(len(working.Lines))
	}
}

// term returns the name of a list that stands in a row of the board.
func (l *list) term(row int) prose.Span {
	return lesson.Shape(l.name(), l.tone(), picture.ListRole, row)
}

// cardTerm returns the name of an arm that has a card on the board.
func (t *teacher) cardTerm(end int, tone picture.Tone) prose.Span {
	return lesson.Shape(t.Name(end), tone, picture.ArmRole, end)
}

// plus writes a + b, or a − b for a negative b.
func plus(a, b string) string {
	if rest := []rune(b); rest[0] == '−' {
		return a + " − " + string(rest[1:])
	}
	return a + " + " + b
}

func number(weight float64) string {
	const digits = 5
	return words.Typeset(weight, digits)
}

// weightSum works out the weight of two paths laid end to end.
func (t *teacher) weightSum(a, b step.Arm) string {
	total := number(arms.Joined(t.Setting, []step.Arm{a}, b)[0].Weight)
	if t.Problem.Objective == engine.Bottleneck {
		return "min(" + number(a.Weight) + ", " + number(b.Weight) + ") = " + total
	}
	return plus(number(a.Weight), number(b.Weight)) + " = " + total
}

// sums works out the weight and the length of two paths laid end to end.
func (t *teacher) sums(a, b step.Arm, tone picture.Tone) *picture.Working {
	w := &picture.Working{}
	w.Add(t.EntryName(), t.weightSum(a, b), tone)
	w.Add("length", plus(t.Length(a.Length), t.Length(b.Length))+" = "+t.Length(a.Length+b.Length), tone)
	return w
}

// better compares two arms' weights, as in "heavier".
func (t *teacher) better() string {
	if t.Problem.Objective == engine.Bottleneck {
		return "wider"
	}
	return "heavier"
}

// best is the superlative of better.
func (t *teacher) best() string {
	if t.Problem.Objective == engine.Bottleneck {
		return "widest"
	}
	return "heaviest"
}
