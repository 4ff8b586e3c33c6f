package gml

import (
	"errors"
	"slices"
	"strings"

	"heartwood/internal/format/internal/network"
)

// An element is what a node's or an edge's list says. A key in a nested list is named as in "graphics.x".
type element struct {
	line       int
	attributes []network.Attribute
}

const (
	// Each name repeats the keys around it, so these bound the time that a nested list can take.
	deepestAttribute = 4
	longestOuterKey  = 100

	// NetworkX writes a Python list as one key with each of its values, and puts listMark before a single one.
	listMark      = "_networkx_list_start"
	listSeparator = "; "
	longestList   = 200 // bytes that are kept
)

// add adds a value. Those of a repeated key are joined, so that none of them is taken for the only one.
func (e *element) add(keys []string, value string) error {
	if len(keys) > 1 && isEnd(keys[len(keys)-2:]) {
		return errors.New("a node or an edge stands inside another: is a closing bracket missing?")
	}
	isLong := func(key string) bool { return len(key) > longestOuterKey }
	if len(keys) > deepestAttribute || slices.ContainsFunc(keys[:len(keys)-1], isLong) || value == listMark {
		return nil
	}
	key := strings.Join(keys, ".")
	last := len(e.attributes) - 1
	switch {
	case last < 0 || e.attributes[last].Key != key:
		e.attributes = append(e.attributes, network.Attribute{Key: key, Value: value})
	case len(e.attributes[last].Value) < longestList:
		e.attributes[last].Value += listSeparator + value
	}
	return nil
}

// isEnd reports whether two keys are those that identify a node, or an edge's end.
func isEnd(keys []string) bool {
	return keys[0] == "node" && keys[1] == "id" || keys[0] == "edge" && keys[1] == "source"
}

// take removes the attribute with a key and returns its value. Failing that, it takes one that differs only in case.
func (e *element) take(key string) (value string, found bool) {
	at := slices.IndexFunc(e.attributes, func(a network.Attribute) bool { return a.Key == key })
	if at < 0 {
		at = slices.IndexFunc(e.attributes, func(a network.Attribute) bool { return strings.EqualFold(a.Key, key) })
	}
	if at < 0 {
		return "", false
	}
	value = e.attributes[at].Value
	e.attributes = slices.Delete(e.attributes, at, at+1)
	return value, true
}

// value returns what the element has under a key, which may be nothing.
func (e *element) value(key string) string {
	for _, a := range e.attributes {
		if strings.EqualFold(a.Key, key) {
			return a.Value
		}
	}
	return ""
}

// ofDrawing are the keys with which editors say how to draw an element, or number it for their own use.
var ofDrawing = []string{
	"graphics", "LabelGraphics", "edgeAnchor", "isGroup", "gid", "root_index", "id", "directed", "key",
}

// data returns the attributes that the user gave the element.
func (e *element) data() []network.Attribute {
	return slices.DeleteFunc(slices.Clone(e.attributes), func(a network.Attribute) bool {
		outermost, _, _ := strings.Cut(a.Key, ".")
		return slices.Contains(ofDrawing, outermost)
	})
}
