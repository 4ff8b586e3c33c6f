// Package centroid teaches the method of Su, Lu and Tang: one row of best weights is carried round
// the tree from each centroid.
//
// The story's parts are in idea.go, walk.go and why.go, and story.go chooses the moves that it shows.
package centroid

import (
	"strings"

	"heartwood/engine"
	"heartwood/engine/step"
	"heartwood/internal/model/examples"
	"heartwood/internal/teach/course/bounds"
	"heartwood/internal/teach/kit/opening"
	"heartwood/internal/teach/kit/pieces"
	"heartwood/internal/teach/lesson"
)

// Course has a chapter for each piece that is walked.
var Course = &lesson.Course{
	Name:  pieces.Method,
	Title: "Centroid decomposition with tables",
	Needs: "centroid decomposition",
	Gives: "the best subtree in O(nU log n)",
	Examples: []examples.Example{{
		Title:   "Centroids with tables",
		Caption: "The best subtree, by carrying one row round the tree.",
		Options: "min=4 max=6",
		Edges:   "c a 2 1, a b 11 2, c d 4 1, d e 6 1, d f 3 2, c g 1 3, g h 7 1, h i 4 3",
	}},
	Exercise: examples.Example{
		Title: "Carry the row",
		Caption: "Find the densest subtree of length 3 to 5. Start at the centroid, and write down the row " +
			"after every move down and up. Then deal with the pieces that are left.",
		Options: "min=3 max=5",
		Edges:   "p q 3 1, q r 8 2, p s 5 2, s t 9 1, p u 1 1, u v 2 2",
	},
	Suits:          suits,
	Solve:          solve,
	Write:          write,
	WeighsVertices: true,
	StandIn:        bounds.Course,
}

// mostEdgesToExplain is the size up to which rows say more than the method that auto takes in their place.
const mostEdgesToExplain = 200

func suits(f lesson.Facts) lesson.Fit {
	hasRival := !f.Doc.WeighsVertices()
	if hasRival && len(f.Doc.Edges) > mostEdgesToExplain && !f.AutoTakes(pieces.Method) {
		return lesson.Unfit
	}
	return lesson.WhereMethodFits(pieces.Method)(f)
}

// Sparse rows are tried first on a tree of up to mostSparseEdges, for up to sparseBudget million
// operations. Where nearly every length is reached they only cost more.
const (
	mostSparseEdges = 1000
	sparseBudget    = 30
)

// solve prefers rows that keep only the lengths that are reached, since those stay short however many
// decimals the lengths have.
func solve(s *lesson.Setting) error {
	sparse := func() error { return s.ObserveMethod(pieces.Method, engine.WithSparseRows()) }
	if len(s.Doc.Edges) <= mostSparseEdges && s.Within(sparseBudget, sparse) == nil {
		return nil
	}
	return s.ObserveMethod(pieces.Method)
}

const pseudocode = `
solve(piece):
  r ← its centroid
  row r ← weight 0 at length 0
  down x→y: y[i+l] ← x[i] + w
  up y→x:   x[i] ← max(x[i], y[i])
  keep the best r[i] / i, L ≤ i ≤ U
  remove r; solve each piece left
`

const (
	_ = iota
	centroidLine
	startLine
	downLine
	upLine
	readLine
	removeLine
)

// codeFor adapts the pseudocode to a problem's objective, to a vertex to pass through, and to weights on vertices.
func codeFor(p engine.Problem, weighsVertices bool) string {
	var changes []string
	if weighsVertices {
		changes = append(changes,
			"weight 0 at", "w(r) at",
			"x[i] + w", "x[i] + w + w(y)")
	}
	if p.Objective != engine.Density {
		changes = append(changes, " / i,", ",")
	}
	if p.Objective == engine.Bottleneck {
		changes = append(changes,
			"weight 0 at", "∞ at",
			"x[i] + w", "min(x[i], w)")
	}
	if p.Through != "" {
		changes = append(changes,
			"solve(piece)", "solve(tree)",
			"its centroid", "the vertex to pass through",
			"  remove r; solve each piece left\n", "")
	}
	return strings.NewReplacer(changes...).Replace(pseudocode)
}

// A teacher makes the frames of one lesson.
type teacher struct {
	*pieces.Decomposition
	through bool
	first   int // the largest piece that is walked, whose walk the story shows; or -1
	winner  int // the piece with the answer, or -1
	reasons map[int]reason
	replay  replay
}

func newTeacher(s *lesson.Setting) *teacher {
	t := &teacher{
		Decomposition: pieces.New(s, lesson.StepsOf[step.Piece](s)),
		through:       s.Problem.Through != "",
		first:         -1,
		winner:        -1,
	}
	for i, p := range t.Pieces {
		if !p.Skipped && p.Moves > 0 && (t.first < 0 || p.Vertices > t.Pieces[t.first].Vertices) {
			t.first = i
		}
		if p.Improves {
			t.winner = i
		}
	}
	return t
}

func write(s *lesson.Script) {
	t := newTeacher(s.Setting)
	s.SideTitle = "Centroid tree"
	s.SetCode(codeFor(s.Problem, s.Doc.WeighsVertices()))
	s.OnClose = t.replay.close

	s.Start(func() *lesson.Frame { return opening.Question(s.Setting) })
	opening.TellGreed(s)
	if t.first >= 0 {
		t.writeIdea(s)
		s.Part(lesson.TheMethod)
	}
	t.writeChapters(s)
	if t.winner >= 0 {
		s.Part(lesson.WhyRight)
		if !t.through {
			s.Tell("whole", t.wholeFrame)
		}
		s.Tell("trace", t.traceFrame)
	}
	if t.first >= 0 {
		s.Part(lesson.WhyFast)
		s.Tell("rows", t.rowsFrame)
		if !t.through {
			s.Tell("levels", t.levelsFrame)
		}
	}
	s.End("The answer", t.answerFrame)
}

func (t *teacher) writeChapters(s *lesson.Script) {
	sequel := t.sequel()
	for i, p := range t.Pieces {
		if p.Skipped {
			continue
		}
		t.FirstStep[i] = s.NextStep()
		s.Chapter("Centroid " + t.Name(p.Centroid))
		standing := s.Offer(p.Best.Entry, p.Best.Length, p.Improves)
		c := &chapter{teacher: t, piece: i, standing: standing, told: i == sequel}
		switch i {
		case t.first:
			c.featureWalk(s)
		case sequel:
			s.Feature(s.NextStep() + c.stepOf("read"))
		}
		s.AddRun(c)
	}
}
