package swc_test

import (
	"fmt"
	"strings"
	"testing"

	"heartwood/internal/format/internal/formattest"
)

const (
	cell = "# a cell\n\n 1 1 0 0 0 2.5 -1\n 2 3 3 4 0 0.5 1\n 3 4 4 6 -2 0.25 2\n"
	want = "1 2 1 5\n2 3 1 3\n"
)

var samples = []formattest.Sample{
	{Name: "spaces", Text: cell, Want: want, Says: `SWC tracing: 2 edges and 3 vertices. Weight is 1 for every edge`},
	{Name: "radii on edges", Text: cell, Options: "weight=radius", Want: "1 2 0.5 5\n2 3 0.25 3\n"},
	{Name: "types on edges", Text: cell, Options: "weight=type length=1", Want: "1 2 3 1\n2 3 4 1\n"},
	{
		Name:    "radii on vertices",
		Text:    cell,
		Options: "vertex-weight=radius weight=1",
		Want:    want + "1 = 2.5\n2 = 0.5\n3 = 0.25\n",
	},
	{Name: "tabs and decimal commas", Text: strings.NewReplacer(" ", "\t", ".", ",").Replace(cell), Want: want},
	{Name: "semicolons", Text: "1;1;0;0;0;1;-1\n2;3;0;0;1,5;0,5;1\n;;;;;;\n", Want: "1 2 1 1.5\n"},
	{Name: "a header", Text: "n,type,X,Y,Z,r,parent\n1,1,0,0,0,1,-1\n2, 3, 0, 0, 2, 1, 1\n", Want: "1 2 1 2\n"},
	{
		Name: "a table in its own order",
		Text: ",parent_id,node_id,note,label,x,y,z,radius,weight\n0,,1,\"a, b\",1,0,0,0,1,9\n1,1,2,,3,0,0,2,1,7\n",
		Want: "1 2 7 2\n",
	},
	{
		Name: "a table with its own lengths",
		Text: "id,type,x,y,z,radius,parent,length\n1,1,0,0,0,1,,\n2,3,0,0,2,1,1,7\n",
		Want: "1 2 1 7\n",
		Says: "a parent table",
	},
	{Name: "a title", Text: "Cell 7\n" + cell, Want: want, Says: "above the points was skipped (line 1)"},
	{Name: "NumPy", Text: "1.0e+00 1.0 0 0 0 nan -1.0e+00\n2.0e+00 3.0 0 2 0 nan 1.0e+00\n", Want: "1 2 1 2\n"},
	{Name: "from 0", Text: "0 1 0 0 0 1 -1 # soma\n1 3 2 0 0 1 0\n", Want: "0 1 1 2\n"},
	{Name: "the parent 0", Text: strings.Replace(cell, "-1", "0", 1), Want: want},
	{Name: "its own parent", Text: strings.Replace(cell, "-1", "1", 1), Want: want},
	{
		Name: "children first",
		Text: "30 4 4 6 -2 1 20\n20 3 3 4 0 1 9007199254740993\n9007199254740993 1 0 0 0 1 -1\n",
		Want: "20 30 1 3\n9007199254740993 20 1 5\n",
	},
	{Name: "ESWC", Text: "1 1 0 0 0 1 -1 0 1\n2 3 2 0 0 1 1 0 1\n", Want: "1 2 1 2\n", Says: "Further columns"},
	{Name: "no noise", Text: "1 1 1000 0 0 1 -1\n2 3 1000.1 0 0 1 1\n", Want: "1 2 1 0.1\n"},
	{Name: "a root of 2", Text: "1 1 0 0 0 1 -1\n2 3 1 1 0 1 1\n", Want: "1 2 1 1.414213562373\n"},
	{
		Name: "two trees",
		Text: cell + "4 2 9 9 9 1 -1\n5 2 9 9 9 1 4\n",
		Want: want + "4 5 1 0\n",
		Says: "2 trees, and all were taken",
	},
	{
		Name: "cut off in the last number",
		Text: "1 1 0 0 0 1 -1\n12 3 2 0 0 1 1\n13 3 3 0 0 1 1",
		Want: "1 12 1 2\n1 13 1 3\n",
		Says: "is the file cut off (line 3)?",
	},
	{
		Name: "an edge list of seven numbers",
		Text: "from to w l a b c\n1 2 5 1 0 0 -1\n2 3 4 1 0 0 1\n",
		Want: "1 2 5 1\n2 3 4 1\n",
		Says: "an edge list",
	},
}

func TestSamples(t *testing.T) {
	formattest.CheckSamples(t, samples)
	formattest.CheckSamples(t, formattest.SavedOnWindows(samples))
}

func TestSitesAndRoots(t *testing.T) {
	formattest.CheckPlaces(t, cell+"4 2 9 8 7 1 -1\n", "1 0,0 root; 2 3,4; 3 4,6; 4 9,8 root")
}

func TestBadFiles(t *testing.T) {
	formattest.CheckRefusals(t, []formattest.Refusal{
		{Text: cell + "4 3 1 1", Says: "line 6: the row has 4 columns"},
		{Text: cell + "4 3 1 1 1 1 9\n", Says: "line 6: the parent 9 is not among the points"},
		{Text: strings.Replace(cell, "1 1 0", "1 1 ?", 1) + "4 3 1 1 1 1 3\n", Says: `line 3: the coordinate "?"`},
		{Text: "id;type;x;y;z;r;parent\n1;1;;0;0;1;-1\n2;1;0;0;0;1;1\n", Says: `line 2: the coordinate ""`},
		{Text: cell + cell, Says: "line 8: the point 1 is already on line 3"},
		{Text: cell + "4 3 NaN 1 1 1 3\n", Says: `line 6: the coordinate "NaN" is not a number`},
		{Text: cell + "4 3 1 1 1 1 2.5\n", Says: `the parent "2.5" is not a whole number`},
		{Text: cell + "4 3 1e308 0 0 1 3\n5 3 -1e308 0 0 1 4\n", Says: "too far apart"},
		{Text: cell + "4 3 0 0 0 1 6\n5 3 1 0 0 1 4\n6 3 2 0 0 1 5\n", Says: "cycle"},
	})
}

func TestALongAxon(t *testing.T) {
	const points = 50_000
	var text strings.Builder
	for i := range points {
		fmt.Fprintf(&text, "%d 2 %d 0 0 1 %d\n", i, i, i-1)
	}
	formattest.CheckEdgeCount(t, text.String(), points-1)
}

func FuzzSWC(f *testing.F) { formattest.Fuzz(f, "swc", samples) }
