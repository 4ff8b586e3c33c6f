package jsongraph_test

import (
	"slices"
	"strings"
	"testing"

	"heartwood/internal/format/internal/formattest"
)

var samples = []formattest.Sample{
	{
		Name: "node-link",
		Text: `{"links": [{"source": "é", "target": "b", "value": 3.5, "length": 2, "x": [{"length": 9}]}, ` +
			`{"source": "b", "target": "c", "value": -1, "length": "0.25"}],` + "\n\t\t" +
			`"nodes": [{"id": "é"}, {"id": "b"}, {"id": "c"}]}`,
		Want: formattest.Chain,
	},
	{
		Name: "links by position",
		Text: `{"nodes": [{"name": "x"}, {"name": "x"}], "edges": [{"source": 1, "target": 0}]}`,
		Want: "x#2 x 1 1\n",
	},
	{
		Name: "links by numeric id",
		Text: `{"nodes": [{"id": 1}, {"id": 0}], "edges": [{"source": 1, "target": 0}]}`,
		Want: "1 0 1 1\n",
	},
	{
		Name: "Cytoscape",
		Text: `{"elements": {"nodes": [{"data": {"id": "a"}}, {"data": {"id": "b"}}], ` +
			`"edges": [{"data": {"source": "a", "target": "b", "weight": 4}}]}}`,
		Want: "a b 4 1\n",
	},
	{
		Name: "a list of edges",
		Text: `[["é", "b", 3.5, 2], ["b", "c", {"weight": -1, "length": 0.25}]]`,
		Want: formattest.Chain,
	},
	{Name: "records", Text: `[{"p": "a", "q": "b", "w": 2}]`, Options: "from=p to=q", Want: "a b 2 1\n"},
	{
		Name: "children",
		Text: `{"children": [{"name": "a", "length": 0.5}, {"length": 2, "children": [], "name": "b"}], ` +
			`"name": "r", "length": 8}`,
		Want: formattest.Cherry,
	},
	{
		Name: "children with values at the leaves",
		Text: `{"name": "r", "children": [{"name": "a", "children": [{"name": "a", "value": 5}, "z"]}]}`,
		Want: "r a 1 1\na a#2 5 1\na z 1 1\n",
		Says: "without a weight got 1",
	},
}

func allSamples() []formattest.Sample { return slices.Concat(samples, forms, doubts, vertexWeights) }

func TestSamples(t *testing.T) {
	formattest.CheckSamples(t, allSamples())
	formattest.CheckSamples(t, formattest.SavedOnWindows(allSamples()))
}

func TestBadFiles(t *testing.T) {
	formattest.CheckRefusals(t, []formattest.Refusal{
		{Text: `{"links": [{"source": "a"`, Says: "is the file cut off?"},
		{Text: "{\"links\": [\n{\"source\": 1}]}", Says: "line 2: an edge lacks its source or its target"},
		{Text: "[[1, 2],\n[2, 3, NaN]]", Says: `line 2: the weight "NaN"`},
		{Text: "[[1, 2],\n[2, 3, nan]]", Says: `line 2: the JSON is damaged at "nan]]"`},
		{Text: `[{"u": 1, "v": 2, "weight": [3, 4]}]`, Says: `the weight "[…]"`},
		{Text: `{"a": {"x": 1, "y": 2}, "b": {"x": 3, "y": 4}}`, Says: "nor does it give each vertex its neighbours"},
		{Text: `{"a": {"b": {"c": {}}}, "b": {}}`, Says: "names nested in names"},
		{Text: `[[0, 5, 3], [5, 0, 0], [3, 0, 0]]`, Says: "adjacency matrix"},
		{Text: `{"nodes": ["a", "b"], "adjacency": [[0, 1], [1, 0]]}`, Says: `each neighbour needs an "id"`},
		{Text: `{"nodes": ["a", "b"], "adjacency": [[{"id": "b"}]]}`, Says: "one list for each node"},
		{Text: `{"name": "a", "children": {"name": "b"}}`, Says: `"children" must be a list`},
		{Text: `{"name": "a", "children": [["b", "c"]]}`, Says: "not a list"},
		{Text: `[{"id": "a", "children": ["b"]}, {"id": "b", "children": []}]`, Says: "the child is another row"},
		{Text: `[{"data": {"id": "a"}}, {"data": {"source": "a"}}]`, Says: "lacks its source or its target"},
		{Text: `[{"source": "a", "target": "b", "children": [{"name": "c"}]}]`, Says: "keep one"},
		{Text: `{"type": "Topology", "arcs": []}`, Says: "TopoJSON"},
		{Text: `{"geometryType": "esriGeometryPolyline", "features": []}`, Says: "Esri JSON"},
		{Text: `{"a": 1}`, Says: `no "links"`},
		{
			Text: `{"nodes": [{"id": "a"}], "links": [{"source": "a", "target": "z"}]}`,
			Says: `"z", which is not among the nodes`,
		},
	})
}

func TestNoCutOffFileOpensAsIfWhole(t *testing.T) {
	formattest.CheckCutOff(t, `{"links": [{"source": "a", "target": "b"}]}`)
}

func TestDeepNesting(t *testing.T) {
	const depth = 100_000
	formattest.CheckEdgeCount(t, strings.Repeat(`{"children":[`, depth)+"{}"+strings.Repeat("]}", depth), depth)
}

func TestTheLimitOfEdges(t *testing.T) {
	tooMany := `{"children": [` + strings.Repeat("0,", 3_000_000) + "0]}"
	formattest.CheckRefusals(t, []formattest.Refusal{{Text: tooMany, Says: "1,000,000 edges"}})
}

func FuzzJSON(f *testing.F) { formattest.Fuzz(f, "json", allSamples()) }
