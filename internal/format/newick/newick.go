// Package newick reads phylogenetic trees in the Newick format, with the comments of NHX and BEAST.
//
//	((owl:2.5,'barn owl':3)95:1[&&NHX:B=80],hawk:4e0);
//
// Start at read, in this file, which follows the brackets. label.go reads what is written about each vertex, and
// comment.go the attributes among that. recognise.go finds the tree in a text.
package newick

import (
	"strings"

	"heartwood/internal/format/internal/codec"
	"heartwood/internal/format/internal/network"
	"heartwood/internal/format/internal/scan"
	"heartwood/internal/model/document"
	"heartwood/internal/text/words"
)

// Format is Newick.
var Format = codec.Format{
	Name:       "newick",
	Aliases:    []string{"nwk", "nhx"},
	Title:      "a Newick tree",
	View:       document.LengthsView,
	Recognises: recognises,
	Read:       read,
}

// A parser numbers the vertices in preorder. It keeps its own stack, so that a tree may be nested to any depth.
type parser struct {
	*scan.Cursor
	net  *network.Network
	open []int // the vertices whose brackets are not closed yet
}

// root is the first vertex, and the only one without an edge above it.
const root = 0

// edgeAbove returns the edge from a vertex's parent. Edges are in preorder too.
func (p *parser) edgeAbove(v int) *network.Edge { return &p.net.Edges[v-1] }

// read reads the first tree of a text.
func read(text string, asked network.Reading) (*network.Network, error) {
	cursor := scan.AtOpening(text)
	net := network.NewSparse(asked)
	if !startsWithTree(text) {
		skipTitle(&cursor, net)
	}
	if err := ReadTree(&cursor, net); err != nil {
		return nil, err
	}
	noteRest(&cursor, net)
	net.MakeNamesUnique()
	return net, nil
}

func skipTitle(c *scan.Cursor, net *network.Network) {
	if length := titleLength(c.Rest()); length > 0 {
		net.Notef("The text before the tree was skipped: %s (line %d).", c.Excerpt(), c.Line())
		c.Advance(length)
	}
}

// noteRest tells of what follows the first tree, unless that is only comments.
func noteRest(c *scan.Cursor, net *network.Network) {
	if SkipComments(c) == nil && strings.Trim(scan.Opening(c.Rest()), "; \t\n") == "" {
		return
	}
	if !strings.Contains(c.Rest(), "(") {
		net.Notef("The text after the tree was skipped: %s (line %d).", c.Excerpt(), c.Line())
		return
	}
	further := max(1, strings.Count(c.Rest(), ";"))
	net.Notef("The file holds %s, and the first was taken.", words.Count(1+further, "tree"))
}

// ReadTree reads the tree at a cursor into an empty network, and passes its semicolon. The vertices are left with
// their labels, which the caller makes unique.
//
// It goes from leaf to leaf: down through opening brackets, up through closing ones, and across a comma.
func ReadTree(c *scan.Cursor, net *network.Network) error {
	p := &parser{Cursor: c, net: net}
	for {
		leaf, err := p.descend()
		if err != nil {
			return err
		}
		if err := p.ascend(leaf); err != nil {
			return err
		}
		if len(p.open) == 0 {
			break
		}
		if err := p.takeComma(); err != nil {
			return err
		}
	}
	net.Roots = []int{root}
	net.TakeUsualColumns()
	return p.takeEnd()
}

// descend adds a vertex for each opening bracket, and then one for the leaf that they lead to.
func (p *parser) descend() (leaf int, err error) {
	for {
		if err := SkipComments(p.Cursor); err != nil {
			return 0, err
		}
		v := p.net.AddVertex("")
		if v != root {
			p.net.Add(network.Edge{From: p.open[len(p.open)-1], To: v})
		}
		if err := p.net.CheckSize(); err != nil {
			return 0, err
		}
		if !p.Take("(") {
			return v, nil
		}
		p.open = append(p.open, v)
	}
}

// ascend reads the description of a leaf, and then that of each vertex whose bracket closes after it.
func (p *parser) ascend(leaf int) error {
	if err := p.readDescription(leaf); err != nil {
		return err
	}
	for len(p.open) > 0 && p.Take(")") {
		v := p.open[len(p.open)-1]
		p.open = p.open[:len(p.open)-1]
		if err := p.readDescription(v); err != nil {
			return err
		}
	}
	return nil
}

func (p *parser) takeComma() error {
	switch {
	case p.Done():
		return p.Errorf("the tree ends with %s open: is the file cut off?", words.Count(len(p.open), "bracket"))
	case p.Peek() == ';':
		return p.Errorf("the tree ends at a semicolon with %s open", words.Count(len(p.open), "bracket"))
	case p.Peek() != ',':
		return p.Errorf("a comma or a closing bracket is missing before %s", p.Excerpt())
	}
	p.Advance(1)
	return nil
}

// takeEnd passes the semicolon after the root, which may be missing at the end of the file.
func (p *parser) takeEnd() error {
	if p.Peek() == ')' {
		return p.Errorf("a closing bracket has no opening one")
	}
	if !p.Done() && !p.Take(";") {
		return p.Errorf("the tree's brackets are closed, but %s follows", p.Excerpt())
	}
	return nil
}
