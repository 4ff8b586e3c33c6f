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

// The modes. Trying has no lesson.
const (
	Predicting Mode = "predict"
	Trying     Mode = "try"
)

// Equal reports whether two moments are the same.
func (m Moment) Equal(other Moment) bool {
	return m.Mode == other.Mode && m.Story == other.Story &&
		m.Lesson == other.Lesson && m.Event == other.Event && slices.Equal(m.At, other.At)
}
