package bounds

import (
	"math"

	"heartwood/engine/step"
	"heartwood/internal/picture"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
	"heartwood/scene"
)

// What a pass puts on the chart.

// A cloud is some subtrees of a piece, each as its length and weight, and the part of the plane that shows them.
type cloud struct {
	Dots   []picture.Point
	Extent scene.Rect
}

// mostEnumerated is the most edges of a piece whose subtrees are all drawn.
const mostEnumerated = 10

func (t *teacher) dotOf(of step.Totals) picture.Point {
	return picture.XY(t.Decimal(of.Length).Float(), of.Weight)
}

// cloudOf is the same at every price, so that only the lines move while the price is dragged.
func (t *teacher) cloudOf(r *round) cloud {
	known, found := t.clouds[r]
	if found {
		return known
	}
	v := t.view(r, r.Price)
	var subtrees []step.Totals
	if r.Region.Edges <= mostEnumerated {
		subtrees = v.allSubtrees()
	} else {
		subtrees = v.someSubtrees()
	}
	reach := v.reach()
	var dots []picture.Point
	for _, subtree := range subtrees {
		if subtree.Length <= reach {
			dots = append(dots, t.dotOf(subtree))
		}
	}
	extent := extentOf(append(dots, v.boundDot(), t.dotOf(step.Totals{Length: reach})))
	t.clouds[r] = cloud{Dots: thinned(dots, extent), Extent: extent}
	return t.clouds[r]
}

// reach is the greatest length that is drawn: well past the bound's, and as far as the subtrees that the step names.
func (v view) reach() int64 {
	reach := max(min(2*v.BoundAt, v.round.Region.Length), v.Pass.Length, v.round.Best.Length)
	if v.round.Chord != nil && v.round != &v.rounds[0] {
		reach = max(reach, v.round.Chord.Long.Length)
	}
	return reach
}

// extentOf takes in the origin and some points, and leaves room for texts above and beside them.
func extentOf(points []picture.Point) scene.Rect {
	const headroom, sideroom = 0.14, 0.06
	var extent scene.Rect
	for _, at := range points {
		extent = extent.Including(at)
	}
	size := extent.Size()
	extent.Max = extent.Max.Add(picture.XY(sideroom*size.X, headroom*size.Y))
	if size.X == 0 {
		extent.Max.X = 1
	}
	if size.Y == 0 {
		extent.Max.Y = 1
	}
	return extent
}

// thinned keeps one of the dots that could not be told apart.
func thinned(dots []picture.Point, extent scene.Rect) (kept []picture.Point) {
	const squares = 70 // along each side
	seen := map[picture.Point]bool{}
	for _, at := range dots {
		square := picture.XY(math.Round(squares*at.X/extent.Size().X), math.Round(squares*at.Y/extent.Size().Y))
		if !seen[square] {
			seen[square] = true
			kept = append(kept, at)
		}
	}
	return kept
}

func joined(a, b step.Totals) step.Totals {
	return step.Totals{Weight: a.Weight + b.Weight, Length: a.Length + b.Length}
}

// allSubtrees lists every subtree of the piece that counts, single vertices too.
func (v view) allSubtrees() (all []step.Totals) {
	topped := make([][]step.Totals, len(v.members)) // by member: the subtrees with it at the top
	for member := range topped {
		topped[member] = []step.Totals{{}}
	}
	for member := len(v.members) - 1; member > 0; member-- {
		m := v.members[member]
		for _, without := range topped[m.Parent] {
			for _, below := range topped[member] {
				topped[m.Parent] = append(topped[m.Parent], joined(joined(without, below), v.totalsOf(m.Edge)))
			}
		}
		if !v.round.Region.Rooted {
			all = append(all, topped[member]...)
		}
	}
	return append(all, topped[0]...)
}

// someSubtrees lists the winners at other prices, and the subtrees that come about as the pass's own winner is put
// together edge by edge. If any subtree counts, it also lists the one behind each gain.
func (v view) someSubtrees() (some []step.Totals) {
	const otherPrices = 12
	for i := range otherPrices {
		some = append(some, v.round.Relax(v.Price*float64(i+otherPrices/2)/otherPrices).Totals)
	}
	var growing step.Totals
	for _, edge := range v.Edges {
		growing = joined(growing, v.totalsOf(edge))
		some = append(some, growing)
	}
	if v.round.Region.Rooted {
		return some
	}
	behind := make([]step.Totals, len(v.members))
	for member := len(v.members) - 1; member > 0; member-- {
		if m := v.members[member]; v.Accounts[member].Taken {
			behind[m.Parent] = joined(behind[m.Parent], joined(behind[member], v.totalsOf(m.Edge)))
		}
	}
	return append(some, behind...)
}

