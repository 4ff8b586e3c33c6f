package scene

import (
	"image/color"
	"math"
)

// A Blend is the motion from one frame to another. Shapes with the same key turn into each other;
// the rest fade.
type Blend struct {
	from, to Frame
	earlier  []int // for each shape of to, its place in from, or -1
	leaving  []int
}

// NewBlend matches the shapes of two frames.
func NewBlend(from, to Frame) *Blend {
	b := &Blend{from: from, to: to, earlier: make([]int, len(to))}
	places := make(map[Key]int, len(from))
	for i := range from {
		places[from[i].Key] = i
	}
	stays := make([]bool, len(from))
	for i := range to {
		at, found := places[to[i].Key]
		if b.earlier[i] = -1; found && from[at].Kind == to[i].Kind {
			b.earlier[i], stays[at] = at, true
		}
	}
	for i := range from {
		if !stays[i] {
			b.leaving = append(b.leaving, i)
		}
	}
	return b
}

// At returns the frame at the share t of the way, from 0 to 1.
func (b *Blend) At(t float64) Frame {
	if t >= 1 {
		return b.to
	}
	frame := make(Frame, 0, len(b.to)+len(b.leaving))
	if left := 1 - ease(t/0.35); left > 0 {
		for _, i := range b.leaving {
			s := b.from[i].faded(left)
			s.Target = Key{}
			frame = append(frame, s)
		}
	}
	for i, s := range b.to {
		if b.earlier[i] >= 0 {
			frame = append(frame, s.after(&b.from[b.earlier[i]], ease(t)))
		} else {
			frame = append(frame, s.arriving(t))
		}
	}
	return frame.Sort()
}

func ease(t float64) float64 {
	t = math.Max(0, math.Min(1, t))
	return t * t * (3 - 2*t)
}

func (s Shape) after(was *Shape, t float64) Shape {
	between := func(a, b float64) float64 { return a + (b-a)*t }
	s.A, s.B, s.Bend = was.A.Toward(s.A, t), was.B.Toward(s.B, t), was.Bend.Toward(s.Bend, t)
	s.Bow = was.Bow.Toward(s.Bow, t)
	s.Round, s.Width, s.Size = between(was.Round, s.Round), between(was.Width, s.Width), between(was.Size, s.Size)
	s.Fill, s.Stroke = Mix(was.Fill, s.Fill, t), Mix(was.Stroke, s.Stroke, t)
	return s
}

func (s Shape) arriving(t float64) Shape {
	t = (t - s.Delay) / math.Min(1-s.Delay, 0.6)
	if s.Delay == 0 && s.Arrival != (Point{}) {
		t *= 0.6
	}
	if s.Grows {
		s.B, s.Bend = s.A.Toward(s.B, ease(t)), s.Bend.Mul(ease(t))
	}
	away := s.Arrival.Mul(1 - ease(t))
	if s.A = s.A.Add(away); s.Kind == Line || s.Kind == Curve {
		s.B = s.B.Add(away)
	}
	if s.Grows || s.Arrival != (Point{}) {
		t *= 4 // so that it is seen on its way
	}
	return s.faded(ease(t))
}

func (s Shape) faded(left float64) Shape {
	s.Fill.A, s.Stroke.A = uint8(float64(s.Fill.A)*left), uint8(float64(s.Stroke.A)*left)
	return s
}

// Mix returns the colour that is the share t of the way from a to b.
func Mix(a, b color.NRGBA, t float64) color.NRGBA {
	if a.A == 0 {
		a = color.NRGBA{b.R, b.G, b.B, 0}
	} else if b.A == 0 {
		b = color.NRGBA{a.R, a.G, a.B, 0}
	}
	between := func(x, y uint8) uint8 { return uint8(float64(x) + (float64(y)-float64(x))*t + 0.5) }
	return color.NRGBA{between(a.R, b.R), between(a.G, b.G), between(a.B, b.B), between(a.A, b.A)}
}
