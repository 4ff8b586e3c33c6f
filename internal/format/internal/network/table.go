package network

// PreviewRows is how many rows of a file the page shows.
const PreviewRows = 6

// A Table is the top of a file whose columns the user may give other parts.
type Table struct {
	Columns  []string   // as the options from, to, weight and length name them
	Rows     [][]string // at most PreviewRows, without the header
	From, To int        // the columns of the ends, or column.None
}

// A TableError is the refusal of a table that another choice of columns might mend.
type TableError struct {
	Table *Table
	Cause error
}

func (e *TableError) Error() string { return e.Cause.Error() }
func (e *TableError) Unwrap() error { return e.Cause }
