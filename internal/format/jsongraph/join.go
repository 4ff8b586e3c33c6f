package jsongraph

// This file finds the nodes that links mean. They may give a node's ID or name, or count the nodes from 0.

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"heartwood/internal/format/internal/jsonvalue"
	"heartwood/internal/format/internal/numeral"
	"heartwood/internal/format/internal/scan"
	"heartwood/internal/model/document"
)

// Two of the keys by which links may refer to nodes. The option vertex-key can name either.
const (
	byID    = "id"
	byIndex = "index"
)

// A matching is one way to take the ends of links.
type matching struct {
	key  string
	ends [][2]int // positions among the nodes, by link, up to the first that has an end without one
	lost value    // that end
}

func (m matching) fits() bool { return !m.lost.Exists() }

// join gives the edges their vertices. If the file lists nodes, the edges must keep to those.
func (r *reader) join(g nodeLink) error {
	if len(g.nodes) == 0 {
		return r.joinUnlisted(g)
	}
	m, err := r.chooseMatching(g)
	if err != nil {
		return err
	}
	vertices := r.addVertices(g, m.key)
	for i, ends := range m.ends {
		r.net.Edges[i].From = vertices[ends[0]]
		r.net.Edges[i].To = vertices[ends[1]]
	}
	return nil
}

// joinUnlisted makes a vertex of each end. An end that is an object describes its vertex.
func (r *reader) joinUnlisted(g nodeLink) error {
	for i, l := range g.links {
		e := &r.net.Edges[i]
		from := nameOf(reference(l.from, byID))
		to := nameOf(reference(l.to, byID))
		if from == "" || to == "" {
			return scan.Errorf(e.Line, `an end of the edge is an object without an "id" or a "name"`)
		}
		e.From = r.net.VertexByID(from)
		e.To = r.net.VertexByID(to)
		r.describeNode(e.From, recordOf(l.from))
		r.describeNode(e.To, recordOf(l.to))
	}
	return nil
}

func (r *reader) describeNode(v int, node record) { r.describeVertex(v, node, node.identifiers()...) }

// addVertices adds the nodes, and returns the vertex of each.
func (r *reader) addVertices(g nodeLink, key string) []int {
	root := r.graph.get("root").Text()
	vertices := make([]int, len(g.nodes))
	for i, node := range g.nodes {
		name := nameOf(node.identity(byID))
		if key == byIndex {
			vertices[i] = r.net.AddVertex(name)
		} else {
			vertices[i] = r.net.VertexByID(cmp.Or(nameOf(node.identity(key)), name))
		}
		r.describeListed(vertices[i], node, node.identifiers()...)
		if node.get("root").Text() == "true" || root != "" && root == name {
			r.net.Roots = append(r.net.Roots, vertices[i])
		}
	}
	if key == byIndex {
		r.net.MakeNamesUnique()
	}
	return vertices
}

// identity returns the field by which a node is known under a key. One without an ID goes by its name.
func (rec record) identity(key string) value {
	switch {
	case key != byID:
		return rec.get(key)
	case rec.hasID():
		return rec.get("id", "key")
	}
	return rec.get("name", "label")
}

func (rec record) hasID() bool { return nameOf(rec.get("id", "key")) != "" }

// identifiers returns the positions of the fields that only say which node this is. NetworkX writes a node of
// Cytoscape with its ID three times, and a simulation of D3 adds the index.
func (rec record) identifiers() []int {
	positions := []int{rec.find("id", "key"), rec.find("name"), rec.find(byIndex)}
	id := nameOf(rec.get("id"))
	if isElement(rec) && nameOf(rec.get("value")) == id && nameOf(rec.get("name")) == id {
		positions = append(positions, rec.find("value"))
	}
	return positions
}

// reference returns what an end says under a key. A simulation of D3 replaces each end by its whole node.
func reference(end value, key string) value {
	if end.Kind() == jsonvalue.Object {
		return recordOf(end).identity(key)
	}
	return end
}

