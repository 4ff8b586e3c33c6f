// Package teach lists the courses, and opens the lesson that a course gives on a document.
//
// Package lesson says what a course, a lesson and a frame are. Each course has a package under
// course, and what several courses draw alike is under kit.
package teach

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"heartwood/engine"
	"heartwood/internal/model/document"
	"heartwood/internal/picture"
	"heartwood/internal/teach/course/bounds"
	"heartwood/internal/teach/course/brute"
	"heartwood/internal/teach/course/centroid"
	"heartwood/internal/teach/course/cover"
	"heartwood/internal/teach/course/decomposition"
	"heartwood/internal/teach/course/halving"
	"heartwood/internal/teach/course/knapsack"
	"heartwood/internal/teach/course/match"
	"heartwood/internal/teach/course/search"
	"heartwood/internal/teach/course/segment"
	"heartwood/internal/teach/course/spine"
	"heartwood/internal/teach/course/through"
	"heartwood/internal/teach/course/topology"
	"heartwood/internal/teach/lesson"
)

// Courses lists what can be taught, in the order of the Learn menu. Of two courses that fit a
// document equally well, the earlier is given.
var Courses = []*lesson.Course{
	brute.Course,
	decomposition.Course,
	centroid.Course,
	halving.Course,
	knapsack.Course,
	bounds.Course,
	segment.Course,
	through.Course,
	match.Course,
	topology.Course,
	spine.Course,
	cover.Course,
	search.Course,
}

// Open solves a figure's document and returns the lesson of a course, or for "" of the one that fits.
// While it or Lesson.Frame works for long, pause is called now and then with the share that is done.
func Open(ctx context.Context, whole *picture.Figure, name string, pause func(done float64)) (*lesson.Lesson, error) {
	if name != "" {
		course, err := named(name)
		if err != nil {
			return nil, err
		}
		return course.Teach(ctx, whole, pause)
	}
	course, err := fittest(whole.Doc)
	if err != nil {
		return nil, err
	}
	if whole.Doc.Problem.WithDefaults().Algorithm == engine.Auto {
		return course.TeachOrStandIn(ctx, whole, pause)
	}
	return course.Teach(ctx, whole, pause)
}

func named(name string) (*lesson.Course, error) {
	at := slices.IndexFunc(Courses, func(c *lesson.Course) bool { return c.Name == name })
	if at < 0 {
		return nil, fmt.Errorf("there is no lesson %q in this version of Heartwood", name)
	}
	return Courses[at], nil
}

// fittest asks each course how well it fits a document.
func fittest(d *document.Document) (*lesson.Course, error) {
	facts := lesson.Survey(d)
	var best *lesson.Course
	bestFit := lesson.Unfit
	for _, course := range Courses {
		if fit := course.Fit(facts); fit > bestFit {
			best, bestFit = course, fit
		}
	}
	if best == nil && d.WeighsVertices() {
		return nil, cmp.Or(engine.Check(d.Tree(), d.Problem), lesson.ErrVertexWeights)
	}
	if best == nil {
		return named(facts.Problem.Algorithm)
	}
	return best, nil
}
