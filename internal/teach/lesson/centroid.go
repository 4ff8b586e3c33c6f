package lesson

import (
	"iter"
	"slices"
	"sort"

	"heartwood/engine"
	"heartwood/engine/step"
	"heartwood/internal/picture"
	"heartwood/internal/text/words"
)

// The lines of the centroid method's pseudocode.
const (
	solveLine = iota
	centroidLine
	startLine
	downLine
	upLine
	readLine
	removeLine
)

// centroidScript teaches the method of Su, Lu and Tang. Each piece that is walked is a chapter:
// count, centroid, centre, the moves, read, remove. With a vertex to pass through there is one
// chapter, from centre to read.
type centroidScript struct {
	*decomposition
	walked  []int // pieces
	leader  []int // by piece: the best piece before it, or -1
	winner  int
	through bool
	last    int

	// The replay of one piece stands still between frames, so that stepping on costs one move.
	replayed, moved int
	tables          step.Tables
	advance         func() (step.Tables, bool)
}

func writeCentroid(s *setting, l *Lesson) script {
	c := &centroidScript{decomposition: newDecomposition(s, stepsOf[step.Piece](s)), winner: -1, replayed: -1, through: s.doc.Problem.Through != ""}
	l.SideTitle, l.Code = "Centroid tree", c.code()
	l.Steps, l.Chapters = 1, []Chapter{{"The plan", 0}}
	for i, p := range c.pieces {
		if c.leader = append(c.leader, c.winner); p.Improves {
			c.winner = i
		}
		if !p.Skipped {
			c.walked, c.firstStep[i] = append(c.walked, i), l.Steps
			l.Chapters = append(l.Chapters, Chapter{"Centroid " + c.name(p.Centroid), l.Steps})
			l.Steps += len(c.opening()) + p.Moves + len(c.closing())
		}
	}
	c.last, l.Chapters, l.Steps = l.Steps, append(l.Chapters, Chapter{"The answer", l.Steps}), l.Steps+1
	return c
}

func (c *centroidScript) code() []string {
	code := []string{
		solveLine:    "solve(piece):",
		centroidLine: "  c ← centroid of the piece",
		startLine:    "  A[c] ← [0, −∞, …]; walk from c:",
		downLine:     "    down x→y: A[y][i] ← A[x][i−l] + w",
		upLine:       "    up y→x:   A[x] ← max(A[x], A[y])",
		readLine:     "  best ← max A[c][i] / i, L ≤ i ≤ U",
		removeLine:   "  remove c; solve each piece left",
	}
	if c.doc.Problem.Objective != engine.Density {
		code[readLine] = "  best ← max A[c][i], L ≤ i ≤ U"
	}
	if c.doc.Problem.Objective == engine.Bottleneck {
		code[startLine], code[downLine] = "  A[c] ← [∞, −∞, …]; walk from c:", "    down x→y: A[y][i] ← min(A[x][i−l], w)"
	}
	if c.through {
		code[solveLine], code[centroidLine] = "solve(tree):", "  c ← the vertex to pass through"
		return code[:removeLine]
	}
	return code
}

func (c *centroidScript) opening() []string {
	if c.through {
		return []string{"centre"}
	}
	return []string{"count", "centroid", "centre"}
}

func (c *centroidScript) closing() []string {
	if c.through {
		return []string{"read"}
	}
	return []string{"read", "remove"}
}

var moveEvents = map[step.Direction]string{step.Down: "down", step.Up: "up", step.TooFar: "far"}

// locate returns the piece of a step, and its move, which is negative during the opening.
func (c *centroidScript) locate(at int) (piece, move int) {
	piece = c.walked[sort.Search(len(c.walked), func(i int) bool { return c.firstStep[c.walked[i]] > at })-1]
	return piece, at - c.firstStep[piece] - len(c.opening())
}

func (c *centroidScript) find(event string, at []int) (int, bool) {
	piece, found := c.withCentroid(at)
	if !found {
		return 0, false
	}
	firstMove := c.firstStep[piece] + len(c.opening())
	if i := slices.Index(c.opening(), event); i >= 0 {
		return c.firstStep[piece] + i, true
	}
	if i := slices.Index(c.closing(), event); i >= 0 {
		return firstMove + c.pieces[piece].Moves + i, true
	}
	move := slices.IndexFunc(c.open(piece).Moves, func(m step.Move) bool { return len(at) == 2 && m.Child == at[1] && moveEvents[m.Direction] == event })
	return firstMove + move, move >= 0
}

// A walk of more moves than longWalk is played in about strides frames.
const longWalk, strides = 80, 20

