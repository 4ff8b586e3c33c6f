package vertextable

import (
	"errors"
	"slices"
	"strings"

	"heartwood/internal/format/internal/column"
	"heartwood/internal/format/internal/network"
	"heartwood/internal/format/internal/numeral"
	"heartwood/internal/format/internal/scan"
)

// A Matching is how the rows of a table have been given their vertices.
type Matching struct {
	Matched int        // distinct vertices
	Strays  scan.Tally // the rows whose key is not in the tree
	Stray   string     // the key of the first
	Repeats scan.Tally // the rows about a vertex that an earlier row is about
	Rival   int        // another column that matches nearly as many, but not the same; or column.None
	// Joins is set if the table seems to join vertices rather than describe them: another column has names of
	// vertices that are no numbers, or the header has, as that of a matrix does.
	Joins bool
}

var errNoKey = errors.New("no column holds the names of the tree's vertices")

// Match gives each row its vertex. If the table has no key yet, that is the column with the most distinct names
// of the tree, and of equals the first.
func (t *Table) Match(names []string) (Matching, error) {
	vertexOf := t.lookUp(names)
	counts := make([]int, len(t.Columns))
	best := 0
	for at := range t.Columns {
		counts[at] = t.distinctMatches(at, vertexOf)
		if counts[at] > counts[best] {
			best = at
		}
	}
	chosen := t.Key != column.None
	if !chosen {
		t.Key = best
	}
	m := Matching{Matched: counts[t.Key], Rival: column.None}
	if m.Matched == 0 {
		return m, errNoKey
	}
	for at, count := range counts {
		if at == t.Key || count == 0 || t.repeatsKey(at) {
			continue
		}
		if !chosen && isClose(count, m.Matched) && (m.Rival == column.None || count > counts[m.Rival]) {
			m.Rival = at
		}
		holdsWord := func(row Row) bool {
			return vertexOf(row.Cell(at)) != NoVertex && !numeral.LooksNumeric(row.Cell(at))
		}
		m.Joins = m.Joins || slices.ContainsFunc(t.Rows, holdsWord)
	}
	m.Joins = m.Joins || t.headerRepeatsKey()
	t.assign(vertexOf, &m)
	return m, nil
}

func isClose(count, most int) bool {
	const closeShare = 0.8
	return float64(count) >= closeShare*float64(most)
}

// spellings returns the names that a cell may stand for. A spreadsheet writes 7 as 7.0, and may pad it with spaces.
func spellings(cell string) [2]string {
	name := network.CleanName(cell)
	return [...]string{name, strings.TrimSuffix(name, ".0")}
}

// lookUp returns a function from cells to vertices. It indexes the table rather than the tree, which may be large.
func (t *Table) lookUp(names []string) func(cell string) int {
	vertexByName := map[string]int{}
	for _, row := range t.Rows {
		for _, cell := range row.Cells {
			for _, name := range spellings(cell) {
				vertexByName[name] = NoVertex
			}
		}
	}
	for v, name := range names {
		name = network.CleanName(name) // as the cells are; a link's names are not
		if _, wanted := vertexByName[name]; wanted {
			vertexByName[name] = v
		}
	}
	return func(cell string) int {
		for _, name := range spellings(cell) {
			if v, known := vertexByName[name]; known && v != NoVertex {
				return v
			}
		}
		return NoVertex
	}
}

func (t *Table) distinctMatches(at int, vertexOf func(string) int) int {
	matched := map[int]bool{}
	for _, row := range t.Rows {
		if v := vertexOf(row.Cell(at)); v != NoVertex {
			matched[v] = true
		}
	}
	return len(matched)
}

func (t *Table) headerRepeatsKey() bool {
	return len(t.Rows) > 1 && !slices.ContainsFunc(t.Rows, func(row Row) bool {
		return !slices.Contains(t.Columns, row.Cell(t.Key))
	})
}

func (t *Table) repeatsKey(at int) bool {
	for _, row := range t.Rows {
		if row.Cell(at) != row.Cell(t.Key) {
			return false
		}
	}
	return true
}

func (t *Table) assign(vertexOf func(string) int, m *Matching) {
	seen := map[int]bool{}
	for i, row := range t.Rows {
		v := vertexOf(row.Cell(t.Key))
		t.Rows[i].Vertex = v
		switch {
		case v == NoVertex && m.Strays.Count == 0:
			m.Stray = row.Cell(t.Key)
			m.Strays.Add(row.Line)
		case v == NoVertex:
			m.Strays.Add(row.Line)
		case seen[v]:
			m.Repeats.Add(row.Line)
		}
		seen[v] = true
	}
}
