package app

import (
	"math"
	"testing"

	"heartwood/internal/teach"
	"heartwood/internal/ui/gesture"
)

func TestEveryStepOfEveryStoryHasAPlaceForEachVertexAndCanBePointedAt(t *testing.T) {
	for _, example := range teach.Examples {
		r := newRig(t, "a b 1 1")
		d := example.Document()
		r.Open(d, r.Moment())
		r.Player.Start(example.Name)
		r.settle()
		for _, step := range r.Player.Status().Lesson.Story {
			r.Player.GoTo(step)
			r.settle()
			vertexAt := r.View.VerticesAt()
			for v := range d.Vertices {
				if at := vertexAt(v); math.IsNaN(at.X + at.Y) {
					t.Errorf("%s, step %d: vertex %d has no place", example.Title, step, v)
				}
			}
			for _, shape := range r.View.Shown() {
				if shape.Target.Role != "" {
					r.Pointer.Move(gesture.Pointer{At: shape.A})
					r.View.Picture()
				}
			}
			r.Pointer.Leave()
			r.Keyboard.Browse(1)
		}
	}
}
