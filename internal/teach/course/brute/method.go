package brute

import (
	"slices"

	"heartwood/engine"
	"heartwood/engine/step"
	"heartwood/internal/picture"
	"heartwood/internal/teach/kit/opening"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
	"heartwood/internal/text/words"
	"heartwood/scene"
)

// A lengthFit says where a length lies.
type lengthFit string

const (
	tooShort lengthFit = "too short"
	inWindow lengthFit = "in the window"
	tooLong  lengthFit = "too long"
)

func (t *teacher) fitOf(length int64) lengthFit {
	switch {
	case length < t.Grid.Min:
		return tooShort
	case length > t.Grid.Max:
		return tooLong
	default:
		return inWindow
	}
}

// misses reports whether some edges lack the vertex that must be passed through.
func (t *teacher) misses(edges []int) bool {
	return t.Problem.Through != "" && !t.EndsOf(edges)[t.Doc.Named(t.Problem.Through)]
}

func (t *teacher) edgeName(edge int) string { return t.EdgeName(edge).Text }

func (t *teacher) edgeNames(edges []int) prose.Text {
	var names []prose.Span
	for _, edge := range edges {
		names = append(names, t.EdgeName(edge))
	}
	return prose.List(names)
}

// caption returns what a try's card says: its value, or why it is no candidate.
func (t *teacher) caption(tried try) string {
	const digits = 3
	switch fit := t.fitOf(tried.Length); {
	case t.misses(tried.Edges):
		return "misses"
	case fit == tooShort:
		return "short"
	case fit == tooLong:
		return "long"
	default:
		return words.Typeset(t.Value(tried.Weight, tried.Length), digits)
	}
}

// A page of the sheet.
const (
	cardsInRow  = 10
	cardsOnPage = 2 * cardsInRow
)

// page returns the sheet that holds a try, with the cards of the first so many tries.
func (t *teacher) page(around, listed int) *sheet {
	first := around / cardsOnPage * cardsOnPage
	s := &sheet{figure: t.Whole, slots: min(cardsOnPage, len(t.tries)-first)}
	s.columns = min(cardsInRow, s.slots)
	for i := first; i < min(listed, first+s.slots); i++ {
		tried := t.tries[i]
		c := card{number: i, edges: tried.Edges, round: t.edgeName(tried.Edges[0]), caption: t.caption(tried)}
		if i == t.tries[listed-1].best {
			c.tone = picture.Best
		}
		s.cards = append(s.cards, c)
	}
	return s
}

// light gives a tone to those cards that pass a test, and returns words that stand for them.
func (s *sheet) light(text string, tone picture.Tone, passes func(card) bool) prose.Span {
	r := lesson.Referent{Tone: tone}
	for i, c := range s.cards {
		if passes(c) {
			s.cards[i].tone = tone
			r.Targets = append(r.Targets, scene.Key{Role: cardRole, A: c.number})
		}
	}
	return lesson.Term(text, r)
}

// show puts a sheet on a frame's board.
func show(f *lesson.Frame, s *sheet) {
	f.Board = s
	f.Rows = s.lines()
	f.Explain = func(target scene.Key) *lesson.Pointing {
		at := slices.IndexFunc(s.cards, func(c card) bool { return c.number == target.A })
		switch {
		case target.Role == chipRole:
			return &lesson.Pointing{Edges: []int{target.A}}
		case target.Role == cardRole && at >= 0:
			return &lesson.Pointing{Edges: s.cards[at].edges, Text: prose.Say("Number {} of the list.", target.A+1)}
		default:
			return nil
		}
	}
}

// stateFrame starts a frame in which the tree and a sheet's strip show which edges are in, and which are out.
func (t *teacher) stateFrame(title string, line int, s *sheet, tone picture.Tone, in, out []int) *lesson.Frame {
	f := lesson.NewFrame(title, line, t.Whole, picture.Plain)
	f.Mark(tone, in...)
	for _, edge := range out {
		f.Marks.Edges[edge] = picture.Removed
	}
	for edge, tone := range f.Marks.Edges {
		s.strip = append(s.strip, chip{text: t.edgeName(edge), tone: tone})
	}
	show(f, s)
	return f
}

