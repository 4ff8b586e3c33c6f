package match

import (
	"heartwood/engine/step"
	"heartwood/internal/picture"
	"heartwood/internal/teach/kit/pieces"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
	"heartwood/internal/text/words"
)

var (
	partNames = [...]string{"A", "B", "C"}
	partTones = [...]picture.Tone{picture.Group(0), picture.Group(2), picture.Group(1)}
)

func (t *teacher) planFrame() *lesson.Frame {
	f := lesson.NewFrame("The plan", solveLine, t.Whole, picture.Plain)
	f.Say("We want the {}. Cut at the centroid, the tree falls into at most three parts. ", t.Goal())
	f.Say("A path either crosses from one part to another, or stays within one. We try both.")
	f.Add(t.EachTree())
	return f
}

// newFrame starts the frame of a piece, with the given parts in their colours.
func (p *piece) newFrame(title string, line int, lit ...int) *lesson.Frame {
	f := lesson.NewFrame(title, line, p.figure, picture.Faint)
	for _, part := range lit {
		f.Mark(partTones[part], p.parts[part].Edges...)
	}
	f.Marks.Vertices[p.Centroid] = picture.Root
	if len(p.figure.Vertices) < len(p.Doc.Vertices) {
		f.Map = p.MapOf(p.figure.Edges)
	}
	return f
}

func (p *piece) splitFrame() *lesson.Frame {
	centroid := p.Name(p.Centroid)
	f := p.newFrame("Splitting at "+centroid, splitLine, []int{0, 1, 2}[:len(p.parts)]...)
	var sizes []int
	badges := map[int]string{}
	for i, part := range p.parts {
		f.Marks.Halos = append(f.Marks.Halos, picture.Halo{Tone: partTones[i], Edges: part.Edges})
		sizes = append(sizes, len(part.Edges))
		badges[p.Doc.Across(part.Edges[0], p.Centroid)] = partNames[i]
	}
	f.Marks.Badge = func(v int) string { return badges[v] }
	f.Say("{} is the centroid of these {} edges. ", centroid, p.Edges)
	f.Say("Its branches are gathered into the parts {}, with {} edges. Each part keeps <>.",
		words.List(partNames[:len(sizes)], len(partNames)), prose.Counts(sizes), centroid)
	f.Ask = func() *lesson.Question {
		asked := lesson.NewFrame("", splitLine, p.Whole, picture.Faint)
		asked.Mark(picture.Plain, p.figure.Edges...)
		return pieces.AskCentroidOf(p.Setting, asked, p.figure.Edges, "the dark piece")
	}
	return f
}

func (t *teacher) edgeFrame(edge step.Path, standing lesson.Standing) *lesson.Frame {
	f := lesson.NewFrame("A single edge", recurseLine, t.Whole, picture.Faint)
	f.Mark(picture.Best, t.Whole.Between(edge.From, edge.To)...)
	f.Say("The part {}–{} cannot be split further. ", t.Name(edge.From), t.Name(edge.To))
	f.Say("It is long enough by itself, and has ")
	f.Add(t.PathWorth(edge), standing.Sentence())
	return f
}

func (t *teacher) answerFrame() *lesson.Frame {
	return t.Finale(prose.Say("Each part had about half the vertices of its piece, so there were few levels."))
}
