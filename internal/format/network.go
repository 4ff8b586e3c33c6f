package format

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"heartwood/engine"
	"heartwood/internal/model/document"
	"heartwood/internal/text/words"
)

// A network is what every reader produces: vertices, and edges with their attributes still as text.
type network struct {
	names []string
	index map[string]int
	ties  []tie

	columns        []string
	weight, length int  // the columns to take unless the user says otherwise, or none
	commas         bool // whether a comma in 1,234 is a decimal comma if nothing else tells
	sparse         bool // whether an edge may lack an attribute, and then gets 1
	asked          Reading
	shape          engine.Shape // set if the format implies one
	notes          []string
}

const none = -1

type tie struct {
	from, to, line int
	values         []string // by column; may be shorter
}

func newNetwork() *network {
	return &network{index: map[string]int{}, weight: none, length: none}
}

// vertex returns the vertex of that name, adding it if it is new.
func (n *network) vertex(name string) int {
	v, known := n.index[name]
	if !known {
		v = len(n.names)
		name = strings.Clone(name) // so that the name does not keep the whole file alive
		n.index[name], n.names = v, append(n.names, name)
	}
	return v
}

func (n *network) note(format string, args ...any) {
	n.notes = append(n.notes, fmt.Sprintf(format, args...))
}

func (t tie) value(column int) string {
	if column >= len(t.values) {
		return ""
	}
	return t.values[column]
}

// build reads the numbers, and checks that the result is a forest.
func (n *network) build(r Reading, title string) (*Import, error) {
	weight, errWeight := n.choose(r.Weight, n.weight)
	length, errLength := n.choose(r.Length, n.length)
	if err := errors.Join(errWeight, errLength); err != nil {
		return nil, err
	}
	if len(n.names) == 0 {
		return nil, errors.New("there are no edges in the input")
	}
	n.asked = r
	tree, lines, err := n.tree(weight, length)
	caution := ""
	if err != nil {
		return nil, err
	} else if r.Cycles == spanCycles {
		caution = span(&tree)
	}
	if err := checkForest(tree, lines, engine.Cycles(r.Cycles)); err != nil {
		return nil, err
	}
	in := &Import{Document: document.New(tree).WithCaption(caution), Taken: r, Posed: n.shape != ""}
	in.Document.Problem.Shape = cmp.Or(n.shape, engine.Subtree)
	if caution != "" {
		n.note("%s", caution)
	}
	describe := func(column int, taken *string) string {
		if *taken = Constant; column == none {
			return "1 for every edge"
		}
		*taken = n.columns[column]
		return fmt.Sprintf("%q", *taken)
	}
	in.Summary = fmt.Sprintf("Read %s: %s. Weight is %s, length is %s.", title, size(in.Document), describe(weight, &in.Taken.Weight), describe(length, &in.Taken.Length))
	var unused []string
	for column, name := range n.columns {
		if name != "" && (column == weight || column == length || slices.ContainsFunc(n.ties[:min(len(n.ties), 100)], func(t tie) bool { return looksNumeric(t.value(column)) })) {
			if in.Columns = append(in.Columns, name); column != weight && column != length {
				unused = append(unused, strconv.Quote(name))
			}
		}
	}
	if unused != nil && n.shape == "" && (weight == none && r.Weight == "" || length == none && r.Length == "") {
		n.note("The numbers in %s are not used.", words.List(unused, 6))
	}
	in.Notes = n.notes
	return in, nil
}

func (n *network) choose(asked string, usual int) (int, error) {
	switch asked {
	case "":
		return usual, nil
	case Constant:
		return none, nil
	}
	return findColumn(n.columns, asked)
}

func findColumn(columns []string, asked string) (int, error) {
	at := slices.Index(columns, asked)
	if at < 0 {
		at = slices.IndexFunc(columns, func(name string) bool { return strings.EqualFold(name, strings.TrimSpace(asked)) })
	}
	if at >= 0 {
		return at, nil
	}
	named := slices.DeleteFunc(slices.Clone(columns), func(name string) bool { return name == "" })
	if len(named) == 0 {
		return none, fmt.Errorf("there is no column or attribute %q, nor any other", asked)
	}
	return none, fmt.Errorf("there is no column or attribute %q, only %s", asked, words.List(named, 12))
}

// A tally counts the lines on which something happened, for one note about all of them.
type tally struct{ count, first int }

func (t *tally) add(line int) {
	if t.count++; t.count == 1 {
		t.first = line
	}
}

func (t tally) report(n *network, what string) {
	switch {
	case t.count == 1:
		n.note("%s (line %d).", what, t.first)
	case t.count > 1:
		n.note("%s (line %d and %s more).", what, t.first, words.Grouped(t.count-1))
	}
}
