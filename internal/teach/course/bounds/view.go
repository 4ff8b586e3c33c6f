package bounds

import (
	"heartwood/engine/step"
	"heartwood/internal/picture"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
	"heartwood/internal/text/words"
)

// The tones of the lesson's things. The winner is Active, and the best so far is Best.
var (
	earningTone = picture.Group(1)
	promiseTone = picture.Group(4)
)

const (
	losingTone = picture.Wrong
	noteDigits = 4
	// mostCloseUp is the most edges of a piece that a large tree shows on its own.
	mostCloseUp = 14
)

// A view is a round's pass in detail, at the solver's price or at the student's.
type view struct {
	*teacher
	step.Pass
	round   *round
	members []step.Member
}

// open does a round again at its own price.
func (t *teacher) open(i int) view { return t.openAt(i, t.rounds[i].Price) }

// openAt takes a price for a unit of the grid.
func (t *teacher) openAt(i int, price float64) view {
	r := &t.rounds[i]
	v := view{teacher: t, Pass: r.Open(price), round: r, members: t.members}
	if !r.Region.Largest {
		v.members = r.Region.Members()
	}
	return v
}

func (v view) price() float64 { return v.perLength(v.Price) }

// edgesWhere lists the edges of the piece whose accounts pass a test.
func (v view) edgesWhere(test func(step.Account) bool) (edges []int) {
	for i := 1; i < len(v.members); i++ {
		if test(v.Accounts[i]) {
			edges = append(edges, v.members[i].Edge)
		}
	}
	return edges
}

func (v view) pieceEdges() []int { return v.edgesWhere(func(step.Account) bool { return true }) }

// newFrame starts a frame in which the piece stands out from the rest of the forest.
func (v view) newFrame(title string, line int) *lesson.Frame {
	if !v.lectureSize() && v.round.Region.Edges <= mostCloseUp {
		return v.closeUp(title, line, v.members)
	}
	f := lesson.NewFrame(title, line, v.stage, picture.Faint)
	f.Mark(picture.Plain, v.pieceEdges()...)
	v.markRoot(f)
	return f
}

// closeUp starts a frame with some connected members of a large tree, hung from the first.
func (v view) closeUp(title string, line int, members []step.Member) *lesson.Frame {
	inside := map[int]bool{}
	for _, m := range members {
		inside[m.Vertex] = true
	}
	figure := v.Whole.Hung(func(vertex int) bool { return inside[vertex] }, members[0].Vertex)
	f := lesson.NewFrame(title, line, figure, picture.Plain)
	f.Map = v.MapOf(figure.Edges)
	v.markRoot(f)
	return f
}

// frameAround is newFrame for a step that is about a few connected members, with the highest first.
func (v view) frameAround(title string, line int, few []int) *lesson.Frame {
	if v.lectureSize() {
		return v.newFrame(title, line)
	}
	members := make([]step.Member, len(few))
	for i, member := range few {
		members[i] = v.members[member]
	}
	return v.closeUp(title, line, members)
}

func (v view) markRoot(f *lesson.Frame) {
	if v.round.Region.Rooted {
		f.Marks.Vertices[v.members[0].Vertex] = picture.Root
	}
}

// showNotes writes on each edge of the piece in place of its label, if the figure is small enough for that.
func (v view) showNotes(f *lesson.Frame, note func(member int) picture.Note) {
	if len(f.Figure.Vertices) > picture.LectureSize {
		return
	}
	notes := picture.EdgeNotes{Figure: f.Figure, Notes: map[int]picture.Note{}}
	for i := 1; i < len(v.members); i++ {
		if v.lectureSize() || f.Map.OnStage(v.members[i].Vertex) {
			notes.Notes[v.members[i].Edge] = note(i)
		}
	}
	f.Marks.Bare = true
	f.Overlays = append(f.Overlays, notes)
}

func (v view) profitNote(member int) picture.Note {
	profit := v.Accounts[member].Own
	text := words.Typeset(profit, noteDigits)
	switch {
	case profit > 0:
		return picture.Note{Text: "+" + text, Tone: earningTone}
	case profit < 0:
		return picture.Note{Text: text, Tone: losingTone}
	default:
		return picture.Note{Text: text}
	}
}

func (v view) promiseNote(member int) picture.Note {
	return picture.Note{Text: words.Typeset(v.Accounts[member].WithEdge, noteDigits), Tone: promiseTone, Filled: true}
}

// showGains gives the members whose gains are known a badge.
func (v view) showGains(f *lesson.Frame, known func(member int) bool) {
	if len(f.Figure.Vertices) > picture.LectureSize {
		return
	}
	badges := make([]string, len(v.Doc.Vertices))
	for i, m := range v.members {
		if known(i) {
			badges[m.Vertex] = words.Typeset(v.Accounts[i].Gain, noteDigits)
		}
	}
	f.Marks.Badge = func(vertex int) string { return badges[vertex] }
}

func everyMember(int) bool { return true }

// showWinner shows the profits, and lights the subtree that makes the most.
func (v view) showWinner(f *lesson.Frame) {
	v.showNotes(f, v.profitNote)
	f.Mark(picture.Active, v.Edges...)
	f.Marks.Vertices[v.members[v.Top].Vertex] = picture.Active
	v.markRoot(f)
}

// winner returns words that stand for the most profitable subtree, which may be a single vertex.
func (v view) winner(words any) prose.Span {
	top := []int{v.members[v.Top].Vertex}
	return lesson.Term(words, lesson.Referent{Edges: v.Edges, Vertices: top, Tone: picture.Active})
}

// showCut shows the promises. The edges that miss the bar fall away.
func (v view) showCut(f *lesson.Frame) (kept, fallen []int) {
	kept = v.edgesWhere(func(a step.Account) bool { return a.Survives })
	fallen = v.edgesWhere(func(a step.Account) bool { return !a.Survives })
	if len(f.Figure.Vertices) > picture.LectureSize {
		f.Mark(picture.Faint, fallen...)
		f.Mark(picture.Active, kept...)
	} else {
		f.Mark(picture.Removed, fallen...)
		f.Mark(promiseTone, kept...)
	}
	v.markRoot(f)
	v.showNotes(f, func(member int) picture.Note {
		note := v.promiseNote(member)
		if !v.Accounts[member].Survives {
			note.Tone = picture.Removed
		}
		return note
	})
	return kept, fallen
}

func (v view) vertex(member int) prose.Span { return v.Vertex(v.members[member].Vertex) }

// edge names the edge above a member, from the top down.
func (v view) edge(member int) prose.Span {
	m := v.members[member]
	return v.EdgeFrom(v.members[m.Parent].Vertex, m.Edge)
}
