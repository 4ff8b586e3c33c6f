package network

import (
	"slices"
	"strconv"
	"strings"

	"heartwood/internal/model/document"
	"heartwood/internal/text/words"
)

// A file either identifies its vertices by name, as an edge list does, or by their place, as Newick does.
// A reader of the first kind calls Vertex or VertexByID. One of the second calls AddVertex, and MakeNamesUnique last.

// Vertex returns the vertex of that name, adding it if it is new.
func (n *Network) Vertex(name string) int {
	v, known := n.vertexByName.find(name)
	if !known {
		name = strings.Clone(name) // so that the name does not keep the whole file alive
		v = n.AddVertex(name)
		n.vertexByName.add(name, v)
	}
	return v
}

// Foresee says that some names will soon be looked up, which in a large file makes that much quicker.
func (n *Network) Foresee(names []string) { n.vertexByName.foresee(names) }

// HasVertex reports whether [Network.Vertex] has met a name.
func (n *Network) HasVertex(name string) bool {
	_, known := n.vertexByName.find(name)
	return known
}

// VertexByID is [Network.Vertex] for an identifier as a file spells it, which may be empty or need cleaning.
func (n *Network) VertexByID(id string) int {
	if name := CleanName(id); name != "" {
		return n.Vertex(name)
	}
	return n.Vertex(`""`)
}

// AddVertex adds a vertex that is not known by its label, which may therefore be empty or the same as another.
func (n *Network) AddVertex(label string) int {
	n.Names = append(n.Names, label)
	return len(n.Names) - 1
}

// MakeNamesUnique turns labels into names, so that the text panel and every export can tell the vertices apart.
// The first vertex with a label keeps it. The others, and those without one, get the next number that is free.
func (n *Network) MakeNamesUnique() {
	firstWith := make(map[string]int, len(n.Names)/2) // most files label the leaves
	for v, label := range slices.Backward(n.Names) {
		label = CleanName(label)
		n.Names[v] = label
		if label != "" {
			firstWith[label] = v
		}
	}

	numbered := map[string]int{} // how many names have been made from each label
	repeats := 0
	example := ""
	for v, label := range n.Names {
		if first, labelled := firstWith[label]; labelled && first == v {
			continue
		}
		for taken := true; taken; {
			numbered[label]++
			n.Names[v] = numberedName(label, numbered[label])
			_, taken = firstWith[n.Names[v]]
		}
		if label != "" {
			repeats++
			example = n.Names[v]
		}
	}
	if repeats > 0 {
		const longestExample = 40
		n.Notef("Equal labels are different vertices: %s got a number, as in %s.",
			words.Count(repeats, "repeat"), words.Shorten(example, longestExample))
	}
}

// numberedName returns the i-th name made from a label: a#2, a#3… from a, and _1, _2… from none.
func numberedName(label string, i int) string {
	if label == "" {
		return document.StandIn(i)
	}
	return label + "#" + strconv.Itoa(i+1)
}