func (t *teacher) ideaFrame() *lesson.Frame {
	f := lesson.NewFrame("Try them all", lesson.NoLine, t.Whole, picture.Plain)
	s := t.page(0, len(t.tries))
	for i := range s.cards {
		s.cards[i].caption = ""
	}
	show(f, s)
	f.Say("List {}, and keep the best candidate. ",
		s.light("every "+t.noun, picture.Plain, func(card) bool { return true }))
	if int64(len(s.cards)) < t.total {
		f.Say("These are the first <> of {}. ", len(s.cards), t.total)
	} else {
		f.Say("Here that makes {}. ", words.Count(t.total, "card"))
	}
	f.Say("The trick is to miss none and repeat none, so we list them in rounds, one for each edge.")
	return f
}

func (t *teacher) orderFrame() *lesson.Frame {
	f := t.stateFrame("Put the edges in order", orderLine, t.page(0, 0), picture.Active, nil, nil)
	order := lesson.Shape("an order", picture.Plain, chipRole, 0)
	f.Say("Fix {} of the edges: we take them as they were typed. ", order)
	f.Say("An edge is {} until it is chosen or ruled out. ", "free")
	f.Say("The round of an edge lists each <> in which it comes first.", t.noun)
	return f
}

// joins says which edges a try may grow by.
func (t *teacher) joins() string {
	switch {
	case t.Problem.Shape == engine.Path:
		return "extends an end"
	case t.cyclic:
		return "touches it and closes no loop"
	default:
		return "touches it"
	}
}

func (t *teacher) title(number int64) string {
	return "Number " + words.Grouped(number) + " of " + words.Grouped(t.total)
}

func (t *teacher) tryFrame(i int, standing lesson.Standing) *lesson.Frame {
	tried := t.tries[i]
	s := t.page(i, i+1)
	tone := picture.Active
	if tried.improves {
		tone = picture.Best
	}
	f := t.stateFrame(t.title(int64(i+1)), addLine, s, tone, tried.Edges, tried.RuledOut)
	added := t.EdgeName(tried.added)
	switch {
	case i == 0:
		f.Line = roundLine
		f.Say("The first round starts with {} alone. ", added)
	case tried.parent == none:
		f.Line = roundLine
		f.Say("Every <> with {} is listed, so rule that edge out for good, and free all later ones. ",
			t.noun, t.EdgeName(t.tries[i-1].Edges[0]))
		f.Say("The next round starts with {}. ", added)
	case t.goesBack(i) && len(t.freed(i)) > 0:
		freed := t.freed(i)
		noteEdges(f, "free again", otherTone, without(freed, tried.Edges)...)
		f.Say("The <> goes back, which rules out {} and so frees {}. ",
			t.noun, t.EdgeName(t.takenBack(i)[0]), t.edgeNames(freed))
		f.Say("Add the first free edge that <>: {}. ", t.joins(), added)
	case t.goesBack(i):
		f.Say("Having gone back to {}, add the first free edge that <>: {}. ",
			t.edgeNames(t.tries[tried.parent].Edges), t.joins(), added)
	default:
		f.Say("Grow the <> by the first free edge that <>: {}. ", t.noun, t.joins(), added)
	}
	f.Add(t.verdict(i, s.light("That "+t.noun, tone, func(c card) bool { return c.number == i }), standing))
	if tried.parent != none && i > 1 {
		f.Ask = func() *lesson.Question { return t.askNext(i) }
	}
	return f
}

