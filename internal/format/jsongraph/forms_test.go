package jsongraph_test

import (
	"os"
	"path/filepath"
	"testing"

	"heartwood/internal/format"
	"heartwood/internal/format/internal/formattest"
)

const path = "a b 5 1\nb c 3 1\n"

// forms are files as programs write them.
var forms = []formattest.Sample{
	{
		Name: "NetworkX, with numbers that are not finite where they do not count",
		Text: `{"directed": false, "multigraph": false, "graph": {}, "nodes": [{"id": "a"}, {"id": "b"}],
"edges": [{"weight": 5, "flow": NaN, "capacity": Infinity, "floor": -Infinity, "source": "a", "target": "b"}]}`,
		Want: "a b 5 1\n",
	},
	{
		Name: "NetworkX, with tuples in tuples",
		Text: `{"nodes": [{"id": ["a", [1]]}, {"id": ["b", 2]}],
"edges": [{"source": ["a", [1]], "target": ["b", 2]}]}`,
		Want: `"('a', (1,))" "('b', 2)" 1 1` + "\n",
	},
	{
		Name: "NetworkX, with a name of the user's for the edges",
		Text: `{"nodes": [{"id": "a"}, {"id": "b"}], "pipes": [{"source": "a", "target": "b", "weight": 5}]}`,
		Want: "a b 5 1\n",
	},
	{
		Name: "NetworkX's adjacency of an undirected multigraph",
		Text: `{"multigraph": true, "graph": [], "nodes": [{"id": 1}, {"id": 0}],
"adjacency": [[{"weight": 5, "id": 0, "key": 0}], [{"weight": 5, "id": 1, "key": 0}]]}`,
		Want: "1 0 5 1\n",
	},
	{
		Name: "NetworkX's Cytoscape data, of nodes with an attribute id",
		Text: `{"data": [], "elements": {"nodes": [{"data": {"id": "x", "value": "a", "name": "a"}},
{"data": {"id": "y", "value": "b", "name": "b"}}], "edges": [{"data": {"source": "a", "target": "b"}}]}}`,
		Want: "a b 1 1\n",
	},
	{
		Name: "NetworkX's views of nodes and of a multigraph's edges",
		Text: `{"nodes": [["a", {"kW": 2}], ["b", {}]], "edges": [["a", "b", 0, {"length": 3}]]}`,
		Want: "a b 1 3\n",
	},
	{
		Name: "a dict of dicts",
		Text: `{"a": {"b": {"weight": 5}}, "b": {"a": {"weight": 5}, "c": {"weight": 3}}, "c": {"b": {"weight": 3}}}`,
		Want: path,
	},
	{
		Name: "a multigraph's dict of dicts",
		Text: `{"a": {"b": {"0": {"weight": 5}}}, "b": {"c": {"0": {"weight": 3}}}, "c": {}}`,
		Want: path,
	},
	{Name: "a dict of weights", Text: `{"graph": {"a": {"b": 5}, "b": {"c": 3}}}`, Want: path},
	{Name: "a dict of lists", Text: `{"0": [1, 2], "1": [], "3": []}`, Want: "0 1 1 1\n0 2 1 1\n3\n"},
	{Name: "a dict of pairs", Text: `{"a": [["b", 5]], "b": [{"to": "c", "weight": 3}]}`, Want: path},
	{
		Name: "a dict of lists with the names of ends",
		Text: `{"source": ["a"], "a": ["target"], "target": []}`,
		Want: "source a 1 1\na target 1 1\n",
	},
	{
		Name: "a matrix from pandas",
		Text: `{"a": {"a": 0, "b": 5, "c": 0}, "b": {"a": 5, "b": 0, "c": 3}, "c": {"a": 0, "b": 3, "c": 0}}`,
		Want: path,
		Says: "0 or null stands for no edge",
	},
	{
		Name: "columns from pandas",
		Text: `{"source": {"0": "a", "1": "b"}, "target": {"0": "b", "1": "c"}, "weight": {"0": 5, "1": 3}}`,
		Want: path,
	},
	{Name: "columns as lists", Text: `{"from": ["a", "b"], "to": ["b", "c"], "w": [5, 3]}`, Want: path},
	{
		Name: "rows by index",
		Text: `{"0": {"from": "a", "to": "b", "w": 5}, "1": {"from": "b", "to": "c", "w": 3}}`,
		Want: path,
	},
	{
		Name: "a split frame",
		Text: `{"columns": ["w", "source", "target"], "index": [0, 1], "data": [[5, "a", "b"], [3, "b", "c"]]}`,
		Want: path,
	},
	{Name: "a header", Text: `[["source", "target"], ["a", "b"]]`, Want: "a b 1 1\n", Says: "names the columns"},
	{Name: "no header", Text: `[["u", "v"], ["v", "w"]]`, Want: "u v 1 1\nv w 1 1\n"},
	{Name: "JSON Lines", Text: `{"u": "a", "v": "b", "w": 5}` + "\n" + `{"u": "b", "v": "c", "w": 3}`, Want: path},
	{
		Name: "the JSON Graph Format",
		Text: `{"graphs": [{"nodes": {"a": {"label": "A"}, "b": {}},
"edges": [{"metadata": {"weight": 5, "source": "a survey"}, "source": "a", "target": "b"}]}]}`,
		Want: "a b 5 1\n",
	},
	{
		Name: "D3's links after a simulation, between nodes of one name",
		Text: `{"nodes": [{"name": "x", "index": 0}, {"name": "x", "index": 1}],
"links": [{"source": {"name": "x", "index": 1}, "target": {"name": "x", "index": 0}}]}`,
		Want: "x#2 x 1 1\n",
	},
	{
		Name: "D3's collapsed children",
		Text: `{"name": "a", "children": null, "_children": [{"name": "b", "value": 5}]}`,
		Want: "a b 5 1\n",
	},
	{
		Name: "D3's stratify",
		Text: `[{"id": "a"}, {"id": "b", "parentId": "a", "value": 5}, {"id": "c", "parentId": "b", "value": 3}]`,
		Want: path,
	},
	{
		Name: "parents by name, with null as text",
		Text: `[{"name": "b", "parent": "a", "w": 5}, {"name": "a", "parent": "null"}]`,
		Want: "a b 5 1\n",
	},
	{Name: "parents from pandas", Text: `[{"id": 1, "parent": NaN}, {"id": 2, "parent": 1.0}]`, Want: "1 2 1 1\n"},
	{Name: "a parent of -1", Text: `{"nodes": [{"id": 0, "parent": -1}, {"id": 1, "parent": 0}]}`, Want: "0 1 1 1\n"},
	{
		Name:    "parents under keys of the user's",
		Text:    `[{"name": "a", "boss": null}, {"name": "b", "boss": "a"}]`,
		Options: "from=boss to=name",
		Want:    "a b 1 1\n",
	},
	{
		Name: "Cytoscape's elements alone, in a box",
		Text: `[{"group": "nodes", "data": {"id": "a", "parent": "box"}}, {"data": {"id": "box"}},
{"group": "edges", "data": {"id": "e", "source": "a", "target": "b"}}, {"data": {"id": "b"}}]`,
		Want: "a b 1 1\nbox\n",
	},
}

