package lesson

import (
	"errors"
	"math/bits"
	"strconv"

	"heartwood/engine"
	"heartwood/engine/step"
	"heartwood/internal/picture"
	"heartwood/internal/text/words"
)

// decompose runs the centroid method with no lengths and no bounds, so that it skips only single
// vertices and its tables are one cell wide.
func (s *setting) decompose(edges []engine.Edge) error {
	tree := s.doc.Tree()
	tree.Edges = make([]engine.Edge, len(edges))
	for i, e := range edges {
		tree.Edges[i] = engine.Edge{From: e.From, To: e.To}
	}
	return s.observe(tree, engine.Problem{Objective: engine.Weight, Algorithm: "centroid"})
}

func prepareLevels(s *setting, _ string) error {
	if len(s.doc.Edges) == 0 || s.doc.Tree().Validate() != nil {
		return errors.New("this lesson needs a tree with an edge, and without cycles")
	}
	return s.decompose(s.doc.Edges)
}

// levelScript teaches centroid decomposition on its own. Each level is a chapter, and the tree stays
// where it is. A large tree shows only its first piece in detail.
type levelScript struct {
	*decomposition
	depth   []int // by piece
	levelOf []int // by vertex: the depth of the piece whose centroid it is, or that it is alone in
	deepest int
}

// mostDetailed is the largest tree whose pieces each get steps of their own.
const mostDetailed = 64

func writeLevels(s *setting, l *Lesson) script {
	c := &levelScript{levelOf: make([]int, len(s.doc.Vertices))}
	c.decomposition = newDecomposition(s, c.byLevel(stepsOf[step.Piece](s)))
	l.Goal, l.rows, l.Code = "centroid decomposition", 11, []string{"decompose(piece):", "  count the size below each vertex", "  c ← last with size > half of all", "  remove c", "  for each piece P left:", "    hang decompose(P) from c"}
	a := newAgenda(s, l, c.planFrame)
	for i, p := range c.pieces {
		if i == 0 || c.depth[i] > c.depth[i-1] {
			a.chapter("Level " + strconv.Itoa(c.depth[i]+1))
		}
		if c.firstStep[i] = l.Steps; !p.Skipped && (i == 0 || len(s.doc.Vertices) <= mostDetailed) {
			a.add("count", func() *Frame { return c.inPlace(i, c.countFrame(i), counting, 1) }, p.Centroid)
			a.add("centroid", func() *Frame { return c.inPlace(i, c.centroidFrame(i), found, 2) }, p.Centroid)
		}
		if depth := c.depth[i]; depth < c.deepest && c.depth[i+1] > depth {
			a.add("level", func() *Frame { return c.levelFrame(i) }, depth)
		}
	}
	return a.end("The centroid tree", c.lastFrame)
}

// byLevel renumbers the pieces from the top level down.
func (c *levelScript) byLevel(pieces []step.Piece) []step.Piece {
	depth, starts := make([]int, len(pieces)), make([]int, bits.UintSize)
	for i, p := range pieces {
		if p.Parent >= 0 {
			depth[i] = depth[p.Parent] + 1
		}
		starts[depth[i]+1]++
		c.levelOf[p.Centroid], c.deepest = depth[i], max(c.deepest, depth[i])
	}
	for level := 1; level < len(starts); level++ {
		starts[level] += starts[level-1]
	}
	place, sorted := make([]int, len(pieces)), make([]step.Piece, len(pieces))
	c.depth = make([]int, len(pieces))
	for i, p := range pieces {
		if place[i], starts[depth[i]] = starts[depth[i]], starts[depth[i]]+1; p.Parent >= 0 {
			p.Parent = place[p.Parent]
		}
		sorted[place[i]], c.depth[place[i]] = p, depth[i]
	}
	return sorted
}

// withTree puts the centroid tree under the frame, as far as it is known.
func (c *levelScript) withTree(f *Frame, last, current int, reached stage) *Frame {
	f.Board, f.Side, f.Map, f.Figure, f.Marks.Bare = c.diagramUpTo(last, current, reached, picture.Root), nil, nil, c.whole, true
	if len(c.pieces) > mostNodes {
		f.Board = c.topOfTree(last, reached)
	}
	f.Explain = c.explainer(f)
	return f
}

// topOfTree draws the pieces that hold a fair share of the vertices.
func (c *levelScript) topOfTree(last int, reached stage) *picture.Diagram {
	diagram, place := &picture.Diagram{}, map[int]int{-1: -1}
	for i, p := range c.pieces[:last+1] {
		if parent, shown := place[p.Parent]; shown && p.Vertices*mostNodes >= len(c.doc.Vertices) && (i < last || reached != counting) {
			place[i] = len(diagram.Nodes)
			diagram.Nodes = append(diagram.Nodes, picture.Node{ID: i, Parent: parent, Label: c.name(p.Centroid)})
		}
	}
	return diagram
}

