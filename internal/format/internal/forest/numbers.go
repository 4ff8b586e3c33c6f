package forest

import (
	"fmt"
	"iter"

	"heartwood/engine"
	"heartwood/internal/format/internal/column"
	"heartwood/internal/format/internal/network"
	"heartwood/internal/format/internal/numeral"
	"heartwood/internal/format/internal/scan"
)

// readNumbers gives every edge its weight and length. It returns the line of each edge too.
func readNumbers(n *network.Network) (tree engine.Tree, lines []int, err error) {
	numbers := numberReader{net: n, style: styleOf(n, edgeNumbers(n)), missingWeight: n.MissingWeight()}
	tree = engine.Tree{Names: n.Names, Edges: make([]engine.Edge, len(n.Edges))}
	lines = make([]int, len(n.Edges))
	for i := range n.Edges {
		e := &n.Edges[i]
		weight, err := numbers.weight(e)
		if err != nil {
			return tree, nil, scan.AtLine(e.Line, err)
		}
		length, err := numbers.length(e)
		if err != nil {
			return tree, nil, scan.AtLine(e.Line, err)
		}
		edge := &tree.Edges[i]
		edge.From, edge.To = e.From, e.To
		edge.Weight = weight
		edge.Length = length
		lines[i] = e.Line
	}
	n.NoteLines(numbers.withoutWeight, fmt.Sprintf("An edge without a weight got %v", numbers.missingWeight))
	n.NoteLines(numbers.withoutLength, "An edge without a length got 1")
	n.NoteLines(numbers.rounded, "A length of more than 18 digits was rounded")
	noteUnit(n, "Weights", numbers.weightUnit)
	noteUnit(n, "Lengths", numbers.lengthUnit)
	return tree, lines, nil
}

func noteUnit(n *network.Network, numbers string, unit numeral.Unit) {
	if unit.Name != "" {
		n.Notef("%s are in %s.", numbers, unit.Name)
	}
}

// edgeNumbers yields the cells that hold the edges' weights and lengths.
func edgeNumbers(n *network.Network) iter.Seq[cell] {
	return func(yield func(cell) bool) {
		for i := range n.Edges {
			e := &n.Edges[i]
			for _, at := range [...]int{n.Weight, n.Length} {
				if at != column.None && !yield(cell{text: e.Value(at), line: e.Line, column: at}) {
					return
				}
			}
		}
	}
}

// A numberReader reads the numbers of one network, and counts the lines that deserve a note.
type numberReader struct {
	net           *network.Network
	style         numeral.Style
	missingWeight float64

	weightUnit, lengthUnit                numeral.Unit
	withoutWeight, withoutLength, rounded scan.Tally
}

func (r *numberReader) weight(e *network.Edge) (float64, error) {
	if r.net.Weight == column.None {
		return r.missingWeight, nil
	}
	value := e.Value(r.net.Weight)
	if number, ok := r.style.Bare(value, &r.weightUnit); ok {
		return number.Float(), nil
	}
	if value == "" && r.net.Sparse {
		r.withoutWeight.Add(e.Line)
		return r.missingWeight, nil
	}
	number, err := r.weightUnit.Strip(value, e.Line)
	if err != nil {
		return 0, err
	}
	weight, err := r.style.Weight(number)
	return weight, withDecidingFormat(r.net, number, err)
}

var unitLength = engine.NewDecimal(1, 0)

func (r *numberReader) length(e *network.Edge) (engine.Decimal, error) {
	if r.net.Length == column.None {
		return unitLength, nil
	}
	value := e.Value(r.net.Length)
	if number, ok := r.style.Bare(value, &r.lengthUnit); ok {
		return number.Decimal(), nil
	}
	if value == "" && r.net.Sparse {
		r.withoutLength.Add(e.Line)
		return unitLength, nil
	}
	number, err := r.lengthUnit.Strip(value, e.Line)
	if err != nil {
		return engine.Decimal{}, err
	}
	length, rounded, err := r.style.Length(number)
	if rounded {
		r.rounded.Add(e.Line)
	}
	return length, withDecidingFormat(r.net, number, err)
}
