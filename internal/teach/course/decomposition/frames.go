package decomposition

import (
	"math/bits"
	"strconv"

	"heartwood/internal/picture"
	"heartwood/internal/teach/kit/pieces"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/words"
)

// showTree puts the whole tree on the stage and the centroid tree under it, as far as it is known.
func (t *teacher) showTree(f *lesson.Frame, progress pieces.Progress) *picture.Diagram {
	progress.Tone = picture.Root
	diagram := t.Diagram(progress)
	if len(t.Pieces) > pieces.MostNodes {
		diagram = t.topOfTree(progress)
	}
	f.Figure = t.Whole
	f.Marks.Bare = true
	f.Board = diagram
	f.Side = nil
	f.Map = nil
	f.Explain = t.Explainer(f)
	return diagram
}

// topOfTree draws the pieces that hold a fair share of the vertices.
func (t *teacher) topOfTree(progress pieces.Progress) *picture.Diagram {
	diagram := &picture.Diagram{}
	place := map[int]int{-1: -1}
	for i, p := range t.Pieces[:progress.Last+1] {
		parent, shown := place[p.Parent]
		if shown && progress.Knows(i) && p.Vertices*pieces.MostNodes >= len(t.Doc.Vertices) {
			place[i] = len(diagram.Nodes)
			diagram.Nodes = append(diagram.Nodes, picture.Node{ID: i, Parent: parent, Label: t.Name(p.Centroid)})
		}
	}
	return diagram
}

func (t *teacher) planFrame() *lesson.Frame {
	f := lesson.NewFrame("The plan", decomposeLine, t.Whole, picture.Plain)
	t.showTree(f, pieces.Progress{Last: 0, Reached: pieces.Counting, Current: -1})
	if t.StandsIn {
		f.Say("The published method's tables would be too large here, so the answer was found by pruning with bounds. ")
		f.Say("Both cut the tree at {}, which leave no piece with more than half of the vertices. ", "centroids")
		f.Say("This lesson shows those.")
		return f
	}
	f.Say("A {} is a vertex whose removal leaves no piece with more than half of the vertices. ", "centroid")
	f.Say("We remove one from this tree of {}, then one from each piece, and so on. ",
		words.Count(len(t.Doc.Vertices), "vertex"))
	f.Say("Weights and lengths play no part.")
	return f
}

func (t *teacher) countFrame(piece int) *lesson.Frame {
	f := t.CountFrame(piece)
	f.Line = countLine
	f.Ask = func() *lesson.Question { return t.AskCentroid(piece, f) }
	t.showInPlace(f, piece, pieces.Counting)
	return f
}

func (t *teacher) centroidFrame(piece int) *lesson.Frame {
	f := t.CentroidFrame(piece)
	f.Line = centroidLine
	t.showInPlace(f, piece, pieces.Found)
	return f
}

// showInPlace shows a piece's frame within the whole tree.
func (t *teacher) showInPlace(f *lesson.Frame, piece int, reached pieces.Stage) {
	own := f.Marks
	f.Marks = t.Whole.NewMarks(picture.Faint)
	t.CutEarlier(&f.Marks, piece)
	within := make([]bool, len(t.Doc.Vertices))
	for _, v := range f.Figure.Vertices {
		f.Marks.Vertices[v] = own.Vertices[v]
		within[v] = true
	}
	for _, edge := range f.Figure.Edges {
		f.Marks.Edges[edge] = own.Edges[edge]
	}
	f.Marks.Badge = func(v int) string {
		if !within[v] {
			return ""
		}
		return own.Badge(v)
	}
	t.showTree(f, pieces.Progress{Last: piece, Reached: reached, Current: piece})
}

// levelFrame shows what is left after the level that ends with the given piece.
func (t *teacher) levelFrame(last int) *lesson.Frame {
	depth := t.depth[last]
	levels := depth + 1
	f := lesson.NewFrame("Level "+strconv.Itoa(levels)+" is removed", removeLine, t.Whole, picture.Plain)
	left := t.colourPieces(&f.Marks, depth)
	t.showTree(f, pieces.Progress{Last: last, Reached: pieces.Removed, Current: -1})

	gone, largest := 0, 0
	for i, p := range t.Pieces {
		switch t.depth[i] {
		case depth:
			gone++
		case depth + 1:
			largest = max(largest, p.Vertices)
		}
	}
	f.Say("Removing {} on this level leaves {}. ", words.Count(gone, "centroid"), words.Count(left, "piece"))
	f.Say("The largest has {}, and halving <> allows at most {}.",
		words.Count(largest, "vertex"), words.Count(levels, "time"), len(t.Doc.Vertices)>>levels)
	if largest == 1 {
		f.Say(" A single vertex is its own centroid.")
	}
	return f
}

// colourPieces removes the centroids down to a depth, gives each piece that is left a colour, and counts them.
func (t *teacher) colourPieces(marks *picture.Marks, depth int) (count int) {
	tones := marks.Vertices
	stays := func(v int) bool { return t.levelOf[v] > depth }
	colour := func(v int) {
		if !stays(v) {
			tones[v] = picture.Removed
		} else if tones[v] == picture.Plain {
			tones[v] = picture.Group(count)
			count++
		}
	}
	// The figure lists each tree from its centre outward, so an edge's inner end has its tone by then.
	for _, edge := range t.Whole.Edges {
		e := t.Doc.Edges[edge]
		if !stays(e.From) || !stays(e.To) {
			colour(e.From)
			colour(e.To)
			marks.Edges[edge] = picture.Removed
			continue
		}
		tones[e.From] = max(tones[e.From], tones[e.To])
		colour(e.From)
		tones[e.To] = tones[e.From]
		marks.Edges[edge] = tones[e.From]
	}
	return count
}

func (t *teacher) lastFrame() *lesson.Frame {
	f := lesson.NewFrame("The centroid tree", hangLine, t.Whole, picture.Plain)
	f.Marks.Vertices[t.Pieces[0].Centroid] = picture.Root
	f.Marks.Badge = func(v int) string { return strconv.Itoa(t.levelOf[v] + 1) }
	nodes := t.showTree(f, pieces.Progress{Last: len(t.Pieces) - 1, Reached: pieces.Removed, Current: 0}).Nodes
	for i := 1; i < len(nodes); i++ {
		nodes[i].Tone = picture.Plain
	}
	n := len(t.Doc.Vertices)
	f.Say("Each vertex shows its level. There are {}; with <> vertices there can be no more than {}. ",
		t.deepest+1, n, bits.Len(uint(n)))
	f.Say("Each level takes linear time, so all take O(n\u00a0log\u00a0n). ")
	f.Say("Every path lies within the piece of its highest vertex.")
	return f
}
