// Package textpanel reads and writes the edge list that is typed in the page. See [Read] and [Write].
//
// Unlike a file, the panel is read while it is being typed. So each line stands alone, and is from, to, weight and
// length in that order, with 1 for a number that is not there yet. A line such as a = 5 gives a vertex its weight.
package textpanel

import (
	"errors"
	"fmt"
	"strings"

	"heartwood/engine"
	"heartwood/internal/format/internal/codec"
	"heartwood/internal/format/internal/column"
	"heartwood/internal/format/internal/forest"
	"heartwood/internal/format/internal/network"
	"heartwood/internal/format/internal/scan"
	"heartwood/internal/format/internal/sheet"
	"heartwood/internal/model/document"
	"heartwood/internal/text/words"
)

// The cells of a line.
const (
	fromCell = iota
	toCell
	weightCell
	lengthCell
	mostCells
)

// Read reads the panel's text. The notes say what was merged or rounded.
func Read(text string, cycles engine.Cycles) (tree engine.Tree, notes []string, err error) {
	n := network.New(network.Reading{Cycles: string(cycles)})
	n.Weight, n.Length = 0, 1 // An edge's values are the cells after its ends.
	n.Asked.VertexWeight = weightColumn
	n.VertexColumns = []string{weightColumn}
	n.VertexWeight = 0
	number := 0
	for line := range strings.Lines(text) {
		number++
		if err := readLine(n, number, line); err != nil {
			return engine.Tree{}, nil, scan.AtLine(number, err)
		}
	}
	tree, _, err = forest.Make(n)
	return tree, n.Notes, err
}

// readLine adds the edge or the lone vertex that a line holds, if any.
func readLine(n *network.Network, number int, line string) error {
	if scan.IsComment(strings.TrimSpace(line)) {
		return nil
	}
	if name, weight, weighs := cutWeighing(line); weighs {
		return weigh(n, number, name, weight)
	}
	cells, err := sheet.CutLine(line)
	if err != nil {
		return err
	}
	isEdge := len(cells) > toCell
	switch {
	case len(cells) == 0, len(n.Names) == 0 && isHeader(cells):
		return nil
	case len(cells) > mostCells:
		return fmt.Errorf("there are %d entries, but an edge is from, to, weight and length. "+
			"Put a name with spaces in double quotes", len(cells))
	case cells[fromCell] == "", isEdge && cells[toCell] == "":
		return errors.New("a vertex needs a name")
	}
	from := n.Vertex(document.CleanName(cells[fromCell]))
	if isEdge {
		to := n.Vertex(document.CleanName(cells[toCell]))
		values := append(cells[weightCell:], "1", "1")
		n.Add(network.Edge{From: from, To: to, Line: number, Values: values})
	}
	return nil
}

const weightColumn = "weight"

// cutWeighing takes apart a line such as a = 5. Its equals sign stands alone, and is the last thing but one.
func cutWeighing(line string) (name, weight string, weighs bool) {
	fields := strings.Fields(line)
	if len(fields) < 3 || fields[len(fields)-2] != "=" || strings.Contains(fields[len(fields)-1], `"`) {
		return "", "", false
	}
	cells, err := sheet.CutLine(line[:strings.LastIndex(line, "=")])
	if err != nil || len(cells) != 1 {
		return "", "", false
	}
	return document.CleanName(cells[0]), fields[len(fields)-1], true
}

func weigh(n *network.Network, number int, name, weight string) error {
	if name == "" {
		return errors.New("a vertex needs a name")
	}
	v := n.Vertex(name)
	if earlier := n.VertexRow(v); earlier.Line > 0 {
		return fmt.Errorf("%s has its weight on line %d already", name, earlier.Line)
	}
	n.SetVertex(v, number, weightColumn, weight)
	return nil
}

// isHeader reports whether cells name the panel's own columns, in their order. The length may be left out.
func isHeader(cells []string) bool {
	from, to := column.Ends(cells)
	if from != fromCell || to != toCell || column.Weight(cells) != weightCell {
		return false
	}
	return len(cells) == weightCell+1 || column.Length(cells) == lengthCell
}

// Write writes up to the given number of lines: one for each edge, then one for each vertex that has a weight
// or no edge.
func Write(d *document.Document, mostLines int) string {
	var text strings.Builder
	edges := d.Edges[:min(mostLines, len(d.Edges))]
	gap := gapFor(d, edges)
	for _, e := range edges {
		from := sheet.Quote(d.Vertices[e.From].Name)
		to := sheet.Quote(d.Vertices[e.To].Name)
		text.WriteString(from + gap + to + gap + words.Exact(e.Weight) + gap + e.Length.String() + "\n")
	}
	if linesLeft := mostLines - len(edges); linesLeft > 0 {
		lines := vertexLines(d)
		text.WriteString(strings.Join(lines[:min(linesLeft, len(lines))], ""))
	}
	return text.String()
}

// Lines returns how many lines Write would write without a limit.
func Lines(d *document.Document) int { return len(d.Edges) + len(codec.ListedVertices(d)) }

func vertexLines(d *document.Document) (lines []string) {
	for _, vertex := range codec.ListedVertices(d) {
		if vertex.Weight == 0 {
			lines = append(lines, sheet.Quote(vertex.Name)+"\n")
		} else {
			lines = append(lines, sheet.Quote(vertex.Name)+" = "+words.Exact(vertex.Weight)+"\n")
		}
	}
	return lines
}

// gapFor returns what to put between cells. Across spaces, a right-to-left name would show the columns after it in
// reverse.
func gapFor(d *document.Document, edges []engine.Edge) string {
	for _, e := range edges {
		if words.HasRightToLeft(d.Vertices[e.From].Name) || words.HasRightToLeft(d.Vertices[e.To].Name) {
			return "\t"
		}
	}
	return " "
}

// BadLine returns the line that an error of reading names, counted from 1, or else 0.
func BadLine(err error) int {
	if at, ok := errors.AsType[*scan.LineError](err); ok {
		return at.Line
	}
	return 0
}
