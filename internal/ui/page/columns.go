//go:build js

package page

import (
	"heartwood/internal/format/preview"
	"heartwood/internal/model/document"
	"heartwood/internal/ui/dom"
	"heartwood/internal/ui/opening"
)

// A columnsPanel offers a file's other columns as the weight and the length, for as long as the tree is the file's.
type columnsPanel struct {
	opener *opener

	box     *dom.Element
	choices map[string]*dom.Element // by the name of the option that they set
	listed  dom.Last[columnsKey]
}

// A columnsKey has the file that was told of, so that a choice which has failed is taken back.
type columnsKey struct{ source, told *reading }

func newColumnsPanel(files *fileInput, opener *opener) *columnsPanel {
	c := &columnsPanel{
		opener:  opener,
		box:     dom.ByID("reading"),
		choices: map[string]*dom.Element{"weight": dom.ByID("take-weight"), "length": dom.ByID("take-length")},
	}
	for name, choice := range c.choices {
		choice.On("change", func() {
			change := document.Option{Name: name, Value: choice.Typed()}
			files.reread(opener.source, opening.WithOption(opener.source.options, change))
		})
	}
	button("show-reading", opener.tellOfSource)
	return c
}

func (c *columnsPanel) show() {
	source := c.opener.source
	c.box.Show(c.opener.holdsSource() && len(source.Previews) > 0 && !source.isLink())
	if source == nil || !c.listed.Changed(columnsKey{source: source, told: c.opener.told}) {
		return
	}
	for _, taken := range source.Taken {
		choice := c.choices[taken.Name]
		choice.Empty()
		for _, column := range source.Columns {
			choice.Add("option", column).Set("value", column)
		}
		choice.Add("option", "1 for all").Set("value", preview.Constant)
		if taken.Value == "" {
			choice.Add("option", "0 for all").Set("value", "")
		}
		choice.Fill(taken.Value)
	}
}
