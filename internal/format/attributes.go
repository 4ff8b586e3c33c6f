package format

import (
	"slices"
	"strconv"
	"strings"

	"heartwood/engine"
	"heartwood/internal/model/document"
	"heartwood/internal/text/words"
)

// What the readers of formats without columns have in common.

// newSparseNetwork returns a network in which an edge may lack an attribute.
func newSparseNetwork(r Reading) *network {
	n := newNetwork()
	n.sparse, n.asked = true, r
	return n
}

// mostAttributes keeps a file in which every edge has attributes of its own from taking quadratic memory.
const mostAttributes = 40

// set gives an edge an attribute.
func (n *network) set(t *tie, key, value string) {
	column := slices.Index(n.columns, key)
	if column < 0 {
		wanted := func(name string) bool { return strings.EqualFold(name, key) }
		if len(n.columns) >= mostAttributes && (len(n.columns) >= 2*mostAttributes || !slices.ContainsFunc(slices.Concat(weightNames, lengthNames, []string{n.asked.Weight, n.asked.Length}), wanted)) {
			return
		}
		column, n.columns = len(n.columns), append(n.columns, key)
	}
	if missing := column + 1 - len(t.values); missing > 0 {
		t.values = append(t.values, make([]string, missing)...)
	}
	t.values[column] = strings.TrimSpace(value)
}

// checkSize refuses a file as soon as it must be past the limit.
func (n *network) checkSize() error {
	if len(n.ties) > maxRows || len(n.names) > maxRows {
		return engine.ErrTooManyEdges
	}
	return nil
}

// named returns the vertex that a file's identifier stands for.
func (n *network) named(id string) int {
	if name := document.CleanName(id); name != "" {
		return n.vertex(name)
	}
	return n.vertex(`""`)
}

// unnamed adds a vertex that is not known by its name. nameAll must follow.
func (n *network) unnamed() int {
	n.names = append(n.names, "")
	return len(n.names) - 1
}

// nameAll makes names unique, so that the text panel and every export can tell the vertices apart.
func (n *network) nameAll() {
	first := map[string]int{}
	for v, name := range slices.Backward(n.names) {
		if n.names[v] = document.CleanName(name); n.names[v] != "" {
			first[n.names[v]] = v
		}
	}
	uses, repeated, example := map[string]int{}, 0, ""
	for v, name := range n.names {
		if at, labelled := first[name]; labelled && at == v {
			continue
		}
		for taken := true; taken; _, taken = first[n.names[v]] {
			if uses[name]++; name == "" {
				n.names[v] = document.StandIn(uses[name])
			} else {
				n.names[v] = name + "#" + strconv.Itoa(uses[name]+1)
			}
		}
		if name != "" {
			repeated, example = repeated+1, n.names[v]
		}
	}
	if repeated > 0 {
		n.note("Equal labels are different vertices: %s got a number, as in %s.", words.Count(repeated, "repeat"), words.Shorten(example, 40))
	}
}
