package centroid

import (
	"slices"

	"heartwood/engine/step"
	"heartwood/internal/picture"
	"heartwood/internal/teach/kit/opening"
	"heartwood/internal/teach/kit/pieces"
	"heartwood/internal/teach/kit/tables"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
	"heartwood/internal/text/words"
)

// finishedTree draws the whole centroid tree, with one piece standing out.
func (t *teacher) finishedTree(current int) *picture.Diagram {
	return t.Diagram(pieces.Progress{Last: len(t.Pieces), Current: current, Tone: picture.Root})
}

// wholeFrame shows that the answer is still in one piece when its first vertex becomes a centroid.
func (t *teacher) wholeFrame() *lesson.Frame {
	centroid := t.Pieces[t.winner].Centroid
	figure := t.Whole
	if t.first == t.winner || t.Pieces[t.first].Vertices == len(t.Doc.Vertices) {
		figure = t.Rooted(t.first)
	}
	f := lesson.NewFrame("No subtree slips through", lesson.NoLine, figure, picture.Plain)
	t.CutEarlier(&f.Marks, t.winner)
	f.Mark(picture.Best, t.Answer.Edges...)
	f.Marks.Vertices[centroid] = picture.Root
	f.Marks.Named = []int{centroid}
	f.Side = t.finishedTree(t.winner)
	f.Say("Take the {}. It stays whole, in one piece, until one of its own vertices is the centroid. ",
		lesson.Edges("best subtree", t.Answer.Edges))
	f.Say("Here that is {}. So the walk from <> passes every one of its edges.", t.Vertex(centroid), t.Name(centroid))
	return f
}

// A stage is the part of the answer that the walk has taken by some move down.
type stage struct {
	step.Move
	moves  int   // made so far
	length int64 // of that part
}

// stages lists the moves that go down the answer's edges. Of many it keeps the first two and the last.
func (t *teacher) stages() (stages []stage) {
	const mostStages = 4
	var length int64
	for i, m := range t.Open(t.winner).Moves {
		if _, taken := slices.BinarySearch(t.Answer.Edges, m.Edge); taken && m.Direction == step.Down {
			length += t.Units(m.Edge)
			stages = append(stages, stage{Move: m, moves: i + 1, length: length})
		}
	}
	if len(stages) > mostStages {
		stages = slices.Delete(stages, 2, len(stages)-1)
	}
	return stages
}

// traceFrame follows the answer's cell through the rows of the walk that found it.
func (t *teacher) traceFrame() *lesson.Frame {
	p := t.Pieces[t.winner]
	stages := t.stages()
	var rows []owned
	var cells []int64
	for _, s := range stages {
		rows = append(rows, owned{s.Child, t.after(t.winner, s.moves).Sparse().Child})
		cells = append(cells, s.length)
	}
	rows = append(rows, owned{p.Centroid, t.after(t.winner, p.Moves).Sparse().Parent})
	cells = append(cells, p.Best.Length)

	v := t.newView(t.winner, "", rows...)
	crowded := tables.Columns(v.table) > tables.MostAsked
	for i, length := range cells {
		row := &v.table.Rows[i]
		row.Lit = only(length, picture.Best)
		row.Label = "at the end"
		if i < len(stages) {
			row.Label = "down to " + words.Shorten(t.Name(stages[i].Child), 8)
		}
		if crowded {
			row.Entries = []float64{row.Entry(length)}
			row.Lengths = []int64{length}
		}
		if i > 0 {
			link := picture.Link{FromRow: i - 1, ToRow: i, From: cells[i-1], To: length, Tone: picture.Best}
			v.table.Links = append(v.table.Links, link)
		}
	}
	v.table.Step = -1
	v.Rows = tables.BoardRows(v.table)
	v.Mark(picture.Best, t.Answer.Edges...)
	v.Marks.Vertices[p.Centroid] = picture.Root
	v.Title = "The walk cannot lose it"
	v.Line = lesson.NoLine
	v.Side = t.finishedTree(t.winner)
	v.Say("{} grows edge by edge. Where the walk takes an edge that it lacks, the parent's row keeps it. ",
		lesson.Cell("Its cell", 0, cells[0]))
	v.Say("Going up, it gives way only to one as good, of the same length. So it {}.",
		lesson.Cell("reaches the end", len(cells)-1, p.Best.Length))
	return v.Frame
}

