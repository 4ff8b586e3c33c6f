// Package gml reads the Graph Modelling Language, as NetworkX, igraph, Gephi, Cytoscape and yEd write it.
//
//	graph [ node [ id 0 label "a" ] node [ id 1 label "b" ] edge [ source 0 target 1 weight 3 ] ]
//
// A file is a list of keys with values, and a value may be such a list. Start at read, in this file, which finds the
// nodes and edges. element.go collects what is said of each, graph.go makes the network of that, and tokens.go reads
// the words.
package gml

import (
	"errors"
	"strconv"
	"strings"

	"heartwood/internal/format/internal/codec"
	"heartwood/internal/format/internal/network"
	"heartwood/internal/format/internal/scan"
	"heartwood/internal/text/words"
)

// Format is GML.
var Format = codec.Format{
	Name:       "gml",
	Title:      "a GML graph",
	Recognises: recognises,
	Read:       read,
}

// recognises looks for "graph [" and a key, after a few pairs such as Creator "yFiles".
func recognises(text string) bool {
	const mostPairs = 10
	l := lexer{scan.AtOpening(text)}
	for range mostPairs {
		key := l.key()
		if l.takeList() {
			return strings.EqualFold(key, "graph") && startsList(l)
		}
		if _, err := l.value(key); key == "" || err != nil {
			return false
		}
	}
	return false
}

// startsList tells what follows GML's bracket from a name in brackets, as in the edge "graph [old] 3".
func startsList(l lexer) bool {
	if l.key() == "" {
		return l.Done() || l.Peek() == ']'
	}
	return l.Peek() != ']'
}

type parser struct {
	lexer
	graph  graph
	graphs int
}

// read reads the first graph of a file.
func read(text string, asked network.Reading) (*network.Network, error) {
	p := &parser{lexer: lexer{scan.AtOpening(text)}, graph: newGraph(asked)}
	for p.skip(); !p.Done(); p.skip() {
		if err := p.readPair(p.readTopList); err != nil {
			return nil, err
		}
	}
	if p.graphs == 0 {
		return nil, errors.New(`a GML file holds "graph [", and this one does not`)
	}
	if p.graphs > 1 {
		p.graph.net.Notef("The file holds %s, and the first was taken.", words.Count(p.graphs, "graph"))
	}
	return p.graph.finish()
}

// readPair reads a key and its value, in the file or in the graph. There only lists matter, which it hands over.
func (p *parser) readPair(readList func(key string) error) error {
	key, err := p.requireKey()
	if err != nil {
		return err
	}
	if p.takeList() {
		return readList(strings.ToLower(key))
	}
	_, err = p.value(key)
	return err
}

func (p *parser) requireKey() (string, error) {
	key := p.key()
	switch {
	case key != "":
		return key, nil
	case p.Done():
		return "", p.Errorf("the file ends with a bracket open: is it cut off?")
	case p.Peek() == ']':
		return "", p.Errorf("a closing bracket has no opening one")
	}
	return "", p.Errorf("a key is missing before %s", p.Excerpt())
}

func (p *parser) takeEnd() bool {
	p.skip()
	return p.Take("]")
}

func (p *parser) readTopList(key string) error {
	if key == "node" || key == "edge" {
		return p.Errorf("the %s stands outside the graph: is there a closing bracket too many?", key)
	}
	if key == "graph" {
		p.graphs++
	}
	if key != "graph" || p.graphs > 1 {
		return p.skipList()
	}
	for !p.takeEnd() {
		if err := p.readPair(p.readGraphList); err != nil {
			return err
		}
	}
	return nil
}

func (p *parser) readGraphList(key string) error {
	if key != "node" && key != "edge" {
		return p.skipList()
	}
	e := element{line: p.Line()}
	if err := p.walkList(e.add); err != nil {
		return err
	}
	if key == "node" {
		return p.graph.addNode(&e)
	}
	return p.graph.addEdge(&e)
}

func (p *parser) skipList() error {
	return p.walkList(func([]string, string) error { return nil })
}

// walkList passes the rest of a list, and hands over each value in it with the keys that lead there. It keeps its own
// stack, so that lists may be nested to any depth.
func (p *parser) walkList(take func(keys []string, value string) error) error {
	var keys []string
	for {
		if p.takeEnd() {
			if len(keys) == 0 {
				return nil
			}
			keys = keys[:len(keys)-1]
			continue
		}
		key, err := p.requireKey()
		if err != nil {
			return err
		}
		keys = append(keys, key)
		if p.takeList() {
			continue
		}
		value, err := p.value(key)
		if err != nil {
			return err
		}
		if err := take(keys, value); err != nil {
			return scan.AtLine(p.Line(), err)
		}
		keys = keys[:len(keys)-1]
	}
}

// quote is for a word of the file in a message.
func quote(word string) string {
	const longest = 40
	return strconv.Quote(words.Shorten(word, longest))
}
