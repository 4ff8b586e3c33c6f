package topology

import (
	"fmt"
	"math"
	"strings"

	"heartwood/engine/step"
	"heartwood/internal/picture"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
	"heartwood/scene"
)

// A crossing is the grid of the paths across a joining edge, with its arithmetic under it.
type crossing struct {
	grid    picture.Pairs
	working picture.Working
}

// The heights of a crossing's parts, in lines of text.
const (
	pairRows    = 1.95
	workingRows = 2.4
)

func (c *crossing) rows() float64 { return pairRows*float64(len(c.grid.Down.Items)+2) + c.rowsBelow() }

func (c *crossing) rowsBelow() float64 { return workingRows * float64(max(1, len(c.working.Lines))) }

// Draw keeps the grid and the working together, in the middle of an area.
func (c *crossing) Draw(canvas *picture.Canvas, area scene.Rect) {
	line := area.Size().Y / max(c.rows(), steadyRows)
	area = area.Inset(0, (area.Size().Y-line*c.rows())/2)
	above := area
	above.Max.Y -= line * c.rowsBelow()
	c.grid.Draw(canvas, above)
	area.Min.Y = above.Max.Y
	c.working.Draw(canvas, area)
}

// Transcript returns the grid and the working as plain text.
func (c *crossing) Transcript() []string {
	return append(c.grid.Transcript(), c.working.Transcript()...)
}

// mostPaired is the most entries of one array that the grid shows.
const mostPaired = 6

// stretch returns the arms around the one of some length.
func stretch(arms []step.Arm, length int64) []step.Arm {
	first := max(0, min(int(length)-mostPaired/2, len(arms)-mostPaired))
	return arms[first:min(first+mostPaired, len(arms))]
}

// totals writes a weight and a length as an edge's label does.
func (t *teacher) totals(weight float64, length int64) string {
	return picture.CellText(weight) + "\u00a0/\u00a0" + t.Length(length)
}

func (t *teacher) pairList(side int, arms []step.Arm) picture.PairList {
	list := picture.PairList{Label: t.arrayLabel(t.arrayOf(side)), Tone: t.tone(side)}
	if len(arms) < len(t.components[side].merge.W) {
		list.Label += ", in part"
	}
	for _, arm := range arms {
		list.Items = append(list.Items, t.totals(arm.Weight, arm.Length))
	}
	return list
}

// sidesFrame starts a frame that shows the two sides of a join, and their connectors.
func (v view) sidesFrame(title string, line, join int) *lesson.Frame {
	upper, lower := v.sides(join)
	f := v.joinFrame(title, line, join, upper, lower)
	v.markJoining(f, "", join)
	f.Marks.Vertices[v.components[upper].Connector] = picture.Root
	f.Marks.Vertices[v.components[lower].Connector] = picture.Root
	return f
}

// markBest draws a join's best path over the regions, whose vertices keep their tones.
func (t *teacher) markBest(f *lesson.Frame, join int) []int {
	best := t.components[join].merge.Best
	path := t.Figure.Between(best.From, best.To)
	for _, edge := range path {
		f.Marks.Edges[edge] = picture.Best
	}
	return path
}

// showPairs puts the grid of a join on a frame's board. Of long arrays it has the entries near the best pair.
func (v view) showPairs(f *lesson.Frame, join int) *crossing {
	upper, lower := v.sides(join)
	best := v.components[join].merge.Best
	var above, below step.Arm
	if best.Found {
		above, below = v.bestArms(join)
	}
	down := stretch(v.components[upper].merge.W, above.Length)
	across := stretch(v.components[lower].merge.W, below.Length)
	edge := v.joiningArm(join)

	board := &crossing{grid: picture.Pairs{Down: v.pairList(upper, down), Across: v.pairList(lower, across)}}
	board.grid.Cell = func(row, column int) (string, picture.Tone) {
		length := down[row].Length + edge.Length + across[column].Length
		text := v.totals(down[row].Weight+edge.Weight+across[column].Weight, length)
		switch {
		case length < v.Grid.Min || length > v.last:
			return text, picture.Faint
		case down[row] == above && across[column] == below:
			return text, picture.Best
		default:
			return text, picture.Plain
		}
	}
	setBoard(f, board, board.rows())
	f.Explain = func(target scene.Key) *lesson.Pointing {
		if target.Role != picture.PairRole || target.A < 0 || target.B < 0 {
			return v.explainNode(target)
		}
		from := down[target.A].End
		to := across[target.B].End
		text := prose.Say("This pair is the path from {} to {}.", v.Name(from), v.Name(to))
		return &lesson.Pointing{Edges: v.between(from, to), Text: text}
	}
	return board
}

