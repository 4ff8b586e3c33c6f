package foreign

// This file knows the formats that have no keyword, and differ from an edge list only in their shape.

import (
	"slices"
	"strconv"
	"strings"
)

// isPhylipMatrix reports whether a count of taxa stands above a matrix of their distances.
func isPhylipMatrix(head string) bool {
	first, below, _ := strings.Cut(head, "\n")
	taxa, err := strconv.Atoi(strings.TrimSpace(first))
	const fewestTaxa = 3
	if err != nil || taxa < fewestTaxa || taxa > headBytes {
		return false
	}
	return startsSquare(strings.Fields(below), taxa) || startsTriangle(below)
}

// startsSquare reports whether the first rows are each a name and a distance to every taxon, symmetric and with zeros
// on the diagonal. It goes by words, since a long row runs over several lines.
func startsSquare(words []string, taxa int) bool {
	const fewestRows, mostRows = 2, 4
	width := 1 + taxa
	rows := min(len(words)/width, taxa, mostRows)
	distance := func(i, j int) string { return words[i*width+1+j] }
	for i := range rows {
		row := words[i*width : (i+1)*width]
		// In an edge list the second word would be a vertex, and so like the first.
		isUnlikeEdge := !isNumber(row[0]) || strings.Contains(row[1], ".")
		if !isUnlikeEdge || !areNumbers(row[1:]) || strings.Trim(distance(i, i), "-0.") != "" {
			return false
		}
		for j := range i {
			if distance(i, j) != distance(j, i) {
				return false
			}
		}
	}
	return rows >= fewestRows
}

// startsTriangle reports whether the first rows are a name with no distance, with one, and with two.
func startsTriangle(text string) bool {
	const rows = 3
	for distances := range rows {
		var line string
		line, text, _ = strings.Cut(text, "\n")
		words := strings.Fields(line)
		if len(words) != 1+distances || isNumber(words[0]) || !areNumbers(words[1:]) {
			return false
		}
	}
	return true
}

// phylipAlignment captures the count of sites, and the sites on the first taxon's line.
var phylipAlignment = lazily(`\A\d+[ \t]+(\d+)[ \tIS]*\n\s*(?:\S+[ \t]+|.{10})([A-Za-z?*. -]+)\n`)

// isPhylipAlignment reports whether the counts of taxa and sites stand above a name with that many sites, or with a
// full line of them.
func isPhylipAlignment(head string) bool {
	match := phylipAlignment().FindStringSubmatch(head)
	if match == nil {
		return false
	}
	const fullLine = 40
	declared, _ := strconv.Atoi(match[1]) // One that is too large to read is larger than any line.
	sites := strings.ReplaceAll(match[2], " ", "")
	if len(sites) >= fullLine {
		return len(sites) <= declared
	}
	// So short a row might be an edge whose second name happens to have that many letters.
	const fewestSites = 5
	isDNA := strings.Trim(strings.ToUpper(sites), "ACGTUN?-.") == ""
	return len(sites) == declared && declared >= fewestSites && isDNA
}

// isTGF reports whether a lone # parts a list of vertices from edges that join only those.
func isTGF(text string) bool {
	if !strings.Contains(text, "#") {
		return false // which is much sooner found than the lack of such a line
	}
	vertices, edges, parted := strings.Cut(text, "\n#\n")
	if !parted {
		return false
	}
	declared := map[string]bool{}
	for line := range strings.Lines(vertices) {
		words := strings.Fields(line)
		if len(words) == 0 {
			continue
		}
		if declared[words[0]] || !declaresVertex(words) {
			return false
		}
		declared[words[0]] = true
	}
	for line := range strings.Lines(edges) {
		words := strings.Fields(line)
		joinsDeclared := len(words) >= 2 && declared[words[0]] && declared[words[1]]
		if len(words) > 0 && !joinsDeclared {
			return false
		}
	}
	return true
}

// declaresVertex reports whether a row is an id alone, or a number with a label that is no other number.
func declaresVertex(words []string) bool {
	if len(words) == 1 {
		return true
	}
	id, label := words[0], words[1]
	return isNumber(id) && (label == id || !isNumber(label))
}

func isNumber(word string) bool {
	_, err := strconv.ParseFloat(word, 64)
	return err == nil
}

func areNumbers(words []string) bool {
	return !slices.ContainsFunc(words, func(word string) bool { return !isNumber(word) })
}
