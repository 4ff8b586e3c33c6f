package centroid

import (
	"math"
	"slices"

	"heartwood/engine"
	"heartwood/engine/step"
	"heartwood/internal/picture"
	"heartwood/internal/teach/kit/arms"
	"heartwood/internal/teach/kit/pieces"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/words"
)

// A branch is the edges that the first walk enters below one edge of its root.
type branch struct {
	edges []int
	top   int // the vertex at the lower end of that edge
	done  int // how many moves the walk has made when it is back at the root
}

func (t *teacher) branches() (all []branch) {
	root := t.Pieces[t.first].Centroid
	var current branch
	for i, m := range t.Open(t.first).Moves {
		if m.Direction == step.Down {
			current.edges = append(current.edges, m.Edge)
		}
		if m.Direction == step.Up && m.Parent == root {
			current.top, current.done = m.Child, i+1
			all = append(all, current)
			current = branch{}
		}
	}
	return all
}

// branchTones keep clear of the blue in which the walk is drawn.
var branchTones = [...]picture.Tone{picture.Group(1), picture.Group(2), picture.Group(3)}

func branchName(i int) string { return "branch " + words.Grouped(i+1) }

func (t *teacher) writeIdea(s *lesson.Script) {
	branches := t.branches()
	s.Part(lesson.TheIdea)
	s.Tell("split", t.splitFrame)
	if len(branches) > 0 {
		s.Tell("row", func() *lesson.Frame { return t.rowFrame(branches[0]) })
	}
	if len(branches) > 1 {
		s.Tell("pairs", func() *lesson.Frame { return t.pairsFrame(branches) })
		s.Tell("carry", func() *lesson.Frame { return t.carryFrame(branches) })
	}
}

// rootedFrame starts a frame with the first piece, laid out from its root.
func (t *teacher) rootedFrame(title string) *lesson.Frame {
	f := t.NewFrame(t.first, "", pieces.Found, t.Rooted(t.first))
	f.Title = title
	f.Line = lesson.NoLine
	f.Marks.Named = []int{t.Pieces[t.first].Centroid}
	return f
}

// showBranches gives each of the first few branches a colour and a tag.
func (t *teacher) showBranches(f *lesson.Frame, branches []branch) {
	for i, b := range branches[:min(len(branches), len(branchTones))] {
		f.Mark(branchTones[i], b.edges...)
		f.Marks.Halos = append(f.Marks.Halos, picture.Halo{Tone: branchTones[i], Edges: b.edges})
		f.Overlays = append(f.Overlays, t.tagOf(f.Figure, b, i))
	}
	f.Marks.Vertices[t.Pieces[t.first].Centroid] = picture.Root
}

// tagOf names a branch at its top. In rings the tops crowd around the centre, so there the tag stands on the branch.
func (t *teacher) tagOf(figure *picture.Figure, b branch, i int) picture.Tag {
	if len(figure.Trees) == 0 {
		return figure.TagBeyond(b.top, branchName(i), branchTones[i])
	}
	var sum picture.Point
	for _, edge := range b.edges {
		sum = sum.Add(figure.At[t.Doc.Edges[edge].From]).Add(figure.At[t.Doc.Edges[edge].To])
	}
	return picture.Tag{At: sum.Mul(0.5 / float64(len(b.edges))), Text: branchName(i), Tone: branchTones[i]}
}

func (t *teacher) splitFrame() *lesson.Frame {
	root := t.Pieces[t.first].Centroid
	if t.through {
		f := t.rootedFrame("Start from " + t.Name(root))
		f.Say("Every subtree must contain {}, so the tree hangs from there. ", t.Vertex(root))
		f.Say("An edge can be taken only with all the edges on its way to <>.", t.Name(root))
		return f
	}
	f := t.rootedFrame("With " + t.Name(root) + ", or without it")
	largest := t.ShowBranches(f, root, nil)[0]
	f.Marks.Badge = nil
	f.Side = nil
	f.Say("Take the centroid, {}: it leaves no piece with over half of the vertices. ", t.Vertex(root))
	f.Say("A subtree either contains <>, or lies within {}. ", t.Name(root), largest.Term("one piece"))
	f.Say("So first find the best with <>, then repeat in each piece.", t.Name(root))
	return f
}

// rowFrame says what a row is, on the one that the walk has after its first branch.
func (t *teacher) rowFrame(first branch) *lesson.Frame {
	root := t.Pieces[t.first].Centroid
	row := t.after(t.first, first.done).Sparse().Parent
	v := t.newView(t.first, "", owned{root, row})
	longest := row.Lengths[len(row.Lengths)-1]
	v.table.Rows[0].Lit = only(longest, branchTones[0])
	v.table.Focus = &longest
	t.showBranches(v.Frame, []branch{first})
	subtree := row.Subtree(longest)
	v.Marks.Halos = []picture.Halo{{Tone: branchTones[0], Edges: subtree}}

	v.Title = "One number for each length"
	v.Line = lesson.NoLine
	v.Say("Of subtrees with the same length, only the <> matters. ", t.heaviest())
	v.Say("So a {} keeps one <> for each length. ", "row", t.EntryName())
	shaded := lesson.Term("the shaded subtree", lesson.Referent{Vertices: []int{root}, Edges: subtree})
	v.Say("This one is for {} with {} alone: <> stands for {}.",
		t.Vertex(root), lesson.Edges(branchName(0), first.edges), v.cellAt(0, longest), shaded)
	return v.Frame
}

