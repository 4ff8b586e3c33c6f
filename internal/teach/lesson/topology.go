package lesson

import (
	"maps"
	"slices"
	"sort"
	"strconv"
	"strings"

	"heartwood/engine/step"
	"heartwood/internal/picture"
	"heartwood/internal/text/words"
	"heartwood/scene"
)

// topologyScript teaches Kim's method. Each level of the topology tree is a chapter. A merge takes
// two steps: the best path across the joining edge, and the new component's array.
type topologyScript struct {
	*binary
	Components []step.Component
	Basic      []int
	largest    int                // basic component
	merges     map[int]step.Merge // by component; a copy has none
	number     []int              // by component; a copy has its original's
	colour     []int
	firstStep  []int
	last       int64
}

func writeTopology(s *setting, l *Lesson) script {
	t := stepsOf[step.Topology](s)[0]
	c := &topologyScript{binary: newBinary(s), Components: t.Components, Basic: t.Basic, largest: t.Order, merges: map[int]step.Merge{}, last: max(0, min(s.grid.Max, 2*s.grid.Min-1))}
	for _, merge := range stepsOf[step.Merge](s) {
		c.merges[merge.Component] = merge
	}
	l.SideTitle, l.Code = "Topology tree", []string{"make the tree binary", "cut it into components of ≤ L vertices", "W[i] ← heaviest i-path from the connector", "merge neighbours, level by level:", "  best ← densest path across their edge", "  make the new W from the old ones"}
	a := newAgenda(s, l, func() *Frame {
		return &Frame{Title: "The plan", Line: -1, Figure: s.whole, Text: say("We want the {}, and all lengths are equal. We cut the tree into components too small to hold such a path, then merge them in pairs. Each path is met once: when its last gap closes.", s.goal())}
	})
	c.opening(a)
	a.chapter("Level 0")
	a.add("partition", c.partitionFrame)
	tops := map[int]int{}
	for _, v := range slices.Backward(c.Order) {
		tops[c.Basic[v]] = v
	}
	named := 0
	for i, component := range c.Components {
		merge, own := c.merges[i]
		c.number, c.colour, c.firstStep = append(c.number, named), append(c.colour, i), append(c.firstStep, l.Steps)
		if upper := component.Children[0]; upper >= 0 {
			if c.colour[i] = c.colour[upper]; !own {
				c.number[i], c.firstStep[i] = c.number[upper], c.firstStep[upper]
			}
			if component.Level > c.Components[i-1].Level {
				a.chapter("Level " + strconv.Itoa(component.Level))
			}
		}
		if !own {
			continue
		}
		if named++; component.Level == 0 {
			if component.Connector >= 0 {
				a.add("basic", func() *Frame { return c.arrayFrame(i) }, tops[i])
			}
			continue
		}
		joint, fares := c.Components[component.Children[1]].Connector, a.offer(merge.Best.Weight, merge.Best.Length, merge.Improves)
		if a.add("cross", func() *Frame { return c.crossFrame(i, fares) }, joint); component.Connector >= 0 {
			a.add("merge", func() *Frame { return c.arrayFrame(i) }, joint)
		}
	}
	return a.end("The answer", func() *Frame {
		f := s.finale(say("There are O(n/L) merges, and each takes O(L), so the whole is linear."))
		f.Side = c.diagram(len(c.Components), -1)
		return f
	})
}

func (c *topologyScript) title(component int) string {
	return strings.ToUpper(words.Letter(c.number[component]))
}

// w returns the array of a component, or of the one that it is a copy of.
func (c *topologyScript) w(component int) []step.Arm {
	for c.Components[component].Level > 0 && c.Components[component].Children[1] < 0 {
		component = c.Components[component].Children[0]
	}
	return c.merges[component].W
}

// regions lists the vertices of the components that stand once all before the given one are made.
func (c *topologyScript) regions(made int) map[int][]int {
	regions := map[int][]int{}
	for _, v := range c.Order {
		at := c.Basic[v]
		for parent := c.Components[at].Parent; parent >= 0 && parent < made; parent = c.Components[at].Parent {
			at = parent
		}
		regions[at] = append(regions[at], v)
	}
	return regions
}

