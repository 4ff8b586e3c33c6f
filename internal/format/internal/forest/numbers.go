package forest

import (
	"heartwood/engine"
	"heartwood/internal/format/internal/column"
	"heartwood/internal/format/internal/network"
	"heartwood/internal/format/internal/numeral"
	"heartwood/internal/format/internal/scan"
)

// readNumbers gives every edge its weight and length. It returns the line of each edge too.
func readNumbers(n *network.Network) (tree engine.Tree, lines []int, err error) {
	numbers := numberReader{net: n, style: styleOf(n)}
	tree = engine.Tree{Names: n.Names, Edges: make([]engine.Edge, len(n.Edges))}
	lines = make([]int, len(n.Edges))
	for i, e := range n.Edges {
		weight, err := numbers.weight(e)
		if err != nil {
			return tree, nil, scan.AtLine(e.Line, err)
		}
		length, err := numbers.length(e)
		if err != nil {
			return tree, nil, scan.AtLine(e.Line, err)
		}
		tree.Edges[i] = engine.Edge{From: e.From, To: e.To, Weight: weight, Length: length}
		lines[i] = e.Line
	}
	n.NoteLines(numbers.withoutWeight, "An edge without a weight got 1")
	n.NoteLines(numbers.withoutLength, "An edge without a length got 1")
	n.NoteLines(numbers.rounded, "A length of more than 18 digits was rounded")
	return tree, lines, nil
}

// styleOf finds the decimal mark of the network's weights and lengths.
func styleOf(n *network.Network) numeral.Style {
	values := func(yield func(string) bool) {
		for _, e := range n.Edges {
			for _, at := range [...]int{n.Weight, n.Length} {
				if at != column.None && !yield(e.Value(at)) {
					return
				}
			}
		}
	}
	style, sawComma := numeral.DetectStyle(values)
	if style == numeral.Unknown && sawComma && n.DecimalCommas {
		n.Notef("Commas in numbers were read as decimal commas.")
		return numeral.DecimalComma
	}
	return style
}

// A numberReader reads the numbers of one network, and counts the lines that deserve a note.
type numberReader struct {
	net   *network.Network
	style numeral.Style

	withoutWeight, withoutLength, rounded scan.Tally
}

func (r *numberReader) weight(e network.Edge) (float64, error) {
	if r.net.Weight == column.None {
		return 1, nil
	}
	value := e.Value(r.net.Weight)
	if value == "" && r.net.Sparse {
		r.withoutWeight.Add(e.Line)
		return 1, nil
	}
	return r.style.Weight(value)
}

var unitLength = engine.NewDecimal(1, 0)

func (r *numberReader) length(e network.Edge) (engine.Decimal, error) {
	if r.net.Length == column.None {
		return unitLength, nil
	}
	value := e.Value(r.net.Length)
	if value == "" && r.net.Sparse {
		r.withoutLength.Add(e.Line)
		return unitLength, nil
	}
	length, rounded, err := r.style.Length(value)
	if rounded {
		r.rounded.Add(e.Line)
	}
	return length, err
}
