package jsongraph

// This file reads lists whose items are edges, and the data frames of pandas.

import (
	"cmp"
	"errors"
	"slices"
	"strconv"

	"heartwood/internal/format/internal/column"
	"heartwood/internal/format/internal/jsonvalue"
	"heartwood/internal/format/internal/scan"
)

// readRows reads the rows of a file that has nothing else.
func (r *reader) readRows(rows []record) error {
	if len(rows) == 0 {
		return errors.New(`the JSON has no "links", "edges" or "children"`)
	}
	table, hasParents := r.parentTableOf(rows)
	isEdgeWithChildren := func(row record) bool { return hasChildren(row.source) && r.hasEnds(row) }
	switch {
	case !hasParents && slices.ContainsFunc(rows, isEdgeWithChildren):
		return errHierarchyAndEdges
	case slices.ContainsFunc(rows, nestsChildren):
		return r.readHierarchy(rows)
	case hasParents:
		return r.readParents(table)
	case slices.ContainsFunc(rows, func(row record) bool { return hasChildren(row.source) }):
		return r.readListedChildren(rows)
	}
	var g nodeLink
	for _, row := range rows {
		if r.isNodeElement(row) {
			g.nodes = append(g.nodes, row)
			continue
		}
		err := r.addLink(&g, row)
		if err != nil {
			return err
		}
	}
	return r.join(g)
}

// isNodeElement tells Cytoscape's nodes from its edges, where one list has both.
func (r *reader) isNodeElement(row record) bool {
	switch row.source.Get("group").Text() {
	case "nodes":
		return true
	case "edges":
		return false
	}
	return isElement(row) && !r.hasEnds(row) && row.find("source", "target") == column.None
}

// isElement reports whether a record keeps its fields in "data", as Cytoscape does.
func isElement(rec record) bool { return rec.source.Get("data").Kind() == jsonvalue.Object }

// findEnds returns the positions of the keys that name an edge's ends.
func (r *reader) findEnds(keys []string) (from, to int) {
	from = slices.Index(keys, "source")
	to = slices.Index(keys, "target")
	if from == column.None || to == column.None {
		from, to = column.Ends(keys)
	}
	if r.net.Asked.From != "" {
		from = slices.Index(keys, r.net.Asked.From)
	}
	if r.net.Asked.To != "" {
		to = slices.Index(keys, r.net.Asked.To)
	}
	return from, to
}

func (r *reader) hasEnds(row record) bool {
	from, to := r.findEnds(row.keys)
	return from != column.None && to != column.None
}

func (r *reader) lacksEnd(line int) error {
	from := cmp.Or(r.net.Asked.From, "source")
	to := cmp.Or(r.net.Asked.To, "target")
	return scan.Errorf(line, "an edge lacks its %s or its %s", from, to)
}

// rowsOf returns the items of a list as records. Those that are lists get the names of their columns.
func (r *reader) rowsOf(list value) ([]record, error) {
	items := list.Items()
	if isMatrix(items) {
		return nil, scan.Errorf(list.Line(), "this looks like an adjacency matrix: in JSON, list the edges instead")
	}
	names := column.Positional[:]
	header := r.headerOf(items)
	switch {
	case header != nil:
		r.net.Notef("The first row names the columns (line %d).", items[0].Line())
		names = header
		items = items[1:]
	case len(items) > 0 && hasEdgeKey(items[0]):
		names = []string{"from", "to", "key"}
	}
	rows := make([]record, 0, len(items))
	var scalars scan.Tally
	for _, item := range items {
		switch {
		case item.Kind() == jsonvalue.List:
			rows = appendRecord(rows, recordOfList(item, names))
		case item.Kind() == jsonvalue.Object:
			rows = appendRecord(rows, recordOf(item))
		default:
			scalars.Add(item.Line())
		}
	}
	r.net.NoteLines(scalars, "A lone value in the list is no edge, and was skipped")
	return rows, nil
}

// recordOfList names the items of a list. Those past the names are called by their number. An object after the ends
// holds further fields, as in NetworkX's ["a", "b", {"weight": 3}].
func recordOfList(list value, names []string) record {
	rec := record{line: list.Line(), source: list}
	var fields value
	const mostItems = 1000 // far more than an edge has room for
	items := list.Items()
	for at, item := range items[:min(len(items), mostItems)] {
		isEnd := at < len(names) && (names[at] == "from" || names[at] == "to")
		switch {
		case item.Kind() == jsonvalue.Object && !isEnd && !fields.Exists():
			fields = item
		case at < len(names):
			rec.add(names[at], item)
		default:
			rec.add("column "+strconv.Itoa(at+1), item)
		}
	}
	if fields.Exists() {
		more := recordOf(fields)
		rec.keys = append(rec.keys, more.keys...)
		rec.values = append(rec.values, more.values...)
	}
	return rec
}

// hasEdgeKey recognises the first edge of a multigraph as NetworkX lists it: ["a", "b", 0, {"length": 3}].
func hasEdgeKey(edge value) bool {
	const keyAt, fieldsAt = 2, 3
	items := edge.Items()
	return edge.Kind() == jsonvalue.List && len(items) == fieldsAt+1 &&
		items[keyAt].Text() == "0" && items[fieldsAt].Kind() == jsonvalue.Object
}

// headerOf returns the first item's texts if they name the ends, and are not themselves the names of vertices.
func (r *reader) headerOf(items []value) []string {
	if len(items) < 2 || items[0].Kind() != jsonvalue.List {
		return nil
	}
	header := stringsIn(items[0])
	from, to := r.findEnds(header)
	if from == column.None || to == column.None {
		return nil
	}
	for _, row := range items[1:] {
		for _, cell := range row.Members() {
			if text := cell.Text(); text == header[from] || text == header[to] {
				return nil
			}
		}
	}
	return header
}

// stringsIn returns the items of a list, or nil unless all are strings.
func stringsIn(list value) []string {
	var texts []string
	for _, item := range list.Members() {
		if item.Kind() != jsonvalue.String {
			return nil
		}
		texts = append(texts, item.Text())
	}
	return texts
}

// isMatrix recognises a square of numbers with zeros on its diagonal. As edges, its first two rows would both end
// at 0, so a small one could be either. That is taken for a matrix only if it is symmetric.
func isMatrix(rows []value) bool {
	const smallest = 3
	size := len(rows)
	if size < smallest {
		return false
	}
	isNoNumber := func(cell value) bool { return cell.Kind() != jsonvalue.Number }
	var cells [][]value
	for i, row := range rows {
		if row.Kind() != jsonvalue.List || row.Len() != size {
			return false
		}
		cells = append(cells, row.Items())
		if slices.ContainsFunc(cells[i], isNoNumber) || !isZero(cells[i][i].Text()) {
			return false
		}
	}
	return size > len(column.Positional) || isSymmetric(cells)
}

func isSymmetric(cells [][]value) bool {
	for i := range cells {
		for j := range i {
			if cells[i][j].Text() != cells[j][i].Text() {
				return false
			}
		}
	}
	return true
}

func isZero(text string) bool {
	number, err := strconv.ParseFloat(text, 64)
	return err == nil && number == 0
}
