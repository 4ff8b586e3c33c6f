package format

import (
	"cmp"
	"encoding/json"
	"errors"
	"io"
	"slices"
	"strconv"
	"strings"

	"heartwood/engine"
)

func isJSON(text string) bool {
	text = opening(text)
	inside := strings.TrimLeft(text, "{[ \t\n")
	return text != inside && (inside == "" || strings.IndexByte(`"}]`, inside[0]) >= 0 || text[0] == '[' && strings.Count(text[:len(text)-len(inside)], "[") > 1)
}

// A part is what an object or a list means in a JSON file.
type part int

const (
	ignored part = iota
	whole        // the file, a wrapper within it, or a member of a list that is the file
	nodeList
	edgeList
	childList
	nodePart
	edgePart
	childPart
	dataPart // more fields of the object around it
)

// A nest is an object or a list that is open.
type nest struct {
	part         part
	list         bool
	line         int
	key          string // of the value that comes next, once hasKey is set
	hasKey       bool
	keys, values []string
	vertex       int // in a hierarchy, or none
}

// A jsonParser takes tokens one by one, since a hierarchy may be nested too deep for recursion.
type jsonParser struct {
	cursor
	*network
	open  []nest
	nodes []string    // in the order of the file
	byID  bool        // whether edges name them, rather than count them
	ends  [][2]string // by tie, in a node-link file
}

// readJSON reads node-link data, a list of edges, or a hierarchy of children.
func readJSON(text string, r Reading) (*network, error) {
	p := &jsonParser{cursor: cursorAt(text), network: newSparseNetwork(r)}
	decoder, start := json.NewDecoder(strings.NewReader(p.rest())), p.at
	decoder.UseNumber()
	for {
		token, err := decoder.Token()
		p.at = start + int(decoder.InputOffset())
		switch {
		case errors.Is(err, io.EOF) && len(p.open) == 0:
			return p.network, p.resolve()
		case errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF):
			return nil, p.fail("the JSON ends too early: is the file cut off?")
		case err != nil:
			p.skipSpace()
			return nil, p.fail("the JSON is damaged at %s: %v", p.excerpt(), err)
		}
		if err := cmp.Or(p.takeToken(token), p.checkSize()); err != nil {
			return nil, err
		}
	}
}

func (p *jsonParser) takeToken(token json.Token) error {
	text := ""
	switch token := token.(type) {
	case json.Delim:
		if token == '}' || token == ']' {
			return p.leave()
		}
		return p.enter(token == '[')
	case string:
		text = token
	case json.Number:
		text = string(token)
	case bool:
		text = strconv.FormatBool(token)
	}
	if len(p.open) == 0 {
		return p.fail("the JSON holds a lone value, not a graph")
	}
	switch top := &p.open[len(p.open)-1]; {
	case !top.list && !top.hasKey:
		top.key, top.hasKey = text, true
	case top.part == nodeList:
		p.nodes, p.byID = append(p.nodes, text), true
	case top.part == childList:
		p.names[p.sprout(top.vertex)] = text
	case top.part != ignored && len(top.values) < 1000:
		top.keys, top.values, top.hasKey = append(top.keys, top.key), append(top.values, text), false
	default:
		top.hasKey = false
	}
	return nil
}

func (p *jsonParser) sprout(parent int) int {
	v := p.unnamed()
	if parent != none {
		p.ties = append(p.ties, tie{from: parent, to: v, line: p.line()})
	}
	return v
}

func (p *jsonParser) enter(list bool) error {
	next := nest{part: whole, list: list, line: p.line(), vertex: none}
	if len(p.open) > 2*engine.MaxEdges+2 {
		return engine.ErrTooManyEdges
	} else if len(p.open) > 0 {
		top := &p.open[len(p.open)-1]
		top.hasKey = false
		switch key := strings.ToLower(top.key); {
		case top.part == whole && top.list && list:
			next.part = edgePart
		case top.part == whole && top.list:
		case top.part == nodeList && !list:
			next.part = nodePart
		case top.part == edgeList:
			next.part = edgePart
		case top.part == childList && !list:
			next.part, next.vertex = childPart, p.sprout(top.vertex)
		case list && key == "children" && (top.part == whole || top.part == childPart):
			if top.vertex == none {
				top.vertex = p.sprout(none)
			}
			next.part, next.vertex = childList, top.vertex
		case list && top.part == whole && (key == "nodes" || key == "vertices"):
			next.part = nodeList
		case list && top.part == whole && (key == "links" || key == "edges"):
			next.part = edgeList
		case !list && top.part == whole && slices.Contains([]string{"graph", "elements", "tree", "root", "data"}, key):
		case !list && top.part >= nodePart && (key == "data" || key == "attributes" || top.list):
			next.part = dataPart
		default:
			next.part = ignored
		}
	}
	p.open = append(p.open, next)
	return nil
}

