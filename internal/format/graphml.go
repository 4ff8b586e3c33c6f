package format

import (
	"cmp"
	"encoding/xml"
	"errors"
	"io"
	"slices"
	"strings"
)

func isXML(text string) bool {
	text = opening(text)
	return strings.HasPrefix(text, "<?xml") || strings.HasPrefix(text, "<!") || strings.HasPrefix(text, "<graphml")
}

// readGraphML names vertices by their IDs, and edge attributes by their keys' names.
func readGraphML(text string, r Reading) (*network, error) {
	n, c := newSparseNetwork(r), cursorAt(text)
	decoder, skipped := xml.NewDecoder(strings.NewReader(c.rest())), c.line()-1
	// The text is UTF-8 by now, whatever it declares.
	decoder.CharsetReader = func(_ string, input io.Reader) (io.Reader, error) { return input, nil }
	keys := map[string]string{} // those that apply to edges
	var defaults tie
	var inside []string
	var key string
	var content []byte
	for {
		token, err := decoder.Token()
		line, _ := decoder.InputPos()
		line += skipped
		if errors.Is(err, io.EOF) {
			n.takeUsualColumns()
			return n, nil
		} else if syntax, ok := errors.AsType[*xml.SyntaxError](err); ok && strings.Contains(syntax.Msg, "EOF") {
			return nil, errorAt(line, "the XML ends too early: is the file cut off?")
		} else if err != nil {
			return nil, errorAt(line, "the XML is damaged: %s", err.Error()[strings.Index(err.Error(), ":")+2:])
		}
		switch token := token.(type) {
		case xml.CharData:
			content = append(content, token...)
		case xml.EndElement:
			inside = inside[:len(inside)-1]
			if name := keys[key]; name != "" && token.Name.Local == "default" {
				n.set(&defaults, name, string(content))
			} else if token.Name.Local == "data" && inside[len(inside)-1] == "edge" {
				n.set(&n.ties[len(n.ties)-1], cmp.Or(name, key), string(content))
			}
		case xml.StartElement:
			get := func(name string) string { return xmlAttribute(token, name) }
			if inside, content = append(inside, token.Name.Local), content[:0]; inside[0] != "graphml" {
				return nil, errorAt(line, "this is XML of the kind %q, and only GraphML can be read", inside[0])
			}
			switch token.Name.Local {
			case "key":
				if key = get("id"); slices.Contains([]string{"edge", "all", ""}, get("for")) {
					keys[key] = cmp.Or(get("attr.name"), key)
				}
			case "data":
				key = get("key")
			case "node":
				n.named(get("id"))
			case "hyperedge":
				return nil, errorAt(line, "a hyperedge is no edge of a tree")
			case "edge":
				if get("source") == "" || get("target") == "" {
					return nil, errorAt(line, "an edge lacks its source or its target")
				}
				t := tie{n.named(get("source")), n.named(get("target")), line, slices.Clone(defaults.values)}
				for _, a := range token.Attr {
					if !slices.Contains([]string{"id", "source", "target"}, a.Name.Local) {
						n.set(&t, a.Name.Local, a.Value)
					}
				}
				n.ties = append(n.ties, t)
			}
			if err := n.checkSize(); err != nil {
				return nil, err
			}
		}
	}
}

func xmlAttribute(element xml.StartElement, name string) string {
	for _, a := range element.Attr {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}
