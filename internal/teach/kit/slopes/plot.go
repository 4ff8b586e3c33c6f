// Package slopes draws a sequence as points in the plane, where density is slope, and the sweep that
// finds its steepest segment. The vertices themselves are the points, so they are seen to move there.
//
// Start reading at [Sequence.Plot]. What the solver's sweep did is in visit.go.
package slopes

import (
	"cmp"
	"fmt"
	"slices"

	"heartwood/engine/step"
	"heartwood/internal/picture"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
	"heartwood/internal/text/words"
	"heartwood/scene"
)

// A Sequence is a row of vertices, each with the length and the weight of the prefix that it ends.
type Sequence struct {
	*lesson.Setting
	Points  []step.Arm // by rising length
	Edges   []int      // between the points; nil if the tree does not join them
	Caption string     // says what the axes are
	Middle  int        // unless it is 0, only the segments across this point count
}

// A Plot is a frame whose figure is some of a sequence's points. Its methods take places in the sequence.
type Plot struct {
	*lesson.Frame
	*Sequence
	first, last int        // the points that are shown
	span        scene.Rect // their lengths and weights
	sketch      *picture.Sketch
}

const (
	// MostNumbered is the most points that each show their numbers.
	MostNumbered = 20
	// BoardRows holds three lines of working under a plot.
	BoardRows = 7

	// The size of a plot, in the figure's unit.
	plotWidth  = 5.6
	plotHeight = 3.2
)

// The IDs of what a plot may hold. The weight beside a point has a negative one.
const (
	windowID = iota
	hullID
	cutID
	chordID
	chainID
	endID
	pointerID
	firstLineID
)

// Plot starts a frame with the points from one place to another. A short sequence is shown whole.
func (q *Sequence) Plot(title string, line, from, to int) *Plot {
	p := &Plot{Sequence: q}
	p.first, p.last = q.widen(from, to)
	p.span = scene.Rect{Min: q.value(p.first), Max: q.value(p.first)}
	for i := p.first; i <= p.last; i++ {
		p.span = p.span.Including(q.value(i))
	}
	if p.span.Size().Y == 0 {
		room := max(1, p.span.Max.Y, -p.span.Max.Y)
		p.span = p.span.Inset(0, -room)
	}

	p.sketch = &picture.Sketch{Area: scene.Rect{Max: picture.XY(plotWidth, plotHeight)}, Caption: q.Caption}
	p.Frame = lesson.NewFrame(title, line, p.figure(), picture.Plain)
	p.Overlays = []picture.Overlay{p.sketch}
	p.Rows = BoardRows
	if q.Edges == nil {
		p.sketch.Strokes = []picture.Stroke{{ID: chainID, Points: p.run(), Tone: picture.Faint, Dashed: true}}
	}
	if p.last-p.first < MostNumbered {
		p.numberPoints()
	} else {
		p.numberAxes()
	}
	return p
}

// widen adds some points around a range of them.
func (q *Sequence) widen(from, to int) (first, last int) {
	const usualPoints = 12
	end := len(q.Points) - 1
	if end < MostNumbered {
		return 0, end
	}
	size := max(usualPoints, to-from+2)
	first = max(0, min((from+to-size)/2, end-size))
	return first, min(end, max(to, first+size))
}

// value returns a point's length, in the grid's unit, and its weight.
func (q *Sequence) value(i int) picture.Point {
	return picture.XY(float64(q.Points[i].Length), q.Points[i].Weight)
}

// place returns where a length and a weight stand in the figure.
func (p *Plot) place(value picture.Point) picture.Point {
	size := p.span.Size()
	return picture.XY(plotWidth*(value.X-p.span.Min.X)/size.X, plotHeight*(p.span.Max.Y-value.Y)/size.Y)
}

func (p *Plot) at(i int) picture.Point { return p.place(p.value(i)) }

// run returns the places of all points that are shown.
func (p *Plot) run() (places []picture.Point) {
	for i := p.first; i <= p.last; i++ {
		places = append(places, p.at(i))
	}
	return places
}

func (p *Plot) figure() *picture.Figure {
	at := make([]picture.Point, len(p.Doc.Vertices))
	var vertices []int
	for i := p.first; i <= p.last; i++ {
		vertices = append(vertices, p.Points[i].End)
		at[p.Points[i].End] = p.at(i)
	}
	figure := picture.Placed(p.Doc, vertices, at)
	figure.Edges = nil
	if p.Edges != nil {
		figure.Edges = p.Edges[p.first:p.last]
	}
	figure.Unlabelled = func(int) bool { return true }
	figure.Bounds = p.sketch.Bounds()
	return figure
}