// rowsFrame draws the most that the first walk can cost, beside the most that pairing rows can.
func (t *teacher) rowsFrame() *lesson.Frame {
	const mostBlocks = 60
	edges := int64(t.Pieces[t.first].Vertices - 1)
	width := t.Open(t.first).Last + 1
	way := func(label string, rows int64, tone picture.Tone) picture.Way {
		w := picture.Way{Label: label, Tone: tone, Blocks: []picture.Block{{Rows: rows * edges, Columns: width}}}
		if edges <= mostBlocks && width <= mostBlocks {
			w.Blocks = slices.Repeat([]picture.Block{{Rows: rows, Columns: width}}, int(edges))
		}
		w.Count = words.Grouped(edges) + " × " + words.Grouped(rows) + " × " + words.Grouped(width) +
			" = " + largeCount(w.Total())
		return w
	}
	carrying := way("carrying the row", 2, picture.Active)
	pairing := way("pairing rows", width, picture.Wrong)
	f := t.rootedFrame("Two rows for each edge")
	f.Side = t.finishedTree(t.first)
	f.Board = &picture.Work{Ways: []picture.Way{carrying, pairing}, Legend: "edges × rows × cells, at the most"}
	f.Rows = 14
	f.Say("A row has at most {} cells, one for each length. ", width)
	f.Say("{} costs one row down and one up for each of the n edges: O(nU) for a walk. ",
		lesson.Shape("Carrying", carrying.Tone, picture.WayRole, 0))
	f.Say("{} can cost a whole grid for each: O(nU²).", lesson.Shape("Pairing", pairing.Tone, picture.WayRole, 1))
	return f
}

// largeCount writes a count with its commas, or with an exponent if it is too long for that.
func largeCount(count float64) string {
	const longest, digits = 1e12, 2
	if count < longest {
		return words.Grouped(int64(count))
	}
	return words.Rounded(count, digits)
}

func (t *teacher) levelsFrame() *lesson.Frame {
	recursion := t.Recursion(t.first)
	recursion.Label = "the vertices of each piece"
	recursion.Count = words.Count(recursion.Depth(), "level")
	f := t.rootedFrame("Few levels")
	f.Side = t.finishedTree(t.first)
	f.Board = &picture.Levels{Recursions: []picture.Recursion{recursion}, Legend: pieces.LevelsLegend}
	f.Rows = 5 + 2*float64(min(recursion.Depth(), 6))
	f.Say("The pieces on one {} share no edge, so their centroids and walks together cost O(nU). ",
		lesson.Shape("level", recursion.Tone, picture.WayRole, 0))
	f.Say("Pieces halve from level to level, so there are at most log₂\u00a0n\u00a0+\u00a01 levels. ")
	f.Say("In all: {}.", "O(nU\u00a0log\u00a0n)")
	return f
}

func (t *teacher) answerFrame() *lesson.Frame {
	f := opening.Answer(t.Setting, t.whereFound())
	f.Side = t.Diagram(pieces.Progress{Last: len(t.Pieces), Current: t.winner, Tone: picture.Best})
	if t.winner >= 0 {
		f.Explain = t.Explainer(f)
	}
	return f
}

func (t *teacher) whereFound() prose.Text {
	if t.winner < 0 || t.through {
		return nil
	}
	winner := t.Pieces[t.winner]
	text := prose.Say("It was found at centroid {}.", t.Vertex(winner.Centroid))
	if winner.Parent >= 0 {
		return text.And(prose.Say(" It misses the first centroid, so one walk would not have been enough."))
	}
	return text
}
