package bounds

import (
	"math"

	"heartwood/engine/step"
	"heartwood/internal/picture"
	"heartwood/internal/teach/kit/opening"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
	"heartwood/internal/text/words"
)

// A smallest weight is no sum, so a price cannot bound it. The solver bisects on that weight instead.

const bisectionCode = `
while some weights are in question:
  w ← the middle one
  keep the edges of weight ≥ w
  if they hold an allowed subtree:
    go on with the weights above w
  else with those below w
`

const (
	foundLine  = 4
	missedLine = 5
)

// toldBisections is how many the story shows before it skips to the last.
const toldBisections = 14

func writeBisection(s *lesson.Script, bisections []step.Bisection) {
	s.SetCode(bisectionCode)
	s.Part(lesson.TheIdea)
	s.Tell("level", func() *lesson.Frame { return levelFrame(s.Setting, bisections[0].Level) })
	s.Part(lesson.TheMethod)
	for i, b := range bisections {
		if b.Edges != nil {
			s.OfferUnjudged(s.Entry(b.Edges...), s.Units(b.Edges...))
		}
		told := i < toldBisections || i == len(bisections)-1
		s.TellIf(told, "bisect", func() *lesson.Frame { return bisectionFrame(s.Setting, b) }, i)
	}
	s.Part(lesson.WhyRight)
	s.Tell("above", func() *lesson.Frame { return aboveFrame(s.Setting, bisections) })
	s.Part(lesson.WhyFast)
	s.Tell("halving", func() *lesson.Frame { return halvingFrame(s.Setting, bisections) })
}

// heavyFrame starts a frame in which the edges under a weight have gone, and returns a term for the others.
func heavyFrame(s *lesson.Setting, title string, line int, level float64) (*lesson.Frame, prose.Span) {
	f := lesson.NewFrame(title, line, s.Whole, picture.Faint)
	var heavy []int
	for edge, e := range s.Doc.Edges {
		if e.Weight >= level {
			heavy = append(heavy, edge)
		}
	}
	f.Mark(picture.Walked, heavy...)
	return f, lesson.Edges("edges of weight "+prose.Number(level)+" or more", heavy)
}

func levelFrame(s *lesson.Setting, level float64) *lesson.Frame {
	f, heavy := heavyFrame(s, "Ask yes or no", lesson.NoLine, level)
	f.Say("A smallest weight is no sum, so a price cannot bound it. ")
	f.Say("Instead, keep only the {}, and ask whether they hold any allowed subtree. Then only lengths matter.", heavy)
	return f
}

func bisectionFrame(s *lesson.Setting, b step.Bisection) *lesson.Frame {
	f, heavy := heavyFrame(s, "At least "+prose.Number(b.Level)+"?", missedLine, b.Level)
	f.Say("With <> in question, try the middle one: keep the {}. ", words.Count(b.Open, "weight"), heavy)
	switch {
	case b.Edges != nil:
		f.Line = foundLine
		f.Mark(picture.Best, b.Edges...)
		opening.Show(f, opening.Sums(s, b.Edges, picture.Best))
		f.Say("They hold {}, so only higher weights are left to try.", lesson.Edges("an allowed subtree", b.Edges))
	case b.Undecided:
		f.Say("The budget runs out before an allowed subtree is found, so go on with the lower weights.")
	default:
		f.Say("They hold no allowed subtree, so only lower weights are left to try.")
	}
	return f
}

// aboveFrame shows the lowest level that was proved to hold nothing.
func aboveFrame(s *lesson.Setting, bisections []step.Bisection) *lesson.Frame {
	refuted := math.Inf(1)
	for _, b := range bisections {
		if b.Edges == nil && !b.Undecided {
			refuted = min(refuted, b.Level)
		}
	}
	const title = "Fewer edges cannot help"
	if math.IsInf(refuted, 1) {
		f := lesson.NewFrame(title, lesson.NoLine, s.Whole, picture.Plain)
		f.Mark(picture.Best, s.Answer.Edges...)
		f.Say("No weight was ruled out. ")
		f.Say("But a smallest weight cannot be above that of the heaviest edge, {}.", s.Answer.Bound)
		return f
	}
	f, heavy := heavyFrame(s, title, lesson.NoLine, refuted)
	f.Say("The {} hold no allowed subtree, and asking for more only takes edges away. ", heavy)
	if s.Answer.Feasible && s.Answer.Exact {
		f.Say("The next weight down is {}, and that was reached.", s.Answer.Value)
	}
	return f
}

func halvingFrame(s *lesson.Setting, bisections []step.Bisection) *lesson.Frame {
	const rows = 10
	way := func(label string, searches int, tone picture.Tone) picture.Way {
		block := picture.Block{Rows: 1, Columns: int64(searches)}
		questions := words.Count(searches, "question")
		return picture.Way{Label: label, Count: questions, Tone: tone, Blocks: []picture.Block{block}}
	}
	halving := way("halving", len(bisections), picture.Active)
	each := way("each weight in turn", bisections[0].Open, picture.Wrong)
	f := lesson.NewFrame("Each question halves the weights", lesson.NoLine, s.Whole, picture.Plain)
	f.Board = &picture.Work{Ways: []picture.Way{halving, each}, Legend: "the area is the number of questions"}
	f.Rows = rows
	f.Say("By {}, about log₂\u00a0n questions are enough, where trying {} may take n. ",
		lesson.Shape("halving", halving.Tone, picture.WayRole, 0),
		lesson.Shape("each weight", each.Tone, picture.WayRole, 1))
	f.Say("Each search stops at the first allowed subtree.")
	return f
}
