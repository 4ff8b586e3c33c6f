// Package jsongraph reads graphs in JSON, in the forms that NetworkX, D3, Cytoscape and pandas write, and writes the
// first of them.
//
//	nodelink.go    {"nodes": [{"id": "a"}, {"id": "b"}], "links": [{"source": "a", "target": "b", "weight": 3}]}
//	rows.go        [["a", "b", 3, 2]]
//	hierarchy.go   {"name": "a", "children": [{"name": "b", "value": 3}]}
//	parents.go     [{"id": "a"}, {"id": "b", "parent": "a", "value": 3}]
//	neighbours.go  {"a": {"b": {"weight": 3}}, "b": {}}
//
// Start at read, in this file, which tells the forms apart. All of them see an object as a record (record.go).
package jsongraph

import (
	"errors"
	"slices"
	"strings"

	"heartwood/internal/format/internal/codec"
	"heartwood/internal/format/internal/jsonvalue"
	"heartwood/internal/format/internal/network"
	"heartwood/internal/format/internal/scan"
)

// Format is JSON.
var Format = codec.Format{
	Name:          "json",
	Title:         "JSON",
	Recognises:    jsonvalue.Recognises,
	Read:          read,
	HasEndColumns: true,
	Write:         write,
	Extensions:    []string{"json"},
}

var errHierarchyAndEdges = errors.New("the JSON holds both a hierarchy of children and a list of edges: keep one")

type value = jsonvalue.Value

// A reader fills a network from one of the forms.
type reader struct {
	net   *network.Network
	graph record // the attributes of the graph itself

	isMultigraph     bool // whether "key" only tells parallel edges apart
	marksCoordinates bool // whether the file says that "x" and "y" are coordinates
	sharesFields     bool // whether the fields of a vertex are also those of the edge above it

	described []bool     // by vertex
	repeats   scan.Tally // of vertices that are described again
}

func read(text string, asked network.Reading) (*network.Network, error) {
	top, err := jsonvalue.Parse(text)
	if err != nil {
		return nil, err
	}
	r := &reader{net: network.NewSparse(asked)}
	switch top.Kind() {
	case jsonvalue.Object:
		err = r.readObject(top)
	case jsonvalue.List:
		err = r.readList(top)
	default:
		err = scan.Errorf(top.Line(), "the JSON holds a lone value, not a graph")
	}
	if err != nil {
		return nil, err
	}
	r.net.TakeUsualColumns()
	if r.sharesFields {
		r.countFieldsOnce()
	}
	codec.HeedMarks(r.net, func(key string) string { return r.graph.get(key).Text() })
	r.net.NoteLines(r.repeats, "A vertex that is listed again is the same vertex, and its later values hold")
	return r.net, r.net.CheckSize()
}

// readList reads a file that is a list: of hierarchies, of graphs, or of rows.
func (r *reader) readList(list value) error {
	rows, err := r.rowsOf(list)
	if err != nil {
		return err
	}
	if len(rows) > 0 && !r.hasEnds(rows[0]) && partsOf(list.First()).holdGraph() {
		return r.readFirstGraph(list)
	}
	return r.readRows(rows)
}

func (r *reader) readFirstGraph(list value) error {
	graphs := list.Items()
	if len(graphs) > 1 {
		r.net.Notef("What follows the first graph was skipped (line %d).", graphs[1].Line())
	}
	return r.readObject(graphs[0])
}

// readObject reads a file that is an object.
func (r *reader) readObject(object value) error {
	err := refuseMap(object)
	if err != nil {
		return err
	}
	p := partsOf(object)
	r.graph = p.attributes
	r.isMultigraph = r.graph.get("multigraph").Text() == "true"
	r.marksCoordinates = r.graph.get(codec.CoordinatesMark).Kind() == jsonvalue.String
	hasEdges := slices.ContainsFunc(p.edges, func(list value) bool { return list.First().Exists() })
	switch {
	case len(p.roots) > 0 && hasEdges:
		return errHierarchyAndEdges
	case len(p.roots) > 0:
		return r.readHierarchy(p.roots)
	case p.holdGraph():
		return r.readNodeLink(p)
	case p.graphs.First().Kind() == jsonvalue.Object:
		return r.readFirstGraph(p.graphs)
	}
	return r.readUnnamed(p)
}

