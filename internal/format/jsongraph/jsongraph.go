// Package jsongraph reads graphs in JSON, in three forms, and writes the first of them.
//
//	node-link data   {"nodes": [{"id": "a"}, {"id": "b"}], "links": [{"source": "a", "target": "b", "weight": 3}]}
//	a list of edges  [["a", "b", 3, 2]]
//	a hierarchy      {"name": "a", "children": [{"name": "b", "value": 3}]}
//
// Start at read, in this file. container.go tells what each object or list means from where it stands, and graph.go
// makes vertices and edges of them.
package jsongraph

import (
	"encoding/json"
	"errors"
	"io"
	"strconv"
	"strings"

	"heartwood/engine"
	"heartwood/internal/format/internal/codec"
	"heartwood/internal/format/internal/network"
	"heartwood/internal/format/internal/scan"
)

// Format is JSON.
var Format = codec.Format{
	Name:          "json",
	Title:         "JSON",
	Recognises:    recognises,
	Read:          read,
	HasEndColumns: true,
	Write:         write,
	Extensions:    []string{"json"},
}

// recognises tells JSON from an edge list whose first name is in brackets, such as "[z] b 3".
func recognises(text string) bool {
	text = scan.Opening(text)
	inside := strings.TrimLeft(text, "{[ \t\n")
	brackets := text[:len(text)-len(inside)]
	if brackets == "" {
		return false
	}
	isListOfLists := brackets[0] == '[' && strings.Count(brackets, "[") > 1
	return isListOfLists || inside == "" || strings.IndexByte(`"}]`, inside[0]) >= 0
}

// deepestNesting allows for the longest chain as a hierarchy, with an object and a list for each vertex.
const deepestNesting = 2 * (engine.MaxEdges + 1)

// A parser takes tokens one by one and keeps its own stack, since a hierarchy may be nested too deep for recursion.
type parser struct {
	scan.Cursor // follows the decoder, to count lines
	net         *network.Network
	open        []container // outermost first

	// Node-link data may list its edges before its nodes, so both wait here until the end.
	nodes        []string          // the ID or else the name of each, in the order of the file
	nodesHaveIDs bool              // whether edges must name the nodes, rather than count them
	described    map[int]container // by node
	ends         []ends            // by edge
}

// read hands the tokens of the JSON to a parser, and then lets it finish the network.
func read(text string, asked network.Reading) (*network.Network, error) {
	p := &parser{Cursor: scan.AtOpening(text), net: network.NewSparse(asked), described: map[int]container{}}
	start := p.Offset()
	decoder := json.NewDecoder(strings.NewReader(p.Rest()))
	decoder.UseNumber()
	for {
		token, err := decoder.Token()
		p.Advance(start + int(decoder.InputOffset()) - p.Offset())
		if errors.Is(err, io.EOF) && len(p.open) == 0 {
			break
		}
		if err != nil {
			return nil, p.explain(err)
		}
		if err := p.take(token); err != nil {
			return nil, err
		}
		if err := p.net.CheckSize(); err != nil {
			return nil, err
		}
	}
	if err := p.finish(); err != nil {
		return nil, err
	}
	return p.net, nil
}

// explain rewords an error of the decoder, and gives it a line.
func (p *parser) explain(err error) error {
	if errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF) {
		return p.Errorf("the JSON ends too early: is the file cut off?")
	}
	p.SkipSpace()
	return p.Errorf("the JSON is damaged at %s: %v", p.Excerpt(), err)
}

func (p *parser) take(token json.Token) error {
	switch token := token.(type) {
	case json.Delim:
		if token == '}' || token == ']' {
			return p.leave()
		}
		return p.enter(token == '[')
	case string:
		return p.takeScalar(token)
	case json.Number:
		return p.takeScalar(string(token))
	case bool:
		return p.takeScalar(strconv.FormatBool(token))
	}
	return p.takeScalar("") // null
}

func (p *parser) innermost() *container { return &p.open[len(p.open)-1] }

// takeScalar takes a key, or a value that is neither an object nor a list.
func (p *parser) takeScalar(text string) error {
	if len(p.open) == 0 {
		return p.Errorf("the JSON holds a lone value, not a graph")
	}
	c := p.innermost()
	switch {
	case !c.isList && !c.awaitsValue:
		c.key = text
		c.awaitsValue = true
	case c.role == nodeList:
		p.nodes = append(p.nodes, text)
		p.nodesHaveIDs = true
	case c.role == childList:
		p.addChild(c.vertex, text)
	default:
		c.addField(text)
	}
	return nil
}

// enter opens an object or a list. A vertex of a hierarchy is added at once, so that its children can be joined to it.
func (p *parser) enter(isList bool) error {
	if len(p.open) > deepestNesting {
		return engine.ErrTooManyEdges
	}
	c := container{role: wrapper, isList: isList, line: p.Line(), vertex: noVertex}
	if len(p.open) > 0 {
		outer := p.innermost()
		outer.awaitsValue = false
		c.role = outer.roleOfMember(isList)
		switch c.role {
		case child:
			c.vertex = p.addChild(outer.vertex, "")
		case childList:
			if outer.vertex == noVertex {
				outer.vertex = p.net.AddVertex("") // Having children shows that it is a root.
			}
			c.vertex = outer.vertex
		}
	}
	p.open = append(p.open, c)
	return nil
}

// leave closes an object or a list, whose fields are all known by then.
func (p *parser) leave() error {
	c := *p.innermost()
	p.open = p.open[:len(p.open)-1]
	isInOutermostList := len(p.open) == 1 && p.open[0].isList
	switch {
	case c.role == moreFields:
		p.innermost().adoptFields(&c)
	case c.role == node:
		p.addNode(&c)
	case c.role == child, c.role == wrapper && c.vertex != noVertex:
		p.describeVertex(&c)
	case c.role == edge, c.role == wrapper && isInOutermostList:
		return p.addEdge(&c)
	}
	return nil
}
