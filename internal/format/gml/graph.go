package gml

import (
	"cmp"
	"strings"

	"heartwood/internal/format/internal/network"
	"heartwood/internal/format/internal/scan"
)

// A graph collects nodes and edges. Edges may come before their nodes, so their ends are looked up last.
type graph struct {
	net        *network.Network
	vertexByID map[string]int
	nodes      []node // by vertex
	ends       []ends // by edge
}

type node struct {
	id   string
	line int
}

type ends struct{ source, target string }

func newGraph(asked network.Reading) graph {
	return graph{net: network.NewSparse(asked), vertexByID: map[string]int{}}
}

func (g *graph) addNode(e *element) error {
	id, hasID := e.take("id")
	label := cmp.Or(e.value("label"), e.value("name"), e.value("LabelGraphics.text"))
	if !hasID && label == "" {
		return scan.Errorf(e.line, "the node has no id")
	}
	if !hasID {
		id = label
	}
	if earlier, known := g.vertexByID[id]; known {
		return scan.Errorf(e.line, "the node %s is already on line %d", quote(id), g.nodes[earlier].line)
	}
	v := g.addVertex(node{id: id, line: e.line}, label)
	g.place(v, e)
	e.take("label")
	for _, a := range e.data() {
		g.net.SetVertex(v, e.line, a.Key, a.Value)
	}
	return g.net.CheckSize()
}

func (g *graph) addVertex(n node, label string) int {
	v := g.net.AddVertex(strings.Clone(label))
	g.vertexByID[n.id] = v
	g.nodes = append(g.nodes, n)
	return v
}

// place takes a vertex's site from its drawing, or from the list that NetworkX calls pos.
func (g *graph) place(v int, e *element) {
	if g.net.ReadSite(v, e.value("graphics.x"), e.value("graphics.y")) ||
		g.net.ReadSite(v, e.value("graphics.center.x"), e.value("graphics.center.y")) {
		return
	}
	x, rest, _ := strings.Cut(e.value("pos"), listSeparator)
	y, _, _ := strings.Cut(rest, listSeparator)
	g.net.ReadSite(v, x, y)
}

func (g *graph) addEdge(e *element) error {
	source, hasSource := e.take("source")
	target, hasTarget := e.take("target")
	if !hasSource || !hasTarget {
		return scan.Errorf(e.line, "the edge lacks its source or its target")
	}
	edge := network.Edge{Line: e.line}
	for _, a := range e.data() {
		g.net.Set(&edge, a.Key, a.Value)
	}
	g.net.Add(edge)
	g.ends = append(g.ends, ends{source: source, target: target})
	return g.net.CheckSize()
}

// finish joins the edges to their vertices, and names those.
func (g *graph) finish() (*network.Network, error) {
	if len(g.nodes) == 0 {
		g.addEndsAsNodes()
	}
	for i, ends := range g.ends {
		edge := &g.net.Edges[i]
		for _, id := range []string{ends.source, ends.target} {
			if _, known := g.vertexByID[id]; !known {
				return nil, scan.Errorf(edge.Line, "the edge ends at %s, which is no node's id", quote(id))
			}
		}
		edge.From = g.vertexByID[ends.source]
		edge.To = g.vertexByID[ends.target]
	}
	g.nameByID()
	g.net.MakeNamesUnique()
	g.net.TakeUsualColumns()
	return g.net, g.net.CheckSize()
}

// addEndsAsNodes is for a file that was typed with edges alone.
func (g *graph) addEndsAsNodes() {
	for _, ends := range g.ends {
		for _, id := range []string{ends.source, ends.target} {
			if _, known := g.vertexByID[id]; !known {
				g.addVertex(node{id: id}, "")
			}
		}
	}
}

// nameByID labels each vertex that has no label with its id, unless that is another's label.
func (g *graph) nameByID() {
	isLabel := map[string]bool{}
	for _, label := range g.net.Names {
		isLabel[label] = true
	}
	for v, n := range g.nodes {
		if g.net.Names[v] == "" && !isLabel[n.id] {
			g.net.Names[v] = strings.Clone(n.id)
		}
	}
}
