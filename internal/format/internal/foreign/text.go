package foreign

import (
	"fmt"
	"regexp"
	"strings"
	"sync"
)

// headBytes is how much of a text is searched for a format's marks.
const headBytes = 16 << 10

// A mark is the evidence for a format of text.
type mark struct {
	kind  kind
	shows func(head string) bool
}

var marks = []mark{
	// Graphs.
	{kind{"a DIMACS file", `keep its "e" or "a" lines without that letter, which leaves an edge list`},
		starts(`(c\b.*\n\s*)*p[ \t]+(edges?|col|sp|max|min|asn|mat)[ \t]+\d+[ \t]+\d+\s*\n(c\b.*\n\s*)*[aen][ \t]+\d`)},
	{kind{"a DIMACS file of the PACE challenge", `take out its "c" and "p" lines, which leaves an edge list`},
		starts(`(c\b.*\n\s*)*p[ \t]+(tw|td|ds|cep|tdp)[ \t]+\d+[ \t]+\d+\s*\n(c\b.*\n\s*)*\d+[ \t]+\d+ *(\n|$)`)},
	{kind{"a Mermaid chart", listEdges},
		starts(`(---\n(.*\n)*?---\n)?(%%.*\n\s*)*(flowchart|(graph|flowchart)[ \t]+(TD|TB|BT|LR|RL))[ \t]*[;\n]` +
			`[^{]*?(-->|---|==>|-\.-|\w\{)`)},
	{kind{"a PlantUML diagram", listEdges}, starts(`@start(uml|mindmap|wbs)\b(?s:.*)\n@end`)},
	{kind{"a Pajek file", saveAsGraph}, starts(`(?i)(%.*\n\s*)*(\*network\b.*\n\s*)?(%.*\n\s*)*\*vertices[ \t]+\d`)},
	{kind{"a Matrix Market file", "take out its comments and its line of sizes, which leaves an edge list"},
		starts(`(?i)%%?MatrixMarket[ \t]+matrix`)},
	{kind{"a LEDA graph", saveAsGraph}, starts(`(#.*\n\s*)*LEDA\.GRAPH *\n`)},
	{kind{"a SteinLib (STP) file", `keep its "E" lines without that letter, which leaves an edge list`},
		starts(`(?i)33D32945 +STP|SECTION +(Graph\s+Nodes +\d+\s+(Edges|Arcs)|Comments?\s+Name +")`)},
	{kind{"a TSPLIB file", listEdges}, starts(`([A-Z_]+ *:.*\n)+(NODE_COORD|EDGE_WEIGHT|EDGE_DATA)_SECTION`)},
	{kind{"a GDF file", saveAsGraph}, starts(`(?i)nodedef> *name`)},
	{kind{"a UCINET DL file", saveAsGraph}, starts(`(?i)dl[\s,]+n[rc]? *= *\d`)},
	{kind{"a Tulip (TLP) file", saveAsGraph}, starts(`\(tlp +"\d`)},
	{kind{"a graph6 or sparse6 file", saveAsGraph}, starts(`>>(graph6|sparse6|digraph6)<<`)},
	{kind{"a GEDCOM file", listEdges}, starts(`0 HEAD *\n1 (SOUR|GEDC|CHAR|DEST|DATE|SUBM|FILE)\b`)},
	{kind{"an OBO ontology", listEdges}, starts(`format-version: \d`)},

	// Networks of pipes, wires and roads.
	{kind{"a SWMM model", "save the rows of its [CONDUITS] as CSV, under a header that names the columns"},
		both(starts(sectionOfModel), hasLine(`(?i)\[(CONDUITS|SUBCATCHMENTS|OUTFALLS)\]|FLOW_ROUTING\s`))},
	{kind{"an EPANET model", "save the rows of its [PIPES] as CSV, under a header that names the columns"},
		both(starts(sectionOfModel), hasLine(`(?i)\[(JUNCTIONS|RESERVOIRS|PIPES)\][ \t]*$`))},
	{kind{"an OpenDSS script", "save its lines as CSV, with the columns Bus1, Bus2 and Length"},
		hasLine(`(?i)new[ \t]+(object=)?"?(circuit|line|linecode|load|transformer)\.\S+[ \t]+(~ *)?[\w%]+ *=`)},
	{kind{"a MATPOWER case", "save its branches as CSV, with the columns from and to"},
		hasLine(`function[ \t]+mpc[ \t]*=|mpc\.(bus|branch)[ \t]*=[ \t]*\[`)},
	{kind{"a TNTP road network", saveAsCSV}, starts(`<NUMBER OF (ZONES|NODES)>`)},

	// Biology.
	{kind{"a PHYLIP matrix of distances", inferATree}, isPhylipMatrix},
	{kind{"a PHYLIP alignment", inferATree}, isPhylipAlignment},
	{kind{"a Clustal alignment", inferATree}, starts(`(CLUSTAL|MUSCLE)\b.*(multiple sequence alignment|format)`)},
	{kind{"a Stockholm alignment", inferATree}, starts(`# STOCKHOLM \d`)},
	{kind{"a MEGA data file", inferATree}, starts(`(?i)#mega\s+!?title\b`)},
	{kind{"a FASTQ file of reads", saveAsFASTA}, starts(`@.*\n[ACGTUNacgtun.]+\n\+.*\n\S`)},
	{kind{"a SAM file of reads", saveAsFASTA}, starts(`@(HD\tVN|SQ\tSN):`)},
	{kind{"a GFA assembly graph", listEdges}, starts(`H\tVN:Z:\d`)},
	{kind{"a GenBank record", saveAsFASTA}, starts(`LOCUS +\S+ +\d+ (bp|aa)\b`)},
	{kind{"an EMBL or UniProt record", saveAsFASTA}, starts(`ID   .*; +\d+ (BP|AA)\.`)},
	{kind{"a VCF file of variants", inferATree}, starts(`##fileformat=VCF|#CHROM\tPOS\tID\tREF\tALT`)},
	{kind{"a GFF or GTF annotation", saveAsFASTA},
		starts(`##gff-version|(#.*\n)*([^\t\n]+\t){3}\d+\t\d+\t[^\t\n]+\t[-+.]\t[012.]\t(\w+=|\w+ ")`)},
	{kind{"a PDB structure", listEdges},
		hasLine(`HEADER {4}.{40}\d\d-[A-Z]{3}-\d\d|(ATOM  |HETATM)[ \d]{5} .{18}([ \d-]{4}\.\d{3}){3}`)},
	{kind{"a PDB structure in mmCIF", listEdges}, starts(`data_\S+\s*\n(#.*\n\s*)*(loop_\n)?_\w+\.\w`)},
	{kind{"a Neurolucida (ASC) tracing", "save it as SWC"},
		both(starts(`[;(]`), hasLine(`\((CellBody|Axon|Dendrite|Apical)\) *\n\s*\( *-?[\d.]+ +-?[\d.]`))},

	// Documents.
	{pdf, starts(`%PDF-\d\.\d`)},
	{kind{"a PostScript picture", openTheData}, starts(`%!PS-Adobe`)},
	{kind{"an RTF document", "save it as plain text"}, starts(`\{\\rtf1`)},
	{kind{"a LaTeX document", listEdges}, starts(`(%.*\n\s*)*\\(documentclass[\[{]|begin\{tikzpicture\})`)},
	{kind{"an ARFF file", saveAsCSV}, starts(`(?i)(%.*\n\s*)*@relation\s.*\n\s*(%.*\n\s*)*@attribute\s`)},
	{kind{"a Git LFS pointer", `fetch the file that it stands for with "git lfs pull"`},
		starts(`version https://git-lfs\.github\.com/spec/`)},
}

