package format

// This file tells the user what was read, and which columns were taken or could have been.

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"heartwood/internal/format/internal/codec"
	"heartwood/internal/format/internal/column"
	"heartwood/internal/format/internal/network"
	"heartwood/internal/format/internal/numeral"
	"heartwood/internal/model/document"
	"heartwood/internal/text/words"
)

func fileSummary(n *network.Network, f codec.Format, d *document.Document) string {
	describe := func(at int, missing float64) string {
		if at == column.None {
			return fmt.Sprintf("%v for every edge", missing)
		}
		return strconv.Quote(n.Columns[at])
	}
	weight := describe(n.Weight, n.MissingWeight())
	length := describe(n.Length, 1)
	return fmt.Sprintf("Read %s: %s. Weight is %s, length is %s.", cmp.Or(n.Title, f.Title), sizeOf(d), weight, length)
}

func sizeOf(d *document.Document) string {
	return words.Count(len(d.Edges), "edge") + " and " + words.Count(len(d.Vertices), "vertex")
}

// readingTaken returns what the user asked for, with the format, the weight and the length filled in.
func readingTaken(n *network.Network, f codec.Format) Reading {
	name := func(at int) string {
		if at == column.None {
			return Constant
		}
		return n.Columns[at]
	}
	taken := n.Asked
	taken.Format = f.Name
	taken.Weight = name(n.Weight)
	if n.Weight == column.None && n.MissingWeight() == 0 {
		taken.Weight = "" // Constant would ask for 1
	}
	taken.Length = name(n.Length)
	taken.VertexWeight = ""
	if n.VertexWeight != column.None {
		taken.VertexWeight = n.VertexColumns[n.VertexWeight]
	}
	return taken
}

// numericColumns names the columns that could give weights or lengths, and those of them that give neither.
func numericColumns(n *network.Network) (all, unused []string) {
	for at, name := range n.Columns {
		if name == "" {
			continue
		}
		switch {
		case at == n.Weight || at == n.Length:
			all = append(all, name)
		case hasNumber(n, at):
			all = append(all, name)
			if !strings.EqualFold(name, n.Asked.VertexWeight) {
				unused = append(unused, name)
			}
		}
	}
	return all, unused
}

// hasNumber reports whether one of the first edges has a number in a column.
func hasNumber(n *network.Network, at int) bool {
	const sampleEdges = 100
	sample := n.Edges[:min(len(n.Edges), sampleEdges)]
	return slices.ContainsFunc(sample, func(e network.Edge) bool { return numeral.IsAmount(e.Value(at)) })
}

// noteUnused points to unused numbers when the weight or the length is 1 only for want of a column. A format that
// poses its own problem has left them out on purpose.
func noteUnused(n *network.Network, unused []string) {
	const mostListed = 6
	lacksWeight := n.Weight == column.None && n.Asked.Weight == ""
	lacksLength := n.Length == column.None && n.Asked.Length == ""
	if len(unused) == 0 || n.Shape != "" || !lacksWeight && !lacksLength {
		return
	}
	quoted := make([]string, len(unused))
	for i, name := range unused {
		quoted[i] = strconv.Quote(name)
	}
	n.Notef("The numbers in %s are not used.", words.List(quoted, mostListed))
}
