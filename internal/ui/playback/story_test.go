package playback

import (
	"slices"
	"testing"

	"heartwood/internal/model/document"
	"heartwood/internal/picture"
	"heartwood/internal/teach/course/bounds"
	"heartwood/internal/teach/course/centroid"
	"heartwood/internal/teach/lesson"
	"heartwood/scene"
)

// started returns a player at the start of a course's story, and the lesson.
func started(t *testing.T, course *lesson.Course) (*Player, *lesson.Lesson) {
	p, _ := onFigure(t, picture.Arrange(course.Examples[0].Document()))
	p.Start(course.Name)
	settle(p)
	return p, p.Status().Lesson
}

// stepsVisited makes a move until the step stays the same.
func stepsVisited(p *Player, move func()) (steps []int) {
	for len(steps) == 0 || p.Status().Step != steps[len(steps)-1] {
		steps = append(steps, p.Status().Step)
		move()
		for p.loader.busy() {
			p.load()
		}
	}
	return steps
}

// beforeAGap returns a step of the story whose successor is not in it.
func beforeAGap(t *testing.T, l *lesson.Lesson) int {
	place := slices.IndexFunc(l.Story, func(step int) bool { return l.StoryAfter(step) > step+1 })
	if place < 0 {
		t.Fatal("the story has every step")
	}
	return l.Story[place]
}

func TestSteppingAndPlayingFollowTheStory(t *testing.T) {
	p, l := started(t, centroid.Course)
	if on := stepsVisited(p, func() { p.Step(1) }); !slices.Equal(on, l.Story) {
		t.Errorf("going on visits %v, want %v", on, l.Story)
	}
	back := stepsVisited(p, func() { p.Step(-1) })
	slices.Reverse(back)
	if !slices.Equal(back, l.Story) {
		t.Errorf("going back visits %v, want %v", back, l.Story)
	}
	p.TogglePlay()
	if played := stepsVisited(p, func() { p.Advance(aLongTime) }); !slices.Equal(played, l.Story) {
		t.Errorf("playing visits %v, want %v", played, l.Story)
	}
}

func TestWhatMakesEveryStepCount(t *testing.T) {
	ways := map[string]func(p *Player, step int){
		"seeking":    func(p *Player, step int) { p.Seek(step) },
		"the switch": func(p *Player, _ int) { p.ToggleStory() },
		"a link without the story": func(p *Player, _ int) {
			m := p.Moment()
			p.Open(document.Moment{Lesson: m.Lesson, Event: m.Event, At: m.At})
		},
	}
	for name, leaveStory := range ways {
		p, l := started(t, centroid.Course)
		step := beforeAGap(t, l)
		p.GoTo(step)
		settle(p)
		leaveStory(p, step)
		settle(p)
		p.Step(1)
		settle(p)
		if got := p.Status().Step; got != step+1 || p.Moment().Story {
			t.Errorf("after %s, step %d is followed by %d at %+v", name, step, got, p.Moment())
		}
	}
}

func TestTheStoryIsRejoinedFromAStepOutsideIt(t *testing.T) {
	p, l := started(t, centroid.Course)
	step := beforeAGap(t, l)
	p.Seek(step + 1)
	settle(p)
	p.ToggleStory()
	p.Open(p.Moment())
	settle(p)
	status := p.Status()
	track := status.Track()
	if status.Step != step+1 || track.Position(step+1) == track.Position(step) {
		t.Errorf("the link opens at step %d, %s", status.Step, track.Position(status.Step))
	}
	p.Step(1)
	settle(p)
	if got := p.Status().Step; got != l.StoryAfter(step) {
		t.Errorf("the next step is %d, want %d", got, l.StoryAfter(step))
	}
}

func TestStepsTakenWhileTheLessonLoadsCount(t *testing.T) {
	_, l := started(t, centroid.Course)
	const places = 20
	waiting := newLoader(picture.Arrange(l.Doc), document.Moment{Lesson: l.Name})
	defer waiting.close()
	waiting.wantFurther(stride{by: places + 1, alongStory: true})
	waiting.wantFurther(stride{by: -1, alongStory: true})
	for waiting.busy() {
		waiting.work()
	}
	if waiting.step != l.Story[places] {
		t.Errorf("it opens at %d, want %d", waiting.step, l.Story[places])
	}
}

func TestTheBarsOfATrackCoverItsNotches(t *testing.T) {
	_, l := started(t, centroid.Course)
	for _, track := range []Track{{lesson: l, story: true}, {lesson: l}} {
		covered := 0
		for _, bar := range track.Bars() {
			part := l.PartOf(track.StepAt(bar.First)).Brief()
			if bar.First != covered || bar.Notches == 0 || track.story && bar.Title != part {
				t.Errorf("%+v follows %d notches, in the part %q", bar, covered, part)
			}
			covered += bar.Notches
		}
		if covered != track.Notches() {
			t.Errorf("the bars cover %d of %d notches", covered, track.Notches())
		}
	}
}

func TestWordsAndThePictureLightEachOther(t *testing.T) {
	p, l := started(t, centroid.Course)
	namesAVertex := func(span lesson.Referent) bool { return len(span.Vertices) == 1 }
	pointed := 0
	for _, step := range l.Story {
		p.GoTo(step)
		settle(p)
		for span, words := range p.Frame().Text {
			referent := lesson.ReferentOf(words)
			if referent == nil || !namesAVertex(*referent) {
				continue
			}
			pointed++
			if !p.PointAtWords(span) || !slices.Equal(p.Pointing().Vertices, referent.Vertices) {
				t.Errorf("%q lights %+v", words.Text, p.Pointing())
			}
			p.Point(scene.Key{Role: picture.VertexRole, A: referent.Vertices[0]})
			if lit := p.LitWords(); !slices.Contains(lit, span) {
				t.Errorf("the vertex %q lights the spans %v", words.Text, lit)
			}
			p.PointAtWords(NoWords)
			if p.touch.points() {
				t.Errorf("%+v stays lit", p.touch)
			}
		}
	}
	if pointed == 0 {
		t.Error("no step names a vertex")
	}
}

func TestADialChangesItsOwnStepOnly(t *testing.T) {
	p, l := started(t, bounds.Course)
	step := l.Story[slices.IndexFunc(l.Story, func(step int) bool { return l.Frame(step).Dial != nil })]
	p.GoTo(step)
	settle(p)
	before := p.Frame()
	moment := p.Moment()
	p.TogglePlay()
	p.Turn(before.Dial.Most)
	turned := p.Status()
	same := turned.Frame.Text.String() == before.Text.String()
	if turned.Frame.Dial.Value != before.Dial.Most || same || turned.Playing || !p.Moment().Equal(moment) {
		t.Errorf("the dial shows %v at %+v: %v", turned.Frame.Dial.Value, p.Moment(), turned.Frame.Text)
	}
	p.Step(1)
	settle(p)
	p.Step(-1)
	settle(p)
	if got := p.Frame().Dial.Value; got != before.Dial.Value {
		t.Errorf("on coming back the dial shows %v, want %v", got, before.Dial.Value)
	}
}

func TestAStepAskedForBeforeTheLessonIsKnownCountsFromItsMoment(t *testing.T) {
	p, _ := started(t, centroid.Course)
	p.Seek(12)
	settle(p)
	moment := p.Moment()

	p.loader.close()
	p.loader = newLoader(picture.Arrange(centroid.Course.Examples[0].Document()), moment)
	p.Step(1)
	settle(p)
	if step := p.Status().Step; step != 13 {
		t.Errorf("at step %d, want 13", step)
	}
}
