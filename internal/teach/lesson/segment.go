package lesson

import (
	"math"
	"slices"

	"heartwood/engine"
	"heartwood/engine/step"
	"heartwood/internal/picture"
	"heartwood/internal/text/words"
	"heartwood/scene"
)

// segmentScript teaches the sweep over a sequence: its prefix sums as points, and a step for each probe.
type segmentScript struct {
	*setting
	figure *picture.Figure // with the chains in rows
	dense  bool
}

func writeSegment(s *setting, l *Lesson) script {
	c, chains := &segmentScript{setting: s, dense: s.doc.Problem.WithDefaults().Objective == engine.Density}, stepsOf[step.Chain](s)
	c.arrange(chains)
	l.rows, l.Code = 23, []string{"plot each prefix: (length, weight)", "for each end, from left to right:", "  add the starts now far enough away", "  keep only their lower hull", "  try the tangent from the end"}
	if !c.dense {
		l.Code[3], l.Code[4] = "  drop those that a later one undercuts", "  best start ← the lowest one left"
	}
	a := newAgenda(s, l, func() *Frame {
		return &Frame{Title: "The plan", Line: -1, Figure: s.whole, Text: say("We want the {}. Without branches the tree is a sequence, and a candidate is a segment of it. One sweep from left to right will find the best.", s.goal())}
	})
	for _, chain := range chains {
		first := chain.Points[0].End
		a.chapter("Points")
		if a.add("points", func() *Frame { return c.pointFrame(chain) }, first); chain.Best.Found {
			a.add("slope", func() *Frame { return c.slopeFrame(chain) }, first)
		}
		if chain.Best.Found && c.dense {
			a.add("hull", func() *Frame { return c.hullFrame(chain) }, first)
		}
		a.chapter("The sweep")
		c.probesOf(chain.Sweep, func(at int, probe step.Probe) {
			fares := a.offerProbe(probe)
			a.add(probeEvent(probe), func() *Frame { return c.probeFrame(chain, at, fares) }, probe.Path.To)
		})
	}
	return a.end("The answer", func() *Frame {
		f := s.finale(say("Each point was added and dropped at most twice, so the sweep is linear."))
		for _, chain := range chains {
			if chain.Improves {
				from, to := armTo(chain.Points, chain.Best.From), armTo(chain.Points, chain.Best.To)
				shown, plot := c.plotted(chain, from, to)
				c.chord(shown, plot, chain, from, to)
				f.Figure, f.Board, f.Explain, f.Marks.Bare = c.figure, plot, shown.Explain, shown.Marks.Bare
			}
		}
		return f
	})
}

const shortestRow = 12

// arrange winds the chains to and fro, like a road up a hill.
func (c *segmentScript) arrange(chains []step.Chain) {
	perRow := max(shortestRow, int(math.Sqrt(4*float64(len(c.doc.Vertices)))))
	at, place := make([]picture.Point, len(c.doc.Vertices)), 0
	var vertices []int
	for _, chain := range chains {
		for _, point := range chain.Points {
			row, column := place/perRow, place%perRow
			if row%2 == 1 {
				column = perRow - 1 - column
			}
			at[point.End], vertices, place = picture.XY(float64(column), 0.75*float64(row)), append(vertices, point.End), place+1
		}
	}
	c.figure = picture.Placed(c.doc, vertices, at)
}

func (c *segmentScript) point(chain step.Chain, i int) picture.Point {
	return picture.XY(float64(chain.Points[i].Length)*c.decimal(1).Float(), chain.Points[i].Weight)
}

// mostPlotted is as many points as are shown whatever the step is about.
const mostPlotted = 48

