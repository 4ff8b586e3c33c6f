// Package dot reads and writes the DOT language of Graphviz.
//
//	graph { edge [len=2]; a -- b [weight=3]; b -- {c d} }
//
// Vertices are named by their IDs, and directions are ignored. Start at read, in this file: a recursive descent
// through the grammar at https://graphviz.org/doc/info/lang.html. tokens.go reads its words and punctuation,
// and graph.go gives the statements their meaning.
package dot

import (
	"slices"
	"strings"

	"heartwood/engine"
	"heartwood/internal/format/internal/codec"
	"heartwood/internal/format/internal/network"
	"heartwood/internal/format/internal/scan"
	"heartwood/internal/format/limit"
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

	isStrict, isDirected bool
	graphAttributes      map[string]string
	isRoot               map[int]bool // by vertex, for those with the attribute "root"
	badPositions         scan.Tally

	// A strict graph has one edge between two vertices, however often it is stated.
	edgeBetween map[[2]int]int
	statedEdges int
	restated    scan.Tally
}

// A scope is what a graph or subgraph hands down to the statements in it.
type scope struct {
	edgeDefaults []string            // the values, by column, that "edge [...]" has set so far
	nodeDefaults []network.Attribute // what "node [...]" has set so far
	depth        int                 // the number of subgraphs around the statements
}

func recognises(text string) bool {
	p := &parser{lexer: lexer{Cursor: scan.AtOpening(text)}}
	return p.takeHeader()
}

// read reads the first graph of a file.
func read(text string, asked network.Reading) (*network.Network, error) {
	p := &parser{
		lexer:           lexer{Cursor: scan.AtOpening(text)},
		net:             network.NewSparse(asked),
		graphAttributes: map[string]string{},
		isRoot:          map[int]bool{},
		edgeBetween:     map[[2]int]int{},
	}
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
	p.finish()
	return p.net, nil
}

// takeHeader passes "strict digraph name {", or a shorter form of it, and reports whether it was there.
func (p *parser) takeHeader() bool {
	p.isStrict = p.takeKeyword("strict")
	p.isDirected = p.takeKeyword("digraph")
	if !p.isDirected && !p.takeKeyword("graph") {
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
			in.edgeDefaults = p.withAttributes(in.edgeDefaults, p.readAttributes())
		case p.takeKeyword("node"):
			for _, a := range p.readAttributes() {
				in.nodeDefaults = p.net.WithVertexDefault(in.nodeDefaults, a.Key, a.Value)
			}
		case p.takeKeyword("graph"):
			for _, a := range p.readAttributes() {
				p.describeGraph(in, a)
			}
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
	var stated statement
	isSubgraph := p.atSubgraph()
	tails := p.readOperand(in)
	mentioned = tails
	for p.takeSymbol("--") || p.takeSymbol("->") {
		line := p.Line()
		heads := p.readOperand(in)
		for _, tail := range tails {
			for _, head := range heads {
				p.stateEdge(&stated, network.Edge{From: tail, To: head, Line: line})
			}
			if p.statedEdges > limit.Rows {
				p.fail(engine.ErrTooManyEdges)
				return nil
			}
		}
		mentioned = append(mentioned, heads...)
		tails = heads
	}
	line := p.Line()
	attributes := p.readAttributes()
	switch {
	case len(stated.added) > 0 || len(stated.repeated) > 0:
		p.describeEdges(stated, in.edgeDefaults, attributes)
	case !isSubgraph: // Graphviz ignores the attributes after a subgraph.
		p.describeVertices(mentioned, line, attributes)
	}
	return mentioned
}

func (p *parser) atSubgraph() bool {
	return p.next() == '{' || strings.EqualFold(bareID(p.Rest()), "subgraph")
}

// readOperand reads what may stand on one side of an edge: a subgraph, or a list of vertices.
func (p *parser) readOperand(in scope) (vertices []int) {
	if p.takeKeyword("subgraph") {
		p.skipGraphName()
	}
	if p.takeSymbol("{") {
		in.depth++
		return p.readBlock(in)
	}
	for p.err == nil {
		id := p.readID()
		line := p.Line()
		if p.takeSymbol("=") {
			p.describeGraph(in, network.Attribute{Key: id, Value: p.readID()})
			return nil
		}
		vertices = append(vertices, p.vertex(in, id, line))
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

// readAttributes reads any lists such as [a=1, b=2][c=3].
func (p *parser) readAttributes() (attributes []network.Attribute) {
	for p.takeSymbol("[") {
		for p.err == nil && !p.takeSymbol("]") {
			key := p.readID()
			if p.takeSymbol("=") {
				attributes = append(attributes, network.Attribute{Key: key, Value: p.readID()})
			}
			if !p.takeSymbol(",") {
				p.takeSymbol(";")
			}
		}
	}
	return attributes
}
