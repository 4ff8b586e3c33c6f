// Package limit holds the sizes beyond which an input is refused, whatever its format.
package limit

import (
	"errors"
	"fmt"

	"heartwood/engine"
)

// Bytes is the size of the largest input, before and after a link is inflated.
const Bytes = 64 << 20

// Sample is how many of its first bytes tell a table of vertices from a tree.
const Sample = 256 << 10

// ErrTooLarge is the refusal of an input of more than [Bytes].
var ErrTooLarge = errors.New("the input is larger than the limit of 64 MB")

// ErrTooLargeUnpacked is [ErrTooLarge] for a compressed file, which itself may be small.
var ErrTooLargeUnpacked = fmt.Errorf("once unpacked, %w", ErrTooLarge)

// Rows is the most rows, edges or vertices that a reader collects. It leaves room for every edge to be listed in
// both directions.
const Rows = 2*engine.MaxEdges + spareRows

// spareRows is the room for a header and for titles.
const spareRows = 100
