// Package examples holds the small trees of the Examples menu. Each makes one point.
package examples

import (
	"fmt"
	"slices"
	"strings"

	"heartwood/engine"
	"heartwood/internal/format"
	"heartwood/internal/model/document"
	"heartwood/internal/model/reduction"
)

// An Example is a document, written briefly.
type Example struct {
	Title, Caption string
	options        string // name=value, with spaces between; grid=N pins the vertices a, b, c… in rows of N
	edges          string // lines of the text panel, with commas between; or "sets" and those of a Set Cover, whose size is the options
}

// All lists the examples. The first is shown on a first visit.
var All = []Example{
	{
		"Away from the centroid", "The densest subtree misses the centroid c, so the search has to go on in the pieces.",
		"min=4 max=7",
		"a b 5 2, b c 2 2, b d 4 1, c e 1 1, e f 6 2, e g 2 1, g h 4 2, c k 1 2, k m 9 2, m n 7 1, k p 4 1, n q 1 2",
	},
	{
		"Greed fails", "Growing from the richest edge, a–b, never reaches the best subtree.",
		"min=3 max=4",
		"b a 12 1, b c 1 2, c d 2 1, d e 7 1, e f 6 1, e g 8 1, c h 3 2, b i 0 2",
	},
	{
		"Equal lengths", "With equal lengths some densest subtree has fewer than 3L edges, so the tables end at 5 although there is no upper bound.",
		"min=2",
		"a b 3 1, b c 8 1, b d 2 1, d e 6 1, a f 4 1, f g 7 1, f h 6 1, h i 1 1, a j 2 1, j k 5 1, k l 9 1, j m 1 1",
	},
	{
		"A budget, from a depot", "Pipe must start at the well, and 11 km is all there is. Some stretches lose money on the way to better ones.",
		"objective=weight max=11 through=well",
		"well mill -2 2, mill farm 9 3, mill inn 4 1, well ford 3 2, ford fort 5 4, well pass -4 2, pass mine 11 3, pass hut 1 2",
	},
	{
		"Exact decimals", "Lengths are exact: 0.1 and 0.2 fit in 0.3, and an edge of length 0 comes free.",
		"objective=weight max=0.3",
		"a b 4 0.1, b c 5 0.2, c d 2 0, b e 6 0.3, a f 3 0.2, f g 1 0.1, a h 7 0.4",
	},
	{
		"Nothing fits", "In this forest no subtree has a length of 6 or 7. That is an answer too, and it names the nearest lengths.",
		"min=6 max=7",
		"a b 5 4, b c 3 4, b d 6 4, e f 2 2, f g 4 3, h i 7 9",
	},
	{
		"Streets to upgrade", "Weight is traffic, and there is money for 10 km of connected road. The best plan leaves out the busiest street, f–g.",
		"objective=weight max=10 cycles=search grid=4",
		"a b 3 2, b c 8 1, c d 2 2, e f 7 2, f g 9 3, g h 4 1, i j 2 1, j k 6 1, k l 8 2, a e 1 1, b f 6 1, c g 5 1, d h 3 1, e i 4 1, f j 5 1, g k 7 2, h l 1 1",
	},
}

// A Lesson is an example that shows the point of a lesson.
type Lesson struct {
	Name string
	Example
}

