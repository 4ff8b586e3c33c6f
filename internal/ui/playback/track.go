package playback

import (
	"slices"

	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/words"
)

// A Track is the steps that a timeline has a notch for: those of the story, or all.
type Track struct {
	lesson *lesson.Lesson
	story  bool
}

// Track returns the track that stepping follows. The lesson must be there.
func (s *Status) Track() Track { return Track{lesson: s.Lesson, story: s.Story} }

// Notches returns how many there are.
func (t Track) Notches() int {
	if t.story {
		return len(t.lesson.Story)
	}
	return t.lesson.Steps
}

// StepAt returns the step at a notch.
func (t Track) StepAt(notch int) int {
	if t.story {
		return t.lesson.Story[notch]
	}
	return notch
}

// NotchOf returns the last notch at or before a step.
func (t Track) NotchOf(step int) int {
	if t.story {
		return t.lesson.PlaceInStory(step)
	}
	return step
}

// Position writes where a step is, as in "7 / 25". One that lies between two notches is "7+ / 25".
func (t Track) Position(step int) string {
	notch := t.NotchOf(step)
	place := words.Grouped(notch + 1)
	if t.StepAt(notch) != step {
		place += "+"
	}
	return place + " / " + words.Grouped(t.Notches())
}

// A Bar is a run of notches with a title.
type Bar struct {
	Title          string
	First, Notches int
}

const (
	fewChapters  = 20 // up to this many, each has a bar however short it is
	mostChapters = 70 // as many as a timeline can tell apart
)

// Bars returns the parts of the story, or the chapters. Where there are many, a bar takes in those that follow
// until it is long enough to be seen.
func (t Track) Bars() (bars []Bar) {
	chapters := t.chapters()
	crowded := len(chapters) > fewChapters
	for i, chapter := range chapters {
		end := t.Notches()
		if i+1 < len(chapters) {
			end = chapters[i+1].First
		}
		if i == 0 || !crowded || bars[len(bars)-1].Notches*mostChapters >= t.Notches() {
			bars = append(bars, Bar{Title: chapter.Title, First: chapter.First})
		}
		last := &bars[len(bars)-1]
		last.Notches = end - last.First
	}
	return bars
}

// chapters are counted in notches.
func (t Track) chapters() []lesson.Chapter {
	if !t.story {
		return t.lesson.Chapters
	}
	parts := slices.Clone(t.lesson.Parts)
	for i, part := range parts {
		parts[i].Title = lesson.Part(part.Title).Brief()
		parts[i].First, _ = slices.BinarySearch(t.lesson.Story, part.First)
	}
	return parts
}
