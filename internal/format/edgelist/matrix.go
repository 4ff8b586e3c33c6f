package edgelist

// This file reads adjacency matrices. grid.go finds them.

import (
	"errors"
	"strings"

	"heartwood/internal/format/internal/network"
	"heartwood/internal/format/internal/numeral"
	"heartwood/internal/format/internal/scan"
)

var errNoMatrix = errors.New("this is no matrix: it needs as many rows as columns, or a triangle of them, " +
	"and the same labels on both")

// diagonalColumn is the vertices' attribute that holds a matrix's diagonal.
const diagonalColumn = "diagonal"

// isInfinite reports whether an entry says that there is no way between two vertices.
func isInfinite(entry string) bool {
	return strings.EqualFold(entry, "inf") || strings.EqualFold(entry, "infinity") || entry == "∞"
}

func isZero(entry string) bool {
	mantissa, _, _ := strings.Cut(strings.ToLower(entry), "e")
	return strings.Contains(mantissa, "0") && strings.Trim(mantissa, "0.,+-") == ""
}

// isNoEdge reports whether an entry is zero, or a gap of any spelling.
func isNoEdge(entry string) bool {
	return entry == "" || isZero(entry) || isInfinite(entry) || isNoParent(entry) && !isFigure(entry)
}

// readMatrix adds an edge for each entry. Where the two entries of a pair differ, both are added, and package forest
// refuses them or chooses one.
func (r *reader) readMatrix(g *grid) error {
	if len(g.rows) < len(g.labels) {
		return scan.Errorf(g.rows[len(g.rows)-1].Line, "the matrix has %d columns but %d rows: is the file cut off?",
			len(g.labels), len(g.rows))
	}
	if row, found := g.findShortRow(); found {
		return scan.Errorf(row.Line, "the row is too short for a matrix of %d columns: is the file cut off?", g.size)
	}
	r.skipTitles(g.titles)
	r.net.Title = "an adjacency matrix"
	r.net.Columns = []string{valueColumn}
	r.net.Weight = 0
	for i := range g.size {
		r.net.AddVertex(g.label(i))
	}
	r.net.MakeNamesUnique()

	zeroIsEdge := g.count(isInfinite) >= max(1, g.count(isZero)-g.size) // The commoner of the two is the gap.
	isEdge := func(entry string) bool { return !isNoEdge(entry) || zeroIsEdge && isZero(entry) }
	var oneWay, diagonal scan.Tally
	for i, row := range g.rows {
		v := g.vertexOf(i)
		for j := range g.size {
			entry, mirrored := g.entry(v, j), g.entry(j, v)
			switch {
			case j == v && !isNoEdge(entry):
				diagonal.Add(row.Line)
				r.net.SetVertex(v, row.Line, diagonalColumn, entry)
			case j == v || !isEdge(entry) || j < v && entry == mirrored:
			default:
				r.net.Add(network.Edge{From: v, To: j, Line: row.Line, Values: []string{entry}})
				if !isEdge(mirrored) {
					oneWay.Add(row.Line)
				}
			}
		}
		if err := r.net.CheckSize(); err != nil {
			return err
		}
	}
	r.noteMatrix(g, zeroIsEdge)
	r.net.NoteLines(oneWay, "An entry without its mirror image is an edge all the same")
	r.net.NoteLines(diagonal, "A number on the diagonal is no edge")
	return nil
}

func (r *reader) noteMatrix(g *grid, zeroIsEdge bool) {
	gap := "0"
	if zeroIsEdge {
		gap = "infinity"
	}
	r.net.Notef("From line %d on, entries were read as weights, and %s as no edge. "+
		"If they are lengths, use --length %s --weight 1; if the rows are edges, --format %s.",
		g.rows[0].Line, gap, valueColumn, edgesKind)
}

// refuseBrokenMatrix refuses a table whose rows start with the labels under an empty corner, though it is no matrix.
func (r *reader) refuseBrokenMatrix() error {
	if r.Rows[0].Cells[0] != "" || !r.mayGuess(matrixKind) || r.hasKnownNames(r.Rows[0].Cells) {
		return nil
	}
	top := r.Rows[0]
	labels := namesIn(r.sample()[1:], 0)
	shared := 0
	for _, label := range top.Cells {
		if labels[label] && !numeral.LooksNumeric(label) {
			shared++
		}
	}
	if shared < 2 {
		return nil
	}
	return scan.Errorf(top.Line, "this looks like a matrix, but its rows and columns do not have the same labels")
}
