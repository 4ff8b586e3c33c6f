package teach

import (
	"heartwood/internal/model/document"
	"heartwood/internal/model/examples"
	"heartwood/internal/model/generate"
	"heartwood/internal/teach/course/centroid"
	"heartwood/internal/teach/course/decomposition"
	"heartwood/internal/teach/lesson"
)

// Class returns the class of 20 minutes in docs/teaching.md as a tour, open at its first stop.
func Class() (*document.Document, document.Moment) {
	trying := document.Moment{Mode: document.Trying}
	tables := centroid.Course.Examples[0].Document()
	comparing := func(growing, caption string) document.Stop {
		moment := document.Moment{Mode: document.Comparing, Event: growing}
		return document.Stop{Doc: tables.WithCaption(caption), Moment: moment}
	}
	homework := storyOf(centroid.Course, document.Predicting)
	homework.Doc = homeworkTree().WithCaption("Homework: predict each step on this tree.")
	homework.Until = homework.Moment // the class is not to see the answers

	tour := &document.Tour{Stops: []document.Stop{
		{Doc: examples.GreedFails.Document().WithCaption("Who can beat 5?"), Moment: trying, Until: trying},
		storyOf(decomposition.Course, document.Predicting),
		storyOf(centroid.Course, ""),
		comparing(document.GrowingTree, "The work, as the tree grows"),
		comparing(document.GrowingBounds, "The work, as the bounds grow"),
		homework,
	}}
	return tables.WithTour(tour).AtStop(0)
}

// storyOf returns the stop that goes through a course's story on its example.
func storyOf(course *lesson.Course, mode document.Mode) document.Stop {
	start := document.Moment{Mode: mode, Story: true, Lesson: course.Name, Event: document.StartEvent}
	return document.Stop{Doc: course.Examples[0].Document(), Moment: start, Until: start.Last()}
}

func homeworkTree() *document.Document {
	tree, _ := generate.Typed("random", "14", "small", "1") // the fields are ours
	d := document.New(tree)
	problem := d.Problem
	problem.Min, problem.Max = generate.Window(tree)
	return d.WithProblem(problem)
}
