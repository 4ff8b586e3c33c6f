package match

import (
	"slices"
	"strings"

	"heartwood/engine/step"
	"heartwood/internal/picture"
	"heartwood/internal/teach/kit/arms"
	"heartwood/internal/teach/kit/slopes"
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
	told   bool       // whether the story takes it slowly
}

func (t *teacher) unroll(at place) *unrolled {
	p := t.open(at.piece)
	m := p.split.Matches[at.pair]
	left := slices.Clone(p.parts[m.Left].Arms)
	slices.Reverse(left)
	all := slices.Concat(left, []step.Arm{{End: p.centroid}}, p.parts[m.Right].Arms)
	return &unrolled{piece: p, Match: m, arms: all, middle: len(left), told: at == t.told}
}

func (u *unrolled) toneAt(i int) picture.Tone {
	switch {
	case i < u.middle:
		return partTones[u.Left]
	case i > u.middle:
		return partTones[u.Right]
	default:
		return picture.Root
	}
}

// around returns the arms on either side of the gap after place i.
func (u *unrolled) around(i int) (outer, inner step.Arm) {
	if i < u.middle {
		return u.arms[i], u.arms[i+1]
	}
	return u.arms[i+1], u.arms[i]
}

func (u *unrolled) gap(i int) step.Arm {
	outer, inner := u.around(i)
	return step.Arm{Weight: outer.Weight - inner.Weight, Length: outer.Length - inner.Length}
}

// sequenceFrame starts a frame with the match sequence on its board.
func (u *unrolled) sequenceFrame(title string, line int, w *picture.Working) (*lesson.Frame, *picture.Sequence) {
	f := u.newFrame(title, line, u.Left, u.Right)
	sequence := &picture.Sequence{
		Figure:  u.figure,
		Middle:  u.middle,
		Sides:   [2]string{"arms of " + partName(u.Left), "arms of " + partName(u.Right)},
		Tones:   [2]picture.Tone{partTones[u.Left], partTones[u.Right]},
		Working: w,
	}
	for i, arm := range u.arms {
		sequence.Stops = append(sequence.Stops, u.card(arm, u.toneAt(i)))
	}
	for i := range len(u.arms) - 1 {
		sequence.Gaps = append(sequence.Gaps, arms.Text(u.Setting, u.gap(i)))
	}
	f.Board = sequence
	f.Rows = sequence.Rows()
	f.Explain = arms.Explainer(u.Setting, u.figure, u.centroid, u.arms)
	return f, sequence
}

// mostLegible is the longest sequence whose numbers can be read.
const mostLegible = 12

// near returns the places that a close-up shows: all of a short sequence, and the middle of a long one.
func (u *unrolled) near() (first, last int) {
	const reach = 3
	last = len(u.arms) - 1
	if len(u.arms) <= mostLegible {
		return 0, last
	}
	return max(0, u.middle-reach), min(last, u.middle+reach)
}

// closeUp leaves only the near stops in a sequence, and returns how many it has hidden on the left.
func (u *unrolled) closeUp(sequence *picture.Sequence) (hidden int) {
	first, last := u.near()
	sequence.Stops = sequence.Stops[first : last+1]
	sequence.Gaps = sequence.Gaps[first:last]
	sequence.Middle -= first
	shown := [2]int{u.middle - first, last - u.middle}
	for side, part := range []int{u.Left, u.Right} {
		if all := len(u.parts[part].Arms); shown[side] < all {
			sequence.Sides[side] = prose.Say("<>: <> of <> arms", partName(part), shown[side], all).String()
		}
	}
	return first
}

// bestPlaces returns where the best segment starts and ends.
func (u *unrolled) bestPlaces() (from, to int) {
	return arms.IndexOf(u.arms, u.Best.From), arms.IndexOf(u.arms, u.Best.To)
}

// segmentTerm stands for the marked segment, by its gap just before the middle.
func segmentTerm(text string, sequence *picture.Sequence) prose.Span {
	return lesson.Shape(text, picture.Best, picture.GapRole, sequence.Middle-1)
}