func (c *levelScript) planFrame() *Frame {
	f := &Frame{Title: "The plan", Text: say("A {} is a vertex whose removal leaves no piece with more than half of the vertices. We remove one from this tree of {}, then one from each piece, and so on. Weights and lengths play no part.",
		"centroid", words.Count(len(c.doc.Vertices), "vertex"))}
	if c.standsIn {
		f.Text = say("The published method's tables would be too large here, so the answer was found by pruning with bounds. Both cut the tree at {}, which leave no piece with more than half of the vertices. This lesson shows those.", "centroids")
	}
	return c.withTree(f, 0, -1, counting)
}

// inPlace shows a piece's frame within the whole tree.
func (c *levelScript) inPlace(piece int, f *Frame, reached stage, line int) *Frame {
	own, badge := f.Marks, f.Marks.Badge
	f.Marks, f.Line = c.whole.NewMarks(picture.Faint), line
	for v, in := range c.removedIn {
		if in < piece {
			cut(c.whole, &f.Marks, v)
		}
	}
	within := make([]bool, len(c.doc.Vertices))
	for _, v := range f.Figure.Vertices {
		f.Marks.Vertices[v], within[v] = own.Vertices[v], true
	}
	for _, edge := range f.Figure.Edges {
		f.Marks.Edges[edge] = own.Edges[edge]
	}
	f.Marks.Badge = func(v int) string { return map[bool]string{true: badge(v)}[within[v]] }
	if reached == counting {
		f.Ask = func() *Question { return c.askCentroid(piece, f) }
	}
	return c.withTree(f, piece, piece, reached)
}

// levelFrame shows what is left after the level that ends with the given piece.
func (c *levelScript) levelFrame(last int) *Frame {
	depth := c.depth[last]
	f := &Frame{Title: "Level " + strconv.Itoa(depth+1) + " is removed", Line: 3, Marks: c.whole.NewMarks(picture.Plain)}
	// The figure lists each tree from its centre outward, so an edge's inner end has its tone by then.
	pieces, gone, largest := 0, 0, 0
	tones := f.Marks.Vertices
	paint := func(v int) {
		if c.levelOf[v] <= depth {
			tones[v] = picture.Removed
		} else if tones[v] == picture.Plain {
			tones[v], pieces = picture.Group(pieces), pieces+1
		}
	}
	for _, edge := range c.whole.Edges {
		e := c.doc.Edges[edge]
		if c.levelOf[e.From] > depth && c.levelOf[e.To] > depth {
			tones[e.From] = max(tones[e.From], tones[e.To])
			paint(e.From)
			tones[e.To], f.Marks.Edges[edge] = tones[e.From], tones[e.From]
			continue
		}
		paint(e.From)
		paint(e.To)
		f.Marks.Edges[edge] = picture.Removed
	}
	for i, p := range c.pieces {
		switch c.depth[i] {
		case depth:
			gone++
		case depth + 1:
			largest = max(largest, p.Vertices)
		}
	}
	f.Text = say("Removing {} on this level leaves {}. The largest has {}, and halving <> allows at most {}.",
		words.Count(gone, "centroid"), words.Count(pieces, "piece"), words.Count(largest, "vertex"),
		words.Count(depth+1, "time"), len(c.doc.Vertices)>>(depth+1))
	if largest == 1 {
		f.Text = f.Text.And(say(" A single vertex is its own centroid."))
	}
	return c.withTree(f, last, -1, removed)
}

func (c *levelScript) lastFrame() *Frame {
	n := len(c.doc.Vertices)
	f := &Frame{Title: "The centroid tree", Line: 5, Marks: c.whole.NewMarks(picture.Plain)}
	f.Marks.Vertices[c.pieces[0].Centroid], f.Marks.Badge = picture.Root, func(v int) string { return strconv.Itoa(c.levelOf[v] + 1) }
	f.Text = say("Each vertex shows its level. There are {}; with <> vertices there can be no more than {}. Each level takes linear time, so all take O(n\u00a0log\u00a0n). Every path lies within the piece of its highest vertex.",
		c.deepest+1, n, bits.Len(uint(n)))
	f = c.withTree(f, len(c.pieces)-1, 0, removed)
	for i, nodes := 1, f.Board.(*picture.Diagram).Nodes; i < len(nodes); i++ {
		nodes[i].Tone = picture.Plain
	}
	return f
}
