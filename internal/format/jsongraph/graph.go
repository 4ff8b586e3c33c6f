package jsongraph

import (
	"cmp"
	"errors"
	"slices"
	"strconv"

	"heartwood/internal/format/internal/column"
	"heartwood/internal/format/internal/network"
	"heartwood/internal/format/internal/scan"
)

// ends are the two nodes of an edge as the file spells them: as IDs, or as positions in the list of nodes.
type ends struct{ from, to string }

// addChild adds a vertex to a hierarchy, with the edge from its parent.
func (p *parser) addChild(parent int, name string) int {
	v := p.net.AddVertex(name)
	p.net.Add(network.Edge{From: parent, To: v, Line: p.Line()})
	return v
}

// describeVertex names a vertex of a hierarchy, and gives its other fields to the edge above it, if there is one.
func (p *parser) describeVertex(c *container) {
	p.net.Names[c.vertex] = c.field("name", "id", "label")
	// Each edge was added with its lower end, so the edges are sorted by that.
	byLowerEnd := func(e network.Edge, v int) int { return e.To - v }
	if at, found := slices.BinarySearchFunc(p.net.Edges, c.vertex, byLowerEnd); found {
		above := &p.net.Edges[at]
		above.Line = c.line
		p.setAttributes(above, c, slices.Index(c.keys, "name"), slices.Index(c.keys, "id"))
	}
}

// setAttributes gives an edge the fields of a container, except those at some positions.
func (p *parser) setAttributes(e *network.Edge, c *container, except ...int) {
	for i, key := range c.keys {
		if !slices.Contains(except, i) && c.values[i] != "" {
			p.net.Set(e, key, c.values[i])
		}
	}
}

// describeNode gives a vertex the fields of its node.
func (p *parser) describeNode(v int, c container) {
	for i, key := range c.keys {
		if key != "id" && key != "name" {
			p.net.SetVertex(v, c.line, key, c.values[i])
		}
	}
}

func (p *parser) addNode(c *container) {
	id := c.field("id", "key")
	if id != "" {
		p.nodesHaveIDs = true
	}
	p.described[len(p.nodes)] = *c
	p.nodes = append(p.nodes, cmp.Or(id, c.field("name", "label")))
}

// addEdge adds an edge that is written as an object or as a list. Its vertices are left to finish.
func (p *parser) addEdge(c *container) error {
	if c.isList {
		for i, name := range column.Positional {
			if i < len(c.keys) && c.keys[i] == "" {
				c.keys[i] = name
			}
		}
	}
	from, to := p.findEnds(c.keys)
	if from == column.None || to == column.None || c.values[from] == "" || c.values[to] == "" {
		fromKey := cmp.Or(p.net.Asked.From, "source")
		toKey := cmp.Or(p.net.Asked.To, "target")
		return scan.Errorf(c.line, "an edge lacks its %s or its %s", fromKey, toKey)
	}
	e := network.Edge{Line: c.line}
	p.setAttributes(&e, c, from, to)
	p.net.Add(e)
	p.ends = append(p.ends, ends{from: c.values[from], to: c.values[to]})
	return nil
}

// findEnds returns the positions of the keys that name an edge's ends.
func (p *parser) findEnds(keys []string) (from, to int) {
	from = slices.Index(keys, "source")
	to = slices.Index(keys, "target")
	if from == column.None || to == column.None {
		from, to = column.Ends(keys)
	}
	if asked := p.net.Asked.From; asked != "" {
		from = slices.Index(keys, asked)
	}
	if asked := p.net.Asked.To; asked != "" {
		to = slices.Index(keys, asked)
	}
	return from, to
}

// finish completes the network once the whole file is known.
func (p *parser) finish() error {
	p.net.TakeUsualColumns()
	isHierarchy := len(p.net.Names) > 0 // Nothing else has added vertices yet.
	switch {
	case isHierarchy && len(p.ends) > 0:
		return errors.New("the JSON holds both a hierarchy of children and a list of edges: keep one")
	case isHierarchy:
		p.net.MakeNamesUnique()
		return nil
	case len(p.nodes) == 0 && len(p.ends) == 0:
		return errors.New(`the JSON has no "links", "edges" or "children"`)
	case !p.nodesHaveIDs && p.endsArePositions():
		p.joinByPosition()
		return nil
	}
	return p.joinByID()
}

// position returns the node that an end stands for if it counts them from 0, or else noVertex.
func (p *parser) position(end string) int {
	at, err := strconv.Atoi(end)
	if err != nil || at < 0 || at >= len(p.nodes) {
		return noVertex
	}
	return at
}

func (p *parser) endsArePositions() bool {
	for _, e := range p.ends {
		if p.position(e.from) == noVertex || p.position(e.to) == noVertex {
			return false
		}
	}
	return true
}

func (p *parser) joinByPosition() {
	for i, e := range p.ends {
		p.net.Edges[i].From = p.position(e.from)
		p.net.Edges[i].To = p.position(e.to)
	}
	p.net.Names = p.nodes
	for v := range p.nodes {
		p.describeNode(v, p.described[v])
	}
	p.net.MakeNamesUnique()
}

// joinByID finds the vertices that the edges name. If the file lists nodes, the edges must keep to those.
func (p *parser) joinByID() error {
	for i, id := range p.nodes {
		p.describeNode(p.net.VertexByID(id), p.described[i])
	}
	listed := len(p.net.Names)
	for i, named := range p.ends {
		e := &p.net.Edges[i]
		e.From = p.net.VertexByID(named.from)
		e.To = p.net.VertexByID(named.to)
		if listed > 0 && len(p.net.Names) > listed {
			return scan.Errorf(e.Line, "the edge ends at %q, which is not among the nodes", p.net.Names[listed])
		}
	}
	return nil
}