// numberPoints writes each point's weight beside it, and its length under it.
func (p *Plot) numberPoints() {
	p.sketch.Vertices = p.run()
	for i := p.first; i <= p.last; i++ {
		point := p.Points[i]
		p.sketch.XTicks = append(p.sketch.XTicks, picture.Tick{At: p.at(i).X, Text: p.Length(point.Length)})
		weight := picture.SketchNote{ID: -1 - point.End, At: p.at(i), Text: prose.Number(point.Weight)}
		p.sketch.Notes = append(p.sketch.Notes, weight)
	}
}

func (p *Plot) numberAxes() {
	const xTicks, yTicks = 6, 5
	unit := p.Unit()
	for _, tick := range picture.Ticks(p.span.Min.X*unit, p.span.Max.X*unit, xTicks) {
		tick.At = p.place(picture.XY(tick.At/unit, 0)).X
		p.sketch.XTicks = append(p.sketch.XTicks, tick)
	}
	for _, tick := range picture.Ticks(p.span.Min.Y, p.span.Max.Y, yTicks) {
		tick.At = p.place(picture.XY(0, tick.At)).Y
		p.sketch.YTicks = append(p.sketch.YTicks, tick)
	}
}

// Path returns the segment between two points.
func (q *Sequence) Path(from, to int) step.Path {
	a, b := q.Points[from], q.Points[to]
	return step.Path{Found: true, From: a.End, To: b.End, Length: b.Length - a.Length, Weight: b.Weight - a.Weight}
}

// Score returns the density of the segment between two points, or its weight if that is the objective.
func (q *Sequence) Score(from, to int) float64 {
	path := q.Path(from, to)
	return q.Value(path.Weight, path.Length)
}

// Brief writes a score short enough for a label.
func Brief(score float64) string {
	const digits = 3
	return words.Typeset(score, digits)
}

// Starts returns the window of an end: the points from first up to but not including stop.
func (q *Sequence) Starts(end int) (first, stop int) {
	after := func(length int64) int {
		place, _ := slices.BinarySearchFunc(q.Points, length, func(p step.Arm, length int64) int {
			return cmp.Compare(p.Length, length)
		})
		return place
	}
	x := q.Points[end].Length
	first = after(x - q.Grid.Max)
	stop = after(x - max(q.Grid.Min, 1) + 1)
	if q.Middle > 0 {
		return min(first, q.Middle), min(stop, q.Middle)
	}
	return first, stop
}

// Label returns a point's name.
func (q *Sequence) Label(i int) string { return q.Name(q.Points[i].End) }

// Term returns a point's name, as a term.
func (q *Sequence) Term(i int) prose.Span { return q.Vertex(q.Points[i].End) }

// Terms lists some points as terms.
func (q *Sequence) Terms(places []int) prose.Text {
	var terms []prose.Span
	for _, i := range places {
		terms = append(terms, q.Term(i))
	}
	return prose.List(terms)
}

// Labels lists some points' names.
func (q *Sequence) Labels(places []int) string { return q.Terms(places).String() }

// Difference writes a − b, with brackets around a negative b.
func Difference(a, b string) string {
	if []rune(b)[0] == '−' {
		b = "(" + b + ")"
	}
	return a + " − " + b
}

// Rise writes the subtraction that gives the weight between two points.
func (q *Sequence) Rise(from, to int) string {
	return Difference(prose.Number(q.Points[to].Weight), prose.Number(q.Points[from].Weight))
}

// Run writes the subtraction that gives the length between two points.
func (q *Sequence) Run(from, to int) string {
	return Difference(q.Length(q.Points[to].Length), q.Length(q.Points[from].Length))
}

// AddSlope adds a line that works out the slope between two points.
func (q *Sequence) AddSlope(w *picture.Working, from, to int, tone picture.Tone) {
	text := fmt.Sprintf("(%s) ÷ (%s) = %s", q.Rise(from, to), q.Run(from, to), prose.Number(q.Score(from, to)))
	w.Add("slope "+q.Label(from)+" to "+q.Label(to), text, tone)
}

// AddTooLong adds a line that finds the segment between two points longer than U.
func (q *Sequence) AddTooLong(w *picture.Working, from, to int) {
	text := q.Run(from, to) + " = " + q.Length(q.Path(from, to).Length) + " > U"
	w.Add(q.Label(from)+" to "+q.Label(to), text, picture.Wrong)
}
