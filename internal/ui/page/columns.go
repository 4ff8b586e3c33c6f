//go:build js

package page

import (
	"heartwood/internal/format"
	"heartwood/internal/model/document"
	"heartwood/internal/ui/dom"
	"heartwood/internal/ui/editing"
	"heartwood/internal/ui/job"
	"heartwood/internal/ui/notice"
	"heartwood/internal/ui/opening"
)

// A columnsPanel offers a file's other columns as the weight and the length, for as long as the tree is the file's.
type columnsPanel struct {
	editor  *editing.Editor
	notices *notice.Board
	reader  *fileReader
	opener  *opener

	box     *dom.Element
	choices map[string]*dom.Element // by the name of the option that they set
	listed  dom.Last[*reading]
}

func newColumnsPanel(editor *editing.Editor, notices *notice.Board, reader *fileReader, opener *opener) *columnsPanel {
	c := &columnsPanel{
		editor:  editor,
		notices: notices,
		reader:  reader,
		opener:  opener,
		box:     dom.ByID("reading"),
		choices: map[string]*dom.Element{"weight": dom.ByID("take-weight"), "length": dom.ByID("take-length")},
	}
	for name, choice := range c.choices {
		choice.On("change", func() { c.readAgain(document.Option{Name: name, Value: choice.Typed()}) })
	}
	return c
}

func (c *columnsPanel) readAgain(change document.Option) {
	source := c.opener.source
	c.reader.read(job.Read, source.data, opening.WithOption(source.options, change), func(r *reading, err error) {
		c.listed.Forget() // so that a choice that has failed is taken back
		if err != nil {
			c.notices.Complain(err)
			return
		}
		r.doc = opening.CarryOverAll(c.editor.Document(), r.doc)
		c.opener.openFile(r)
	})
}

func (c *columnsPanel) show() {
	source := c.opener.source
	c.box.Show(source != nil && len(source.Columns) > 0 && source.doc.SameTree(c.editor.Document()))
	if source == nil || !c.listed.Changed(source) {
		return
	}
	for _, taken := range source.Taken {
		choice := c.choices[taken.Name]
		choice.Empty()
		for _, column := range source.Columns {
			choice.Add("option", column).Set("value", column)
		}
		choice.Add("option", "1 for all").Set("value", format.Constant)
		choice.Fill(taken.Value)
	}
}
