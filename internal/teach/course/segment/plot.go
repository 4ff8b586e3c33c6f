package segment

import (
	"math"
	"slices"

	"heartwood/internal/picture"
	"heartwood/internal/teach/kit/arms"
	"heartwood/internal/teach/lesson"
	"heartwood/scene"
)

const (
	usualPoints = 48              // are shown whatever the step is about
	mostDots    = 8 * usualPoints // beyond which the plot is only a line
	xTicks      = 6
	yTicks      = 5
)

// A view is a frame with a plot of the sequence's points on its board.
type view struct {
	*lesson.Frame
	sequence *sequence
	plot     *picture.Plot
}

func (q *sequence) point(i int) picture.Point {
	return picture.XY(float64(q.Points[i].Length)*q.Unit(), q.Points[i].Weight)
}

func (q *sequence) dot(i int, tone picture.Tone) picture.PlotDot {
	v := q.Points[i].End
	return picture.PlotDot{At: q.point(i), Card: picture.Card{Vertex: v, Name: q.Name(v), Tone: tone}}
}

// widen adds some points around a range of them.
func (q *sequence) widen(from, to int) (first, last int) {
	end := len(q.Points) - 1
	if len(q.Points) <= usualPoints {
		return 0, end
	}
	span := to - from
	around := max(usualPoints-span, span/4)
	first = max(0, min(from-around/2, end-span-around))
	return first, min(end, max(to+around/2, first+usualPoints))
}

// newView starts a frame whose plot has the points from one place to another, and some around them.
func (q *sequence) newView(from, to int) view {
	first, last := q.widen(from, to)
	plot := &picture.Plot{
		XTitle: "length from the start",
		YTitle: "weight from the start",
		Range:  scene.Rect{Min: q.point(first), Max: q.point(first)},
	}
	line := picture.Trace{Name: "sums"}
	for i := first; i <= last; i++ {
		at := q.point(i)
		line.Points = append(line.Points, at)
		plot.Range = plot.Range.Including(at)
		if last-first <= mostDots {
			plot.Dots = append(plot.Dots, q.dot(i, picture.Plain))
		}
	}
	if plot.Range.Size().Y == 0 {
		plot.Range.Max.Y += math.Max(1, math.Abs(plot.Range.Max.Y))
	}
	plot.Traces = []picture.Trace{line}
	plot.XTicks = picture.Ticks(plot.Range.Min.X, plot.Range.Max.X, xTicks)
	plot.YTicks = picture.Ticks(plot.Range.Min.Y, plot.Range.Max.Y, yTicks)

	f := lesson.NewFrame("", plotLine, q.figure, picture.Plain)
	f.Board = plot
	f.Explain = arms.Explainer(q.Setting, q.figure, q.Points[0].End, q.Points)
	f.Marks.Bare = len(q.figure.Vertices) > shortestRow // the plot has the numbers
	return view{Frame: f, sequence: q, plot: plot}
}

// light gives a point a tone, in the plot and in the chain.
func (v view) light(i int, tone picture.Tone) {
	dot := v.sequence.dot(i, tone)
	v.Marks.Vertices[dot.Vertex] = tone
	others := slices.DeleteFunc(v.plot.Dots, func(other picture.PlotDot) bool { return other.Vertex == dot.Vertex })
	v.plot.Dots = append(others, dot)
}

// chord marks a segment, and the line between its two points.
func (v view) chord(from, to int) {
	v.Mark(picture.Best, v.sequence.Edges[from:to]...)
	a, b := v.sequence.point(from), v.sequence.point(to)
	corner := picture.XY(b.X, a.Y)
	v.plot.Traces = append(v.plot.Traces,
		picture.Trace{Name: "run", Points: []picture.Point{a, corner, b}, Tone: picture.Best, Dashed: true},
		picture.Trace{Name: "chord", Points: []picture.Point{a, b}, Tone: picture.Best})
	v.light(from, picture.Best)
	v.light(to, picture.Best)
}
