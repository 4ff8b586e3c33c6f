//go:build js

package page

import (
	"cmp"
	"slices"
	"syscall/js"

	"heartwood/internal/format/preview"
	"heartwood/internal/ui/dom"
	"heartwood/internal/ui/opening"
)

// A previewPanel shows the first rows of the file that the notice tells of, under the parts that their columns
// play. While it does, the notice stands below the tree rather than over it.
type previewPanel struct {
	files  *fileInput
	opener *opener

	notice, tables *dom.Element
}

func newPreviewPanel(files *fileInput, opener *opener) *previewPanel {
	p := &previewPanel{files: files, opener: opener, notice: dom.ByID("notice"), tables: dom.ByID("previews")}
	p.tables.OnEvent("change", p.reassign)
	return p
}

func (p *previewPanel) reassign(event js.Value) {
	choice := event.Get("target")
	r := p.opener.subject()
	if r == nil {
		return
	}
	sample := r.Previews[choice.Get("table").Int()]
	options := opening.Reassign(r.options, sample, choice.Get("column").Int(), choice.Get("value").String())
	p.files.reread(r, options)
}

func (p *previewPanel) show() {
	r := p.opener.subject()
	p.notice.Class("of-file", r != nil)
	p.tables.Show(r != nil && len(r.Previews) > 0)
	if !p.tables.Refill(r) || r == nil {
		return
	}
	for i, sample := range r.Previews {
		p.addTable(i, sample)
	}
}

func (p *previewPanel) addTable(index int, sample preview.Table) {
	table := p.tables.Add("table", "")
	if awaitsChoice(sample) {
		table.Set("className", "first")
	}
	dom.Add(table, "caption", sample.Title)
	parts := dom.Add(table, "tr", "")
	names := dom.Add(table, "tr", "")
	for at, column := range sample.Columns {
		cell := dom.Add(parts, "td", "")
		if column.Choices == nil {
			dom.Add(cell, "span", opening.PartName(column.Part))
		} else {
			choice := addChoice(cell, column)
			choice.Set("table", index)
			choice.Set("column", at)
		}
		dom.Add(names, "th", column.Name)
	}
	for _, cells := range sample.Rows {
		row := dom.Add(table, "tr", "")
		for _, text := range cells {
			dom.Add(row, "td", text)
		}
	}
	for at, column := range sample.Columns {
		if column.Part != "" {
			markColumn(table, at)
		}
	}
}

// awaitsChoice reports whether a table was given for the sake of numbers that the user may want to count.
func awaitsChoice(sample preview.Table) bool {
	return slices.ContainsFunc(sample.Columns, func(c preview.Column) bool {
		return slices.Contains(c.Choices, preview.VertexWeightPart) && slices.Contains(c.Choices, preview.VertexKeyPart)
	})
}

func addChoice(cell js.Value, column preview.Column) js.Value {
	choice := dom.Add(cell, "select", "")
	choice.Call("setAttribute", "aria-label", "The part of "+cmp.Or(column.Name, "this column"))
	if opening.CanDrop(column.Part) {
		dom.Add(choice, "option", opening.PartName("")).Set("value", "")
	}
	for _, part := range column.Choices {
		dom.Add(choice, "option", opening.PartName(part)).Set("value", part)
	}
	choice.Set("value", column.Part)
	return choice
}

func markColumn(table js.Value, at int) {
	rows := table.Get("rows")
	for row := range rows.Length() {
		rows.Index(row).Get("cells").Index(at).Set("className", "used")
	}
}
