package jsongraph

import (
	"slices"
	"strings"
)

// A role is what an object or a list means.
type role int

const (
	ignored role = iota

	// A wrapper is the file, an object such as "graph" within it, or an object in a list that is the file.
	// It may turn out to be the root of a hierarchy or, in that list, an edge.
	wrapper

	nodeList
	node
	edgeList
	edge
	childList
	child
	moreFields // of the container around it, such as Cytoscape's "data"
)

const noVertex = -1

// mostFields bounds what is kept of one container.
const mostFields = 1000

// A container is an object or a list that is open.
type container struct {
	role   role
	isList bool
	line   int
	vertex int // in a hierarchy, its own or that of its children's parent; otherwise noVertex

	key         string // the latest; always empty in a list
	awaitsValue bool   // whether the key's value is still to come

	keys, values []string // the fields whose values are neither objects nor lists
}

// roleOfMember returns the role of the object or list that opens next in c.
func (c *container) roleOfMember(isList bool) role {
	key := strings.ToLower(c.key)
	switch c.role {
	case wrapper:
		return c.roleInWrapper(key, isList)
	case edgeList:
		return edge
	case nodeList:
		if !isList {
			return node
		}
	case childList:
		if !isList {
			return child
		}
	case node, edge, child, moreFields:
		if c.role == child && isList && key == "children" {
			return childList
		}
		// The object in a list is NetworkX's ["a", "b", {"weight": 3}].
		if !isList && (key == "data" || key == "attributes" || c.isList) {
			return moreFields
		}
	}
	return ignored
}

func (c *container) roleInWrapper(key string, isList bool) role {
	switch {
	case c.isList && isList:
		return edge
	case c.isList:
		return wrapper
	case isList:
		return roleOfList(key)
	}
	return roleOfObject(key)
}

// roleOfList returns the role of a list that a wrapper has under a key.
func roleOfList(key string) role {
	switch key {
	case "nodes", "vertices":
		return nodeList
	case "links", "edges":
		return edgeList
	case "children":
		return childList
	}
	return ignored
}

// roleOfObject returns the role of an object that a wrapper has under a key.
func roleOfObject(key string) role {
	switch key {
	case "graph", "elements", "tree", "root", "data":
		return wrapper
	}
	return ignored
}

// addField keeps a value under the latest key.
func (c *container) addField(value string) {
	c.awaitsValue = false
	if c.role != ignored && len(c.values) < mostFields {
		c.keys = append(c.keys, c.key)
		c.values = append(c.values, value)
	}
}

func (c *container) adoptFields(inner *container) {
	c.keys = append(c.keys, inner.keys...)
	c.values = append(c.values, inner.values...)
}

// field returns the value of the first of some keys that the container has, in any case.
func (c *container) field(keys ...string) string {
	for _, key := range keys {
		matches := func(other string) bool { return strings.EqualFold(key, other) }
		if at := slices.IndexFunc(c.keys, matches); at >= 0 {
			return c.values[at]
		}
	}
	return ""
}