func (u *unrolled) unrollFrame() *lesson.Frame {
	f, sequence := u.sequenceFrame("Unroll "+pairName(u.Match), layLine, nil)
	u.closeUp(sequence)
	f.Say("Put {} in the middle. Lay the kept arms of {} to its left, and those of {} to its right. ",
		u.Vertex(u.centroid), u.term(u.Left), u.term(u.Right))
	f.Say("The longer an arm, the further out it goes.")
	for _, part := range []int{u.Left, u.Right} {
		for _, arm := range u.parts[part].Reached {
			if u.heaviest(part, arm).End != arm.End {
				f.Marks.Vertices[arm.End] = picture.Removed
			}
		}
	}
	if u.told {
		sequence.Gaps = nil // the next step explains them
	}
	if !u.Best.Found {
		f.Say(" No two make a length <>.", u.Window())
	}
	return f
}

// isEdge reports whether the gap after place i is an edge of the tree.
func (u *unrolled) isEdge(i int) bool {
	outer, inner := u.around(i)
	joins := func(edge int) bool { return u.Doc.Across(edge, outer.End) == inner.End }
	return slices.ContainsFunc(u.figure.Incident(outer.End), joins)
}

// tellingGap returns the gap nearest to the middle that is no edge, or else the first of those near it.
func (u *unrolled) tellingGap() int {
	first, last := u.near()
	for distance := 1; distance < last-first; distance++ {
		for _, i := range []int{u.middle - 1 - distance, u.middle + distance} {
			if i >= first && i < last && !u.isEdge(i) {
				return i
			}
		}
	}
	return first
}

func (u *unrolled) gapsFrame() *lesson.Frame {
	at := u.tellingGap()
	outer, inner := u.around(at)
	gap := u.gap(at)
	weights := slopes.Difference(prose.Number(outer.Weight), prose.Number(inner.Weight))
	w := &picture.Working{}
	w.Add("weight", weights+" = "+prose.Number(gap.Weight), picture.Active)
	w.Add("length", u.Length(outer.Length)+" − "+u.Length(inner.Length)+" = "+u.Length(gap.Length), picture.Active)
	f, term := u.gapScene("A gap is a difference", at, w)
	f.Say("Between neighbours write a {}: the outer arm minus the inner one. ", term)
	if u.isEdge(at) {
		f.Say("Between {} and {} that happens to be an edge, but it need not be. ",
			u.Vertex(outer.End), u.Vertex(inner.End))
	} else {
		f.Say("It need not be an edge: none joins {} and {}. ", u.Vertex(outer.End), u.Vertex(inner.End))
	}
	f.Say("The gaps, in order, are the {}.", "match sequence")
	f.Ask = func() *lesson.Question { return u.askGap(at) }
	return f
}

// gapScene starts a frame in which one gap stands out, with the two arms that it lies between.
func (u *unrolled) gapScene(title string, at int, w *picture.Working) (f *lesson.Frame, gap prose.Span) {
	f, sequence := u.sequenceFrame(title, layLine, w)
	hidden := u.closeUp(sequence)
	sequence.Lit = map[int]picture.Tone{at - hidden: picture.Active}
	for _, i := range []int{at, at + 1} {
		if i != u.middle {
			f.Marks.Vertices[u.arms[i].End] = picture.Active
			sequence.Stops[i-hidden].Tone = picture.Active
			name(f, u.arms[i].End)
		}
	}
	return f, lesson.Shape("gap", picture.Active, picture.GapRole, at-hidden)
}

