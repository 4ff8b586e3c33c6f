package app

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"heartwood/internal/format"
	"heartwood/internal/model/document"
	"heartwood/internal/picture"
	"heartwood/internal/text/words"
)

const (
	panelRun = "panel"
	// A browser's text area grows slow beyond mostTyped lines, so a larger tree shows only its first.
	mostTyped, mostShown = 5000, 200
)

// A Panel is the edge list as text.
type Panel struct {
	Text     string
	BadLine  int    // counted from 1; 0 if the text is the tree
	Remark   string // the cause, or a note
	ReadOnly bool
}

type panel struct {
	Panel
	applied string // the last text that was good
	// base is the figure from before the present run of typing. Each keystroke is applied to it,
	// so that a half-typed name does not cost a vertex its pin.
	base *picture.Figure
}

// Panel returns the text panel.
func (a *App) Panel() Panel { return a.panel.Panel }

// write replaces the text by the document's. What the user typed that is not in the document can
// be kept, as comments.
func (p *panel) write(d *document.Document, keepTyped bool) {
	if len(d.Edges) > mostTyped || len(d.Vertices) > 2*mostTyped {
		remark := fmt.Sprintf("The first %d of %s. A tree this large is edited on the canvas or in its file.", mostShown, words.Count(len(d.Edges), "edge"))
		*p = panel{Panel: Panel{Text: format.WritePanel(d, mostShown), Remark: remark, ReadOnly: true}}
		return
	}
	var comments strings.Builder
	if keepTyped && !p.ReadOnly {
		applied := strings.Split(p.applied, "\n")
		for line := range strings.SplitSeq(p.Text, "\n") {
			if strings.HasPrefix(line, "#") {
				comments.WriteString(line + "\n")
			} else if p.BadLine > 0 && strings.TrimSpace(line) != "" && !slices.Contains(applied, line) {
				comments.WriteString("# not applied: " + line + "\n")
			}
		}
	}
	text := format.WritePanel(d, 3*mostTyped) + comments.String()
	*p = panel{Panel: Panel{Text: text}, applied: text}
}

func (p *panel) forgetComments() {
	lines := strings.Split(p.Text, "\n")
	p.Text = strings.Join(slices.DeleteFunc(lines, func(line string) bool { return strings.HasPrefix(line, "#") }), "\n")
}

// Type takes the panel's text as the user has changed it. If it is bad, the tree stays as it was.
func (a *App) Type(text string) {
	p := &a.panel
	tree, notes, err := format.ReadPanel(text, a.Document().Problem.Cycles)
	p.Panel = Panel{Text: text, Remark: strings.Join(notes, " ")}
	if err != nil {
		p.BadLine = max(format.BadLine(err), 1)
		if cause := errors.Unwrap(err); cause != nil {
			err = cause
		}
		p.Remark = fmt.Sprintf("Line %d: %v.", p.BadLine, err)
		return
	}
	if p.applied = text; p.base == nil {
		p.base = a.figure
	}
	next := p.base.Doc.WithTree(tree).WithCaption(a.Document().Caption).WithTour(a.Document().Tour)
	next.Problem.Cycles = a.Document().Problem.Cycles
	if same := format.WritePanel(next, 3*mostTyped); same == format.WritePanel(a.Document(), 3*mostTyped) {
		return
	}
	if mostlyNew(p.base.Doc, next) {
		a.edit(released(next), panelRun)
		a.Fit()
	} else {
		a.edit(p.base.Anchor(next, nil), panelRun)
	}
}

// mostlyNew reports whether so few edges have stayed that the old centre means nothing.
func mostlyNew(before, after *document.Document) bool {
	ends := func(d *document.Document, edge int) [2]int {
		a, b := d.Vertices[d.Edges[edge].From].ID, d.Vertices[d.Edges[edge].To].ID
		return [2]int{min(a, b), max(a, b)}
	}
	old, stayed := map[[2]int]bool{}, 0
	for edge := range before.Edges {
		old[ends(before, edge)] = true
	}
	for edge := range after.Edges {
		if old[ends(after, edge)] {
			stayed++
		}
	}
	return 2*stayed < len(after.Edges)
}
