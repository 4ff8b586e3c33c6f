package decomposition

import (
	"strconv"

	"heartwood/engine/step"
	"heartwood/internal/picture"
	"heartwood/internal/teach/kit/pieces"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
	"heartwood/internal/text/words"
)

// showTree puts the centroid tree under the forest, as far as it is known.
func (t *teacher) showTree(f *lesson.Frame, progress pieces.Progress) *picture.Diagram {
	progress.Tone = picture.Root
	diagram := t.Diagram(progress)
	if len(t.Pieces) > pieces.MostNodes {
		diagram = t.topOfTree(progress)
	}
	diagram.Title = "centroid tree"
	f.Board = diagram
	f.Explain = t.Explainer(f)
	return diagram
}

// topOfTree draws the pieces that hold a fair share of the vertices.
func (t *teacher) topOfTree(progress pieces.Progress) *picture.Diagram {
	const leastShare = 1.0 / 20
	diagram := &picture.Diagram{}
	place := map[int]int{-1: -1}
	for i, p := range t.Pieces[:progress.Last+1] {
		parent, shown := place[p.Parent]
		if shown && progress.Knows(i) && float64(p.Vertices) >= leastShare*float64(len(t.Doc.Vertices)) {
			place[i] = len(diagram.Nodes)
			diagram.Nodes = append(diagram.Nodes, picture.Node{ID: i, Parent: parent, Label: t.Name(p.Centroid)})
		}
	}
	return diagram
}

// pieceFrame starts a frame that shows one piece with its sizes. A piece that does not hang from its top
// in the forest is hung anew.
func (t *teacher) pieceFrame(piece int, reached pieces.Stage, line int) *lesson.Frame {
	f := t.newFrame("", line, picture.Faint)
	members := t.Open(piece).Members
	for _, m := range members {
		f.Marks.Vertices[m.Vertex] = picture.Plain
		if m.Parent < 0 {
			continue
		}
		f.Marks.Edges[m.Edge] = picture.Plain
		if f.Figure == t.hung && t.hung.At[m.Vertex].Y < t.hung.At[members[m.Parent].Vertex].Y {
			f.Figure = t.Hung(piece)
		}
	}
	t.CutEarlier(&f.Marks, piece)
	t.ShowSizes(f, piece)
	if piece != t.first {
		t.showTree(f, pieces.Progress{Last: piece, Reached: reached, Current: piece})
	}
	return f
}

func (t *teacher) countFrame(piece int) *lesson.Frame {
	f := t.pieceFrame(piece, pieces.Counting, countLine)
	t.NarrateCount(f, piece)
	f.Ask = func() *lesson.Question { return t.AskCentroid(piece, t.pieceFrame(piece, pieces.Counting, countLine)) }
	return f
}

// moveFrame shows the last step of a way toward the centroid.
func (t *teacher) moveFrame(way []step.Member) *lesson.Frame {
	from, to := way[len(way)-2], way[len(way)-1]
	f := t.pieceFrame(t.first, pieces.Counting, moveLine)
	t.MarkWay(f, way)
	f.Marks.Vertices[to.Vertex] = picture.Active
	f.Title = "From " + t.Name(from.Vertex) + " to " + t.Name(to.Vertex)
	half := float64(t.size()) / 2
	if len(way) == 2 {
		f.Say("Start at the top, {}. Half of {} is {}. ", t.Vertex(from.Vertex), t.size(), half)
		f.Say("The child {} has size {}, which is more, so step down to it. Exactly half would not do.",
			t.Vertex(to.Vertex), to.Size)
		return f
	}
	f.Say("Below {}, the child {} has size {}, still more than {}. Step down again. ",
		t.Vertex(from.Vertex), t.Vertex(to.Vertex), to.Size, half)
	if len(way) == 3 {
		f.Say("There is never a choice, since two children cannot both have more than half.")
	} else {
		f.Say("Only {} vertices are left behind, which is less than half.", t.size()-to.Size)
	}
	return f
}

func (t *teacher) centroidFrame(piece int) *lesson.Frame {
	f := t.pieceFrame(piece, pieces.Found, whileLine)
	t.NarrateCentroid(f, piece)
	return f
}

// levelFrame shows what is left after the level that ends with the given piece.
func (t *teacher) levelFrame(last int) *lesson.Frame {
	level := t.Level[last]
	f := t.newFrame("Level "+strconv.Itoa(level+1)+" is removed", removeLine, picture.Plain)
	left := t.colourPieces(&f.Marks, level)
	t.showTree(f, pieces.Progress{Last: last, Reached: pieces.Removed, Current: -1})

	var gone []prose.Span
	largest := last + 1
	for i, p := range t.Pieces {
		if t.Level[i] == level {
			gone = append(gone, t.Vertex(p.Centroid))
		} else if t.Level[i] == level+1 && p.Vertices > t.Pieces[largest].Vertices {
			largest = i
		}
	}
	if level == 0 {
		f.Say("Remove <>, and {} fall apart. ", prose.List(gone), words.Count(left, "piece"))
	} else {
		f.Say("Every piece loses its centroid: <>. That leaves {}. ", prose.List(gone), words.Count(left, "piece"))
	}
	switch size := t.Pieces[largest].Vertices; {
	case size == 1:
		f.Say("All are single vertices, and each is its own centroid.")
	case level == 0:
		f.Say("The largest has {}. ", t.PieceTerm(words.Count(size, "vertex"), largest))
		f.Say("In the {} below, each piece hangs from the centroid that cut it off.", "centroid tree")
	default:
		f.Say("The largest has {}.", t.PieceTerm(words.Count(size, "vertex"), largest))
	}
	return f
}

// colourPieces removes the centroids down to a level, gives each piece that is left a colour, and counts them.
func (t *teacher) colourPieces(marks *picture.Marks, level int) (count int) {
	tones := marks.Vertices
	stays := func(v int) bool { return t.levelOf[v] > level }
	colour := func(v int) {
		if !stays(v) {
			tones[v] = picture.Removed
		} else if tones[v] == picture.Plain {
			tones[v] = picture.Group(count)
			count++
		}
	}
	// The figure lists each tree from its top down, so an edge's upper end has its tone by then.
	for _, edge := range t.hung.Edges {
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

// showWholeTree puts the finished centroid tree under the forest, with one piece standing out.
func (t *teacher) showWholeTree(f *lesson.Frame, current int) {
	diagram := t.showTree(f, pieces.Progress{Last: len(t.Pieces) - 1, Reached: pieces.Removed, Current: current})
	for i, node := range diagram.Nodes {
		if node.ID != current {
			diagram.Nodes[i].Tone = picture.Plain
		}
	}
}

func (t *teacher) lastFrame() *lesson.Frame {
	root := t.Pieces[t.first].Centroid
	f := t.newFrame("The centroid tree", recurseLine, picture.Plain)
	f.Marks.Vertices[root] = picture.Root
	t.showWholeTree(f, t.first)
	f.Say("The centroid tree has {} on top, and {}. ", t.Vertex(root), words.Count(t.deepest+1, "level"))
	f.Say("To search all paths or subtrees, search those through each centroid, within its piece. ")
	f.Say("None is missed, and each vertex takes part once a level.")
	return f
}
