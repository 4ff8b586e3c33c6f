package graphml_test

import (
	"testing"

	"heartwood/internal/format/internal/formattest"
)

const graphML = `<?xml version="1.0" encoding="ISO-8859-1"?>
<graphml xmlns="http://graphml.graphdrawing.org/xmlns">
<key id="d0" for="node" attr.name="weight"><default>9</default></key>
<key id="d1" for="edge" attr.name="weight"><default>-1</default></key>
<key id="d2" for="edge" attr.name="length"/>
<graph><node id="&#233;"><data key="d0">7</data></node>
<edge source="é" target="b"><data key="d1"> 3.5 </data><data key="d2">2</data></edge>
<edge source="b" target="c"><data key="d2">0.25</data></edge>
</graph></graphml>`

var samples = []formattest.Sample{
	{Name: "GraphML", Text: graphML, Want: formattest.Chain, Says: "GraphML"},
	{
		Name:    "weights of vertices, by default too",
		Text:    graphML,
		Options: "vertex-weight=weight",
		Want:    formattest.Chain + "é = 7\nb = 9\nc = 9\n",
	},
	{
		Name: "yEd's labels",
		Text: `<graphml xmlns:y="y"><graph><edge source="a" target="b"><data key="d9"><y:PolyLineEdge>
<y:EdgeLabel>5<y:LabelModel/> </y:EdgeLabel></y:PolyLineEdge></data></edge>
<edge source="b" target="c"><data key="d9"><y:EdgeLabel>3</y:EdgeLabel></data></edge></graph></graphml>`,
		Options: "weight=label",
		Want:    "a b 5 1\nb c 3 1\n",
	},
	{
		Name: "data after a nested graph, and of a port",
		Text: `<graphml><graph><node id="a"><graph><node id="b"/></graph><data key="kW">2</data>
<port name="p"><data key="kW">8</data></port></node><edge source="a" target="b" weight="3"/></graph></graphml>`,
		Options: "vertex-weight=kW",
		Want:    "a b 3 1\na = 2\n",
	},
}

func TestSamples(t *testing.T) {
	formattest.CheckSamples(t, samples)
	formattest.CheckSamples(t, formattest.SavedOnWindows(samples))
}

func TestPlaces(t *testing.T) {
	const yEd = `<graphml xmlns:y="http://www.yworks.com/xml/graphml">
<key for="node" id="d6" yfiles.type="nodegraphics"/>
<graph><node id="a"><data key="d6"><y:ShapeNode><y:Geometry height="30.0" width="40.0" x="100.0" y="-5.0"/>
</y:ShapeNode></data></node>
<node id="b"><data key="d6"><y:RectD X="1" Y="2" Width="2" Height="4"/></data></node></graph></graphml>`
	formattest.CheckPlaces(t, yEd, "a 120,10; b 2,4")

	const keys = `<graphml><key attr.name="x" for="node" id="d0"/><key attr.name="y" for="node" id="d1"/><graph>`
	const node = `<node id="a"><data key="d0">8.5</data><data key="d1">5.0E1</data></node></graph></graphml>`
	formattest.CheckPlaces(t, keys+node, "a 8.5,50")
	formattest.CheckPlaces(t, keys+`<data key="crs">epsg:4326</data>`+node, "a 8.5,50; geographic")
}

func TestBadFiles(t *testing.T) {
	formattest.CheckRefusals(t, []formattest.Refusal{
		{Text: graphML[:len(graphML)-30], Says: "line 8: the XML ends too early"},
		{Text: `<?xml version="1.0"?><catalogue/>`, Says: "only GraphML"},
	})
}

func TestNoCutOffFileOpensAsIfWhole(t *testing.T) {
	formattest.CheckCutOff(t, graphML)
}

func FuzzGraphML(f *testing.F) { formattest.Fuzz(f, "graphml", samples) }
