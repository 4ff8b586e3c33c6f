package picture

import (
	"image/color"
	"math"
	"slices"
	"strconv"

	"heartwood/internal/text/words"
	"heartwood/scene"
)

// A tree that is too dense for labels shows its weights in a few classes. A heavier class is both wider and further
// from the paper in lightness, so no hue need be told from another.

const (
	mostClasses = 5
	allDigits   = 17  // of a float64
	blueAt      = 0.6 // the strength that has the theme's own blue
)

// A shading puts numbers into classes. It has none if they are all the same.
type shading struct {
	starts   []float64 // the least number of each class
	greatest float64
	isExact  bool // whether each class is a single number
}

// newShading makes classes that hold about as many distinct numbers each, and start at round ones.
func newShading(count int, number func(i int) float64) *shading {
	const mostSampled = 2000
	if count == 0 {
		return &shading{}
	}
	least, greatest := number(0), number(0)
	var sample []float64
	stride := count/mostSampled + 1
	for i := range count {
		x := number(i)
		if i%stride == 0 || x < least || x > greatest && len(sample) < 2*mostSampled {
			sample = append(sample, x)
		}
		if x < least {
			least = x
		} else if x > greatest {
			greatest = x
		}
	}
	slices.Sort(sample)
	sample = slices.Compact(append(sample, greatest))
	s := &shading{starts: sample, greatest: greatest, isExact: len(sample) <= mostClasses && stride == 1}
	if s.isExact {
		return s
	}
	s.starts = []float64{least}
	for class := 1; class < mostClasses; class++ {
		start := roundedNear(sample[class*len(sample)/mostClasses], greatest-least)
		if start > s.starts[len(s.starts)-1] && start <= greatest {
			s.starts = append(s.starts, start)
		}
	}
	return s
}

// roundedNear rounds to two digits, or to more if the numbers span less than their size.
func roundedNear(x, span float64) float64 {
	if x == 0 {
		return 0
	}
	digits := 2 + int(math.Max(0, math.Ceil(math.Log10(math.Abs(x)/span))))
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(x, 'g', min(digits, allDigits), 64), 64) // it was just written
	return rounded
}

func (s *shading) tellsApart() bool { return s != nil && len(s.starts) > 1 }

// strength returns a number's class as a share, from 0 for the lightest to 1 for the heaviest.
func (s *shading) strength(x float64) float64 {
	class := len(s.starts) - 1
	for class > 0 && x < s.starts[class] {
		class--
	}
	if len(s.starts) == 1 {
		return blueAt
	}
	return float64(class) / float64(len(s.starts)-1)
}

// describe writes the numbers of a class.
func (s *shading) describe(class int) string {
	end := s.greatest
	if class+1 < len(s.starts) {
		end = s.starts[class+1]
	}
	start := s.starts[class]
	digits := labelDigits
	for digits < allDigits && len(slices.Compact(s.written(digits))) < len(slices.Compact(s.written(allDigits))) {
		digits++
	}
	if s.isExact || start == end {
		return words.Typeset(start, digits)
	}
	return words.Typeset(start, digits) + " to " + words.Typeset(end, digits)
}

// written returns the bounds of all classes.
func (s *shading) written(digits int) (bounds []string) {
	for _, start := range s.starts {
		bounds = append(bounds, words.Typeset(start, digits))
	}
	return append(bounds, words.Typeset(s.greatest, digits))
}

// shadings are those of a figure's edges, and of the vertices that weigh something.
type shadings struct{ edges, vertices *shading }

// shadings keeps them with the figure, since they take a pass over it.
func (p *treePainter) shadings() *shadings {
	f := p.Figure
	if f.shaded != nil {
		return f.shaded
	}
	var weights []float64
	for i := range f.Doc.Vertices {
		p.step()
		if weight := f.Doc.Vertices[i].Weight; weight != 0 {
			weights = append(weights, weight)
		}
	}
	edgeWeight := func(edge int) float64 {
		p.step()
		return f.Doc.Edges[edge].Weight
	}
	f.shaded = &shadings{
		edges:    newShading(len(f.Doc.Edges), edgeWeight),
		vertices: newShading(len(weights), func(i int) float64 { return weights[i] }),
	}
	return f.shaded
}

// shade returns the colour of a strength: from grey through blue towards the ink.
func (t *Theme) shade(strength float64) color.NRGBA {
	const inkShare = 0.6
	if strength < blueAt {
		return scene.Mix(scene.Mix(t.Dim, t.Edge, 0.3), t.Blue, strength/blueAt)
	}
	return scene.Mix(t.Blue, t.Ink, inkShare*(strength-blueAt)/(1-blueAt))
}

// shadedWidth returns the width of an edge of some strength.
func (p *treePainter) shadedWidth(strength float64) float64 {
	const lightest, heaviest = 2.0, 7.5
	const largestScale = 0.5 // beyond which heavy edges would run together
	return (lightest + strength*(heaviest-lightest)) * math.Min(p.scale, largestScale*p.Unit)
}

// shadedRadius returns the radius of a vertex of some strength.
func (p *treePainter) shadedRadius(strength float64) float64 {
	const lightest, heaviest = 2.8, 6.5
	return (lightest + strength*(heaviest-lightest)) * p.Unit
}
