package match

import (
	"slices"

	"heartwood/engine/step"
	"heartwood/internal/picture"
	"heartwood/internal/teach/kit/arms"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
	"heartwood/internal/text/words"
)

// An unrolled match is the arms of two parts, laid end to end.
type unrolled struct {
	*piece
	step.Match
	arms   []step.Arm // the left part's from the longest, the centroid alone, the right part's from the shortest
	middle int        // the centroid's place
}

// unroll lays out a match, turned round if its left part is drawn to the right of the other.
func (p *piece) unroll(m step.Match) *unrolled {
	const tie = 1e-6
	x := func(part int) float64 { return p.figure.At[p.parts[part].Arms[0].End].X }
	if x(m.Left) > x(m.Right)+tie {
		m.Left, m.Right = m.Right, m.Left
		m.Best.From, m.Best.To = m.Best.To, m.Best.From
	}
	left := slices.Clone(p.parts[m.Left].Arms)
	slices.Reverse(left)
	all := slices.Concat(left, []step.Arm{{End: p.Centroid}}, p.parts[m.Right].Arms)
	return &unrolled{piece: p, Match: m, arms: all, middle: len(left)}
}

// sequenceFrame starts a frame with the match sequence on its board.
func (u *unrolled) sequenceFrame(title string, line int) (*lesson.Frame, *picture.Sequence) {
	const longestName = 5
	f := u.newFrame(title, line, u.Left, u.Right)
	sequence := &picture.Sequence{Figure: u.figure, Middle: u.middle}
	for _, arm := range u.arms {
		sequence.Stops = append(sequence.Stops, picture.Card{
			Vertex: arm.End,
			Name:   words.Shorten(u.Name(arm.End), longestName),
			Text:   arms.Text(u.Setting, arm),
			Tone:   f.Marks.Vertices[arm.End],
		})
	}
	for i := 1; i < len(u.arms); i++ {
		outer, inner := u.arms[i], u.arms[i-1]
		if i <= u.middle {
			outer, inner = inner, outer
		}
		gap := step.Arm{Weight: outer.Weight - inner.Weight, Length: outer.Length - inner.Length}
		sequence.Gaps = append(sequence.Gaps, arms.Text(u.Setting, gap))
	}
	f.Board = sequence
	f.Explain = arms.Explainer(u.Setting, u.figure, u.Centroid, u.arms)
	return f, sequence
}

func (u *unrolled) markBest(sequence *picture.Sequence) {
	sequence.From = arms.IndexOf(u.arms, u.Best.From)
	sequence.To = arms.IndexOf(u.arms, u.Best.To)
}

func (u *unrolled) unrollFrame() *lesson.Frame {
	left, right := partNames[u.Left], partNames[u.Right]
	f, _ := u.sequenceFrame(left+" and "+right+" unroll", layLine)
	f.Say("An arm is a path from {}, with its totals under its end. ", u.Name(u.Centroid))
	f.Say("The heaviest of each length line up, {} to the left and {} to the right. ", left, right)
	f.Say("A gap is no edge, but the difference of two arms.")
	if !u.Best.Found {
		f.Say(" No two make a length <>.", u.Window())
	}
	return f
}

func (u *unrolled) segmentFrame() *lesson.Frame {
	f, sequence := u.sequenceFrame("The densest segment", segmentLine)
	u.markBest(sequence)
	sequence.Folds = [2][]int{u.Whole.Between(u.Centroid, u.Best.From), u.Whole.Between(u.Centroid, u.Best.To)}
	f.Say("One linear sweep finds the densest segment across {} with a length <>. ", u.Name(u.Centroid), u.Window())
	f.Say("It runs from {} to {}, and has ", u.Name(u.Best.From), u.Name(u.Best.To))
	f.Add(u.PathWorth(u.Best), prose.Say("."))
	f.Ask = u.askLeftEnd
	return f
}

func (u *unrolled) askLeftEnd() *lesson.Question {
	f, _ := u.sequenceFrame("", segmentLine)
	right := u.arms[arms.IndexOf(u.arms, u.Best.To)]
	return arms.PartnerQuestion{
		Prompt: prose.Say("The densest segment across {} ends at {} on the right. Click its left end. "+
			"Under each vertex stand the weight and length of its arm.", u.Name(u.Centroid), u.Name(right.End)),
		Paths: arms.Joined(u.Setting, u.arms[:u.middle], right),
		Shown: u.Best,
	}.Ask(u.Setting, f)
}

func (u *unrolled) foldFrame(standing lesson.Standing) *lesson.Frame {
	f, sequence := u.sequenceFrame("The segment folds back", bestLine)
	u.markBest(sequence)
	f.Mark(picture.Best, u.Whole.Between(u.Best.From, u.Best.To)...)
	f.Marks.Vertices[u.Centroid] = picture.Root
	f.Say("The gaps add up to two arms, so the segment is the path from {} to {}, with ",
		u.Name(u.Best.From), u.Name(u.Best.To))
	f.Add(u.PathWorth(u.Best), standing.Sentence())
	return f
}
