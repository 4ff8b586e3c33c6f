package teach

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"heartwood/internal/model/document"
	"heartwood/internal/output/still"
	"heartwood/internal/picture"
)

// A link names a moment, so a lesson must be the same in every view.
func TestEveryLessonTellsTheSameStoryInEveryView(t *testing.T) {
	for _, course := range Courses {
		d := course.Examples[0].Document().WithVertices(func(vertices []document.Vertex) {
			for v := range vertices {
				vertices[v].Site = &document.Site{X: float64(v % 4), Y: float64(v / 4)}
			}
		})
		want := drawnMoments(t, course.Name, d)
		for _, view := range document.Views[1:] {
			if d.CheckView(view) != nil {
				continue
			}
			if got := drawnMoments(t, course.Name, d.WithView(view)); !slices.Equal(got, want) {
				t.Errorf("%s in %v has the moments %v, want %v", course.Name, view, got, want)
			}
		}
	}
}

// drawnMoments draws each step of a story, and returns its moments.
func drawnMoments(t *testing.T, course string, d *document.Document) (moments []string) {
	l, err := Open(t.Context(), picture.Arrange(d), course, func(float64) {})
	if err != nil {
		t.Fatal(err)
	}
	defer l.Close()
	for _, step := range l.Story {
		f := l.Frame(step)
		for _, s := range still.Projector.Picture(f) {
			if math.IsNaN(s.A.X + s.A.Y + s.B.X + s.B.Y + s.Width + s.Size) {
				t.Fatalf("%s in %v draws %+v", course, d.View, s)
			}
		}
		moments = append(moments, fmt.Sprint(step, l.Moment(f)))
	}
	return moments
}
