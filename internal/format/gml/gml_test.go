package gml_test

import (
	"strings"
	"testing"

	"heartwood/internal/format/internal/formattest"
)

const networkX = `graph [
  multigraph 1
  node [
    id 0
    label "&#233;"
    pos 1.5
    pos -2.0
    load 4
  ]
  node [
    id 1
    label "b"
    meter [ load 7 ]
  ]
  node [
    id 2
    label "c"
  ]
  edge [
    source 0
    target 1
    key 0
    weight 3.5
    length 2
  ]
  edge [
    source 1
    target 2
    key 0
    weight -1
    length 25.E-02
  ]
]`

const igraph = `Creator "igraph version 0.10.2"
Version 1
graph
[
  directed 0
  node [ id 0 name "é" ]
  node [ id 1 name "b" ]
  node [ id 2 name "c" ]
  edge [ source 0 target 1 weight 3.5 length 2 ]
  edge [ source 1 target 2 weight -1 length 0.25 ]
]
`

const gephi = `graph
[
  Creator Gephi
  node [ id "n0" label "a" graphics [ x -3.5 y 8.0 z 0.0 w 10.0 fill "#999999" ] ]
  node [ id "n1" label "b" graphics [ x 1.0 y 2.0 z 0.0 w 10.0 fill "#999999" ] ]
  edge [ id "e0" source "n0" target "n1" value 5.0 directed 1 ]
]
`

const yEd = `Creator	"yFiles"
Version	"2.20"
graph
[
	hierarchic	1
	label	""
	node
	[
		id	0
		label	"old
mill [1]"
		graphics [ x 30.0 y 60.0 w 30.0 type "ellipse" ]
		LabelGraphics [ ]
	]
	node [ id 1 label "" graphics [ x 5 y 6 ] LabelGraphics [ text "well" fontSize 12 ] ]
	edge
	[
		source	0
		target	1
		label	"7"
		graphics [ width 2 Line [ point [ x 1 y 2 ] point [ x 3 y 4 ] ] ]
		edgeAnchor [ xSource 0.5 ]
	]
]
`

func graph(inside string) string { return "graph [\n" + inside + "\n]\n" }

const twoNodes = "node [ id 1 ] node [ id 2 ]\n"

var samples = []formattest.Sample{
	{Name: "NetworkX", Text: networkX, Want: formattest.Chain, Says: "a GML graph"},
	{Name: "loads", Text: networkX, Options: "vertex-weight=load", Want: formattest.Chain + "é = 4\n"},
	{Name: "a nested list", Text: networkX, Options: "vertex-weight=meter.load", Want: formattest.Chain + "b = 7\n"},
	{Name: "igraph", Text: igraph, Want: formattest.Chain},
	{Name: "from a chat", Text: "```gml\n" + igraph + "```\n", Want: formattest.Chain},
	{Name: "Gephi", Text: gephi, Want: "a b 5 1\n"},
	{Name: "yEd", Text: yEd, Want: "\"old mill [1]\" well 1 1\n", Says: `The numbers in "label" are not used.`},
	{Name: "yEd's labels", Text: yEd, Options: "weight=label", Want: "\"old mill [1]\" well 7 1\n"},
	{
		Name: "entities",
		Text: graph(`node [id 1 label "R&D&amp;lt;&eacute;&#x4E2D;&#0;"]
			node [id 2 label "C:\"] edge [source 1 target 2]`),
		Want: "\"R&D&lt;é中&#0;\" C:\\ 1 1\n",
	},
	{Name: "edges first", Text: graph("edge[source 2 target 1] # one\n" + twoNodes), Want: "2 1 1 1\n"},
	{Name: "edges alone", Text: graph(`edge [ source "a" target "b" ]`), Want: "a b 1 1\n"},
	{
		Name: "equal labels",
		Text: graph(`node [ id 1 label "a" ] node [ id 2 label "a" ] edge [ source 1 target 2 ]`),
		Want: "a a#2 1 1\n",
		Says: "Equal labels are different vertices",
	},
	{
		Name: "an id that is a label",
		Text: graph(`node [ id 1 ] node [ id 2 label "1" ] edge [ source 1 target 2 ]`),
		Want: "_1 1 1 1\n",
	},
	{Name: "two graphs", Text: igraph + gephi, Want: formattest.Chain, Says: "2 graphs, and the first was taken"},
	{Name: "an edge list", Text: "graph [old] 3\n", Want: "graph [old] 3 1\n", Says: "an edge list"},
}

func TestSamples(t *testing.T) {
	formattest.CheckSamples(t, samples)
	formattest.CheckSamples(t, formattest.SavedOnWindows(samples))
	formattest.CheckSamples(t, []formattest.Sample{
		{Text: formattest.File(t, "tree.gml"), Want: "a b 5 1\na c 3 1\nc d 4 1\n"},
	})
}

func TestSites(t *testing.T) {
	formattest.CheckPlaces(t, networkX, "é 1.5,-2; b; c")
	formattest.CheckPlaces(t, gephi, "a -3.5,8; b 1,2")
	formattest.CheckPlaces(t, yEd, "old mill [1] 30,60; well 5,6")
}

func TestBadFiles(t *testing.T) {
	formattest.CheckRefusals(t, []formattest.Refusal{
		{Text: graph(twoNodes + "edge [ source 1 target 3 ]"), Says: `line 3: the edge ends at "3", which is no`},
		{Text: graph(twoNodes + "edge [ source 1 ]"), Says: "line 3: the edge lacks its source or its target"},
		{Text: graph(twoNodes + "node [ id 1 ]"), Says: `line 3: the node "1" is already on line 2`},
		{Text: graph(twoNodes + "edge [ source 1 target 2 weight NAN ]"), Says: `"NAN" is not a number`},
		{Text: graph(twoNodes + "edge [ source 1 target 2 weight 3 weight 4 ]"), Says: `"3; 4"`},
		{Text: graph("node [ id 1\nnode [ id 2 ] ]"), Says: "line 3: a node or an edge stands inside another"},
		{Text: graph(twoNodes) + "edge [ source 1 target 2 ]", Says: "stands outside the graph"},
		{Text: graph("node [ id ]"), Says: `the key "id" has no value`},
		{Text: graph("node [ id 1 2 ]"), Says: `a key is missing before "2 ]"`},
		{Text: graph("node [ id 1 label \"a ]\n"), Says: "line 2: a quotation mark is not closed"},
		{Text: graph(twoNodes) + "]", Says: "no opening one"},
	})
}

func TestNoCutOffFileOpensAsIfWhole(t *testing.T) {
	for end := len("graph ["); end < len(networkX); end++ {
		formattest.CheckRefusals(t, []formattest.Refusal{{Text: networkX[:end], Says: "cut off"}})
	}
}

func TestDeepNesting(t *testing.T) {
	const depth = 200_000
	nested := strings.Repeat("a [ b 1 ", depth) + strings.Repeat("]", depth)
	formattest.CheckEdgeCount(t, graph("edge [ source 1 target 2 "+nested+" ]"), 1)
}

func FuzzGML(f *testing.F) { formattest.Fuzz(f, "gml", samples) }
