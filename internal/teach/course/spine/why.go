package spine

import (
	"math/bits"
	"slices"
	"strings"

	"heartwood/internal/picture"
	"heartwood/internal/teach/kit/arms"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
	"heartwood/internal/text/words"
)

// A bar is a piece, placed among the vertices of its tree.
type bar struct {
	side
	level, start int
}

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
	r := picture.Recursion{
		Label: "the pieces, cut after cut",
		Count: words.Count(len(vertices), "vertex") + ", " + words.Count(bars[len(bars)-1].level, "level") + " of cuts",
		Tone:  picture.Faint,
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
		if last := len(r.Pieces) - 1; last >= 0 && b.size*finestShare < r.Size && continues(r.Pieces[last], piece) {
			r.Pieces[last].Size = piece.Start + piece.Size - r.Pieces[last].Start
		} else {
			r.Pieces = append(r.Pieces, piece)
		}
	}
	r.Tone = picture.Root
	f.Board = &picture.Levels{Recursions: []picture.Recursion{r}, Legend: legend}
}

// continues reports whether a bar lies right after one that looks the same.
func continues(last, next picture.LevelPiece) bool {
	return last.Level == next.Level && last.Tone == next.Tone && last.Start+last.Size == next.Start
}

// hierarchyFrame starts a frame with the whole forest under its search trees.
func (t *teacher) hierarchyFrame(title string) *lesson.Frame {
	v := t.wholeView()
	f := lesson.NewFrame(title, lesson.NoLine, v.figure, picture.Plain)
	f.Joints = slices.Clone(v.joints)
	f.Explain = t.explainJoint
	return f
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

	f := t.hierarchyFrame("Each path meets exactly one node")
	edges := f.Figure.Between(from, to)
	f.Mark(picture.Best, edges...)
	name(f, from, to)
	t.labelJoints(f, len(t.nodes))
	for i, joint := range f.Joints {
		if joint.ID == node {
			f.Joints[i].Tone = picture.Best
		}
	}
	top := t.topOver(node)
	vertices := t.covered(nil, t.nodes[top].span())
	ends := []int{slices.Index(vertices, from), slices.Index(vertices, to)}
	t.showLevels(f, top, "orange: the pieces that hold the whole path", func(b bar) picture.Tone {
		switch {
		case b.start <= ends[0] && ends[1] < b.start+b.size:
			return picture.Best
		case b.start+b.size > ends[0] && b.start <= ends[0] && b.side == t.nodes[node].left:
			return leftTone
		case b.start+b.size > ends[1] && b.start <= ends[1] && b.side == t.nodes[node].right:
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
	p := t.newPairing(t.winner, "That node's sweep cannot miss it")
	p.Line = lesson.NoLine
	probe := arms.ProbeAt(t.Setting, p.lists.Sweep, bestMove(t.moves(t.winner)))
	p.show(probe)
	end := p.card(lowerRow, probe.End)
	partner := p.card(upperRow, p.upper.Pointer)
	if t.prunes {
		p.Say("Merging drops only cards that cannot fit, or that one as good replaces. ")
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

func (t *teacher) levelsFrame() *lesson.Frame {
	f := t.hierarchyFrame("Only O(log n) levels")
	t.showLevels(f, t.topOver(t.story.swept), "a level holds each vertex at most once", func(b bar) picture.Tone {
		if b.node == none {
			return picture.Removed
		}
		return picture.Active
	})
	f.Say("Two balanced cuts halve a {}, or leave one spine vertex. ",
		lesson.Shape("piece", picture.Active, picture.WayRole, 0))
	f.Say("And stepping down to a hanging spine halves the subtree, since it is the smaller child. ")
	f.Say("Either halving can happen only log₂\u00a0n times: {} levels.", "O(log\u00a0n)")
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
			if n := t.nodes[b.node]; n.left.real > 0 {
				pairs.Blocks = append(pairs.Blocks, picture.Block{Rows: int64(n.left.real), Columns: int64(n.right.real)})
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

func (t *teacher) workFrame() *lesson.Frame {
	const longChain = 1 << 10 // its pieces halve exactly, so each of its log₂ n levels is full
	f := t.hierarchyFrame("O(n) for each level")
	cards, pairs := t.work()
	work := &picture.Work{Ways: []picture.Way{cards, pairs}, Legend: "a square is a card, or a pair of cards"}
	if t.Small() {
		work.Legend = prose.Say("a chain of <> vertices: <> against <>",
			longChain, longChain*bits.TrailingZeros(longChain), longChain*(longChain-1)/2).String()
	}
	f.Board = work
	f.Say("Nothing is sorted, and the pointers never start over. So a node handles each of its {} a few times, ",
		lesson.Shape("cards", cards.Tone, picture.WayRole, 0))
	f.Say("and a level costs O(n). In all: {}. ", "O(n\u00a0log\u00a0n)")
	f.Say("Trying {} costs O(n²).", lesson.Shape("all pairs", pairs.Tone, picture.WayRole, 1))
	return f
}
