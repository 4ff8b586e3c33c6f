package lesson

import (
	"slices"
	"strings"
)

// The story is the few steps of a lesson that each give a new reason. Some are the solver's own, and
// the others stand between those. Playing, the handout and the GIF follow it.

// LongestStory is the most steps that a story may have, on any tree.
const LongestStory = 25

// A Part is a stage of the story.
type Part string

// The parts, in their order. The last step is a part of its own.
const (
	TheQuestion Part = "The question" // on this tree, and a wrong or slow idea that is seen to fail
	TheIdea     Part = "The idea"
	TheMethod   Part = "The method"      // each kind of operation once, slowly
	WhyRight    Part = "Why it is right" // the step that could not miss this tree's optimum
	WhyFast     Part = "Why it is fast"  // the work, drawn beside the slow way's
)

// Brief returns the part's name in a word or two, for a timeline.
func (p Part) Brief() string {
	if noun, found := strings.CutPrefix(string(p), "The "); found {
		return strings.ToUpper(noun[:1]) + noun[1:]
	}
	return strings.Replace(string(p), "it is ", "", 1)
}

// Part starts a part of the story, and a chapter of the same name.
func (s *Script) Part(part Part) {
	s.parts = s.begin(s.parts, string(part))
	s.Chapter(string(part))
}

// Tell is Add for a step of the story.
func (s *Script) Tell(event string, frame func() *Frame, at ...int) {
	s.TellIf(true, event, frame, at...)
}

// TellIf is Add for a step that belongs to the story if a condition holds.
func (s *Script) TellIf(condition bool, event string, frame func() *Frame, at ...int) {
	if condition {
		s.Feature(s.steps)
	}
	s.Add(event, frame, at...)
}

// Feature puts a step into the story by its number, as one within a run must be.
func (s *Script) Feature(step int) { s.story = append(s.story, step) }

// PlaceInStory returns which of the story's steps was the last at or before a step, counted from 0.
func (l *Lesson) PlaceInStory(step int) int {
	place, found := slices.BinarySearch(l.Story, step)
	if found {
		return place
	}
	return max(place-1, 0)
}

// StoryAfter returns the first step of the story after a step, or else the last step.
func (l *Lesson) StoryAfter(step int) int {
	return l.Story[min(l.PlaceInStory(step)+1, len(l.Story)-1)]
}

// StoryBefore returns the last step of the story before a step, or else the first step.
func (l *Lesson) StoryBefore(step int) int { return l.Story[l.PlaceInStory(step-1)] }

// PartOf returns the part that a step lies in.
func (l *Lesson) PartOf(step int) Part {
	following := slices.IndexFunc(l.Parts, func(part Chapter) bool { return part.First > step })
	if following < 0 {
		following = len(l.Parts)
	}
	return Part(l.Parts[following-1].Title)
}
