package scene

import (
	"image/color"
	"math"
)

const (
	leavingShare  = 0.35 // of a blend, in which the shapes that leave fade out
	arrivingShare = 0.6  // of a blend, which a new shape takes to arrive
	movingFadeIn  = 4    // how many times faster a new shape fades in if it moves, so that it is seen on its way
)

// unmatched is the place in the earlier frame of a shape that is new.
const unmatched = -1

// A Blend is the motion from one frame to another. Shapes with the same key turn into each other;
// the rest fade.
type Blend struct {
	from, to Frame
	earlier  []int // for each shape of to, its place in from, or unmatched
	leaving  []int // the places in from of the shapes that turn into none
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
		b.earlier[i] = unmatched
		if place, found := places[to[i].Key]; found && from[place].Kind == to[i].Kind {
			b.earlier[i] = place
			stays[place] = true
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
	if opacity := 1 - ease(t/leavingShare); opacity > 0 {
		for _, i := range b.leaving {
			s := b.from[i].faded(opacity)
			s.Target = Key{} // what is leaving cannot be pointed at
			frame = append(frame, s)
		}
	}
	for i, s := range b.to {
		if b.earlier[i] == unmatched {
			frame = append(frame, s.arriving(t))
		} else {
			frame = append(frame, s.comingFrom(&b.from[b.earlier[i]], ease(t)))
		}
	}
	return frame.Sort()
}

// ease is the smoothstep function: it rises from 0 to 1 as t does, and starts and ends at rest.
func ease(t float64) float64 {
	t = clampShare(t)
	return t * t * (3 - 2*t)
}

// lerp returns the number that is the share t of the way from a to b.
func lerp(a, b, t float64) float64 { return a + (b-a)*t }

// comingFrom returns the shape that is the share t of the way from an earlier one to s.
func (s Shape) comingFrom(earlier *Shape, t float64) Shape {
	s.A = earlier.A.Toward(s.A, t)
	s.B = earlier.B.Toward(s.B, t)
	s.Bend = earlier.Bend.Toward(s.Bend, t)
	s.Bow = earlier.Bow.Toward(s.Bow, t)
	s.Round = lerp(earlier.Round, s.Round, t)
	s.Width = lerp(earlier.Width, s.Width, t)
	s.Size = lerp(earlier.Size, s.Size, t)
	s.Fill = Mix(earlier.Fill, s.Fill, t)
	s.Stroke = Mix(earlier.Stroke, s.Stroke, t)
	return s
}

// arriving returns a new shape as it is at the share t of the blend.
func (s Shape) arriving(t float64) Shape {
	travels := s.Arrival != (Point{})
	progress := (t - s.Delay) / math.Min(1-s.Delay, arrivingShare)
	if travels && s.Delay == 0 {
		progress *= arrivingShare // it takes the whole blend, like the shapes that stay
	}

	eased := ease(progress)
	if s.Grows {
		s.B = s.A.Toward(s.B, eased)
		s.Bend = s.Bend.Mul(eased)
	}
	away := s.Arrival.Mul(1 - eased)
	s.A = s.A.Add(away)
	if s.Kind == Line || s.Kind == Curve { // for the other kinds, B is no place
		s.B = s.B.Add(away)
	}

	if s.Grows || travels {
		return s.faded(ease(progress * movingFadeIn))
	}
	return s.faded(eased)
}

// faded returns s with only a share of its opacity.
func (s Shape) faded(opacity float64) Shape {
	s.Fill.A = uint8(float64(s.Fill.A) * opacity)
	s.Stroke.A = uint8(float64(s.Stroke.A) * opacity)
	return s
}

// Mix returns the colour that is the share t of the way from a to b.
func Mix(a, b color.NRGBA, t float64) color.NRGBA {
	// A transparent colour takes the other's hue, or its own would show on the way.
	if a.A == 0 {
		a = color.NRGBA{R: b.R, G: b.G, B: b.B}
	} else if b.A == 0 {
		b = color.NRGBA{R: a.R, G: a.G, B: a.B}
	}
	return color.NRGBA{
		R: mixChannel(a.R, b.R, t),
		G: mixChannel(a.G, b.G, t),
		B: mixChannel(a.B, b.B, t),
		A: mixChannel(a.A, b.A, t),
	}
}

// mixChannel is lerp, rounded to the nearest whole number.
func mixChannel(a, b uint8, t float64) uint8 { return uint8(lerp(float64(a), float64(b), t) + 0.5) }
