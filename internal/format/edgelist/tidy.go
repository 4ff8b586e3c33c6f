package edgelist

// This file mends cells before anything is asked of them.

import (
	"slices"
	"strings"

	"heartwood/internal/format/internal/network"
	"heartwood/internal/format/internal/numeral"
	"heartwood/internal/format/internal/scan"
	"heartwood/internal/format/internal/sheet"
	"heartwood/internal/model/document"
)

func (r *reader) tidy() {
	r.cleanCells()
	r.dropRules()
	r.dropMargin()
	r.dropArrows()
	r.joinUnits()
	r.dropTotal()
}

// cleanCells spells alike the cells that look alike.
func (r *reader) cleanCells() {
	var changed scan.Tally
	for i := range r.Rows {
		row := &r.Rows[i]
		isChanged := false
		for at, cell := range row.Cells {
			if network.IsPlain(cell) {
				continue
			}
			row.Cells[at] = network.CleanName(cell)
			if row.Cells[at] != cell && row.Cells[at] != document.CleanName(cell) && !numeral.IsAmount(row.Cells[at]) {
				isChanged = true
			}
		}
		for len(row.Cells) > 0 && row.Cells[len(row.Cells)-1] == "" {
			row.Cells = row.Cells[:len(row.Cells)-1]
		}
		if isChanged {
			changed.Add(row.Line)
		}
	}
	r.Rows = dropRows(r.Rows, func(row *sheet.Row) bool { return len(row.Cells) == 0 })
	r.net.NoteLines(changed, "Invisible differences were taken out of a name")
}

// dropRules drops the lines of dashes that underline a header or a title.
func (r *reader) dropRules() {
	const shortest = 3
	r.Rows = dropRows(r.Rows, func(row *sheet.Row) bool {
		if first := row.Cell(0); first != "" && first[0] != '-' && first[0] != '=' {
			return false
		}
		isText := func(cell string) bool { return strings.Trim(cell, "-=") != "" }
		isLong := func(cell string) bool { return len(cell) >= shortest }
		return !slices.ContainsFunc(row.Cells, isText) && slices.ContainsFunc(row.Cells, isLong)
	})
}

// dropMargin drops the empty columns to the left of a table.
func (r *reader) dropMargin() {
	if len(r.Rows) == 0 || r.Rows[0].Cell(0) != "" {
		return
	}
	margin := len(r.Rows[0].Cells)
	for _, row := range r.Rows {
		margin = min(margin, slices.IndexFunc(row.Cells, func(cell string) bool { return cell != "" }))
	}
	for i := range r.Rows {
		r.Rows[i].Cells = r.Rows[i].Cells[margin:]
		r.Rows[i].Width -= margin
	}
}

var arrows = strings.Fields("- -- -> --> => <- <-> → ← ↔ – —")

// dropArrows reads a -> b 3 as a b 3, if most rows are written so.
func (r *reader) dropArrows() {
	hasArrow := func(row sheet.Row) bool { return len(row.Cells) > 2 && slices.Contains(arrows, row.Cells[1]) }
	if r.Separator != sheet.Spaces || 2*count(r.Rows, hasArrow) <= len(r.Rows) {
		return
	}
	for i, row := range r.Rows {
		if hasArrow(row) {
			r.Rows[i].Cells = slices.Delete(row.Cells, 1, 2)
			r.Rows[i].Width--
		}
	}
}

// joinUnits joins 3 and kW where spaces have cut them apart, unless a header has a column for each.
func (r *reader) joinUnits() {
	if r.Separator != sheet.Spaces {
		return
	}
	headerWidths := map[int]bool{}
	for i, row := range r.Rows {
		if i < mostTitles && !hasNumber(row.Cells) {
			headerWidths[len(row.Cells)] = true
		}
		if headerWidths[len(row.Cells)] || len(row.Cells) <= 2 {
			continue
		}
		cells := row.Cells[:3]
		for _, cell := range row.Cells[3:] {
			last := &cells[len(cells)-1]
			if !numeral.LooksNumeric(cell) && numeral.IsUsualUnit(cell) && numeral.LooksNumeric(*last) {
				*last += " " + cell
			} else {
				cells = append(cells, cell)
			}
		}
		r.Rows[i].Cells = cells
		r.Rows[i].Width = len(cells)
	}
}

