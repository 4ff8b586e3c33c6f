// Package reduction turns an instance of Set Cover into a best-subtree problem, as Lau, Ngo and
// Nguyen do in §3, and reads it back off the graph.
//
// The graph has five columns, and every edge has length 1:
//
//	u ═══ u′ ─── the sets ─── the elements ═══ their twins
//
// The vertex u′ is joined to every set, and a set to each of its elements. The edges drawn double
// weigh N, and the others 1. N is so large that a best subtree takes all the heavy edges if it can,
// and it can do so within the given length just when few enough sets reach every element.
//
// Start with [Cover.Document], which builds the graph, and [Cover.Read], which interprets the answer.
// The text that a person types is read in parse.go.
package reduction

import (
	"math"
	"slices"

	"heartwood/engine"
	"heartwood/internal/model/document"
)

// A Cover asks whether Most of the sets hold all the elements.
type Cover struct {
	Sets     []Set
	Elements []string
	Most     int
	Density  bool // whether it is posed as a densest subtree (§3.2), rather than a heaviest (§3.1)
}

// A Set has a name, and indices into the elements.
type Set struct {
	Name    string
	Members []int
}

// More than these make a graph that is too crowded to learn from.
const (
	mostSets     = 8
	mostElements = 10
)

// MembersOf names a set's elements.
func (c Cover) MembersOf(set Set) (names []string) {
	for _, element := range set.Members {
		names = append(names, c.Elements[element])
	}
	return names
}

// The vertices are u, u′, the sets, the elements, and the elements' twins.
const (
	Anchor = iota // u
	Hub           // u′
	FirstSet
)

// Element returns the vertex of an element.
func (c Cover) Element(i int) int { return FirstSet + len(c.Sets) + i }

// twin returns the vertex of an element's twin.
func (c Cover) twin(i int) int { return c.Element(i) + len(c.Elements) }

// setAt returns the set that a vertex stands for, if it stands for one.
func (c Cover) setAt(v int) (set int, ok bool) {
	set = v - FirstSet
	return set, set >= 0 && set < len(c.Sets)
}

// elementAt returns the element that a vertex stands for, if it stands for one.
func (c Cover) elementAt(v int) (element int, ok bool) {
	element = v - c.Element(0)
	return element, element >= 0 && element < len(c.Elements)
}

// names lists the names of the vertices.
func (c Cover) names() []string {
	names := []string{"u", "u′"}
	for _, set := range c.Sets {
		names = append(names, set.Name)
	}
	names = append(names, c.Elements...)
	for _, element := range c.Elements {
		names = append(names, element+"′")
	}
	return names
}

// Heavy is the paper's N.
func (c Cover) Heavy() int {
	mostLightEdges := (len(c.Elements) + 1) * len(c.Sets)
	if !c.Density {
		return mostLightEdges + 1
	}
	edgeBound := mostLightEdges + 2*len(c.Elements) + 1 // no subtree is longer
	return edgeBound*edgeBound + 1
}

// heavyTotal is what the heavy edges weigh together. There is one to each twin, and one to u.
func (c Cover) heavyTotal() int { return (len(c.Elements) + 1) * c.Heavy() }

// Length is the number of edges that a cover of Most sets takes.
func (c Cover) Length() int { return 2*len(c.Elements) + c.Most + 1 }

// Weight is what those edges weigh.
func (c Cover) Weight() int { return c.heavyTotal() + len(c.Elements) + c.Most }

// Document returns the graph, pinned in columns, with its problem.
func (c Cover) Document() *document.Document {
	d := document.New(c.graph())
	d.Problem.Cycles = engine.Search
	length := new(engine.NewDecimal(int64(c.Length()), 0))
	if c.Density {
		d.Problem.Min = length
	} else {
		d.Problem.Objective = engine.Weight
		d.Problem.Max = length
	}
	for v, spot := range c.spots() {
		d.Vertices[v].Pin = &spot
	}
	return d
}