// match takes the ends of links for the nodes' values under a key.
func (g nodeLink) match(key string) matching {
	find := g.findByIndex
	if key != byIndex {
		nodes := directory{}
		for i, node := range g.nodes {
			nodes.enter(nameOf(node.identity(key)), i)
		}
		find = nodes.find
	}
	m := matching{key: key}
	for _, l := range g.links {
		positions := [2]int{l.owner}
		for side, end := range [...]value{l.from, l.to} {
			if !end.Exists() {
				continue
			}
			position, found := find(reference(end, key))
			if !found {
				m.lost = end
				return m
			}
			positions[side] = position
		}
		m.ends = append(m.ends, positions)
	}
	return m
}

func (g nodeLink) findByIndex(end value) (position int, found bool) {
	position, err := strconv.Atoi(strings.TrimSuffix(end.Text(), wholeSuffix))
	return position, err == nil && position >= 0 && position < len(g.nodes)
}

// chooseMatching takes the first key under which every end is a node, and says so if that is not plain.
func (r *reader) chooseMatching(g nodeLink) (matching, error) {
	if r.net.Asked.VertexKey != "" && len(g.links) > 0 {
		asked := g.match(r.net.Asked.VertexKey)
		if asked.fits() {
			r.net.TookVertexKey = true
			return asked, nil
		}
	}
	usualKey, otherKey := byIndex, byID
	hasIDs := slices.ContainsFunc(g.nodes, record.hasID)
	if hasIDs {
		usualKey, otherKey = byID, byIndex
	}
	usual := g.match(usualKey)
	if usual.fits() {
		r.warnOfOtherMatching(g, usual, otherKey)
		return usual, nil
	}
	if !hasIDs {
		usual = g.match(byID)
		if usual.fits() {
			return usual, nil
		}
	}
	return r.chooseFallback(g, usual)
}

// chooseFallback looks for another key, once an end has proved to be no node's ID.
func (r *reader) chooseFallback(g nodeLink, failed matching) (matching, error) {
	line := r.net.Edges[len(failed.ends)].Line
	lost := document.CleanName(nameOf(reference(failed.lost, byID)))
	keys := []string{"name", "label"}
	switch {
	case isElement(g.nodes[0]):
		keys = append(keys, "value") // where NetworkX puts a node that has an attribute "id"
	case failed.lost.Kind() == jsonvalue.Number || !slices.ContainsFunc(g.nodes, hasNumberForID):
		keys = append(keys, byIndex)
	}
	for _, key := range keys {
		m := g.match(key)
		if m.fits() {
			r.net.Notef("No node has the id %q (line %d), so the links' ends were read as %s.",
				lost, line, meaning(key))
			return m, nil
		}
	}
	return matching{}, scan.Errorf(line, "the edge ends at %q, which is not among the nodes", lost)
}

func hasNumberForID(node record) bool { return numeral.LooksNumeric(node.identity(byID).Text()) }

func meaning(key string) string {
	switch key {
	case byIndex:
		return "places in the list of nodes, counted from 0"
	case byID:
		return "the nodes' ids or names"
	}
	return "the nodes' " + strconv.Quote(key)
}

// warnOfOtherMatching warns if the ends fit another key too, which gives other edges.
func (r *reader) warnOfOtherMatching(g nodeLink, taken matching, otherKey string) {
	if len(g.links) == 0 || g.links[0].from.Kind() == jsonvalue.Object {
		return
	}
	if taken.key == byID && (g.keyedByID || g.links[0].from.Kind() != jsonvalue.Number) {
		return
	}
	other := g.match(otherKey)
	isDirected := r.graph.get("directed").Text() == "true"
	if !other.fits() || g.mayBeNetworkX1 && taken.isInOrder(isDirected) && !other.isInOrder(isDirected) {
		return
	}
	for i, ends := range taken.ends {
		if ends != other.ends[i] {
			r.net.Notef("The links' ends were read as %s, but may be %s (line %d): --vertex-key %s or %s decides.",
				meaning(taken.key), meaning(other.key), r.net.Edges[i].Line, byID, byIndex)
			return
		}
	}
}

// isInOrder reports whether the edges come as NetworkX lists them: node by node, each at the first of its ends.
func (m matching) isInOrder(isDirected bool) bool {
	previous := 0
	for _, ends := range m.ends {
		if ends[0] < previous || !isDirected && ends[1] < ends[0] {
			return false
		}
		previous = ends[0]
	}
	return true
}
