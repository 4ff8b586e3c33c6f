package segment

import (
	"slices"
	"strings"

	"heartwood/internal/picture"
	"heartwood/internal/teach/kit/arms"
	"heartwood/internal/teach/kit/slopes"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
	"heartwood/internal/text/words"
)

func (c *chain) pointsFrame() *lesson.Frame {
	p := c.Plot("Prefix sums as points", plotLine, 0, 1)
	last := len(c.Points) - 1
	shown := min(last, 3)
	p.Mark(picture.Active, c.Edges[:shown]...)
	p.Say("Add up lengths and weights from {} on, and draw each vertex at its two sums. ", c.Term(0))
	p.Say("Each edge leads across by its length, and up by its weight. ")
	p.Say("So {} stands at length {} and weight {}.", c.Term(shown), c.Length(c.Points[shown].Length),
		c.Points[shown].Weight)

	var lengths, weights []string
	for _, edge := range c.Edges[:shown] {
		lengths = append(lengths, c.Doc.Edges[edge].Length.String())
		weights = append(weights, prose.Number(c.Doc.Edges[edge].Weight))
	}
	sum := func(terms []string) string { return strings.ReplaceAll(strings.Join(terms, " + "), "+ −", "− ") }
	w := &picture.Working{}
	w.Add("length to "+c.Label(shown), sum(lengths)+" = "+c.Length(c.Points[shown].Length), picture.Active)
	w.Add("weight to "+c.Label(shown), sum(weights)+" = "+prose.Number(c.Points[shown].Weight), picture.Active)
	p.Board = w
	return p.Frame
}

// sample returns the end on which the idea is shown, with its window and its best start. It is the first
// with the most starts, but of many the first with enough.
func (c *chain) sample() (end, first, stop, best int) {
	const enough = 4
	for i := range c.Points {
		from, to := c.Starts(i)
		if min(to-from, enough) > min(stop-first, enough) {
			end, first, stop = i, from, to
		}
	}
	best = first
	for start := first; start < stop; start++ {
		if c.Score(start, end) >= c.Score(best, end) {
			best = start
		}
	}
	return end, first, stop, best
}

func (c *chain) slopeFrame() *lesson.Frame {
	end, start, _, _ := c.sample()
	title := "Weight is a rise"
	if c.density {
		title = "Density is a slope"
	}
	p := c.Plot(title, plotLine, start, end)
	p.Marks.Halos = []picture.Halo{{Tone: picture.Best, Edges: c.Edges[start:end]}}
	p.Light(picture.Best, start, end)
	run, rise := p.Triangle(start, end)
	path := c.Path(start, end)
	p.Say("A path here is a segment: a start, say {}, and a later end, {}. ", c.Term(start), c.Term(end))
	p.Say("Its weight is the {}, and its length the {}. ", rise, run)
	w := &picture.Working{}
	w.Add("rise", c.Rise(start, end)+" = "+prose.Number(path.Weight), picture.Pointed)
	w.Add("run", c.Run(start, end)+" = "+c.Length(path.Length), picture.Active)
	if c.density {
		p.Say("So its density is the {} of the line between them.", p.Chord("slope", start, end))
		quotient := prose.Say("<> ÷ <> = <>", path.Weight, c.Length(path.Length), c.Score(start, end))
		w.Add("slope", quotient.String(), picture.Best)
	} else {
		p.Say("So we want the greatest rise.")
	}
	p.Board = w
	return p.Frame
}

// mostRivals is the most lines that are drawn to one end.
const mostRivals = 8

func (c *chain) windowFrame() *lesson.Frame {
	end, first, stop, best := c.sample()
	p := c.Plot("One end, many starts", endLine, first, end)
	window := p.Window(end)
	score := func(start int) string { return slopes.Brief(c.Score(start, end)) + " from " + c.Label(start) }
	var others []string
	for start := first; start < stop; start++ {
		if start == best {
			continue
		}
		others = append(others, score(start))
		if len(others) < mostRivals {
			p.Rival("", picture.Plain, start, end)
		}
	}
	p.Light(picture.Best, best)
	p.Say("Fix the end {}. ", c.Term(end))
	p.Say("Its {} holds the starts that make an allowed length, {} in all. ", window, stop-first)
	w := &picture.Working{}
	if c.density {
		p.Say("The {} comes from {}. ", p.Chord("steepest line", best, end), c.Term(best))
		w.Add("steepest", score(best), picture.Best)
	} else {
		p.Say("The {} comes from the lowest, {}. ", p.Chord("greatest rise", best, end), c.Term(best))
		w.Add("greatest", score(best), picture.Best)
	}
	if len(others) > 0 {
		w.Add("others", words.List(others, listed), picture.Plain)
	}
	p.Say("Trying every start for every end is slow.")
	p.Board = w
	p.Ask = func() *lesson.Question { return c.askStart(end, best) }
	return p.Frame
}

// listed is the most items in a line of the board.
const listed = 3

// askStart asks for the best start of an end.
func (c *chain) askStart(end, best int) *lesson.Question {
	first, _ := c.Starts(end)
	p := c.Plot("", endLine, first, end)
	question := arms.PartnerQuestion{
		Prompt: prose.Say("A segment is to end at {}. The starts that make an allowed length stand in the {}. "+
			"Click the one that gives the <> segment.", c.Term(end), p.Window(end), c.Superlative()),
		Shown: c.Path(best, end),
	}
	for start := max(0, first-1); start < end; start++ {
		question.Paths = append(question.Paths, c.Path(start, end))
	}
	p.Board = &picture.Working{}
	return question.Ask(c.Setting, p.Frame)
}

// lowerHull returns the corners of the lower hull of a window. The solver never holds that whole hull, so
// the pictures that explain it wrap one here: from each corner on to the point that is lowest in its sight.
func (c *chain) lowerHull(first, stop int) []int {
	corners := []int{first}
	for corner := first; corner < stop-1; {
		next := corner + 1
		for i := next; i < stop; i++ {
			if c.Score(corner, i) <= c.Score(corner, next) {
				next = i
			}
		}
		corners = append(corners, next)
		corner = next
	}
	return corners
}

func (c *chain) hullFrame() *lesson.Frame {
	end, first, stop, best := c.sample()
	p := c.Plot("Only the hull matters", addLine, first, end)
	corners := c.lowerHull(first, stop)
	var above []int
	for start := first; start < stop; start++ {
		if !slices.Contains(corners, start) {
			above = append(above, start)
		}
	}
	p.Light(picture.Removed, above...)
	window := p.Window(end)
	line := p.Chord("steepest line", best, end)
	p.Say("Pull a string tight under the starts in the {}: their lower {}. ", window, p.Kept("hull", corners))
	p.Say("No start lies below the {}, so that line touches a corner. ", line)
	p.Say("{}", "A start above the hull is never best.")
	w := &picture.Working{}
	w.Add("corners", c.Labels(corners), picture.Active)
	if len(above) > 0 {
		w.Add("not needed", c.Labels(above), picture.Plain)
	}
	p.Board = w
	return p.Frame
}
