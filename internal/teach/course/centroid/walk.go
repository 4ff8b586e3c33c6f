package centroid

import (
	"slices"
	"strings"

	"heartwood/engine/step"
	"heartwood/internal/picture"
	"heartwood/internal/teach/kit/tables"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
)

func (c *chapter) centreFrame() *lesson.Frame {
	root := c.centroid()
	v := c.newView(c.piece, "centre", owned{root, c.after(c.piece, 0).Sparse().Parent})
	v.table.Rows[0].Lit = func(int64) picture.Tone { return picture.Active }
	v.Title = "The walk starts at " + c.Name(root)
	v.Line = startLine
	v.Say("So far the only subtree is {} alone: ", c.Vertex(root))
	if c.Doc.WeighsVertices() {
		v.Say("its own ")
	}
	v.Say("<> <>. ", c.EntryName(), v.cellAt(0, 0))
	v.Say("An empty cell means that no subtree has that length yet. ")
	v.Say("The row ends at <>.", c.limit(c.piece))
	return v.Frame
}

// markWalked thickens the edges that the first moves of a piece's walk have gone down.
func (t *teacher) markWalked(f *lesson.Frame, piece, moves int) {
	for _, m := range t.Open(piece).Moves[:moves] {
		if m.Direction == step.Down {
			f.Marks.Edges[m.Edge] = picture.Walked
			f.Marks.Vertices[m.Child] = picture.Walked
		}
	}
}

// A crossing is one move of a walk, with the rows that it leaves.
type crossing struct {
	*chapter
	step.Move
	number int
	reason reason
	rows   step.SparseTables
}

// start starts the frame of the move, with an arrow beside its edge.
func (x crossing) start(from, to int, tone picture.Tone, rows ...owned) view {
	v := x.newView(x.piece, moveEvents[x.Direction], rows...)
	v.At = append(v.At, x.Child)
	v.table.Step = x.FirstStep[x.piece] + x.number
	x.markWalked(v.Frame, x.piece, x.number)
	v.Mark(tone, x.Edge)
	v.Marks.Vertices[from] = picture.Walked
	v.Marks.Vertices[x.centroid()] = picture.Root
	v.Marks.Named = []int{from, to}
	arrow := picture.Arrow{ID: x.number, From: v.Figure.At[from], To: v.Figure.At[to], Tone: tone}
	v.Overlays = append(v.Overlays, arrow)
	return v
}

// Outside the story, a question comes at every few moves.
const movesPerQuestion = 5

// asks reports whether a move is put as a question. The first of each kind is left as an example.
func (x crossing) asks() bool {
	switch x.reason {
	case deeperDown, carried, contest, rootContest:
		return true
	case noReason:
		return x.number%movesPerQuestion == 2
	default:
		return false
	}
}

func (c *chapter) moveFrame(number int) *lesson.Frame {
	x := crossing{chapter: c, Move: c.Open(c.piece).Moves[number], number: number}
	x.rows = c.after(c.piece, number+1).Sparse()
	if c.piece == c.first {
		x.reason = c.reasons[number]
	}
	var f *lesson.Frame
	switch x.Direction {
	case step.Down:
		f = x.downFrame()
	case step.Up:
		f = x.upFrame()
	default:
		f = x.tooFarFrame()
	}
	f.Text = x.meanwhile().And(f.Text)
	return f
}

// meanwhile names the moves that the story has passed over on its way to this one.
func (x crossing) meanwhile() prose.Text {
	const mostNamed = 2
	if x.reason == noReason {
		return nil
	}
	var passed []string
	for i := x.number - 1; i >= 0 && x.reasons[i] == noReason && len(passed) <= mostNamed; i-- {
		switch move := x.Open(x.piece).Moves[i]; move.Direction {
		case step.Down:
			passed = slices.Insert(passed, 0, "down to "+x.Name(move.Child))
		case step.Up:
			passed = slices.Insert(passed, 0, "up to "+x.Name(move.Parent))
		case step.TooFar:
		}
	}
	switch {
	case passed == nil:
		return nil
	case len(passed) > mostNamed:
		return prose.Say("The walk has gone on. ")
	}
	return prose.Say("The walk has gone <>. ", strings.Join(passed, " and "))
}

func (x crossing) tooFarFrame() *lesson.Frame {
	v := x.start(x.Parent, x.Child, picture.Wrong, owned{x.Parent, x.rows.Parent})
	shortest := x.rows.Parent.Lengths[0]
	v.table.Rows[0].Lit = only(shortest, picture.Active)
	v.Title = x.Name(x.Child) + " is too far"
	v.Line = downLine
	v.Say("The shortest entry in the row of {} is <>, and {} would add <>. ",
		x.Vertex(x.Parent), v.cellAt(0, shortest), x.EdgeFrom(x.Parent, x.Edge), x.Doc.Edges[x.Edge].Length)
	v.Say("Even that lands beyond <>, so the walk stays out.", x.limit(x.piece))
	return v.Frame
}

// only returns a row's Lit that gives one cell a tone.
func only(lit int64, tone picture.Tone) func(int64) picture.Tone {
	return func(length int64) picture.Tone {
		if length == lit {
			return tone
		}
		return picture.Plain
	}
}

// finishedView starts a frame with the row that a piece's walk ends on.
func (t *teacher) finishedView(piece int) (v view, subtree func(length int64) []int) {
	p := t.Pieces[piece]
	finished := t.after(piece, p.Moves)
	v = t.newView(piece, "read", owned{p.Centroid, finished.Sparse().Parent})
	t.markWalked(v.Frame, piece, p.Moves)
	v.Line = readLine
	return v, finished.Subtree
}

// readFrame reads the best subtree with the centroid off its finished row.
func (c *chapter) readFrame() *lesson.Frame {
	root, best := c.centroid(), c.Pieces[c.piece].Best
	v, subtree := c.finishedView(c.piece)
	v.Title = "Reading the row of " + c.Name(root)
	if c.told {
		v.Say("Another piece, and the same walk from its centroid, {}. ", c.Vertex(root))
	} else {
		v.Say("The walk is back at {}, and its row has seen every branch. ", c.Vertex(root))
	}
	if !best.Found {
		v.Say("It has no entry for a length <>, so no subtree with <> fits.", c.Window(), c.Name(root))
		return v.Frame
	}
	v.Mark(picture.Best, subtree(best.Length)...)
	v.Marks.Vertices[root] = picture.Root
	tables.ReadOff(c.Setting, v.table, best)
	v.Rows = tables.BoardRows(v.table)
	v.Say("Among the lengths <>, {} has ", c.Window(), lesson.Cell("the best", 0, best.Length))
	v.Add(c.Worth(best.Entry, best.Length), c.standing.Sentence())
	v.Ask = func() *lesson.Question {
		unread, _ := c.finishedView(c.piece)
		return tables.AskBestLength(c.Setting, unread.Frame, unread.table)
	}
	return v.Frame
}
