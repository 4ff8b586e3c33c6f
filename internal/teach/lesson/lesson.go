// Package lesson is what all courses are made of. A Course runs a solver in a Setting, and writes
// the steps that it reports into a Script. The result is a Lesson, which gives a Frame for each
// step: a picture, a sentence and a line of pseudocode. A frame depends only on the document and
// the step.
package lesson

import (
	"sort"

	"heartwood/engine"
	"heartwood/internal/model/document"
)

// A Lesson is the steps by which one algorithm solves one document.
type Lesson struct {
	Name      string
	Title     string
	Course    *Course
	Goal      string // what is being looked for
	SideTitle string // empty if there is no diagram beside the tree
	Code      []string
	Steps     int
	Chapters  []Chapter
	Story     []int     // the steps that each give a new reason, rising; the first and the last are among them
	Parts     []Chapter // of the story
	Doc       *document.Document
	Answer    engine.Answer

	script *Script
}

// A Chapter is a run of steps, up to the next chapter.
type Chapter struct {
	Title string
	First int
}

func (l *Lesson) entryOf(step int) entry {
	entries := l.script.entries
	following := sort.Search(len(entries), func(i int) bool { return entries[i].first > step })
	return entries[following-1]
}

// Frame returns a step, counted from 0.
func (l *Lesson) Frame(step int) *Frame {
	e := l.entryOf(step)
	f := e.Frame(step - e.first)
	l.setRows(f)
	f.SideTitle = l.SideTitle
	return f
}

// setRows gives a frame the lesson's usual board, unless it has chosen its own.
func (l *Lesson) setRows(f *Frame) {
	if f.Rows == 0 {
		f.Rows = l.script.BoardRows
	}
}

// A stretch of more steps than LongStretch is played in about Strides frames.
const (
	LongStretch = 80
	Strides     = 20
)

// Next returns the step that follows while the lesson plays. It strides over long runs of like steps.
func (l *Lesson) Next(step int) int {
	if step >= l.Steps-1 {
		return l.Steps - 1
	}
	if e := l.entryOf(step); e.Steps() > 1 {
		return step + e.Stride(step-e.first)
	}
	following := sort.Search(len(l.Chapters), func(i int) bool { return l.Chapters[i].First > step })
	first := l.Chapters[following-1].First
	stop := l.Chapters[following].First
	if stop-first <= LongStretch || len(l.Doc.Edges) <= LongStretch {
		return step + 1
	}
	// An odd stride meets every kind of step in turn.
	stride := (stop-first)/Strides | 1
	return min(step+stride, stop)
}

// Moment returns what a link calls a frame.
func (l *Lesson) Moment(f *Frame) document.Moment {
	return document.Moment{Lesson: l.Name, Event: f.Event, At: f.At}
}

// Find returns the step of a moment.
func (l *Lesson) Find(m document.Moment) (step int, found bool) {
	switch m.Event {
	case document.StartEvent:
		return 0, true
	case document.EndEvent:
		return l.Steps - 1, true
	}
	for _, e := range l.script.entries {
		if within, found := e.Find(m.Event, m.At); found {
			return e.first + within, true
		}
	}
	return 0, false
}

// Close frees what the lesson holds.
func (l *Lesson) Close() {
	if l.script.OnClose != nil {
		l.script.OnClose()
	}
}
