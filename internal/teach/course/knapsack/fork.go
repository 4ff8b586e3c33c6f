package knapsack

import (
	"slices"

	"heartwood/internal/picture"
	"heartwood/internal/teach/kit/tables"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
	"heartwood/internal/text/words"
	"heartwood/scene"
)

// The frames of a vertex with two children.

// label writes an option as an edge is labelled.
func (t *teacher) label(o option) string {
	return picture.CellText(o.weight) + "\u00a0/\u00a0" + t.Length(o.length)
}

// gridFrame starts a frame whose grid and table are filled up to a length.
func (t *teacher) gridFrame(title string, line, v int, filled int64) (*lesson.Frame, *grid) {
	rows := t.open(v)
	g := &grid{table: tables.New(t.Setting, t.last), write: t.label}
	for side, child := range t.ChildrenOf(v) {
		options := optionsOf(rows.Offers[side])
		g.axes[side] = axis{label: tables.Label("offer", t.Name(child)), options: options, tone: sideTone(side)}
		g.focus[side] = options[0]
	}
	own := t.tableRow(v, rows.Table)
	own.Entries = own.Entries[:min(filled+1, int64(len(own.Entries)))]
	g.table.Rows = []picture.Row{own}
	g.tone = func(p pair) picture.Tone {
		length := p.sum().length
		switch {
		case length > t.last:
			return picture.Faint
		case length > filled:
			return picture.Removed
		default:
			return picture.Plain
		}
	}

	f := t.newFrame(title, line, v)
	f.Board = g
	f.Rows = g.lines()
	explainCell := t.explain(v, rows.Table)
	f.Explain = func(target scene.Key) *lesson.Pointing {
		if target.Role != picture.PairRole {
			return explainCell(target)
		}
		first := int64(target.A)
		second := int64(target.B)
		edges := slices.Concat(rows.Offers[0].Subtree(first), rows.Offers[1].Subtree(second))
		text := prose.Say("This pair takes length {} from one side, and {} from the other.",
			t.Length(first), t.Length(second))
		return &lesson.Pointing{Edges: t.WithHelpers(v, edges), Text: text}
	}
	return f, g
}

// light shows one pair as the best, and keeps it in view.
func (g *grid) light(best pair) {
	unlit := g.tone
	g.focus = best
	g.tone = func(p pair) picture.Tone {
		switch {
		case p == best:
			return picture.Best
		case p.sum().length == best.sum().length && unlit(p) == picture.Plain:
			return picture.Walked
		default:
			return unlit(p)
		}
	}
}

// bestPair returns the pair that the solver took for a length.
func (t *teacher) bestPair(v int, length int64) pair {
	rows := t.open(v)
	share := rows.Share(length)
	ways := waysToShare(rows, length)
	return ways[slices.IndexFunc(ways, func(p pair) bool { return p[0].length == share })]
}

// heading returns the option that a pair takes from one side, as a term.
func (t *teacher) heading(p pair, side int) prose.Span {
	target := scene.Key{Role: axisRole, A: side, B: int(p[side].length)}
	return lesson.Term(t.label(p[side]), lesson.Referent{Targets: []scene.Key{target}, Tone: sideTone(side)})
}

// cellsOf returns words that stand for some cells of the grid.
func cellsOf(text string, pairs ...pair) prose.Span {
	r := lesson.Referent{Tone: picture.Best}
	for _, p := range pairs {
		r.Targets = append(r.Targets, pairKey(p))
	}
	return lesson.Term(text, r)
}

// pairsFrame lays the offers along the grid, and adds up one pair.
func (t *teacher) pairsFrame(v int) *lesson.Frame {
	f, g := t.gridFrame("Pair up the offers to "+t.Name(v), pairLine, v, 0)
	var sample pair
	for side, a := range g.axes {
		sample[side] = a.options[min(1, len(a.options)-1)]
	}
	g.light(sample)
	if v == t.inner[0] {
		f.Say("Write the two offers along a grid, as weight\u00a0/\u00a0length. ")
		f.Say("A subtree with the top {} takes one entry from each. ", t.Vertex(v))
	} else {
		f.Say("The offers to {} make a grid of <>\u00a0×\u00a0<> pairs. ",
			t.Vertex(v), len(g.axes[g.down()].options), len(g.axes[1-g.down()].options))
		f.Say("Pairs of equal length make a diagonal, and those beyond {} are greyed out. ", t.Length(t.last))
	}
	f.Say("Weights add, and so do lengths: {} and {} make {}.",
		t.heading(sample, 0), t.heading(sample, 1), cellsOf(t.label(sample.sum()), sample))
	return f
}

