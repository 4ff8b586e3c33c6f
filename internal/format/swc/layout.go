package swc

import (
	"slices"
	"strings"

	"heartwood/internal/format/internal/column"
)

// The parts of a row, in the standard's order.
const (
	idPart = iota
	typePart
	xPart
	yPart
	zPart
	radiusPart
	parentPart
	parts
)

// A layout says how to cut a row, and where its parts are. A tracing that was saved as a table has a header for that.
type layout struct {
	columnOf  [parts]int
	separator string   // "" unless a header shows it
	header    []string // nil if there is none
}

var standardLayout = layout{columnOf: [parts]int{idPart, typePart, xPart, yPart, zPart, radiusPart, parentPart}}

// namesOfParts are those of the Allen Institute, navis, nat, neuPrint and others, without underscores.
var namesOfParts = [parts][]string{
	idPart:     {"id", "n", "index", "nodeid", "rowid", "pointno", "sample", "sampleid"},
	typePart:   {"type", "label", "structure", "tag"},
	xPart:      {"x"},
	yPart:      {"y"},
	zPart:      {"z"},
	radiusPart: {"radius", "r"},
	parentPart: {"parent", "parentid", "pid", "link"},
}

// layoutOf reports whether a header names all the parts. A table that has lengths of its own is an edge list.
func layoutOf(header string) (l layout, isSWC bool) {
	if at := strings.IndexAny(header, ",;\t"); at >= 0 {
		l.separator = header[at : at+1]
	}
	l.header = l.cut(header)
	plain := strings.NewReplacer("_", "", " ", "")
	for part, names := range namesOfParts {
		l.columnOf[part] = slices.IndexFunc(l.header, func(name string) bool {
			return slices.Contains(names, plain.Replace(strings.ToLower(name)))
		})
	}
	return l, !slices.Contains(l.columnOf[:], column.None) && column.Length(l.header) == column.None
}

// mostCells is as many as are cut from one row.
const mostCells = 40

// cut cuts a row at the header's separator. Without one, it cuts at spaces or semicolons, which leaves room for decimal
// commas, or else at commas.
func (l layout) cut(line string) []string {
	if l.separator != "" {
		return l.cutAtSeparator(line)
	}
	line, _, _ = strings.Cut(line, "#")
	cells := cutWhere(line, isGap)
	if len(cells) < parts {
		return cutWhere(line, func(r rune) bool { return isGap(r) || r == ',' })
	}
	for i, cell := range cells {
		cells[i] = strings.Replace(strings.TrimSuffix(cell, ","), ",", ".", 1)
	}
	return slices.DeleteFunc(cells, isEmpty)
}

// cutAtSeparator keeps empty cells, unless the row has no others.
func (l layout) cutAtSeparator(line string) []string {
	var cells []string
	quoted := false
	start := 0
	for at := 0; at <= len(line) && len(cells) < mostCells; at++ {
		switch {
		case at == len(line), line[at] == l.separator[0] && !quoted:
			cell := strings.Trim(line[start:at], " \t\u00a0\"")
			cells = append(cells, strings.Replace(cell, ",", ".", 1))
			start = at + 1
		case line[at] == '"':
			quoted = !quoted
		}
	}
	if strings.Join(cells, "") == "" {
		return nil
	}
	return cells
}

func isGap(r rune) bool { return r == ' ' || r == '\t' || r == '\u00a0' || r == ';' || r == '"' }

func cutWhere(line string, separates func(rune) bool) []string {
	cells := make([]string, 0, parts)
	for cell := range strings.FieldsFuncSeq(line, separates) {
		cells = append(cells, cell)
		if len(cells) == mostCells {
			break
		}
	}
	return cells
}

func isEmpty(cell string) bool { return cell == "" }
