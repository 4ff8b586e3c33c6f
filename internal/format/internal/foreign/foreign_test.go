package foreign_test

import (
	"strings"
	"testing"

	"heartwood/internal/format/internal/foreign"
	"heartwood/internal/format/internal/formattest"
)

var texts = []formattest.Refusal{
	{Says: "DIMACS", Text: "c roads\nc\np sp 3 2\nc arcs\na 1 2 7\na 2 3 4\n"},
	{Says: "DIMACS", Text: "p tw 3 2\n1 2\n2 3\n"},
	{Says: "Mermaid", Text: "```mermaid\nflowchart LR\n  a[Well] -- 3 --> b\n```"},
	{Says: "Mermaid", Text: "---\ntitle: Mills\n---\ngraph TD;\na---b;"},
	{Says: "PlantUML", Text: "@startuml\na -> b\n@enduml"},
	{Says: "Pajek", Text: "% mills\n*Network mills\n*Vertices 2\n1 \"a\"\n2 \"b\"\n*Edges\n1 2 3\n"},
	{Says: "Matrix Market", Text: "%%MatrixMarket matrix coordinate real symmetric\n2 2 1\n2 1 3.5\n"},
	{Says: "LEDA", Text: "#header\nLEDA.GRAPH\nstring\nint\n-2\n"},
	{Says: "SteinLib", Text: "33D32945 STP File, STP Format Version 1.0\n"},
	{Says: "SteinLib", Text: "SECTION Graph\nNodes 2\nEdges 1\nE 1 2 4\nEND\n"},
	{Says: "TSPLIB", Text: "NAME : two\nDIMENSION: 2\nNODE_COORD_SECTION\n1 0 0\n2 1 1\n"},
	{Says: "GDF", Text: "nodedef>name VARCHAR\na\nb\nedgedef>node1,node2\na,b\n"},
	{Says: "UCINET", Text: "DL n=3\nformat = edgelist1\ndata:\n1 2\n"},
	{Says: "Tulip", Text: "(tlp \"2.3\"\n(nodes 0..1)\n)"},
	{Says: "graph6", Text: ">>graph6<<A_"},
	{Says: "GEDCOM", Text: "0 HEAD\n1 SOUR x\n"},
	{Says: "OBO", Text: "format-version: 1.2\n\n[Term]\n"},
	{Says: "TGF", Text: "1 Old mill\n2 Well\n3 3\n#\n1 2 pipe\n2 3\n"},
	{Says: "TGF", Text: "a\nb\n#\na b\n"},
	{Says: "EPANET", Text: "; a town\n[TITLE]\nTown\n\n[Junctions]\nJ1 10\n"},
	{Says: "SWMM", Text: "[TITLE]\n\n[JUNCTIONS]\nJ1 10\n[CONDUITS]\nC1 J1 J2 400\n"},
	{Says: "OpenDSS", Text: "! feeder\nClear\nNew Line.L1 Bus1=a Bus2=b Length=3\n"},
	{Says: "MATPOWER", Text: "function mpc = case2\n%CASE2\nmpc.version = '2';\n"},
	{Says: "TNTP", Text: "<NUMBER OF ZONES> 2\n"},
	{Says: "PHYLIP matrix", Text: "  3\nowl\nhawk 0.3\ncrow 0.5 0.4\n"},
	{Says: "PHYLIP matrix", Text: "3\nowl 0 3\n 5\nhawk 3 0\n 4\ncrow 5 4\n 0\n"},
	{Says: "PHYLIP alignment", Text: " 2 12\nowl       GATTACAGAT TA\nhawk      GATTAC-GAT TA\n"},
	{Says: "PHYLIP alignment", Text: "2 300\nowl " + strings.Repeat("MKVLAEHQWP ", 5) + "\nhawk MKV"},
	{Says: "Clustal", Text: "CLUSTAL W (1.83) multiple sequence alignment\n\nowl GATT\n"},
	{Says: "Stockholm", Text: "# STOCKHOLM 1.0\nowl GATT\nhawk GACT\n//\n"},
	{Says: "MEGA", Text: "#mega\n!Title birds;\n"},
	{Says: "FASTQ", Text: "@read 1\nGATTACA\n+\nIIIIIII\n"},
	{Says: "SAM", Text: "@HD\tVN:1.6\n"},
	{Says: "GFA", Text: "H\tVN:Z:1.0\nS\t1\tGATT\n"},
	{Says: "GenBank", Text: "LOCUS       X1    7 bp    DNA\nORIGIN\n  1 gattaca\n//\n"},
	{Says: "EMBL", Text: "ID   X1; SV 1; linear; DNA; STD; PLN; 7 BP.\n"},
	{Says: "VCF", Text: "##fileformat=VCFv4.2\n"},
	{Says: "GFF", Text: "##gff-version 3\n"},
	{Says: "GTF", Text: "chr1\tlab\texon\t10\t90\t.\t+\t.\tgene_id \"g\";\n"},
	{Says: "PDB", Text: "ATOM      1  N   GLY A   1      10.000  -2.500   3.250  1.00  0.00\n"},
	{Says: "mmCIF", Text: "data_1ABC\n#\n_entry.id 1ABC\n"},
	{Says: "Neurolucida", Text: "( (Color Red)\n  (Axon)\n  ( 1.0 2.0 0.0 0.5)\n)"},
	{Says: "PhyloXML", Text: "<phyloxml xmlns=\"http://www.phyloxml.org\">\n<phylogeny/></phyloxml>"},
	{Says: "NeXML", Text: "<?xml version=\"1.0\"?>\n<!-- <b> -->\n<nex:nexml\n version=\"0.9\"/>"},
	{Says: "XGMML", Text: `<graph xmlns="http://www.cs.rpi.edu/XGMML"></graph>`},
	{Says: "KML", Text: "<kml><Document></Document></kml>"},
	{Says: "GPX", Text: `<?xml version="1.0"?><gpx/>`},
	{Says: "OSM", Text: `<osm version="0.6"></osm>`},
	{Says: "SVG", Text: `<!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN"><svg></svg>`},
	{Says: "HTML", Text: "\n\n<!DOCTYPE html>\n<title>Not found</title>"},
	{Says: "HTML", Text: "<table><tr><td>a</td><td>b</td></tr></table>"},
	{Says: "PDF", Text: "%PDF-1.4\n1 0 obj\n"},
	{Says: "PostScript", Text: "%!PS-Adobe-3.0\n1 2 moveto\n"},
	{Says: "RTF", Text: `{\rtf1\ansi a b 3}`},
	{Says: "LaTeX", Text: "% a figure\n\\documentclass{standalone}\n"},
	{Says: "ARFF", Text: "@relation pipes\n@attribute from string\n"},
	{Says: "Git LFS", Text: "version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 12\n"},
}

