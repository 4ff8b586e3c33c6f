package jsongraph

// This file reads objects that give each vertex its neighbours, as NetworkX's dicts of dicts and of lists do.

import (
	"strconv"

	"heartwood/internal/format/internal/column"
	"heartwood/internal/format/internal/jsonvalue"
	"heartwood/internal/format/internal/network"
	"heartwood/internal/format/internal/scan"
)

// A neighbour is a vertex's name, and the fields of the edge to it.
type neighbour struct {
	name   value
	fields record
}

// isTableOfNeighbours tells such an object from any other by a neighbour that is also one of its keys.
func isTableOfNeighbours(object value) bool {
	for _, member := range object.Members() {
		if member.IsScalar() && member.Kind() != jsonvalue.Null {
			return false
		}
	}
	vertices := directoryOfKeys(object)
	for _, member := range object.Members() {
		for key, item := range member.Entries() {
			if _, found := vertices.find(neighbourOf(key, item).name); found {
				return true
			}
		}
	}
	return false
}

func directoryOfKeys(object value) directory {
	keys := directory{}
	for key := range object.Members() {
		keys.enter(key, len(keys))
	}
	return keys
}

// neighbourOf reads "b": {"weight": 3} or "b": 3 in an object, and "b", ["b", 3] or {"to": "b"} in a list.
func neighbourOf(key, item value) neighbour {
	switch {
	case key.Exists() && item.Kind() == jsonvalue.Object:
		return neighbour{name: key, fields: recordOf(item)}
	case key.Exists():
		fields := record{line: item.Line()}
		fields.add("weight", item)
		return neighbour{name: key, fields: fields}
	case item.IsScalar():
		return neighbour{name: item, fields: record{line: item.Line()}}
	}
	fields := recordOf(item)
	if item.Kind() == jsonvalue.List {
		fields = recordOfList(item, column.Positional[1:])
	}
	at := fields.find("to", "target", "node", "id", "name")
	name := fields.at(at)
	if at != column.None {
		fields.values[at] = value{} // The name is no attribute.
	}
	return neighbour{name: name, fields: fields}
}

func (r *reader) readNeighbours(object value) error {
	vertices := directoryOfKeys(object)
	isMatrix := hasZeroDiagonal(object)
	if isMatrix {
		r.net.Notef("The JSON is a matrix, in which 0 or null stands for no edge (line %d).", object.Line())
	}
	for name := range object.Members() {
		r.net.VertexByID(name)
	}
	for name, member := range object.Members() {
		from := r.net.VertexByID(name)
		for key, item := range member.Entries() {
			if isMatrix && (item.Kind() == jsonvalue.Null || isZero(item.Text())) {
				continue
			}
			err := r.addNeighbour(from, neighbourOf(key, item), vertices)
			if err != nil {
				return err
			}
		}
	}
	return nil
}

// hasZeroDiagonal recognises an adjacency matrix from pandas, by its first vertex being its own neighbour at 0.
func hasZeroDiagonal(object value) bool {
	for name, row := range object.Members() {
		for other, cell := range row.Members() {
			if other == name && row.Kind() == jsonvalue.Object {
				return isZero(cell.Text())
			}
		}
		break
	}
	return false
}

// addNeighbour adds the edge to a neighbour or, in a multigraph, the edges under their keys.
func (r *reader) addNeighbour(from int, n neighbour, vertices directory) error {
	if nameOf(n.name) == "" {
		return scan.Errorf(n.fields.line, "a neighbour of %q has no name", r.net.Names[from])
	}
	edges := []record{n.fields}
	if holdsOnlyObjects(n.fields) {
		_, isListed := vertices.find(n.name)
		_, err := strconv.Atoi(n.fields.keys[0])
		if !isListed || err != nil {
			return scan.Errorf(n.fields.line, `this looks like names nested in names: list them as "children"`)
		}
		edges = nil
		for _, keyed := range n.fields.values {
			edges = append(edges, recordOf(keyed))
		}
	}
	to := r.net.VertexByID(nameOf(n.name))
	for _, fields := range edges {
		e := network.Edge{From: from, To: to, Line: fields.line}
		r.describeEdge(&e, fields)
		r.net.Add(e)
	}
	return r.net.CheckSize()
}

func holdsOnlyObjects(rec record) bool {
	for _, field := range rec.values {
		if field.Kind() != jsonvalue.Object {
			return false
		}
	}
	return len(rec.values) > 0
}
