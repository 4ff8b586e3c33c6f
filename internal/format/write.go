package format

import (
	"encoding/json"
	"fmt"
	"strings"

	"heartwood/internal/model/document"
	"heartwood/internal/text/words"
)

// A Writer writes a document's tree, with the edges of its answer marked. Read gives the same tree back.
type Writer func(d *document.Document, answer []int) string

// Writers holds the writers by the extension of their files.
var Writers = map[string]Writer{"csv": writeCSV, "dot": writeDOT, "gv": writeDOT, "json": writeJSON}

func marked(d *document.Document, answer []int) []bool {
	in := make([]bool, len(d.Edges))
	for _, edge := range answer {
		in[edge] = true
	}
	return in
}

func loneVertices(d *document.Document) (names []string) {
	touched := make([]bool, len(d.Vertices))
	for _, e := range d.Edges {
		touched[e.From], touched[e.To] = true, true
	}
	for v, vertex := range d.Vertices {
		if !touched[v] {
			names = append(names, vertex.Name)
		}
	}
	return names
}

const (
	exportHeader = "from,to,weight,length,answer"
	// A spreadsheet would run a cell that starts with one of these as a formula, so it gets an
	// apostrophe in front. One that starts with an apostrophe gets another, so that reading can undo it.
	formulaStarts = "=+-@'"
)

func csvName(name string) string {
	if name != "" && strings.IndexByte(formulaStarts, name[0]) >= 0 {
		name = "'" + name
	}
	return panelName(name)
}

func uncoverName(cell string) string {
	if len(cell) > 1 && cell[0] == '\'' && strings.IndexByte(formulaStarts, cell[1]) >= 0 {
		return cell[1:]
	}
	return cell
}

func writeCSV(d *document.Document, answer []int) string {
	var text strings.Builder
	text.WriteString(exportHeader + "\n")
	for i, in := range marked(d, answer) {
		e := d.Edges[i]
		fmt.Fprintf(&text, "%s,%s,%s,%v,%d\n", csvName(d.Vertices[e.From].Name), csvName(d.Vertices[e.To].Name), words.Exact(e.Weight), e.Length, map[bool]int{true: 1}[in])
	}
	for _, name := range loneVertices(d) {
		text.WriteString(csvName(name) + ",,,,\n")
	}
	if strings.ContainsFunc(text.String(), func(r rune) bool { return r >= 0x80 }) {
		return "\ufeff" + text.String() // without it, Excel takes UTF-8 for a code page
	}
	return text.String()
}

var dotQuoting = strings.NewReplacer(`"`, `\"`, `\`, `\\`)

func writeDOT(d *document.Document, answer []int) string {
	quoted := func(text string) string { return `"` + dotQuoting.Replace(text) + `"` }
	var text strings.Builder
	text.WriteString("graph heartwood {\n  layout=twopi; overlap=false;\n")
	for _, v := range d.Vertices {
		// Graphviz reads entities in a label, and takes a name that starts with % for one of its own.
		if text.WriteString("  " + quoted(v.Name)); strings.ContainsAny(v.Name, "&%") {
			text.WriteString(" [label=" + quoted(strings.ReplaceAll(v.Name, "&", "&amp;")) + "]")
		}
		text.WriteString(";\n")
	}
	for i, in := range marked(d, answer) {
		e := d.Edges[i]
		weight := words.Exact(e.Weight)
		fmt.Fprintf(&text, "  %s -- %s [weight=\"%s\", length=\"%v\", label=\"%[3]s / %v\"%s];\n", quoted(d.Vertices[e.From].Name), quoted(d.Vertices[e.To].Name),
			weight, e.Length, map[bool]string{true: `, answer=true, color="#c24a06", penwidth=3`}[in])
	}
	return text.String() + "}\n"
}

// writeJSON writes node-link data, as NetworkX and D3 read it.
func writeJSON(d *document.Document, answer []int) string {
	names, nodes, links := make([][]byte, len(d.Vertices)), make([]string, len(d.Vertices)), make([]string, len(d.Edges))
	for v, vertex := range d.Vertices {
		names[v], _ = json.Marshal(vertex.Name) // a string cannot fail
		nodes[v] = fmt.Sprintf("\n  {\"id\": %s}", names[v])
	}
	for i, in := range marked(d, answer) {
		e := d.Edges[i]
		links[i] = fmt.Sprintf("\n  {\"source\": %s, \"target\": %s, \"weight\": %s, \"length\": %v, \"answer\": %v}", names[e.From], names[e.To], words.Exact(e.Weight), e.Length, in)
	}
	return `{"directed": false, "multigraph": false, "graph": {}, "nodes": [` + strings.Join(nodes, ",") + "\n], \"links\": [" + strings.Join(links, ",") + "\n]}\n"
}