func (n *nest) field(keys ...string) string {
	for _, key := range keys {
		if at := slices.IndexFunc(n.keys, func(other string) bool { return strings.EqualFold(key, other) }); at >= 0 {
			return n.values[at]
		}
	}
	return ""
}

func (p *jsonParser) leave() error {
	n := p.open[len(p.open)-1]
	p.open = p.open[:len(p.open)-1]
	listed := len(p.open) == 1 && p.open[0].list
	switch {
	case n.part == dataPart:
		top := &p.open[len(p.open)-1]
		top.keys, top.values = append(top.keys, n.keys...), append(top.values, n.values...)
	case n.part == nodePart:
		id := n.field("id", "key")
		p.nodes, p.byID = append(p.nodes, cmp.Or(id, n.field("name", "label"))), p.byID || id != ""
	case n.part == childPart || n.part == whole && n.vertex != none:
		p.names[n.vertex] = n.field("name", "id", "label")
		if at, found := slices.BinarySearchFunc(p.ties, n.vertex, func(t tie, v int) int { return t.to - v }); found {
			p.ties[at].line = n.line
			p.setAll(&p.ties[at], n, slices.Index(n.keys, "name"), slices.Index(n.keys, "id"))
		}
	case n.part == edgePart || n.part == whole && listed:
		return p.edge(n)
	}
	return nil
}

func (p *jsonParser) setAll(t *tie, n nest, but ...int) {
	for i, key := range n.keys {
		if !slices.Contains(but, i) && n.values[i] != "" {
			p.set(t, key, n.values[i])
		}
	}
}

func (p *jsonParser) edge(n nest) error {
	for i, name := range []string{"from", "to", "weight", "length"} {
		if n.list && i < len(n.keys) && n.keys[i] == "" {
			n.keys[i] = name
		}
	}
	from, to := slices.Index(n.keys, "source"), slices.Index(n.keys, "target")
	if from == none || to == none {
		from, to = usualEnds(n.keys)
	}
	if p.asked.From != "" {
		from = slices.Index(n.keys, p.asked.From)
	}
	if p.asked.To != "" {
		to = slices.Index(n.keys, p.asked.To)
	}
	if from == none || to == none || n.values[from] == "" || n.values[to] == "" {
		return errorAt(n.line, "an edge lacks its %s or its %s", cmp.Or(p.asked.From, "source"), cmp.Or(p.asked.To, "target"))
	}
	t := tie{line: n.line}
	p.setAll(&t, n, from, to)
	p.ties, p.ends = append(p.ties, t), append(p.ends, [2]string{n.values[from], n.values[to]})
	return nil
}

// resolve finds the vertices that the edges mean, which may be listed after them.
func (p *jsonParser) resolve() error {
	p.takeUsualColumns()
	switch {
	case len(p.names) > 0 && len(p.ends) > 0:
		return errors.New("the JSON holds both a hierarchy of children and a list of edges: keep one")
	case len(p.names) > 0:
		p.nameAll()
		return nil
	case len(p.nodes)+len(p.ends) == 0:
		return errors.New(`the JSON has no "links", "edges" or "children"`)
	}
	position := func(end string) int {
		if at, err := strconv.Atoi(end); err == nil && at >= 0 && at < len(p.nodes) {
			return at
		}
		return none
	}
	if !p.byID && !slices.ContainsFunc(p.ends, func(e [2]string) bool { return position(e[0]) == none || position(e[1]) == none }) {
		for i, e := range p.ends {
			p.ties[i].from, p.ties[i].to = position(e[0]), position(e[1])
		}
		p.names = p.nodes
		p.nameAll()
		return nil
	}
	for _, node := range p.nodes {
		p.named(node)
	}
	listed := len(p.names)
	for i, e := range p.ends {
		if p.ties[i].from, p.ties[i].to = p.named(e[0]), p.named(e[1]); listed > 0 && len(p.names) > listed {
			return errorAt(p.ties[i].line, "the edge ends at %q, which is not among the nodes", p.names[listed])
		}
	}
	return nil
}
