package teach

import (
	"slices"

	"heartwood/internal/model/document"
	"heartwood/internal/model/examples"
	"heartwood/internal/teach/lesson"
)

// An Example is a document that shows the point of a course.
type Example struct {
	Name string // of the course
	examples.Example
}

// Examples lists the examples of the Learn menu.
var Examples = gatherExamples()

func gatherExamples() (all []Example) {
	for _, course := range Courses {
		for _, example := range course.Examples {
			all = append(all, Example{Name: course.Name, Example: example})
		}
	}
	return all
}

// IsExampleCaption reports whether a caption is that of an example, in either menu, or of an exercise.
func IsExampleCaption(caption string) bool {
	setsExercise := func(c *lesson.Course) bool { return c.Exercise.Caption == caption }
	return DescribesExample(caption) || caption != "" && slices.ContainsFunc(Courses, setsExercise)
}

// DescribesExample reports whether a caption is that of an example, in either menu.
func DescribesExample(caption string) bool {
	return examples.IsCaption(caption) ||
		slices.ContainsFunc(Examples, func(e Example) bool { return e.Caption == caption })
}

// OwnCaption returns a document's caption, unless it came with an example or an exercise.
func OwnCaption(d *document.Document) string {
	if IsExampleCaption(d.Caption) {
		return ""
	}
	return d.Caption
}
