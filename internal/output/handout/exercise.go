package handout

import (
	"context"
	"fmt"

	"heartwood/internal/output/still"
	"heartwood/internal/picture"
	"heartwood/internal/teach/lesson"
)

// exercise writes a course's exercise, and the worked answer. That is the course's own lesson on it.
func (p *page) exercise(ctx context.Context, course *lesson.Course) error {
	task := course.Exercise
	l, err := course.Teach(ctx, picture.Arrange(task.Document()), func(float64) {})
	if err != nil {
		return fmt.Errorf("the exercise could not be worked: %w", err)
	}
	defer l.Close()

	p.markup("<article class=\"exercise\">\n")
	p.element("h2", "Exercise: "+task.Title)
	p.element("p", task.Caption)
	p.markup("<dl>\n")
	p.definition("To find", l.Goal)
	unmarked := unmarkedTree(l)
	if !unmarked.Marks.Bare {
		p.definition("On each edge", "weight / length")
	}
	p.markup("</dl>\n")
	p.markup("<div class=\"given\">\n")
	p.picture(still.Tree(unmarked, exerciseStage))
	p.pseudocode(l)
	p.markup("</div>\n")
	p.markup("<div class=\"room\">Your working</div>\n</article>\n")
	p.workedAnswer(l)
	return nil
}

// unmarkedTree returns the tree as the lesson first draws it, since the usual layout may give the answer away.
func unmarkedTree(l *lesson.Lesson) *lesson.Frame {
	first := l.Frame(0)
	f := lesson.NewFrame("The exercise's tree", lesson.NoLine, first.Figure, picture.Plain)
	f.Marks.Bare = first.Marks.Bare
	return f
}

// workedAnswer writes every step of the method, not only those of the story, and then the last step.
func (p *page) workedAnswer(l *lesson.Lesson) {
	p.markup("<article class=\"answer\">\n")
	p.element("h2", "Worked answer")
	p.lastSide = nil
	number := 1
	for step := range l.Steps {
		if l.PartOf(step) == lesson.TheMethod || step == l.Steps-1 {
			p.step(l, number, l.Frame(step), answerStage)
			number++
		}
	}
	p.markup("</article>\n")
}
