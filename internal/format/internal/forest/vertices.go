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
	style, _ := numeral.DetectStyle(func(yield func(string) bool) {
		for v := range n.Names {
			if !yield(n.VertexRow(v).Value(n.VertexWeight)) {
				return
			}
		}
	})
	weights := make([]float64, len(n.Names))
	for v := range weights {
		row := n.VertexRow(v)
		value := row.Value(n.VertexWeight)
		if value == "" {
			continue
		}
		weight, err := style.Weight(value)
		if err != nil {
			return nil, scan.AtLine(row.Line, err)
		}
		weights[v] = weight
	}
	return weights, nil
}
