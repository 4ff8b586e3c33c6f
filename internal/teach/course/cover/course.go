// Package cover teaches why cycles make the problem NP-hard, by the reduction from Set Cover.
package cover

import (
	"errors"

	"heartwood/internal/model/document"
	"heartwood/internal/model/examples"
	"heartwood/internal/model/reduction"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/words"
)

// Course builds the reduction's graph, and reads the cover off its best subtree.
var Course = &lesson.Course{
	Name:  "cover",
	Title: "Set Cover as a best subtree",
	Examples: []examples.Example{{
		Title:   "Why cycles are hard",
		Caption: "Set Cover, posed as the best subtree of a graph.",
		Build:   example,
	}},
	Suits: suits,
	Solve: solve,
	Write: write,
}

func example() (*document.Document, error) {
	cover, err := reduction.Parse("A: 1 2\nB: 1 2 3\nC: 2 3 4\nD: 4 5", "2", false)
	if err != nil {
		return nil, err
	}
	return cover.Document(), nil
}

const weightCode = `
give each element a heavy edge, N
join each set to its elements, 1
join u′ to each set, 1, and to u, N
find the heaviest with ≤ 2n+m+1 edges
a cover exists if it has every N
`

const densityCode = `
give each element a heavy edge, N
join each set to its elements, 1
join u′ to each set, 1, and to u, N
find the densest with ≥ 2n+m+1 edges
a cover exists if it is dense enough
`

const (
	elementLine = iota
	setLine
	hubLine
	findLine
	readLine
)

func suits(f lesson.Facts) lesson.Fit {
	if _, built := reduction.Recover(f.Doc); built {
		return lesson.Tailored
	}
	return lesson.Unfit
}

func solve(s *lesson.Setting) error {
	if _, built := reduction.Recover(s.Doc); !built {
		return errors.New("this is not the graph that the reduction from Set Cover builds: " +
			"open that lesson from the Learn menu")
	}
	return s.Observe(s.Doc.Tree(), s.Problem)
}

// A teacher makes the frames of one lesson.
type teacher struct {
	*lesson.Setting
	cover  reduction.Cover
	chosen []int // the sets in the best subtree
	covers bool
}

func write(s *lesson.Script) {
	t := &teacher{Setting: s.Setting}
	t.cover, _ = reduction.Recover(s.Doc)
	t.chosen, t.covers = t.cover.Read(s.Doc, s.Answer)
	s.Subject = "a cover by " + words.Count(t.cover.Most, "set")
	s.BoardRows = 4.2
	if t.cover.Density {
		s.SetCode(densityCode)
	} else {
		s.SetCode(weightCode)
	}

	s.Start(t.planFrame)
	s.Chapter("Building the graph")
	s.Add("elements", t.elementFrame)
	for set := range t.cover.Sets {
		s.Add("set", func() *lesson.Frame { return t.setFrame(set) }, vertexOf(set))
	}
	s.Add("hub", t.hubFrame)
	s.Chapter("Solving it")
	s.Add("budget", t.budgetFrame)
	s.Add("best", t.bestFrame)
	s.Add("read", t.readFrame)
	s.End("Why it is hard", t.lastFrame)
}