// askGap asks for a gap's weight, unless the arms' weights are shown rounded.
func (u *unrolled) askGap(at int) *lesson.Question {
	const shownDigits, allDigits = 4, 12
	outer, inner := u.around(at)
	rounded := func(x float64) bool { return words.Typeset(x, shownDigits) != words.Typeset(x, allDigits) }
	if len(u.arms) > mostLegible || rounded(outer.Weight) || rounded(inner.Weight) {
		return nil
	}
	f, term := u.gapScene("", at, nil)
	f.Board.(*picture.Sequence).Gaps[at] = "? / " + u.Length(u.gap(at).Length)
	prompt := prose.Say("From the middle outward, the gaps must add up to each arm. "+
		"What weight does the {} between {} and {} need?", term, u.Vertex(outer.End), u.Vertex(inner.End))
	return lesson.AskNumber(f, prompt, func(x float64) lesson.Verdict {
		if lesson.Alike(x, u.gap(at).Weight) || lesson.Alike(inner.Weight+x, outer.Weight) {
			return lesson.Right("It leads from weight <> to {}.", inner.Weight, outer.Weight)
		}
		return lesson.Wrong("That would make the arm to {} weigh {}, but it weighs <>.",
			u.Name(outer.End), inner.Weight+x, outer.Weight)
	})
}

// sum writes "1 + 2 − 4". Of many terms it writes the first few.
func sum(terms []string) string {
	const mostTerms = 5
	if len(terms) > mostTerms {
		terms = []string{terms[0], terms[1], "…", terms[len(terms)-1]}
	}
	return strings.ReplaceAll(strings.Join(terms, " + "), "+ −", "− ")
}

// bestFrame starts a frame with the best segment marked, and its gaps added up on either side of the middle.
func (u *unrolled) bestFrame(title string, line int) (*lesson.Frame, *picture.Sequence) {
	from, to := u.bestPlaces()
	side := func(first, stop int, write func(step.Arm) string) string {
		var terms []string
		for i := first; i < stop; i++ {
			terms = append(terms, write(u.gap(i)))
		}
		if len(terms) == 1 {
			return terms[0]
		}
		return "(" + sum(terms) + ")"
	}
	w := &picture.Working{}
	add := func(label string, write func(step.Arm) string) {
		gaps := sum([]string{side(from, u.middle, write), side(u.middle, to, write)})
		w.Add(label, gaps+" = "+sum([]string{write(u.arms[from]), write(u.arms[to])}), picture.Best)
	}
	add("weight", func(arm step.Arm) string { return prose.Number(arm.Weight) })
	add("length", func(arm step.Arm) string { return u.Length(arm.Length) })
	f, sequence := u.sequenceFrame(title, line, w)
	sequence.From, sequence.To = from, to
	name(f, u.Best.From, u.Best.To)
	return f, sequence
}

func (u *unrolled) segmentFrame() *lesson.Frame {
	f, sequence := u.bestFrame("The densest segment", segmentLine)
	sequence.Folds = [2][]int{u.Whole.Between(u.centroid, u.Best.From), u.Whole.Between(u.centroid, u.Best.To)}
	f.Marks.Vertices[u.Best.From] = picture.Best
	f.Marks.Vertices[u.Best.To] = picture.Best
	f.Say("The {} across {} runs from {} to {}. ", segmentTerm("densest segment", sequence),
		u.Vertex(u.centroid), u.Vertex(u.Best.From), u.Vertex(u.Best.To))
	f.Say("Add its gaps from the middle outward. ")
	f.Say("Each inner arm cancels, so on either side just the outermost arm is left.")
	return f
}

// foldFrame first says which piece it is about, if the story has jumped there.
func (u *unrolled) foldFrame(standing lesson.Standing, jumped bool) *lesson.Frame {
	f, sequence := u.bestFrame("The segment folds back", bestLine)
	path := u.markPath(f, picture.Best, u.Best.From, u.Best.To)
	if jumped {
		f.Title = "The same, in a smaller piece"
		f.Say("This piece is split at its own centroid, {}, into new parts. ", u.Vertex(u.centroid))
	} else {
		f.Say("The two arms lie in different parts, so they share no edge. ")
	}
	f.Say("The {} is the {}, with ", segmentTerm("segment", sequence),
		lesson.Edges("path from "+u.Name(u.Best.From)+" to "+u.Name(u.Best.To), path))
	f.Add(u.PathWorth(u.Best), standing.Sentence())
	return f
}