func (t *teacher) heaviest() string {
	if t.Problem.Objective == engine.Bottleneck {
		return "widest"
	}
	return "heaviest"
}

// rowOf solves a branch on its own, as a method that pairs rows would. It returns the row's entries.
// The root's own weight must count in only one row of a pair.
func (t *teacher) rowOf(b branch, countsRoot bool) (entries []step.Arm) {
	root := t.Pieces[t.first].Centroid
	tree := engine.Tree{Names: make([]string, len(t.Doc.Vertices))}
	tree.Names[root] = "root"
	tree.VertexWeights = t.Doc.Tree().VertexWeights
	if tree.VertexWeights != nil && !countsRoot {
		tree.VertexWeights[root] = 0
	}
	for _, edge := range b.edges {
		tree.Edges = append(tree.Edges, t.Doc.Edges[edge])
	}
	problem := engine.Problem{Objective: engine.Weight, Max: new(t.Decimal(t.Open(t.first).Last))}
	problem.Through = tree.Names[root]
	problem.Algorithm = pieces.Method
	if t.Problem.Objective == engine.Bottleneck {
		problem.Objective = engine.Bottleneck
	}
	row, unit := t.lastRow(tree, problem)
	for i, length := range row.Lengths {
		units := int64(math.Round(float64(length) * unit / t.Unit()))
		entries = append(entries, step.Arm{Length: units, Weight: row.Entries[i]})
	}
	return entries
}

// lastRow returns the row on which the one walk of a problem ends, and the unit of its lengths. The row
// is empty if the lesson is closed meanwhile.
func (t *teacher) lastRow(tree engine.Tree, problem engine.Problem) (row step.SparseRow, unit float64) {
	observer := engine.WithObserver(func(reported step.Step) {
		switch reported := reported.(type) {
		case step.Grid:
			unit = engine.NewDecimal(reported.Digits, reported.Exponent).Float()
		case step.Piece:
			for tables := range reported.Open().Tables {
				t.Pause()
				if tables.Subtree != nil {
					row = tables.Sparse().Parent
				}
			}
		}
	})
	if _, err := t.Solve(tree, problem, observer, engine.WithSparseRows()); err != nil {
		return step.SparseRow{}, 0
	}
	return row, unit
}

// pairsFrame shows the slow way to join two branches.
func (t *teacher) pairsFrame(branches []branch) *lesson.Frame {
	rows := [2][]step.Arm{t.rowOf(branches[0], true), t.rowOf(branches[1], false)}
	var lists [2]picture.PairList
	for i, row := range rows {
		lists[i] = picture.PairList{Label: branchName(i), Tone: branchTones[i]}
		for _, entry := range row[:min(len(row), picture.LongestSide+1)] {
			lists[i].Items = append(lists[i].Items, arms.Text(t.Setting, entry))
		}
	}
	f := t.rootedFrame("The slow way: try all pairs")
	t.showBranches(f, branches[:2])
	f.Board = &picture.Pairs{Down: lists[0], Across: lists[1], Cell: func(down, across int) (string, picture.Tone) {
		pair := arms.Joined(t.Setting, rows[0][down:down+1], rows[1][across])[0]
		text := arms.Text(t.Setting, step.Arm{Weight: pair.Weight, Length: pair.Length})
		if pair.Length > t.Open(t.first).Last {
			return text, picture.Faint
		}
		return text, picture.Plain
	}}
	f.Rows = 4 + 1.7*float64(min(len(rows[0]), 6))
	f.Say("A subtree may use both {} and {}. ",
		lesson.Edges(branchName(0), branches[0].edges), lesson.Edges(branchName(1), branches[1].edges))
	f.Say("With a row for each, written as weight\u00a0/\u00a0length, every entry must be added to every other: ")
	f.Say("here <>\u00a0×\u00a0<> pairs, and in general about {}.", len(rows[0]), len(rows[1]), "U²")
	return f
}

// carryFrame draws the route of the walk as far as the end of the second branch.
func (t *teacher) carryFrame(branches []branch) *lesson.Frame {
	const mostArrows, lastDelay = 60, 0.75
	f := t.rootedFrame("The idea: carry the row along")
	t.showBranches(f, branches)
	f.Marks.Bare = true
	moves := slices.Clone(t.Open(t.first).Moves[:min(t.Pieces[t.first].Moves, mostArrows)])
	moves = slices.DeleteFunc(moves, func(m step.Move) bool { return m.Direction == step.TooFar })
	for i, m := range moves {
		from, to := f.Figure.At[m.Parent], f.Figure.At[m.Child]
		if m.Direction == step.Up {
			from, to = to, from
		}
		delay := lastDelay * float64(i) / float64(len(moves))
		arrow := picture.Arrow{ID: -1 - i, From: from, To: to, Tone: picture.Root, Close: true, Delay: delay}
		f.Overlays = append(f.Overlays, arrow)
	}
	f.Say("Instead, one row walks round the tree, down and up each edge. ")
	f.Say("When it enters {}, it already holds all that {} can give. ",
		lesson.Edges(branchName(1), branches[1].edges), lesson.Edges(branchName(0), branches[0].edges))
	f.Say("Edges are added one at a time, so {}.", "branches are never paired")
	return f
}
