package wire

import (
	"image/color"

	"heartwood/scene"
)

// A Picture is all that the canvas shows at one time.
type Picture struct {
	Paper color.NRGBA

	// Kept is a large tree. It is the same slice for as long as it has only moved: it covers Area,
	// and is to be shown through Slide.
	Kept  scene.Frame
	Area  scene.Rect
	Slide scene.Camera

	Frame    scene.Frame
	Feedback scene.Frame // to the pointer
}

// A Sender writes one picture after another. Its zero value is ready.
type Sender struct {
	kept scene.Frame // that the receiver has
	data []byte
}

// Whether a kept frame follows.
const (
	sameKept = iota
	newKept
)

// Send returns a picture's bytes, which are valid until the next call. A kept frame is sent only once.
func (s *Sender) Send(p Picture) []byte {
	data := order.AppendUint64(s.data[:0], colourBits(p.Paper))
	data = AppendNumbers(data, p.Area.Min.X, p.Area.Min.Y, p.Area.Max.X, p.Area.Max.Y)
	data = AppendNumbers(data, p.Slide.Origin.X, p.Slide.Origin.Y, p.Slide.Scale.X, p.Slide.Scale.Y)
	data = AppendFrame(data, p.Frame)
	data = AppendFrame(data, p.Feedback)
	if isSameSlice(p.Kept, s.kept) {
		data = order.AppendUint64(data, sameKept)
	} else {
		data = order.AppendUint64(data, newKept)
		data = AppendFrame(data, p.Kept)
	}
	s.kept = p.Kept
	s.data = data
	return data
}

func isSameSlice(a, b scene.Frame) bool { return len(a) == len(b) && (len(a) == 0 || &a[0] == &b[0]) }

// Receive makes this the next picture of a sender, all of whose earlier ones it has received.
func (p *Picture) Receive(data []byte) {
	r := Reader(data)
	p.Paper = colourOf(r.word())
	r.Numbers(&p.Area.Min.X, &p.Area.Min.Y, &p.Area.Max.X, &p.Area.Max.Y)
	r.Numbers(&p.Slide.Origin.X, &p.Slide.Origin.Y, &p.Slide.Scale.X, &p.Slide.Scale.Y)
	p.Frame = r.Frame(p.Frame)
	p.Feedback = r.Frame(p.Feedback)
	if r.word() == newKept {
		p.Kept = r.Frame(nil) // the painter tells kept frames apart by their memory
	}
}
