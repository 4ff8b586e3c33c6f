package newick

import (
	"strings"

	"heartwood/internal/format/internal/scan"
)

func recognises(text string) bool {
	return startsWithTree(text) || titleLength(scan.Opening(text)) > 0
}

// startsWithTree tells a tree from an edge list whose first name is in brackets, such as "(0,1) b 3".
func startsWithTree(text string) bool {
	c := scan.AtStart(scan.Opening(text))
	if SkipComments(&c) != nil {
		return strings.HasPrefix(c.Rest(), "[&") // Even if it is cut off, such a comment is Newick's.
	}
	if c.Peek() != '(' {
		return false
	}
	firstLine, below, _ := strings.Cut(strings.TrimSpace(c.Rest()), "\n")
	afterBrackets := firstLine[strings.LastIndexByte(firstLine, ')')+1:]
	switch {
	case strings.Count(firstLine, "(") != strings.Count(firstLine, ")"):
		return true // The tree goes on below.
	case strings.HasSuffix(afterBrackets, ";"), strings.HasPrefix(below, ";"):
		return true
	case strings.HasPrefix(below, ":"):
		return strings.Contains(below, ";") // The root's branch length has a line of its own.
	}
	hasMoreColumns := strings.ContainsAny(strings.TrimSpace(afterBrackets), " ,\t")
	return below == "" && !hasMoreColumns
}

// titleLength returns the number of bytes before a tree that follows a title, as in a program's report, or else 0.
// The title has lines of its own, or ends in a colon or an equals sign.
func titleLength(text string) int {
	const mostLines = 20
	lineStart := 0
	for range mostLines {
		line, _, _ := strings.Cut(text[lineStart:], "\n")
		before, _, hasBracket := strings.Cut(line, "(")
		if hasBracket && mayPrecedeTree(before) && isSurelyTree(text[lineStart+len(before):]) {
			return lineStart + len(before)
		}
		lineStart += len(line) + len("\n")
		// These characters belong to tables, JSON, DOT and XML.
		if lineStart >= len(text) || strings.ContainsAny(line, ";{<") {
			break
		}
	}
	return 0
}

func mayPrecedeTree(start string) bool {
	start, _, _ = strings.Cut(start, "[&")
	start = strings.TrimSpace(start)
	return start == "" || strings.HasSuffix(start, ":") || strings.HasSuffix(start, "=")
}

// isSurelyTree asks more of a text than startsWithTree does, since what looks like a title may be a table's header:
// one pair of brackets around all, and then a semicolon that ends its line. Branch lengths will do in place of that,
// so that a tree which is cut off is refused as one.
func isSurelyTree(text string) bool {
	tree, after, ended := strings.Cut(text, ";")
	_, isClosed := enclosed(tree, '(', ')')
	if isClosed && !isOneBracket(tree) || !strings.Contains(tree, ",") {
		return false
	}
	if !ended {
		return hasBranchLength(tree)
	}
	restOfLine, _, _ := strings.Cut(after, "\n")
	return strings.TrimSpace(restOfLine) == ""
}

// isOneBracket reports whether nothing but the root's description follows the bracket that closes the first.
func isOneBracket(tree string) bool {
	inside, _ := enclosed(tree, '(', ')')
	description, _, _ := strings.Cut(tree[len(inside)+len("()"):], "[")
	return !strings.ContainsAny(strings.TrimSpace(description), "(),\t\n")
}

// hasBranchLength reports whether a digit follows the first colon on a tree's first line.
func hasBranchLength(tree string) bool {
	firstLine, _, _ := strings.Cut(tree, "\n")
	_, length, _ := strings.Cut(firstLine, ":")
	return strings.IndexAny(length, "0123456789") == 0
}
