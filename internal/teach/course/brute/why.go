package brute

import (
	"slices"

	"heartwood/engine"
	"heartwood/engine/step"
	"heartwood/internal/picture"
	"heartwood/internal/teach/kit/opening"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/words"
)

// beside returns the other edges that touch some edges.
func (t *teacher) beside(edges []int) (others []int) {
	ends := t.EndsOf(edges)
	for edge, e := range t.Doc.Edges {
		if (ends[e.From] || ends[e.To]) && !slices.Contains(edges, edge) {
			others = append(others, edge)
		}
	}
	return others
}

// routeFrame shows the choices that lead to the optimum, or to any try if nothing is feasible.
func (t *teacher) routeFrame() *lesson.Frame {
	name := "The optimum"
	edges := t.Answer.Edges
	if !t.Answer.Feasible {
		name = "This " + t.noun
		edges = t.sample(true)
	}
	number := t.first(func(i int) bool { return slices.Equal(t.tries[i].Edges, edges) })
	s := t.page(number, len(t.tries))
	if number == none {
		s.cards = nil
		s.slots = 0
	}
	s.light("", picture.Best, func(c card) bool { return c.number == number })
	out := t.beside(edges)
	f := t.stateFrame("None is missed", lesson.NoLine, s, picture.Best, edges, out)
	f.Say("{} has a first edge, {}. ", lesson.Edges(name, edges), t.EdgeName(edges[0]))
	f.Say("In that round, each edge that could join is tried both in and out. So one run of choices agrees with it")
	if len(edges) > 1 {
		f.Say(": {} in", t.edgeNames(edges[1:]))
	}
	if len(edges) > 1 && out != nil {
		f.Say(", {} out", t.edgeNames(out))
	}
	f.Say(".")
	return f
}

// onceFrame splits the cards that grew from one try at the first edge that was added to it.
func (t *teacher) onceFrame() *lesson.Frame {
	// Without any going back, the cards split at the first edge of all.
	edge := 0
	var kept []int
	around := t.first(t.goesBack)
	if around != none {
		parent := t.tries[around].parent
		kept = t.tries[parent].Edges
		edge = t.tries[parent+1].added
	}
	s := t.page(around, len(t.tries))
	for i := range s.cards {
		s.cards[i].tone = picture.Plain
	}
	grewFromKept := func(c card) bool {
		i := c.number
		for i != none && len(t.tries[i].Edges) > len(kept) {
			i = t.tries[i].parent
		}
		return kept == nil || len(c.edges) > len(kept) && i == t.tries[around].parent
	}
	with := s.light("Cards made while it is in", picture.Active, func(c card) bool {
		return grewFromKept(c) && slices.Contains(c.edges, edge)
	})
	lacking := s.light("cards made once it is out", otherTone, func(c card) bool {
		return grewFromKept(c) && !slices.Contains(c.edges, edge)
	})
	f := lesson.NewFrame("None is listed twice", lesson.NoLine, t.Whole, picture.Plain)
	f.Mark(picture.Walked, kept...)
	f.Mark(picture.Active, edge)
	show(f, s)
	if kept != nil {
		f.Say("With {} chosen, ", lesson.Edges(t.edgeNames(kept).String(), kept))
	}
	f.Say("{} is tried in, and then out. ", t.EdgeName(edge))
	f.Say("{} have it, and {} lack it. Any two cards differ at such an edge.", with, lacking)
	return f
}

// otherTone marks the cards that lack an edge.
var otherTone = picture.Group(2)

