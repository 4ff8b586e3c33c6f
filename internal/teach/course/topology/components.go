package topology

import (
	"strconv"

	"heartwood/internal/picture"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
	"heartwood/internal/text/words"
	"heartwood/scene"
)

// label names a component. The sign keeps it apart from the weights, and the number from the vertices.
func (t *teacher) label(i int) string { return "#" + strconv.Itoa(t.components[i].number) }

func (t *teacher) tone(i int) picture.Tone { return picture.Group(t.components[i].colour) }

// term returns the name of a component, as a term.
func (v view) term(i int) prose.Span { return v.termIn(v.tone(i), i) }

// termIn is term in another tone. Root is that of the component that is being made.
func (v view) termIn(tone picture.Tone, i int) prose.Span {
	vertices := v.shownVertices(v.verticesOf(i))
	return lesson.Term(v.label(i), lesson.Referent{Vertices: vertices, Edges: v.shownEdges(v.edgesOf(i)), Tone: tone})
}

// edgeLabel names the edge above a vertex by its ends.
func (t *teacher) edgeLabel(v int) string { return t.Name(t.Parent[v]) + "–" + t.Name(v) }

// edgeTerm returns the name of a join's edge, as a term.
func (t *teacher) edgeTerm(join int) prose.Span {
	return lesson.Edges(t.edgeLabel(t.joint(join)), t.joiningEdges(join))
}

// mostTags is the most components that are named in one picture.
const mostTags = 12

// regionFrame starts a frame in which some components are coloured regions, and all else has one tone.
func (v view) regionFrame(title string, line int, rest picture.Tone, regions ...int) *lesson.Frame {
	f := v.newFrame(title, line, rest)
	for _, i := range regions {
		vertices := v.shownVertices(v.verticesOf(i))
		if len(vertices) == 0 {
			continue
		}
		halo := picture.Halo{Tone: v.tone(i), Vertices: vertices[:1], Edges: v.shownEdges(v.edgesOf(i))}
		f.Marks.Halos = append(f.Marks.Halos, halo)
		f.Marks.Vertices[vertices[0]] = halo.Tone
		f.Mark(halo.Tone, halo.Edges...)
		if len(regions) <= mostTags {
			f.Overlays = append(f.Overlays, v.tag(i, vertices))
		}
	}
	return f
}

// basicsFrame starts a frame that shows all basic components. A large topology tree is shown around a join,
// or from its top if that is none.
func (v view) basicsFrame(title string, line, focus int) *lesson.Frame {
	f := v.regionFrame(title, line, picture.Plain, v.shownBasics()...)
	f.Side = v.diagram(len(v.components), none, focus)
	return f
}

// joinFrame starts a frame on one component, in which the parts that matter are shown and the rest is faint.
func (v view) joinFrame(title string, line, current int, parts ...int) *lesson.Frame {
	f := v.regionFrame(title, line, picture.Faint, parts...)
	for _, edge := range v.edgesOf(current) {
		if f.Marks.Edges[edge] == picture.Faint {
			f.Marks.Edges[edge] = picture.Plain
		}
	}
	f.Side = v.diagram(max(current, len(v.basics)), current, current)
	return f
}

// showConnector marks a component's connector, and the edge by which it is next joined.
func (t *teacher) showConnector(f *lesson.Frame, i int) {
	f.Marks.Vertices[t.components[i].Connector] = picture.Root
	f.Marks.Edges[t.Above[t.joint(t.nextJoin(i))]] = picture.Plain
}

// tag names a component, beside one of the first few of some vertices.
func (v view) tag(i int, vertices []int) nameTag {
	const mostPlaces = 6
	top := v.figure.At[vertices[0]]
	tag := nameTag{Tag: picture.Tag{At: top, Toward: tagSides[0], Text: v.label(i), Tone: v.tone(i)}}
	tag.bottom = v.figure.Bounds.Max.Y
	for _, vertex := range vertices[:min(len(vertices), mostPlaces)] {
		tag.places = append(tag.places, v.figure.At[vertex])
	}
	return tag
}

func (v view) explainNode(target scene.Key) *lesson.Pointing {
	if target.Role != picture.NodeRole {
		return nil
	}
	c := &v.components[target.A]
	return &lesson.Pointing{
		Edges:    v.shownEdges(v.edgesOf(target.A)),
		Vertices: v.shownVertices([]int{c.top}),
		Leads:    true,
		Step:     c.firstStep,
		Text: prose.Say("Component {} has {}. Click to see it made.",
			v.label(target.A), words.Count(c.Vertices, "vertex")),
	}
}

// A topology tree of more than mostNodes shows only a few levels near one component.
const (
	mostNodes = 48
	fewLevels = 4
	topLevels = 3 // the last components have the longest names
)

// diagram draws the topology tree. The components that are not made yet are faint.
func (t *teacher) diagram(made, current, focus int) *picture.Diagram {
	diagram := &picture.Diagram{}
	var add func(i, parent, levels int)
	add = func(i, parent, levels int) {
		node := picture.Node{ID: i, Parent: parent, Label: t.label(i), Tone: t.tone(i)}
		if i == current {
			node.Tone = picture.Root
		} else if i >= made {
			node.Tone = picture.Faint
		}
		place := len(diagram.Nodes)
		diagram.Nodes = append(diagram.Nodes, node)
		for _, child := range t.components[i].Children {
			if child != none && levels > 1 {
				add(child, place, levels-1)
			}
		}
	}
	switch {
	case len(t.components) <= mostNodes:
		for i, c := range t.components {
			if c.Parent == none {
				add(i, none, mostNodes)
			}
		}
	case focus == none:
		add(len(t.components)-1, none, topLevels)
	default:
		top := focus
		for t.components[top].Level < fewLevels-1 && t.components[top].Parent != none {
			top = t.components[top].Parent
		}
		add(top, none, fewLevels)
	}
	return diagram
}

func nodesOf(f *lesson.Frame) []picture.Node { return f.Side.(*picture.Diagram).Nodes }

// diagramTerm returns words that stand for the topology tree beside a frame.
func diagramTerm(f *lesson.Frame) prose.Span {
	var nodes []scene.Key
	for _, node := range nodesOf(f) {
		nodes = append(nodes, scene.Key{Role: picture.NodeRole, A: node.ID})
	}
	return lesson.Term("topology tree", lesson.Referent{Targets: nodes})
}