// readUnnamed reads an object in which no key names a graph's parts, so that only its shape tells.
func (r *reader) readUnnamed(p parts) error {
	for _, object := range p.wrappers {
		if rows := r.rowsOfFrame(object); rows != nil {
			return r.readRows(rows)
		}
	}
	if lists := r.listsOfRows(p.otherLists); len(lists) > 0 && !isTableOfNeighbours(p.wrappers[0]) {
		r.noteSkipped(lists[1:])
		return r.readList(lists[0])
	}
	for _, object := range p.wrappers {
		if isTableOfNeighbours(object) {
			return r.readNeighbours(object)
		}
	}
	return errors.New(`the JSON has no "links", "edges" or "children", nor does it give each vertex its neighbours`)
}

// refuseMap names the kinds of JSON that hold a map.
func refuseMap(object value) error {
	switch {
	case object.Get("type").Text() == "Topology":
		return errors.New("this is TopoJSON, which cannot be read: save it as GeoJSON")
	case object.Get("geometryType").Exists() && object.Get("features").Exists():
		return errors.New("this is Esri JSON, which cannot be read: save it as GeoJSON")
	case object.Get("type").Text() == "FeatureCollection":
		return errors.New("this is GeoJSON, whose format is geojson")
	}
	return nil
}

// The parts of a graph are what an object has under the usual keys, itself or within a wrapper such as "graph".
type parts struct {
	wrappers     []value // the object, and those within it
	attributes   record  // the scalars in them
	nodes, edges []value // lists
	adjacency    value
	roots        []record // of hierarchies
	graphs       value    // a list
	otherLists   []value

	hasLinks bool // whether edges stand under "links"
}

func partsOf(object value) parts {
	const deepestWrapper = 20
	var p parts
	if object.Kind() == jsonvalue.Object {
		p.collect(object, deepestWrapper)
	}
	return p
}

func (p parts) holdGraph() bool { return len(p.nodes) > 0 || len(p.edges) > 0 }

func (p *parts) collect(object value, depthLeft int) {
	p.wrappers = append(p.wrappers, object)
	isRoot := hasChildren(object)
	if isRoot {
		p.roots = append(p.roots, recordOf(object))
	}
	for key, member := range object.Members() {
		switch {
		case member.IsScalar():
			p.attributes.add(key, member)
		case member.Kind() == jsonvalue.Object && isWrapper(key):
			if depthLeft > 0 && !isRoot {
				p.collect(member, depthLeft-1)
			}
		default:
			p.keep(strings.ToLower(key), member)
		}
	}
}

func isWrapper(key string) bool {
	return slices.Contains([]string{"graph", "elements", "tree", "root", "data", "adjacency"}, strings.ToLower(key))
}

// keep files a list by its key. Nodes and edges may also be the values of an object, under their IDs.
func (p *parts) keep(key string, member value) {
	isList := member.Kind() == jsonvalue.List
	isCollection := isList || member.First().Kind() == jsonvalue.Object
	switch {
	case isCollection && (key == "nodes" || key == "vertices"):
		p.nodes = append(p.nodes, member)
	case isCollection && (key == "edges" || key == "links"):
		p.edges = append(p.edges, member)
		p.hasLinks = p.hasLinks || key == "links"
	case isList && key == "adjacency":
		p.adjacency = member
	case isList && key == "graphs":
		p.graphs = member
	case isList:
		p.otherLists = append(p.otherLists, member)
	}
}

// listsOfRows picks the lists in which some object is an edge, or has a parent or children.
func (r *reader) listsOfRows(lists []value) []value {
	isRow := func(item value) bool {
		row := recordOf(item)
		return item.Kind() == jsonvalue.Object && (r.hasEnds(row) || parentKey(row) != "" || hasChildren(item))
	}
	return slices.DeleteFunc(slices.Clone(lists), func(list value) bool {
		return !slices.ContainsFunc(list.Items(), isRow)
	})
}

func (r *reader) noteSkipped(lists []value) {
	var skipped scan.Tally
	for _, list := range lists {
		skipped.Add(list.Line())
	}
	r.net.NoteLines(skipped, `A further list that looks like edges was skipped, since it is not called "edges"`)
}