var binaries = []formattest.Refusal{
	{Says: "bzip2", Text: "BZh91AY&SY\x01\x02"},
	{Says: "xz", Text: "\xfd7zXZ\x00\x00\x04"},
	{Says: "zstd", Text: "\x28\xb5\x2f\xfd\x04\x58"},
	{Says: "tar", Text: "a.csv" + strings.Repeat("\x00", 252) + "ustar\x0000"},
	{Says: "shapefile", Text: "\x00\x00\x27\x0a\x00\x00\x00\x01"},
	{Says: "is a GeoPackage", Text: "SQLite format 3" + strings.Repeat("\x00", 53) + "GPKG\x00\x01"},
	{Says: "SQLite", Text: "SQLite format 3\x00\x10"},
	{Says: "Parquet", Text: "PAR1\x15\x04\x15"},
	{Says: "HDF5", Text: "\x89HDF\r\n\x1a\n\x00\x08"},
	{Says: "pickle", Text: "\x80\x04\x95"},
	{Says: "RData", Text: "RDX3\nX\n\x00\x00\x00\x03"},
	{Says: "PDF", Text: "%PDF-1.7\n\x00\x01"},
	{Says: "PNG", Text: "\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR"},
	{Says: "JPEG", Text: "\xff\xd8\xff\xe0\x00\x10JFIF"},
	{Says: "(xls)", Text: "\xd0\xcf\x11\xe0\xa1\xb1"},
	{Says: "password", Text: "\xd0\xcf\x11\xe0E\x00n\x00c\x00r\x00y\x00p\x00t\x00e\x00d\x00" +
		"P\x00a\x00c\x00k\x00a\x00g\x00e\x00"},
	{Says: "(ods)", Text: "PK\x03\x04mimetypeapplication/vnd.oasis.opendocument.spreadsheet"},
	{Says: "(docx)", Text: "PK\x03\x04word/document.xml"},
	{Says: "zip archive, which cannot be read: unpack it", Text: "PK\x03\x04edges.csv"},
}

func TestFormatsAreNamed(t *testing.T) {
	formattest.CheckRefusals(t, binaries)
	formattest.CheckRefusals(t, texts)
	for _, r := range texts {
		r.Text = formattest.SavedOnWindows([]formattest.Sample{{Text: r.Text}})[0].Text
		formattest.CheckRefusals(t, []formattest.Refusal{r})
	}
}

func TestFilesAreNamed(t *testing.T) {
	for file, title := range map[string]string{
		"network.dimacs": "DIMACS",
		"distances.phy":  "PHYLIP",
		"chart.mmd":      "Mermaid",
		"network.gexf":   "GEXF",
		"town.inp":       "EPANET",
	} {
		formattest.CheckRefusals(t, []formattest.Refusal{{Text: formattest.File(t, file), Says: title}})
	}
}

func TestEdgeListsThatResembleAFormatPass(t *testing.T) {
	for _, text := range []string{
		"c d 1 2\np q 4 3\ne f 1 2\n",
		"p edge 4 3\nedge q 1 2\n",
		"graph TD\nTD LR\n",
		"graph\n[ label \"a --> b\" ]",
		"3\n1 0 5 2\n2 5 0 1\n3 2 1 0\n",
		"3\na 0 5 2\nb 1 4 1\nc 2 1 1\n",
		"4 5\nwell mills\nmills weir\n",
		"1 2\n2 3\n#\n3 4\n",
		"1 5\n2 6\n#\n1 2\n",
		"a x\nb y\n#\na b\n",
		"<html> <head>\n<html> <body>\n",
		"@ann @bob\n@bob @cat\n",
		"LOCUS gene 3 1\n",
		"HEADER body\nATOM bond 1 2\n",
		"new line.1 3 2\n",
		"[PIPES] [JUNCTIONS] 3\n",
		"*vertices *edges 2\n",
		"BMW,Audi,3\n",
		"GIF89a,PNG,3\n\x00\x00",
		"PAR1,PAR2,3\n",
	} {
		if err := foreign.RefuseBinary([]byte(text)); err != nil {
			t.Errorf("%q: %v", text, err)
		}
		if err := foreign.RefuseText(text); err != nil {
			t.Errorf("%q: %v", text, err)
		}
	}
}

// FuzzForeign checks that whatever is refused is refused with a name and with advice.
func FuzzForeign(f *testing.F) {
	for _, r := range append(texts, binaries...) {
		f.Add(r.Text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		for _, err := range []error{foreign.RefuseBinary([]byte(text)), foreign.RefuseText(text)} {
			if err != nil && (strings.HasPrefix(err.Error(), "this is ,") || strings.HasSuffix(err.Error(), ": ")) {
				t.Error(err)
			}
		}
	})
}
