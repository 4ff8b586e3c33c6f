package jsongraph

import (
	"encoding/json"
	"fmt"
	"strings"

	"heartwood/internal/format/internal/codec"
	"heartwood/internal/model/document"
	"heartwood/internal/text/words"
)

// The text is put together by hand, so that each node and each link has one line.
const (
	graphTemplate = `{"directed": false, "multigraph": false, "graph": {}, "nodes": [%s
], "links": [%s
]}
`
	nodeTemplate = "\n" + `  {"id": %s}`
	linkTemplate = "\n" + `  {"source": %s, "target": %s, "weight": %s, "length": %v, "answer": %v}`
)

// write writes node-link data, as NetworkX and D3 read it.
func write(d *document.Document, answer []int) string {
	ids := make([][]byte, len(d.Vertices))
	nodes := make([]string, len(d.Vertices))
	for v, vertex := range d.Vertices {
		ids[v], _ = json.Marshal(vertex.Name) // A string cannot fail.
		nodes[v] = fmt.Sprintf(nodeTemplate, ids[v])
	}
	inAnswer := codec.InAnswer(d, answer)
	links := make([]string, len(d.Edges))
	for i, e := range d.Edges {
		links[i] = fmt.Sprintf(linkTemplate, ids[e.From], ids[e.To], words.Exact(e.Weight), e.Length, inAnswer[i])
	}
	return fmt.Sprintf(graphTemplate, strings.Join(nodes, ","), strings.Join(links, ","))
}
