package edgelist

// This file refuses text that is no table. Any two words on a line would otherwise be an edge.

import (
	"slices"
	"strings"

	"heartwood/internal/format/internal/column"
	"heartwood/internal/format/internal/scan"
	"heartwood/internal/format/internal/sheet"
)

var (
	operators = strings.Fields("= := == += -= <- { } ; ( )")
	keywords  = strings.Fields(`import package using def func function return class var let const public private void
		int echo print export SELECT FROM WHERE`)
	bullets = strings.Fields("- * + • – >")
)

// refuseOtherText looks at a table that no known header vouches for, unless the user has said what it is.
func (r *reader) refuseOtherText() error {
	if r.hasSureHeader || r.net.Asked.From != "" || r.wish.has(edgesKind) || r.wish.has(parentsKind) {
		return nil
	}
	looksLike := r.otherText()
	if looksLike == "" {
		return nil
	}
	r.net.Table = nil // No choice of columns would help.
	return scan.Errorf(r.Rows[0].Line, "this looks like %s, not like a table of edges, whose rows are "+
		"from, to, weight and length. To read it as one all the same, use --format %s", looksLike, edgesKind)
}

// otherText says what the rows look like, or "" if they may be edges.
func (r *reader) otherText() string {
	sample := r.sample()
	mostly := func(holds func(sheet.Row) bool) bool { return 2*count(sample, holds) >= len(sample) }
	hasNumbers := func(row sheet.Row) bool { return row.Dict != "" || len(row.Cells) > 2 && allAmounts(row.Cells[2:]) }
	isScrap := func(row sheet.Row) bool { return len(row.Cells) == 1 || r.isSentence(row) }
	hasSentence := slices.ContainsFunc(sample, r.isSentence)
	switch {
	case mostly(isSetting):
		return "settings, or names with a colon after them"
	case mostly(isAssignment):
		return "source code or settings"
	case mostly(hasNumbers):
		return ""
	case mostly(r.isCode):
		return "source code"
	case mostly(isListItem):
		return "a list"
	case joinOf(sample, 0, 1).shared > 0 && !mostly(r.isSentence) && !mostly(r.misfits):
		return ""
	case mostly(r.isSentence), mostly(r.misfits), r.titles >= len(r.Rows), mostly(isScrap) && hasSentence:
		return "prose"
	}
	return ""
}

func isSetting(row sheet.Row) bool { return strings.HasSuffix(row.Cells[0], ":") }

func isAssignment(row sheet.Row) bool {
	return len(row.Cells) > 2 && slices.Contains(operators, row.Cells[1])
}

func isListItem(row sheet.Row) bool {
	first := row.Cells[0]
	number := strings.TrimRight(first, ".)")
	return len(row.Cells) > 1 && (slices.Contains(bullets, first) || number != first && hasOnlyDigits(number))
}

func (r *reader) isCode(row sheet.Row) bool {
	firstWord, _, _ := strings.Cut(row.Cells[0], " ")
	isFollowed := r.Separator == sheet.Spaces || firstWord != row.Cells[0]
	startsWithKeyword := isFollowed && slices.Contains(keywords, firstWord)
	return startsWithKeyword || slices.ContainsFunc(row.Cells, func(cell string) bool {
		isUnbalanced := strings.Count(cell, "(") != strings.Count(cell, ")") || cell == "{" || cell == "}"
		isTag := strings.HasPrefix(cell, "</") || strings.HasPrefix(cell, "<") && !strings.Contains(cell, ":")
		return isUnbalanced || isTag || strings.HasSuffix(cell, ";") || strings.HasSuffix(cell, "()") ||
			strings.Contains(cell, " = ")
	})
}

// isSentence reports whether a row has more words than names have, or ends as a sentence does.
func (r *reader) isSentence(row sheet.Row) bool {
	const (
		mostWordsInName = 5
		longestAbridged = len("Corp.")
	)
	last := row.Cells[len(row.Cells)-1]
	lastWord := last[strings.LastIndexByte(last, ' ')+1:]
	hasManyWords := func(cell string) bool { return strings.Count(cell, " ") >= mostWordsInName }
	isAbridged := len(lastWord) <= longestAbridged && lastWord != strings.ToLower(lastWord)
	endsSentence := len(lastWord) > 1 && strings.ContainsAny(last[len(last)-1:], ".!?") && !isAbridged
	return endsSentence && !isFigure(last) || slices.ContainsFunc(firstTwo(row), hasManyWords)
}

// misfits reports whether a row is words between spaces, and more of them than an edge has names.
func (r *reader) misfits(row sheet.Row) bool {
	hasHeader := r.header != nil && len(row.Cells) == len(r.header) && len(row.Cells) <= len(column.Positional)
	return r.Separator == sheet.Spaces && len(row.Cells) > 2 && !hasHeader && !slices.ContainsFunc(row.Cells, isFigure)
}

// refuseLoneNames refuses a table without any edge. One name is a tree of one vertex, but more, or brackets, are
// likelier some other kind of text.
func (r *reader) refuseLoneNames() error {
	first := r.Rows[0]
	isAlone := len(r.Rows) == 1 && r.titles == 0 && r.CommentedOut.Count == 0
	if len(r.net.Edges) > 0 || isAlone && !strings.ContainsAny(first.Cells[0], "(){}<>=;") {
		return nil
	}
	return scan.Errorf(first.Line, "no row names two vertices: "+
		"an edge is from, to, weight and length, separated by commas, semicolons, tabs or spaces")
}
