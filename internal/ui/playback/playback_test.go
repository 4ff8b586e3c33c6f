package playback

import (
	"testing"

	"heartwood/internal/model/document"
	"heartwood/internal/picture"
	"heartwood/internal/teach"
)

// aLongTime is more than any step dwells.
const aLongTime = 1e6

// onExample returns a player on the first course's example, the name of that course, and the errors so far.
func onExample(t *testing.T) (p *Player, course string, failures *[]error) {
	p, failures = onFigure(t, picture.Arrange(teach.Examples[0].Document()))
	return p, teach.Examples[0].Name, failures
}

func onFigure(t *testing.T, figure *picture.Figure) (p *Player, failures *[]error) {
	failures = new([]error)
	p = New(Hooks{
		Figure:  func() *picture.Figure { return figure },
		Opened:  func() {},
		Closed:  func() {},
		Stepped: func(bool) {},
		Changed: func() {},
		Turned:  func() {},
		Failed:  func(err error) { *failures = append(*failures, err) },
	})
	t.Cleanup(p.Close)
	return p, failures
}

func settle(p *Player) {
	for !p.Settled() {
		p.Advance(aLongTime)
	}
}

func TestAMomentLeadsBackToItsStep(t *testing.T) {
	p, course, _ := onExample(t)
	p.Open(document.Moment{Lesson: course})
	p.Seek(3)
	settle(p)
	p.Open(p.Moment())
	settle(p)
	if step := p.Status().Step; step != 3 {
		t.Errorf("it opened at step %d", step)
	}
}

func TestPlayingFromTheEndStartsAgain(t *testing.T) {
	p, _, _ := onExample(t)
	p.Seek(LastStep)
	settle(p)
	if p.StaysWithin(1) || !p.StaysWithin(-1) {
		t.Errorf("step %d is not the last", p.Status().Step)
	}
	p.TogglePlay()
	if status := p.Status(); status.Wanted != 0 || !status.Playing {
		t.Errorf("the status is %+v", status)
	}
}

func TestAQuestionPausesAndPassingResumes(t *testing.T) {
	p, course, _ := onExample(t)
	p.Open(document.Moment{Lesson: course, Mode: document.Predicting})
	p.TogglePlay()
	settle(p)
	p.Guess("?")
	if quiz := p.Status().Quiz; quiz.Question == nil || quiz.Verdict == nil || quiz.Asked != 0 {
		t.Fatalf("after a slip of the keys the quiz is %+v", quiz)
	}
	p.Pass()
	if s := p.Status(); !s.Playing || s.Quiz != (Quiz{On: true, Asked: 1}) {
		t.Errorf("after passing the status is %+v", s)
	}
}

func TestAnUnknownLessonClosesWithAnError(t *testing.T) {
	p, _, failures := onExample(t)
	p.Open(document.Moment{Lesson: "juggling"})
	settle(p)
	if p.IsOpen() || len(*failures) != 1 {
		t.Errorf("open: %v, with the errors %v", p.IsOpen(), *failures)
	}
}
