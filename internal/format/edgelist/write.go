package edgelist

import (
	"fmt"
	"strings"
	"unicode"

	"heartwood/internal/format/internal/charset"
	"heartwood/internal/format/internal/codec"
	"heartwood/internal/format/internal/sheet"
	"heartwood/internal/model/document"
	"heartwood/internal/text/words"
)

// exportHeader starts the CSV that we write, and tells the reader that a file is ours. A document with weights on its
// vertices has one more column.
const (
	exportHeader         = "from,to,weight,length,answer"
	vertexWeightColumn   = "vertex-weight"
	exportedVertexWeight = 5 // that column's place
)

func isExportHeader(line string) bool {
	return line == exportHeader || line == exportHeader+","+vertexWeightColumn
}

// readExport reads what write wrote. Its vertices' weights count unasked, as they did in the document.
func (r *reader) readExport() error {
	r.header = r.takeHeaderRow()
	r.dropRepeatedHeaders()
	if len(r.Rows) == 0 {
		return nil
	}
	r.nameColumns()
	if err := r.settleColumns(); err != nil {
		return err
	}
	if err := r.readRows(); err != nil {
		return err
	}
	r.net.ProposeVertexWeight(vertexWeightColumn)
	return nil
}

// write writes CSV: a row for each edge, then one for each vertex that has a weight or no edge.
// The column "answer" holds the rank, so that 1 marks the best however many answers there are.
func write(d *document.Document, answers ...[]int) string {
	var table strings.Builder
	weighsVertices := d.WeighsVertices()
	lastCell := func(text string) string {
		if weighsVertices {
			return "," + text + "\n"
		}
		return "\n"
	}
	table.WriteString(exportHeader + lastCell(vertexWeightColumn))
	ranks := codec.Ranks(d, answers)
	for i, e := range d.Edges {
		from := nameCell(d.Vertices[e.From].Name)
		to := nameCell(d.Vertices[e.To].Name)
		fmt.Fprintf(&table, "%s,%s,%s,%v,%d%s", from, to, words.Exact(e.Weight), e.Length, ranks[i], lastCell(""))
	}
	for _, vertex := range codec.ListedVertices(d) {
		table.WriteString(nameCell(vertex.Name) + ",,,," + lastCell(words.Exact(vertex.Weight)))
	}
	text := table.String()
	if strings.ContainsFunc(text, func(r rune) bool { return r > unicode.MaxASCII }) {
		return charset.ByteOrderMark + text // Without it, Excel takes UTF-8 for a code page.
	}
	return text
}

func nameCell(name string) string { return sheet.Quote(escapeFormula(name)) }

// escapeFormula puts an apostrophe in front of a name that a spreadsheet would run as a formula.
// A name that starts with an apostrophe gets another, so that reading can undo it.
func escapeFormula(name string) string {
	if needsEscape(name) {
		return "'" + name
	}
	return name
}

func unescapeFormula(cell string) string {
	if name, escaped := strings.CutPrefix(cell, "'"); escaped && needsEscape(name) {
		return name
	}
	return cell
}

func needsEscape(name string) bool { return name != "" && strings.IndexByte("=+-@'", name[0]) >= 0 }
