// Package halving teaches why, with equal lengths, tables can end below 3L: Su, Lu and Tang (2008), §3.
// It cuts the densest subtree of exactly 3L edges in two.
package halving

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"heartwood/engine"
	"heartwood/engine/step"
	"heartwood/internal/model/examples"
	"heartwood/internal/teach/kit/opening"
	"heartwood/internal/teach/kit/pieces"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/words"
)

// Course follows the proof of the lemma. It cuts at a centroid, where the paper takes the first vertex
// with L edges below it.
var Course = &lesson.Course{
	Name:  "halving",
	Title: "Why 3L is enough",
	Needs: "density, centroids and their tables",
	Gives: "short tables when all lengths are equal",
	Examples: []examples.Example{{
		Title:   "Why 3L is enough",
		Caption: "A large subtree has a part that is no less dense.",
		Options: "min=3",
		Edges:   "a b 4, a c 5, c d 2, a e 3, e f 4, a g 6, g h 8, a i 7, i j 9, d k 1, f l 1, b m 1",
	}},
	Exercise: examples.Example{
		Title: "Cut a subtree in two",
		Caption: "Every edge has length 1, and L = 4. Cut these 12 edges at their centroid into two parts of at " +
			"least L edges. Find the density of each part and of the whole. Which part do you keep?",
		Options: "min=4",
		Edges:   "a b 2, b c 5, c d 1, d e 6, e f 8, e g 5, d h 3, h i 7, d j 4, j k 2, d l 9, l m 2",
	},
	Solve: solve,
	Write: write,
	Meanings: map[string][]lesson.Meaning{
		"gather": {lesson.OfCount},
	},
}

const pseudocode = `
take a subtree of 3L edges or more
find its centroid
part 1: its branches, largest first,
  until there are L edges
part 2: the rest
keep the denser part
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
	p := s.Problem
	edges := s.Doc.Edges
	if len(edges) == 0 || p.Shape != engine.Subtree || p.Objective != engine.Density || p.Through != "" {
		return false
	}
	differs := func(e engine.Edge) bool { return e.Length != edges[0].Length }
	return edges[0].Length.Sign() > 0 && !slices.ContainsFunc(edges, differs)
}

// solve keeps the answer. Its steps are the decomposition of the densest subtree of 3L edges, that
// subtree, and the densest of L edges.
func solve(s *lesson.Setting) error {
	if !applies(s) {
		return errors.New("the lesson on 3L needs the densest subtree of a tree with equal, positive lengths, " +
			"and no vertex to pass through")
	}
	if err := s.ObserveMethod(pieces.Method); err != nil {
		return err
	}
	answer := s.Answer
	grid := s.Grid

	large, err := densestOfSize(s, 3*grid.Min)
	if err != nil {
		return err
	}
	if large.Edges == nil || !answer.Feasible {
		return fmt.Errorf("the lesson on 3L needs a window that holds a subtree, and a subtree of %s: "+
			"lower the least length", words.Count(large.Length, "edge"))
	}
	shortest, err := densestOfSize(s, grid.Min)
	if err != nil {
		return err
	}

	var edges []engine.Edge
	for _, edge := range large.Edges {
		edges = append(edges, s.Doc.Edges[edge])
	}
	err = pieces.Observe(s, edges)
	s.Answer = answer
	s.Grid = grid
	s.Steps = append(s.Steps, large, shortest)
	return err
}

// densestOfSize returns a candidate without edges if no subtree has that many.
func densestOfSize(s *lesson.Setting, size int64) (step.Candidate, error) {
	length := s.Decimal(size)
	found, err := s.Solve(s.Doc.Tree(), engine.Problem{Min: &length, Max: &length, Algorithm: pieces.Method})
	return step.Candidate{Edges: found.Edges, Weight: found.Weight, Length: size}, err
}

// A teacher makes the frames of one lesson.
type teacher struct {
	*lesson.Setting
	least           int // L, counted in edges
	large, shortest step.Candidate
	centroid        int
	branches        [][]int // the edges of each from the centroid outward; the largest first, and equals by name
	gathered        int     // the branches in part 1
}

func newTeacher(s *lesson.Setting) *teacher {
	candidates := lesson.StepsOf[step.Candidate](s)
	t := &teacher{
		Setting:  s,
		least:    int(s.Grid.Min),
		large:    candidates[0],
		shortest: candidates[1],
		centroid: lesson.StepsOf[step.Piece](s)[0].Centroid,
	}
	within := s.EndsOf(t.large.Edges)
	inBranch := func(v int) bool { return within[v] && v != t.centroid }
	for _, edge := range s.Whole.Incident(t.centroid) {
		if next := s.Doc.Across(edge, t.centroid); within[next] {
			t.branches = append(t.branches, append([]int{edge}, s.Whole.Part(next, inBranch).Edges...))
		}
	}
	slices.SortStableFunc(t.branches, func(a, b []int) int {
		return cmp.Or(cmp.Compare(len(b), len(a)), cmp.Compare(s.Name(t.head(a)), s.Name(t.head(b))))
	})
	for edges := 0; edges < t.least; t.gathered++ {
		edges += len(t.branches[t.gathered])
	}
	return t
}

// head returns the vertex of a branch that is next to the centroid.
func (t *teacher) head(branch []int) int { return t.Doc.Across(branch[0], t.centroid) }

// toldBranches are gathered in the story, and so is the last.
const toldBranches = 2

func write(s *lesson.Script) {
	t := newTeacher(s.Setting)
	s.BoardRows = 10.5
	s.SetCode(pseudocode)

	s.Start(func() *lesson.Frame { return opening.Question(s.Setting) })
	s.Tell("shortest", t.shortestFrame)
	s.Tell("claim", t.claimFrame)
	s.Part(lesson.TheIdea)
	s.Tell("average", t.averageFrame)
	s.Tell("both", t.bothFrame)
	s.Part(lesson.TheMethod)
	s.Tell("large", t.largeFrame)
	s.Tell("centroid", t.centroidFrame)
	for count := 1; count <= t.gathered; count++ {
		told := count <= toldBranches || count == t.gathered
		s.TellIf(told, "gather", func() *lesson.Frame { return t.gatherFrame(count) }, count)
	}
	s.Tell("cut", t.cutFrame)
	s.Tell("weigh", t.weighFrame)
	s.Part(lesson.WhyRight)
	s.Tell("enough", t.enoughFrame)
	s.Tell("smallest", t.smallestFrame)
	s.Tell("legs", legsFrame)
	s.Tell("sharper", sharperFrame)
	s.Part(lesson.WhyFast)
	s.Tell("tables", t.tablesFrame)
	s.Tell("work", t.workFrame)
	s.End("The answer", t.answerFrame)
}
