// Package newick reads phylogenetic trees in the Newick format, with the comments of NHX and BEAST.
//
//	((owl:2.5,'barn owl':3)95:1[&&NHX:B=80],hawk:4e0);
//
// Start at read, in this file, which follows the brackets. label.go reads what is written about each vertex.
package newick

import (
	"strings"

	"heartwood/internal/format/internal/codec"
	"heartwood/internal/format/internal/network"
	"heartwood/internal/format/internal/scan"
	"heartwood/internal/text/words"
)

// Format is Newick.
var Format = codec.Format{
	Name:       "newick",
	Aliases:    []string{"nwk", "nhx"},
	Title:      "a Newick tree",
	Recognises: recognises,
	Read:       read,
}

// recognises tells a tree from an edge list whose first name is in brackets, such as "(0,1) b 3".
func recognises(text string) bool {
	p := &parser{Cursor: scan.AtStart(scan.Opening(text))}
	if p.skipComments() != nil {
		return strings.HasPrefix(p.Rest(), "[&") // Even if it is cut off, such a comment is Newick's.
	}
	if p.Peek() != '(' {
		return false
	}
	firstLine, below, _ := strings.Cut(strings.TrimSpace(p.Rest()), "\n")
	afterBrackets := firstLine[strings.LastIndexByte(firstLine, ')')+1:]
	switch {
	case strings.Count(firstLine, "(") != strings.Count(firstLine, ")"):
		return true // The tree goes on below.
	case strings.HasSuffix(afterBrackets, ";"), strings.HasPrefix(below, ";"):
		return true
	case strings.HasPrefix(below, ":"):
		return strings.Contains(below, ";") // The root's branch length has a line of its own.
	}
	hasMoreColumns := strings.ContainsAny(strings.TrimSpace(afterBrackets), " ,\t")
	return below == "" && !hasMoreColumns
}

// A parser numbers the vertices in preorder. It keeps its own stack, so that a tree may be nested to any depth.
type parser struct {
	scan.Cursor
	net  *network.Network
	open []int // the vertices whose brackets are not closed yet
}

// root is the first vertex, and the only one without an edge above it.
const root = 0

// edgeAbove returns the edge from a vertex's parent. Edges are in preorder too.
func (p *parser) edgeAbove(v int) *network.Edge { return &p.net.Edges[v-1] }

// read reads the first tree of a text. It goes from leaf to leaf: down through opening brackets, up through closing
// ones, and across a comma.
func read(text string, asked network.Reading) (*network.Network, error) {
	p := &parser{Cursor: scan.AtOpening(text), net: network.NewSparse(asked)}
	for {
		leaf, err := p.descend()
		if err != nil {
			return nil, err
		}
		if err := p.ascend(leaf); err != nil {
			return nil, err
		}
		if len(p.open) == 0 {
			break
		}
		if err := p.takeComma(); err != nil {
			return nil, err
		}
	}
	if err := p.takeEnd(); err != nil {
		return nil, err
	}
	p.net.MakeNamesUnique()
	p.net.TakeUsualColumns()
	return p.net, nil
}

// descend adds a vertex for each opening bracket, and then one for the leaf that they lead to.
func (p *parser) descend() (leaf int, err error) {
	for {
		if err := p.skipComments(); err != nil {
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

// takeEnd passes the semicolon after the root, which may be missing at the end of the file, and notes further trees.
func (p *parser) takeEnd() error {
	if p.Peek() == ')' {
		return p.Errorf("a closing bracket has no opening one")
	}
	if !p.Done() && !p.Take(";") {
		return p.Errorf("the tree's brackets are closed, but %s follows", p.Excerpt())
	}
	if strings.Contains(p.Rest(), "(") {
		further := max(1, strings.Count(p.Rest(), ";"))
		p.net.Notef("The file holds %s, and the first was taken.", words.Count(1+further, "tree"))
	}
	return nil
}
