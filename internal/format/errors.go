package format

import (
	"errors"

	"heartwood/engine"
	"heartwood/internal/format/internal/limit"
	"heartwood/internal/format/internal/scan"
)

// ErrTooLarge is the refusal of an input of more than [MaxBytes].
var ErrTooLarge = limit.ErrTooLarge

// IsCycle reports whether reading failed for a cycle, so that it would work with cycles=span.
func IsCycle(err error) bool {
	_, isCycle := errors.AsType[*engine.CycleError](err)
	return isCycle
}

// BadLine returns the line that an error of reading names, counted from 1, or else 0.
func BadLine(err error) int {
	if at, ok := errors.AsType[*scan.LineError](err); ok {
		return at.Line
	}
	return 0
}
