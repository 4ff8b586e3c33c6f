package jsongraph

// This file reads flat rows that each name their parent, as d3.stratify takes them.

import (
	"fmt"
	"slices"
	"strings"

	"heartwood/internal/format/internal/column"
	"heartwood/internal/format/internal/network"
	"heartwood/internal/format/internal/scan"
	"heartwood/internal/text/words"
)

// A parentTable is rows, with the keys of their IDs and their parents.
type parentTable struct {
	rows          []record
	idKey, parent string
	ids           directory
	names         []string // by row
}

// parentKey returns the key under which a row names its parent, if it has one.
func parentKey(row record) string {
	return row.key("parent", "parentId", "parent_id", "parentName", "parent_name", "pid")
}

// keyOfRow returns the key under which a row names itself, if it has one.
func keyOfRow(row record) string { return row.key("id", "key", "name") }

// key returns the first of some keys that the record has, as it spells it.
func (rec record) key(keys ...string) string {
	at := rec.find(keys...)
	if at == column.None {
		return ""
	}
	return rec.keys[at]
}

// parentTableOf reports whether rows name their parents. The first row with a key for that tells, since a root's
// may lack it.
func (r *reader) parentTableOf(rows []record) (parentTable, bool) {
	if slices.ContainsFunc(rows, func(row record) bool { return isElement(row) && row.find("source") != column.None }) {
		return parentTable{}, false // The parent of a node in Cytoscape is only the box around it.
	}
	for _, row := range rows {
		from, to := r.findEnds(row.keys)
		switch {
		case from != column.None && to != column.None:
			table := parentTable{rows: rows, idKey: row.keys[to], parent: row.keys[from]}
			namesItself := table.idKey == keyOfRow(row) && r.net.Asked.From != ""
			return table, namesItself || strings.HasPrefix(strings.ToLower(table.parent), "parent")
		case parentKey(row) != "" && keyOfRow(row) != "" && r.net.Asked.From == "" && r.net.Asked.To == "":
			return parentTable{rows: rows, idKey: keyOfRow(row), parent: parentKey(row)}, true
		}
	}
	return parentTable{}, false
}

// index enters the rows' IDs, and reports whether any parent is among them.
func (t *parentTable) index() bool {
	t.ids = directory{}
	t.names = make([]string, len(t.rows))
	for i, row := range t.rows {
		t.names[i] = nameOf(row.get(t.idKey))
		t.ids.enter(t.names[i], i)
	}
	return slices.ContainsFunc(t.rows, func(row record) bool {
		_, found := t.ids.find(row.get(t.parent))
		return found
	})
}

// parentOf returns the name of a row's parent, or nothing for a root, and whether the parent has a row.
func (t *parentTable) parentOf(row record) (name string, hasRow bool) {
	parent := row.get(t.parent)
	at, hasRow := t.ids.find(parent)
	if !hasRow {
		name = nameOf(parent)
		if meansNoParent(name) {
			return "", false
		}
		return name, false
	}
	name = t.names[at]
	if name == nameOf(row.get(t.idKey)) {
		return "", false
	}
	return name, true
}

func meansNoParent(name string) bool {
	marks := []string{"", "-1", "-1.0", "null", "none", "nil", "nan", "na", "n/a", "false", "-", "#"}
	return slices.Contains(marks, strings.ToLower(strings.TrimSpace(name)))
}

// readParents adds a vertex for each row with the edge above it, and gives the row's fields to both.
func (r *reader) readParents(t parentTable) error {
	r.sharesFields = true
	if !t.index() && r.net.Asked.To == "" {
		byName := parentTable{rows: t.rows, idKey: "name", parent: t.parent}
		if byName.index() {
			t = byName
		}
	}
	var strangers []network.Edge // the first edge from each parent that has no row
	for _, row := range t.rows {
		parent, hasRow := t.parentOf(row)
		keys := []int{row.find(t.idKey), row.find(t.parent)}
		id := nameOf(row.at(keys[0]))
		if id == "" || !row.at(keys[1]).IsScalar() && parent == "" {
			return scan.Errorf(row.line, "a row lacks its %s, or its %s is no name", t.idKey, t.parent)
		}
		if parent == "" {
			root := r.net.VertexByID(id)
			r.net.Roots = append(r.net.Roots, root)
			r.describeListed(root, row, keys...)
			continue
		}
		known := len(r.net.Names)
		e := network.Edge{From: r.net.VertexByID(parent), To: r.net.VertexByID(id), Line: row.line}
		r.describeEdge(&e, row, keys...)
		r.describeListed(e.To, row, keys...)
		r.net.Add(e)
		if !hasRow && e.From == known {
			strangers = append(strangers, e)
		}
	}
	r.rootStrangers(t, strangers)
	return nil
}

// rootStrangers makes roots of the parents that have no row. That is usual where rows are edges from parent to child,
// but where they are vertices it may be a slip, or a mark such as 0 for no parent.
func (r *reader) rootStrangers(t parentTable, strangers []network.Edge) {
	rowsAreVertices := len(r.net.Roots) > 0 || !strings.EqualFold(t.idKey, "child")
	var lines scan.Tally
	for _, e := range strangers {
		r.net.Roots = append(r.net.Roots, e.From)
		lines.Add(e.Line)
	}
	if rowsAreVertices && len(strangers) > 0 {
		const longestQuote = 40
		name := words.Shorten(r.net.Names[strangers[0].From], longestQuote)
		r.net.NoteLines(lines, fmt.Sprintf(
			"The parent %q has no row, and was added as a root: write null if it stands for no parent", name))
	}
}
