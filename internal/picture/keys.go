package picture

import "heartwood/scene"

// The roles of targets, by which other packages tell what is pointed at.
const (
	// VertexRole is the role of a tree's vertices. Their A is the vertex.
	VertexRole = "vertex"
	// EdgeRole is the role of a tree's edges. Their A is the edge.
	EdgeRole = "edge"
	// LabelRole is the role of the labels on a tree's edges. Their A is the edge.
	LabelRole = "label"
	// VertexWeightRole is the role of the chips that show the weights of vertices. Their A is the vertex.
	VertexWeightRole = "vertex weight"
	// ArmRole is the role of a target that stands for a path to a vertex. Its A is that vertex.
	ArmRole = "arm"
	// ListRole is the role of the labels of lists. Their A is the row.
	ListRole = "list"
	// CellRole is the role of a table's targets. Their A is the row, and their B the column.
	CellRole = "cell"
	// NodeRole is the role of a diagram's targets. Their A is the node's ID.
	NodeRole = "node"
	// JointRole is the role of a scaffold's targets. Their A is the joint's ID.
	JointRole = "joint"
	// BarRole is the role of a balance's targets. Their A is the bar's place among the parts.
	BarRole = "bar"
	// LineRole is the role of the lines of a working. Their A is the line.
	LineRole = "line"
	// WayRole is the role of the ways that a picture of work compares. Their A is the way.
	WayRole = "way"
	// PairRole is the role of the cells of a grid of pairs. Their A is the row, and their B the column.
	PairRole = "pair"
)

// The roles of keys that two drawings share, so that a shape of one is seen to become a shape of the other.
const (
	windowRole = "window" // the shaded range of a table or a plot
	sourceRole = "source" // the link from the cell that a number comes from
)

// haloRole is shared by a tree and a sequence. It holds the tone, so that halos of different tones stay apart.
func haloRole(tone Tone) string { return "halo " + string(rune('a'+tone)) }

// The parts that several kinds of box have.
const (
	namePart = "name"
	textPart = "text"
)

// partKey returns the key of a shape that belongs to another, such as the name on a disc.
func partKey(whole scene.Key, part string) scene.Key {
	whole.Role += " " + part
	return whole
}

// vertexKey names a vertex by its ID, which outlives an edit.
func (f *Figure) vertexKey(role string, v int) scene.Key {
	return scene.Key{Role: role, A: f.Doc.Vertices[v].ID}
}

// edgeKey names an edge by the IDs of its ends.
func (f *Figure) edgeKey(role string, edge int) scene.Key {
	a, b := f.ends(edge)
	if !f.isHelperEdge(edge) {
		a, b = f.owner(a), f.owner(b) // so that an edge is seen to move over to a helper
	}
	return scene.Key{Role: role, A: f.Doc.Vertices[a].ID, B: f.Doc.Vertices[b].ID}
}
