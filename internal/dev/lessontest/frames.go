package lessontest

import (
	"math"
	"reflect"
	"slices"
	"strings"

	"heartwood/internal/output/still"
	"heartwood/internal/picture"
	"heartwood/internal/teach/lesson"
	"heartwood/scene"
)

func draw(f *lesson.Frame, layout still.SlideLayout, theme *picture.Theme) scene.Frame {
	c := &picture.Canvas{Theme: theme, Unit: 1, View: scene.Rect{Max: layout.Size}}
	slots := layout.Slots(f)
	f.Draw(c, slots, f.Camera(slots, 1), nil)
	return c.Frame.Sort()
}

// Shapes draws a frame as a projector shows it.
func Shapes(f *lesson.Frame) scene.Frame { return draw(f, still.Projector, picture.Light) }

// A seen frame is what a student sees of it.
type seen struct {
	text   string
	shapes scene.Frame
}

func see(f *lesson.Frame) seen { return seen{text: f.Title + f.Text.String(), shapes: Shapes(f)} }

// checkFrames plays a lesson both ways.
func checkFrames(t T, l *lesson.Lesson) {
	var forward []seen
	for step := range l.Steps {
		forward = append(forward, checkFrame(t, l, step))
	}
	for step, want := range slices.Backward(forward) {
		if !reflect.DeepEqual(see(l.Frame(step)), want) {
			t.Fatalf("%s: step %d differs when reached backwards", l.Name, step)
		}
	}
}

// checkFrame follows the link to a step, and points at its shapes and its words.
func checkFrame(t T, l *lesson.Lesson, step int) seen {
	const shortestText, mostPointedAt = 15, 200
	f := l.Frame(step)
	s := see(f)
	if found, ok := l.Find(l.Moment(f)); !ok || found != step {
		t.Fatalf("%s: the moment %v of step %d leads to %d", l.Name, l.Moment(f), step, found)
	}
	garbled := strings.Contains(s.text+strings.Join(f.BoardLines(), ""), "NaN") || strings.ContainsAny(s.text, "{}")
	if f.Title == "" || len(f.Text.String()) < shortestText || f.Line >= len(l.Code) || garbled {
		t.Fatalf("%s: step %d says %q at line %d, over %q", l.Name, step, s.text, f.Line, f.BoardLines())
	}
	keys := map[scene.Key]bool{}
	for i, shape := range s.shapes {
		if keys[shape.Key] || math.IsNaN(shape.A.X+shape.A.Y+shape.B.X+shape.B.Y+shape.Size) {
			t.Fatalf("%s: step %d has the shape %+v twice, or nowhere", l.Name, step, shape)
		}
		keys[shape.Key] = true
		if f.Explain != nil && shape.Target.Role != "" && i >= len(s.shapes)-mostPointedAt {
			f.Explain(shape.Target)
		}
	}
	for i, span := range f.Text {
		f.Ink(span, picture.Light)
		if p := f.PointAtWords(i); p != nil && slices.Max(append([]int{-1}, p.Edges...)) >= len(f.Figure.Doc.Edges) {
			t.Fatalf("%s: at step %d, %q stands for the edges %v", l.Name, step, span.Text, p.Edges)
		}
	}
	return s
}

func checkStory(t T, l *lesson.Lesson) {
	if len(l.Story) > lesson.LongestStory || l.Story[0] != 0 || l.Story[len(l.Story)-1] != l.Steps-1 {
		t.Fatalf("%s: the story of %d steps is %v", l.Name, l.Steps, l.Story)
	}
	for _, part := range l.Parts {
		if first := l.StoryAfter(part.First - 1); part.First > 0 && string(l.PartOf(first)) != part.Title {
			t.Fatalf("%s: the part %q has no step of the story", l.Name, part.Title)
		}
	}
}
