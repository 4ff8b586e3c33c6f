// Package geojson reads the lines of a map as a network.
//
//	{"type": "Feature", "properties": {"weight": 3},
//	 "geometry": {"type": "LineString", "coordinates": [[8.0, 50.0], [8.1, 50.2]]}}
//
// Start at read, in this file. features.go collects the lines and points, junctions.go cuts the lines into edges
// where they meet, measure.go and shares.go give those their numbers, points.go describes the vertices, and gaps.go
// warns of lines that do not meet, with the help of grid.go.
package geojson

import (
	"errors"
	"slices"
	"strings"

	"heartwood/internal/format/internal/codec"
	"heartwood/internal/format/internal/column"
	"heartwood/internal/format/internal/jsonvalue"
	"heartwood/internal/format/internal/network"
)

// Format is GeoJSON.
var Format = codec.Format{
	Name:       "geojson",
	Title:      "GeoJSON",
	Recognises: recognises,
	Read:       read,
}

// measuredColumn holds the length of each edge's own geometry.
const measuredColumn = "geometry"

func recognises(text string) bool {
	mayBeMap := strings.Contains(text, `"coordinates"`) && strings.Contains(text, `"type"`) ||
		strings.Contains(text, `"FeatureCollection"`)
	if !mayBeMap || !jsonvalue.Recognises(text) {
		return false
	}
	top, err := jsonvalue.Parse(text)
	if err != nil {
		return false // The reader of JSON says what is wrong.
	}
	if top.Kind() == jsonvalue.List {
		top = top.First()
	}
	kind := kindOf(top)
	return kind == "FeatureCollection" || kind == "GeometryCollection" ||
		kind == "Feature" && top.Get("geometry").Exists() ||
		kind != "" && top.Get("coordinates").Exists() && !isEdgeOfAGraph(top)
}

// isEdgeOfAGraph spares a list of edges that each have a type, and coordinates to draw them by.
func isEdgeOfAGraph(object jsonvalue.Value) bool {
	var keys []string
	for key := range object.Members() {
		keys = append(keys, key)
	}
	from, _ := column.Ends(keys)
	return from != column.None
}

// A reader builds a network of a map.
type reader struct {
	net *network.Network
	*atlas
	surface   surface
	hasCommas bool // whether some property is a number with a comma

	vertexAt map[position]int
	sites    []position // by vertex
	pieces   []piece    // by edge
}

func read(text string, asked network.Reading) (*network.Network, error) {
	top, err := jsonvalue.Parse(text)
	if err != nil {
		return nil, err
	}
	a, err := collect(top)
	if err != nil {
		return nil, err
	}
	if len(a.paths) == 0 {
		return nil, errors.New("the GeoJSON has no LineString or MultiLineString, and only lines can be edges")
	}
	r := &reader{net: network.NewSparse(asked), atlas: a, surface: surfaceOf(a), vertexAt: map[position]int{}}
	r.net.Geographic = r.surface.isGlobe
	err = r.addEdges()
	if err != nil {
		return nil, err
	}
	err = r.describeEdges()
	if err != nil {
		return nil, err
	}
	err = r.describeVertices()
	if err != nil {
		return nil, err
	}
	r.warnOfGaps()
	r.noteSkipped()
	return r.net, nil
}

func (r *reader) noteSkipped() {
	slices.Sort(r.otherKinds)
	r.net.NoteLines(r.others, "Only lines and points are read, so a geometry was skipped: "+column.List(r.otherKinds))
	r.net.NoteLines(r.empty, "A feature without a geometry, or a line without extent, was skipped")
}
