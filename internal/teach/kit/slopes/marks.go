package slopes

import (
	"slices"

	"heartwood/internal/picture"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
)

// What can be drawn into a plot. Most of these return words that stand for what they drew.

func term(words string, tone picture.Tone, id int) prose.Span {
	return lesson.Shape(words, tone, picture.SketchRole, id)
}

// Light gives some points a tone. One that is singled out shows its name.
func (p *Plot) Light(tone picture.Tone, places ...int) {
	for _, i := range places {
		p.Marks.Vertices[p.Points[i].End] = tone
	}
	if len(places) == 1 && tone != picture.Removed {
		p.name(places[0])
	}
}

// Window marks an end, and shades the lengths at which its starts stand.
func (p *Plot) Window(end int) prose.Span {
	p.Light(picture.Root, end)
	p.mark(endID, end, "end", picture.Root)
	x := func(back int64) float64 {
		return max(0, p.place(picture.XY(float64(p.Points[end].Length-back), 0)).X)
	}
	least := max(p.Grid.Min, 1)
	label := "window: " + p.Length(least) + " or more back"
	if p.Problem.Max != nil {
		label = "window: " + p.Length(least) + " to " + p.Problem.Max.String() + " back"
	}
	p.sketch.Band = &picture.Band{ID: windowID, From: x(p.Grid.Max), To: x(least), Label: label}
	if p.Middle > 0 {
		beforeMiddle := max(0, (p.at(p.Middle-1).X+p.at(p.Middle).X)/2)
		if p.sketch.Band.To > beforeMiddle {
			p.sketch.Band.Label += ", starts only"
		}
		p.sketch.Band.From = min(p.sketch.Band.From, beforeMiddle)
		p.sketch.Band.To = min(p.sketch.Band.To, beforeMiddle)
	}
	return term("window", picture.Pointed, windowID)
}

// name has a point show its name, however crowded the plot is.
func (p *Plot) name(i int) {
	if v := p.Points[i].End; !slices.Contains(p.Marks.Named, v) {
		p.Marks.Named = append(p.Marks.Named, v)
	}
}

// Badge puts some text beside a point.
func (p *Plot) Badge(i int, text string, tone picture.Tone) {
	badge := picture.SketchNote{ID: firstLineID + i, At: p.at(i), Text: text, Tone: tone}
	p.sketch.Notes = append(p.sketch.Notes, badge)
}

// mark adds a marker, which must lie to the left of those before it.
func (p *Plot) mark(id, i int, text string, tone picture.Tone) {
	p.name(i)
	marker := picture.SketchNote{ID: id, At: p.at(i), Text: text, Tone: tone}
	p.sketch.Markers = slices.Insert(p.sketch.Markers, 0, marker)
}

// Pointer marks the start that the sweep points at.
func (p *Plot) Pointer(i int) prose.Span {
	p.mark(pointerID, i, "pointer", picture.Active)
	return term("pointer", picture.Active, pointerID)
}

// Kept joins the starts that can still win, and gives them a name such as "hull".
func (p *Plot) Kept(name string, places []int) prose.Span {
	stroke := picture.Stroke{ID: hullID, Tone: picture.Active, Label: name}
	var vertices []int
	for _, i := range places {
		stroke.Points = append(stroke.Points, p.at(i))
		vertices = append(vertices, p.Points[i].End)
	}
	p.Light(picture.Active, places...)
	p.sketch.Strokes = append(p.sketch.Strokes, stroke)
	if len(places) == 1 {
		return lesson.Term(name, lesson.Referent{Vertices: vertices, Tone: picture.Active})
	}
	return term(name, picture.Active, hullID)
}

// Cut draws an upright line just before a point.
func (p *Plot) Cut(before int) prose.Span {
	const overhang = 0.15
	x := max(0, (p.at(before-1).X+p.at(before).X)/2)
	ends := []picture.Point{picture.XY(x, -overhang), picture.XY(x, plotHeight+overhang)}
	stroke := picture.Stroke{ID: cutID, Points: ends, Tone: picture.Wrong, Dashed: true, Label: "cut"}
	p.sketch.Strokes = append(p.sketch.Strokes, stroke)
	return term("cut", picture.Wrong, cutID)
}

// Chord draws the line of the segment that a step is about, with its score.
func (p *Plot) Chord(words string, from, to int) prose.Span {
	ends := []picture.Point{p.at(from), p.at(to)}
	stroke := picture.Stroke{ID: chordID, Points: ends, Tone: picture.Best, Label: Brief(p.Score(from, to))}
	p.sketch.Strokes = append(p.sketch.Strokes, stroke)
	p.name(from)
	p.name(to)
	return term(words, picture.Best, chordID)
}

func (p *Plot) dashed(words, label string, tone picture.Tone, points ...picture.Point) prose.Span {
	id := firstLineID + len(p.sketch.Strokes)
	stroke := picture.Stroke{ID: id, Points: points, Tone: tone, Dashed: true, Label: label}
	p.sketch.Strokes = append(p.sketch.Strokes, stroke)
	return term(words, tone, id)
}

// Rival draws a dashed line between two points, with its score if it has words.
func (p *Plot) Rival(words string, tone picture.Tone, from, to int) prose.Span {
	label := ""
	if words != "" {
		label = Brief(p.Score(from, to))
	}
	return p.dashed(words, label, tone, p.at(from), p.at(to))
}

// Triangle draws the run and the rise between two points.
func (p *Plot) Triangle(from, to int) (run, rise prose.Span) {
	path := p.Path(from, to)
	corner := picture.XY(p.at(to).X, p.at(from).Y)
	run = p.dashed("run", "run "+p.Length(path.Length), picture.Active, p.at(from), corner)
	rise = p.dashed("rise", "rise "+prose.Number(path.Weight), picture.Pointed, corner, p.at(to))
	return run, rise
}

// Ray draws the line from one point through another, as far as the plot's border.
func (p *Plot) Ray(words string, tone picture.Tone, from, through int) prose.Span {
	start := p.at(from)
	along := p.at(through).Sub(start)
	reach := max(-start.X/along.X, (plotWidth-start.X)/along.X)
	if along.Y != 0 {
		reach = min(reach, max(-start.Y/along.Y, (plotHeight-start.Y)/along.Y))
	}
	return p.dashed(words, "", tone, start, start.Add(along.Mul(reach)))
}