// mapped starts a frame with each component as a region. If some are named, the others are faint.
func (c *topologyScript) mapped(title string, line, made, current int, lit ...int) *Frame {
	f, regions := c.frameOf(title, line, picture.Faint), c.regions(made)
	badges, within := map[int]string{}, make([]int, len(c.Owner))
	for _, component := range slices.Sorted(maps.Keys(regions)) {
		halo := picture.Halo{Tone: picture.Faint, Vertices: regions[component][:1]}
		tone := picture.Faint
		if lit == nil || slices.Contains(lit, component) {
			halo.Tone, tone = picture.Group(c.colour[component]), picture.Plain
		}
		for _, v := range regions[component] {
			if within[v], f.Marks.Vertices[v] = component+1, tone; c.Parent[v] >= 0 && within[c.Parent[v]] == component+1 {
				f.Marks.Edges[c.above[v]], halo.Edges = tone, append(halo.Edges, c.above[v])
			}
		}
		if f.Marks.Halos = append(f.Marks.Halos, halo); tone == picture.Plain {
			badges[regions[component][0]] = c.title(component)
		}
	}
	f.Marks.Badge, f.Side = func(v int) string { return badges[v] }, c.diagram(made, current)
	f.Explain = func(target scene.Key) *Pointing {
		if target.Role != picture.NodeRole {
			return nil
		}
		vertices := c.regions(max(target.A+1, c.basics()))[target.A]
		return &Pointing{
			Edges: c.tint(c.frameOf("", 0, picture.Plain), picture.Plain, vertices), Vertices: vertices[:1], Leads: true, Step: c.firstStep[target.A],
			Text: say("Component {} has {}. Click to see it made.", c.title(target.A), words.Count(len(vertices), "vertex")),
		}
	}
	return f
}

func (c *topologyScript) basics() int {
	return sort.Search(len(c.Components), func(i int) bool { return c.Components[i].Level > 0 })
}

// diagram draws the topology tree, or for a large one the few levels under the current component.
func (c *topologyScript) diagram(made, current int) *picture.Diagram {
	diagram := &picture.Diagram{}
	var add func(i, parent, levels int)
	add = func(i, parent, levels int) {
		node := picture.Node{ID: i, Parent: parent, Label: c.title(i), Tone: picture.Group(c.colour[i]), Hidden: i >= made && i != current}
		if i == current {
			node.Tone = picture.Root
		}
		diagram.Nodes = append(diagram.Nodes, node)
		for at, children := len(diagram.Nodes)-1, c.Components[i].Children; levels > 1 && children[0] >= 0; children = [2]int{children[1], -1} {
			add(children[0], at, levels-1)
		}
	}
	if len(c.Components) > mostNodes {
		add(map[bool]int{true: current, false: min(made, len(c.Components)) - 1}[current >= 0], -1, 4)
		return diagram
	}
	for i, component := range c.Components {
		if component.Parent < 0 {
			add(i, -1, mostNodes)
		}
	}
	return diagram
}

func (c *topologyScript) partitionFrame() *Frame {
	f := c.mapped("The basic components", 1, c.basics(), -1)
	f.Text = say("We get {} of at most {} each. None holds a path of <>, so every candidate crosses a gap. No component touches more than three others.",
		words.Count(c.basics(), "component"), words.Count(c.largest, "vertex"), words.Count(c.grid.Min, "edge"))
	return f
}

