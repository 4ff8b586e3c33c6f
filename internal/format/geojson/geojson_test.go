package geojson_test

import (
	_ "embed"
	"strings"
	"testing"

	"heartwood/internal/format"
	"heartwood/internal/format/internal/formattest"
)

//go:embed testdata/lines.geojson
var linesFile string

func feature(kind, coordinates, properties string) string {
	return `{"type": "Feature", "properties": {` + properties + `}, ` +
		`"geometry": {"type": "` + kind + `", "coordinates": ` + coordinates + `}}`
}

func line(positions, properties string) string {
	return feature("LineString", "["+positions+"]", properties)
}

func point(position, properties string) string { return feature("Point", position, properties) }

// onGlobe and inPlane put each feature on a line of its own, from line 2 on.
func onGlobe(features ...string) string {
	return `{"type": "FeatureCollection", "features": [` + "\n" + strings.Join(features, ",\n") + "]}"
}

func inPlane(features ...string) string {
	const crs = `{"crs": {"type": "name", "properties": {"name": "urn:ogc:def:crs:EPSG::25832"}}, `
	return crs + strings.TrimPrefix(onGlobe(features...), "{")
}

var samples = []formattest.Sample{
	{Name: "lines", Text: linesFile, Want: "_1 _2 3 1\n_2 _3 8 2\n_4 _2 5 1\n_4 _5 1 1\n", Says: "Read GeoJSON"},
	{
		// The lengths are those of PROJ's geodesics.
		Name: "metres along the equator, along a meridian, across the date line and aslant",
		Text: onGlobe(line("[0, 0], [1, 0]", ""), line("[0, 0], [0, 45], [0, 90]", ""),
			line("[179.5, 0], [-179.5, 0]", ""), line("[8, 50, 120], [8.01, 50.02, 130]", "")),
		Want: "_1 _2 1 111319.491\n_1 _3 1 10001965.729\n_4 _5 1 111319.491\n_6 _7 1 2337.219\n",
		Says: "in metres on the globe",
	},
	{Name: "a crs", Text: inPlane(line("[0, 0], [3, 4]", "")), Want: "_1 _2 1 5\n", Says: "EPSG::25832"},
	{
		Name: "a crs in degrees",
		Text: strings.Replace(inPlane(line("[0, 0], [1, 0]", "")), "EPSG::25832", "OGC:1.3:CRS84", 1),
		Want: "_1 _2 1 111319.491\n",
	},
	{
		Name: "coordinates that cannot be degrees, in a bare geometry",
		Text: `{"coordinates": [[500000, 0], [500001, 1]], "type": "LINESTRING"}`,
		Want: "_1 _2 1 1.41421\n",
		Says: "cannot be longitude and latitude",
	},
	{
		Name: "a feature on each line",
		Text: line("[0, 0], [1, 0]", `"length": 2`) + "\n" + line("[1.0, 0], [2, 0]", `"length": "3"`),
		Want: "_1 _2 1 2\n_2 _3 1 3\n",
	},
	{
		Name: "decimal commas beside a measured length",
		Text: inPlane(line("[0, 0], [0, 1.234]", `"weight": "2,5"`)),
		Want: "_1 _2 2.5 1.234\n",
	},
	{
		Name: "a length that some lack",
		Text: inPlane(line("[0, 0], [3, 4]", `"length": 0.005`), line("[0, 0], [0, 2]", `"length": null`)),
		Want: "_1 _2 1 5\n_1 _3 1 2\n",
		Says: `line 3 has no "length", so all lines were measured: --length decides`,
	},
	{
		Name: "an end at another line's inner position",
		Text: inPlane(line("[0, 0], [1, 0], [3, 0]", `"weight": 10, "length": 6`),
			line("[1, 0], [1, 5]", `"length": 1`)),
		Want: "_1 _2 3.3333 2\n_2 _3 6.6667 4\n_2 _4 1 1\n",
		Says: "split where another line or a point meets it (line 2)",
	},
	{
		Name: "lines that cross at a position of both",
		Text: inPlane(line("[0, 1], [1, 1], [2, 1]", ""), line("[1, 0], [1, 1], [1, 3]", "")),
		Want: "_1 _2 1 1\n_2 _3 1 1\n_4 _2 1 1\n_2 _5 1 2\n",
	},
	{
		Name: "a line that is drawn twice",
		Text: inPlane(line("[0, 0], [1, 0], [1, 1]", ""), line("[1, 1], [1, 0], [0, 0]", "")),
		Want: "_1 _2 1 2\n",
		Says: "counts once",
	},
	{
		Name: "the parts of a MultiLineString",
		Text: inPlane(feature("MultiLineString", "[[[0, 0], [1, 0]], [[1, 0], [3, 0]], [[0, 0], [0, 1]]]", `"w": -8`)),
		Want: "_1 _2 -6 3\n_1 _3 -2 1\n",
		Says: "shares its numbers",
	},
	{
		Name: "points",
		Text: inPlane(point("[0, 0]", `"Name": "well", "kW": 0.1`), line("[0, 0], [1, 0], [3, 0]", `"w": 3`),
			point("[0, 0]", `"kW": 0.2`), point("[1, 0]", `"id": 7, "kW": 4`), point("[9, 9]", `"kW": 5`)),
		Options: "vertex-weight=kW",
		Want:    "well 7 1 1\n7 _1 2 2\nwell = 0.3\n7 = 4\n",
		Says:    "at no position of any line was skipped, with its properties (line 6)",
	},
	{
		Name: "ends that the lines name",
		Text: inPlane(line("[0, 0], [1, 0]", `"from": "a", "to": "b"`),
			line("[2, 0], [1, 0]", `"from": "c", "to": "b"`)),
		Want: "a b 1 1\nc b 1 1\n",
	},
	{
		Name: "names that disagree with the lines",
		Text: inPlane(line("[0, 0], [1, 0]", `"from": "a", "to": "b"`),
			line("[2, 0], [1, 0]", `"from": "b", "to": "c"`)),
		Want: "_1 _2 1 1\n_3 _2 1 1\n",
		Says: "disagree with where the lines meet (line 3)",
	},
	{
		Name: "ends that nearly meet",
		Text: onGlobe(line("[8, 50], [8.01, 50]", `"l": 1`), line("[8.010001, 50], [8.02, 50]", `"l": 1`)),
		Want: "_1 _2 1 1\n_3 _4 1 1\n",
		Says: "The end at 8.01, 50 nearly meets another line",
	},
	{
		Name: "an end on another line, between its positions",
		Text: inPlane(line("[0, 0], [10, 0]", ""), line("[3.7, 0], [3.7, 4]", "")),
		Want: "_1 _2 1 10\n_3 _4 1 4\n",
		Says: "The end at 3.7, 0 nearly meets another line",
	},
	{
		Name: "a ring that nearly closes",
		Text: inPlane(line("[0, 0], [10, 0]", `"l": 1`), line("[10, 0], [5, 5], [0, 0.001]", `"l": 1`)),
		Want: "_1 _2 1 1\n_2 _3 1 1\n",
		Says: "nearly meets",
	},
	{
		Name: "lines far apart",
		Text: inPlane(line("[0, 0], [1, 0]", ""), line("[5, 5], [5, 6]", "")),
		Want: "_1 _2 1 1\n_3 _4 1 1\n",
		Says: "joined only where they share a position. The second starts on line 3",
	},
	{
		Name: "other geometries",
		Text: inPlane(line("[0, 0], [1, 0]", ""), feature("Polygon", "[[[0, 0], [1, 0], [1, 1], [0, 0]]]", ""),
			`{"type": "Feature", "geometry": null}`),
		Want: "_1 _2 1 1\n",
		Says: "Polygon (line 3). A feature without a geometry, or a line without extent, was skipped (line 4)",
	},
	{
		Name: "a graph whose edges have coordinates",
		Text: `[{"source": "a", "target": "b", "type": "LineString", "coordinates": [[0, 0], [1, 0]]}]`,
		Want: "a b 1 1\n",
	},
}

