package bounds

import (
	"math"
	"slices"

	"heartwood/engine/step"
	"heartwood/internal/model/document"
	"heartwood/internal/picture"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
	"heartwood/internal/text/words"
	"heartwood/scene"
)

// The tones of the lesson's things. The winner is Active, and the best so far is Best.
var (
	earningTone = picture.Group(1)
	promiseTone = picture.Group(4)
)

const (
	losingTone = picture.Wrong
	noteDigits = 4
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
func (t *teacher) openAt(i int, price float64) view { return t.view(&t.rounds[i], price) }

func (t *teacher) view(r *round, price float64) view {
	v := view{teacher: t, Pass: r.Open(price), round: r, members: t.members}
	if !r.Region.Largest {
		v.members = r.Region.Members()
	}
	return v
}

// price is as the user would count it. What the solver's margins leave of a 0 is 0 again.
func (v view) price() float64 {
	if math.Abs(v.Price) < v.leastPrice {
		return 0
	}
	return v.perLength(v.Price)
}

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

// showNotes writes on each edge of the piece in place of its label, if the figure is small enough for that.
func (v view) showNotes(f *lesson.Frame, note func(member int) picture.Note) {
	f.Explain = v.explainEdge
	if len(f.Figure.Vertices) > picture.LectureSize {
		return
	}
	f.Marks.Bare = true
	f.Marks.Notes = map[int]picture.Note{}
	for i := 1; i < len(v.members); i++ {
		if slices.Contains(f.Figure.Edges, v.members[i].Edge) {
			f.Marks.Notes[v.members[i].Edge] = note(i)
		}
	}
}

// addProfit works out the profit of the edge above a member.
func (v view) addProfit(w *picture.Working, label string, member int) {
	w.Add(label, v.edgeProfitSum(member), v.profitNote(member).Tone)
}

func (v view) edgeProfitSum(member int) string {
	return v.profitSum(v.totalsOf(v.members[member].Edge), v.Accounts[member].Own)
}

// explainEdge gives the weight and length that a note has taken the place of.
func (v view) explainEdge(target scene.Key) *lesson.Pointing {
	member := slices.IndexFunc(v.members, func(m step.Member) bool { return m.Edge == target.A })
	if member <= 0 || target.Role != picture.EdgeRole && target.Role != picture.LabelRole {
		return nil
	}
	text := prose.Say("The profit of {} is <>.", v.edge(member).Text, v.edgeProfitSum(member))
	return &lesson.Pointing{Text: text, Edges: []int{target.A}}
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
	} else {
		f.Mark(picture.Removed, fallen...)
	}
	f.Mark(promiseTone, kept...)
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

// centre names the vertex that a piece is split or rooted at, though its file may have given it no name.
func (v view) centre(vertex int) prose.Span {
	if v.Problem.Through == "" && document.IsStandIn(v.Doc.Vertices[vertex].Name) {
		return lesson.Term("the centroid", lesson.Referent{Vertices: []int{vertex}})
	}
	return v.Vertex(vertex)
}

func (v view) root() prose.Span { return v.centre(v.members[0].Vertex) }

// edge names the edge above a member, from the top down.
func (v view) edge(member int) prose.Span {
	m := v.members[member]
	return v.EdgeFrom(v.members[m.Parent].Vertex, m.Edge)
}
