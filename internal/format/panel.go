package format

import (
	"errors"
	"strings"
	"unicode"

	"heartwood/engine"
	"heartwood/internal/model/document"
	"heartwood/internal/text/words"
)

// WritePanel writes up to the given number of lines of the page's text panel: one for each edge,
// then one for each vertex that has no edge.
func WritePanel(d *document.Document, most int) string {
	var text strings.Builder
	edges, gap := d.Edges[:min(most, len(d.Edges))], " "
	for _, e := range edges {
		// Across spaces, a right-to-left name would show the columns after it in reverse.
		if words.HasRightToLeft(d.Vertices[e.From].Name) || words.HasRightToLeft(d.Vertices[e.To].Name) {
			gap = "\t"
		}
	}
	for _, e := range edges {
		text.WriteString(panelName(d.Vertices[e.From].Name) + gap + panelName(d.Vertices[e.To].Name) + gap + words.Exact(e.Weight) + gap + e.Length.String() + "\n")
	}
	if most -= len(d.Edges); most > 0 {
		lone := loneVertices(d)
		for _, name := range lone[:min(most, len(lone))] {
			text.WriteString(panelName(name) + "\n")
		}
	}
	return text.String()
}

func panelName(name string) string {
	if name == "" || name[0] == '(' || isComment(name) || strings.ContainsFunc(name, func(r rune) bool { return unicode.IsSpace(r) || strings.ContainsRune(`",;|{`, r) }) {
		return `"` + strings.ReplaceAll(name, `"`, `""`) + `"`
	}
	return name
}

// ReadPanel reads the text panel. Unlike a file it is being typed, so each line stands alone:
// from, to, weight and length in that order, with 1 for a number not yet there.
func ReadPanel(text string, cycles engine.Cycles) (tree engine.Tree, notes []string, err error) {
	n, number := newNetwork(), 0
	for line := range strings.Lines(text) {
		if number++; isComment(strings.TrimSpace(line)) {
			continue
		}
		cells, err := panelCells(line)
		switch {
		case err != nil:
			return tree, nil, &LineError{number, err}
		case len(cells) == 0 || len(n.names) == 0 && isPanelHeader(cells):
			continue
		case len(cells) > 4:
			return tree, nil, errorAt(number, "there are %d entries, but an edge is from, to, weight and length. Put a name with spaces in double quotes", len(cells))
		case cells[0] == "" || len(cells) > 1 && cells[1] == "":
			return tree, nil, errorAt(number, "a vertex needs a name")
		}
		from := n.vertex(document.CleanName(cells[0]))
		if len(cells) > 1 {
			n.ties = append(n.ties, tie{from, n.vertex(document.CleanName(cells[1])), number, append(cells[2:], Constant, Constant)})
		}
	}
	tree, lines, err := n.tree(0, 1)
	if err == nil {
		err = checkForest(tree, lines, cycles)
	}
	return tree, n.notes, err
}

func panelCells(line string) ([]string, error) {
	s := &sheet{separator: guessSeparator(line)}
	var err error
	if s.separator == ' ' {
		var cells []string
		cells, err = splitOnSpaces(line)
		s.rows = []row{newRow(0, cells)}
	} else if s.cutRecords(line, false) != nil {
		err = errUnclosedQuote
	}
	if err != nil || len(s.rows) == 0 {
		return nil, err
	}
	return s.rows[0].cells, nil
}

func isPanelHeader(cells []string) bool {
	from, to := usualEnds(cells)
	return from == 0 && to == 1 && usualColumn(cells, weightNames...) == 2 && (len(cells) == 3 || usualColumn(cells, lengthNames...) == 3)
}

// BadLine returns the line that an error names, or 0.
func BadLine(err error) int {
	if at, ok := errors.AsType[*LineError](err); ok {
		return at.Line
	}
	return 0
}

// IsPanel reports whether text that is pasted into the panel belongs there, rather than being a file.
func IsPanel(text string) bool {
	if len(text) > 1<<16 || IsLink(text) || readerFor(text).name != "edges" {
		return false
	}
	_, _, err := ReadPanel(text, engine.Refuse)
	return err == nil
}