func TestSamples(t *testing.T) {
	formattest.CheckSamples(t, samples)
	formattest.CheckSamples(t, formattest.SavedOnWindows(samples))
}

func TestLinesThatMeetNeedNoNote(t *testing.T) {
	in, err := format.Read([]byte(linesFile), nil)
	if err != nil {
		t.Fatal(err)
	}
	if len(in.Notes) > 0 {
		t.Errorf("%q", in.Notes)
	}
}

func TestPlaces(t *testing.T) {
	road := line("[8, 50], [8.5, 50], [9, 51]", "")
	formattest.CheckPlaces(t, onGlobe(road), "_1 8,50; _2 9,51; geographic")
	formattest.CheckPlaces(t, inPlane(road), "_1 8,50; _2 9,51")
}

func TestBadFiles(t *testing.T) {
	formattest.CheckRefusals(t, []formattest.Refusal{
		{Text: onGlobe(point("[0, 0]", "")), Says: "no LineString"},
		{Text: onGlobe(line("[0, 0], [1]", "")), Says: "line 2: a position must be a pair"},
		{Text: onGlobe(line("[0, 0], [1, NaN]", "")), Says: "line 2: a position must be a pair"},
		{Text: onGlobe(feature("Line", "[[0, 0], [1, 0]]", "")), Says: "one that GeoJSON does not"},
		{Text: onGlobe(`{"coordinates": []}`), Says: `lacks its "type"`},
		{Text: onGlobe(line("[0, 0], [1, 0], [1, 1], [0, 0]", "")), Says: "line 2"},
		{Text: onGlobe(line("[0, 0], [1, 0], [2, 0]", `"w": "much"`), point("[1, 0]", "")), Says: "a plain number"},
	})
}

func TestNoCutOffFileOpensAsIfWhole(t *testing.T) { formattest.CheckCutOff(t, linesFile) }

func FuzzGeoJSON(f *testing.F) { formattest.Fuzz(f, "geojson", samples) }
