package opening

import (
	"slices"

	"heartwood/internal/format/preview"
	"heartwood/internal/model/document"
)

// Reassign returns the options with which a file is read again, so that a column of a preview plays another part,
// or for "" none. If another column had that part, the two change places where they can.
func Reassign(options []document.Option, table preview.Table, at int, part string) []document.Option {
	set := func(part, column string) { options = WithOption(options, document.Option{Name: part, Value: column}) }
	chosen := table.Columns[at]
	// The reader guesses at the other parts from what is left, and must not guess otherwise now.
	if isEnd(part) || isEnd(chosen.Part) {
		for _, column := range table.Columns {
			if slices.Contains(column.Choices, column.Part) {
				set(column.Part, column.Name)
			}
		}
	}
	if chosen.Part != "" && chosen.Part != part {
		set(chosen.Part, successor(table, chosen.Part, part))
	}
	if part != "" {
		set(part, chosen.Name)
	}
	return options
}

func isEnd(part string) bool { return part == preview.FromPart || part == preview.ToPart }

// successor returns the value of the option of a part whose column is taking another.
func successor(table preview.Table, given, taken string) string {
	for _, column := range table.Columns {
		if taken != "" && column.Part == taken && slices.Contains(column.Choices, given) {
			return column.Name
		}
	}
	if given == preview.WeightPart || given == preview.LengthPart {
		return preview.Constant
	}
	return "" // the reader's choice
}

// CanDrop reports whether a file can be read without a column that has a part.
func CanDrop(part string) bool { return !isEnd(part) && part != preview.VertexKeyPart }

// PartName returns what the page calls a part.
func PartName(part string) string {
	switch part {
	case "":
		return "not used"
	case preview.VertexWeightPart:
		return "vertex weight"
	case preview.VertexKeyPart:
		return "vertex"
	}
	return part
}
