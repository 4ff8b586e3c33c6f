// Package graphml reads GraphML.
//
//	<graphml><key id="d0" for="edge" attr.name="weight"/>
//	<graph><edge source="a" target="b"><data key="d0">3</data></edge></graph></graphml>
//
// Vertices are named by their IDs, and attributes by the names of their keys. Start at read. drawing.go has what
// editors say of where the vertices are.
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
	net  *network.Network
	keys map[keyID]string // the names of the keys

	edgeDefaults    network.Edge // holds the values that every edge starts with
	nodeDefaults    []network.Attribute
	graphAttributes map[string]string

	open    []openElement // the elements that have not ended yet, outermost first
	key     string        // the ID in the latest <key> or <data>
	content []byte        // the text since the latest tag
}

// A keyID is the ID of a key, with one kind of element that it applies to.
type keyID struct{ id, kind string }

// An openElement knows the innermost graph, node or edge that it is, or is part of. A node may hold a graph.
type openElement struct {
	name  string
	owner string // "graph", "node" or "edge", or empty outside them
	index int    // of the vertex or the edge
}

// read hands the tokens of the XML to a reader, one by one.
func read(text string, asked network.Reading) (*network.Network, error) {
	opening := scan.AtOpening(text)
	linesAbove := opening.Line() - 1
	decoder := xml.NewDecoder(strings.NewReader(opening.Rest()))
	// The text is UTF-8 by now, whatever it declares.
	decoder.CharsetReader = func(_ string, input io.Reader) (io.Reader, error) { return input, nil }

	r := &reader{net: network.NewSparse(asked), keys: map[keyID]string{}, graphAttributes: map[string]string{}}
	for {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			r.finish()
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
		r.keepLabel(line)
		if err := r.start(token, line); err != nil {
			return scan.AtLine(line, err)
		}
		return r.net.CheckSize()
	case xml.CharData:
		r.content = append(r.content, token...)
	case xml.EndElement:
		r.keepLabel(line)
		r.end(line)
	}
	return nil
}

func (r *reader) start(element xml.StartElement, line int) error {
	var opened openElement
	if len(r.open) > 0 {
		opened = *r.innermost()
	}
	opened.name = element.Name.Local
	r.open = append(r.open, opened)
	r.content = r.content[:0]
	if outermost := r.open[0].name; outermost != "graphml" {
		return fmt.Errorf("this is XML of the kind %q, and only GraphML can be read", outermost)
	}
	switch element.Name.Local {
	case "key":
		r.declareKey(element)
	case "data":
		r.key = attribute(element, "key")
	case "graph":
		r.innermost().owner = "graph"
	case "node":
		*r.innermost() = openElement{name: "node", owner: "node", index: r.addNode(element, line)}
	case "Geometry", "RectD":
		r.placeInBox(element)
	case "edge":
		*r.innermost() = openElement{name: "edge", owner: "edge", index: len(r.net.Edges)}
		return r.addEdge(element, line)
	case "hyperedge":
		return errors.New("a hyperedge is no edge of a tree")
	}
	return nil
}

func (r *reader) declareKey(element xml.StartElement) {
	r.key = attribute(element, "id")
	domain := cmp.Or(attribute(element, "for"), "all")
	for _, kind := range []string{"graph", "node", "edge"} {
		if domain == kind || domain == "all" {
			r.keys[keyID{r.key, kind}] = cmp.Or(attribute(element, "attr.name"), r.key)
		}
	}
}

func (r *reader) innermost() *openElement { return &r.open[len(r.open)-1] }

// vertex returns the vertex with an ID. One that is new gets the default values.
func (r *reader) vertex(id string, line int) int {
	known := len(r.net.Names)
	v := r.net.VertexByID(id)
	if v == known {
		for _, a := range r.nodeDefaults {
			r.net.SetVertex(v, line, a.Key, a.Value)
		}
	}
	return v
}

// addNode adds a vertex with any values that are written in its tag, as in <node load="3">.
func (r *reader) addNode(element xml.StartElement, line int) int {
	v := r.vertex(attribute(element, "id"), line)
	for _, a := range element.Attr {
		if a.Name.Local != "id" {
			r.net.SetVertex(v, line, a.Name.Local, a.Value)
		}
	}
	return v
}

// addEdge adds an edge with the default values, and with any that are written in its tag, as in <edge weight="3">.
func (r *reader) addEdge(element xml.StartElement, line int) error {
	source := attribute(element, "source")
	target := attribute(element, "target")
	if source == "" || target == "" {
		return errors.New("an edge lacks its source or its target")
	}
	edge := network.Edge{
		From:   r.vertex(source, line),
		To:     r.vertex(target, line),
		Line:   line,
		Values: slices.Clone(r.edgeDefaults.Values),
	}
	for _, a := range element.Attr {
		if name := a.Name.Local; name != "id" && name != "source" && name != "target" {
			r.net.Set(&edge, name, a.Value)
		}
	}
	r.net.Add(edge)
	return nil
}

// end stores the text of a key's <default>, or of a <data>.
func (r *reader) end(line int) {
	ended := *r.innermost()
	r.open = r.open[:len(r.open)-1]
	switch ended.name {
	case "default":
		r.setDefault(string(r.content))
	case "data":
		if r.innermost().name == ended.owner { // A port has data too.
			r.set(ended, line, cmp.Or(r.keys[keyID{r.key, ended.owner}], r.key), string(r.content))
		}
	}
	r.content = r.content[:0]
}

func (r *reader) setDefault(value string) {
	if name := r.keys[keyID{r.key, "edge"}]; name != "" {
		r.net.Set(&r.edgeDefaults, name, value)
	}
	if name := r.keys[keyID{r.key, "node"}]; name != "" {
		r.nodeDefaults = r.net.WithVertexDefault(r.nodeDefaults, name, value)
	}
}

// set gives an attribute to the owner of an element.
func (r *reader) set(element openElement, line int, key, value string) {
	switch element.owner {
	case "graph":
		r.graphAttributes[key] = strings.TrimSpace(value)
	case "node":
		r.net.SetVertex(element.index, line, key, value)
	case "edge":
		r.net.Set(&r.net.Edges[element.index], key, value)
	}
}

// finish completes the network once the whole file is known.
func (r *reader) finish() {
	r.net.TakeUsualColumns()
	r.placeByAttributes()
	codec.HeedMarks(r.net, func(key string) string { return r.graphAttributes[key] })
}

func attribute(element xml.StartElement, name string) string {
	for _, a := range element.Attr {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}
