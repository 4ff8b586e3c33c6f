package dot

import (
	"fmt"
	"strings"

	"heartwood/internal/format/internal/codec"
	"heartwood/internal/model/document"
	"heartwood/internal/text/words"
)

// answerAttributes mark an edge of the answer, for programs and for the eye.
const answerAttributes = `, answer=true, color="#c24a06", penwidth=3`

// write writes a graph that Graphviz draws radially, with every vertex and then every edge.
func write(d *document.Document, answer []int) string {
	var text strings.Builder
	text.WriteString("graph heartwood {\n  layout=twopi; overlap=false;\n")
	for _, mark := range codec.Marks(d) {
		text.WriteString("  " + mark.Key + "=" + quote(mark.Value) + ";\n")
	}
	weighsVertices := d.WeighsVertices()
	for _, v := range d.Vertices {
		text.WriteString("  " + quote(v.Name) + attributesOf(v, weighsVertices) + ";\n")
	}
	inAnswer := codec.InAnswer(d, answer)
	for i, e := range d.Edges {
		from := quote(d.Vertices[e.From].Name)
		to := quote(d.Vertices[e.To].Name)
		weight := words.Exact(e.Weight)
		length := e.Length.String()
		fmt.Fprintf(&text, `  %s -- %s [weight="%s", length="%s", label="%[3]s / %[4]s"`, from, to, weight, length)
		if inAnswer[i] {
			text.WriteString(answerAttributes)
		}
		text.WriteString("];\n")
	}
	text.WriteString("}\n")
	return text.String()
}

// attributesOf returns a vertex's list of attributes, or nothing if it has none.
func attributesOf(v document.Vertex, withWeight bool) string {
	var attributes []string
	// Graphviz reads entities in a label, and takes a name that starts with % for one of its own.
	if strings.ContainsAny(v.Name, "&%") {
		attributes = append(attributes, "label="+quote(strings.ReplaceAll(v.Name, "&", "&amp;")))
	}
	if withWeight {
		attributes = append(attributes, codec.VertexWeightKey+"="+quote(words.Exact(v.Weight)))
	}
	if v.Site != nil {
		attributes = append(attributes, "pos="+quote(words.Exact(v.Site.X)+","+words.Exact(v.Site.Y)))
	}
	if v.IsRoot {
		attributes = append(attributes, "root=true")
	}
	if len(attributes) == 0 {
		return ""
	}
	return " [" + strings.Join(attributes, ", ") + "]"
}

var escaper = strings.NewReplacer(`"`, `\"`, `\`, `\\`)

func quote(text string) string { return `"` + escaper.Replace(text) + `"` }
