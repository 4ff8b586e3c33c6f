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
func (t *teacher) term(i int) prose.Span {
	return lesson.Term(t.label(i), lesson.Referent{Vertices: t.verticesOf(i), Edges: t.edgesOf(i), Tone: t.tone(i)})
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
func (t *teacher) regionFrame(title string, line int, rest picture.Tone, shown ...int) *lesson.Frame {
	f := lesson.NewFrame(title, line, t.Figure, rest)
	for _, i := range shown {
		halo := picture.Halo{Tone: t.tone(i), Vertices: []int{t.components[i].top}, Edges: t.edgesOf(i)}
		f.Marks.Halos = append(f.Marks.Halos, halo)
		f.Marks.Vertices[t.components[i].top] = halo.Tone
		f.Mark(halo.Tone, halo.Edges...)
		if len(shown) <= mostTags {
			f.Overlays = append(f.Overlays, t.tag(i))
		}
	}
	f.Explain = t.explainNode
	return f
}

// basicsFrame starts a frame that shows all basic components.
func (t *teacher) basicsFrame(title string, line int) *lesson.Frame {
	f := t.regionFrame(title, line, picture.Plain, t.basics...)
	f.Side = t.diagram(len(t.components), none)
	return f
}

// joinFrame starts a frame on one component, in which the parts that matter are shown and the rest is faint.
func (t *teacher) joinFrame(title string, line, current int, parts ...int) *lesson.Frame {
	f := t.regionFrame(title, line, picture.Faint, parts...)
	for _, edge := range t.edgesOf(current) {
		if f.Marks.Edges[edge] == picture.Faint {
			f.Marks.Edges[edge] = picture.Plain
		}
	}
	f.Side = t.diagram(max(current, len(t.basics)), current)
	return f
}

// showConnector marks a component's connector, and the edge by which it is next joined.
func (t *teacher) showConnector(f *lesson.Frame, i int) {
	f.Marks.Vertices[t.components[i].Connector] = picture.Root
	f.Marks.Edges[t.Above[t.joint(t.nextJoin(i))]] = picture.Plain
}

// tag names a component, beside one of its first few vertices.
func (t *teacher) tag(i int) nameTag {
	const mostPlaces = 6
	top := t.Figure.At[t.components[i].top]
	tag := nameTag{Tag: picture.Tag{At: top, Toward: tagSides[0], Text: t.label(i), Tone: t.tone(i)}}
	vertices := t.verticesOf(i)
	for _, v := range vertices[:min(len(vertices), mostPlaces)] {
		tag.places = append(tag.places, t.Figure.At[v])
	}
	return tag
}

func (t *teacher) explainNode(target scene.Key) *lesson.Pointing {
	if target.Role != picture.NodeRole {
		return nil
	}
	c := &t.components[target.A]
	return &lesson.Pointing{
		Edges:    t.edgesOf(target.A),
		Vertices: []int{c.top},
		Leads:    true,
		Step:     c.firstStep,
		Text: prose.Say("Component {} has {}. Click to see it made.",
			t.label(target.A), words.Count(c.Vertices, "vertex")),
	}
}

// A topology tree of more than mostNodes shows only a few levels under the current component.
const (
	mostNodes = 48
	fewLevels = 4
)

// diagram draws the topology tree. The components that are not made yet only keep their places free.
func (t *teacher) diagram(made, current int) *picture.Diagram {
	diagram := &picture.Diagram{}
	var add func(i, parent, levels int)
	add = func(i, parent, levels int) {
		node := picture.Node{ID: i, Parent: parent, Label: t.label(i), Tone: t.tone(i), Hidden: i >= made}
		if i == current {
			node.Tone = picture.Root
			node.Hidden = false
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
	case current != none:
		add(current, none, fewLevels)
	default:
		add(made-1, none, fewLevels)
	}
	return diagram
}
