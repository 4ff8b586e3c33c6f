package geojson

import (
	"slices"
	"strings"

	"heartwood/internal/format/internal/jsonvalue"
	"heartwood/internal/format/internal/network"
	"heartwood/internal/format/internal/scan"
)

// A position is longitude and latitude, or a place in a plane. Heights play no part.
type position struct{ x, y float64 }

// A feature is the properties of some geometry.
type feature struct {
	line       int
	id         jsonvalue.Value
	properties jsonvalue.Value
}

// A path is a LineString, or one stretch of a MultiLineString. No position in it follows itself.
type path struct {
	feature   *feature
	positions []position
}

// A point is a Point.
type point struct {
	feature *feature
	at      position
}

// An atlas is what a file holds, in its order.
type atlas struct {
	paths  []path
	points []point

	crs        string // the name of the coordinate reference system, if the file gives one
	hasHeights bool

	others, empty scan.Tally // of what is skipped
	otherKinds    []string
}

var kinds = []string{
	"FeatureCollection", "Feature", "GeometryCollection",
	"Point", "MultiPoint", "LineString", "MultiLineString", "Polygon", "MultiPolygon",
}

// kindOf returns an object's type as the standard spells it, or nothing if it has none of those.
func kindOf(object jsonvalue.Value) string {
	spelt := strings.TrimSpace(object.Get("type").Text())
	for _, kind := range kinds {
		if strings.EqualFold(kind, spelt) {
			return kind
		}
	}
	return ""
}

// deepestCollection bounds the recursion through collections in collections.
const deepestCollection = 20

func collect(top jsonvalue.Value) (*atlas, error) {
	a := &atlas{}
	return a, a.add(top, nil, 0)
}

// add takes any GeoJSON object, or a list of them. The owner is the feature around it, if there is one.
func (a *atlas) add(object jsonvalue.Value, owner *feature, depth int) error {
	if depth > deepestCollection {
		return scan.Errorf(object.Line(), "collections are nested more than %d deep", deepestCollection)
	}
	if crs := object.Get("crs").Get("properties"); crs.Exists() {
		a.crs = crs.Get("name").Text() + crs.Get("code").Text()
	}
	kind := kindOf(object)
	switch {
	case object.Kind() == jsonvalue.List:
		return a.addAll(object, owner, depth)
	case kind == "FeatureCollection":
		return a.addAll(object.Get("features"), nil, depth)
	case kind == "GeometryCollection":
		return a.addAll(object.Get("geometries"), owner, depth)
	case kind == "Feature" || object.Get("geometry").Exists():
		owner = &feature{line: object.Line(), id: object.Get("id"), properties: object.Get("properties")}
		geometry := object.Get("geometry")
		if geometry.Kind() == jsonvalue.Null {
			a.empty.Add(owner.line)
			return nil
		}
		return a.add(geometry, owner, depth+1)
	case kind == "":
		return scan.Errorf(object.Line(), `a feature or a geometry lacks its "type", or has one that GeoJSON does not`)
	case owner == nil:
		owner = &feature{line: object.Line()}
	}
	return a.addGeometry(kind, object.Get("coordinates"), owner)
}

func (a *atlas) addAll(list jsonvalue.Value, owner *feature, depth int) error {
	for _, object := range list.Members() {
		err := a.add(object, owner, depth+1)
		if err != nil {
			return err
		}
	}
	return nil
}

func (a *atlas) addGeometry(kind string, coordinates jsonvalue.Value, owner *feature) error {
	switch {
	case !coordinates.First().Exists():
		a.empty.Add(owner.line)
	case kind == "LineString":
		return a.addPath(coordinates, owner)
	case kind == "MultiLineString":
		for _, part := range coordinates.Members() {
			err := a.addPath(part, owner)
			if err != nil {
				return err
			}
		}
	case kind == "Point":
		return a.addPoint(coordinates, owner)
	case kind == "MultiPoint" && coordinates.Len() == 1: // as a GIS writes a layer of points
		return a.addPoint(coordinates.First(), owner)
	default:
		a.skip(kind, owner)
	}
	return nil
}

func (a *atlas) skip(kind string, owner *feature) {
	a.others.Add(owner.line)
	if !slices.Contains(a.otherKinds, kind) {
		a.otherKinds = append(a.otherKinds, kind)
	}
}

func (a *atlas) addPoint(coordinates jsonvalue.Value, owner *feature) error {
	at, _, err := readPosition(coordinates)
	a.points = append(a.points, point{feature: owner, at: at})
	return err
}

// addPath adds a path, or lengthens the feature's latest if it starts where that ends.
func (a *atlas) addPath(coordinates jsonvalue.Value, owner *feature) error {
	var positions []position
	for _, item := range coordinates.Members() {
		at, hasHeight, err := readPosition(item)
		if err != nil {
			return err
		}
		a.hasHeights = a.hasHeights || hasHeight
		positions = append(positions, at)
	}
	positions = slices.Compact(positions)
	if len(positions) < 2 {
		a.empty.Add(owner.line)
		return nil
	}
	if len(a.paths) > 0 {
		latest := &a.paths[len(a.paths)-1]
		if latest.feature == owner && latest.end() == positions[0] {
			latest.positions = append(latest.positions, positions[1:]...)
			return nil
		}
	}
	a.paths = append(a.paths, path{feature: owner, positions: positions})
	return nil
}

func (p path) end() position { return p.positions[len(p.positions)-1] }

// largestCoordinate is far beyond any map, and keeps lengths and their sums within range.
const largestCoordinate = 1e15

func readPosition(list jsonvalue.Value) (at position, hasHeight bool, err error) {
	var texts [3]string
	count := 0
	for _, item := range list.Members() {
		if count < len(texts) {
			texts[count] = item.Text()
		}
		count++
	}
	x, hasX := network.Coordinate(texts[0])
	y, hasY := network.Coordinate(texts[1])
	if list.Kind() != jsonvalue.List || !hasX || !hasY || max(x, -x, y, -y) > largestCoordinate {
		return position{}, false, scan.Errorf(list.Line(), "a position must be a pair such as [8.5, 47.4]")
	}
	height, hasHeight := network.Coordinate(texts[2])
	return position{x, y}, hasHeight && height != 0, nil
}
