package dot

import (
	"fmt"
	"strings"

	"heartwood/internal/format/internal/codec"
	"heartwood/internal/model/document"
	"heartwood/internal/text/words"
)

// These mark an edge of the best answer, for programs and for the eye, and an edge of any other.
const (
	answerAttributes   = `, answer=true, color="#c24a06", penwidth=3`
	runnerUpAttributes = `, color="#006bab", penwidth=3`
)

// write writes a graph that Graphviz draws radially, with every vertex and then every edge.
func write(d *document.Document, answers ...[]int) string {
	var text strings.Builder
	text.WriteString("graph heartwood {\n  layout=twopi; overlap=false;\n")
	for _, mark := range codec.Marks(d) {
		text.WriteString("  " + mark.Key + "=" + quote(mark.Value) + ";\n")
	}
	weighsVertices := d.WeighsVertices()
	for _, v := range d.Vertices {
		text.WriteString("  " + quote(v.Name) + attributesOf(v, weighsVertices) + ";\n")
	}
	ranks := codec.Ranks(d, answers)
	for i, e := range d.Edges {
		from := quote(d.Vertices[e.From].Name)
		to := quote(d.Vertices[e.To].Name)
		weight := words.Exact(e.Weight)
		length := e.Length.String()
		fmt.Fprintf(&text, `  %s -- %s [weight="%s", length="%s", label="%[3]s / %[4]s"`, from, to, weight, length)
		if ranks[i] > 0 {
			text.WriteString(marksOf(i, ranks[i], answers))
		}
		text.WriteString("];\n")
	}
	text.WriteString("}\n")
	return text.String()
}

// marksOf returns the attributes of an edge in an answer. Of several answers, each shows its rank on one edge.
func marksOf(edge, rank int, answers [][]int) string {
	marks := answerAttributes
	if rank > 1 {
		marks = runnerUpAttributes
	}
	if len(answers) == 1 {
		return marks
	}
	marks += fmt.Sprintf(", %s=%d", codec.RankKey, rank)
	if edge == answers[rank-1][0] {
		marks += fmt.Sprintf(`, xlabel="#%d"`, rank)
	}
	return marks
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
