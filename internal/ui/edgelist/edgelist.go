// Package edgelist is the text panel: the tree as a list of edges, which follows the document and can be typed in.
// What is typed is never lost, even while it is not a tree. Start reading at Panel.Type.
package edgelist

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"heartwood/internal/format/textpanel"
	"heartwood/internal/model/document"
	"heartwood/internal/picture"
	"heartwood/internal/text/words"
)

const (
	// A browser's text area grows slow beyond mostEdges lines, so a larger tree shows only its first few.
	mostEdges    = 5000
	mostVertices = 2 * mostEdges
	mostLines    = mostEdges + mostVertices
	previewLines = 200

	commentMark = "#"
)

// Contents are what the panel shows.
type Contents struct {
	Text     string
	BadLine  int    // counted from 1; 0 if the text is the tree
	Remark   string // the cause, or a note
	ReadOnly bool
}

// A Panel is the edge list as text. Its zero value is empty.
type Panel struct {
	contents Contents
	applied  string // the last text that was good
	// base is the figure from before the present run of typing. Each keystroke is applied to it,
	// so that a half-typed name does not cost a vertex its pin.
	base *picture.Figure
}

// Contents returns what the panel shows.
func (p *Panel) Contents() Contents { return p.contents }

// Draft returns the text if it holds more than the tree, and otherwise "".
func (p *Panel) Draft() string {
	c := p.contents
	if c.BadLine > 0 || strings.Contains(c.Text, commentMark) && !c.ReadOnly {
		return c.Text
	}
	return ""
}

// Write replaces the text by a document's. What the user typed that is not in the document stays, as comments.
func (p *Panel) Write(d *document.Document) {
	if len(d.Edges) > mostEdges || len(d.Vertices) > mostVertices {
		*p = Panel{contents: preview(d)}
		return
	}
	text := textpanel.Write(d, mostLines) + p.leftovers()
	*p = Panel{contents: Contents{Text: text}, applied: text}
}

func preview(d *document.Document) Contents {
	const remark = "The first %d of %s. A tree this large is edited on the canvas or in its file."
	return Contents{
		Text:     textpanel.Write(d, previewLines),
		Remark:   fmt.Sprintf(remark, previewLines, words.Count(len(d.Edges), "edge")),
		ReadOnly: true,
	}
}

// leftovers returns the user's comments, and as further comments the lines that were never applied.
func (p *Panel) leftovers() string {
	if p.contents.ReadOnly {
		return ""
	}
	var comments strings.Builder
	applied := strings.Split(p.applied, "\n")
	for line := range strings.SplitSeq(p.contents.Text, "\n") {
		if isComment(line) {
			comments.WriteString(line + "\n")
		} else if p.contents.BadLine > 0 && strings.TrimSpace(line) != "" && !slices.Contains(applied, line) {
			comments.WriteString(commentMark + " not applied: " + line + "\n")
		}
	}
	return comments.String()
}

func isComment(line string) bool { return strings.HasPrefix(line, commentMark) }

// ForgetComments removes the comments, which belong to a document that is being left.
func (p *Panel) ForgetComments() {
	lines := slices.DeleteFunc(strings.Split(p.contents.Text, "\n"), isComment)
	p.contents.Text = strings.Join(lines, "\n")
}

// EndRun ends a run of typing.
func (p *Panel) EndRun() { p.base = nil }

// Type takes the text as the user has changed it, and returns the document that is to replace the one in the
// current figure. That is nil if the text is bad or says nothing new. It is anchored to the old layout, unless
// so little of the tree has stayed that it should be laid out afresh.
func (p *Panel) Type(text string, current *picture.Figure) (next *document.Document, afresh bool) {
	d := current.Doc
	tree, notes, err := textpanel.Read(text, d.Problem.Cycles)
	if err != nil {
		p.contents = rejected(text, err)
		return nil, false
	}
	p.contents = Contents{Text: text, Remark: strings.Join(notes, " ")}
	p.applied = text
	if p.base == nil {
		p.base = current
	}

	next = p.base.Doc.WithTree(tree).WithCaption(d.Caption).WithTour(d.Tour)
	next.Problem.Cycles = d.Problem.Cycles
	if textpanel.Write(next, mostLines) == textpanel.Write(d, mostLines) {
		return nil, false
	}
	if mostlyNew(p.base.Doc, next) {
		return next, true
	}
	return p.base.Anchor(next, nil), false
}

func rejected(text string, err error) Contents {
	line := max(textpanel.BadLine(err), 1)
	if cause := errors.Unwrap(err); cause != nil {
		err = cause
	}
	return Contents{Text: text, BadLine: line, Remark: fmt.Sprintf("Line %d: %v.", line, err)}
}

// mostlyNew reports whether so few edges have stayed that the old centre means nothing.
func mostlyNew(before, after *document.Document) bool {
	old := map[[2]int]bool{}
	for edge := range before.Edges {
		old[endIDs(before, edge)] = true
	}
	stayed := 0
	for edge := range after.Edges {
		if old[endIDs(after, edge)] {
			stayed++
		}
	}
	return 2*stayed < len(after.Edges)
}

func endIDs(d *document.Document, edge int) [2]int {
	from := d.Vertices[d.Edges[edge].From].ID
	to := d.Vertices[d.Edges[edge].To].ID
	return [2]int{min(from, to), max(from, to)}
}
