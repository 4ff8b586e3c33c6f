// Package bed writes the answers in a sequence as BED, which genome browsers and bedtools read.
package bed

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"strings"

	"heartwood/engine"
	"heartwood/internal/model/document"
)

// Extension is that of a BED file, without the dot.
const Extension = "bed"

const (
	fullScore = 1000       // BED allows the whole numbers from 0 to this
	unnamed   = "sequence" // stands for a record without a title
)

var errNoSequence = errors.New("BED holds positions in a sequence, and this tree was not read from one")

// Write returns a line for each answer, the best first. Its five columns are the record's name, the start counted
// from 0, the end, which is not included, a name that gives the rank, and the density in thousandths as the score.
func Write(d *document.Document, answer engine.Answer) (string, error) {
	if d.Sequence == nil {
		return "", errNoSequence
	}
	var text strings.Builder
	for i, a := range answer.Ranked() {
		region, isRegion := d.Region(a.Edges)
		if !isRegion {
			return "", fmt.Errorf("answer %d is no stretch of the sequence, since it has an edge that was added", i+1)
		}
		record := cmp.Or(d.Sequence.Records[region.Record].Name, unnamed)
		name := fmt.Sprint("rank", i+1)
		if !a.Exact {
			name += "_unproved"
		}
		density := a.Weight / float64(region.End-region.Start)
		score := int(math.Round(fullScore * max(0, min(density, 1))))
		fmt.Fprintf(&text, "%s\t%d\t%d\t%s\t%d\n", record, region.Start, region.End, name, score)
	}
	return text.String(), nil
}
