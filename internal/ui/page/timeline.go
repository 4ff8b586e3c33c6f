//go:build js

package page

import (
	"fmt"
	"strconv"

	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/words"
	"heartwood/internal/ui/dom"
)

// A timeline is the slider of a lesson's steps, over a bar for each chapter.
type timeline struct {
	slider, chapters, position *dom.Element
}

func newTimeline(seek func(step int)) *timeline {
	t := &timeline{slider: dom.ByID("timeline"), chapters: dom.ByID("chapters"), position: dom.ByID("position")}
	t.slider.On("input", func() { seek(t.slider.Get("valueAsNumber").Int()) })
	return t
}

func (t *timeline) clear() { t.chapters.Refill(nil) }

func (t *timeline) showStep(l *lesson.Lesson, step int, title string) {
	if t.chapters.Refill(l) {
		for _, span := range chapterSpans(l) {
			bar := t.chapters.Add("div", "")
			dom.Add(bar, "span", span.title)
			bar.Get("style").Set("cssText", fmt.Sprintf("--first:%d;--steps:%d", span.first, span.steps))
		}
	}
	t.chapters.Style("--step", step)

	total := words.Grouped(l.Steps)
	position := words.Grouped(step+1) + " / " + total
	t.slider.Property("max", l.Steps-1)
	t.slider.Attribute("aria-valuetext", position+": "+title)
	if value := strconv.Itoa(step); t.slider.Typed() != value {
		t.slider.Fill(value)
	}
	t.position.Text(position)
	// It has room for the last step, so that the slider keeps its length.
	t.position.Style("min-width", fmt.Sprintf("%dch", 2*len(total)+2))
}

const (
	fewChapters  = 12 // up to this many, each has a bar however short it is
	mostChapters = 70 // as many as a timeline can tell apart
)

type chapterSpan struct {
	title        string
	first, steps int
}

// chapterSpans returns the bars of a timeline. Where there are many chapters, a bar takes in those that follow
// until it is long enough to be seen.
func chapterSpans(l *lesson.Lesson) (spans []chapterSpan) {
	crowded := len(l.Chapters) > fewChapters
	for i, chapter := range l.Chapters {
		end := l.Steps
		if i+1 < len(l.Chapters) {
			end = l.Chapters[i+1].First
		}
		if i == 0 || !crowded || spans[len(spans)-1].steps*mostChapters >= l.Steps {
			spans = append(spans, chapterSpan{title: chapter.Title, first: chapter.First})
		}
		last := &spans[len(spans)-1]
		last.steps = end - last.first
	}
	if crowded {
		spans[0].title = l.Chapters[1].Title // the first chapter is a single step
	}
	return spans
}
