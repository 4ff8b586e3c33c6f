package handout

import (
	"context"
	"errors"
	"html"
	"regexp"
	"slices"
	"strings"
	"testing"

	"heartwood/internal/model/document"
	"heartwood/internal/model/examples"
	"heartwood/internal/picture"
	"heartwood/internal/teach"
	"heartwood/internal/teach/course/centroid"
	"heartwood/internal/teach/lesson"
)

func ignore(float64) {}

func open(t *testing.T, course *lesson.Course, d *document.Document) *lesson.Lesson {
	t.Helper()
	l, err := course.Teach(t.Context(), picture.Arrange(d), ignore)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(l.Close)
	return l
}

// sheets returns the three parts of a lesson's handout.
func sheets(t *testing.T, l *lesson.Lesson) (story, exercise, answer string) {
	t.Helper()
	whole, err := Page(t.Context(), l, ignore)
	if err != nil {
		t.Fatal(err)
	}
	story, rest, _ := strings.Cut(whole, `<article class="exercise">`)
	exercise, answer, _ = strings.Cut(rest, `<article class="answer">`)
	return story, exercise, answer
}

var (
	tags      = regexp.MustCompile(`</?([a-z0-9]+)[^>]*>`)
	narration = regexp.MustCompile(`</h3>\n<p>(.*)</p>`)
)

// narrations returns the text of each step, as a reader has it.
func narrations(sheet string) (texts []string) {
	for _, match := range narration.FindAllStringSubmatch(sheet, -1) {
		texts = append(texts, html.UnescapeString(tags.ReplaceAllString(match[1], "")))
	}
	return texts
}

func textsOf(l *lesson.Lesson, steps ...int) (texts []string) {
	for _, step := range steps {
		texts = append(texts, l.Frame(step).Text.String())
	}
	return texts
}

func TestEveryHandoutTellsTheStoryAndWorksTheExercise(t *testing.T) {
	for _, course := range teach.Courses {
		if len(course.Examples) == 0 || course.Exercise.Caption == "" {
			continue
		}
		t.Run(course.Name, func(t *testing.T) {
			l := open(t, course, course.Examples[0].Document())
			story, exercise, answer := sheets(t, l)
			if got, want := narrations(story), textsOf(l, l.Story...); !slices.Equal(got, want) {
				t.Errorf("the story is %q, want %q", got, want)
			}
			if !strings.Contains(exercise, html.EscapeString(course.Exercise.Caption)) {
				t.Error("the task is not set")
			}
			worked := open(t, course, course.Exercise.Document())
			got, result := narrations(answer), textsOf(worked, worked.Steps-1)[0]
			if len(got) < 2 || got[len(got)-1] != result {
				t.Errorf("the answer %q does not lead to %q", got, result)
			}
		})
	}
}

func TestTheAnswerLeavesOutNoMoveAndTheExerciseShowsNone(t *testing.T) {
	_, exercise, answer := sheets(t, open(t, centroid.Course, centroid.Course.Examples[0].Document()))
	edges := len(centroid.Course.Exercise.Document().Edges)
	if rows := strings.Count(answer, ">new row of "); rows < edges {
		t.Errorf("%d rows come back up %d edges", rows, edges)
	}
	if strings.Contains(exercise, "<ellipse") || strings.Contains(exercise, "row of") {
		t.Error("the exercise has rings about its centroid, or a row")
	}
	if !strings.Contains(exercise, "<pre>solve(piece)") {
		t.Error("the exercise lacks the pseudocode")
	}
}

func TestWithoutAnExerciseThePseudocodeEndsTheStory(t *testing.T) {
	course := *centroid.Course
	course.Exercise = examples.Example{}
	story, exercise, _ := sheets(t, open(t, &course, course.Examples[0].Document()))
	if exercise != "" || !strings.Contains(story, "<pre>solve(piece)") {
		t.Error("there is an exercise, or no pseudocode")
	}
}

func TestASideDiagramIsNotRepeated(t *testing.T) {
	l := open(t, centroid.Course, centroid.Course.Examples[0].Document())
	last := l.Steps - 1
	l.Story = []int{last, last}
	story, _, _ := sheets(t, l)
	if count := strings.Count(story, "<h4>"+l.SideTitle); count != 1 {
		t.Errorf("it is there %d times", count)
	}
}

func TestNamesStayText(t *testing.T) {
	d := examples.Example{Edges: `<i> </svg> 5 1, <i> &lt 1 1, <i> x><u> 2 1`, Options: "min=2 through=<i>"}.Document()
	story, _, _ := sheets(t, open(t, centroid.Course, d))
	for _, tag := range tags.FindAllStringSubmatch(story, -1) {
		if tag[1] == "i" || tag[1] == "u" {
			t.Fatalf("a name became %s", tag[0])
		}
	}
	if strings.Count(story, "<svg") != strings.Count(story, "</svg>") {
		t.Error("a name ends a picture")
	}
	if !strings.Contains(strings.Join(narrations(story), " "), "<i>") || !strings.Contains(story, ">&amp;lt<") {
		t.Error("a name is lost")
	}
}

func TestItStopsWhenCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	l := open(t, centroid.Course, centroid.Course.Examples[0].Document())
	if _, err := Page(ctx, l, func(float64) { cancel() }); !errors.Is(err, context.Canceled) {
		t.Errorf("it ended with %v", err)
	}
}
