package xlsx

import (
	"slices"
	"strconv"
	"strings"

	"heartwood/internal/format/internal/scan"
	"heartwood/internal/format/internal/sheet"
)

// A grid is the cells of a sheet.
type grid struct {
	name string
	rows []sheet.Row // those that are not empty, from the top
	odd  []oddCell

	hiddenRows, mergedCells, remarks scan.Tally
}

// An address is a cell's place. Columns are counted from 0, and lines from 1.
type address struct{ column, line int }

const letters = "ABCDEFGHIJKLMNOPQRSTUVWXYZ"

// parseAddress reads one such as AB12.
func parseAddress(text string) (at address, isValid bool) {
	const mostLetters = 3
	text = strings.ToUpper(text)
	digits := strings.TrimLeft(text, letters)
	column := text[:len(text)-len(digits)]
	line, err := strconv.Atoi(digits)
	if err != nil || column == "" || len(column) > mostLetters {
		return address{}, false
	}
	number := 0
	for _, letter := range column {
		number = number*len(letters) + 1 + int(letter-'A')
	}
	return address{column: number - 1, line: line}, true
}

func (a address) String() string {
	column := ""
	for number := a.column + 1; number > 0; number = (number - 1) / len(letters) {
		column = string(letters[(number-1)%len(letters)]) + column
	}
	return column + strconv.Itoa(a.line)
}

// rowFrom returns the index of the first row on or below a line.
func (g *grid) rowFrom(line int) int {
	at, _ := slices.BinarySearchFunc(g.rows, line, func(row sheet.Row, line int) int { return row.Line - line })
	return at
}

// dropMargin takes off the empty columns to the left of the table. A title may stand in them.
func (g *grid) dropMargin() {
	margin := mostCells
	for i, row := range g.rows {
		isTitle := filledCells(row) == 1 && margin == mostCells && i < len(g.rows)-1
		if !isTitle {
			margin = min(margin, firstFilled(row))
		}
	}
	for i, row := range g.rows {
		g.rows[i].Cells = row.Cells[min(margin, firstFilled(row)):]
	}
}

// dropRemarks takes off what a few rows have beyond the end of the header.
func (g *grid) dropRemarks() {
	header := slices.IndexFunc(g.top(), func(row sheet.Row) bool { return namesEnds(row.Cells) })
	if header < 0 {
		return
	}
	width := len(g.rows[header].Cells)
	below := g.rows[header+1:]
	var remarks scan.Tally
	for _, row := range below {
		if len(row.Cells) > width {
			remarks.Add(row.Line)
		}
	}
	if 2*remarks.Count > len(below) {
		return // That is a column which lacks its name.
	}
	g.remarks = remarks
	for i, row := range below {
		below[i].Cells = row.Cells[:min(width, len(row.Cells))]
	}
	g.rows = slices.DeleteFunc(g.rows, func(row sheet.Row) bool { return filledCells(row) == 0 })
}

func firstFilled(row sheet.Row) int {
	return slices.IndexFunc(row.Cells, func(cell string) bool { return cell != "" })
}

func filledCells(row sheet.Row) int {
	filled := 0
	for _, cell := range row.Cells {
		if cell != "" {
			filled++
		}
	}
	return filled
}
