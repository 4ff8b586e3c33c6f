package lesson

import (
	"math"
	"slices"
	"sort"

	"heartwood/engine/step"
)

// An agenda is a script that lists its steps beforehand, and makes each one's frame when it is wanted.
type agenda struct {
	*setting
	lesson *Lesson
	beats  []beat
	best   float64 // the value so far, or NaN
}

type beat struct {
	event string
	at    []int
	best  float64
	make  func() *Frame
}

func newAgenda(s *setting, l *Lesson, plan func() *Frame) *agenda {
	a := &agenda{setting: s, lesson: l, best: math.NaN()}
	a.chapter("The plan")
	a.add(startEvent, plan)
	return a
}

func (a *agenda) chapter(title string) {
	chapters := a.lesson.Chapters
	if last := len(chapters) - 1; last >= 0 && chapters[last].First == len(a.beats) {
		chapters = chapters[:last]
	}
	a.lesson.Chapters = append(chapters, Chapter{title, len(a.beats)})
}

func (a *agenda) add(event string, frame func() *Frame, at ...int) {
	a.beats = append(a.beats, beat{event, at, a.best, frame})
	if a.lesson.Steps++; a.lesson.Steps%1024 == 0 {
		a.pause()
	}
}

// end adds the last chapter.
func (a *agenda) end(title string, frame func() *Frame) script {
	a.chapter(title)
	a.add(endEvent, frame)
	return a
}

// offer takes note of a candidate, and returns the sentence on how it fares.
func (a *agenda) offer(entry float64, length int64, improves bool) (fares func() Prose) {
	before := a.best
	if improves {
		a.best = a.value(entry, length)
	}
	return func() Prose { return standing(before, improves) }
}

// offerProbe is offer for a step of a sweep, which does not say whether it improves.
func (a *agenda) offerProbe(probe step.Probe) (fares func() Prose) {
	p := probe.Path
	return a.offer(p.Weight, p.Length, math.IsNaN(a.best) || a.value(p.Weight, p.Length) > a.best)
}

func standing(before float64, improves bool) Prose {
	switch {
	case math.IsNaN(before):
		return say(". That is the best so far.")
	case improves:
		return say(". That beats the previous best, {}.", before)
	}
	return say(". That does not beat {}.", before)
}

func (s *setting) pathWorth(p step.Path) Prose {
	return s.worth(p.Weight, s.length(p.Length), s.value(p.Weight, p.Length))
}

func (a *agenda) frame(at int) *Frame {
	b := a.beats[at]
	f := b.make()
	if f.Event, f.At = b.event, b.at; !math.IsNaN(b.best) && f.Best == "" {
		f.Best = number(b.best)
	}
	return f
}

func (a *agenda) find(event string, at []int) (int, bool) {
	found := slices.IndexFunc(a.beats, func(b beat) bool { return b.event == event && slices.Equal(b.at, at) })
	return found, found >= 0
}

func (a *agenda) next(at int) int {
	chapters := a.lesson.Chapters
	following := sort.Search(len(chapters), func(i int) bool { return chapters[i].First > at })
	if following == len(chapters) {
		return at + 1
	}
	first, stop := chapters[following-1].First, chapters[following].First
	if stop-first <= longWalk || len(a.doc.Edges) <= longWalk {
		return at + 1
	}
	// An odd stride meets every kind of step in turn.
	return min(at+((stop-first)/strides|1), stop)
}
