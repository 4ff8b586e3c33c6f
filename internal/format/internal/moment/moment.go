// Package moment spells a moment of a lesson as links do, for example centroid-down-0-3: the mode if there is one,
// "story" if that is being followed, the lesson, the event, and its numbers. docs/links.md lists them.
package moment

import (
	"strconv"
	"strings"

	"heartwood/internal/model/document"
)

const (
	separator = "-"
	storyWord = "story"
)

// Name spells a moment. It is empty for the zero Moment.
func Name(m document.Moment) string {
	var parts []string
	story := ""
	if m.Story {
		story = storyWord
	}
	for _, word := range []string{string(m.Mode), story, m.Lesson, m.Event} {
		if word != "" {
			parts = append(parts, word)
		}
	}
	for _, number := range m.At {
		parts = append(parts, strconv.Itoa(number))
	}
	return strings.Join(parts, separator)
}

// Parse reads what [Name] wrote, and reports whether it is well formed.
func Parse(name string) (m document.Moment, ok bool) {
	if name == string(document.Trying) {
		return document.Moment{Mode: document.Trying}, true
	}
	if growing, compares := strings.CutPrefix(name, string(document.Comparing)+separator); compares {
		known := growing == document.GrowingTree || growing == document.GrowingBounds
		return document.Moment{Mode: document.Comparing, Event: growing}, known
	}
	name, predicting := strings.CutPrefix(name, string(document.Predicting)+separator)
	if predicting {
		m.Mode = document.Predicting
	}
	name, m.Story = strings.CutPrefix(name, storyWord+separator)
	parts := strings.Split(name, separator)
	if len(parts) < 2 || parts[0] == "" || parts[1] == "" {
		return document.Moment{}, false
	}
	m.Lesson = parts[0]
	m.Event = parts[1]
	for _, part := range parts[2:] {
		number, err := strconv.Atoi(part)
		if err != nil {
			return document.Moment{}, false
		}
		m.At = append(m.At, number)
	}
	return m, true
}
