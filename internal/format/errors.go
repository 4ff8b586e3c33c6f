package format

import (
	"errors"

	"heartwood/engine"
	"heartwood/internal/format/limit"
)

// ErrTooLarge is the refusal of an input of more than [MaxBytes].
var ErrTooLarge = limit.ErrTooLarge

// IsCycle reports whether reading failed for a cycle, so that it would work with cycles=span.
func IsCycle(err error) bool {
	_, isCycle := errors.AsType[*engine.CycleError](err)
	return isCycle
}
