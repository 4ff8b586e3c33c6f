package opening

import (
	"slices"

	"heartwood/internal/format"
	"heartwood/internal/model/document"
)

// Reassign returns the options with which a file is read again, so that a column of a preview plays another part,
// or for "" none. If another column had that part, the two change places where they can.
func Reassign(options []document.Option, preview format.Preview, at int, part string) []document.Option {
	set := func(part, column string) { options = WithOption(options, document.Option{Name: part, Value: column}) }
	chosen := preview.Columns[at]
	// The reader guesses at the other parts from what is left, and must not guess otherwise now.
	if isEnd(part) || isEnd(chosen.Part) {
		for _, column := range preview.Columns {
			if slices.Contains(column.Choices, column.Part) {
				set(column.Part, column.Name)
			}
		}
	}
	if chosen.Part != "" && chosen.Part != part {
		set(chosen.Part, successor(preview, chosen.Part, part))
	}
	if part != "" {
		set(part, chosen.Name)
	}
	return options
}

func isEnd(part string) bool { return part == format.FromPart || part == format.ToPart }

// successor returns the value of the option of a part whose column is taking another.
func successor(preview format.Preview, given, taken string) string {
	for _, column := range preview.Columns {
		if taken != "" && column.Part == taken && slices.Contains(column.Choices, given) {
			return column.Name
		}
	}
	if given == format.WeightPart || given == format.LengthPart {
		return format.Constant
	}
	return "" // the reader's choice
}

// CanDrop reports whether a file can be read without a column that has a part.
func CanDrop(part string) bool { return !isEnd(part) && part != format.VertexKeyPart }

// PartName returns what the page calls a part.
func PartName(part string) string {
	switch part {
	case "":
		return "not used"
	case format.VertexWeightPart:
		return "vertex weight"
	case format.VertexKeyPart:
		return "vertex"
	}
	return part
}
