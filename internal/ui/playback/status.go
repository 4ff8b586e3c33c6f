package playback

import (
	"heartwood/internal/model/document"
	"heartwood/internal/teach/lesson"
)

// A Status is the open lesson as the page shows it. Two of them can be compared with ==.
type Status struct {
	Lesson   *lesson.Lesson // nil while the solver runs
	Frame    *lesson.Frame  // nil until the first has been worked out
	Step     int            // of Frame
	Wanted   int            // the step that is being worked out, or else Step
	Progress float64        // of the solver
	Story    bool           // whether stepping follows the story
	Playing  bool
	Speed    float64
	Pointing *lesson.Pointing
	Quiz     Quiz
}

// Status returns the state of the open lesson, or nil.
func (p *Player) Status() *Status {
	if !p.IsOpen() {
		return nil
	}
	l := p.shown()
	status := &Status{
		Lesson:   l.lesson,
		Step:     l.step,
		Wanted:   l.wanted,
		Progress: l.progress,
		Playing:  p.playing,
		Speed:    p.speed,
		Story:    p.story,
		Pointing: p.touch.pointing,
		Quiz:     p.quiz.Quiz,
	}
	if l.frame != nil {
		status.Frame = p.Frame()
	}
	return status
}

// Frame returns what the open lesson shows: its step, the question before that, or the bare tree while the
// first step is being worked out.
func (p *Player) Frame() *lesson.Frame {
	switch {
	case p.shown().frame == nil:
		return &lesson.Frame{Figure: p.hooks.Figure()}
	case p.asking():
		return p.quiz.Question.Frame
	case p.touch.turned != nil:
		return p.touch.turned
	}
	return p.shown().frame
}

// Moment returns the moment that a link to the lesson would name, or the zero Moment.
func (p *Player) Moment() document.Moment {
	l := p.shown()
	switch {
	case !p.IsOpen(), l.frame == nil && l.asked.Event == "":
		return document.Moment{}
	case l.frame == nil:
		return l.asked
	}
	moment := l.lesson.Moment(l.frame)
	moment.Story = p.story
	if p.quiz.On {
		moment.Mode = document.Predicting
	}
	return moment
}
