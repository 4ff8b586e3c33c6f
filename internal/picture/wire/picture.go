package wire

import (
	"image/color"

	"heartwood/scene"
)

// A Picture is all that the canvas shows at one time.
type Picture struct {
	Paper color.NRGBA

	Kept   Kept
	Camera scene.Camera // through which the kept tree is to be seen now

	Frame    scene.Frame
	Feedback scene.Frame // to the pointer
}

// Kept is a large tree, of which the canvas keeps an image.
type Kept struct {
	Frame  scene.Frame // the same slice for as long as the tree has only moved; empty if there is none
	Area   scene.Rect  // that it covers
	Camera scene.Camera
}

// Slide maps what was drawn through one camera to where another shows it.
func Slide(was, now scene.Camera) scene.Camera {
	slide := scene.Camera{Scale: scene.Point{X: now.Scale.X / was.Scale.X, Y: now.Scale.Y / was.Scale.Y}}
	return slide.Aimed(was.Origin, now.Origin)
}

// A Message is what the canvas is told in one frame. A kept tree would take too long to send and to paint, so it
// comes in parts, and only once.
type Message struct {
	// Picture has only a part of a kept tree, or none of it.
	Picture
	News News
}

// News is a set of things that a message says.
type News uint64

// The things that a message can say.
const (
	Changed    News = 1 << iota // the picture differs from the last, apart from its kept tree
	ShowsKept                   // it has a kept tree
	StartsKept                  // the part is the first of a tree
	EndsKept                    // the part is the last, so that this tree takes the place of the one before
)

// Says reports whether a message says something.
func (m *Message) Says(news News) bool { return m.News&news != 0 }

// shapesInPart is how many shapes are sent and painted in some 10 ms.
const shapesInPart = 1 << 12

// A Sender writes one message after another. Its zero value is ready.
type Sender struct {
	// Release is given each kept tree that a newer one has replaced, unless it is nil.
	Release func(scene.Frame)

	picture Picture
	changed bool // since the last message
	kept    Kept // that the receiver has, or is getting
	sent    int  // of its shapes
	data    []byte
}

// Show gives the sender a new picture.
func (s *Sender) Show(p Picture) {
	s.picture = p
	s.changed = true
	if len(p.Kept.Frame) == 0 {
		s.Repeat()
	}
}

// Repeat has the kept tree sent again.
func (s *Sender) Repeat() {
	s.kept = Kept{}
	s.sent = 0
}

// Busy reports whether there is anything to send.
func (s *Sender) Busy() bool { return s.changed || s.isMidway() || s.hasNewKept() }

func (s *Sender) isMidway() bool { return s.sent < len(s.kept.Frame) }

func (s *Sender) hasNewKept() bool {
	a, b := s.picture.Kept.Frame, s.kept.Frame
	return len(a) > 0 && (len(a) != len(b) || &a[0] != &b[0])
}

// Next returns the bytes of the next message, which are valid until the next call. A tree that is on its way is
// finished before a newer one is begun, so that a picture which keeps changing is still seen.
func (s *Sender) Next() []byte {
	m := Message{Picture: s.picture}
	if s.changed {
		m.News |= Changed
	}
	if len(m.Kept.Frame) > 0 {
		m.News |= ShowsKept
	}
	if !s.isMidway() && s.hasNewKept() {
		m.News |= StartsKept
		if s.Release != nil && s.kept.Frame != nil {
			s.Release(s.kept.Frame)
		}
		s.kept = s.picture.Kept
		s.sent = 0
	}
	end := min(s.sent+shapesInPart, len(s.kept.Frame))
	if s.isMidway() && end == len(s.kept.Frame) {
		m.News |= EndsKept
	}
	m.Kept = s.kept
	m.Kept.Frame = s.kept.Frame[s.sent:end]
	s.sent = end
	s.changed = false
	s.data = m.appendTo(s.data[:0])
	return s.data
}

// numbers lists the message's numbers, in the order in which they are sent.
func (m *Message) numbers() []*float64 {
	var numbers []*float64
	area, was, now := &m.Kept.Area, &m.Kept.Camera, &m.Camera
	for _, p := range []*scene.Point{&area.Min, &area.Max, &was.Origin, &was.Scale, &now.Origin, &now.Scale} {
		numbers = append(numbers, &p.X, &p.Y)
	}
	return numbers
}

func (m *Message) appendTo(data []byte) []byte {
	data = order.AppendUint64(data, uint64(m.News))
	data = order.AppendUint64(data, colourBits(m.Paper))
	for _, number := range m.numbers() {
		data = AppendNumbers(data, *number)
	}
	data = AppendFrame(data, m.Frame)
	data = AppendFrame(data, m.Feedback)
	return AppendFrame(data, m.Kept.Frame)
}

// Receive makes this the message that some bytes hold. It uses the memory of the one before.
func (m *Message) Receive(data []byte) {
	r := Reader(data)
	m.News = News(r.word())
	m.Paper = colourOf(r.word())
	r.Numbers(m.numbers()...)
	m.Frame = r.Frame(m.Frame)
	m.Feedback = r.Frame(m.Feedback)
	m.Kept.Frame = r.Frame(m.Kept.Frame)
}
