package topology

import (
	"maps"
	"slices"
	"strings"

	"heartwood/internal/picture"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
	"heartwood/internal/text/words"
	"heartwood/scene"
)

func (t *teacher) letter(component int) string {
	return strings.ToUpper(words.Letter(t.components[component].number))
}

func (t *teacher) tone(component int) picture.Tone {
	return picture.Group(t.components[component].colour)
}

// regions lists the vertices of the components that stand once all before the given one are made.
func (t *teacher) regions(made int) map[int][]int {
	regions := map[int][]int{}
	for _, v := range t.Order {
		at := t.basicOf[v]
		for parent := t.components[at].Parent; parent >= 0 && parent < made; parent = t.components[at].Parent {
			at = parent
		}
		regions[at] = append(regions[at], v)
	}
	return regions
}

// regionFrame starts a frame with each component as a region. If some are lit, the others are faint.
func (t *teacher) regionFrame(title string, line, made, current int, lit ...int) *lesson.Frame {
	f := lesson.NewFrame(title, line, t.Figure, picture.Faint)
	regions := t.regions(made)
	regionOf := make([]int, len(t.Owner))
	for component, vertices := range regions {
		for _, v := range vertices {
			regionOf[v] = component
		}
	}
	badges := map[int]string{}
	for _, component := range slices.Sorted(maps.Keys(regions)) {
		vertices := regions[component]
		halo := picture.Halo{Tone: picture.Faint, Vertices: vertices[:1]}
		for _, v := range vertices {
			if parent := t.Parent[v]; parent >= 0 && regionOf[parent] == component {
				halo.Edges = append(halo.Edges, t.Above[v])
			}
		}
		if lit == nil || slices.Contains(lit, component) {
			halo.Tone = t.tone(component)
			f.Marks.Vertices[vertices[0]] = picture.Plain
			f.Mark(picture.Plain, halo.Edges...)
			badges[vertices[0]] = t.letter(component)
		}
		f.Marks.Halos = append(f.Marks.Halos, halo)
	}
	f.Marks.Badge = func(v int) string { return badges[v] }
	f.Side = t.diagram(made, current)
	f.Explain = t.explainNode
	return f
}

func (t *teacher) explainNode(target scene.Key) *lesson.Pointing {
	if target.Role != picture.NodeRole {
		return nil
	}
	component := target.A
	vertices := t.regions(max(component+1, t.basics()))[component]
	return &lesson.Pointing{
		Edges:    t.EdgesAmong(vertices),
		Vertices: vertices[:1],
		Leads:    true,
		Step:     t.components[component].firstStep,
		Text: prose.Say("Component {} has {}. Click to see it made.",
			t.letter(component), words.Count(len(vertices), "vertex")),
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
		node := picture.Node{ID: i, Parent: parent, Label: t.letter(i), Tone: t.tone(i), Hidden: i >= made}
		if i == current {
			node.Tone, node.Hidden = picture.Root, false
		}
		place := len(diagram.Nodes)
		diagram.Nodes = append(diagram.Nodes, node)
		for _, child := range t.components[i].Children {
			if child >= 0 && levels > 1 {
				add(child, place, levels-1)
			}
		}
	}
	switch {
	case len(t.components) <= mostNodes:
		for i, c := range t.components {
			if c.Parent < 0 {
				add(i, -1, mostNodes)
			}
		}
	case current >= 0:
		add(current, -1, fewLevels)
	default:
		add(made-1, -1, fewLevels)
	}
	return diagram
}