// onLine returns the point at a length that makes a profit at the view's price.
func (v view) onLine(profit float64, length int64) picture.Point {
	return v.dotOf(step.Totals{Weight: profit + v.Price*float64(length), Length: length})
}

func (v view) boundDot() picture.Point { return v.onLine(v.Profit, v.BoundAt) }

// goalAt returns the point at a length that just beats the best so far.
func (v view) goalAt(length int64) picture.Point {
	return v.dotOf(step.Totals{Weight: v.GoalBase + v.GoalSlope*float64(length), Length: length})
}

// showChart puts the piece's subtrees on the board, beside some arithmetic.
func (v view) showChart(f *lesson.Frame, w *picture.Working) *chart {
	c := &chart{cloud: v.cloudOf(v.round), Working: w}
	c.Window = [2]float64{v.Decimal(max(v.Grid.Min, 0)).Float(), v.Decimal(v.round.Region.Longest).Float()}
	c.Aim = v.boundDot().X
	f.Board = c
	f.Rows = boardRows
	return c
}

func (v view) chartWinner(c *chart) {
	c.addLine(winnerPart, v.Profit, v.price())
	c.Marks = append(c.Marks, mark{Part: winnerPart, At: v.dotOf(v.Totals), Text: "winner"})
}

// chartBound comes first, so that its text has the best place. A density is the height over the length.
func (v view) chartBound(c *chart) {
	at := v.boundDot()
	text := "bound " + prose.Number(at.Y)
	if v.density() {
		text += " ÷ " + v.length(v.BoundAt)
	}
	c.Marks = append(c.Marks, mark{Part: boundPart, At: at, Text: text, Above: true})
}

func (v view) chartChord(c *chart) {
	chord := v.round.Chord
	label := func(of step.Totals) string { return prose.Number(of.Weight) + " / " + v.length(of.Length) }
	long, short := v.dotOf(chord.Long), v.dotOf(chord.Short)
	c.Strokes = append(c.Strokes, stroke{Part: chordPart, From: short, To: long, Dashed: true})
	c.Marks = append(c.Marks,
		mark{Part: longPart, At: long, Text: label(chord.Long)},
		mark{Part: shortPart, At: short, Text: label(chord.Short)})
}

// chartGap draws the level of the best so far, and what lies between that and the bound.
func (v view) chartGap(c *chart) {
	best := v.dotOf(v.round.Best.Totals)
	top := v.boundDot()
	foot := picture.XY(top.X, best.Y)
	if v.density() {
		foot.Y = v.value(v.round.Best) * top.X
	}
	c.Strokes = append(c.Strokes, stroke{Part: bestPart, From: best, To: foot, Dashed: true})
	if exceeds(top.Y, foot.Y) {
		c.Strokes = append(c.Strokes, stroke{Part: gapPart, From: foot, To: top})
		c.Marks = append(c.Marks, mark{Part: gapPart, At: foot.Toward(top, 0.5), Text: "gap", Bare: true})
	}
	c.Marks = append(c.Marks, mark{Part: bestPart, At: best, Text: "best so far"})
}

// chartBar draws what it takes to beat the best so far, and the line that passes under all of that.
func (v view) chartBar(c *chart) {
	from, to := v.goalAt(max(v.Grid.Min, 0)), v.goalAt(v.round.Region.Longest)
	c.Strokes = append(c.Strokes, stroke{Part: goalPart, From: from, To: to, Dashed: true})
	c.addLine(barPart, v.Threshold, v.price())
	c.Counts = func(at picture.Point) bool { return at.Y-v.price()*at.X >= v.Threshold }

	const alongGoal, alongBar = 0.4, 0.7 // where their names stand
	if first, last, visible := clip(from, to, c.Extent); visible {
		at := first.Toward(last, alongGoal)
		c.Marks = append(c.Marks, mark{Part: goalPart, At: at, Text: "better", Above: true, Bare: true})
	}
	bar := c.Strokes[len(c.Strokes)-1]
	if first, last, visible := clip(bar.From, bar.To, c.Extent); visible {
		c.Marks = append(c.Marks, mark{Part: barPart, At: first.Toward(last, alongBar), Text: "bar", Bare: true})
	}
}