// sectionOfModel is a heading in the input of EPANET or SWMM, with the comments above it.
const sectionOfModel = `(;.*\n\s*)*\[[A-Za-z_]+\][ \t]*\n`

// RefuseText names a text in a format that cannot be read. It returns nil for any other.
func RefuseText(text string) error {
	text = withoutFence(text)
	head := text[:min(len(text), headBytes)]
	if xml, known := kindOfXML(head); known {
		return xml.refusal()
	}
	for _, m := range marks {
		if m.shows(head) {
			return m.kind.refusal()
		}
	}
	if isTGF(text) {
		tgf := kind{"the Trivial Graph Format (TGF)", `keep the rows below its "#", which are an edge list`}
		return fmt.Errorf("%w. If all its rows are edges, give --format edges", tgf.refusal())
	}
	return nil
}

// withoutFence drops the space before a text, and the line that opens code in a chat or a wiki.
func withoutFence(text string) string {
	text = strings.TrimSpace(text)
	if strings.HasPrefix(text, "```") {
		_, text, _ = strings.Cut(text, "\n")
	}
	return strings.TrimSpace(text)
}

func starts(pattern string) func(string) bool { return matches(`\A(?:` + pattern + `)`) }

func hasLine(pattern string) func(string) bool { return matches(`(?m)^[ \t]*(?:` + pattern + `)`) }

func matches(pattern string) func(string) bool {
	compiled := lazily(pattern)
	return func(head string) bool { return compiled().MatchString(head) }
}

// lazily compiles a pattern on its first use, so that the page does not start any later for it.
func lazily(pattern string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(pattern) })
}

func both(first, second func(string) bool) func(string) bool {
	return func(head string) bool { return first(head) && second(head) }
}
