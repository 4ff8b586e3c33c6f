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

var moveEvents = map[step.Direction]string{step.Down: "down", step.Up: "up", step.TooFar: "far"}

func (c *chapter) moves() int    { return c.Pieces[c.piece].Moves }
func (c *chapter) centroid() int { return c.Pieces[c.piece].Centroid }

func (c *chapter) Steps() int { return len(c.opening()) + c.moves() + len(c.closing()) }

// Find looks for a moment, which is at the centroid, and for a move also at the child.
func (c *chapter) Find(event string, at []int) (int, bool) {
	if len(at) == 0 || at[0] != c.centroid() {
		return 0, false
	}
	if i := slices.Index(c.opening(), event); i >= 0 {
		return i, true
	}
	firstMove := len(c.opening())
	if i := slices.Index(c.closing(), event); i >= 0 {
		return firstMove + c.moves() + i, true
	}
	move := slices.IndexFunc(c.Open(c.piece).Moves, func(m step.Move) bool {
		return len(at) == 2 && m.Child == at[1] && moveEvents[m.Direction] == event
	})
	return firstMove + move, move >= 0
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
		f := c.NewFrame(c.piece, event, pieces.Counting, c.Hung(c.piece))
		c.NarrateCount(f, c.piece)
		f.Line = centroidLine
		f.Ask = func() *lesson.Question { return c.AskCentroid(c.piece, f) }
		return f
	case "centroid":
		f := c.NewFrame(c.piece, event, pieces.Found, c.Hung(c.piece))
		c.NarrateCentroid(f, c.piece)
		f.Line = centroidLine
		return f
	case "centre":
		return c.centreFrame()
	case "read":
		return c.readFrame()
	default:
		return c.removeFrame()
	}
}

func (c *chapter) removeFrame() *lesson.Frame {
	f, waiting := c.BurstFrame(c.piece)
	f.Line = removeLine
	f.Say("Every subtree with {} has been tried, so it can go. ", c.Name(c.centroid()))
	switch len(waiting) {
	case 0:
		f.Say("Each piece that is left has <>, and is skipped.", c.whySkipped())
		return f
	case 1:
		f.Say("A piece of {} vertices is left to solve.", waiting[0])
	default:
		f.Say("Pieces of {} vertices are left to solve.", prose.Counts(waiting))
	}
	if skipped := len(c.Children[c.piece]) - len(waiting); skipped > 0 {
		f.Say(" We skip <> with <>.", words.Count(skipped, "piece"), c.whySkipped())
	}
	return f
}

// whySkipped says what the pieces have that fall out of this one and are not walked.
func (c *chapter) whySkipped() string {
	if least := c.Problem.Min; least != nil && least.Sign() > 0 {
		return "less than the length " + least.String()
	}
	for _, child := range c.Children[c.piece] {
		if p := c.Pieces[child]; p.Skipped && p.Vertices > 1 {
			return "no length"
		}
	}
	return "no edge"
}
