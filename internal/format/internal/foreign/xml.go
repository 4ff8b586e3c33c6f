package foreign

import "strings"

// kindsOfXML are keyed by their outermost element, in small letters and without a prefix.
var kindsOfXML = map[string]kind{
	"gexf":              {"GEXF", saveAsGraph},
	"gxl":               {"GXL", saveAsGraph},
	"mxfile":            {"a draw.io diagram", listEdges},
	"phyloxml":          {"PhyloXML", saveAsNewick},
	"nexml":             {"NeXML", saveAsNewick},
	"beast":             {"the XML input of BEAST", "open the trees that BEAST writes"},
	"neuroml":           {"NeuroML", "save the cell as SWC"},
	"sbml":              {"SBML", listEdges},
	"rdf":               {"RDF", listEdges},
	"kml":               {"KML", saveAsLines},
	"gpx":               {"GPX", saveAsLines},
	"osm":               {"OpenStreetMap (OSM) data", saveAsLines},
	"featurecollection": {"the Geography Markup Language", saveAsLines},
	"workbook":          {"an XML workbook of Excel 2003", saveAsSheet},
	"svg":               {"an SVG picture", openTheData},
	"html":              webPage,
	"head":              webPage,
	"table":             webPage,
}

var webPage = kind{"a web page (HTML)", "download the raw file that it shows, or " + copyTheTable}

var (
	// outermostTag captures the prologue of declarations and comments, the element's name, and its attributes.
	outermostTag = lazily(`\A((?:<\?[^>]*>\s*|<!--(?s:.*?)-->\s*|<![A-Za-z][^>]*>\s*)*)<(?:\w+:)?(\w+)(\s[^>]*)?/?>`)

	declaresHTML = starts(`(?i)<!doctype\s+html`)
)

func kindOfXML(head string) (k kind, known bool) {
	if declaresHTML(head) {
		return webPage, true
	}
	match := outermostTag().FindStringSubmatch(head)
	if match == nil {
		return kind{}, false
	}
	prologue, name, attributes := match[1], match[2], match[3]
	if name == "graph" && strings.Contains(attributes, "XGMML") {
		return kind{"XGMML", saveAsGraph}, true
	}
	// A bare tag may be a vertex's name, in the edge list of a page's elements.
	isMarkup := prologue != "" || strings.Contains(attributes, "=") || strings.Contains(head, "</")
	k, known = kindsOfXML[strings.ToLower(name)]
	return k, known && isMarkup
}
