package app

import (
	"context"
	"errors"
	"time"

	"heartwood/internal/output/still"
	"heartwood/internal/teach"
	"heartwood/internal/teach/lesson"
	"heartwood/scene/export"
)

// Still returns the picture as a figure: all of it, or what is in view if the user has zoomed.
func (a *App) Still() export.Figure {
	a.compose()
	frame := still.OfAnswer(a.figure, a.answer())
	if a.lesson != nil {
		frame = a.lesson.shownFrame(a.figure)
	} else if a.trial != nil {
		frame = &lesson.Frame{Title: "A tree", Figure: a.figure, Marks: a.editMarks()}
	}
	if a.Fitted() {
		return still.Whole(frame)
	}
	slots := lesson.Slots{Stage: a.screen.Stage, Board: a.screen.Board}
	view := slots.Stage
	if !slots.Board.Empty() {
		view = view.Including(slots.Board.Max)
	}
	return still.View(frame, slots, a.view().camera, view, a.screen.Unit)
}

// handoutPatience is how long the page may stand still for a handout.
const handoutPatience = 5 * time.Second

// Handout returns the lesson's key steps as a page to print.
func (a *App) Handout() (string, error) {
	ctx, cancel := context.WithCancel(context.Background())
	defer cancel()
	// In WebAssembly no timer fires while this runs.
	deadline := time.Now().Add(handoutPatience)
	l, err := teach.Open(ctx, a.figure, a.Moment().Lesson, func(float64) {
		if time.Now().After(deadline) {
			cancel()
		}
	})
	if errors.Is(err, context.Canceled) {
		return "", errors.New("this lesson takes too long for the page to print: use heartwood render with -o handout.html")
	} else if err != nil {
		return "", err
	}
	defer l.Close()
	return still.Handout(l), nil
}