// withArrays adds the arrays of some components to a frame.
func (c *topologyScript) withArrays(f *Frame, components ...int) *picture.Table {
	table, explainNode := c.newTable(c.last), f.Explain
	table.From, table.To = 1, 0
	for _, component := range components {
		connector := c.Components[component].Connector
		row := picture.Row{ID: c.number[component], Label: "W of " + c.title(component) + ", from " + words.Shorten(c.name(connector), 8), Tone: picture.Group(c.colour[component])}
		for _, arm := range c.w(component) {
			row.Entries = append(row.Entries, arm.Weight)
		}
		table.Rows, f.Marks.Vertices[connector] = append(table.Rows, row), picture.Root
	}
	f.Board, f.Explain = table, func(target scene.Key) *Pointing {
		if target.Role != picture.CellRole {
			return explainNode(target)
		}
		component := components[target.A]
		from, arms := c.Components[component].Connector, c.w(component)
		if target.B >= len(arms) {
			return &Pointing{Text: say("No path from {} within {} has length {}.", c.name(from), c.title(component), c.length(int64(target.B)))}
		}
		return &Pointing{Edges: c.figure.Between(from, arms[target.B].End), Vertices: []int{from},
			Text: say("The heaviest path of length {} from {} within {} weighs {}.", c.length(int64(target.B)), c.name(from), c.title(component), arms[target.B].Weight)}
	}
	return table
}

func (c *topologyScript) arrayFrame(i int) *Frame {
	component, made := c.Components[i], max(i+1, c.basics())
	from, arms := component.Connector, c.w(i)
	start := func() (*Frame, *picture.Table) {
		f := c.mapped("The array of "+c.title(i), 2, made, i, i)
		return f, c.withArrays(f, i)
	}
	f, _ := start()
	f.Text = say("{} is next joined at its connector, {}. W has the heaviest path of each length from there. ", c.title(i), c.name(from))
	if component.Level > 0 {
		f.Title, f.Line = c.title(component.Children[0])+" and "+c.title(component.Children[1])+" become "+c.title(i), 5
		f.Text = f.Text.And(say("Each older array shifts by the length of the way to its own connector, and gains that way's weight. The larger entry stays."))
	} else if i == 0 {
		f.Text = f.Text.And(say("It ends at {}: a path of 2L edges has a half that is no less dense.", c.length(c.last)))
	}
	if far := int64(len(arms) - 1); far >= 2 {
		f.Ask = func() *Question {
			asked, table := start()
			table.Rows[0].Asked = &far
			var given []float64
			for _, edge := range c.figure.Between(from, arms[far].End) {
				given = append(given, c.figure.Doc.Edges[edge].Weight)
			}
			return c.askCell(asked, table, say("What does the heaviest path of length {} weigh that starts at {} and stays within {}?", c.length(far), c.name(from), c.title(i)),
				say("That path ends at {}.", c.name(arms[far].End)), arms[far].Weight, given...)
		}
	}
	return f
}

func (c *topologyScript) crossFrame(i int, fares func() Prose) *Frame {
	upper, lower := c.Components[i].Children[0], c.Components[i].Children[1]
	f := c.mapped("Across from "+c.title(upper)+" to "+c.title(lower), 4, i, i, upper, lower)
	joint, best := c.Components[lower].Connector, c.merges[i].Best
	if best.Found {
		c.figure.Mark(&f.Marks, picture.Best, c.figure.Between(best.From, best.To)...)
	} else {
		f.Marks.Edges[c.above[joint]] = picture.Active
	}
	table := c.withArrays(f, upper, lower)
	f.Text = say("A path across {}–{} takes one entry of each array. ", c.name(c.Parent[joint]), c.name(joint))
	if !best.Found {
		f.Text = f.Text.And(say("No two of them make a length <>.", c.window()))
		return f
	}
	lengths := [2]int64{int64(armTo(c.w(upper), best.From)), int64(armTo(c.w(lower), best.To))}
	for row, lit := range lengths {
		table.Rows[row].Lit = bestAt(lit)
	}
	table.Step, table.Links = i, []picture.Link{{ToRow: 1, From: lengths[0], To: lengths[1], Tone: picture.Best}}
	f.Text = f.Text.And(say("The best has {} and {}, with the edge's <> between, for ", table.Rows[0].Entry(lengths[0]), table.Rows[1].Entry(lengths[1]), c.figure.Doc.Edges[c.above[joint]].Weight), c.pathWorth(best), fares())
	return f
}