func (c *centroidScript) next(at int) int {
	if at == 0 || at >= c.last {
		return at + 1
	}
	piece, move := c.locate(at)
	if moves := c.pieces[piece].Moves; moves > longWalk && move >= 0 && move < moves {
		return at + min(moves/strides, moves-move)
	}
	return at + 1
}

func (c *centroidScript) frame(at int) *Frame {
	switch at {
	case 0:
		return c.planFrame()
	case c.last:
		return c.answerFrame()
	}
	piece, move := c.locate(at)
	var f *Frame
	leader := c.leader[piece]
	if moves := c.pieces[piece].Moves; move >= moves && c.pieces[piece].Improves {
		leader = piece
	}
	switch moves := c.pieces[piece].Moves; {
	case move == -3:
		f = c.countFrame(piece)
		f.Line, f.Ask = centroidLine, func() *Question { return c.askCentroid(piece, f) }
	case move == -2:
		f = c.centroidFrame(piece)
		f.Line = centroidLine
	case move == -1:
		f = c.centreFrame(piece)
	case move < moves:
		f = c.moveFrame(piece, move)
	case move == moves:
		f = c.readFrame(piece)
	default:
		f = c.removeFrame(piece)
	}
	if leader >= 0 {
		f.Best = number(c.bestOf(leader))
	}
	return f
}

func (c *centroidScript) bestOf(piece int) float64 {
	return c.value(c.pieces[piece].Best.Entry, c.pieces[piece].Best.Length)
}

// after returns the tables of a piece after the given number of moves.
func (c *centroidScript) after(piece, moves int) step.Tables {
	if c.replayed != piece || c.moved > moves {
		if c.cleanUp != nil {
			c.cleanUp()
		}
		c.replayed, c.moved = piece, -1
		c.advance, c.cleanUp = iter.Pull(c.open(piece).Tables)
	}
	for c.moved < moves {
		c.tables, _ = c.advance()
		if c.moved++; c.moved%16 == 15 {
			c.pause()
		}
	}
	return c.tables
}

func (c *centroidScript) planFrame() *Frame {
	f := &Frame{Event: startEvent, Title: "The plan", Line: solveLine, Figure: c.whole, Side: c.diagram(-1, counting, picture.Plain)}
	f.Text = say("We want the {}. ", c.goal())
	if c.through {
		f.Text = f.Text.And(say("One walk from {} fills a table with the best weight for each length.", c.doc.Problem.Through))
	} else {
		f.Text = f.Text.And(say("It either contains the centroid, or lies in one of the pieces around it. We try both."))
	}
	f.Text = f.Text.And(c.forest())
	if unit := c.length(1); unit != "1" {
		f.Text = f.Text.And(say(" Lengths are counted in steps of {}.", unit))
	}
	for _, limit := range stepsOf[step.Cap](c.setting) {
		f.Text = f.Text.And(say(" All lengths are equal, so tables can end below 3L, at {}.", c.length(limit.Length)))
	}
	return f
}

func (c *centroidScript) removeFrame(piece int) *Frame {
	f, waiting := c.burst(piece)
	f.Line = removeLine
	f.Text = say("Every subtree with {} has been tried, so it can go. ", c.name(c.pieces[piece].Centroid))
	small := len(c.children[piece]) - len(waiting)
	why := "no edge"
	if least := c.doc.Problem.Min; least != nil && least.Sign() > 0 {
		why = "less than the length " + least.String()
	} else if slices.ContainsFunc(c.children[piece], func(i int) bool { return c.pieces[i].Skipped && c.pieces[i].Vertices > 1 }) {
		why = "no length"
	}
	switch len(waiting) {
	case 0:
		f.Text = f.Text.And(say("Each piece that is left has <>, and is skipped.", why))
		return f
	case 1:
		f.Text = f.Text.And(say("A piece of {} vertices is left to solve.", waiting[0]))
	default:
		f.Text = f.Text.And(say("Pieces of {} vertices are left to solve.", numbers(waiting)))
	}
	if small > 0 {
		f.Text = f.Text.And(say(" We skip <> with <>.", words.Count(small, "piece"), why))
	}
	return f
}

func (c *centroidScript) answerFrame() *Frame {
	if c.winner < 0 {
		f := c.finale(nil)
		f.Side = c.diagramUpTo(len(c.pieces), -1, removed, picture.Plain)
		return f
	}
	how := say("It was found at centroid {}.", c.name(c.pieces[c.winner].Centroid))
	if c.through {
		how = nil
	} else if c.pieces[c.winner].Parent >= 0 {
		how = how.And(say(" It misses the first centroid, so one walk would not have been enough."))
	}
	f := c.finale(how)
	f.Side = c.diagramUpTo(len(c.pieces), c.winner, removed, picture.Best)
	f.Explain = c.explainer(f)
	return f
}