func (c Cover) graph() engine.Tree {
	graph := engine.Tree{Names: c.names()}
	join := func(from, to, weight int) {
		edge := engine.Edge{From: from, To: to, Weight: float64(weight), Length: engine.NewDecimal(1, 0)}
		graph.Edges = append(graph.Edges, edge)
	}
	join(Anchor, Hub, c.Heavy())
	for i, set := range c.Sets {
		join(Hub, FirstSet+i, 1)
		for _, element := range set.Members {
			join(FirstSet+i, c.Element(element), 1)
		}
	}
	for i := range c.Elements {
		join(c.Element(i), c.twin(i), c.Heavy())
	}
	return graph
}

// spots lists the places of the vertices. Each column is centred on the same level.
func (c Cover) spots() []document.Spot {
	const (
		height     = 300
		fewestGaps = 3 // a column with fewer is not stretched to the full height
	)
	columns := []struct{ x, vertices int }{
		{x: 0, vertices: 1},
		{x: 115, vertices: 1},
		{x: 240, vertices: len(c.Sets)},
		{x: 470, vertices: len(c.Elements)}, // further off, since the edges that lead here cross
		{x: 585, vertices: len(c.Elements)},
	}
	var spots []document.Spot
	for _, column := range columns {
		gaps := column.vertices - 1
		for row := range column.vertices {
			fromMiddle := float64(row) - float64(gaps)/2
			y := fromMiddle * height / float64(max(gaps, fewestGaps))
			spots = append(spots, document.Spot{X: column.x, Y: int(math.Round(y))})
		}
	}
	return spots
}

// Read returns the sets that a best subtree holds, and whether it is good enough to make them a cover.
func (c Cover) Read(d *document.Document, a engine.Answer) (sets []int, covers bool) {
	for _, edge := range a.Edges {
		for _, v := range []int{d.Edges[edge].From, d.Edges[edge].To} {
			if set, ok := c.setAt(v); ok && !slices.Contains(sets, set) {
				sets = append(sets, set)
			}
		}
	}
	slices.Sort(sets)
	if c.Density {
		// Its density must reach Weight / Length. Multiplying out keeps the comparison exact.
		return sets, a.Weight*float64(c.Length()) >= float64(c.Weight()*len(a.Edges))
	}
	return sets, a.Weight > float64(c.heavyTotal())
}

// Recover returns the instance that a document was made from. It reads one off the graph as if
// the document were a reduction, and then checks that this gives the same document again.
func Recover(d *document.Document) (c Cover, made bool) {
	if len(d.Vertices) > FirstSet+mostSets+2*mostElements {
		return c, false
	}
	problem := d.Problem
	problem.Top = 0 // the cover is read from the best answer, however many follow it
	d = d.WithProblem(problem)
	c = instanceIn(d)
	for c.Most = 1; c.Most <= len(c.Sets) && c.Elements != nil; c.Most++ {
		if c.Document().SameQuestion(d) {
			return c, true
		}
	}
	return c, false
}

// instanceIn takes a document for a reduction, and returns all of its instance but Most.
func instanceIn(d *document.Document) Cover {
	c := Cover{Density: d.Problem.WithDefaults().Objective == engine.Density}
	for _, e := range d.Edges {
		if e.From == Hub {
			c.Sets = append(c.Sets, Set{Name: d.Vertices[e.To].Name})
		}
	}
	elementsAndTwins := len(d.Vertices) - c.Element(0)
	for i := range elementsAndTwins / 2 {
		c.Elements = append(c.Elements, d.Vertices[c.Element(i)].Name)
	}
	for _, e := range d.Edges {
		set, fromSet := c.setAt(e.From)
		element, toElement := c.elementAt(e.To)
		if fromSet && toElement {
			c.Sets[set].Members = append(c.Sets[set].Members, element)
		}
	}
	return c
}
