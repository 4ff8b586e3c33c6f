// Package teach lists the courses, and opens the lesson that a course gives on a document.
package teach

import (
	"context"

	"heartwood/internal/model/examples"
	"heartwood/internal/picture"
	"heartwood/internal/teach/lesson"
)

// Courses lists what can be taught.
var Courses = lesson.Courses

// Examples lists the examples of the Learn menu.
var Examples = examples.Lessons

// IsExampleCaption reports whether a caption is that of an example.
func IsExampleCaption(caption string) bool { return examples.IsCaption(caption) }

// Open solves a figure's document and returns the lesson of a course, or for "" of the one that fits.
func Open(ctx context.Context, whole *picture.Figure, name string, pause func(done float64)) (*lesson.Lesson, error) {
	return lesson.New(ctx, whole, name, pause)
}