// Lessons lists the examples of the Learn menu.
var Lessons = []Lesson{
	{"decomposition", Example{"Centroid decomposition", "Halving a tree again and again, with no tables.", "",
		"a b, b c, c d, d e, e f, f g, b h, c i, i j, e k, k l, k m, g n, g o"}},
	{"centroid", Example{"Centroids with tables", "The best subtree, by one walk from each centroid.", All[0].options, All[0].edges}},
	{"halving", Example{"Why 3L is enough", "A large subtree has a half that is no less dense.", "min=3",
		"a b 4, a c 6, c d 8, a e 7, e f 9, a g 5, g h 2, a i 3, i j 4, d k 1, f l 1, b m 1"}},
	{"knapsack", Example{"Knapsack on a tree", "The best subtree, by combining the tables of two children.", "min=3 max=5 algorithm=knapsack",
		"a b 1 1, b c 6 2, b d 2 1, b e 4 1, d f 7 1, d g 5 2"}},
	{"segment", Example{"Segments and slopes", "The densest stretch of a sequence, by a hull and its tangent.", "shape=path min=4",
		"a b 1 2, b c 6 1, c d -5 1, d e 6 2, e f 5 1, f g -7 2, g h -2 1, h i 9 1, i j 7 2, j k -1 1"}},
	{"segment", Example{"GC content of DNA", "Each edge is the base named at its end. G and C weigh 1, so density is GC content.", "shape=path min=6",
		bases("GCATTAGATGCGACGCTATAGCA")}},
	{"match", Example{"Match sequences", "The densest path, by unrolling two parts into one sequence.", "shape=path min=4 max=6 algorithm=match",
		"c a 2 1, a b 9 2, a d 3 1, c e 4 2, e f 7 1, e g 2 2, c h 5 1, h i 8 2, i j 6 1"}},
	{"topology", Example{"Topology trees", "The densest path for equal lengths, by merging small components.", "shape=path min=3 algorithm=topology",
		"a b 2, b c 6, c d 7, d e 5, e f 1, d g 8, g h 4, h i 3, d j 2, j k 9"}},
	{"spine", Example{"Spine decomposition", "The heaviest path, by merging sorted lists.", "shape=path objective=weight max=6 algorithm=spine",
		"a b 4 2, b c -1 1, c d 3 1, d e 2 2, e f 6 1, b g 5 1, g h 3 2, d i 7 3"}},
	{"cover", Example{"Why cycles are hard", "Set Cover, posed as the best subtree of a graph.", "2", "sets A: 1 2, B: 1 2 3, C: 2 3 4, D: 4 5"}},
}

// bases writes a strand as a chain.
func bases(strand string) string {
	var edges []string
	before := "5′"
	for i, base := range strand {
		name := fmt.Sprintf("%c%d", base, i+1)
		edges, before = append(edges, fmt.Sprint(before, " ", name, " ", strings.Count("GC", string(base)))), name
	}
	return strings.Join(edges, ", ")
}

// Document returns the example as a document.
func (e Example) Document() *document.Document {
	if sets, isCover := strings.CutPrefix(e.edges, "sets "); isCover {
		cover, err := reduction.Parse(strings.ReplaceAll(sets, ", ", "\n"), e.options, false)
		if err != nil {
			panic("the example " + e.Title + " is wrong: " + err.Error())
		}
		return cover.Document()
	}
	tree, _, err := format.ReadPanel(strings.ReplaceAll(e.edges, ", ", "\n"), engine.Search)
	d := document.New(tree).WithCaption(e.Caption)
	var options []document.Option
	for option := range strings.FieldsSeq(e.options) {
		name, value, _ := strings.Cut(option, "=")
		if name != "grid" {
			options = append(options, document.Option{Name: name, Value: value})
			continue
		}
		for v, vertex := range d.Vertices {
			place, columns := int(vertex.Name[0]-'a'), int(value[0]-'0')
			d.Vertices[v].Pin = &document.Spot{X: 150 * (place % columns), Y: 130 * (place / columns)}
		}
	}
	if err == nil {
		d.Problem, _, err = document.SetOptions(d.Problem, options...)
	}
	if err != nil {
		panic("the example " + e.Title + " is wrong: " + err.Error())
	}
	return d
}

// IsCaption reports whether a caption is one of the examples'.
func IsCaption(caption string) bool {
	return TellsTheAnswer(caption) || slices.ContainsFunc(Lessons, func(l Lesson) bool { return l.Caption == caption })
}

// TellsTheAnswer reports whether a caption would give the ending of a lesson away.
func TellsTheAnswer(caption string) bool {
	return slices.ContainsFunc(All, func(e Example) bool { return e.Caption == caption })
}
