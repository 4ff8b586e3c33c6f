package edgelist

// This file reads tables whose ids are paths, such as app.core.io or src/main.go. A path's parent is the path without
// its last part, and the row's numbers belong to the edge between the two.

import (
	"slices"
	"strings"

	"heartwood/internal/format/internal/column"
	"heartwood/internal/format/internal/network"
	"heartwood/internal/format/internal/numeral"
	"heartwood/internal/format/internal/scan"
	"heartwood/internal/format/internal/sheet"
	"heartwood/internal/format/limit"
)

// pathSeparators are in order of preference: a file's name has a dot, but its folders are what nests.
var pathSeparators = []string{"/", `\`, "::", ">", "."}

var pathNames = strings.Fields("id path name key file code wbs category lineage pfad chemin ruta")

func isPathName(name string) bool { return slices.Contains(pathNames, strings.ToLower(name)) }

// A pathColumn is a column of paths.
type pathColumn struct {
	at        int
	separator string
}

// path returns a row's path without a separator at its end, as a folder may have.
func (p *pathColumn) path(row sheet.Row) string {
	path := row.Cell(p.at)
	trimmed := strings.TrimSpace(strings.TrimSuffix(path, p.separator))
	if trimmed != "" {
		return trimmed
	}
	return path
}

// parent returns "" for a root.
func (p *pathColumn) parent(path string) string {
	end := strings.LastIndex(path, p.separator)
	switch {
	case end < 0 || path == p.separator:
		return ""
	case end == 0 && p.separator == "/":
		return p.separator
	}
	return strings.TrimSpace(path[:end])
}

// findPaths returns nil unless one column holds paths that nest, and no two columns look like the ends of edges.
func (r *reader) findPaths() *pathColumn {
	if !r.mayGuess(pathsKind) || r.Rows[0].Dict != "" || r.width > sheet.MostNamedColumns {
		return nil
	}
	isAsked := r.wish.has(pathsKind)
	from, _ := column.Ends(r.header)
	otherFrom, _ := column.OtherEnds(r.header)
	if !isAsked && (from != column.None || otherFrom != column.None || column.Parent(r.header) != column.None) {
		return nil
	}
	columns := []int{0}
	for at, name := range r.header {
		if isPathName(name) && len(columns) < mostCompared {
			columns = append(columns, at+r.width-len(r.header))
		}
	}
	for _, at := range columns {
		for _, separator := range pathSeparators {
			p := &pathColumn{at, separator}
			if r.oftenHas(p) && (isAsked || r.nests(p) && !r.hasOtherEnd(p)) {
				return p
			}
		}
	}
	if isAsked {
		return &pathColumn{columns[len(columns)-1], "."}
	}
	return nil
}

func (r *reader) oftenHas(p *pathColumn) bool {
	const rarest = 3 // At least one id in so many must have a parent.
	sample := r.sample()
	return rarest*count(sample, func(row sheet.Row) bool { return p.parent(p.path(row)) != "" }) >= len(sample)
}

// nests reports whether most parents have rows of their own. Under a header that speaks of paths, or beside numbers
// alone, it is enough that paths share their parents.
func (r *reader) nests(p *pathColumn) bool {
	ids := map[string]bool{}
	parents := map[string]bool{}
	nested := 0
	for _, row := range r.Rows {
		ids[p.path(row)] = true
	}
	for _, row := range r.Rows {
		if parent := p.parent(p.path(row)); parent != "" {
			parents[parent] = true
			nested++
		}
	}
	hasListedParent := func(row sheet.Row) bool { return ids[p.parent(p.path(row))] }
	areNumbers := numeral.LooksNumeric(r.Rows[len(r.Rows)-1].Cell(p.at))
	if len(ids) < len(r.Rows) || areNumbers && r.header == nil {
		return false
	}
	if 2*count(r.Rows, hasListedParent) >= nested {
		return true
	}
	return r.header != nil && isPathName(r.net.Columns[p.at]) && len(parents) < nested && !areNumbers
}

// hasOtherEnd reports whether the column after the paths could name their neighbours.
func (r *reader) hasOtherEnd(p *pathColumn) bool {
	next := p.at + 1
	if r.header != nil && (next == r.net.Weight || next == r.net.Length) {
		return false
	}
	ids := namesIn(r.Rows, p.at)
	isNamed := r.header != nil && isPathName(r.net.Columns[p.at])
	return slices.ContainsFunc(r.Rows, func(row sheet.Row) bool {
		cell := row.Cell(next)
		if cell == "" || numeral.IsAmount(cell) {
			return ids[cell] && strings.Contains(cell, p.separator)
		}
		return !isNamed || ids[cell] && cell != row.Cell(p.at)
	})
}

// readPaths joins each path to its parent. A parent without a row is added, and its edge has no numbers.
func (r *reader) readPaths(p *pathColumn) error {
	r.settlePathColumns(p)
	r.hierarchy = &hierarchy{isKeyed: true, offered: r.columnsOfNumbers()}
	lineOf := map[string]int{}
	for _, row := range r.Rows {
		path := p.path(row)
		switch {
		case len(row.Cells) > r.width:
			return r.widthError(row)
		case path == "":
			return scan.Errorf(row.Line, "the row names no vertex")
		case lineOf[path] > 0:
			return scan.Errorf(row.Line, "%s is already on line %d", path, lineOf[path])
		}
		lineOf[path] = row.Line
		r.addPath(p, path, row)
	}
	if err := r.addAncestors(p, lineOf); err != nil {
		return err
	}
	r.net.Notef("From line %d on, each id was read as a path, whose parent ends before its last %q. "+
		"If the rows are edges, use --format %s.", r.Rows[0].Line, p.separator, edgesKind)
	r.settleRowNumbers()
	return nil
}

func (r *reader) settlePathColumns(p *pathColumn) {
	if r.header == nil {
		names := numberedColumns(max(r.width, len(r.Rows[0].Cells)))
		copy(names, []string{"id", "weight", "length"})
		r.showTable(names)
		r.width = len(names)
		r.net.Columns = names
		r.net.TakeUsualColumns()
		if r.width == 2 && !r.hasNumbers(1) {
			r.net.Weight = column.None
		}
	}
	r.net.Title = "a table of paths"
	r.net.Sparse = true
	r.net.Table.To = p.at
	r.reserve(p.at)
	numbers := r.columnsOfNumbers()
	if len(numbers) == 1 && r.net.Weight == column.None && r.net.Length == column.None {
		r.net.Weight = numbers[0]
	}
}

func (r *reader) addPath(p *pathColumn, path string, row sheet.Row) {
	if parent := p.parent(path); parent != "" {
		r.net.Add(network.Edge{From: r.net.Vertex(parent), To: r.net.Vertex(path), Line: row.Line, Values: row.Cells})
	} else {
		r.net.Roots = append(r.net.Roots, r.net.Vertex(path))
		r.hierarchy.rootRows = append(r.hierarchy.rootRows, row)
	}
	r.offerNumbers(row, r.net.Vertex(path))
}

// addAncestors adds the parents that have no row. Their names count towards the limit of bytes, since one deep path
// has many long ones.
func (r *reader) addAncestors(p *pathColumn, lineOf map[string]int) error {
	var added scan.Tally
	bytes := 0
	for _, row := range r.Rows {
		for path := p.parent(p.path(row)); path != "" && lineOf[path] == 0; path = p.parent(path) {
			bytes += len(path)
			if bytes > limit.Bytes {
				return limit.ErrTooLarge
			}
			if err := r.net.CheckSize(); err != nil {
				return err
			}
			lineOf[path] = row.Line
			added.Add(row.Line)
			r.addPath(p, path, sheet.Row{Line: row.Line})
		}
	}
	r.net.NoteLines(added, "A parent that has no row of its own was added")
	return nil
}
