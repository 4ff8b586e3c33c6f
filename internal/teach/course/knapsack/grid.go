package knapsack

import (
	"cmp"
	"slices"
	"strings"

	"heartwood/engine/step"
	"heartwood/internal/picture"
	"heartwood/internal/teach/kit/tables"
	"heartwood/scene"
)

// An option is one entry of a row: a length that is reached, and its weight.
type option struct {
	length int64
	weight float64
}

func (o option) plus(other option) option {
	return option{length: o.length + other.length, weight: o.weight + other.weight}
}

// optionsOf lists a row's options by rising length. The first has length 0.
func optionsOf(row step.Row) (options []option) {
	for length, weight := range row.Entries {
		if !tables.None(weight) {
			options = append(options, option{length: int64(length), weight: weight})
		}
	}
	return options
}

// A pair has one option from each of two offers.
type pair [2]option

func (p pair) sum() option { return p[0].plus(p[1]) }

// waysToShare lists the pairs on one diagonal.
func waysToShare(rows step.Combination, length int64) (ways []pair) {
	second := rows.Offers[1].Entries
	for _, o := range optionsOf(rows.Offers[0]) {
		if rest := length - o.length; 0 <= rest && rest < int64(len(second)) && !tables.None(second[rest]) {
			ways = append(ways, pair{o, {length: rest, weight: second[rest]}})
		}
	}
	return ways
}

// An axis is one offer, written along a side of a grid.
type axis struct {
	label   string
	options []option
	tone    picture.Tone
}

// A grid has a cell for each pair of two offers, above the table that is made from them. A line joins
// the cells of one length, which lie on a diagonal if no length is missing.
type grid struct {
	axes  [2]axis
	table *picture.Table
	write func(option) string
	// tone returns Removed for a cell whose sum is not yet known, Faint for one that is too long,
	// and Walked for one that lies on the diagonal of the Best.
	tone  func(pair) picture.Tone
	focus pair // is in view, if not all cells can be
}

// showsAll reports whether a board of so many lines shows every number of a table, on a projector and on a phone.
func showsAll(table *picture.Table, lines float64) bool {
	const (
		projectorWidth, projectorLine = 848, picture.LegibleSize
		phoneWidth, phoneLine         = 374, 14
	)
	return table.Legible(projectorWidth, lines*projectorLine) && table.Legible(phoneWidth, lines*phoneLine)
}

// The board's height, in lines of text.
const (
	gridRowLines   = 1.9
	gridLabelLines = 1.5
	gridGapLines   = 0.7
	tableLines     = 4.2
	mostGridRows   = 6
)

// down returns the side that is written down the grid: the shorter, since a board is wide.
func (g *grid) down() int {
	if len(g.axes[1].options) < len(g.axes[0].options) {
		return 1
	}
	return 0
}

// pairAt returns the pair of an option that is written down the grid and one that is written across.
func (g *grid) pairAt(down, across option) pair {
	if g.down() == 1 {
		return pair{across, down}
	}
	return pair{down, across}
}

// lines returns the height that the grid needs.
func (g *grid) lines() float64 {
	rows := min(len(g.axes[g.down()].options), mostGridRows)
	return gridLabelLines + gridRowLines*float64(rows+1) + gridGapLines + g.tableLines()
}

// tableLines leaves room for a second band if one would not show all of the table.
func (g *grid) tableLines() float64 {
	const bands = 2
	if showsAll(g.table, tableLines) {
		return tableLines
	}
	return bands * tableLines
}

// pairKey returns the target of a cell.
func pairKey(p pair) scene.Key {
	return scene.Key{Role: picture.PairRole, A: int(p[0].length), B: int(p[1].length)}
}

// axisRole is the role of the headings' targets. Their A is the side, and their B the length.
const axisRole = "axis"

// around returns at most count options of one side. They hold the focus, and as much of its diagonal as they can.
func (g *grid) around(side, count int) []option {
	options := g.axes[side].options
	count = max(1, min(count, len(options)))
	focus := slices.Index(options, g.focus[side])
	best := max(0, min(focus-count/2, len(options)-count))
	for first := max(0, focus-count+1); first <= min(focus, len(options)-count); first++ {
		if g.rivals(side, options[first:first+count]) > g.rivals(side, options[best:best+count]) {
			best = first
		}
	}
	return options[best : best+count]
}

// rivals counts those of a side's options that have a pair as long as the focus.
func (g *grid) rivals(side int, options []option) (count int) {
	byLength := func(o option, length int64) int { return cmp.Compare(o.length, length) }
	for _, o := range options {
		_, paired := slices.BinarySearchFunc(g.axes[1-side].options, g.focus.sum().length-o.length, byLength)
		if paired {
			count++
		}
	}
	return count
}

const mostGridColumns = 12

// shown returns the options that have room down and across.
func (g *grid) shown(rows, columns int) (down, across []option) {
	side := g.down()
	return g.around(side, rows), g.around(1-side, columns)
}

// text returns what a cell says.
func (g *grid) text(p pair) string {
	if g.tone(p) == picture.Removed {
		return ""
	}
	return g.write(p.sum())
}

// Transcript returns the grid, a row on each line, and then the table.
func (g *grid) Transcript() []string {
	down, across := g.shown(mostGridColumns, mostGridColumns)
	var headings []string
	for _, o := range across {
		headings = append(headings, g.write(o))
	}
	title := g.axes[g.down()].label + " down, " + g.axes[1-g.down()].label + " across: "
	lines := []string{title + strings.Join(headings, " | ")}
	for _, row := range down {
		var cells []string
		for _, column := range across {
			cells = append(cells, g.text(g.pairAt(row, column)))
		}
		lines = append(lines, g.write(row)+": "+strings.Join(cells, " | "))
	}
	return append(lines, g.table.Transcript()...)
}

// widest returns a width, in ems, that holds any cell that may be shown.
func (g *grid) widest() (ems float64) {
	width := func(o option) float64 { return picture.Width(g.write(o), 1, true) }
	down, across := g.shown(mostGridRows, mostGridColumns)
	for _, row := range down {
		ems = max(ems, width(row))
		for _, column := range across {
			ems = max(ems, width(column), width(row.plus(column)))
		}
	}
	return ems
}
