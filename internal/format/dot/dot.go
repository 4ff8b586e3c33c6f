// Package dot reads and writes the DOT language of Graphviz.
//
//	graph { edge [len=2]; a -- b [weight=3]; b -- {c d} }
//
// Vertices are named by their IDs, and directions are ignored. Start at read, in this file: a recursive descent
// through the grammar at https://graphviz.org/doc/info/lang.html. tokens.go reads its words and punctuation.
package dot

import (
	"slices"

	"heartwood/internal/format/internal/codec"
	"heartwood/internal/format/internal/network"
	"heartwood/internal/format/internal/scan"
	"heartwood/internal/text/words"
)

// Format is DOT.
var Format = codec.Format{
	Name:       "dot",
	Aliases:    []string{"gv"},
	Title:      "a Graphviz graph",
	Recognises: recognises,
	Read:       read,
	Write:      write,
	Extensions: []string{"dot", "gv"},
}

// deepestSubgraph bounds the parser's recursion.
const deepestSubgraph = 200

type parser struct {
	lexer
	net *network.Network
}

// A scope is what a graph or subgraph hands down to the statements in it.
type scope struct {
	edgeDefaults []string // the values, by column, that "edge [...]" has set so far
	depth        int      // the number of subgraphs around the statements
}

func recognises(text string) bool {
	p := &parser{lexer: lexer{Cursor: scan.AtOpening(text)}}
	return p.takeHeader()
}

// read reads the first graph of a file.
func read(text string, asked network.Reading) (*network.Network, error) {
	p := &parser{lexer: lexer{Cursor: scan.AtOpening(text)}, net: network.NewSparse(asked)}
	if !p.takeHeader() {
		return nil, p.Errorf("a DOT file starts with graph or digraph, and a brace")
	}
	p.readBlock(scope{})
	if p.err != nil {
		return nil, p.err
	}
	if p.next() != 0 {
		p.net.Notef("What follows the first graph was skipped (line %d).", p.Line())
	}
	p.net.TakeUsualColumns()
	return p.net, nil
}

// takeHeader passes "strict digraph name {", or a shorter form of it, and reports whether it was there.
func (p *parser) takeHeader() bool {
	p.takeKeyword("strict")
	if !p.takeKeyword("graph") && !p.takeKeyword("digraph") {
		return false
	}
	p.skipGraphName()
	// NetworkX writes an edge from a vertex named graph as: graph b {'weight': 1}
	return p.takeSymbol("{") && p.Peek() != '\''
}

func (p *parser) skipGraphName() {
	if p.next() != '{' {
		p.readID()
	}
}

// readBlock reads statements up to a closing brace. For a subgraph, it returns the vertices that they mention.
func (p *parser) readBlock(in scope) (mentioned []int) {
	if in.depth > deepestSubgraph {
		p.fail(p.Errorf("subgraphs are nested more than %s deep", words.Grouped(deepestSubgraph)))
	}
	for p.err == nil && !p.takeSymbol("}") {
		switch {
		case p.Done():
			p.failMissing("a closing brace")
		case p.takeSymbol(";"), p.takeSymbol(","):
			// These only stand between statements.
		case p.takeKeyword("edge"):
			in.edgeDefaults = p.readEdgeAttributes(in.edgeDefaults)
		case p.takeKeyword("node"), p.takeKeyword("graph"):
			p.skipAttributes()
		default:
			vertices := p.readStatement(in)
			if in.depth > 0 {
				mentioned = append(mentioned, vertices...)
			}
		}
	}
	slices.Sort(mentioned)
	return slices.Compact(mentioned)
}

// readStatement reads a vertex, a subgraph, or a chain of them with edges between, and returns all their vertices.
func (p *parser) readStatement(in scope) (mentioned []int) {
	var added []int // the statement's own edges; a subgraph in the chain may add others between them
	tails := p.readOperand(in)
	mentioned = tails
	for p.takeSymbol("--") || p.takeSymbol("->") {
		line := p.Line()
		heads := p.readOperand(in)
		for _, tail := range tails {
			for _, head := range heads {
				added = append(added, len(p.net.Edges))
				p.net.Add(network.Edge{From: tail, To: head, Line: line})
			}
			if err := p.net.CheckSize(); err != nil {
				p.fail(err)
				return nil
			}
		}
		mentioned = append(mentioned, heads...)
		tails = heads
	}
	if len(added) == 0 {
		p.skipAttributes()
		return mentioned
	}
	values := p.readEdgeAttributes(in.edgeDefaults)
	for _, edge := range added {
		p.net.Edges[edge].Values = values
	}
	return mentioned
}

// readOperand reads what may stand on one side of an edge: a subgraph, or a list of vertices.
func (p *parser) readOperand(in scope) (vertices []int) {
	if p.takeKeyword("subgraph") {
		p.skipGraphName()
	}
	if p.takeSymbol("{") {
		return p.readBlock(scope{edgeDefaults: in.edgeDefaults, depth: in.depth + 1})
	}
	for p.err == nil {
		id := p.readID()
		if p.takeSymbol("=") {
			p.readID() // It was an attribute of the graph.
			return nil
		}
		vertices = append(vertices, p.net.VertexByID(id))
		for p.takeSymbol(":") {
			p.readID() // a port
		}
		if err := p.net.CheckSize(); err != nil {
			p.fail(err)
		}
		if !p.takeSymbol(",") || p.next() == '}' || p.next() == ';' {
			break
		}
	}
	return vertices
}

// readEdgeAttributes reads any lists of attributes, and returns their values on top of some defaults.
func (p *parser) readEdgeAttributes(defaults []string) []string {
	edge := network.Edge{Values: slices.Clone(defaults)}
	p.readAttributes(func(key, value string) { p.net.Set(&edge, key, value) })
	return edge.Values
}

func (p *parser) skipAttributes() { p.readAttributes(func(_, _ string) {}) }

// readAttributes reads any lists such as [a=1, b=2][c=3], and calls set for each pair in them.
func (p *parser) readAttributes(set func(key, value string)) {
	for p.takeSymbol("[") {
		for p.err == nil && !p.takeSymbol("]") {
			key := p.readID()
			if p.takeSymbol("=") {
				set(key, p.readID())
			}
			if !p.takeSymbol(",") {
				p.takeSymbol(";")
			}
		}
	}
}