// lengths says which lengths the solver looks at.
func (t *teacher) lengths() string {
	if t.last <= t.Grid.Min {
		return t.Length(t.Grid.Min)
	}
	return t.Length(t.Grid.Min) + " to " + t.Length(t.last)
}

// crossFrame shows the best path across the edge of a join.
func (v view) crossFrame(join int, standing lesson.Standing, told choice) *lesson.Frame {
	upper, lower := v.sides(join)
	best := v.components[join].merge.Best
	edge := v.joiningArm(join)
	f := v.sidesFrame("Across from "+v.label(upper)+" to "+v.label(lower), crossLine, join)
	board := v.showPairs(f, join)
	if join == told.first {
		f.Say("A path across {} is that edge's <>, plus an entry of each array, read as weight\u00a0/\u00a0length. ",
			v.edgeTerm(join), v.totals(edge.Weight, edge.Length))
	} else {
		f.Say("Round <> joins {} and {}, whose arrays were made earlier. Add each pair of entries to the <> of {}. ",
			v.components[join].Level, v.term(upper), v.term(lower),
			v.totals(edge.Weight, edge.Length), v.edgeTerm(join))
	}
	if !best.Found {
		f.Say("No pair has length <>.", v.lengths())
		board.working.Add("best", "none", picture.Plain)
		return f
	}

	f.Say("Of the sums with length <>, {} gives {}",
		v.lengths(), lesson.Edges("the densest", v.markBest(f, join)), v.Value(best.Weight, best.Length))
	f.Add(standing.Sentence())
	board.working.Add("best", v.pairSum(join), picture.Best)
	if join == told.first {
		board.working.Add("if no sum fits", "no path here; join all the same", picture.Plain)
		setBoard(f, board, board.rows())
	} else {
		f.Ask = func() *lesson.Question { return v.askDensest(join) }
	}
	return f
}

// pairSum works out the density of a join's best path, from its two arms and its edge.
func (t *teacher) pairSum(join int) string {
	best := t.components[join].merge.Best
	above, below := t.bestArms(join)
	var weights, lengths []string
	for _, arm := range []step.Arm{above, t.joiningArm(join), below} {
		weights = append(weights, prose.Number(arm.Weight))
		lengths = append(lengths, t.Length(arm.Length))
	}
	weight := strings.ReplaceAll(strings.Join(weights, " + "), "+ −", "− ")
	density := prose.Number(t.Value(best.Weight, best.Length))
	return fmt.Sprintf("(%s) ÷ (%s) = %s", weight, strings.Join(lengths, " + "), density)
}

// askDensest asks for the best density across an edge, if the arrays are short and their numbers small and whole.
func (v view) askDensest(join int) *lesson.Question {
	const (
		heaviest  = 999
		tolerance = 0.051 // one decimal is enough
	)
	upper, lower := v.sides(join)
	arrays := []array{v.arrayOf(upper), v.arrayOf(lower), {arms: []step.Arm{v.joiningArm(join)}}}
	for _, a := range arrays {
		for _, arm := range a.arms {
			if arm.Length >= mostPaired || math.Abs(arm.Weight) > heaviest || arm.Weight != math.Round(arm.Weight) {
				return nil
			}
		}
	}
	f := v.sidesFrame("", crossLine, join)
	v.showArrays(f, v.arrayOf(upper), v.arrayOf(lower))
	best := v.components[join].merge.Best
	prompt := prose.Say("Join {} and {} by {}. What is the greatest density of a path across it, of length <>? ",
		v.term(upper), v.term(lower), v.edgeTerm(join), v.lengths())
	return lesson.AskNumber(f, prompt.And(prose.Say("One decimal is enough.")), func(x float64) lesson.Verdict {
		if math.Abs(x-v.Value(best.Weight, best.Length)) <= tolerance {
			return lesson.Right("The best pair gives {}.", v.pairSum(join))
		}
		return lesson.Wrong("Not {}. Take one entry of each array, and add the edge's weight and length too.", x)
	})
}