// plotted starts a frame whose plot has the points from one place to another, and some around them.
func (c *segmentScript) plotted(chain step.Chain, from, to int) (*Frame, *picture.Plot) {
	around := max(mostPlotted-(to-from), (to-from)/4)
	from = max(0, min(from-around/2, len(chain.Points)-1-(to-from)-around))
	if to = min(len(chain.Points)-1, max(to+around/2, from+mostPlotted)); len(chain.Points) <= mostPlotted {
		from = 0
	}
	plot := &picture.Plot{XTitle: "length from the start", YTitle: "weight from the start", Range: scene.Rect{Min: c.point(chain, from), Max: c.point(chain, from)}}
	line, unit := picture.Trace{Name: "sums"}, c.decimal(1).Float()
	for i, point := range chain.Points[from : to+1] {
		at := picture.XY(float64(point.Length)*unit, point.Weight)
		if line.Points, plot.Range = append(line.Points, at), plot.Range.Including(at); to-from <= 8*mostPlotted {
			plot.Dots = append(plot.Dots, c.dot(chain, from+i, picture.Plain))
		}
	}
	if plot.Range.Size().Y == 0 {
		plot.Range.Max.Y += math.Max(1, math.Abs(plot.Range.Max.Y))
	}
	plot.Traces, plot.XTicks, plot.YTicks = []picture.Trace{line}, picture.Ticks(plot.Range.Min.X, plot.Range.Max.X, 6), picture.Ticks(plot.Range.Min.Y, plot.Range.Max.Y, 5)
	f := &Frame{Figure: c.figure, Marks: c.figure.NewMarks(picture.Plain), Board: plot, Explain: c.explainArms(c.figure, chain.Points[0].End, chain.Points)}
	f.Marks.Bare = len(c.figure.Vertices) > shortestRow // the plot has the numbers
	return f, plot
}

func (c *segmentScript) dot(chain step.Chain, i int, tone picture.Tone) picture.PlotDot {
	v := chain.Points[i].End
	return picture.PlotDot{At: c.point(chain, i), Card: picture.Card{Vertex: v, Name: c.name(v), Tone: tone}}
}

// light gives a point a tone, in the plot and in the chain.
func (c *segmentScript) light(f *Frame, plot *picture.Plot, chain step.Chain, i int, tone picture.Tone) {
	dot := c.dot(chain, i, tone)
	f.Marks.Vertices[dot.Vertex] = tone
	plot.Dots = append(slices.DeleteFunc(plot.Dots, func(other picture.PlotDot) bool { return other.Vertex == dot.Vertex }), dot)
}

// chord marks a segment, and the line between its two points.
func (c *segmentScript) chord(f *Frame, plot *picture.Plot, chain step.Chain, from, to int) {
	c.figure.Mark(&f.Marks, picture.Best, chain.Edges[from:to]...)
	a, b := c.point(chain, from), c.point(chain, to)
	plot.Traces = append(plot.Traces, picture.Trace{Name: "run", Points: []picture.Point{a, picture.XY(b.X, a.Y), b}, Tone: picture.Best, Dashed: true},
		picture.Trace{Name: "chord", Points: []picture.Point{a, b}, Tone: picture.Best})
	c.light(f, plot, chain, from, picture.Best)
	c.light(f, plot, chain, to, picture.Best)
}

func (c *segmentScript) pointFrame(chain step.Chain) *Frame {
	last := len(chain.Points) - 1
	f, _ := c.plotted(chain, 0, last)
	f.Title = "Prefix sums as points"
	f.Text = say("Each vertex becomes a point: across is its length from {}, and up is its weight from there. The last, {}, stands at length {} and weight {}.",
		c.name(chain.Points[0].End), c.name(chain.Points[last].End), c.length(chain.Points[last].Length), chain.Points[last].Weight)
	return f
}

