package swc

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"heartwood/engine"
	"heartwood/internal/format/internal/network"
	"heartwood/internal/format/internal/numeral"
	"heartwood/internal/format/internal/scan"
	"heartwood/internal/format/limit"
	"heartwood/internal/text/words"
)

const usualNoParent = -1

type point struct {
	line         int
	id, parent   int64
	x, y, z      float64
	kind, radius string
	others       []network.Attribute // from the further columns that a header names
}

// A tracing is the rows of a file.
type tracing struct {
	layout
	points     []point
	vertexByID map[int64]int

	badRows    int
	hasBadRoot bool  // whether one of them has the parent -1
	err        error // of the first of them

	isTitled         bool // whether a line above the points speaks of SWC or its columns
	titles, wideRows scan.Tally
}

// isRoot allows for the programs that give a root the parent 0, or itself.
func (t *tracing) isRoot(p point) bool {
	_, isListed := t.vertexByID[p.parent]
	return p.parent == p.id || p.parent <= 0 && !isListed
}

// readPoints goes on past a few bad rows, since the others show whether the text is a tracing at all.
func readPoints(text string) *tracing {
	const mostBadRows = 10
	t := &tracing{layout: standardLayout, vertexByID: map[int64]int{}}
	number := 0
	for line := range strings.Lines(text) {
		number++
		err := t.readLine(number, strings.Trim(line, " \n"))
		if len(t.points) > limit.Rows {
			t.err = engine.ErrTooManyEdges
			break
		}
		if err == nil {
			continue
		}
		t.badRows++
		t.err = cmp.Or(t.err, scan.AtLine(number, err))
		if t.badRows == mostBadRows || errors.Is(err, errOtherHeading) {
			break
		}
	}
	return t
}

func (t *tracing) readLine(number int, line string) error {
	isAbovePoints := len(t.points) == 0 && t.badRows == 0 && t.header == nil
	if isAbovePoints && !t.isTitled {
		lower := strings.ToLower(line)
		t.isTitled = strings.Contains(lower, "swc") || strings.Contains(lower, "radius")
	}
	if scan.IsComment(strings.TrimLeft(line, "\t\"")) {
		return nil
	}
	cells := t.cut(line)
	if len(cells) == 0 || slices.Equal(cells, t.header) {
		return nil
	}
	if isAbovePoints && !numeral.LooksNumeric(cells[0]) {
		return t.takeHeading(number, line, len(cells))
	}
	p, err := t.readPoint(cells)
	if err != nil {
		t.hasBadRoot = t.hasBadRoot || len(cells) >= parts && p.parent == usualNoParent
		return err
	}
	if earlier, listed := t.vertexByID[p.id]; listed {
		return fmt.Errorf("the point %d is already on line %d", p.id, t.points[earlier].line)
	}
	if strings.Join(cells[min(len(cells), max(parts, len(t.header))):], "") != "" {
		t.wideRows.Add(number)
	}
	p.line = number
	t.vertexByID[p.id] = len(t.points)
	if len(t.points) == cap(t.points) {
		t.points = slices.Grow(t.points, 3*len(t.points)) // append would copy a large file's points five times over
	}
	t.points = append(t.points, p)
	return nil
}

var errOtherHeading = errors.New("the columns are not id, type, x, y, z, radius and parent")

// takeHeading passes a title, or takes the header of a tracing that was saved as a table.
func (t *tracing) takeHeading(number int, line string, width int) error {
	const mostTitles = 5
	if width < parts && t.titles.Count < mostTitles {
		t.titles.Add(number)
		return nil
	}
	named, isSWC := layoutOf(line)
	if !isSWC {
		return errOtherHeading
	}
	t.layout = named
	return nil
}

func (l layout) readPoint(cells []string) (point, error) {
	if len(cells) <= slices.Max(l.columnOf[:]) {
		return point{}, fmt.Errorf("the row has %s, not id, type, x, y, z, radius and parent: is the file cut off?",
			words.Count(len(cells), "column"))
	}
	var r row
	for part, at := range l.columnOf {
		r.cells[part] = strings.Replace(cells[at], "−", "-", 1)
	}
	p := point{
		id:     r.whole(idPart, "id"),
		x:      r.coordinate(xPart),
		y:      r.coordinate(yPart),
		z:      r.coordinate(zPart),
		kind:   r.cells[typePart],
		radius: r.cells[radiusPart],
		parent: usualNoParent,
	}
	if !isMissing(r.cells[parentPart]) {
		p.parent = r.whole(parentPart, "parent")
	}
	if isMissing(p.radius) {
		p.radius = ""
	}
	for at, name := range l.header[:min(len(l.header), len(cells))] {
		if name != "" && !slices.Contains(l.columnOf[:], at) {
			p.others = append(p.others, network.Attribute{Key: name, Value: cells[at]})
		}
	}
	return p, r.err
}

// isMissing knows what R and NumPy write for no value.
func isMissing(cell string) bool { return cell == "" || cell == "NA" || strings.EqualFold(cell, "NaN") }

// A row reads numbers from cells, and remembers a cell that holds none.
type row struct {
	cells [parts]string
	err   error
}

func (r *row) coordinate(at int) float64 {
	number, isFinite := network.Coordinate(r.cells[at])
	if !isFinite {
		r.fail("coordinate", at, "number")
	}
	return number
}

// whole reads an integer, which NumPy and MATLAB may write as 7.000 or 7.0e+00.
func (r *row) whole(at int, name string) int64 {
	const largestExact = 1 << 53
	cell := r.cells[at]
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
