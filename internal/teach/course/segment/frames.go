package segment

import (
	"heartwood/engine/step"
	"heartwood/internal/picture"
	"heartwood/internal/teach/kit/arms"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
	"heartwood/internal/text/words"
)

func (t *teacher) planFrame() *lesson.Frame {
	f := lesson.NewFrame("The plan", lesson.NoLine, t.Whole, picture.Plain)
	f.Say("We want the {}. Without branches the tree is a sequence, and a candidate is a segment of it. ", t.Goal())
	f.Say("One sweep from left to right will find the best.")
	return f
}

func (q *sequence) pointFrame() *lesson.Frame {
	first, last := q.Points[0], q.Points[len(q.Points)-1]
	v := q.newView(0, len(q.Points)-1)
	v.Title = "Prefix sums as points"
	v.Say("Each vertex becomes a point: across is its length from {}, and up is its weight from there. ",
		q.Name(first.End))
	v.Say("The last, {}, stands at length {} and weight {}.", q.Name(last.End), q.Length(last.Length), last.Weight)
	return v.Frame
}

func (q *sequence) slopeFrame() *lesson.Frame {
	probe := arms.ProbeAt(q.Setting, q.Sweep, 0)
	v := q.newView(probe.Start, probe.End)
	v.chord(probe.Start, probe.End)
	if q.density {
		v.Title = "Density is a slope"
		v.Say("A segment is a pair of points: its weight is the rise, its length the run, and its density the slope. ")
	} else {
		v.Title = "Weight is a rise"
		v.Say("A segment is a pair of points, and its weight is the rise between them. ")
	}
	v.Say("From {} to {} that gives ", q.Name(probe.Path.From), q.Name(probe.Path.To))
	v.Add(q.PathWorth(probe.Path), prose.Say("."))
	return v.Frame
}

// hullFrame explains the words on the probe that keeps the most starts.
func (q *sequence) hullFrame() *lesson.Frame {
	richest, most := 0, 0
	arms.Replay(q.Setting, q.Sweep, func(at int, probe step.Probe) {
		if !probe.Backward && len(probe.Kept) > most {
			richest, most = at, len(probe.Kept)
		}
	})
	probe := arms.ProbeAt(q.Setting, q.Sweep, richest)
	v := q.probeView(probe)
	v.Title = "A look ahead: hull and tangent"
	v.Line = keepLine
	v.Say("Take {} as the end. The shaded points are far enough back to be its start. ", q.Name(probe.Path.To))
	v.Say("A band stretched under them is their {}. ", "lower hull")
	v.Say("The steepest line to the end, the {}, touches that hull, so only the hull need be kept.", "tangent")
	return v.Frame
}

// probeView shows the starts that a probe covers, those that it keeps, and its segment.
func (q *sequence) probeView(probe step.Probe) view {
	v := q.newView(probe.First, probe.End)
	v.Line = tryLine
	v.plot.Band = &[2]float64{q.point(probe.First).X, q.point(probe.Last).X}
	if probe.End-probe.First <= usualPoints {
		for i := probe.First; i <= probe.Last; i++ {
			v.light(i, picture.Removed)
		}
	}
	hull := picture.Trace{Name: "hull", Tone: picture.Active}
	for _, i := range probe.Kept {
		hull.Points = append(hull.Points, q.point(i))
		if len(probe.Kept) <= usualPoints {
			v.light(i, picture.Active)
		}
	}
	v.plot.Traces = append(v.plot.Traces, hull)
	v.chord(probe.Start, probe.End)
	v.light(probe.End, picture.Root)
	return v
}

const probesPerQuestion = 3

func (q *sequence) probeFrame(at int, standing lesson.Standing) *lesson.Frame {
	probe := arms.ProbeAt(q.Setting, q.Sweep, at)
	start := q.Name(probe.Path.From)
	end := q.Name(probe.Path.To)
	allowed := words.Count(probe.Last-probe.First+1, "start")
	v := q.probeView(probe)
	v.Title = "Segments that end at " + end
	switch {
	case probe.Backward:
		v.Title = "A second look from " + end
		v.Say("A hull cannot cheaply lose its oldest points, so older starts get one of their own, built backwards. ")
		v.Say("Its tangent is at {}, for ", start)
	case q.density:
		v.Say("Of {} in the shade, the hull keeps {}. ", allowed, len(probe.Kept))
		v.Say("Dashed ones lie above it, or before an earlier tangent, and cannot beat the record. ")
		v.Say("The tangent touches {}, for ", start)
	default:
		v.Say("Of {} in the shade, {} can still win: a dashed one has a later one below it. ", allowed, len(probe.Kept))
		v.Say("The lowest is {}, for ", start)
	}
	v.Add(q.PathWorth(probe.Path), standing.Sentence())
	if (at+1)%probesPerQuestion == 0 && probe.End <= arms.MostChoices {
		v.Ask = func() *lesson.Question { return q.askStart(probe) }
	}
	return v.Frame
}

func (q *sequence) askStart(probe step.Probe) *lesson.Question {
	v := q.newView(probe.First, probe.End)
	v.Line = tryLine
	v.light(probe.End, picture.Root)
	to := q.Points[probe.End]
	question := arms.PartnerQuestion{
		Prompt: prose.Say("Click the start of the <> segment that ends at {} and has a length <>.",
			q.Superlative(), q.Name(to.End), q.Window()),
		Shown: probe.Path,
	}
	for _, from := range q.Points[:probe.End] {
		path := step.Path{From: from.End, To: to.End, Length: to.Length - from.Length, Weight: to.Weight - from.Weight}
		question.Paths = append(question.Paths, path)
	}
	return question.Ask(q.Setting, v.Frame)
}

func (t *teacher) answerFrame() *lesson.Frame {
	f := t.Finale(prose.Say("Each point was added and dropped at most twice, so the sweep is linear."))
	q := t.winner
	if q == nil {
		return f
	}
	from := arms.IndexOf(q.Points, q.Best.From)
	to := arms.IndexOf(q.Points, q.Best.To)
	v := q.newView(from, to)
	v.chord(from, to)
	f.Figure = v.Figure
	f.Marks.Bare = v.Marks.Bare
	f.Board = v.Board
	f.Explain = v.Explain
	return f
}