var totalWords = strings.Split("total,totals,grand total,sum,summe,gesamt,somme,totale,suma,totaal,razem,итого", ",")

// dropTotal drops a last row such as Total,,17, if no other row has that word and no name stands beside it.
func (r *reader) dropTotal() {
	const fewestRows = 3
	if len(r.Rows) < fewestRows || r.wish.has(headerless) {
		return
	}
	last := r.Rows[len(r.Rows)-1]
	word := last.Cells[0]
	isName := func(cell string) bool { return cell != "" && !numeral.IsAmount(cell) }
	if !slices.Contains(totalWords, strings.TrimSuffix(strings.ToLower(word), ":")) ||
		slices.ContainsFunc(last.Cells[1:], isName) ||
		count(r.Rows, func(row sheet.Row) bool { return slices.Contains(row.Cells, word) }) > 1 {
		return
	}
	r.Rows = r.Rows[:len(r.Rows)-1]
	r.net.Notef("Line %d was skipped as a total. If %q is a vertex, move its row up.", last.Line, word)
}

// dropUnitsRow drops a row under the header that has nothing but the units of some columns.
func (r *reader) dropUnitsRow() {
	if len(r.Rows) > 1 && isUnitsRow(r.Rows[0], r.Rows[1]) {
		r.net.Notef("Line %d was taken as the columns' units.", r.takeRow().Line)
	}
}

// isUnitsRow reports whether a row has only units, with no name below any of them. A dash stands for no unit.
func isUnitsRow(row, below sheet.Row) bool {
	headsNumbers := false
	for at, cell := range row.Cells {
		holdsNumbers := below.Cell(at) == "" || numeral.IsAmount(below.Cell(at)) // a root's row may be empty
		isBracketed := strings.HasPrefix(cell, "[") && strings.HasSuffix(cell, "]")
		isUnit := isBracketed || numeral.IsUsualUnit(strings.Trim(cell, "()"))
		switch {
		case holdsNumbers && (isUnit || cell == "-"):
			headsNumbers = true
		case cell != "" && cell != "-":
			return false
		}
	}
	return headsNumbers
}

// joinBraces joins a cell such as {1, 2} that was cut at its commas, in a row that is too wide for the header.
func (r *reader) joinBraces() {
	for i := range r.Rows {
		row := &r.Rows[i]
		if row.Width <= len(r.header) || r.Separator == sheet.NoSeparator {
			continue
		}
		var cells []string
		start := 0
		depth := 0
		for at, cell := range row.Cells {
			depth += strings.Count(cell, "{") - strings.Count(cell, "}")
			if depth <= 0 {
				cells = append(cells, strings.Join(row.Cells[start:at+1], string(r.Separator)))
				start = at + 1
			}
		}
		if depth == 0 {
			row.Width -= len(row.Cells) - len(cells)
			row.Cells = cells
		}
	}
}

// dropRows is slices.DeleteFunc without the copy of each row, which in WebAssembly costs more than most tests.
func dropRows(rows []sheet.Row, isDropped func(*sheet.Row) bool) []sheet.Row {
	kept := 0
	for i := range rows {
		if isDropped(&rows[i]) {
			continue
		}
		if kept < i {
			rows[kept] = rows[i]
		}
		kept++
	}
	return rows[:kept]
}

func count(rows []sheet.Row, holds func(sheet.Row) bool) int {
	total := 0
	for _, row := range rows {
		if holds(row) {
			total++
		}
	}
	return total
}
