package xlsx

import (
	"fmt"
	"slices"

	"heartwood/internal/format/internal/column"
	"heartwood/internal/format/internal/network"
	"heartwood/internal/format/internal/scan"
	"heartwood/internal/text/words"
)

// An oddCell holds neither a number nor plain text. It is named in a note, or in a refusal if an edge needs it.
type oddCell struct {
	address
	kind oddity
	text string
}

type oddity int

const (
	ordinary oddity = iota
	date
	failed
	uncalculated
)

// uncalculatedText stands in for the value of a formula that the file does not hold.
const uncalculatedText = "=?"

func (c oddCell) describe() string {
	const longest = 40
	text := words.Shorten(c.text, longest)
	switch c.kind {
	case date:
		return fmt.Sprintf("cell %v holds the date or time %s", c.address, text)
	case failed:
		return fmt.Sprintf("cell %v holds the error %s", c.address, text)
	}
	return fmt.Sprintf("cell %v holds a formula that was never calculated", c.address)
}

var adviceByOddity = map[oddity]string{
	date:         "format it as a number, and check its value",
	failed:       "mend its formula",
	uncalculated: "open the workbook in a spreadsheet, recalculate, and save it",
}

func (c oddCell) refusal() error {
	return scan.Errorf(c.line, "%s: %s", c.describe(), adviceByOddity[c.kind])
}

// refuseOddCells refuses an odd cell that would be a weight or a length, and an error that would be a vertex.
// A date may be a vertex.
func (g *grid) refuseOddCells(n *network.Network) error {
	type place struct {
		line int
		text string
	}
	numbers := map[place]oddCell{}
	for _, c := range slices.Backward(g.odd) {
		numbers[place{c.line, c.text}] = c
	}
	for _, at := range []int{taken(n, n.Asked.Weight, n.Weight), taken(n, n.Asked.Length, n.Length)} {
		if at == column.None || len(numbers) == 0 {
			continue
		}
		for _, e := range n.Edges {
			if c, isOdd := numbers[place{e.Line, e.Value(at)}]; isOdd {
				return c.refusal()
			}
		}
	}
	for _, c := range g.odd {
		if c.kind != date && n.HasVertex(c.text) {
			return c.refusal()
		}
	}
	return nil
}

// taken returns the column that the user asks for, or else the usual one.
func taken(n *network.Network, asked string, usual int) int {
	if asked == "" {
		return usual
	}
	at, _ := column.Find(n.Columns, asked) // A column that is not there is refused later.
	return at
}

// notes tells of the first odd cell of each kind, and of rows that do not look as they were read.
func (g *grid) notes() []string {
	var n network.Network
	for _, kind := range []oddity{date, failed, uncalculated} {
		cells := slices.DeleteFunc(slices.Clone(g.odd), func(c oddCell) bool { return c.kind != kind })
		if len(cells) == 0 {
			continue
		}
		sentence := cells[0].describe() + ", which is no number"
		if len(cells) > 1 {
			sentence += " (and " + words.Grouped(len(cells)-1) + " more)"
		}
		n.Notef("%s", words.Sentence(sentence))
	}
	n.NoteLines(g.hiddenRows, "A row that is hidden or filtered out was read too")
	n.NoteLines(g.mergedCells, "A cell that is merged over several rows counts in each")
	n.NoteLines(g.remarks, "What stands to the right of the table was skipped")
	return n.Notes
}
