package input

import (
	"cmp"
	"fmt"
	"slices"

	"heartwood/internal/model/document"
	"heartwood/internal/picture"
	"heartwood/internal/text/words"
	"heartwood/scene"
)

// mostNeighbours is as many as a screen reader lists.
const mostNeighbours = 6

// speak describes a target to a screen reader.
func (k *Keyboard) speak(target scene.Key) {
	d := k.view.Figure().Doc
	var line string
	switch target.Role {
	case picture.VertexRole, picture.ArmRole:
		line = spokenVertex(d, target.A)
	case picture.EdgeRole:
		line = spokenEdge(d, target.A) + k.remarkOn(target.A) + "."
	case picture.CellRole:
		line = fmt.Sprintf("Row %d, column %d.", target.A+1, target.B)
	}
	k.notices.Speak(line)
}

func spokenVertex(d *document.Document, v int) string {
	var neighbours []string
	for _, edge := range d.Incident()[v] {
		neighbours = append(neighbours, d.Vertices[d.Across(edge, v)].Name)
	}
	list := cmp.Or(words.List(neighbours, mostNeighbours), "nothing")
	name := d.Vertices[v].Name
	if weight := d.Vertices[v].Weight; weight != 0 {
		name += ", weight " + words.Exact(weight)
	}
	return fmt.Sprintf("Vertex %s, joined to %s.", name, list)
}

func spokenEdge(d *document.Document, edge int) string {
	e := d.Edges[edge]
	from := d.Vertices[e.From].Name
	to := d.Vertices[e.To].Name
	return fmt.Sprintf("Edge from %s to %s, weight %s, length %v", from, to, words.Exact(e.Weight), e.Length)
}

// remarkOn puts an edge's colour into words.
func (k *Keyboard) remarkOn(edge int) string {
	switch {
	case slices.Contains(k.attempt.Picked(), edge):
		return ", picked"
	case !k.attempt.HidesAnswer() && slices.Contains(k.solving.Answer().Edges, edge):
		return ", in the answer"
	case k.attempt.Active():
		return ""
	}
	for i, edges := range k.solving.Answer().RankedEdges() {
		if slices.Contains(edges, edge) {
			return fmt.Sprintf(", in answer %d", i+1)
		}
	}
	return ""
}
