// Package centroid teaches the method of Su, Lu and Tang: one walk with tables from each centroid.
package centroid

import (
	"strings"

	"heartwood/engine"
	"heartwood/engine/step"
	"heartwood/internal/model/examples"
	"heartwood/internal/picture"
	"heartwood/internal/teach/course/decomposition"
	"heartwood/internal/teach/kit/pieces"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
)

// Course has a chapter for each piece that is walked.
var Course = &lesson.Course{
	Name:  pieces.Method,
	Title: "Centroid decomposition with tables",
	Examples: []examples.Example{{
		Title:   "Centroids with tables",
		Caption: "The best subtree, by one walk from each centroid.",
		Options: examples.All[0].Options,
		Edges:   examples.All[0].Edges,
	}},
	Suits:   lesson.WhereMethodFits(pieces.Method),
	Solve:   func(s *lesson.Setting) error { return s.ObserveMethod(pieces.Method) },
	Write:   write,
	StandIn: decomposition.Course,
}

const pseudocode = `
solve(piece):
  c ← centroid of the piece
  A[c] ← [0, −∞, …]; walk from c:
    down x→y: A[y][i] ← A[x][i−l] + w
    up y→x:   A[x] ← max(A[x], A[y])
  best ← max A[c][i] / i, L ≤ i ≤ U
  remove c; solve each piece left
`

const (
	solveLine = iota
	centroidLine
	startLine
	downLine
	upLine
	readLine
	removeLine
)

// codeFor adapts the pseudocode to a problem's objective, and to a vertex to pass through.
func codeFor(p engine.Problem) string {
	var changes []string
	if p.Objective != engine.Density {
		changes = append(changes, " / i,", ",")
	}
	if p.Objective == engine.Bottleneck {
		changes = append(changes,
			"[0, ", "[∞, ",
			"A[x][i−l] + w", "min(A[x][i−l], w)")
	}
	if p.Through != "" {
		changes = append(changes,
			"solve(piece)", "solve(tree)",
			"centroid of the piece", "the vertex to pass through",
			"  remove c; solve each piece left\n", "")
	}
	return strings.NewReplacer(changes...).Replace(pseudocode)
}

// A teacher makes the frames of one lesson.
type teacher struct {
	*pieces.Decomposition
	through bool
	winner  int // the piece with the answer, or -1
	replay  replay
}

func write(s *lesson.Script) {
	t := &teacher{
		Decomposition: pieces.New(s.Setting, lesson.StepsOf[step.Piece](s.Setting)),
		through:       s.Problem.Through != "",
		winner:        -1,
	}
	s.SideTitle = "Centroid tree"
	s.SetCode(codeFor(s.Problem))
	s.OnClose = t.replay.close

	s.Start(t.planFrame)
	for i, p := range t.Pieces {
		if p.Skipped {
			continue
		}
		t.FirstStep[i] = s.NextStep()
		s.Chapter("Centroid " + t.Name(p.Centroid))
		standing := s.Offer(p.Best.Entry, p.Best.Length, p.Improves)
		s.AddRun(&chapter{teacher: t, piece: i, standing: standing})
		if p.Improves {
			t.winner = i
		}
	}
	s.End("The answer", t.answerFrame)
}

func (t *teacher) planFrame() *lesson.Frame {
	f := lesson.NewFrame("The plan", solveLine, t.Whole, picture.Plain)
	f.Side = t.Diagram(pieces.Progress{Last: -1, Current: -1})
	f.Say("We want the {}. ", t.Goal())
	if t.through {
		f.Say("One walk from {} fills a table with the best weight for each length.", t.Problem.Through)
	} else {
		f.Say("It either contains the centroid, or lies in one of the pieces around it. We try both.")
	}
	f.Add(t.EachTree())
	if unit := t.Length(1); unit != "1" {
		f.Say(" Lengths are counted in steps of {}.", unit)
	}
	for _, limit := range lesson.StepsOf[step.Cap](t.Setting) {
		f.Say(" All lengths are equal, so tables can end below 3L, at {}.", t.Length(limit.Length))
	}
	return f
}

func (t *teacher) answerFrame() *lesson.Frame {
	f := t.Finale(t.whereFound())
	f.Side = t.Diagram(pieces.Progress{Last: len(t.Pieces), Current: t.winner, Tone: picture.Best})
	if t.winner >= 0 {
		f.Explain = t.Explainer(f)
	}
	return f
}

func (t *teacher) whereFound() prose.Text {
	if t.winner < 0 || t.through {
		return nil
	}
	winner := t.Pieces[t.winner]
	text := prose.Say("It was found at centroid {}.", t.Name(winner.Centroid))
	if winner.Parent >= 0 {
		return text.And(prose.Say(" It misses the first centroid, so one walk would not have been enough."))
	}
	return text
}
