package jsongraph

import (
	"slices"
	"strings"

	"heartwood/engine"
	"heartwood/internal/format/internal/column"
	"heartwood/internal/format/internal/jsonvalue"
	"heartwood/internal/format/internal/network"
	"heartwood/internal/format/internal/numeral"
	"heartwood/internal/format/internal/scan"
	"heartwood/internal/format/limit"
)

const noParent = -1

// isChildren reports whether a field holds children. D3's collapsible trees hide theirs in "_children".
func isChildren(key string, field value) bool {
	return !field.IsScalar() && strings.EqualFold(strings.TrimPrefix(key, "_"), "children")
}

func hasChildren(object value) bool {
	for key, member := range object.Members() {
		if isChildren(key, member) {
			return true
		}
	}
	return false
}

// childrenOf returns what an object lists as its children.
func childrenOf(object value) (children []value, err error) {
	for key, member := range object.Members() {
		if !isChildren(key, member) {
			continue
		}
		if member.Kind() == jsonvalue.Object && member.First().Exists() {
			return nil, scan.Errorf(member.Line(), "%q must be a list in square brackets", key)
		}
		children = append(children, member.Items()...)
	}
	return children, nil
}

// nestsChildren reports whether a row holds a child itself, rather than only its name.
func nestsChildren(row record) bool {
	children, _ := childrenOf(row.source) // A refusal comes when the hierarchy is read.
	return slices.ContainsFunc(children, func(child value) bool { return child.Kind() == jsonvalue.Object })
}

// readListedChildren reads rows whose children are bare names. Those are leaves, unless they refer to other rows.
func (r *reader) readListedChildren(rows []record) error {
	ids := directory{}
	for i, row := range rows {
		ids.enter(nameOf(row.identity(byID)), i)
	}
	for i, row := range rows {
		children, err := childrenOf(row.source)
		if err != nil {
			return err
		}
		for _, child := range children {
			at, found := ids.find(child)
			if found && at != i {
				return scan.Errorf(child.Line(), `the child is another row: nest it, or give each row its "parent"`)
			}
		}
	}
	return r.readHierarchy(rows)
}

// A descendant is a child that waits for its turn.
type descendant struct {
	parent int
	source value
}

// readHierarchy reads trees of nested children, each vertex before its children.
func (r *reader) readHierarchy(roots []record) error {
	r.sharesFields = true
	var waiting []descendant
	for _, root := range slices.Backward(roots) {
		waiting = append(waiting, descendant{parent: noParent, source: root.source})
	}
	var nulls scan.Tally
	for len(waiting) > 0 {
		next := waiting[len(waiting)-1]
		waiting = waiting[:len(waiting)-1]
		if next.source.Kind() == jsonvalue.Null {
			nulls.Add(next.source.Line())
			continue
		}
		v, err := r.addDescendant(next)
		if err != nil {
			return err
		}
		children, err := childrenOf(next.source)
		if err != nil {
			return err
		}
		for _, child := range slices.Backward(children) {
			waiting = append(waiting, descendant{parent: v, source: child})
		}
		if len(waiting) > limit.Rows {
			return engine.ErrTooManyEdges
		}
	}
	r.net.NoteLines(nulls, "A child that is null was skipped")
	r.net.MakeNamesUnique()
	return nil
}

// addDescendant adds a vertex with the edge above it, and gives its fields to both.
func (r *reader) addDescendant(d descendant) (int, error) {
	rec := recordOf(d.source)
	name := d.source.Text()
	switch d.source.Kind() {
	case jsonvalue.Object:
		name = nameOf(rec.get("name", "id", "label"))
	case jsonvalue.List:
		return 0, scan.Errorf(rec.line, "a child must be an object or a name, not a list")
	}
	v := r.net.AddVertex(name)
	identifiers := []int{slices.Index(rec.keys, "name"), slices.Index(rec.keys, "id")}
	r.describeVertex(v, rec, identifiers...)
	if d.parent == noParent {
		r.net.Roots = append(r.net.Roots, v)
	} else {
		e := network.Edge{From: d.parent, To: v, Line: rec.line}
		r.describeEdge(&e, rec, identifiers...)
		r.net.Add(e)
	}
	return v, r.net.CheckSize()
}

// countFieldsOnce settles a form whose fields are offered both on a vertex and on the edge above it.
func (r *reader) countFieldsOnce() {
	advice := ": --vertex-weight counts it on the vertices instead"
	if r.net.Asked.VertexWeight != "" {
		r.withdrawFromEdges(r.net.Asked.VertexWeight)
		advice = ""
	}
	weight, length := r.net.EdgeColumns()
	r.noteUncountedRoots(weight, advice)
	if length != weight {
		r.noteUncountedRoots(length, "")
	}
}

// withdrawFromEdges keeps the field that weighs the vertices from weighing the edges too. It may still be their length.
func (r *reader) withdrawFromEdges(field string) {
	at, err := column.Find(r.net.Columns, field)
	if err != nil {
		return
	}
	weight, length := r.net.EdgeColumns()
	if weight == at && r.net.Asked.Weight != "" {
		r.net.Notef("%q counts on the vertices, so it does not weigh the edges too.", r.net.Columns[at])
		r.net.Asked.Weight = ""
	}
	if weight == at {
		r.net.Weight = column.None
	}
	if length != at {
		r.net.Columns[at] = "" // so that it is not said to be unused
	}
}

// noteUncountedRoots says if a root has a number in one of the edges' columns, since no edge is above it.
func (r *reader) noteUncountedRoots(edgeColumn int, advice string) {
	if edgeColumn == column.None {
		return
	}
	field := r.net.Columns[edgeColumn]
	at := slices.Index(r.net.VertexColumns, field)
	if at == column.None || strings.EqualFold(field, r.net.Asked.VertexWeight) {
		return
	}
	for _, root := range r.net.Roots {
		row := r.net.VertexRow(root)
		if number := row.Value(at); numeral.LooksNumeric(number) && !isZero(number) && number != "NaN" {
			r.net.Notef("A root has no edge above it, so its %q of %s is not counted (line %d)%s.",
				field, number, row.Line, advice)
			return
		}
	}
}
