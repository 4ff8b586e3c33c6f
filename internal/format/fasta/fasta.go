// Package fasta reads DNA and RNA as chains, whose densest path is the region richest in G and C.
//
//	>example
//	GATTACAGCGC
//
// Each record becomes a chain with an edge for each base. The vertices are positions: base i lies between i − 1 and i.
// Where the bases are too many, each edge is a bin of them. Start at read.
package fasta

import (
	"strconv"
	"strings"
	"unicode"

	"heartwood/engine"
	"heartwood/internal/format/internal/codec"
	"heartwood/internal/format/internal/network"
	"heartwood/internal/format/internal/scan"
	"heartwood/internal/model/document"
	"heartwood/internal/text/words"
)

// Format is FASTA.
var Format = codec.Format{
	Name:       "fasta",
	Aliases:    []string{"fa"},
	Title:      "a FASTA sequence",
	View:       document.SequenceView,
	Recognises: recognises,
	Read:       read,
}

const (
	titleMark   = ">"
	commentMark = ";"
	untitled    = "sequence" // names the bases before the first title

	strongBases    = "GCS"        // S is G or C.
	weakBases      = "ATUW"       // W is A or T.
	uncertainBases = "NRYKMBDHVX" // IUPAC's codes that leave open whether a base is G or C
	gaps           = "-.*"
	numbering      = "0123456789" // of GenBank's lines
)

func recognises(text string) bool {
	text = scan.Opening(text)
	for strings.HasPrefix(text, commentMark) {
		_, text, _ = strings.Cut(text, "\n")
	}
	return strings.HasPrefix(text, titleMark) || isBareSequence(text)
}

// A record is a title and the bases under it.
type record struct {
	name   string
	prefix string // of its vertices' names
	line   int    // of its title
	bases  []byte // in capitals
}

type reader struct {
	records   []record // those that have ended, and have bases
	current   record
	several   bool // whether there is more than one record, so that names must say which they belong to
	titles    int
	gaps      scan.Tally
	uncertain scan.Tally
	empty     scan.Tally // the titles without bases
}

func read(text string, asked network.Reading) (*network.Network, error) {
	r := reader{current: record{name: untitled, line: 1}, several: hasSecondRecord(text)}
	number := 0
	for line := range strings.Lines(text) {
		number++
		if err := r.readLine(number, strings.TrimSpace(line)); err != nil {
			return nil, err
		}
	}
	if err := r.endRecord(); err != nil {
		return nil, err
	}

	n := network.NewSparse(asked)
	n.Shape = engine.Path
	addChains(n, r.records)
	n.NoteLines(r.empty, "A title without bases was skipped")
	n.NoteLines(r.uncertain, "An uncertain base such as N weighs 0")
	n.NoteLines(r.gaps, "A gap is no base, and was left out")
	if r.titles == 0 {
		n.Title = "a sequence of bases"
	}
	if len(r.records) > 1 {
		n.Notef("Each of the %s is a chain of its own.", words.Count(len(r.records), "sequence"))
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
		err := r.endRecord()
		r.startRecord(number, title)
		return err
	}
	for _, letter := range line {
		if err := r.readBase(number, unicode.ToUpper(letter)); err != nil {
			return err
		}
	}
	return nil
}

func (r *reader) endRecord() error {
	switch {
	case len(r.current.bases) > 0:
		r.records = append(r.records, r.current)
	case r.titles > 0:
		r.empty.Add(r.current.line)
	}
	if len(r.records) > engine.MaxEdges {
		return engine.ErrTooManyEdges // Each needs an edge, however large the bins.
	}
	return nil
}

// startRecord begins a record, which is named by the first word of its title, or else by its number.
func (r *reader) startRecord(line int, title string) {
	const longestPrefix = 40
	r.titles++
	name := strconv.Itoa(r.titles)
	if fields := strings.Fields(title); len(fields) > 0 {
		name = fields[0]
	}
	r.current = record{name: strings.Clone(network.CleanName(name)), line: line}
	if r.several {
		r.current.prefix = words.Shorten(name, longestPrefix) + ":"
	}
}

func (r *reader) readBase(line int, base rune) error {
	switch {
	case strings.ContainsRune(strongBases+weakBases, base):
		r.current.bases = append(r.current.bases, byte(base))
	case strings.ContainsRune(uncertainBases, base):
		r.uncertain.Add(line)
		r.current.bases = append(r.current.bases, byte(base))
	case strings.ContainsRune(gaps, base):
		r.gaps.Add(line)
	case !strings.ContainsRune(numbering, base) && !unicode.IsSpace(base):
		return scan.Errorf(line, "%q is no base of DNA or RNA: is this a protein?", base)
	}
	return nil
}
