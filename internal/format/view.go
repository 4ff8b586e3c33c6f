package format

import (
	"cmp"

	"heartwood/internal/format/internal/column"
	"heartwood/internal/model/document"
)

// This file decides how an import is shown.

// nameNumbers keeps the file's own names for the numbers that were taken.
func (in *Import) nameNumbers() {
	own := func(name string) string {
		if name == Constant || column.IsWeightOrLength(name) {
			return ""
		}
		return name
	}
	units := &in.Document.Units
	units.Weight = cmp.Or(own(in.Taken.Weight), units.Weight)
	units.Length = cmp.Or(own(in.Taken.Length), units.Length)
	units.VertexWeight = cmp.Or(own(in.Taken.VertexWeight), units.VertexWeight)
}

// setView takes the view that is asked for. Without one, a tree that has just got its coordinates becomes a map.
func (in *Import) setView(asked string, wasMap bool) error {
	d := in.Document
	if asked == "" {
		if d.IsMap() && !wasMap {
			d.View = document.PlacesView
		}
		return nil
	}
	view, err := document.ParseView(asked)
	if err != nil {
		return err
	}
	d.View = view
	return d.CheckView(view)
}

// takeView returns the view that some options ask for, or "", and the other options.
func takeView(options []document.Option) (view string, others []document.Option) {
	for _, option := range options {
		if option.Name == document.ViewOption {
			view = option.Value
		} else {
			others = append(others, option)
		}
	}
	return view, others
}
