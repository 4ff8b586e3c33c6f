// Package fasta reads DNA and RNA as chains, whose densest path is the region richest in G and C.
//
//	>example
//	GATTACAGCGC
//
// Each record becomes a chain with an edge for each base. The vertices are positions: base i lies between i − 1 and i.
// Start at read.
package fasta

import (
	"strconv"
	"strings"
	"unicode"

	"heartwood/engine"
	"heartwood/internal/format/internal/codec"
	"heartwood/internal/format/internal/network"
	"heartwood/internal/format/internal/scan"
	"heartwood/internal/text/words"
)

// Format is FASTA.
var Format = codec.Format{
	Name:       "fasta",
	Aliases:    []string{"fa"},
	Title:      "a FASTA sequence",
	Recognises: recognises,
	Read:       read,
}

const (
	titleMark   = ">"
	commentMark = ";"

	uncertainBases = "NRYKMBDHVX" // IUPAC's codes that leave open whether a base is G or C
	gaps           = "-.*"
	numbering      = "0123456789" // of GenBank's lines
)

// The values of a base in the columns GC and AT. All edges share them.
var (
	gcValues        = []string{"1", "0"}
	atValues        = []string{"0", "1"}
	uncertainValues = []string{"0", "0"}
)

func recognises(text string) bool {
	text = scan.Opening(text)
	for strings.HasPrefix(text, commentMark) {
		_, text, _ = strings.Cut(text, "\n")
	}
	return strings.HasPrefix(text, titleMark) || isBareSequence(text)
}

type reader struct {
	net       *network.Network
	several   bool // whether there is more than one record, so that names must say which they belong to
	titles    int
	gaps      scan.Tally
	prefix    string // of the names in the current record
	position  int    // the number of bases so far in the current record
	uncertain scan.Tally
	empty     scan.Tally // the titles without bases
	titleLine int        // of the current record
}

func read(text string, asked network.Reading) (*network.Network, error) {
	n := network.NewSparse(asked)
	n.Columns = []string{"GC", "AT"}
	n.Weight = 0 // GC
	n.Shape = engine.Path

	r := reader{net: n, several: hasSecondRecord(text)}
	number := 0
	for line := range strings.Lines(text) {
		number++
		if err := r.readLine(number, strings.TrimSpace(line)); err != nil {
			return nil, err
		}
	}
	r.endRecord()
	n.NoteLines(r.empty, "A title without bases was skipped")
	n.NoteLines(r.uncertain, "An uncertain base such as N weighs 0")
	n.NoteLines(r.gaps, "A gap is no base, and was left out")
	if r.titles == 0 {
		n.Title = "a sequence of bases"
	}
	if chains := len(n.Names) - len(n.Edges); chains > 1 {
		n.Notef("Each of the %s is a chain of its own.", words.Count(chains, "sequence"))
	}
	if r.several {
		n.MakeNamesUnique()
	}
	return n, nil
}

// hasSecondRecord counts bases before the first title as a record too.
func hasSecondRecord(text string) bool {
	begun := false
	for line := range strings.Lines(text) {
		line = strings.TrimSpace(line)
		if line == "" || isComment(line) {
			continue
		}
		if begun && strings.HasPrefix(line, titleMark) {
			return true
		}
		begun = true
	}
	return false
}

func isComment(line string) bool { return scan.IsComment(line) || strings.HasPrefix(line, commentMark) }

func (r *reader) readLine(number int, line string) error {
	if isComment(line) {
		return nil
	}
	if title, isTitle := strings.CutPrefix(line, titleMark); isTitle {
		r.endRecord()
		r.titleLine = number
		r.startRecord(title)
		return nil
	}
	for _, letter := range line {
		if err := r.readBase(number, unicode.ToUpper(letter)); err != nil {
			return err
		}
	}
	return nil
}

func (r *reader) endRecord() {
	if r.titles > 0 && r.position == 0 {
		r.empty.Add(r.titleLine)
	}
}

// startRecord begins a new chain. One of several is named by the first word of its title, or else by its number.
func (r *reader) startRecord(title string) {
	const longestName = 40
	r.titles++
	r.position = 0
	if !r.several {
		return
	}
	name := strconv.Itoa(r.titles)
	if fields := strings.Fields(title); len(fields) > 0 {
		name = fields[0]
	}
	r.prefix = words.Shorten(name, longestName) + ":"
}

func (r *reader) readBase(line int, base rune) error {
	switch {
	case base == 'G' || base == 'C' || base == 'S': // S is G or C.
		return r.extendChain(line, gcValues)
	case base == 'A' || base == 'T' || base == 'U' || base == 'W': // W is A or T.
		return r.extendChain(line, atValues)
	case strings.ContainsRune(uncertainBases, base):
		r.uncertain.Add(line)
		return r.extendChain(line, uncertainValues)
	case strings.ContainsRune(gaps, base):
		r.gaps.Add(line)
		return nil
	case strings.ContainsRune(numbering, base) || unicode.IsSpace(base):
		return nil
	}
	return scan.Errorf(line, "%q is no base of DNA or RNA: is this a protein?", base)
}

func (r *reader) extendChain(line int, values []string) error {
	if len(r.net.Edges) == engine.MaxEdges {
		return engine.ErrTooManyEdges
	}
	if r.position == 0 {
		r.net.AddVertex(r.prefix + "0")
	}
	r.position++
	v := r.net.AddVertex(r.prefix + strconv.Itoa(r.position))
	r.net.Add(network.Edge{From: v - 1, To: v, Line: line, Values: values})
	return nil
}
