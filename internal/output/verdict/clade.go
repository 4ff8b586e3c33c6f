package verdict

import (
	"slices"
	"strings"
	"unicode"

	"heartwood/internal/model/document"
	"heartwood/internal/text/words"
)

// clades is a document's trees, hung from their roots.
type clades struct {
	doc *document.Document
	of  []clade // by vertex
}

// A clade is a vertex and all that descends from it.
type clade struct {
	parent            int32 // or none
	depth             int32 // 1 for a root, and 0 for a vertex that hangs from none
	tips              int32
	firstTip, lastTip int32 // in the order of the file
	isTip             bool
}

const none = -1

// newClades returns nil for a document without a root. It takes tips off until the roots are left, which needs no
// lists of neighbours: when a vertex has one edge left, the XOR of its neighbours is its parent.
func newClades(d *document.Document, pause func()) *clades {
	if !hasRoot(d) {
		return nil
	}
	const stepsPerPause = 4096
	step := func(count int) {
		if count%stepsPerPause == 0 {
			pause()
		}
	}
	degree := make([]int32, len(d.Vertices))
	neighbours := make([]int32, len(d.Vertices))
	for i := range d.Edges {
		step(i)
		e := &d.Edges[i]
		degree[e.From]++
		degree[e.To]++
		neighbours[e.From] ^= int32(e.To)
		neighbours[e.To] ^= int32(e.From)
	}
	c := &clades{doc: d, of: make([]clade, len(d.Vertices))}
	var upward []int32 // each vertex before its parent
	for v := range c.of {
		step(v)
		c.of[v].parent = none
		if d.Vertices[v].IsRoot {
			c.of[v].depth = 1
		} else if degree[v] == 1 {
			c.of[v] = clade{parent: none, tips: 1, firstTip: int32(v), lastTip: int32(v), isTip: true}
			upward = append(upward, int32(v))
		}
	}
	for i := 0; i < len(upward); i++ {
		step(i)
		v := upward[i]
		if degree[v] == 0 {
			continue // the last of a tree that has no root
		}
		parent := neighbours[v]
		c.of[v].parent = parent
		c.of[parent].adopt(c.of[v])
		neighbours[parent] ^= v
		degree[parent]--
		if degree[parent] == 1 && !d.Vertices[parent].IsRoot {
			upward = append(upward, parent)
		}
	}
	for i, v := range slices.Backward(upward) {
		step(i)
		if parent := c.of[v].parent; parent != none && c.of[parent].depth > 0 {
			c.of[v].depth = c.of[parent].depth + 1
		}
	}
	return c
}

func hasRoot(d *document.Document) bool {
	for v := range d.Vertices {
		if d.Vertices[v].IsRoot {
			return true
		}
	}
	return false
}

// adopt adds the tips of another clade.
func (c *clade) adopt(child clade) {
	if c.tips == 0 {
		c.firstTip = child.firstTip
	}
	c.tips += child.tips
	c.firstTip = min(c.firstTip, child.firstTip)
	c.lastTip = max(c.lastTip, child.lastTip)
}

// holds reports whether a vertex hangs from a root. Nil holds none.
func (c *clades) holds(v int) bool { return c != nil && c.of[v].depth > 0 }

// describe names the tips among an answer's vertices, or else the first and last that its branches lead to.
func (c *clades) describe(vertices []int) string {
	tips := slices.DeleteFunc(slices.Clone(vertices), func(v int) bool { return !c.of[v].isTip })
	if len(tips) > 0 {
		return words.Count(len(tips), "tip") + c.within(vertices) + ": " + list(c.doc, tips) + "."
	}
	top := c.topOf(vertices)
	var below clade
	for _, v := range vertices {
		if int(c.of[v].parent) == top {
			below.adopt(c.of[v])
		}
	}
	text := "Inner branches" + c.within(vertices)
	first := nameOf(c.doc, int(below.firstTip))
	switch below.tips {
	case 0: // an edit has joined two roots
		return text + "."
	case 1:
		return text + ", which lead to " + first + "."
	}
	last := nameOf(c.doc, int(below.lastTip))
	return text + ", which lead to " + words.Count(int(below.tips), "tip") + ", from " + first + " to " + last + "."
}

func (c *clades) topOf(vertices []int) int {
	return slices.MinFunc(vertices, func(a, b int) int { return int(c.of[a].depth - c.of[b].depth) })
}

// within returns " in " and the name of the smallest named clade around some vertices, or "" if there is none.
func (c *clades) within(vertices []int) string {
	for v := c.topOf(vertices); v != none; v = int(c.of[v].parent) {
		// A label without a letter is a support value, a point's number or a stand-in.
		if strings.ContainsFunc(c.doc.Vertices[v].Name, unicode.IsLetter) {
			return " in " + nameOf(c.doc, v)
		}
	}
	return ""
}