// doubleFrame has the solver list the subtrees of a small star.
func (t *teacher) doubleFrame() *lesson.Frame {
	const rays, newest = 4, 0
	star := opening.Star(rays)
	s := &sheet{figure: star, columns: 1 << (rays - 1)}
	list := engine.WithObserver(func(reported step.Step) {
		if tried, is := reported.(step.Try); is {
			s.cards = append(s.cards, card{number: len(s.cards), edges: tried.Edges})
		}
	})
	// The problem is sound, so only a cancelled lesson fails, and its frame is not shown.
	_, _ = t.Solve(star.Doc.Tree(), engine.Problem{Algorithm: method}, list)
	s.slots = len(s.cards)
	// With the lone new edge at the end of its row, each card stands over the one that it extends.
	if s.slots > s.columns {
		s.cards = slices.Concat(s.cards[1:s.columns], s.cards[:1], s.cards[s.columns:])
	}

	f := lesson.NewFrame("One more edge doubles the list", lesson.NoLine, star, picture.Plain)
	f.Mark(picture.Active, newest)
	show(f, s)
	older := 1<<(rays-1) - 1
	has := func(c card) bool { return slices.Contains(c.edges, newest) }
	f.Say("In a star, all edges meet. With <> edges it has {}. ", rays-1,
		s.light(words.Count(older, "subtree"), otherTone, func(c card) bool { return !has(c) }))
	f.Say("Add {}: each of those can now {}, and it can stand alone. ",
		lesson.Edges("one more edge", []int{newest}), s.light("take it too", picture.Active, has))
	f.Say("That makes <> + <> + 1 = {}.", older, older, len(s.cards))
	return f
}

// workRows is the height of a board of work, in lines of text.
const workRows = 14

func way(label string, blocks ...picture.Block) picture.Way {
	w := picture.Way{Label: label, Tone: picture.Wrong, Blocks: blocks}
	w.Count = words.Grouped(int64(w.Total()))
	return w
}

// roundsOfStar returns a block for each round. The first has half of the subtrees, the second a quarter, and so on.
func roundsOfStar(rays int) (blocks []picture.Block) {
	for later := rays - 1; later >= 0; later-- {
		half := later / 2
		blocks = append(blocks, picture.Block{Rows: 1 << half, Columns: 1 << (later - half)})
	}
	return blocks
}

func (t *teacher) pairsFrame() *lesson.Frame {
	const fewest, most = 10, 40
	f := lesson.NewFrame("Paths grow as a square", lesson.NoLine, t.Whole, picture.Plain)
	work := &picture.Work{Legend: "a square for each path"}
	for n := int64(fewest); n <= most; n *= 2 {
		work.Ways = append(work.Ways, way(words.Count(n, "vertex"), picture.Block{Rows: n / 2, Columns: n - 1}))
	}
	f.Board = work
	f.Rows = workRows
	f.Say("A tree has one path for each pair of vertices. So twice the vertices make about {}. ",
		lesson.Shape("four times the paths", picture.Wrong, picture.WayRole, 1))
	f.Say("A million vertices have some 500 billion. Subtrees are worse still.")
	return f
}

func (t *teacher) growthFrame() *lesson.Frame {
	const (
		fewestRays, mostRays = 5, 8
		hopelessRays         = 60
		triesPerSecond       = 1e9
		secondsPerYear       = 365 * 24 * 60 * 60
	)
	f := lesson.NewFrame("Doubling soon defeats a computer", lesson.NoLine, opening.Star(mostRays), picture.Plain)
	work := &picture.Work{Legend: "a square for each subtree of a star"}
	for rays := fewestRays; rays <= mostRays; rays++ {
		work.Ways = append(work.Ways, way(words.Count(rays, "edge"), roundsOfStar(rays)...))
	}
	f.Board = work
	f.Rows = workRows
	years := words.Rounded((1<<hopelessRays)/triesPerSecond/secondsPerYear, 2)
	f.Say("We listed {}. ", words.Count(t.total, t.noun))
	f.Say("A star of only <> edges has {}, and each further edge about doubles that. ", mostRays,
		lesson.Shape(words.Count(1<<mostRays-1, "subtree"), picture.Wrong, picture.WayRole, len(work.Ways)-1))
	f.Say("At a billion tries a second, just <> edges would take {} years.", hopelessRays, years)
	return f
}
