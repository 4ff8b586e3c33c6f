package lesson

import (
	"slices"

	"heartwood/engine/step"
	"heartwood/internal/picture"
	"heartwood/internal/text/words"
	"heartwood/scene"
)

// spineScript teaches the method of Bhattacharyya and Dehne. Each node of a search tree gets its two
// lists, the probes of their sweep if the tree is small, and their merge.
type spineScript struct {
	*binary
	spines    step.Spines
	stretches []step.Stretch
	spineOf   []int           // by vertex
	peeled    *picture.Figure // with each spine on a line
	joints    []picture.Joint // their IDs are stretches
	firstStep []int           // by stretch
	opened    int
	lists     step.Lists
}

func writeSpine(s *setting, l *Lesson) script {
	c := &spineScript{binary: newBinary(s), spines: stepsOf[step.Spines](s)[0], stretches: stepsOf[step.Stretch](s), opened: -1}
	c.arrange()
	l.rows, l.Code = 10.5, []string{"make the tree binary", "cut it into spines", "build a search tree over each", "for each node, from the bottom up:", "  sweep its two lists for the best pair", "  merge them, and hand them up"}
	a := newAgenda(s, l, func() *Frame {
		return &Frame{Title: "The plan", Line: -1, Figure: s.whole, Text: say("We want the {}. We build a balanced hierarchy over the tree. Each node joins the paths of its two halves, which come to it sorted by length, so it need not sort them.", s.goal())}
	})
	c.opening(a)
	a.chapter("Spines")
	a.add("spines", c.spineFrame)
	a.add("trees", c.treeFrame)
	small := len(s.doc.Vertices) <= mostDetailed
	a.chapter("From the bottom up")
	for i, stretch := range c.stretches {
		first, last := c.spines.Vertices[stretch.First], c.spines.Vertices[stretch.Last]
		if c.firstStep = append(c.firstStep, l.Steps); small {
			a.chapter(c.title(i))
		}
		a.add("lists", func() *Frame { return c.listFrame(i) }, first, last)
		if small && stretch.Best.Found {
			c.probesOf(c.open(i).Sweep, func(at int, probe step.Probe) {
				fares := a.offerProbe(probe)
				a.add(probeEvent(probe), func() *Frame { return c.probeFrame(i, at, fares) }, first, last, probe.Path.To)
			})
		} else if stretch.Best.Found {
			fares := a.offer(stretch.Best.Weight, stretch.Best.Length, stretch.Improves)
			a.add("swept", func() *Frame { return c.sweptFrame(i, fares) }, first, last)
		}
		a.add("merge", func() *Frame { return c.mergeFrame(i) }, first, last)
	}
	return a.end("The answer", func() *Frame {
		return s.finale(say("The hierarchy is O(log n) high, and each of its levels takes linear time."))
	})
}

func (c *spineScript) title(stretch int) string {
	s := c.stretches[stretch]
	if s.First == s.Last {
		return "At " + c.name(c.spines.Vertices[s.First])
	}
	return "From " + c.name(c.spines.Vertices[s.First]) + " to " + c.name(c.spines.Vertices[s.Last])
}

func (c *spineScript) open(stretch int) step.Lists {
	if c.opened != stretch {
		c.opened, c.lists = stretch, c.stretches[stretch].Open()
	}
	return c.lists
}

// covered lists the vertices of a stretch of a spine, and all that hang from it.
func (c *spineScript) covered(first, last int) (vertices []int) {
	for _, v := range c.spines.Vertices[first : last+1] {
		vertices = append(vertices, v)
		for _, child := range c.children(v) {
			if c.spineOf[child] != c.spineOf[v] {
				vertices = append(vertices, c.below(child)...)
			}
		}
	}
	return vertices
}

