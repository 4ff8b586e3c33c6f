// Package graphml reads GraphML.
//
//	<graphml><key id="d0" for="edge" attr.name="weight"/>
//	<graph><edge source="a" target="b"><data key="d0">3</data></edge></graph></graphml>
//
// Vertices are named by their IDs, and the attributes of edges by the names of their keys. Start at read.
package graphml

import (
	"cmp"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"heartwood/internal/format/internal/codec"
	"heartwood/internal/format/internal/network"
	"heartwood/internal/format/internal/scan"
)

// Format is GraphML. It recognises any XML, so that other kinds are refused by their names.
var Format = codec.Format{
	Name:       "graphml",
	Aliases:    []string{"xml"},
	Title:      "GraphML",
	Recognises: recognises,
	Read:       read,
}

func recognises(text string) bool {
	text = scan.Opening(text)
	return strings.HasPrefix(text, "<?xml") || strings.HasPrefix(text, "<!") || strings.HasPrefix(text, "<graphml")
}

// A reader builds a network from the starts and ends of elements, as the decoder meets them.
type reader struct {
	net      *network.Network
	edgeKeys map[string]string // the names of the keys that apply to edges, by their IDs
	defaults network.Edge      // holds the values that every edge starts with

	open    []string // the elements that have not ended yet, outermost first
	key     string   // the ID in the latest <key> or <data>
	content []byte   // the text since the latest start of an element
}

// read hands the tokens of the XML to a reader, one by one.
func read(text string, asked network.Reading) (*network.Network, error) {
	opening := scan.AtOpening(text)
	linesAbove := opening.Line() - 1
	decoder := xml.NewDecoder(strings.NewReader(opening.Rest()))
	// The text is UTF-8 by now, whatever it declares.
	decoder.CharsetReader = func(_ string, input io.Reader) (io.Reader, error) { return input, nil }

	r := &reader{net: network.NewSparse(asked), edgeKeys: map[string]string{}}
	for {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			r.net.TakeUsualColumns()
			return r.net, nil
		}
		line, _ := decoder.InputPos()
		line += linesAbove
		if err != nil {
			return nil, scan.AtLine(line, explain(err))
		}
		if err := r.take(token, line); err != nil {
			return nil, err
		}
	}
}

// explain rewords an error of the decoder.
func explain(err error) error {
	if syntax, ok := errors.AsType[*xml.SyntaxError](err); ok && strings.Contains(syntax.Msg, "EOF") {
		return errors.New("the XML ends too early: is the file cut off?")
	}
	// The decoder's own preamble, as in "XML syntax error on line 3: ", is left out.
	message := err.Error()
	cause := message[strings.Index(message, ":")+len(": "):]
	return fmt.Errorf("the XML is damaged: %s", cause)
}

func (r *reader) take(token xml.Token, line int) error {
	switch token := token.(type) {
	case xml.StartElement:
		if err := r.start(token, line); err != nil {
			return scan.AtLine(line, err)
		}
		return r.net.CheckSize()
	case xml.CharData:
		r.content = append(r.content, token...)
	case xml.EndElement:
		r.end(token)
	}
	return nil
}

func (r *reader) start(element xml.StartElement, line int) error {
	r.open = append(r.open, element.Name.Local)
	r.content = r.content[:0]
	if outermost := r.open[0]; outermost != "graphml" {
		return fmt.Errorf("this is XML of the kind %q, and only GraphML can be read", outermost)
	}
	switch element.Name.Local {
	case "key":
		r.declareKey(element)
	case "data":
		r.key = attribute(element, "key")
	case "node":
		r.net.VertexByID(attribute(element, "id"))
	case "edge":
		return r.addEdge(element, line)
	case "hyperedge":
		return errors.New("a hyperedge is no edge of a tree")
	}
	return nil
}

func (r *reader) declareKey(element xml.StartElement) {
	r.key = attribute(element, "id")
	switch attribute(element, "for") {
	case "edge", "all", "":
		r.edgeKeys[r.key] = cmp.Or(attribute(element, "attr.name"), r.key)
	}
}

// addEdge adds an edge with the default values, and with any that are written in its tag, as in <edge weight="3">.
func (r *reader) addEdge(element xml.StartElement, line int) error {
	source := attribute(element, "source")
	target := attribute(element, "target")
	if source == "" || target == "" {
		return errors.New("an edge lacks its source or its target")
	}
	edge := network.Edge{
		From:   r.net.VertexByID(source),
		To:     r.net.VertexByID(target),
		Line:   line,
		Values: slices.Clone(r.defaults.Values),
	}
	for _, a := range element.Attr {
		if name := a.Name.Local; name != "id" && name != "source" && name != "target" {
			r.net.Set(&edge, name, a.Value)
		}
	}
	r.net.Add(edge)
	return nil
}

// end stores the text of a key's <default>, or of an edge's <data>.
func (r *reader) end(element xml.EndElement) {
	r.open = r.open[:len(r.open)-1]
	switch element.Name.Local {
	case "default":
		if name := r.edgeKeys[r.key]; name != "" {
			r.net.Set(&r.defaults, name, string(r.content))
		}
	case "data":
		if parent := r.open[len(r.open)-1]; parent == "edge" {
			edge := &r.net.Edges[len(r.net.Edges)-1]
			r.net.Set(edge, cmp.Or(r.edgeKeys[r.key], r.key), string(r.content))
		}
	}
}

func attribute(element xml.StartElement, name string) string {
	for _, a := range element.Attr {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}
