// Package preview is what the page shows of a file that has been read. It stands apart from the readers, which the
// page's own program does not hold.
package preview

// A Table is the first rows of a file, with the part that each column plays.
type Table struct {
	Title   string
	Columns []Column
	Rows    [][]string
}

// A Column is given another part by setting the option of that part's name to the column's name.
type Column struct {
	Name    string
	Part    string   // or "" if it is not used
	Choices []string // the parts that it may be given; nil if the format has decided
}

// The parts that columns play. All but the coordinates are the names of options.
const (
	FromPart         = "from"
	ToPart           = "to"
	WeightPart       = "weight"
	LengthPart       = "length"
	VertexWeightPart = "vertex-weight"
	VertexKeyPart    = "vertex-key"
	XPart            = "x"
	YPart            = "y"
)

// Constant stands in place of a column, and gives every edge the weight or length 1.
const Constant = "1"
