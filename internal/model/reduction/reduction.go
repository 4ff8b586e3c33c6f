// Package reduction turns an instance of Set Cover into a best-subtree problem, as Lau, Ngo and
// Nguyen do in §3, and reads it back off the graph.
package reduction

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"heartwood/engine"
	"heartwood/internal/model/document"
)

// A Cover asks whether Most of the sets hold all the elements.
type Cover struct {
	Sets     []Set
	Elements []string
	Most     int
	Density  bool // whether it is posed as a densest subtree (§3.2), rather than a heaviest (§3.1)
}

// A Set has a name, and indices into the elements.
type Set struct {
	Name    string
	Members []int
}

// More than these make a graph that is too crowded to learn from.
const mostSets, mostElements = 8, 10

// Parse reads a set from each line, as "A: 1 2 3".
func Parse(text, most string, density bool) (c Cover, err error) {
	c.Density = density
	for i, line := range strings.Split(strings.NewReplacer("\ufeff", "", "\r\n", "\n", "\r", "\n").Replace(text), "\n") {
		name, members, found := strings.Cut(strings.Replace(line, "=", ":", 1), ":")
		set := Set{Name: document.CleanName(name)}
		if set.Name == "" && !found {
			continue
		} else if set.Name == "" || !found {
			return c, fmt.Errorf("line %d: write a set as its name, a colon and its elements, such as A: 1 2 3", i+1)
		}
		for _, element := range strings.FieldsFunc(document.CleanName(members), func(r rune) bool { return strings.ContainsRune(",;{}", r) || unicode.IsSpace(r) }) {
			if !slices.Contains(c.Elements, element) {
				c.Elements = append(c.Elements, element)
			}
			if at := slices.Index(c.Elements, element); !slices.Contains(set.Members, at) {
				set.Members = append(set.Members, at)
			}
		}
		if c.Sets = append(c.Sets, set); len(c.Sets) > mostSets || len(c.Elements) > mostElements {
			return c, fmt.Errorf("line %d: the picture has room for %d sets and %d elements", i+1, mostSets, mostElements)
		}
	}
	if len(c.Elements) == 0 {
		return c, errors.New("there must be a set with an element")
	}
	if c.Most, err = strconv.Atoi(strings.TrimSpace(most)); err != nil || c.Most < 1 || c.Most > len(c.Sets) {
		return c, fmt.Errorf("the number of sets in a cover must be from 1 to %d, not %q", len(c.Sets), most)
	}
	names := c.names()
	for i, name := range names {
		if slices.Contains(names[:i], name) {
			return c, fmt.Errorf("two vertices would be named %q: give each set and element a name of its own, other than u", name)
		}
	}
	return c, nil
}

// String is what Parse reads.
func (c Cover) String() string {
	var text strings.Builder
	for _, set := range c.Sets {
		text.WriteString(set.Name + ": " + strings.Join(c.MembersOf(set), " ") + "\n")
	}
	return text.String()
}

// MembersOf names a set's elements.
func (c Cover) MembersOf(set Set) (names []string) {
	for _, element := range set.Members {
		names = append(names, c.Elements[element])
	}
	return names
}

// The vertices are u, u′, the sets, the elements, and the elements' twins.
const (
	Anchor = iota
	Hub
	FirstSet
)

// Element returns the vertex of an element.
func (c Cover) Element(i int) int { return FirstSet + len(c.Sets) + i }

func (c Cover) names() []string {
	names := []string{"u", "u′"}
	for _, set := range c.Sets {
		names = append(names, set.Name)
	}
	names = append(names, c.Elements...)
	for _, element := range c.Elements {
		names = append(names, element+"′")
	}
	return names
}

// Heavy is the paper's N.
func (c Cover) Heavy() int {
	light := (len(c.Elements) + 1) * len(c.Sets)
	if c.Density {
		side := light + 2*len(c.Elements) + 1
		return side*side + 1
	}
	return light + 1
}

// Length is the number of edges that a cover of Most sets takes.
func (c Cover) Length() int { return 2*len(c.Elements) + c.Most + 1 }

// Weight is what those edges weigh.
func (c Cover) Weight() int { return (len(c.Elements)+1)*c.Heavy() + len(c.Elements) + c.Most }

// Document returns the graph, pinned in columns, with its problem.
func (c Cover) Document() *document.Document {
	tree, n := engine.Tree{Names: c.names()}, len(c.Elements)
	join := func(from, to, weight int) {
		tree.Edges = append(tree.Edges, engine.Edge{From: from, To: to, Weight: float64(weight), Length: engine.NewDecimal(1, 0)})
	}
	join(Anchor, Hub, c.Heavy())
	for i, set := range c.Sets {
		join(Hub, FirstSet+i, 1)
		for _, element := range set.Members {
			join(FirstSet+i, c.Element(element), 1)
		}
	}
	for i := range n {
		join(c.Element(i), c.Element(i)+n, c.Heavy())
	}
	d, length := document.New(tree), new(engine.NewDecimal(int64(c.Length()), 0))
	if d.Problem.Cycles, d.Problem.Min = engine.Search, length; !c.Density {
		d.Problem.Objective, d.Problem.Min, d.Problem.Max = engine.Weight, nil, length
	}
	v := 0
	for column, count := range []int{1, 1, len(c.Sets), n, n} {
		for row := range count {
			d.Vertices[v].Pin = &document.Spot{X: []int{0, 115, 240, 470, 585}[column], Y: int(math.Round((float64(row) - float64(count-1)/2) * 300 / float64(max(count-1, 3))))}
			v++
		}
	}
	return d
}

// Recover returns the instance that a document was made from.
func Recover(d *document.Document) (c Cover, made bool) {
	if len(d.Vertices) > FirstSet+mostSets+2*mostElements {
		return c, false
	}
	for _, e := range d.Edges {
		if e.From == Hub {
			c.Sets = append(c.Sets, Set{Name: d.Vertices[e.To].Name})
		}
	}
	for i := range (len(d.Vertices) - c.Element(0)) / 2 {
		c.Elements = append(c.Elements, d.Vertices[c.Element(i)].Name)
	}
	for _, e := range d.Edges {
		if set, element := e.From-FirstSet, e.To-c.Element(0); set >= 0 && set < len(c.Sets) && element >= 0 && element < len(c.Elements) {
			c.Sets[set].Members = append(c.Sets[set].Members, element)
		}
	}
	c.Density = d.Problem.WithDefaults().Objective == engine.Density
	for c.Most = 1; c.Most <= len(c.Sets) && c.Elements != nil; c.Most++ {
		if c.Document().SameQuestion(d) {
			return c, true
		}
	}
	return c, false
}

// Read returns the sets that a best subtree holds, and whether it is good enough to make them a cover.
func (c Cover) Read(d *document.Document, a engine.Answer) (sets []int, covers bool) {
	for _, edge := range a.Edges {
		for _, v := range []int{d.Edges[edge].From, d.Edges[edge].To} {
			if v >= FirstSet && v < c.Element(0) && !slices.Contains(sets, v-FirstSet) {
				sets = append(sets, v-FirstSet)
			}
		}
	}
	if slices.Sort(sets); c.Density {
		return sets, a.Weight*float64(c.Length()) >= float64(c.Weight()*len(a.Edges))
	}
	return sets, a.Weight > float64((len(c.Elements)+1)*c.Heavy())
}
