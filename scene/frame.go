package scene

import "math"

// A Frame is a picture, in the order of drawing.
type Frame []Shape

// layers is the number of values that a shape's Layer can have.
const layers = math.MaxUint8 + 1

// Sort orders a frame by layer, and keeps the order within each. It returns a copy.
func (f Frame) Sort() Frame {
	// This is a counting sort. After the first two loops, next holds the place for each layer's first shape.
	var next [layers + 1]int
	for i := range f {
		next[int(f[i].Layer)+1]++
	}
	for layer := range layers {
		next[layer+1] += next[layer]
	}
	sorted := make(Frame, len(f))
	for i := range f {
		sorted[next[f[i].Layer]] = f[i]
		next[f[i].Layer]++
	}
	return sorted
}

// Find returns the topmost shape of a kind that stands for the target.
func (f Frame) Find(target Key, kind Kind) (Shape, bool) {
	for i := len(f) - 1; i >= 0; i-- {
		if s := &f[i]; s.Target == target && s.Kind == kind {
			return *s, true
		}
	}
	return Shape{}, false
}

// Hit returns what is pointed at: the topmost box that holds p, or else the nearest box within
// slack of it, or else the nearest line.
func (f Frame) Hit(p Point, slack float64) Key {
	var box, line Key             // the nearest so far
	toBox, toLine := slack, slack // their distances
	for i := len(f) - 1; i >= 0; i-- {
		s := &f[i]
		if s.Kind == Line && s.passesWide(p, slack) || s.Target == (Key{}) {
			continue
		}
		distance := s.Distance(p)
		switch {
		case s.Kind == Box && distance <= 0:
			return s.Target
		case s.Kind == Box && distance < toBox:
			box = s.Target
			toBox = distance
		case s.Kind != Box && distance < toLine:
			line = s.Target
			toLine = distance
		}
	}
	if box != (Key{}) {
		return box
	}
	return line
}