// verdict works out a try from its parent, and says how it fares.
func (t *teacher) verdict(i int, subject prose.Span, standing lesson.Standing) prose.Text {
	tried := t.tries[i]
	if t.misses(tried.Edges) {
		return prose.Say("{} does not pass through {}.", subject, t.Vertex(t.Doc.Named(t.Problem.Through)))
	}
	fit := t.fitOf(tried.Length)
	if fit == inWindow {
		return prose.Say("{} has <>", subject, t.Worth(tried.Weight, tried.Length)).And(standing.Sentence())
	}
	length := t.Length(tried.Length)
	if tried.parent != none {
		before := t.Length(t.tries[tried.parent].Length)
		length = before + "\u00a0+\u00a0" + t.Length(t.Units(tried.added)) + " = " + length
	}
	text := prose.Say("{} has length <>, which is {}.", subject, length, fit)
	if i == t.first(func(j int) bool { return t.fitOf(t.tries[j].Length) == fit }) {
		if fit == tooLong {
			return text.And(prose.Say(" It may still grow, only because this plain method skips nothing."))
		}
		return text.And(prose.Say(" It is no candidate, but gets a card and may still grow."))
	}
	return text
}

// askNext asks which edge a try adds, by the vertex that it brings in.
func (t *teacher) askNext(i int) *lesson.Question {
	tried := t.tries[i]
	before := t.tries[tried.parent].Edges
	within := t.EndsOf(before)
	f := t.stateFrame("", addLine, t.page(i, i), picture.Active, before, tried.RuledOut)
	prompt := prose.Say("{} grows by one edge. Click the vertex that it gains.", lesson.Edges("This "+t.noun, before))
	e := t.Doc.Edges[tried.added]
	return lesson.AskVertex(f, prompt, func(v int) lesson.Verdict {
		switch {
		case within[v]:
			return lesson.Wrong("The <> has {} already.", t.noun, t.Name(v))
		case v == e.From || v == e.To:
			return lesson.Right("{} is the first free edge that <>.", t.edgeName(tried.added), t.joins())
		default:
			return lesson.Wrong("Go along the order, and stop at the first free edge that <>.", t.joins())
		}
	})
}

// backFrame takes back the edges that stand between a try and the one before it.
func (t *teacher) backFrame(i int) *lesson.Frame {
	tried := t.tries[i]
	takenBack := t.takenBack(i)
	newest := len(takenBack) - 1
	kept := t.tries[tried.parent].Edges
	f := t.stateFrame("When it cannot grow, go back", backLine, t.page(i, i), picture.Active, kept, tried.RuledOut)
	noteEdges(f, "out", picture.Removed, takenBack[0])
	noteEdges(f, "out, then free", otherTone, takenBack[1:]...)
	f.Say("Take back the newest edge, {}, and rule it out. ", t.EdgeName(takenBack[newest]))
	if newest == 0 {
		f.Say("Now the <> can grow. An edge stays out only while those chosen before it stay in.", t.noun)
		return f
	}
	f.Say("Still stuck, so repeat, as far as {}. ", t.EdgeName(takenBack[0]))
	f.Say("An edge stays out only while those chosen before it stay in, so {} is {}.", t.EdgeName(takenBack[newest]),
		lesson.Term("free again", lesson.Referent{Edges: takenBack[newest:], Tone: otherTone}))
	return f
}

// noteEdges writes a few words on some edges, in place of their labels.
func noteEdges(f *lesson.Frame, text string, tone picture.Tone, edges ...int) {
	if f.Marks.Notes == nil {
		f.Marks.Notes = map[int]picture.Note{}
	}
	for _, edge := range edges {
		f.Marks.Notes[edge] = picture.Note{Text: text, Tone: tone}
	}
}

// laterFrame shows a candidate that comes after the tries that the solver reports.
func (t *teacher) laterFrame(found step.Candidate, standing lesson.Standing) *lesson.Frame {
	f := lesson.NewFrame(t.title(found.Tried), betterLine, t.Whole, picture.Plain)
	f.Mark(picture.Best, found.Edges...)
	opening.Show(f, opening.Sums(t.Setting, found.Edges, picture.Best))
	f.Say("The list goes on in the same way. In the round of {}, {} has <>", t.EdgeName(found.Edges[0]),
		lesson.Edges("this "+t.noun, found.Edges), t.Worth(found.Weight, found.Length))
	f.Add(standing.Sentence())
	return f
}
