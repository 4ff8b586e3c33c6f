package bounds

import (
	"fmt"
	"math"
	"strconv"

	"heartwood/engine/step"
	"heartwood/internal/picture"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
	"heartwood/internal/text/words"
)

// The arithmetic that several steps write out.

// operand writes a number that follows an operator.
func operand(x float64) string {
	if x < 0 {
		return "(" + prose.Number(x) + ")"
	}
	return prose.Number(x)
}

// plus writes a number that is added to what stands before it.
func plus(x float64) string {
	if x < 0 {
		return " − " + prose.Number(-x)
	}
	return " + " + prose.Number(x)
}

// minus writes a number that is taken from what stands before it.
func minus(x float64) string { return " − " + operand(x) }

// length writes a count of the grid's unit with as many digits as the numbers that it is reckoned with.
func (t *teacher) length(units int64) string { return prose.Number(t.Decimal(units).Float()) }

func equals(x float64) string { return " = " + prose.Number(x) }

// profitSum writes "45 − 3 × 8 = 21".
func (v view) profitSum(of step.Totals, profit float64) string {
	return prose.Number(of.Weight) + minus(v.price()) + " × " + v.length(of.Length) + equals(profit)
}

func (v view) boundSum() string {
	at := v.length(v.BoundAt)
	bound := equals(v.bound(v.Relaxation))
	if v.density() {
		return prose.Number(v.price()) + plus(v.Profit) + " ÷ " + at + bound
	}
	return prose.Number(v.Profit) + plus(v.price()) + " × " + at + bound
}

func (v view) barSum() string {
	if !v.density() {
		return v.profitSum(step.Totals{Weight: v.GoalBase, Length: v.ThresholdAt}, v.Threshold)
	}
	margin := prose.Number(v.perLength(v.GoalSlope)) + minus(v.price())
	return fmt.Sprintf("(%s) × %s%s", margin, v.length(v.ThresholdAt), v.leastLead()) + equals(v.Threshold)
}

// leastLead writes the weight by which a denser subtree must be ahead, if the weights come in whole steps
// that are large enough to change the bar's digits.
func (v view) leastLead() string {
	if prose.Number(v.Threshold-v.GoalBase) == prose.Number(v.Threshold) {
		return ""
	}
	return plus(v.GoalBase)
}

// capNote owns up to a bar that holds only for the lengths that need be searched.
func (v view) capNote() prose.Text {
	region := v.round.Region
	if v.ThresholdAt < region.Longest || region.Longest == min(v.Grid.Max, region.Length) {
		return nil
	}
	return prose.Say(" With equal lengths, subtrees longer than <> can be ignored.", v.length(region.Longest))
}

func (t *teacher) totals(of step.Totals) string {
	return "weight " + prose.Number(of.Weight) + ", length " + t.length(of.Length)
}

// fit says how the winner's length stands to the limits. It follows the words "the winner".
func (v view) fit() string {
	switch {
	case len(v.Edges) == 0:
		return "has no edge"
	case v.Pass.Length > v.Grid.Max:
		return "is too long"
	case v.Pass.Length < v.Grid.Min:
		return "is too short"
	default:
		return "fits"
	}
}

// subtree names what is searched for in the piece.
func (v view) subtree() prose.Text {
	if v.round.Region.Rooted {
		return prose.Say("subtree with <>", v.root())
	}
	return prose.Say("subtree")
}

// here narrows a claim to the piece, unless that is all there is.
func (v view) here() string {
	if v.round.Region.Edges == len(v.Doc.Edges) {
		return ""
	}
	return " in this piece"
}

func (t *teacher) measure() string {
	if t.density() {
		return "density"
	}
	return "weight"
}

// lineTerm returns words that stand for a line of the working on the board.
func lineTerm(words any, w *picture.Working, line int) prose.Span {
	return lesson.Shape(words, w.Lines[line].Tone, picture.LineRole, line)
}

// lastLine is lineTerm for the line that was added last.
func lastLine(words any, w *picture.Working) prose.Span { return lineTerm(words, w, len(w.Lines)-1) }

// askNumber asks for the result of a sum. The student sees its operands rounded, and may be out by as much.
func askNumber(f *lesson.Frame, prompt prose.Text, right float64, operands []float64, hint string) *lesson.Question {
	const rounding = 1e-3 // of a number with noteDigits
	slack := 0.0
	for _, x := range operands {
		if shown, _ := strconv.ParseFloat(words.Rounded(x, noteDigits), 64); !lesson.Alike(shown, x) {
			slack += rounding * math.Abs(x)
		}
	}
	return lesson.AskNumber(f, prompt, func(x float64) lesson.Verdict {
		if lesson.Alike(x, right) || math.Abs(x-right) <= slack {
			return lesson.Right("Yes, it is {}.", right)
		}
		return lesson.Wrong("<>", hint)
	})
}

// counted writes "no edge falls", "1 edge falls" or "3 edges fall".
func counted(n int, noun, singular, plural string) string {
	switch n {
	case 0:
		return "no " + noun + " " + singular
	case 1:
		return words.Count(n, noun) + " " + singular
	default:
		return words.Count(n, noun) + " " + plural
	}
}

// standing follows fit, and says whether the winner is the best so far.
func (v view) standing() prose.Text {
	if !v.round.Improves {
		return nil
	}
	return prose.Say(", and its <> {} is the best so far", v.measure(), v.value(v.round.Best))
}
