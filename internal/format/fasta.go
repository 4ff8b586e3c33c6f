package format

import (
	"strconv"
	"strings"
	"unicode"

	"heartwood/engine"
	"heartwood/internal/text/words"
)

func isFASTA(text string) bool {
	text = opening(text)
	for strings.HasPrefix(text, ";") {
		_, text, _ = strings.Cut(text, "\n")
	}
	return strings.HasPrefix(text, ">")
}

// hasSecondRecord counts bases before the first title as a record too.
func hasSecondRecord(text string) bool {
	begun := false
	for line := range strings.Lines(text) {
		if line = strings.TrimSpace(line); line != "" && !isComment(line) && line[0] != ';' {
			if begun && line[0] == '>' {
				return true
			}
			begun = true
		}
	}
	return false
}

// readFASTA makes each record a chain, with an edge for each base. Base i lies between positions i − 1 and i.
func readFASTA(text string, r Reading) (*network, error) {
	n := newSparseNetwork(r)
	n.columns, n.weight, n.shape = []string{"GC", "AT"}, 0, engine.Path
	strong, weak, unknown := []string{"1", "0"}, []string{"0", "1"}, []string{"0", "0"}
	several := hasSecondRecord(text)
	var unclear tally
	record, position, number, records := "", 0, 0, 0
	for line := range strings.Lines(text) {
		number++
		if line = strings.TrimSpace(line); isComment(line) || strings.HasPrefix(line, ";") {
			continue
		} else if title, starts := strings.CutPrefix(line, ">"); starts {
			if position, records = 0, records+1; several {
				record = words.Shorten(append(strings.Fields(title), strconv.Itoa(records))[0], 40) + ":"
			}
			continue
		}
		for _, base := range line {
			values := unknown
			switch base = unicode.ToUpper(base); {
			case base == 'G' || base == 'C':
				values = strong
			case base == 'A' || base == 'T' || base == 'U':
				values = weak
			case strings.ContainsRune("NRYSWKMBDHVX", base):
				unclear.add(number)
			case strings.ContainsRune("-.*0123456789", base) || unicode.IsSpace(base):
				continue // gaps, and the numbering of GenBank's lines
			default:
				return nil, errorAt(number, "%q is no base of DNA or RNA: is this a protein?", base)
			}
			if len(n.ties) == engine.MaxEdges {
				return nil, engine.ErrTooManyEdges
			}
			if position == 0 {
				n.names = append(n.names, record+"0")
			}
			position++
			n.ties = append(n.ties, tie{len(n.names) - 1, len(n.names), number, values})
			n.names = append(n.names, record+strconv.Itoa(position))
		}
	}
	if unclear.report(n, "An uncertain base such as N weighs 0"); several {
		n.note("Each of the %s is a chain of its own.", words.Count(records, "sequence"))
		n.nameAll()
	}
	return n, nil
}
