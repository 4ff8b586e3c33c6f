package jsongraph

import (
	"slices"

	"heartwood/internal/format/internal/jsonvalue"
)

// rowsOfFrame returns the rows of a data frame as pandas or R writes it, or nil if the object is no table of edges
// or parents.
func (r *reader) rowsOfFrame(object value) []record {
	for _, layout := range []func(value) []record{rowsUnderHeader, rowsOfColumns, rowsByIndex} {
		rows := layout(object)
		if len(rows) > 0 && (r.hasEnds(rows[0]) || parentKey(rows[0]) != "" && keyOfRow(rows[0]) != "") {
			return rows
		}
	}
	return nil
}

// rowsUnderHeader reads {"columns": ["source", "target"], "data": [["a", "b"]]}.
func rowsUnderHeader(object value) []record {
	header := stringsIn(object.Get("columns"))
	if header == nil {
		return nil
	}
	var rows []record
	for _, row := range object.Get("data").Members() {
		rows = appendRecord(rows, recordOfList(row, header))
	}
	return rows
}

// rowsOfColumns reads {"source": ["a"], "target": ["b"]} and {"source": {"0": "a"}, "target": {"0": "b"}}.
func rowsOfColumns(object value) []record {
	index := keysOf(object.First())
	rows := make([]record, len(index))
	for name, cells := range object.Members() {
		if !slices.Equal(keysOf(cells), index) {
			return nil
		}
		for i, cell := range cells.Items() {
			if cell.Kind() == jsonvalue.Object {
				return nil
			}
			if rows[i].line == 0 {
				rows[i].line = cell.Line()
			}
			rows[i].add(name, cell)
		}
	}
	return rows
}

// rowsByIndex reads {"0": {"source": "a", "target": "b"}}. Where a field is itself a key of the object, it may be a
// neighbour that only happens to be called "u" or "source".
func rowsByIndex(object value) []record {
	if object.First().Kind() != jsonvalue.Object || isTableOfNeighbours(object) {
		return nil
	}
	var rows []record
	for _, row := range object.Members() {
		if row.Kind() != jsonvalue.Object {
			return nil
		}
		rows = appendRecord(rows, recordOf(row))
	}
	return rows
}

func keysOf(container value) []string {
	var keys []string
	for key := range container.Members() {
		keys = append(keys, key)
	}
	return keys
}
