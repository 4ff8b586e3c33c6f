package verdict

import (
	"fmt"
	"slices"

	"heartwood/engine"
	"heartwood/internal/model/document"
	"heartwood/internal/picture"
	"heartwood/internal/text/words"
)

// mostNamed is the length of a list of names, with the count of the rest.
const mostNamed = 4

// places says where answers lie in one document.
type places struct {
	doc    *document.Document
	clades *clades // nil unless the document has a root
	degree []int32 // by vertex; all 0 between calls
}

func newPlaces(d *document.Document, pause func()) places {
	return places{doc: d, clades: newClades(d, pause), degree: make([]int32, len(d.Vertices))}
}

// of returns the sentences for the edges of an answer. A tree of lecture size shows its subtrees well enough.
func (p places) of(edges []int) string {
	if region, isRegion := p.doc.Region(edges); isRegion {
		return positions(p.doc.Sequence, region)
	}
	vertices, ends := p.verticesOf(edges)
	isLarge := len(p.doc.Vertices) > picture.LectureSize
	isRooted := p.clades.holds(vertices[0])
	isPath := len(ends) == 2 && (p.doc.Problem.Shape == engine.Path || isLarge && !isRooted)
	switch {
	case isRooted && isPath && !slices.ContainsFunc(ends, p.isUnnamed):
		return p.fromEndToEnd(ends) + p.clades.within(vertices) + "."
	case isRooted:
		return p.clades.describe(vertices)
	case isPath:
		return p.fromEndToEnd(ends) + "."
	case !isLarge:
		return ""
	}
	weighted := slices.DeleteFunc(vertices, func(v int) bool { return p.doc.Vertices[v].Weight == 0 })
	if len(weighted) > 0 {
		name := shortOr(p.doc.Units.VertexWeight, "weight")
		return words.Count(len(weighted), "vertex") + " with " + name + ": " + list(p.doc, weighted) + "."
	}
	return "Its ends are " + list(p.doc, ends) + "."
}

// positions counts bases from 1 and includes both ends, as genome browsers show them.
func positions(s *document.Sequence, region document.Region) string {
	text := fmt.Sprintf("Bases %s to %s", words.Grouped(region.Start+1), words.Grouped(region.End))
	if region.End == region.Start+1 {
		text = "Base " + words.Grouped(region.End)
	}
	if name := s.Records[region.Record].Name; name != "" {
		text += " of " + words.Shorten(name, longestName)
	}
	if s.Bin > 1 {
		text += ", over bins of " + words.Count(s.Bin, "base")
	}
	return text + "."
}

// verticesOf lists the vertices of some edges, and those of them that have only one of the edges.
func (p places) verticesOf(edges []int) (vertices, ends []int) {
	for _, edge := range edges {
		for _, v := range [...]int{p.doc.Edges[edge].From, p.doc.Edges[edge].To} {
			if p.degree[v] == 0 {
				vertices = append(vertices, v)
			}
			p.degree[v]++
		}
	}
	for _, v := range vertices {
		if p.degree[v] == 1 {
			ends = append(ends, v)
		}
		p.degree[v] = 0
	}
	return vertices, ends
}

func (p places) isUnnamed(v int) bool { return document.IsStandIn(p.doc.Vertices[v].Name) }

func (p places) fromEndToEnd(ends []int) string {
	return "From " + nameOf(p.doc, ends[0]) + " to " + nameOf(p.doc, ends[1])
}

func nameOf(d *document.Document, v int) string {
	return words.Shorten(d.Vertices[v].Name, longestName)
}

// list names a few of some vertices, and counts the rest.
func list(d *document.Document, vertices []int) string {
	names := make([]string, len(vertices))
	for i, v := range vertices[:min(len(vertices), mostNamed)] {
		names[i] = nameOf(d, v)
	}
	return words.List(names, mostNamed)
}
