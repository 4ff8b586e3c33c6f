package format

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"heartwood/internal/model/document"
	"heartwood/internal/text/words"
)

// readEdgeList reads one edge a row, as spreadsheets, scripts and people write them.
func readEdgeList(text string, r Reading) (*network, error) {
	s, err := cutRows(text)
	if err != nil {
		return nil, err
	}
	n := newNetwork()
	n.commas = s.separator == ';'
	header := s.takeHeader(r, n)
	if header == nil {
		if err := s.takeCount(n); err != nil {
			return nil, err
		}
	}
	if len(s.rows) == 0 {
		return n, nil
	}
	from, to, err := n.nameColumns(s, header, r)
	if err != nil {
		return nil, err
	}
	exported := strings.Join(header, ",") == exportHeader
	if !exported {
		s.mendFloatNames(from, to)
		s.mendFloatNames(to, from)
	}

	width, withDicts := len(n.columns), s.rows[0].dict != ""
	n.columns[from], n.columns[to], n.sparse, n.asked = "", "", withDicts, r
	var lone tally
	for _, row := range s.rows {
		t := tie{line: row.line, values: row.cells}
		a, b := document.CleanName(t.value(from)), document.CleanName(t.value(to))
		if exported {
			a, b = uncoverName(a), uncoverName(b)
		}
		switch {
		case header != nil && slices.Equal(row.cells, header): // files that were joined
			continue
		case (a == "") != (b == "") && (row.width >= width || s.separator == ' '):
			if _, known := n.index[a+b]; !known {
				lone.add(row.line)
			}
			n.vertex(a + b)
			continue
		case len(row.cells) > width || row.width < width && (s.separator == ' ' || row.width <= max(from, to, n.weight, n.length)):
			return nil, s.misfit(row, width)
		case a == "":
			return nil, errorAt(row.line, "the row names no vertex")
		case b == "":
			return nil, errorAt(row.line, "the edge from %s has no other end", a)
		case withDicts != (row.dict != ""):
			return nil, errorAt(row.line, "only some lines have attributes in braces")
		case withDicts:
			if t.values, err = n.readDict(row.dict); err != nil {
				return nil, &LineError{row.line, err}
			}
		}
		t.from, t.to = n.vertex(a), n.vertex(b)
		n.ties = append(n.ties, t)
	}
	if withDicts {
		n.takeUsualColumns()
	}
	if len(n.ties) == 0 && !exported && (len(s.rows) > 1 || strings.ContainsAny(text, "(){}<>")) {
		return nil, errorAt(s.rows[0].line, "no row names two vertices: an edge is from, to, weight and length, separated by commas, semicolons, tabs or spaces")
	}
	lone.report(n, "A row with one name is a vertex, not an edge")
	s.muted.report(n, "A comment that looks like an edge was skipped")
	return n, nil
}

func (s *sheet) misfit(r row, width int) error {
	hint := ""
	switch {
	case r.width < width && r.line == s.rows[len(s.rows)-1].line:
		hint = ": is the file cut off?"
	case r.width > width && s.separator == ' ':
		hint = ": put a name with spaces in double quotes"
	case r.width > width && s.separator == ',':
		hint = ": put a name or number with a comma in double quotes"
	}
	return errorAt(r.line, "the row has %s instead of %d%s", words.Count(r.width, "column"), width, hint)
}

// nameColumns settles the network's columns and its usual weight and length, and returns the
// columns of the two ends.
func (n *network) nameColumns(s *sheet, header []string, r Reading) (from, to int, err error) {
	width := s.usualWidth()
	switch {
	case header == nil && width <= 4:
		n.columns = []string{"from", "to", "weight", "length"}[:width]
	case header == nil:
		for i := range width {
			n.columns = append(n.columns, "column"+strconv.Itoa(i+1))
		}
		if r.From == "" || r.To == "" {
			return 0, 0, errorAt(s.rows[0].line, "there are %d columns and no header: add one that names from, to, weight and length, or choose among column1 to column%d", width, width)
		}
	case width == len(header)+1 && s.countsUp():
		// R leaves the column of row numbers out of the header.
		n.columns = append([]string{""}, header...)
	default:
		n.columns = slices.Clone(header)
	}
	n.takeUsualColumns()
	from, to = usualEnds(n.columns)
	if from == none {
		from, to = n.columnsInOrder(r.From == "" && r.To == "")
	}
	if r.From != "" {
		if from, err = findColumn(n.columns, r.From); err != nil {
			return 0, 0, err
		}
	}
	if r.To != "" {
		if to, err = findColumn(n.columns, r.To); err != nil {
			return 0, 0, err
		}
	}
	if from == none || to == none || from == to {
		return 0, 0, fmt.Errorf("it is unclear which two of the columns %s name an edge's ends: call them from and to, or choose them", words.List(n.columns, 12))
	}
	for _, taken := range []int{from, to, n.weight, n.length} {
		if taken != none && slices.ContainsFunc(n.columns[taken+1:], func(name string) bool { return strings.EqualFold(name, n.columns[taken]) }) {
			return 0, 0, fmt.Errorf("two columns are called %q: rename one", n.columns[taken])
		}
	}
	if n.weight == from || n.weight == to {
		n.weight = none
	}
	if n.length == from || n.length == to {
		n.length = none
	}
	return from, to, nil
}

// columnsInOrder reads a header without usual names for the ends as from, to, weight, length,
// leaving out an index and what is known by name. It gives up if too many columns are left.
func (n *network) columnsInOrder(takeNumbers bool) (from, to int) {
	var free []int
	for i, name := range n.columns {
		index := name == "" || strings.HasPrefix(name, "Unnamed: ") || i == 0 && len(n.columns) > 2 && usualColumn([]string{name}, "index", "id", "no", "row") != none
		if !index && i != n.weight && i != n.length {
			free = append(free, i)
		}
	}
	roles := []*int{&from, &to}
	for _, role := range []*int{&n.weight, &n.length} {
		if *role == none && takeNumbers {
			roles = append(roles, role)
		}
	}
	if len(free) < 2 || len(free) > len(roles) {
		return none, none
	}
	for i, column := range free {
		*roles[i] = column
	}
	return from, to
}

// countsUp reports whether the first column numbers the rows.
func (s *sheet) countsUp() bool {
	for i, r := range s.rows {
		if r.cells[0] != strconv.Itoa(i+1) {
			return false
		}
	}
	return true
}

// mendFloatNames undoes what pandas does to a column of ids with a gap: it writes 7 as 7.0, which
// would be another vertex than the 7 in the other column.
func (s *sheet) mendFloatNames(column, other int) {
	whole := func(name string) bool { return strings.Trim(name, "0123456789") == "" }
	for _, r := range s.rows {
		t := tie{values: r.cells}
		if name, float := strings.CutSuffix(t.value(column), ".0"); !float && name != "" || !whole(name) || !whole(t.value(other)) {
			return
		}
	}
	for _, r := range s.rows {
		if column < len(r.cells) {
			r.cells[column] = strings.TrimSuffix(r.cells[column], ".0")
		}
	}
}
