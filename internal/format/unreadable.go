package format

import (
	"bytes"
	"errors"
	"strings"
)

// The first bytes of the containers that spreadsheets come in.
const (
	zipSignature = "PK\x03\x04"       // .xlsx, .ods and .zip
	oleSignature = "\xd0\xcf\x11\xe0" // .xls
)

// refuseArchive names a file that is not text, before it is decoded as if it were.
func refuseArchive(data []byte) error {
	if bytes.HasPrefix(data, []byte(zipSignature)) || bytes.HasPrefix(data, []byte(oleSignature)) {
		return errors.New("this is a spreadsheet or an archive, not text: save it as CSV")
	}
	return nil
}

// unreadable lists formats that would otherwise be misread as edge lists, by their first words in any case.
var unreadable = []struct{ start, title, advice string }{
	{"#nexus", "NEXUS", "save its tree as Newick"},
	{"*vertices", "a Pajek file", "save it as GraphML"},
	{"graph [", "GML", "save it as GraphML"},
	{"%%matrixmarket", "a Matrix Market file", "save it as an edge list"},
}

func refuseUnreadable(text string) error {
	text = strings.TrimSpace(text)
	for _, f := range unreadable {
		start := text[:min(len(text), len(f.start))]
		if strings.EqualFold(start, f.start) {
			return errors.New("this is " + f.title + ", which cannot be read: " + f.advice)
		}
	}
	return nil
}
