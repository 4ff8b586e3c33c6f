package topology

import (
	"slices"

	"heartwood/engine/step"
	"heartwood/internal/teach/kit/binary"
	"heartwood/internal/teach/lesson"
)

// none stands where there is no vertex or no component.
const none = -1

// A component is a node of the topology tree, as the lesson shows it. A copy, which is its one
// child carried up a level, looks like that child.
type component struct {
	step.Component
	merge     step.Merge
	vertices  []int // of a basic component, from its top
	top       int   // its vertex that is nearest to the root
	number    int   // which names it, from 1
	colour    int
	firstStep int
}

func (c *component) isCopy() bool { return c.Level > 0 && c.Children[1] == none }

// A teacher makes the frames of one lesson.
type teacher struct {
	*binary.Forest
	components []component // level by level
	basics     []int       // the components of level 0
	joins      []int       // the components that are made of two, in the order in which they are
	winner     int         // the join that finds the answer, or none
	basicOf    []int       // by vertex
	largest    int         // the most vertices of a basic component
	gluings    []step.Gluing
	last       int64 // the length at which arrays end
}

func newTeacher(s *lesson.Setting) *teacher {
	reported := lesson.StepsOf[step.Topology](s)[0]
	t := &teacher{
		Forest:     binary.New(s, binary.Rightward),
		components: make([]component, len(reported.Components)),
		winner:     none,
		basicOf:    reported.Basic,
		largest:    reported.Order,
		gluings:    reported.Gluings(),
		last:       max(0, min(s.Grid.Max, 2*s.Grid.Min-1)),
	}
	for _, v := range t.Order {
		basic := &t.components[t.basicOf[v]]
		basic.vertices = append(basic.vertices, v)
	}
	for _, merge := range lesson.StepsOf[step.Merge](s) {
		t.components[merge.Component].merge = merge
		if merge.Improves {
			t.winner = merge.Component
		}
	}
	for i, c := range reported.Components {
		t.enrol(i, c)
	}
	t.colour()
	return t
}

// colour gives each component the colour of the basic one at its top. That differs from the colour of the basic
// component above it, and from that of the side to which it is joined there.
func (t *teacher) colour() {
	const colours = 5 // the sixth is too like the first two
	joinAbove := map[int]int{}
	for _, join := range t.joins {
		joinAbove[t.joint(join)] = join
	}
	colourAt := func(v int) int { return t.components[t.basicOf[v]].colour }
	for i := range t.components {
		c := &t.components[i]
		if c.Level > 0 {
			c.colour = colourAt(c.top)
			continue
		}
		c.colour = i % colours
		join, joined := joinAbove[c.top]
		for joined && (c.colour == colourAt(t.Parent[c.top]) || c.colour == colourAt(t.components[join].top)) {
			c.colour = (c.colour + 1) % colours
		}
	}
}

// enrol gives a component its number and its top. Its children have theirs already.
func (t *teacher) enrol(i int, reported step.Component) {
	c := &t.components[i]
	c.Component = reported
	if c.Level == 0 {
		t.basics = append(t.basics, i)
		c.number = len(t.basics)
		c.top = c.vertices[0]
		return
	}
	upper := &t.components[c.Children[0]]
	c.top = upper.top
	if c.isCopy() {
		c.merge = upper.merge
		c.number = upper.number
		return
	}
	t.joins = append(t.joins, i)
	c.number = len(t.basics) + len(t.joins)
}

// sides returns the two components that a join is made of. The upper is nearer to the root.
func (t *teacher) sides(join int) (upper, lower int) {
	children := t.components[join].Children
	return children[0], children[1]
}

// joint returns the lower end of a join's edge.
func (t *teacher) joint(join int) int {
	_, lower := t.sides(join)
	return t.components[lower].Connector
}

// nextJoin returns the join that takes in a component, which must have a connector.
func (t *teacher) nextJoin(i int) int {
	next := t.components[i].Parent
	for t.components[next].isCopy() {
		next = t.components[next].Parent
	}
	return next
}

// verticesOf lists the vertices of a component, with its top first.
func (t *teacher) verticesOf(i int) []int {
	c := &t.components[i]
	vertices := slices.Clone(c.vertices)
	for _, child := range c.Children {
		if child != none {
			vertices = append(vertices, t.verticesOf(child)...)
		}
	}
	return vertices
}

// edgesOf lists the edges within a component.
func (t *teacher) edgesOf(i int) (edges []int) {
	for _, v := range t.verticesOf(i)[1:] {
		edges = append(edges, t.Above[v])
	}
	return edges
}

// joiningEdges lists the edges of some joins.
func (t *teacher) joiningEdges(joins ...int) (edges []int) {
	for _, join := range joins {
		edges = append(edges, t.Above[t.joint(join)])
	}
	return edges
}

// joiningArm returns the joining edge as an arm. One that leads to a helper has no length and no weight.
func (t *teacher) joiningArm(join int) step.Arm {
	arm := step.Arm{End: t.joint(join)}
	if edge := t.Edge[arm.End]; edge != none {
		arm.Weight = t.Doc.Edges[edge].Weight
		arm.Length = 1
	}
	return arm
}

// bestArms returns the entries of its two sides' arrays that make a join's best path.
func (t *teacher) bestArms(join int) (above, below step.Arm) {
	upper, lower := t.sides(join)
	best := t.components[join].merge.Best
	ending := func(side, end int) step.Arm {
		w := t.components[side].merge.W
		return w[slices.IndexFunc(w, func(arm step.Arm) bool { return arm.End == end })]
	}
	return ending(upper, best.From), ending(lower, best.To)
}