func (c *segmentScript) slopeFrame(chain step.Chain) *Frame {
	probe := c.probeAt(chain.Sweep, 0)
	f, plot := c.plotted(chain, probe.Start, probe.End)
	c.chord(f, plot, chain, probe.Start, probe.End)
	f.Title, f.Text = "Weight is a rise", say("A segment is a pair of points, and its weight is the rise between them. ")
	if c.dense {
		f.Title, f.Text = "Density is a slope", say("A segment is a pair of points: its weight is the rise, its length the run, and its density the slope. ")
	}
	f.Text = f.Text.And(say("From {} to {} that gives ", c.name(probe.Path.From), c.name(probe.Path.To)), c.pathWorth(probe.Path), say("."))
	return f
}

// hullFrame explains the words on the probe that keeps the most starts.
func (c *segmentScript) hullFrame(chain step.Chain) *Frame {
	richest, most := 0, 0
	c.probesOf(chain.Sweep, func(at int, probe step.Probe) {
		if !probe.Backward && len(probe.Kept) > most {
			richest, most = at, len(probe.Kept)
		}
	})
	f := c.probeFrame(chain, richest, func() Prose { return nil })
	f.Title, f.Line, f.Ask = "A look ahead: hull and tangent", 3, nil
	f.Text = say("Take {} as the end. The shaded points are far enough back to be its start. A band stretched under them is their {}. The steepest line to the end, the {}, touches that hull, so only the hull need be kept.",
		c.name(c.probeAt(chain.Sweep, richest).Path.To), "lower hull", "tangent")
	return f
}

func (c *segmentScript) probeFrame(chain step.Chain, at int, fares func() Prose) *Frame {
	probe := c.probeAt(chain.Sweep, at)
	start := func() (*Frame, *picture.Plot) {
		f, plot := c.plotted(chain, probe.First, probe.End)
		plot.Band, f.Line = &[2]float64{c.point(chain, probe.First).X, c.point(chain, probe.Last).X}, 4
		return f, plot
	}
	f, plot := start()
	for i := probe.First; i <= probe.Last && probe.End-probe.First <= mostPlotted; i++ {
		c.light(f, plot, chain, i, picture.Removed)
	}
	kept := picture.Trace{Name: "hull", Tone: picture.Active}
	for _, i := range probe.Kept {
		if kept.Points = append(kept.Points, c.point(chain, i)); len(probe.Kept) <= mostPlotted {
			c.light(f, plot, chain, i, picture.Active)
		}
	}
	plot.Traces = append(plot.Traces, kept)
	c.chord(f, plot, chain, probe.Start, probe.End)
	c.light(f, plot, chain, probe.End, picture.Root)
	end, allowed := c.name(probe.Path.To), words.Count(probe.Last-probe.First+1, "start")
	f.Title, f.Text = "Segments that end at "+end, say("Of {} in the shade, {} can still win: a dashed one has a later one below it. The lowest is {}, for ", allowed, len(probe.Kept), c.name(probe.Path.From))
	if c.dense {
		f.Text = say("Of {} in the shade, the hull keeps {}. Dashed ones lie above it, or before an earlier tangent, and cannot beat the record. The tangent touches {}, for ", allowed, len(probe.Kept), c.name(probe.Path.From))
	}
	if probe.Backward {
		f.Title, f.Text = "A second look from "+end, say("A hull cannot cheaply lose its oldest points, so older starts get one of their own, built backwards. Its tangent is at {}, for ", c.name(probe.Path.From))
	}
	f.Text = f.Text.And(c.pathWorth(probe.Path), fares())
	if at%3 == 2 && probe.End <= 3*mostAsked {
		f.Ask = func() *Question {
			asked, bare := start()
			bare.Band = nil
			c.light(asked, bare, chain, probe.End, picture.Root)
			var paths []step.Path
			for _, from := range chain.Points[:probe.End] {
				to := chain.Points[probe.End]
				paths = append(paths, step.Path{From: from.End, To: to.End, Length: to.Length - from.Length, Weight: to.Weight - from.Weight})
			}
			return c.askPartner(asked, say("Click the start of the <> segment that ends at {} and has a length <>.", words.Superlative(c.doc.Problem.Objective), end, c.window()), paths, probe.Path)
		}
	}
	return f
}
