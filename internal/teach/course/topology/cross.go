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

// A crossing is the grid of the paths across a joining edge, with one line of arithmetic under it.
type crossing struct {
	grid    picture.Pairs
	working picture.Working
}

// The heights of a crossing's parts, in lines of text.
const (
	pairRows    = 1.95
	workingRows = 2.4
)

func (c *crossing) rows() float64 { return pairRows*float64(len(c.grid.Down.Items)+2) + workingRows }

// Draw gives the working its share of the height, and the grid the rest.
func (c *crossing) Draw(canvas *picture.Canvas, area scene.Rect) {
	above := area
	above.Max.Y -= area.Size().Y * workingRows / c.rows()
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
	for _, arm := range arms {
		list.Items = append(list.Items, t.totals(arm.Weight, arm.Length))
	}
	return list
}

// sidesFrame starts a frame that shows the two sides of a join, and their connectors.
func (t *teacher) sidesFrame(title string, line, join int) *lesson.Frame {
	upper, lower := t.sides(join)
	f := t.joinFrame(title, line, join, upper, lower)
	t.markJoining(f, "", join)
	f.Marks.Vertices[t.components[upper].Connector] = picture.Root
	f.Marks.Vertices[t.components[lower].Connector] = picture.Root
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
func (t *teacher) showPairs(f *lesson.Frame, join int) *crossing {
	upper, lower := t.sides(join)
	best := t.components[join].merge.Best
	var above, below step.Arm
	if best.Found {
		above, below = t.bestArms(join)
	}
	down := stretch(t.components[upper].merge.W, above.Length)
	across := stretch(t.components[lower].merge.W, below.Length)
	edge := t.joiningArm(join)

	board := &crossing{grid: picture.Pairs{Down: t.pairList(upper, down), Across: t.pairList(lower, across)}}
	board.grid.Cell = func(row, column int) (string, picture.Tone) {
		length := down[row].Length + edge.Length + across[column].Length
		text := t.totals(down[row].Weight+edge.Weight+across[column].Weight, length)
		switch {
		case length < t.Grid.Min || length > t.last:
			return text, picture.Faint
		case down[row] == above && across[column] == below:
			return text, picture.Best
		default:
			return text, picture.Plain
		}
	}
	f.Board = board
	f.Rows = board.rows()
	f.Explain = func(target scene.Key) *lesson.Pointing {
		if target.Role != picture.PairRole || target.A < 0 || target.B < 0 {
			return t.explainNode(target)
		}
		from := down[target.A].End
		to := across[target.B].End
		text := prose.Say("This pair is the path from {} to {}.", t.Name(from), t.Name(to))
		return &lesson.Pointing{Edges: t.Figure.Between(from, to), Text: text}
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
func (t *teacher) crossFrame(join int, standing lesson.Standing, told choice) *lesson.Frame {
	upper, lower := t.sides(join)
	best := t.components[join].merge.Best
	edge := t.joiningArm(join)
	f := t.sidesFrame("Across from "+t.label(upper)+" to "+t.label(lower), crossLine, join)
	board := t.showPairs(f, join)
	if join == told.first {
		f.Say("A path across {} is one entry of each array, as weight\u00a0/\u00a0length, plus that edge's <>. ",
			t.edgeTerm(join), t.totals(edge.Weight, edge.Length))
	} else {
		f.Say("{} and {} have their arrays, made as before. Add each pair of entries to the <> of {}. ",
			t.term(upper), t.term(lower), t.totals(edge.Weight, edge.Length), t.edgeTerm(join))
	}
	if !best.Found {
		f.Say("No pair has length <>.", t.lengths())
		board.working.Add("best", "none", picture.Plain)
		return f
	}

	f.Say("At length <>, {} has {}",
		t.lengths(), lesson.Edges("the densest", t.markBest(f, join)), t.Value(best.Weight, best.Length))
	f.Add(standing.Sentence())
	board.working.Add("best", t.pairSum(join), picture.Best)
	if join != told.first {
		f.Ask = func() *lesson.Question { return t.askDensest(join) }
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
func (t *teacher) askDensest(join int) *lesson.Question {
	const (
		heaviest  = 999
		tolerance = 0.051 // one decimal is enough
	)
	upper, lower := t.sides(join)
	arrays := []array{t.arrayOf(upper), t.arrayOf(lower), {arms: []step.Arm{t.joiningArm(join)}}}
	for _, a := range arrays {
		for _, arm := range a.arms {
			if arm.Length >= mostPaired || math.Abs(arm.Weight) > heaviest || arm.Weight != math.Round(arm.Weight) {
				return nil
			}
		}
	}
	f := t.sidesFrame("", crossLine, join)
	t.showArrays(f, t.arrayOf(upper), t.arrayOf(lower))
	best := t.components[join].merge.Best
	prompt := prose.Say("Join {} and {} by {}. What is the greatest density of a path across it, of length <>? ",
		t.term(upper), t.term(lower), t.edgeTerm(join), t.lengths())
	return lesson.AskNumber(f, prompt.And(prose.Say("One decimal is enough.")), func(x float64) lesson.Verdict {
		if math.Abs(x-t.Value(best.Weight, best.Length)) <= tolerance {
			return lesson.Right("The best pair gives {}.", t.pairSum(join))
		}
		return lesson.Wrong("Not {}. Take one entry of each array, and add the edge's weight and length too.", x)
	})
}
