// Package halving teaches why, with equal lengths, tables can end below 3L. It cuts the densest
// subtree of exactly 3L edges in two.
package halving

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"heartwood/engine"
	"heartwood/engine/step"
	"heartwood/internal/model/examples"
	"heartwood/internal/teach/kit/pieces"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/words"
)

// Course follows the proof of the lemma.
var Course = &lesson.Course{
	Name:  "halving",
	Title: "Why 3L is enough",
	Examples: []examples.Example{{
		Title:   "Why 3L is enough",
		Caption: "A large subtree has a half that is no less dense.",
		Options: "min=3",
		Edges:   "a b 4, a c 6, c d 8, a e 7, e f 9, a g 5, g h 2, a i 3, i j 4, d k 1, f l 1, b m 1",
	}},
	Solve: solve,
	Write: write,
}

const pseudocode = `
take a subtree T of 3L edges or more
c ← centroid of T
A ← branches at c, largest first,
    until A has L edges
B ← the rest of T
keep the denser of A and B
`

const (
	takeLine = iota
	centroidLine
	gatherLine
	untilLine
	restLine
	keepLine
)

// applies reports whether the lemma holds for a problem.
func applies(s *lesson.Setting) bool {
	p, edges := s.Problem, s.Doc.Edges
	if len(edges) == 0 || p.Shape != engine.Subtree || p.Objective != engine.Density || p.Through != "" {
		return false
	}
	differs := func(e engine.Edge) bool { return e.Length != edges[0].Length }
	return edges[0].Length.Sign() > 0 && !slices.ContainsFunc(edges, differs)
}

// solve keeps the answer, and as steps the densest subtree of 3L edges and its decomposition.
func solve(s *lesson.Setting) error {
	if !applies(s) {
		return errors.New("the lesson on 3L needs the densest subtree of a tree with equal, positive lengths, " +
			"and no vertex to pass through")
	}
	if err := s.ObserveMethod(pieces.Method); err != nil {
		return err
	}
	answer, grid := s.Answer, s.Grid

	size := 3 * grid.Min
	length := s.Decimal(size)
	large, err := s.Solve(s.Doc.Tree(), engine.Problem{Min: &length, Max: &length, Algorithm: pieces.Method})
	if err != nil {
		return err
	}
	if !large.Feasible || !answer.Feasible {
		return fmt.Errorf("the lesson on 3L needs a window that holds a subtree, and a subtree of %s: "+
			"lower the least length", words.Count(size, "edge"))
	}

	var edges []engine.Edge
	for _, edge := range large.Edges {
		edges = append(edges, s.Doc.Edges[edge])
	}
	err = pieces.Observe(s, edges)
	s.Answer, s.Grid = answer, grid
	s.Steps = append(s.Steps, step.Candidate{Edges: large.Edges, Weight: large.Weight, Length: size})
	return err
}

// A teacher makes the frames of one lesson.
type teacher struct {
	*lesson.Setting
	least    int            // L
	large    step.Candidate // T
	centroid int
	branches [][]int // the edges of each, the largest first
	gathered int     // the branches in part A
}

func newTeacher(s *lesson.Setting) *teacher {
	t := &teacher{
		Setting:  s,
		least:    int(s.Grid.Min),
		large:    lesson.StepsOf[step.Candidate](s)[0],
		centroid: lesson.StepsOf[step.Piece](s)[0].Centroid,
	}
	within := s.EndsOf(t.large.Edges)
	inBranch := func(v int) bool { return within[v] && v != t.centroid }
	for _, edge := range s.Whole.Incident(t.centroid) {
		if next := s.Doc.Across(edge, t.centroid); within[next] {
			t.branches = append(t.branches, append([]int{edge}, s.Whole.Part(next, inBranch).Edges...))
		}
	}
	slices.SortStableFunc(t.branches, func(a, b []int) int { return cmp.Compare(len(b), len(a)) })
	for edges := 0; edges < t.least; t.gathered++ {
		edges += len(t.branches[t.gathered])
	}
	return t
}

func write(s *lesson.Script) {
	t := newTeacher(s.Setting)
	s.BoardRows = 9.5
	s.SetCode(pseudocode)

	s.Start(t.planFrame)
	s.Chapter("Cutting it in two")
	s.Add("large", t.largeFrame)
	s.Add("centroid", t.centroidFrame)
	for count := 1; count <= t.gathered; count++ {
		s.Add("gather", func() *lesson.Frame { return t.gatherFrame(count) }, count)
	}
	s.Add("cut", t.cutFrame)
	s.Chapter("Weighing the parts")
	s.Add("weigh", t.weighFrame)
	s.End("The answer", t.answerFrame)
}
