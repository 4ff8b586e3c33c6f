package forest

import (
	"heartwood/internal/format/internal/column"
	"heartwood/internal/format/internal/network"
	"heartwood/internal/format/internal/numeral"
	"heartwood/internal/format/internal/scan"
)

// readVertexWeights returns nil unless a column of the vertices has been taken. A vertex without a value weighs 0.
func readVertexWeights(n *network.Network) ([]float64, error) {
	if n.VertexWeight == column.None {
		return nil, nil
	}
	style := styleOf(n, func(yield func(cell) bool) {
		for v := range n.Names {
			row := n.VertexRow(v)
			if !yield(cell{text: row.Value(n.VertexWeight), line: row.Line}) {
				return
			}
		}
	})
	var unit numeral.Unit
	weights := make([]float64, len(n.Names))
	for v := range weights {
		row := n.VertexRow(v)
		value := row.Value(n.VertexWeight)
		if value == "" {
			continue
		}
		number, err := unit.Strip(value, row.Line)
		if err != nil {
			return nil, scan.AtLine(row.Line, err)
		}
		weight, err := style.Weight(number)
		if err != nil {
			return nil, scan.AtLine(row.Line, withDecidingFormat(n, number, err))
		}
		weights[v] = weight
	}
	noteUnit(n, "The vertices' weights", unit)
	return weights, nil
}
