package jsongraph

import (
	"slices"
	"strings"

	"heartwood/internal/format/internal/column"
	"heartwood/internal/format/internal/jsonvalue"
	"heartwood/internal/format/internal/network"
	"heartwood/internal/model/document"
)

// A record is the fields of a node, an edge or a row, wherever in it they stand.
type record struct {
	line   int
	keys   []string
	values []value
	source value // what it was made of, which is missing for a row of a data frame
}

// recordOf returns an object's own fields, and then those that it keeps apart, as Cytoscape does in "data".
func recordOf(object value) record {
	const deepestFields = 3
	rec := record{line: object.Line(), source: object}
	if object.Kind() == jsonvalue.Object {
		rec.adopt(object, deepestFields)
	}
	return rec
}

// adopt adds an object's fields, but for those that the record has already.
func (rec *record) adopt(object value, depthLeft int) {
	had := map[string]bool{}
	for _, key := range rec.keys {
		had[key] = true
	}
	var inner []value
	for key, member := range object.Members() {
		switch {
		case member.Kind() == jsonvalue.Object && holdsFields(key):
			inner = append(inner, member)
		case !had[key]:
			rec.add(key, member)
		}
	}
	if depthLeft == 0 {
		return
	}
	for _, fields := range inner[:min(len(inner), len(keysOfFields))] {
		rec.adopt(fields, depthLeft-1)
	}
}

var keysOfFields = []string{"data", "attributes", "metadata", "properties"}

func holdsFields(key string) bool { return slices.Contains(keysOfFields, strings.ToLower(key)) }

// appendRecord lets a record share its keys with the one before it, which saves a long list much of its memory.
func appendRecord(records []record, rec record) []record {
	if len(records) > 0 && slices.Equal(records[len(records)-1].keys, rec.keys) {
		rec.keys = records[len(records)-1].keys
	}
	return append(records, rec)
}

func (rec *record) add(key string, v value) {
	rec.keys = append(rec.keys, key)
	rec.values = append(rec.values, v)
}

// find returns the position of the first of some keys that the record has, in any case, or column.None.
func (rec record) find(keys ...string) int {
	for _, key := range keys {
		at := slices.IndexFunc(rec.keys, func(other string) bool { return strings.EqualFold(key, other) })
		if at != column.None {
			return at
		}
	}
	return column.None
}

// get returns the value of the first of some keys that the record has, in any case.
func (rec record) get(keys ...string) value { return rec.at(rec.find(keys...)) }

func (rec record) at(position int) value {
	if position == column.None {
		return value{}
	}
	return rec.values[position]
}

// nameOf returns what a value calls a vertex. A list is a tuple, and is spelt as Python prints it: ('a', 1).
func nameOf(v value) string {
	const deepestTuple = 20
	if v.Kind() == jsonvalue.List {
		return spellTuple(v, deepestTuple)
	}
	return v.Text()
}

// spellTuple returns nothing for a list that holds an object, or is nested too deep.
func spellTuple(list value, depthLeft int) string {
	var spelt []string
	for _, item := range list.Members() {
		text := item.Text()
		switch {
		case item.Kind() == jsonvalue.String:
			text = "'" + strings.ReplaceAll(text, "'", `\'`) + "'"
		case item.Kind() == jsonvalue.Null:
			text = "None"
		case item.Kind() == jsonvalue.List && depthLeft > 0:
			text = spellTuple(item, depthLeft-1)
		}
		if text == "" {
			return ""
		}
		spelt = append(spelt, text)
	}
	if len(spelt) == 1 {
		return "(" + spelt[0] + ",)"
	}
	return "(" + strings.Join(spelt, ", ") + ")"
}

// A directory finds the position of a node or a row by what refers to it.
type directory map[string]int

// wholeSuffix is what pandas adds to every ID in a column with a gap, so that 7.0 refers to 7.
const wholeSuffix = ".0"

func (d directory) enter(name string, position int) {
	name = document.CleanName(name)
	if _, taken := d[name]; !taken && name != "" {
		d[name] = position
	}
}

func (d directory) find(reference value) (position int, found bool) {
	name := document.CleanName(nameOf(reference))
	position, found = d[name]
	if !found && reference.Kind() == jsonvalue.Number {
		position, found = d[strings.TrimSuffix(name, wholeSuffix)]
	}
	return position, found
}

// describeEdge gives an edge the fields of a record, except those at some positions.
func (r *reader) describeEdge(e *network.Edge, rec record, except ...int) {
	for at, key := range rec.keys {
		text := attributeText(key, rec.values[at])
		if text != "" && !slices.Contains(except, at) && (key != "key" || !r.isMultigraph) {
			r.net.Set(e, key, text)
		}
	}
}

// attributeText returns a scalar's text. A weight or a length that is no scalar gets a text that will be refused,
// so that it is not taken for one that is missing.
func attributeText(key string, v value) string {
	switch {
	case v.IsScalar() || !column.IsWeightOrLength(key) || !v.First().Exists():
		return v.Text()
	case v.Kind() == jsonvalue.List:
		return "[…]"
	}
	return "{…}"
}

// describeVertex gives a vertex its site and the fields of a record, except those at some positions.
func (r *reader) describeVertex(v int, rec record, except ...int) {
	r.place(v, rec)
	for at, key := range rec.keys {
		text := rec.values[at].Text()
		isCoordinate := r.marksCoordinates && (key == "x" || key == "y")
		if text != "" && !slices.Contains(except, at) && !isCoordinate {
			r.net.SetVertex(v, rec.line, key, text)
		}
	}
}

// describeListed is describeVertex for a vertex that is known by its ID, and so may be listed twice.
func (r *reader) describeListed(v int, rec record, except ...int) {
	if missing := v + 1 - len(r.described); missing > 0 {
		r.described = append(r.described, make([]bool, missing)...)
	}
	if r.described[v] {
		r.repeats.Add(rec.line)
	}
	r.described[v] = true
	r.describeVertex(v, rec, except...)
}

// place takes a site from Cytoscape's "position" or NetworkX's "pos", or from "x" and "y" in our own export.
func (r *reader) place(v int, rec record) {
	position := rec.get("position", "pos")
	switch {
	case position.Kind() == jsonvalue.Object:
		r.net.ReadSite(v, position.Get("x").Text(), position.Get("y").Text())
	case position.Len() >= 2:
		pair := position.Items()
		r.net.ReadSite(v, pair[0].Text(), pair[1].Text())
	case r.marksCoordinates:
		r.net.ReadSite(v, rec.get("x").Text(), rec.get("y").Text())
	}
}
