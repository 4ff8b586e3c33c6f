package swc

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"heartwood/engine"
	"heartwood/internal/format/internal/limit"
	"heartwood/internal/format/internal/network"
	"heartwood/internal/format/internal/numeral"
	"heartwood/internal/format/internal/scan"
	"heartwood/internal/text/words"
)

// The columns of a row.
const (
	idColumn = iota
	typeColumn
	xColumn
	yColumn
	zColumn
	radiusColumn
	parentColumn
	columns
)

const usualNoParent = -1

type point struct {
	line         int
	id, parent   int64
	x, y, z      float64
	kind, radius string
}

// A tracing is the rows of a file.
type tracing struct {
	points     []point
	vertexByID map[int64]int

	isTitled         bool // whether a line above the points speaks of SWC or its columns
	titles, wideRows scan.Tally
}

// isRoot allows for the programs that give a root the parent 0, or itself.
func (t *tracing) isRoot(p point) bool {
	_, isListed := t.vertexByID[p.parent]
	return p.parent == p.id || p.parent <= 0 && !isListed
}

// readPoints returns the points up to the first bad row, even with an error.
func readPoints(text string) (*tracing, error) {
	t := &tracing{vertexByID: map[int64]int{}}
	number := 0
	for line := range strings.Lines(text) {
		number++
		if err := t.readLine(number, strings.TrimSpace(line)); err != nil {
			return t, scan.AtLine(number, err)
		}
		if len(t.points) > limit.Rows {
			return t, engine.ErrTooManyEdges
		}
	}
	return t, nil
}

func (t *tracing) readLine(number int, line string) error {
	if len(t.points) == 0 && !t.isTitled {
		lower := strings.ToLower(line)
		t.isTitled = strings.Contains(lower, "swc") || strings.Contains(lower, "radius")
	}
	if scan.IsComment(strings.TrimPrefix(line, `"`)) {
		return nil
	}
	cells := cut(line)
	if len(cells) == 0 {
		return nil
	}
	if len(t.points) == 0 && t.takeHeading(number, cells) {
		return nil
	}
	p, err := readPoint(cells)
	if err != nil {
		return err
	}
	if earlier, listed := t.vertexByID[p.id]; listed {
		return fmt.Errorf("the point %d is already on line %d", p.id, t.points[earlier].line)
	}
	if len(cells) > columns {
		t.wideRows.Add(number)
	}
	p.line = number
	t.vertexByID[p.id] = len(t.points)
	t.points = append(t.points, p)
	return nil
}

// takeHeading passes a title, or the header of a tracing that was saved as a table. Any other header is a table's.
func (t *tracing) takeHeading(number int, cells []string) bool {
	const mostTitles = 5
	if numeral.LooksNumeric(cells[idColumn]) {
		return false
	}
	if len(cells) >= columns {
		return len(cells) == columns && strings.EqualFold(strings.Join(cells[xColumn:radiusColumn], " "), "x y z")
	}
	t.titles.Add(number)
	return t.titles.Count <= mostTitles
}

// cut cuts a row at its spaces or semicolons, which leaves room for decimal commas, or else at its commas.
// It keeps no more cells than it takes to see that there are too many.
func cut(line string) []string {
	line, _, _ = strings.Cut(line, "#")
	cells := cutAt(line, " \t\u00a0;\"")
	if len(cells) < columns {
		return cutAt(line, " \t\u00a0;\",")
	}
	for i, cell := range cells {
		cells[i] = strings.Replace(strings.TrimSuffix(cell, ","), ",", ".", 1)
	}
	return slices.DeleteFunc(cells, func(cell string) bool { return cell == "" })
}

func cutAt(line, separators string) []string {
	const mostCells = 2*columns + 1 // since a comma may stand alone after each
	cells := make([]string, 0, columns)
	for cell := range strings.FieldsFuncSeq(line, func(r rune) bool { return strings.ContainsRune(separators, r) }) {
		cells = append(cells, cell)
		if len(cells) == mostCells {
			break
		}
	}
	return cells
}

func readPoint(cells []string) (point, error) {
	if len(cells) < columns {
		return point{}, fmt.Errorf("the row has %s, not id, type, x, y, z, radius and parent: is the file cut off?",
			words.Count(len(cells), "column"))
	}
	r := row{cells: cells}
	p := point{
		id:     r.whole(idColumn, "id"),
		kind:   strconv.FormatInt(r.whole(typeColumn, "type"), 10),
		x:      r.coordinate(xColumn),
		y:      r.coordinate(yColumn),
		z:      r.coordinate(zColumn),
		radius: cells[radiusColumn],
		parent: r.whole(parentColumn, "parent"),
	}
	if strings.EqualFold(p.radius, "NA") || strings.EqualFold(p.radius, "NaN") {
		p.radius = "" // R and NumPy write these for a radius that was not measured.
	}
	return p, r.err
}

// A row reads numbers from cells, and remembers a cell that holds none.
type row struct {
	cells []string
	err   error
}

func (r *row) coordinate(at int) float64 {
	number, isFinite := network.Coordinate(strings.Replace(r.cells[at], "−", "-", 1))
	if !isFinite {
		r.fail("coordinate", at, "number")
	}
	return number
}

// whole reads an integer, which NumPy and MATLAB may write as 7.000 or 7.0e+00.
func (r *row) whole(at int, name string) int64 {
	const largestExact = 1 << 53
	cell := strings.Replace(r.cells[at], "−", "-", 1)
	if number, err := strconv.ParseInt(cell, 10, 64); err == nil {
		return number
	}
	number, isFinite := network.Coordinate(cell)
	if !isFinite || number != math.Trunc(number) || math.Abs(number) > largestExact {
		r.fail(name, at, "whole number")
		return 0
	}
	return int64(number)
}

func (r *row) fail(name string, at int, wanted string) {
	const longestCell = 40
	r.err = fmt.Errorf("the %s %q is not a %s", name, words.Shorten(r.cells[at], longestCell), wanted)
}
