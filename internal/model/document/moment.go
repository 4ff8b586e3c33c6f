package document

import "slices"

// A Moment names a step of a lesson by what happens in it, so that it outlives changes to the
// lesson's pacing. The zero Moment is no lesson.
type Moment struct {
	Mode   Mode
	Story  bool // whether stepping follows the lesson's story, rather than every step
	Lesson string
	Event  string
	At     []int // the vertices or edges involved; their meaning depends on the event
}

// A Mode is a way of taking part. The zero Mode is watching.
type Mode string

// The modes. Trying and comparing have no lesson.
const (
	Predicting Mode = "predict"
	Trying     Mode = "try"
	Comparing  Mode = "compare" // its Event is the quantity that grows
)

// The quantities that can grow while methods are compared.
const (
	GrowingTree   = "n"
	GrowingBounds = "U"
)

// The events that every lesson has.
const (
	StartEvent = "start"
	EndEvent   = "end"
)

// Last returns the moment at which a lesson or a trial ends, or the zero Moment for anything else.
// A trial has one moment only, which at its end shows the optimum.
func (m Moment) Last() Moment {
	switch {
	case m.Lesson != "":
		return Moment{Mode: m.Mode, Story: m.Story, Lesson: m.Lesson, Event: EndEvent}
	case m.Mode == Trying:
		return m
	}
	return Moment{}
}

// Equal reports whether two moments are the same.
func (m Moment) Equal(other Moment) bool {
	return m.Mode == other.Mode && m.Story == other.Story &&
		m.Lesson == other.Lesson && m.Event == other.Event && slices.Equal(m.At, other.At)
}