// weights lists what some pairs weigh.
func weights(ways []pair) string {
	const mostListed = 6
	var texts []string
	for _, p := range ways {
		texts = append(texts, prose.Number(p.sum().weight))
	}
	return words.List(texts, mostListed)
}

// bestOfDiagonal starts a frame in which the best pair of a length is lit in the grid, the table and the tree.
func (t *teacher) bestOfDiagonal(title string, line, v int, length, filled int64) (*lesson.Frame, pair) {
	f, g := t.gridFrame(title, line, v, filled)
	best := t.bestPair(v, length)
	g.light(best)
	g.table.Rows[0].Lit = tables.BestAt(length)
	t.markBest(f, v, length)
	return f, best
}

func (t *teacher) diagonalFrame(v int, length int64, asks bool) *lesson.Frame {
	f, best := t.bestOfDiagonal("Length "+t.Length(length)+" at "+t.Name(v), combineLine, v, length, length)
	ways := waysToShare(t.open(v), length)
	kept := lesson.Term(best.sum().weight, lesson.Referent{
		Targets: []scene.Key{{Role: picture.CellRole, B: int(length)}},
		Tone:    picture.Best,
	})
	if len(ways) == 1 {
		f.Say("Only {} has length {}: {} with {}. So the table gets {}.",
			cellsOf("one pair", best), t.Length(length), t.heading(best, 0), t.heading(best, 1), kept)
		return f
	}
	f.Say("{} holds every way to share length {}. They weigh <>. ",
		cellsOf("This diagonal", ways...), t.Length(length), weights(ways))
	f.Say("The table keeps only the heaviest, {}, from {} and {}.", kept, t.heading(best, 0), t.heading(best, 1))
	if asks {
		f.Say(" The others would use up the same length for no more weight.")
		f.Ask = func() *lesson.Question { return t.askDiagonal(v, length) }
	} else if best[0].length > 0 && best[1].length > 0 {
		f.Say(" It needs some of each side.")
	}
	return f
}

func (t *teacher) askDiagonal(v int, length int64) *lesson.Question {
	f, g := t.gridFrame("", combineLine, v, length-1)
	g.table.Rows[0].Asked = &length
	rows := t.open(v)
	question := tables.CellQuestion{
		Table: g.table,
		Prompt: prose.Say("Find the pairs whose lengths add up to {}. What weight goes in the table of {} there?",
			t.Length(length), t.Vertex(v)),
		Entry: rows.Table.Entries[length],
		How:   prose.Say("It is the greatest of <>.", weights(waysToShare(rows, length))),
		Given: slices.Concat(rows.Offers[0].Entries, rows.Offers[1].Entries),
	}.Ask(f)
	if question != nil {
		question.Frame.Board = g
	}
	return question
}

// filledFrame has all pairs of a vertex at once.
func (t *teacher) filledFrame(v int) *lesson.Frame {
	f, _ := t.gridFrame("The table of "+t.Name(v), combineLine, v, t.last)
	children := t.ChildrenOf(v)
	if v == t.inner[0] {
		f.Say("Fill in every pair. ")
		f.Say("For each length, the table of {} takes the weight of the heaviest pair. ", t.Vertex(v))
		f.Say("Now all that hangs from <> can be forgotten: its parent needs only this table.", t.Name(v))
		return f
	}
	f.Say("At {} it is the same: {} and {} make their offers, every pair is added up, ",
		t.Vertex(v), t.Vertex(children[0]), t.Vertex(children[1]))
	f.Say("and the heaviest of each length goes in the table. ")
	f.Say("With only one child, that child's offer would be the table.")
	return f
}
