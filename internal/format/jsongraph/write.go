package jsongraph

import (
	"encoding/json"
	"fmt"
	"strconv"
	"strings"

	"heartwood/internal/format/internal/codec"
	"heartwood/internal/model/document"
	"heartwood/internal/text/words"
)

// The text is put together by hand, so that each node and each edge has one line. The edges stand twice, since
// NetworkX reads "edges" from version 3.6 on, while its earlier versions and D3's examples read "links".
const (
	graphTemplate = `{"directed": false, "multigraph": false, "graph": {%s}, "nodes": [%s
], "links": [%[3]s
], "edges": [%[3]s
]}
`
	edgeTemplate = "\n" + `  {"source": %s, "target": %s, "weight": %s, "length": %v, "answer": %s}`
)

// write writes node-link data, as NetworkX and D3 read it.
func write(d *document.Document, answers ...[]int) string {
	var marks []string
	for _, mark := range codec.Marks(d) {
		marks = append(marks, quote(mark.Key)+": "+quote(mark.Value))
	}
	weighsVertices := d.WeighsVertices()
	ids := make([]string, len(d.Vertices))
	nodes := make([]string, len(d.Vertices))
	for v, vertex := range d.Vertices {
		ids[v] = quote(vertex.Name)
		nodes[v] = "\n" + `  {"id": ` + ids[v] + furtherFields(vertex, weighsVertices) + "}"
	}
	ranks := codec.Ranks(d, answers)
	edges := make([]string, len(d.Edges))
	for i, e := range d.Edges {
		answer := strconv.FormatBool(ranks[i] == 1)
		if len(answers) > 1 {
			answer += ", " + quote(codec.RankKey) + ": " + strconv.Itoa(ranks[i])
		}
		edges[i] = fmt.Sprintf(edgeTemplate, ids[e.From], ids[e.To], words.Exact(e.Weight), e.Length, answer)
	}
	return fmt.Sprintf(graphTemplate, strings.Join(marks, ", "), strings.Join(nodes, ","), strings.Join(edges, ","))
}

// furtherFields returns what follows a node's ID.
func furtherFields(v document.Vertex, withWeight bool) string {
	fields := ""
	if withWeight {
		fields += ", " + quote(codec.VertexWeightKey) + ": " + words.Exact(v.Weight)
	}
	if v.Site != nil {
		fields += `, "x": ` + words.Exact(v.Site.X) + `, "y": ` + words.Exact(v.Site.Y)
	}
	if v.IsRoot {
		fields += `, "root": true`
	}
	return fields
}

func quote(text string) string {
	quoted, _ := json.Marshal(text) // A string cannot fail.
	return string(quoted)
}
