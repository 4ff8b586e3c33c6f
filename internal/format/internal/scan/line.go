package scan

import "fmt"

// A LineError is bad input at a known line, counted from 1.
type LineError struct {
	Line int
	Err  error
}

func (e *LineError) Error() string { return fmt.Sprintf("line %d: %v", e.Line, e.Err) }
func (e *LineError) Unwrap() error { return e.Err }

// AtLine returns an error as a [LineError].
func AtLine(line int, err error) error { return &LineError{Line: line, Err: err} }

// Errorf returns a new [LineError].
func Errorf(line int, format string, args ...any) error {
	return AtLine(line, fmt.Errorf(format, args...))
}

// A Tally counts the lines on which something happened, for one note about all of them.
type Tally struct {
	Count     int
	FirstLine int
}

// Add counts a line.
func (t *Tally) Add(line int) {
	if t.Count == 0 {
		t.FirstLine = line
	}
	t.Count++
}
