package jsongraph

// This file collects lists of nodes and of links. join.go finds the nodes that the links mean.

import (
	"slices"

	"heartwood/engine"
	"heartwood/internal/format/internal/column"
	"heartwood/internal/format/internal/jsonvalue"
	"heartwood/internal/format/internal/network"
	"heartwood/internal/format/internal/scan"
	"heartwood/internal/format/limit"
)

// A nodeLink holds nodes and links until all are known, since a file may list its links first.
type nodeLink struct {
	nodes []record
	links []link // by edge

	keyedByID      bool // whether the form is one whose links never count nodes
	mayBeNetworkX1 bool // whether NetworkX wrote it under "links", which counted nodes in its first version
}

// A link is the ends of an edge as the file spells them.
type link struct {
	from, to value // In adjacency data the first is missing,
	owner    int   // and this is the position of the node whose list holds the link.
}

func (r *reader) readNodeLink(p parts) error {
	var g nodeLink
	for _, list := range p.nodes {
		if len(g.nodes)+list.Len() > limit.Rows {
			return engine.ErrTooManyEdges
		}
		g.addNodes(list)
	}
	isNetworkX := r.graph.get("multigraph").Exists()
	g.keyedByID = isNetworkX && !p.hasLinks
	g.mayBeNetworkX1 = isNetworkX && p.hasLinks

	lists := r.withoutCopy(p.edges)
	others := r.listsOfRows(p.otherLists)
	if len(lists) == 0 && len(others) > 0 {
		lists = others[:1]
		others = others[1:]
	}
	r.noteSkipped(others)
	if len(lists) == 0 && !p.adjacency.Exists() {
		return r.readNodesAlone(g)
	}
	for _, list := range lists {
		err := r.addLinks(&g, list)
		if err != nil {
			return err
		}
	}
	err := r.addAdjacency(&g, p.adjacency)
	if err != nil {
		return err
	}
	return r.join(g)
}

// withoutCopy drops the second of two lists of edges if it only repeats the first, as in our own export.
func (r *reader) withoutCopy(lists []value) []value {
	if len(lists) == 2 && lists[0].Equal(lists[1]) {
		return lists[:1]
	}
	filled := slices.DeleteFunc(slices.Clone(lists), func(list value) bool { return !list.First().Exists() })
	if len(filled) > 1 {
		r.net.Notef("The lists of edges on lines %d and %d differ, and the edges of both were read.",
			filled[0].Line(), filled[1].Line())
	}
	return lists
}

// readNodesAlone reads nodes that come without a list of edges. They may name their parents or hold their children.
func (r *reader) readNodesAlone(g nodeLink) error {
	_, hasParents := r.parentTableOf(g.nodes)
	if hasParents || slices.ContainsFunc(g.nodes, func(node record) bool { return hasChildren(node.source) }) {
		return r.readRows(g.nodes)
	}
	r.net.Notef(`The JSON has nodes, but no list of "links" or "edges".`)
	return r.join(g)
}

// addNodes takes nodes that are objects, bare IDs, or NetworkX's pairs such as ["a", {"load": 3}].
func (g *nodeLink) addNodes(list value) {
	g.nodes = slices.Grow(g.nodes, list.Len())
	for key, item := range list.Entries() {
		node := record{line: item.Line(), source: item}
		switch {
		case item.Kind() == jsonvalue.Object:
			node = recordOf(item)
		case item.Len() == 2 && item.Items()[1].Kind() == jsonvalue.Object:
			node = recordOf(item.Items()[1])
			node.setID(item.First())
		default:
			node.setID(item)
		}
		if key.Exists() && node.find("id") == column.None {
			node.setID(key)
		}
		g.nodes = appendRecord(g.nodes, node)
	}
}

// setID puts an ID in front of any other.
func (rec *record) setID(id value) {
	rec.keys = slices.Insert(rec.keys, 0, "id")
	rec.values = slices.Insert(rec.values, 0, id)
}

func (r *reader) addLinks(g *nodeLink, list value) error {
	rows, err := r.rowsOf(list)
	if err != nil {
		return err
	}
	for _, row := range rows {
		err = r.addLink(g, row)
		if err != nil {
			return err
		}
	}
	return nil
}

// addLink adds an edge with its attributes. Its vertices are left to join.
func (r *reader) addLink(g *nodeLink, row record) error {
	from, to := r.findEnds(row.keys)
	if !isEnd(row.at(from)) || !isEnd(row.at(to)) {
		return r.lacksEnd(row.line)
	}
	e := network.Edge{Line: row.line}
	r.describeEdge(&e, row, from, to)
	r.net.Add(e)
	g.links = append(g.links, link{from: row.at(from), to: row.at(to)})
	if isElement(row) {
		g.keyedByID = true
	}
	return r.net.CheckSize()
}

func isEnd(end value) bool { return end.Kind() == jsonvalue.Object || nameOf(end) != "" }

// addAdjacency adds the edges of NetworkX's adjacency data, which has a list of neighbours for each node.
func (r *reader) addAdjacency(g *nodeLink, adjacency value) error {
	if !adjacency.Exists() {
		return nil
	}
	if adjacency.Len() != len(g.nodes) {
		return scan.Errorf(adjacency.Line(), `"adjacency" must have one list for each node`)
	}
	g.keyedByID = true
	for i, neighbours := range adjacency.Items() {
		for _, item := range neighbours.Members() {
			neighbour := recordOf(item)
			to := neighbour.find("id")
			if !isEnd(neighbour.at(to)) {
				return scan.Errorf(item.Line(), `with "adjacency", each neighbour needs an "id"`)
			}
			e := network.Edge{Line: item.Line()}
			r.describeEdge(&e, neighbour, to)
			r.net.Add(e)
			g.links = append(g.links, link{owner: i, to: neighbour.at(to)})
		}
	}
	return r.net.CheckSize()
}
