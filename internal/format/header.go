package format

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"
)

// The usual names of columns and attributes. Where a file has several, the earlier in a list wins.
var (
	endNames = [][2]string{
		{"from", "to"}, {"source", "target"}, {"src", "dst"}, {"source", "destination"}, {"src", "dest"}, {"u", "v"}, {"parent", "child"},
		{"bus1", "bus2"}, {"frombus", "tobus"}, {"node1", "node2"}, {"fromnode", "tonode"}, {"fromid", "toid"}, {"fromnodeid", "tonodeid"},
		{"vertex1", "vertex2"}, {"v1", "v2"}, {"tail", "head"}, {"start", "end"}, {"origin", "destination"}, {"parent", "node"}, {"parent", "id"}, {"parentid", "id"},
	}
	weightNames = []string{"weight", "weights", "w", "wt", "value"}
	lengthNames = []string{"length", "lengths", "l", "len", "distance", "dist", "branchlength"}
)

func isLetterOrDigit(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }

// usualColumn finds the column that has one of the names, in any case and perhaps followed by a
// unit, as in "Length (km)".
func usualColumn(columns []string, names ...string) int {
	for _, withUnit := range []bool{false, true} {
		for _, name := range names {
			at := slices.IndexFunc(columns, func(column string) bool {
				parts := strings.FieldsFunc(strings.ToLower(column), func(r rune) bool { return !isLetterOrDigit(r) })
				if withUnit {
					return len(parts) > 1 && (parts[0] == name && len(name) > 2 || parts[0] == "edge" && parts[1] == name)
				}
				return strings.Join(parts, "") == name
			})
			if at >= 0 {
				return at
			}
		}
	}
	return none
}

func usualEnds(columns []string) (from, to int) {
	for _, pair := range endNames {
		if from, to = usualColumn(columns, pair[0]), usualColumn(columns, pair[1]); from != none && to != none && from != to {
			return from, to
		}
	}
	return none, none
}

func (n *network) takeUsualColumns() {
	n.weight, n.length = usualColumn(n.columns, weightNames...), usualColumn(n.columns, lengthNames...)
}

// headerDepth is how many rows of titles may stand above a header.
const headerDepth = 20

// takeHeader removes the header, and any titles above it, from the rows. It returns nil if there is none.
func (s *sheet) takeHeader(r Reading, n *network) []string {
	named := func(cells []string) bool {
		from, _ := usualEnds(cells)
		_, errFrom := findColumn(cells, r.From)
		return len(cells) > 1 && !slices.ContainsFunc(cells, looksNumeric) &&
			(from != none || r.From != "" && errFrom == nil || len(cells) > 2 && max(usualColumn(cells, weightNames...), usualColumn(cells, lengthNames...)) != none)
	}
	width := s.usualWidth()
	for i, row := range s.rows[:min(len(s.rows), headerDepth)] {
		// In a list of pairs, "u v" is an edge if its names are vertices elsewhere.
		if named(row.cells) && row.width >= width-1 && row.dict == "" && (len(row.cells) > 2 || !s.namesVertexElsewhere(i)) {
			s.skipTitles(i, n)
			s.rows = s.rows[1:]
			return row.cells
		}
		if row.width == width && len(row.cells) > 2 && looksNumeric(row.cells[2]) {
			break
		}
	}

	titles := 0
	for titles < min(len(s.rows)-1, headerDepth) && s.isTitle(titles, width) {
		titles++
	}
	s.skipTitles(titles, n)
	if len(s.rows) > 1 {
		first, second := s.rows[0], s.rows[1]
		if !slices.ContainsFunc(first.cells, looksNumeric) && len(first.cells) > 1 && slices.ContainsFunc(second.cells, looksNumeric) &&
			(len(first.cells) > 2 || len(second.cells) == 2 && looksNumeric(second.cells[0]) && looksNumeric(second.cells[1])) && !s.namesVertexElsewhere(0) {
			n.note("Line %d was taken as the header.", first.line)
			s.rows = s.rows[1:]
			return first.cells
		}
	}
	for _, comment := range slices.Backward(s.comments) {
		if len(comment.cells) == width && named(comment.cells) {
			return comment.cells
		}
	}
	return nil
}

// isTitle reports whether a row above the edges is words that do not fit the columns.
func (s *sheet) isTitle(i, width int) bool {
	r := s.rows[i]
	misfit := len(r.cells) != width && (len(r.cells) == 1 || r.width != width) && r.dict == ""
	numbers := !slices.ContainsFunc(r.cells[min(2, len(r.cells)-1):], func(cell string) bool { return !looksNumeric(cell) })
	return misfit && !numbers && !s.namesVertexElsewhere(i)
}

func (s *sheet) skipTitles(count int, n *network) {
	var titles tally
	for _, title := range s.rows[:count] {
		titles.add(title.line)
	}
	titles.report(n, "A title was skipped")
	s.rows = s.rows[count:]
}

func (s *sheet) namesVertexElsewhere(i int) bool {
	names := s.rows[i].cells[:min(2, len(s.rows[i].cells))]
	for j, other := range s.rows {
		if j != i && len(other.cells) > 1 && (slices.Contains(names, other.cells[0]) || slices.Contains(names, other.cells[1])) {
			return true
		}
	}
	return false
}

// usualWidth returns the commonest number of cells among the first rows that can be edges.
func (s *sheet) usualWidth() int {
	counts, usual := map[int]int{}, 2
	for _, r := range s.rows[:min(len(s.rows), 500)] {
		if width := len(r.cells); width > 1 {
			if counts[width]++; counts[width] > counts[usual] || counts[width] == counts[usual] && looksNumeric(r.cells[width-1]) {
				usual = width
			}
		}
	}
	return usual
}

// takeCount removes a contest-style first line, "n" or "n m", after checking it against the rows.
func (s *sheet) takeCount(n *network) error {
	if len(s.rows) < 2 {
		return nil
	}
	first, rest := s.rows[0], &sheet{rows: s.rows[1:]}
	var counts []int
	for _, cell := range first.cells {
		count, err := strconv.Atoi(cell)
		if err != nil {
			return nil
		}
		counts = append(counts, count)
	}
	edges := len(rest.rows)
	fits := counts[0] == edges || counts[0] == edges+1 || len(counts) > 1 && counts[1] == edges
	switch width := rest.usualWidth(); {
	case len(counts) > width || first.dict != "":
		return nil
	case len(counts) == width:
		// It looks just like an edge, and counts only if the rest is a whole tree of that size.
		if width != 2 || counts[0] != edges+1 || counts[1] != edges || rest.vertexCount() != counts[0] {
			return nil
		}
	case !fits && len(counts) > 2:
		return nil
	case !fits:
		return fmt.Errorf("line %d gives the count %s, but %d edges follow: is the file cut off?", first.line, strings.Join(first.cells, " "), edges)
	}
	n.note("Line %d was taken as the count.", first.line)
	s.rows = rest.rows
	return nil
}

func (s *sheet) vertexCount() int {
	names := map[string]bool{}
	for _, r := range s.rows {
		for _, name := range r.cells[:min(2, len(r.cells))] {
			names[name] = true
		}
	}
	return len(names)
}
