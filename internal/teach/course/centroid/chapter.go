package centroid

import (
	"math"
	"slices"

	"heartwood/engine/step"
	"heartwood/internal/teach/kit/pieces"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
	"heartwood/internal/text/words"
)

// A chapter is the steps of one piece: its opening, the moves of its walk, and its closing.
type chapter struct {
	*teacher
	piece    int
	standing lesson.Standing // of the piece's best subtree
	told     bool            // whether the story shows its reading, and nothing else of it
}

// opening lists the events before the walk. A vertex to pass through need not be looked for.
func (c *chapter) opening() []string {
	if c.through {
		return []string{"centre"}
	}
	return []string{"count", "centroid", "centre"}
}

// closing lists the events after the walk.
func (c *chapter) closing() []string {
	if c.through {
		return []string{"read"}
	}
	return []string{"read", "remove"}
}

// stepOf returns the step of an event of the opening or the closing, or -1.
func (c *chapter) stepOf(event string) int {
	if i := slices.Index(c.closing(), event); i >= 0 {
		return len(c.opening()) + c.moves() + i
	}
	return slices.Index(c.opening(), event)
}

var moveEvents = map[step.Direction]string{step.Down: "down", step.Up: "up", step.TooFar: "far"}

func (c *chapter) moves() int    { return c.Pieces[c.piece].Moves }
func (c *chapter) centroid() int { return c.Pieces[c.piece].Centroid }

func (c *chapter) Steps() int { return len(c.opening()) + c.moves() + len(c.closing()) }

// Find looks for a moment, which is at the centroid, and for a move also at the child.
func (c *chapter) Find(event string, at []int) (int, bool) {
	if len(at) == 0 || at[0] != c.centroid() {
		return 0, false
	}
	if found := c.stepOf(event); found >= 0 {
		return found, true
	}
	move := slices.IndexFunc(c.Open(c.piece).Moves, func(m step.Move) bool {
		return len(at) == 2 && m.Child == at[1] && moveEvents[m.Direction] == event
	})
	return len(c.opening()) + move, move >= 0
}

func (c *chapter) Stride(at int) int {
	move := at - len(c.opening())
	if c.moves() <= lesson.LongStretch || move < 0 || move >= c.moves() {
		return 1
	}
	return min(c.moves()/lesson.Strides, c.moves()-move)
}

func (c *chapter) Frame(at int) *lesson.Frame {
	var f *lesson.Frame
	best := c.standing.Before
	switch move := at - len(c.opening()); {
	case move < 0:
		f = c.eventFrame(c.opening()[at])
	case move < c.moves():
		f = c.moveFrame(move)
	default:
		f = c.eventFrame(c.closing()[move-c.moves()])
		if c.standing.Improves {
			found := c.Pieces[c.piece].Best
			best = c.Value(found.Entry, found.Length)
		}
	}
	if !math.IsNaN(best) {
		f.Best = prose.Number(best)
	}
	return f
}

func (c *chapter) eventFrame(event string) *lesson.Frame {
	switch event {
	case "count":
		return c.countFrame()
	case "centroid":
		f := c.sizeFrame(event, pieces.Found)
		c.NarrateCentroid(f, c.piece)
		return f
	case "centre":
		return c.centreFrame()
	case "read":
		return c.readFrame()
	default:
		return c.removeFrame()
	}
}

func (c *chapter) sizeFrame(event string, reached pieces.Stage) *lesson.Frame {
	f := c.NewFrame(c.piece, event, reached, c.Hung(c.piece))
	f.Line = centroidLine
	c.ShowSizes(f, c.piece)
	return f
}

func (c *chapter) countFrame() *lesson.Frame {
	f := c.sizeFrame("count", pieces.Counting)
	c.NarrateCount(f, c.piece)
	if c.piece != c.first { // whose centroid the idea has named
		f.Ask = func() *lesson.Question { return c.AskCentroid(c.piece, c.sizeFrame("count", pieces.Counting)) }
	}
	return f
}

func (c *chapter) removeFrame() *lesson.Frame {
	const mostNamed = 3
	f, waiting := c.BurstFrame(c.piece)
	f.Line = removeLine
	f.Say("Every subtree with {} has been tried, so it can go. ", c.Vertex(c.centroid()))
	if len(waiting) == 0 {
		f.Say("Each piece that is left has <>, and is skipped.", c.whySkipped())
		return f
	}
	var named []prose.Span
	for _, piece := range waiting[:min(len(waiting), mostNamed)] {
		named = append(named, c.PieceTerm(c.Name(c.Pieces[piece].Start), piece))
	}
	switch len(waiting) {
	case 1:
		f.Say("The piece at <> is solved in the same way, from its own centroid.", prose.List(named))
	case len(named):
		f.Say("The pieces at <> are solved in the same way, each from its own centroid.", prose.List(named))
	default:
		f.Say("{} pieces are solved in the same way, such as those at <>.", len(waiting), prose.List(named))
	}
	if skipped := len(c.Children[c.piece]) - len(waiting); skipped > 0 {
		f.Say(" We skip <> with <>.", words.Count(skipped, "piece"), c.whySkipped())
	}
	return f
}

// whySkipped says what the pieces have that fall out of this one and are not walked.
func (c *chapter) whySkipped() string {
	if least := c.Problem.Min; least != nil && least.Sign() > 0 {
		return "a total length below L\u00a0=\u00a0" + least.String()
	}
	for _, child := range c.Children[c.piece] {
		if p := c.Pieces[child]; p.Skipped && p.Vertices > 1 {
			return "no length"
		}
	}
	return "no edge"
}