// halves returns the vertices on the two sides of a stretch. The first of the second is where its edge ends.
func (c *spineScript) halves(stretch int) (left, right []int) {
	if s := c.stretches[stretch]; s.First < s.Last {
		return c.covered(s.First, s.Middle-1), c.covered(s.Middle, s.Last)
	}
	all := c.covered(c.stretches[stretch].First, c.stretches[stretch].Last)
	return all[:1], all[1:]
}

func (c *spineScript) spineFrame() *Frame {
	f := c.frameOf("The spines peel off", 1, picture.Plain)
	for _, v := range c.Order {
		if f.Marks.Vertices[v] = picture.Group(c.spineOf[v]); c.Parent[v] >= 0 && c.spineOf[c.Parent[v]] == c.spineOf[v] {
			f.Marks.Edges[c.above[v]] = f.Marks.Vertices[v]
		}
	}
	f.Figure, f.Text = c.peeled, say("A spine always goes on to the child with more vertices below it. The other child starts a spine of its own. That gives {}, and the first has {}.",
		words.Count(len(c.spines.Starts)-1, "spine"), words.Count(c.spines.Starts[1], "vertex"))
	return f
}

func (c *spineScript) treeFrame() *Frame {
	f := c.spineFrame()
	f.Title, f.Line, f.Joints, f.Explain = "Search trees rise above them", 2, c.joints, c.explainJoint
	f.Text = say("Each of the {} covers a stretch of a spine, with all that hangs from it, and cuts it where the vertices balance best. So a vertex from which much hangs stands near the top.", words.Count(len(c.joints), "square"))
	return f
}

func (c *spineScript) explainJoint(target scene.Key) *Pointing {
	if target.Role != picture.JointRole {
		return nil
	}
	left, right := c.halves(target.A)
	return &Pointing{
		Edges: c.tint(c.frameOf("", 0, picture.Plain), picture.Plain, slices.Concat(left, right)), Leads: true, Step: c.firstStep[target.A],
		Text: say("<>: its halves have {} and {} vertices. Click to see them joined.", c.title(target.A), len(left), len(right)),
	}
}

// halved starts the frame of a stretch, with a colour for each half, and returns the vertex at which they meet.
func (c *spineScript) halved(stretch, line int) (f *Frame, meeting int) {
	f = c.frameOf(c.title(stretch), line, picture.Faint)
	left, right := c.halves(stretch)
	c.tint(f, picture.Group(0), left)
	c.tint(f, picture.Group(2), right)
	f.Figure, f.Joints, f.Marks.Edges[c.above[right[0]]] = c.peeled, slices.Clone(c.joints), picture.Group(2)
	for i, joint := range f.Joints {
		if joint.ID == stretch {
			f.Joints[i].Tone = picture.Root
		} else if joint.ID > stretch {
			f.Joints[i].Tone = picture.Faint
		}
	}
	return f, c.Parent[right[0]]
}

func (c *spineScript) listOf(f *Frame, label string, arms []step.Arm) picture.List {
	list := picture.List{Label: label, Pointer: -1, Cards: make([]picture.Card, len(arms))}
	for i, arm := range arms {
		list.Cards[i] = picture.Card{Vertex: arm.End, Name: "to " + words.Shorten(c.name(arm.End), 8), Text: c.armText(arm), Tone: f.Marks.Vertices[arm.End]}
	}
	return list
}

func (c *spineScript) explain(f *Frame, from int, lists ...[]step.Arm) {
	explainArms := c.explainArms(c.peeled, from, lists...)
	f.Marks.Vertices[from], f.Explain = picture.Root, func(target scene.Key) *Pointing {
		if pointing := explainArms(target); pointing != nil {
			return pointing
		}
		return c.explainJoint(target)
	}
}