const shuffled = `{"nodes": [{"id": 1}, {"id": 2}, {"id": 0}],
"links": [{"source": 0, "target": 1}, {"source": 0, "target": 2}]}`

// doubts are files of which something must be said.
var doubts = []formattest.Sample{
	{
		Name: "ends that are IDs or places",
		Text: shuffled,
		Want: "0 1 1 1\n0 2 1 1\n",
		Says: "counted from 0 (line 2): --vertex-key id or index decides",
	},
	{Name: "ends that are said to be places", Text: shuffled, Options: "vertex-key=index", Want: "1 2 1 1\n1 0 1 1\n"},
	{
		Name: "ends that are places or names",
		Text: `{"nodes": [{"name": "1"}, {"name": "0"}], "links": [{"source": 0, "target": 1}]}`,
		Want: "1 0 1 1\n",
		Says: "--vertex-key id or index decides",
	},
	{
		Name: "places as text, and with a point",
		Text: `{"nodes": ["a", "b"], "links": [{"source": "0", "target": 1.0}]}`,
		Want: "a b 1 1\n",
		Says: `No node has the id "0" (line 1)`,
	},
	{
		Name: "ends that are names",
		Text: `{"nodes": [{"id": 1, "name": "a"}, {"id": 2, "name": "b"}], "links": [{"source": "a", "target": "b"}]}`,
		Want: "a b 1 1\n",
		Says: `read as the nodes' "name"`,
	},
	{
		Name: "links and edges that differ",
		Text: `{"links": [["a", "b", 5]],` + "\n" + `"edges": [["b", "c", 3]]}`,
		Want: path,
		Says: "lines 1 and 2 differ",
	},
	{
		Name: "a node twice",
		Text: `{"nodes": [{"id": 1}, {"id": 2},` + "\n" + `{"id": "1"}], "links": [[1, 2]]}`,
		Want: "1 2 1 1\n",
		Says: "later values hold (line 2)",
	},
	{Name: "nodes alone", Text: `{"nodes": ["a"], "ties": [["a", "a"]]}`, Want: "a\n", Says: `no list of "links"`},
	{
		Name: "two graphs",
		Text: `[{"links": [["a", "b"]]},` + "\n" + `{"links": [["b", "c"]]}]`,
		Want: "a b 1 1\n",
		Says: "first graph was skipped (line 2)",
	},
	{
		Name: "a parent without a row",
		Text: `[{"id": 1, "parent": 0}, {"id": 2, "parent": 1}]`,
		Want: "0 1 1 1\n1 2 1 1\n",
		Says: `The parent "0" has no row`,
	},
}

