package xlsx

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"heartwood/internal/format/internal/column"
	"heartwood/internal/format/internal/network"
	"heartwood/internal/format/internal/numeral"
	"heartwood/internal/format/internal/sheet"
	"heartwood/internal/text/words"
)

// A fit says how well a sheet suits. A cover page or a list of vertices may look like a table too, so a sheet is taken
// at once only if it surely holds what is wanted. Otherwise the first of the best is.
type fit int

const (
	noTable fit = iota
	oneColumn
	onlyWords
	someNumbers
	sure
)

// sampleRows is how many rows at a sheet's top are judged.
const sampleRows = 200

// choose returns the sheet that fits best, and a sentence that says which that is and which were passed over.
func (w *workbook) choose(isSure func(*grid) bool) (chosen *grid, sentence string, err error) {
	best := noTable
	chosenAt := 0
	reasons := make([]string, len(w.tabs))
	for i, t := range w.tabs {
		switch {
		case t.hidden:
			reasons[i] = " (hidden)"
		case t.part == "":
			reasons[i] = " (no table)"
		case best != sure:
			g, err := w.readGrid(t)
			if err != nil {
				return nil, "", err
			}
			suits := g.fit(isSure)
			if suits <= oneColumn {
				reasons[i] = " (no table)"
			}
			if suits > best {
				best = suits
				chosen = g
				chosenAt = i
			}
		}
	}
	const mostListed = 8
	listed := make([]string, len(w.tabs))
	for i, t := range w.tabs {
		listed[i] = quote(t.name) + reasons[i]
	}
	if chosen == nil {
		all := cmp.Or(words.List(listed, mostListed), "none")
		return nil, "", fmt.Errorf("no visible sheet holds a table; the workbook has %s", all)
	}
	sentence = "The sheet " + quote(chosen.name) + " was read"
	if others := slices.Delete(listed, chosenAt, chosenAt+1); len(others) > 0 {
		sentence += ", and not " + words.List(others, mostListed)
	}
	return chosen, sentence + ".", nil
}

func quote(name string) string {
	const longest = 40
	return strconv.Quote(words.Shorten(name, longest))
}

func (g *grid) top() []sheet.Row { return g.rows[:min(len(g.rows), sampleRows)] }

// tableRows returns the rows at the top that have two cells or more.
func (g *grid) tableRows() []sheet.Row {
	return slices.DeleteFunc(slices.Clone(g.top()), func(row sheet.Row) bool { return filledCells(row) < 2 })
}

func (g *grid) fit(isSure func(*grid) bool) fit {
	rows := g.tableRows()
	hasNumber := func(row sheet.Row) bool { return slices.ContainsFunc(row.Cells[2:], numeral.LooksNumeric) }
	switch {
	case g.isTextInOneColumn():
		return oneColumn
	case len(rows) == 0:
		return noTable
	case isSure(g):
		return sure
	case slices.ContainsFunc(rows, hasNumber):
		return someNumbers
	}
	return onlyWords
}

// isTextInOneColumn reports whether each row is one cell, with a number or a whole line of a table. That is what
// a spreadsheet makes of CSV whose separator it does not expect.
func (g *grid) isTextInOneColumn() bool {
	if len(g.rows) < 2 || slices.ContainsFunc(g.rows, func(row sheet.Row) bool { return len(row.Cells) > 1 }) {
		return false
	}
	return !slices.ContainsFunc(g.top()[1:], func(row sheet.Row) bool {
		line := row.Cells[0]
		isProse := strings.HasSuffix(line, ".")
		return isProse || !numeral.LooksNumeric(line) && !strings.ContainsAny(line, ",;\t")
	})
}

// text returns the lines of a sheet that has one column, each under the number of its row.
func (g *grid) text() string {
	var text strings.Builder
	line := 1
	for _, row := range g.rows {
		text.WriteString(strings.Repeat("\n", row.Line-line))
		text.WriteString(strings.ReplaceAll(row.Cells[0], "\n", " "))
		line = row.Line
	}
	return text.String() + "\n"
}

// holdsEdges reports whether a sheet has the columns that the user asks for, or else the signs of an edge list.
func (g *grid) holdsEdges(asked network.Reading) bool {
	names := slices.DeleteFunc([]string{asked.From, asked.To, asked.Weight, asked.Length}, func(name string) bool {
		return name == "" || name == network.Constant || slices.Contains(column.Positional[:], name)
	})
	for _, name := range names {
		if !g.hasHeader(func(cells []string) bool { return hasColumn(cells, name) }) {
			return false
		}
	}
	return asked.From != "" || g.hasHeader(namesEnds) || !g.isNamedForVertices() && areLinked(g.tableRows())
}

// holdsVertices lets one workbook give both the edges and the table of their vertices.
func (g *grid) holdsVertices() bool {
	return g.isNamedForVertices() || !g.holdsEdges(network.Reading{}) && g.hasNumbersBelowHeader()
}

func (g *grid) hasNumbersBelowHeader() bool {
	lacksNumber := func(row sheet.Row) bool { return !slices.ContainsFunc(row.Cells, numeral.LooksNumeric) }
	below := g.tableRows()[1:]
	return len(below) > 0 && !slices.ContainsFunc(below, lacksNumber)
}

func (g *grid) hasHeader(isWanted func(cells []string) bool) bool {
	const mostTitles = 10
	rows := g.tableRows()
	rows = rows[:min(len(rows), mostTitles)]
	return slices.ContainsFunc(rows, func(row sheet.Row) bool { return isWanted(row.Cells) })
}

func hasColumn(cells []string, name string) bool {
	_, err := column.Find(cells, name)
	return err == nil
}

func namesEnds(cells []string) bool {
	from, _ := column.Ends(cells)
	return from != column.None
}

func (g *grid) isNamedForVertices() bool {
	usual := []string{"node", "nodes", "vertex", "vertices", "bus", "buses", "load", "loads", "junctions", "elements"}
	return slices.Contains(usual, strings.ToLower(strings.TrimSpace(g.name)))
}

// areLinked reports whether the first two columns name the ends of edges that meet: one row ends where another starts,
// or all the rows below the first have an end in common.
func areLinked(rows []sheet.Row) bool {
	starts := map[string]bool{}
	ends := map[string]bool{}
	for _, row := range rows[1:] {
		if row.Cells[0] != row.Cells[1] {
			starts[row.Cells[0]] = true
			ends[row.Cells[1]] = true
		}
	}
	isStar := min(len(starts), len(ends)) == 1 && max(len(starts), len(ends)) > 1
	return isStar || slices.ContainsFunc(rows, func(row sheet.Row) bool {
		return row.Cells[0] != "" && ends[row.Cells[0]] || row.Cells[1] != "" && starts[row.Cells[1]]
	})
}
