package spine

import (
	"math/bits"
	"slices"
	"strings"

	"heartwood/internal/picture"
	"heartwood/internal/teach/kit/arms"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/words"
)

// A bar is a piece, placed among the vertices of its tree.
type bar struct {
	side
	level, start int
}

func (b bar) holds(place int) bool { return b.start <= place && place < b.start+b.size }

// bars lists a node's piece and all that it is cut into, from the top level down.
func (t *teacher) bars(top int) []bar {
	bars := []bar{{side: t.sideOver(t.nodes[top].span())}}
	for i := 0; i < len(bars); i++ {
		if b := bars[i]; b.node != none {
			n := t.nodes[b.node]
			bars = append(bars, bar{n.left, b.level + 1, b.start}, bar{n.right, b.level + 1, b.start + n.left.size})
		}
	}
	return bars
}

// showLevels draws the pieces under a node, level by level. Tone may give a piece a tone of its own.
func (t *teacher) showLevels(f *lesson.Frame, top int, legend string, tone func(b bar) picture.Tone) {
	const finestShare = 300 // pieces that are smaller than this share of the whole are drawn together
	vertices := t.covered(nil, t.nodes[top].span())
	bars := t.bars(top)
	size := "n = " + words.Count(len(vertices), "vertex")
	if t.nodes[top].real() < len(vertices) {
		size += " and helpers"
	}
	r := picture.Recursion{
		Label: "the pieces, cut after cut",
		Count: size + ", " + words.Count(bars[len(bars)-1].level, "level") + " of cuts",
		Tone:  picture.Root,
		Size:  len(vertices),
	}
	for _, b := range bars {
		piece := picture.LevelPiece{Level: b.level, Start: b.start, Size: b.size, Tone: tone(b)}
		if b.size <= mostShown {
			var names []string
			for _, v := range vertices[b.start : b.start+b.size] {
				names = append(names, t.Name(v))
			}
			piece.Label = strings.Join(names, "  ")
		}
		last := len(r.Pieces) - 1
		if last >= 0 && b.size*finestShare < r.Size && continues(r.Pieces[last], piece) {
			r.Pieces[last].Size = piece.Start + piece.Size - r.Pieces[last].Start
		} else {
			r.Pieces = append(r.Pieces, piece)
		}
	}
	f.Board = &picture.Levels{Recursions: []picture.Recursion{r}, Legend: legend}
}

// continues reports whether a bar lies right after one that looks the same.
func continues(last, next picture.LevelPiece) bool {
	return last.Level == next.Level && last.Tone == next.Tone && last.Start+last.Size == next.Start
}

// hierarchyFrame starts a frame with some spines under their search trees.
func (t *teacher) hierarchyFrame(title string, v *view) *lesson.Frame {
	f := lesson.NewFrame(title, lesson.NoLine, v.figure, picture.Plain)
	if v.top != none {
		f.Map = t.mapOf(v)
	}
	f.Joints = slices.Clone(v.joints)
	f.Explain = t.explainJoint
	return f
}

// toneJoint gives a node's square a tone, if it is drawn.
func toneJoint(f *lesson.Frame, node int, tone picture.Tone) {
	for i, joint := range f.Joints {
		if joint.ID == node {
			f.Joints[i].Tone = tone
		}
	}
}

// onceFrame follows the two ends of the answer down the levels, or those of some edge if there is no answer.
func (t *teacher) onceFrame() *lesson.Frame {
	node := t.winner
	path := "the best path"
	var from, to int
	if node == none {
		node = t.story.swept
		path = "any path"
		from, to = t.cut(node)
	} else {
		from, to = t.nodes[node].Best.From, t.nodes[node].Best.To
	}

	f := t.hierarchyFrame("One node for each path", t.viewOf(node))
	edges := f.Figure.Between(from, to)
	f.Mark(picture.Best, edges...)
	name(f, from, to)
	t.labelJoints(f, len(t.nodes))
	toneJoint(f, node, picture.Best)
	top := t.topOver(node)
	vertices := t.covered(nil, t.nodes[top].span())
	leftEnd := slices.Index(vertices, from)
	rightEnd := slices.Index(vertices, to)
	t.showLevels(f, top, "orange: the pieces that hold the whole path", func(b bar) picture.Tone {
		switch {
		case b.holds(leftEnd) && b.holds(rightEnd):
			return picture.Best
		case b.holds(leftEnd) && b.side == t.nodes[node].left:
			return leftTone
		case b.holds(rightEnd) && b.side == t.nodes[node].right:
			return rightTone
		default:
			return picture.Removed
		}
	})
	f.Say("Take {}. Its ends {} and {} start in one piece and finish apart. ",
		lesson.Edges(path, edges), t.Vertex(from), t.Vertex(to))
	f.Say("So exactly one node parts them: here the one that cuts {}. ", t.cutEdge(node))
	f.Say("There the path is a left card plus a right card.")
	return f
}

