package dot

import (
	"maps"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"heartwood/internal/format/internal/codec"
	"heartwood/internal/format/internal/network"
	"heartwood/internal/model/document"
)

// A statement holds the edges of one chain. A subgraph in the chain may add others between them.
type statement struct {
	added    []int
	repeated []int // those that a strict graph had already
}

// vertex returns the vertex with an ID. As in Graphviz, only one that is new gets the defaults.
func (p *parser) vertex(in scope, id string, line int) int {
	known := len(p.net.Names)
	v := p.net.VertexByID(id)
	if v == known {
		for _, a := range in.nodeDefaults {
			p.describeVertex(v, line, a)
		}
	}
	return v
}

func (p *parser) describeVertices(vertices []int, line int, attributes []network.Attribute) {
	// Many vertices with many attributes would otherwise take quadratic time.
	if len(vertices) > 1 {
		var kept []network.Attribute
		for _, a := range attributes {
			kept = p.net.WithVertexDefault(kept, a.Key, a.Value)
		}
		attributes = kept
	}
	for _, v := range vertices {
		for _, a := range attributes {
			p.describeVertex(v, line, a)
		}
	}
}

func (p *parser) describeVertex(v, line int, a network.Attribute) {
	switch a.Key {
	case "pos":
		if a.Value != "" && !p.place(v, a.Value) {
			p.badPositions.Add(line)
		}
	case "root":
		p.isRoot[v] = isTrue(a.Value)
	default:
		p.net.SetVertex(v, line, a.Key, a.Value)
	}
}

// place reads a position: "1,2" with perhaps a height and a "!", or a pair as Python prints it.
func (p *parser) place(v int, position string) bool {
	const longestPosition = 200 // A default is read again for each vertex.
	if len(position) > longestPosition {
		return false
	}
	separates := func(r rune) bool { return unicode.IsSpace(r) || strings.ContainsRune(",!()[]", r) }
	coordinates := strings.FieldsFunc(position, separates)
	return len(coordinates) >= 2 && p.net.ReadSite(v, coordinates[0], coordinates[1])
}

// isTrue reads Graphviz's type bool.
func isTrue(value string) bool {
	number, err := strconv.Atoi(value)
	return err == nil && number != 0 || strings.EqualFold(value, "true") || strings.EqualFold(value, "yes")
}

// describeGraph keeps an attribute, unless it is only that of a subgraph.
func (p *parser) describeGraph(in scope, a network.Attribute) {
	if in.depth == 0 {
		p.graphAttributes[a.Key] = a.Value
	}
}

// stateEdge adds an edge, unless the graph is strict and has it already.
func (p *parser) stateEdge(stated *statement, e network.Edge) {
	p.statedEdges++
	if p.isStrict {
		ends := [2]int{e.From, e.To}
		if !p.isDirected {
			slices.Sort(ends[:])
		}
		if earlier, exists := p.edgeBetween[ends]; exists {
			stated.repeated = append(stated.repeated, earlier)
			p.restated.Add(e.Line)
			return
		}
		p.edgeBetween[ends] = len(p.net.Edges)
	}
	stated.added = append(stated.added, len(p.net.Edges))
	p.net.Add(e)
}

// describeEdges gives a statement's attributes to its edges, and the defaults to those that are new.
func (p *parser) describeEdges(stated statement, defaults []string, attributes []network.Attribute) {
	values := p.withAttributes(defaults, attributes)
	for _, edge := range stated.added {
		p.net.Edges[edge].Values = values
	}
	if len(stated.repeated) == 0 {
		return
	}
	updates := p.withAttributes(nil, attributes)
	for _, edge := range stated.repeated {
		e := &p.net.Edges[edge]
		e.Values = slices.Clone(e.Values) // The edges of a statement share them.
		for at, value := range updates {
			if value != "" {
				p.net.Set(e, p.net.Columns[at], value)
			}
		}
	}
}

// withAttributes returns a copy of an edge's values, with some attributes set.
func (p *parser) withAttributes(values []string, attributes []network.Attribute) []string {
	edge := network.Edge{Values: slices.Clone(values)}
	for _, a := range attributes {
		p.net.Set(&edge, a.Key, a.Value)
	}
	return edge.Values
}

// finish completes the network once the whole graph is known.
func (p *parser) finish() {
	p.net.TakeUsualColumns()
	p.findRoots()
	codec.HeedMarks(p.net, func(key string) string { return p.graphAttributes[key] })
	p.net.NoteLines(p.restated, "The graph is strict, so an edge that is stated again updates the earlier one")
	p.net.NoteLines(p.badPositions, `A "pos" that is no pair of numbers was skipped`)
}

// findRoots takes the vertex that the graph calls its root, and those that call themselves so.
func (p *parser) findRoots() {
	name := document.CleanName(p.graphAttributes["root"])
	switch {
	case p.net.HasVertex(name):
		p.isRoot[p.net.Vertex(name)] = true
	case name != "":
		p.net.Notef("The root %q is not among the vertices.", name)
	}
	maps.DeleteFunc(p.isRoot, func(_ int, isRoot bool) bool { return !isRoot })
	p.net.Roots = slices.Sorted(maps.Keys(p.isRoot))
}
