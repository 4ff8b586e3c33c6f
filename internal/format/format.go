// Package format reads and writes files and links. It is the one table in front of a package for each format.
//
// Start at [Read], which takes a file through these steps. The packages are under internal.
//
//	bytes   → text      gzip.go and charset, whatever the encoding and line ends; foreign names what cannot be read
//	text    → network   the first format in the table that recognises the text
//	network → tree      forest, which reads the numbers and deals with repeats and cycles
//	tree    → [Import]  this package, which says what was read
//
// To add a format, write a package that exports a codec.Format, and give it a line in the table in this file.
// Package fasta is the shortest example. A reader can build on scan (a cursor, and errors with lines), sheet (rows and
// cells), column (the usual names) and numeral (numbers as people write them), and its tests on formattest.
//
// Three forms are not files, and stand outside the table: package link has share links, package pack the bytes in
// them, and package textpanel the page's edge list. Package report has the answer as JSON,
// and package bed as positions in a sequence.
package format

import (
	"fmt"
	"slices"
	"strings"

	"heartwood/internal/format/dot"
	"heartwood/internal/format/edgelist"
	"heartwood/internal/format/fasta"
	"heartwood/internal/format/geojson"
	"heartwood/internal/format/gml"
	"heartwood/internal/format/graphml"
	"heartwood/internal/format/internal/codec"
	"heartwood/internal/format/internal/foreign"
	"heartwood/internal/format/jsongraph"
	"heartwood/internal/format/newick"
	"heartwood/internal/format/nexus"
	"heartwood/internal/format/swc"
	"heartwood/internal/format/xlsx"
)

// formats is the table of file formats. The first that recognises a text gets it.
var formats = []codec.Format{
	xlsx.Format,
	nexus.Format,
	newick.Format,
	geojson.Format,
	jsongraph.Format,
	fasta.Format,
	graphml.Format,
	dot.Format,
	gml.Format,
	swc.Format,
	edgelist.Format, // last, since it takes whatever is left
}

// Names lists the formats that can be read.
func Names() []string {
	names := make([]string, len(formats))
	for i, f := range formats {
		names[i] = f.Name
	}
	return append(names, edgelist.Readings...)
}

// A Writer writes a document's tree, with the edges of its answers marked. [Read] gives the same tree back.
type Writer = codec.Writer

// Writers holds the writers by the extension of their files, without the dot.
var Writers = writersByExtension()

func writersByExtension() map[string]Writer {
	writers := map[string]Writer{}
	for _, f := range formats {
		for _, extension := range f.Extensions {
			writers[extension] = f.Write
		}
	}
	return writers
}

// choose returns the format that the user names, or else the one that a text looks like.
func choose(asked, text string) (codec.Format, error) {
	name := strings.ToLower(asked)
	if xlsx.Format.Recognises(text) {
		return xlsx.Format, checkWorkbookName(name)
	}
	if name == "" || name == "auto" {
		return recognise(text), foreign.RefuseText(text)
	}
	for _, f := range formats {
		if isCalled(f, name) {
			return f, nil
		}
	}
	if edgelist.IsReading(name) {
		return edgelist.Format, nil
	}
	return codec.Format{}, fmt.Errorf("unknown format %q: choose from %s", asked, strings.Join(Names(), ", "))
}

func isCalled(f codec.Format, name string) bool {
	return f.Name == name || slices.Contains(f.Aliases, name)
}

// checkWorkbookName keeps a workbook's bytes from the readers of text. What it holds is an edge list.
func checkWorkbookName(name string) error {
	isTable := isCalled(edgelist.Format, name) || edgelist.IsReading(name)
	if name == "" || name == "auto" || isCalled(xlsx.Format, name) || isTable {
		return nil
	}
	return fmt.Errorf("this is a workbook, and cannot be read as %q", name)
}

func recognise(text string) codec.Format {
	first := slices.IndexFunc(formats, func(f codec.Format) bool { return f.Recognises(text) })
	return formats[first]
}