func (t *teacher) sureFrame() *lesson.Frame {
	p := t.newPairing(t.winner, "Its sweep cannot miss it")
	p.Line = lesson.NoLine
	probe := arms.ProbeAt(t.Setting, p.lists.Sweep, bestMove(t.moves(t.winner)))
	p.show(probe)
	end := p.card(lowerRow, probe.End)
	partner := p.card(upperRow, p.upper.Pointer)
	if t.prunes {
		p.Say("Pruning keeps both halves, or their equals. ")
	} else {
		p.Say("Merging loses no card, so both halves are here. ")
	}
	if t.queues() {
		p.Say("The lower pointer must reach {}. Each upper card that has gone is too long, or no heavier ", end)
		p.Say("than one that fits. So {}, or its equal, is taken.", partner)
	} else {
		p.Say("The lower pointer must reach {}. A hull drops only cards that cannot beat a path already found ", end)
		p.Say("or another card. So {}, or one as good, is taken.", partner)
	}
	return p.Frame
}

// levelsFrame follows one of the deepest vertices down through the pieces that hold it.
func (t *teacher) levelsFrame() *lesson.Frame {
	const mostListed = 6
	f := t.hierarchyFrame("Only O(log n) levels", t.wholeView())
	top := t.topOver(t.story.swept)
	bars := t.bars(top)
	deepest := bars[len(bars)-1].start
	var sizes []string
	for _, b := range bars {
		if b.holds(deepest) {
			sizes = append(sizes, words.Grouped(b.size))
			toneJoint(f, b.node, picture.Active)
		}
	}
	if len(sizes) > mostListed {
		sizes = append(sizes[:mostListed-1], "…", sizes[len(sizes)-1])
	}
	t.showLevels(f, top, "the deepest descent: "+strings.Join(sizes, " > "), func(b bar) picture.Tone {
		if b.holds(deepest) {
			return picture.Active
		}
		return picture.Removed
	})
	f.Say("A cut falls beside the load at a {}'s midpoint; neither side of that exceeds half. ",
		lesson.Shape("piece", picture.Active, picture.WayRole, 0))
	f.Say("So two cuts halve the piece, or isolate that load. ")
	f.Say("What hangs there, a smaller child, halves the subtree. Hence {} levels.", "O(log\u00a0n)")
	return f
}

// work returns the cards of all nodes, a block for each level, and their pairs, a block for each node.
func (t *teacher) work() (cards, pairs picture.Way) {
	cards = picture.Way{Label: "cards, level by level", Tone: picture.Active}
	pairs = picture.Way{Label: "all pairs, node by node", Tone: picture.Wrong}
	for top := len(t.nodes) - 1; top >= 0; top = t.firstUnder(top) - 1 {
		for _, b := range t.bars(top) {
			if b.node == none {
				continue
			}
			if b.level == len(cards.Blocks) {
				cards.Blocks = append(cards.Blocks, picture.Block{Rows: 1})
			}
			cards.Blocks[b.level].Columns += int64(b.real)
			n := t.nodes[b.node]
			if n.left.real > 0 {
				grid := picture.Block{Rows: int64(n.left.real), Columns: int64(n.right.real)}
				pairs.Blocks = append(pairs.Blocks, grid)
			}
		}
	}
	cards.Count = words.Grouped(int64(cards.Total()))
	if t.prunes {
		cards.Count = "at most " + cards.Count
	}
	pairs.Count = words.Grouped(int64(pairs.Total()))
	return cards, pairs
}

// besideChain adds the work on a long chain to that on a small tree, where the two ways differ little.
func besideChain(cards, pairs picture.Way) *picture.Growth {
	const vertices = 1 << 10 // its pieces halve exactly, so each of its log₂ n levels is full
	cards.Label = "cards"
	pairs.Label = "all pairs"
	onChain := func(way picture.Way, rows, columns int) picture.Way {
		way.Blocks = []picture.Block{{Rows: int64(rows), Columns: int64(columns)}}
		way.Count = words.Grouped(rows * columns)
		return way
	}
	chain := []picture.Way{
		onChain(cards, bits.TrailingZeros(vertices), vertices),
		onChain(pairs, vertices/2, vertices-1),
	}
	return &picture.Growth{
		Small: picture.Work{Ways: []picture.Way{cards, pairs}, Legend: "on this tree"},
		Large: picture.Work{Ways: chain, Legend: "on a chain of " + words.Grouped(vertices)},
	}
}

func (t *teacher) workFrame() *lesson.Frame {
	f := t.hierarchyFrame("O(n) for each level", t.wholeView())
	cards, pairs := t.work()
	f.Board = &picture.Work{Ways: []picture.Way{cards, pairs}, Legend: "the area is the work"}
	if t.Small() {
		f.Board = besideChain(cards, pairs)
	}
	f.Say("No list needs sorting and no pointer starts over, so a node handles each {} a few times. ",
		lesson.Shape("card", cards.Tone, picture.WayRole, 0))
	f.Say("A level's pieces share no vertex, so it costs O(n). In all: {}. ", "O(n\u00a0log\u00a0n)")
	f.Say("Trying {} costs O(n²).", lesson.Shape("all pairs", pairs.Tone, picture.WayRole, 1))
	return f
}
