// Package opening has the frames with which a story puts its question: what the numbers on the tree
// mean, what is looked for, and how the first idea that comes to mind fails.
package opening

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"heartwood/engine"
	"heartwood/internal/model/document"
	"heartwood/internal/picture"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
	"heartwood/internal/text/words"
)

// The lines of the board of a question.
const (
	shapeLine = iota
	objectiveLine
	windowLine
)

// Question reads out one edge's label, and defines the problem's words on the board.
func Question(s *lesson.Setting) *lesson.Frame {
	f := lesson.NewFrame("The question", lesson.NoLine, s.Whole, picture.Plain)
	if len(s.Doc.Edges) > 0 {
		edge := tellingEdge(s)
		e := s.Doc.Edges[edge]
		label := Label(f, edge)
		f.Say("The label {} says that the edge {} has weight <> and length <>. ",
			label, s.EdgeName(edge), e.Weight, words.Minus(e.Length.String()))
	}
	if v := slices.IndexFunc(s.Doc.Vertices, func(v document.Vertex) bool { return v.Weight != 0 }); v >= 0 {
		f.Say("Vertices count too: {} adds {}. ", s.Vertex(v), s.Doc.Vertices[v].Weight)
		f.Marks.Named = append(f.Marks.Named, v)
	}
	Pose(s, f)
	return f
}

// Label lights an edge, and returns its label as a term. A large tree has no room for labels, so there it gets a tag.
func Label(f *lesson.Frame, edge int) prose.Span {
	e := f.Figure.Doc.Edges[edge]
	text := prose.Number(e.Weight) + "\u00a0/\u00a0" + words.Minus(e.Length.String())
	f.Mark(picture.Active, edge)
	if len(f.Figure.Vertices) <= picture.LectureSize {
		f.Marks.Named = []int{e.From, e.To}
	} else {
		// The two names would hide the edge, and each other.
		middle := f.Figure.At[e.From].Toward(f.Figure.At[e.To], 0.5)
		above := picture.XY(0, -1)
		f.Overlays = append(f.Overlays, picture.Tag{At: middle, Toward: above, Text: text, Tone: picture.Active})
	}
	return lesson.Edges(text, []int{edge})
}

// Pose adds the question itself to a frame's text, and the definitions of its words to the board.
func Pose(s *lesson.Setting, f *lesson.Frame) {
	line := func(words any, at int) prose.Span { return lesson.Shape(words, picture.Plain, picture.LineRole, at) }
	f.Say("Of all {}", line(string(s.Problem.Shape)+"s", shapeLine))
	if s.Problem.Through != "" {
		f.Say(" through {}", s.Vertex(s.Doc.Named(s.Problem.Through)))
	}
	if s.Problem.Min != nil || s.Problem.Max != nil {
		f.Say(" with a length {}", line(s.Window(), windowLine))
	}
	f.Say(", which is the {}?", line(s.Superlative(), objectiveLine))
	Show(f, definitions(s.Problem))
}

// Show puts a working on a frame's board, which is made just high enough.
func Show(f *lesson.Frame, working *picture.Working) {
	f.Board = working
	f.Rows = working.Rows()
}

// tellingEdge returns an edge whose two numbers cannot be mistaken for each other, if there is one.
func tellingEdge(s *lesson.Setting) int {
	return max(0, slices.IndexFunc(s.Doc.Edges, func(e engine.Edge) bool { return e.Weight != e.Length.Float() }))
}

func definitions(p engine.Problem) *picture.Working {
	w := &picture.Working{}
	switch {
	case p.Shape == engine.Path:
		w.Add("path", "connected edges, without a fork", picture.Plain)
	case p.Cycles == engine.Search:
		w.Add("subtree", "connected edges, without a cycle", picture.Plain)
	default:
		w.Add("subtree", "any edges that are connected", picture.Plain)
	}
	switch p.Objective {
	case engine.Weight:
		w.Add("heaviest", "with the greatest total weight", picture.Plain)
	case engine.Bottleneck:
		w.Add("widest", "its smallest weight is the greatest", picture.Plain)
	default:
		w.Add("density", "total weight ÷ total length", picture.Plain)
	}
	switch {
	case p.Min != nil && p.Max != nil:
		w.Add("total length", fmt.Sprintf("from L = %v to U = %v", p.Min, p.Max), picture.Plain)
	case p.Min != nil:
		w.Add("total length", fmt.Sprintf("at least L = %v", p.Min), picture.Plain)
	case p.Max != nil:
		w.Add("total length", fmt.Sprintf("at most U = %v", p.Max), picture.Plain)
	}
	return w
}

// Sums works out what some edges add up to, and what that is worth.
func Sums(s *lesson.Setting, edges []int, tone picture.Tone) *picture.Working {
	var weights, lengths []string
	for _, edge := range edges {
		weights = append(weights, prose.Number(s.Doc.Edges[edge].Weight))
		lengths = append(lengths, words.Minus(s.Doc.Edges[edge].Length.String()))
	}
	for _, v := range s.Doc.EndsOf(edges) {
		if weight := s.Doc.Vertices[v].Weight; weight != 0 {
			weights = append(weights, prose.Number(weight))
		}
	}
	entry := s.Entry(edges...)
	units := s.Units(edges...)
	w := &picture.Working{}
	switch s.Problem.Objective {
	case engine.Bottleneck:
		w.Add("length", sum(lengths, s.Length(units)), picture.Plain)
		w.Add("smallest weight", prose.Number(entry), tone)
	case engine.Weight:
		w.Add("length", sum(lengths, s.Length(units)), picture.Plain)
		w.Add("weight", sum(weights, prose.Number(entry)), tone)
	default:
		w.Add("weight", sum(weights, prose.Number(entry)), picture.Plain)
		w.Add("length", sum(lengths, s.Length(units)), picture.Plain)
		if units > 0 {
			quotient := prose.Number(entry) + " ÷ " + s.Length(units) + " = " + prose.Number(s.Value(entry, units))
			w.Add("density", quotient, tone)
		}
	}
	return w
}

// sum writes "1 + 2 − 4 = −1". Of many terms it writes the first few.
func sum(terms []string, total string) string {
	const mostTerms = 6
	if len(terms) == 1 {
		return total
	}
	if len(terms) > mostTerms {
		terms = append(terms[:mostTerms/2:mostTerms/2], "…")
	}
	return cmp.Or(strings.ReplaceAll(strings.Join(terms, " + "), "+ −", "− "), "0") + " = " + total
}

// Answer is the setting's finale, with the answer's sums on the board.
func Answer(s *lesson.Setting, remark prose.Text) *lesson.Frame {
	f := s.Finale(remark)
	if s.Answer.Feasible {
		Show(f, Sums(s, s.Answer.Edges, picture.Best))
	}
	return f
}