func (c *spineScript) listFrame(stretch int) *Frame {
	f, meeting := c.halved(stretch, 3)
	lists := c.open(stretch)
	f.Board = &picture.Lists{Rows: []picture.List{c.listOf(f, "this side", lists.Left), c.listOf(f, "far side", lists.Right)}}
	c.explain(f, meeting, lists.Left, lists.Right)
	f.Text = say("The halves meet at {}. From there, {} on this side and {} cross to the far side. Each card has weight / length, and both lists are sorted by length.",
		c.name(meeting), words.Count(len(lists.Left), "path")+map[bool]string{true: " stays", false: " stay"}[len(lists.Left) == 1], len(lists.Right))
	if !c.stretches[stretch].Best.Found {
		f.Text = f.Text.And(say(" No pair has a length <>.", c.window()))
	}
	return f
}

// paired lights the two cards of a path, and the path.
func (c *spineScript) paired(stretch int, path step.Path) (*Frame, []picture.List) {
	f, lists := c.listFrame(stretch), c.open(stretch)
	rows := f.Board.(*picture.Lists).Rows
	for i, at := range []int{armTo(lists.Left, path.From), armTo(lists.Right, path.To)} {
		rows[i].Pointer, rows[i].Cards[at].Tone = at, picture.Best
	}
	c.peeled.Mark(&f.Marks, picture.Best, c.peeled.Between(path.From, path.To)...)
	f.Line = 4
	return f, rows
}

func (c *spineScript) sweptFrame(stretch int, fares func() Prose) *Frame {
	best := c.stretches[stretch].Best
	f, _ := c.paired(stretch, best)
	f.Text = say("Two pointers sweep the lists in opposite directions. The best pair is the path from {} to {}, with ", c.name(best.From), c.name(best.To)).And(c.pathWorth(best), fares())
	return f
}

func (c *spineScript) probeFrame(stretch, at int, fares func() Prose) *Frame {
	lists := c.open(stretch)
	probe := c.probeAt(lists.Sweep, at)
	f, rows := c.paired(stretch, probe.Path)
	// The sweep counts this side's paths from the longest.
	rows[0].From, rows[0].To = len(lists.Left)-1-probe.Last, len(lists.Left)-probe.First
	end := lists.Right[probe.End]
	f.Title = "Sweeping: the path to " + c.name(end.End)
	f.Text = say("It has length {}. That fits with {} of this side, shaded; longer paths only push the shade left. Joined to the best, the path to {}, it has ",
		c.length(end.Length), words.Count(probe.Last-probe.First+1, "card"), c.name(probe.Path.From)).And(c.pathWorth(probe.Path), fares())
	f.Ask = func() *Question {
		asked := c.listFrame(stretch)
		far := &asked.Board.(*picture.Lists).Rows[1]
		far.Pointer, far.Cards[probe.End].Tone = probe.End, picture.Best
		return c.askPartner(asked, say("Click the card on this side that is best joined to the path to {}. Together they need a length <>.", c.name(end.End), c.window()), c.joined(lists.Left, end), probe.Path)
	}
	return f
}

func (c *spineScript) mergeFrame(stretch int) *Frame {
	f, _ := c.halved(stretch, 5)
	head, first := c.open(stretch).Head, c.spines.Vertices[c.stretches[stretch].First]
	var sides [2][]step.Arm
	for _, arm := range head {
		side := map[bool]int{true: 1}[f.Marks.Vertices[arm.End] != picture.Group(0)]
		sides[side] = append(sides[side], arm)
	}
	merged := c.listOf(f, "merged", head)
	merged.Merged = true
	f.Board = &picture.Lists{Rows: []picture.List{c.listOf(f, "this side", sides[0]), c.listOf(f, "far side", sides[1]), merged}}
	c.explain(f, first, head)
	f.Title = "Merging the paths from " + c.name(first)
	f.Text = say("The far side's paths are extended to start at {}. All grow by the same length, so they stay sorted, and one pass merges them into a list of {}.", c.name(first), len(head))
	if s := c.stretches[stretch]; s.First < s.Last {
		f.Text = f.Text.And(say(" The same is done from the other end, {}.", c.name(c.spines.Vertices[s.Last])))
	}
	return f
}
