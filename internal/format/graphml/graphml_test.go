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
}

func TestSamples(t *testing.T) {
	formattest.CheckSamples(t, samples)
	formattest.CheckSamples(t, formattest.SavedOnWindows(samples))
}

func TestBadFiles(t *testing.T) {
	formattest.CheckRefusals(t, []formattest.Refusal{
		{Text: graphML[:len(graphML)-30], Says: "line 8: the XML ends too early"},
		{Text: `<?xml version="1.0"?><gexf/>`, Says: "only GraphML"},
	})
}

func TestNoCutOffFileOpensAsIfWhole(t *testing.T) {
	formattest.CheckCutOff(t, graphML)
}

func FuzzGraphML(f *testing.F) { formattest.Fuzz(f, "graphml", samples) }
