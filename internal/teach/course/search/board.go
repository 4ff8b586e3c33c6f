package search

import (
	"slices"

	"heartwood/engine/step"
	"heartwood/internal/picture"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
	"heartwood/internal/text/words"
	"heartwood/scene"
)

// The board holds the branch tree, with the arithmetic beside it.
const (
	boardRows = 18
	treeShare = 0.6
	// A branch tree with more of either is shown in part.
	mostLayers = 5
	mostLeaves = 5
)

// show puts the branch tree on a frame's board as it stands at a moment, with one branch lit.
func (t *teacher) show(f *lesson.Frame, current *branch, now int, working *picture.Working) *picture.BranchTree {
	shown := t.excerpt(current)
	drawing := &picture.BranchTree{}
	for _, b := range shown {
		box := picture.Branch{
			ID:      b.id,
			Parent:  max(0, slices.Index(shown, b.parent)),
			Label:   t.label(b),
			Current: b == current,
			Hidden:  b.madeAt > now,
		}
		box.Note, box.Tone = t.state(b, now)
		if b == shown[0] && b != t.top {
			box.Label = "… " + box.Label
		}
		if left := len(b.children) - countChildren(shown, b); b == t.top && left > 0 {
			box.Note = words.Grouped(left) + " not shown"
		}
		if box.Current && box.Tone == picture.Plain {
			box.Tone = picture.Active
		}
		drawing.Branches = append(drawing.Branches, box)
	}
	f.Rows = boardRows
	f.Board = &picture.Annotated{Drawing: drawing, Working: working, Share: treeShare}
	f.Explain = func(target scene.Key) *lesson.Pointing { return t.explain(shown, target) }
	return drawing
}

func countChildren(among []*branch, parent *branch) (count int) {
	for _, b := range among {
		if b.parent == parent {
			count++
		}
	}
	return count
}

// excerpt lists the branches to show, each before its children: all if they are few, or else those near one.
func (t *teacher) excerpt(current *branch) []*branch {
	if t.branches <= 2*mostLeaves {
		all := gather(t.top, func(b *branch) []*branch { return b.children })
		if fitsTheBoard(all) {
			return all
		}
	}
	const layersAbove, mostSiblings = 2, 3
	line := current.lineage()
	line = line[max(0, len(line)-1-layersAbove):]
	return gather(line[0], func(b *branch) []*branch {
		at := slices.Index(line, b)
		if at < 0 {
			return nil
		}
		middle := 0
		if b != current {
			middle = slices.Index(b.children, line[at+1])
		}
		first := max(0, min(middle-1, len(b.children)-mostSiblings))
		return b.children[first:min(first+mostSiblings, len(b.children))]
	})
}

func gather(top *branch, children func(*branch) []*branch) []*branch {
	all := []*branch{top}
	for _, child := range children(top) {
		all = append(all, gather(child, children)...)
	}
	return all
}

func fitsTheBoard(all []*branch) bool {
	leaves, layers := 0, 0
	for _, b := range all {
		if len(b.children) == 0 {
			leaves++
		}
		layers = max(layers, len(b.lineage()))
	}
	return leaves <= mostLeaves && layers <= mostLayers
}

// shortName is a vertex's name in a box.
func (t *teacher) shortName(v int) string {
	const longest = 6
	return words.Shorten(t.Name(v), longest)
}

func (t *teacher) shortEdge(edge int) string {
	return t.shortName(t.Doc.Edges[edge].From) + "–" + t.shortName(t.Doc.Edges[edge].To)
}

func (t *teacher) label(b *branch) string {
	switch b.kind {
	case withoutRoot:
		return "no root"
	case withRoot:
		return "root " + t.shortName(b.subject)
	case taking:
		return "take " + t.shortEdge(b.subject)
	case rulingOut:
		return "not " + t.shortEdge(b.subject)
	default:
		return "all subtrees"
	}
}

// state returns what is known of a branch at a moment.
func (t *teacher) state(b *branch, now int) (note string, tone picture.Tone) {
	const digits = 4
	v := b.latest(now)
	switch {
	case b == t.forest:
		return "solved", solvedTone
	case v == nil:
		return "", picture.Plain
	case v.Verdict == step.OutOfReach:
		return "dead end", solvedTone
	}
	note = "≤ " + words.Typeset(t.bound(v), digits)
	switch v.Verdict {
	case step.Closed:
		return note + " closed", picture.Wrong
	case step.Solved:
		return note + " solved", solvedTone
	default:
		return note, picture.Active
	}
}

// term returns words that stand for a branch, in the colour that it has at a moment.
func (t *teacher) term(text string, b *branch, now int) prose.Span {
	_, tone := t.state(b, now)
	return lesson.Shape(text, tone, picture.BranchRole, b.id)
}

// explain says which subtrees a box stands for.
func (t *teacher) explain(shown []*branch, target scene.Key) *lesson.Pointing {
	at := slices.IndexFunc(shown, func(b *branch) bool { return b.id == target.A })
	if target.Role != picture.BranchRole || at < 0 || shown[at] == t.top {
		return nil
	}
	p := &lesson.Pointing{Targets: []scene.Key{target}}
	if shown[at] == t.forest {
		p.Edges = t.roots.Forest
		p.Text = prose.Say("The subtrees that contain no root.")
		return p
	}
	var taken, ruledOut []prose.Span
	for _, b := range shown[at].lineage() {
		switch b.kind {
		case withRoot:
			p.Vertices = []int{b.subject}
			p.Text = prose.Say("The subtrees whose first root is {}", t.Name(b.subject))
		case taking:
			p.Edges = append(p.Edges, b.subject)
			taken = append(taken, t.EdgeName(b.subject))
		case rulingOut:
			ruledOut = append(ruledOut, t.EdgeName(b.subject))
		default:
		}
	}
	if taken != nil {
		p.Text = p.Text.And(prose.Say(", with <>", prose.List(taken)))
	}
	if ruledOut != nil {
		p.Text = p.Text.And(prose.Say(", without <>", prose.List(ruledOut)))
	}
	p.Text = p.Text.And(prose.Say("."))
	return p
}
