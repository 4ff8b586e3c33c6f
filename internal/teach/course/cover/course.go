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
	Needs: "subtrees, and tables on a tree",
	Gives: "why no fast method is known with cycles",
	Examples: []examples.Example{posed("Why cycles are hard", "Set Cover, posed as the best subtree of a graph.",
		"A: 1 2\nB: 1 2 3\nC: 2 3 4 5\nD: 4 5 6", "2")},
	Exercise: posed("Is there a cover?",
		"This graph asks whether 2 of the sets A to D hold all 4 elements. Why is N 21, and the budget 11? "+
			"Work out the target, find a heaviest subtree, and read off the answer.",
		"A: 1 2\nB: 2 3\nC: 2 4\nD: 1 3", "2"),
	Suits: suits,
	Solve: solve,
	Write: write,
}

// posed returns the example that asks whether so many of some sets are a cover.
func posed(title, caption, sets, most string) examples.Example {
	build := func() (*document.Document, error) {
		cover, err := reduction.Parse(sets, most, false)
		if err != nil {
			return nil, err
		}
		return cover.Document().WithCaption(caption), nil
	}
	return examples.Example{Title: title, Caption: caption, Build: build}
}

const weightCode = `
give each element a heavy edge, N
join each set to its elements, 1
join u′ to each set, 1, and to u, N
find the heaviest within the budget
a cover exists if it meets the target
`

const densityCode = `
give each element a heavy edge, N
join each set to its elements, 1
join u′ to each set, 1, and to u, N
find the densest that uses the budget
a cover exists if it meets the target
`

const (
	elementLine = iota
	setLine
	hubLine
	findLine
	readLine
)

const whyHard lesson.Part = "Why it is hard"

// boardRows holds the sets' cards and two lines of working. It never changes, so that the graph stands still.
const boardRows = 8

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
	greedy []int // the cover that greed makes, however many sets it takes
}

func newTeacher(s *lesson.Setting) *teacher {
	t := &teacher{Setting: s}
	t.cover, _ = reduction.Recover(s.Doc)
	t.chosen, t.covers = t.cover.Read(s.Doc, s.Answer)
	t.greedy = greedyCover(t.cover)
	return t
}

func write(s *lesson.Script) {
	t := newTeacher(s.Setting)
	s.Subject = "a cover by " + words.Count(t.cover.Most, "set")
	s.BoardRows = boardRows
	if t.cover.Density {
		s.SetCode(densityCode)
	} else {
		s.SetCode(weightCode)
	}

	s.Start(t.cycleFrame)
	s.Tell("puzzle", t.puzzleFrame)
	s.Tell("greed", t.greedFrame)
	s.Part(lesson.TheIdea)
	s.Tell("disguise", t.ideaFrame)
	t.writeMethod(s)
	t.writeProof(s)
	s.Part(whyHard)
	s.Tell("choices", t.choicesFrame)
	if t.shared() != nil {
		s.Tell("twice", t.twiceFrame)
	}
	s.Tell("hard", t.hardFrame)
	s.End("The answer", t.lastFrame)
}