const valued = `{"name": "a", "value": 7, "children": [{"name": "b", "value": 5}]}`

var vertexWeights = []formattest.Sample{
	{Name: "a root's number", Text: valued, Want: "a b 5 1\n", Says: `its "value" of 7 is not counted (line 1)`},
	{Name: "children", Text: valued, Options: "vertex-weight=value", Want: "a b 0 1\na = 7\nb = 5\n"},
	{
		Name:    "a field that is asked for twice",
		Text:    valued,
		Options: "vertex-weight=value weight=value",
		Want:    "a b 0 1\na = 7\nb = 5\n",
		Says:    "does not weigh the edges too",
	},
	{
		Name:    "parents",
		Text:    `[{"id": "a", "kW": 7}, {"id": "b", "parent": "a", "kW": 5, "weight": 2}]`,
		Options: "vertex-weight=kW",
		Want:    "a b 2 1\na = 7\nb = 5\n",
	},
	{
		Name:    "ends that are nodes",
		Text:    `[{"source": {"id": "a", "kW": 7}, "target": {"id": "b", "kW": 5}, "value": 2}]`,
		Options: "vertex-weight=kW",
		Want:    "a b 2 1\na = 7\nb = 5\n",
	},
}

func TestFiles(t *testing.T) {
	const people = "Ana Bo 5 1\nAna Cy 3 1\nCy Di 4 1\n"
	const letters = "a b 5 1\na c 3 1\nc d 4 1\n"
	files := []formattest.Sample{
		{Name: "null-child", Want: people},
		{Name: "links-by-index", Want: people, Says: "counted from 0"},
		{Name: "object-ends", Want: people},
		{Name: "tuple-ids", Want: `"(0, 0)" "(0, 1)" 5 1` + "\n" + `"(0, 0)" "(1, 0)" 3 1` + "\n" +
			`"(1, 0)" "(1, 1)" 4 1` + "\n"},
		{Name: "adjacency", Want: letters},
		{Name: "cytoscape-flat", Want: letters},
		{
			Name:    "vertex-loads",
			Options: "vertex-weight=load",
			Want:    "s x 0 2\ns y 0 1\ny z 0 1\ns = 1\nx = 9\ny = -2\nz = 6\n",
		},
	}
	for i, file := range files {
		text, err := os.ReadFile(filepath.Join("testdata", file.Name+".json"))
		if err != nil {
			t.Fatal(err)
		}
		files[i].Text = string(text)
	}
	formattest.CheckSamples(t, files)
	formattest.CheckSamples(t, formattest.SavedOnWindows(files))
}

func TestWhatIsPlainNeedsNoNote(t *testing.T) {
	const nodes = `"nodes": [{"id": 2}, {"id": 0}, {"id": 1}]`
	const edges = `[{"source": 2, "target": 0, "key": 0}, {"source": 0, "target": 1, "key": 0}]`
	texts := []string{
		`{"multigraph": true, ` + nodes + `, "edges": ` + edges + `}`,
		`{"multigraph": true, ` + nodes + `, "links": ` + edges + `}`, // in NetworkX's order only by ID
		`{` + nodes + `, "links": [{"source": "2", "target": "0"}]}`,
		`{"nodes": [{"id": 0}, {"id": 1}], "links": [{"source": 0, "target": 1}]}`,
		`[{"parent": 0, "child": 1}]`,
	}
	for _, text := range texts {
		in, err := format.Read([]byte(text), nil)
		if err != nil {
			t.Fatal(err)
		}
		if len(in.Notes) > 0 {
			t.Errorf("%s: %q", text, in.Notes)
		}
	}
}

func TestPlaces(t *testing.T) {
	formattest.CheckPlaces(t, `[{"children": ["a"], "name": "r"}, {"name": "s"}]`, "r root; a; s root")
	formattest.CheckPlaces(t, `[{"id": "b", "parent": "a"}, {"id": "a", "parent": ""}]`, "a root; b")
	formattest.CheckPlaces(t, `[{"data": {"id": "a"}, "position": {"x": 1, "y": -2}}]`, "a 1,-2")
	formattest.CheckPlaces(t, `{"graph": {"root": 2}, "nodes": [{"id": 1, "pos": [0.5, 3]}, {"id": 2}], "edges": []}`,
		"1 0.5,3; 2 root")
}
