package lessontest

import (
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"heartwood/internal/teach/lesson"
)

var update = flag.Bool("update", false, "write the text of each example's lesson to its file")

const (
	shortestStory = 12
	mostWords     = 40 // in a step of an example's story; the aim is 35
)

var partsInOrder = []lesson.Part{lesson.TheQuestion, lesson.TheIdea, lesson.TheMethod, lesson.WhyRight, lesson.WhyFast}

func (s Suite) checkExamples(t *testing.T, asked map[string]int) {
	c := s.Course
	if len(c.Examples) == 0 || c.Needs == "" || c.Gives == "" || c.Exercise.Caption == "" {
		t.Fatal("the course lacks an example, its place among the others, or an exercise")
	}
	checkFrames(t, Open(t, c, c.Exercise.Document()))
	for _, example := range c.Examples {
		l := Open(t, c, example.Document())
		checkFrames(t, l)
		checkStory(t, l)
		s.checkQuestions(t, l, asked)
		checkForm(t, l)
		for _, step := range l.Story {
			checkLooks(t, fmt.Sprintf("%s, step %d", example.Title, step), l.Frame(step))
		}
		compareWithFile(t, strings.ToLower(strings.Join(strings.Fields(example.Title), "-"))+".txt", transcript(l))
	}
}

// checkForm holds an example's story to the form of a lesson.
func checkForm(t *testing.T, l *lesson.Lesson) {
	var parts []lesson.Part
	questions := 0
	for _, step := range l.Story {
		f := l.Frame(step)
		parts = append(parts, l.PartOf(step))
		if QuestionAt(f) != nil {
			questions++
		}
		if words := len(strings.FieldsFunc(f.Text.String(), func(r rune) bool { return r == ' ' })); words > mostWords {
			t.Errorf("step %d has %d words: %v", step, words, f.Text)
		}
	}
	parts = slices.Compact(parts[:len(parts)-1])
	if len(l.Story) < shortestStory || questions == 0 || len(parts) != len(partsInOrder) {
		t.Errorf("the story has %d steps, %d questions and the parts %q", len(l.Story), questions, parts)
	}
}

// transcript writes out a lesson. The story's steps have their boards too, and the others are indented.
func transcript(l *lesson.Lesson) string {
	var text strings.Builder
	fmt.Fprintf(&text, "%s\n\n\t%s\n", l.Title, strings.Join(l.Code, "\n\t"))
	for step := range l.Steps {
		if step == 0 || l.PartOf(step) != l.PartOf(step-1) {
			fmt.Fprintf(&text, "\n== %s ==\n", l.PartOf(step))
		}
		f := l.Frame(step)
		if !slices.Contains(l.Story, step) {
			fmt.Fprintf(&text, "\n\t(%s. %v)\n", f.Title, f.Text)
			continue
		}
		if q := QuestionAt(f); q != nil {
			fmt.Fprintf(&text, "\nPredict: %v\n", q.Frame.Text)
		}
		fmt.Fprintf(&text, "\n%d. %s\n%v\n", l.PlaceInStory(step)+1, f.Title, f.Text)
		for _, line := range f.BoardLines() {
			fmt.Fprintln(&text, strings.TrimRight("  | "+line, " "))
		}
	}
	return text.String()
}

func compareWithFile(t *testing.T, name, got string) {
	path := filepath.Join("testdata", name)
	if *update {
		if err := os.MkdirAll("testdata", 0o777); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(path, []byte(got), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	want, err := os.ReadFile(path)
	if err != nil {
		t.Fatalf("%v: run the test with -update, and read the file", err)
	}
	gotLines := strings.Split(got+"\n(the end)", "\n")
	for i, line := range strings.Split(string(want)+"\n(the end)", "\n") {
		if gotLines[i] != line {
			t.Fatalf("%s:%d\n got %s\nwant %s", path, i+1, gotLines[i], line)
		}
	}
}
