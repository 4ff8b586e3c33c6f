package document

import (
	"slices"
	"sort"

	"heartwood/engine"
)

// A Sequence is the DNA or RNA that a document was read from. Each record is a chain, whose vertices are positions
// and whose edges are bases, or bins of them.
//
// It knows the positions by their IDs, which count through the records from 0. So no edit has to change it: an edge
// stands for bases as long as it joins two neighbouring positions, and a vertex that is added later is no position.
type Sequence struct {
	Records []Record
	Bin     int // the bases in an edge. The last edge of a record may have fewer.

	firstIDs []int // of each record, and then the number of all positions
}

// A Record is one sequence of a file.
type Record struct {
	Name  string // the first word of its title, if it has one
	Size  int    // in bases, at least 1
	Bases string // in capitals; empty if edges are bins
}

// A Region is a stretch of a record. As in BED, it starts after base Start and ends with base End.
type Region struct {
	Record     int // among the sequence's
	Start, End int
}

// NewSequence returns the sequence of a new document, whose vertices are the records' positions in order.
func NewSequence(records []Record, bin int) *Sequence {
	firstIDs := make([]int, len(records)+1)
	for i, record := range records {
		firstIDs[i+1] = firstIDs[i] + record.Bins(bin) + 1
	}
	return &Sequence{Records: records, Bin: bin, firstIDs: firstIDs}
}

// Bins returns how many bins of some size the record fills.
func (r Record) Bins(size int) int { return (r.Size + size - 1) / size }

// Positions returns how many vertices the sequence was read with. Their IDs are below that. Nil has none.
func (s *Sequence) Positions() int {
	if s == nil {
		return 0
	}
	return s.firstIDs[len(s.Records)]
}

func (s *Sequence) equal(other *Sequence) bool {
	if s == nil || other == nil || s == other {
		return s == other
	}
	return s.Bin == other.Bin && slices.Equal(s.Records, other.Records)
}

// Region returns where some distinct edges lie. It reports false unless they are one unbroken stretch of a record.
func (d *Document) Region(edges []int) (Region, bool) {
	if len(edges) == 0 {
		return Region{}, false
	}
	whole, _ := d.RegionOf(edges[0])
	covered := 0
	for _, edge := range edges {
		part, isRead := d.RegionOf(edge)
		if !isRead || part.Record != whole.Record {
			return Region{}, false
		}
		whole.Start = min(whole.Start, part.Start)
		whole.End = max(whole.End, part.End)
		covered += part.End - part.Start
	}
	if covered != whole.End-whole.Start {
		return Region{}, false
	}
	return whole, true
}

// RegionOf returns the base or the bin that an edge stands for, if it stands for one.
func (d *Document) RegionOf(edge int) (Region, bool) {
	s := d.Sequence
	left, right := d.endIDs(d.Edges[edge])
	if right != left+1 || right >= s.Positions() {
		return Region{}, false
	}
	record := sort.SearchInts(s.firstIDs, right) - 1
	if right == s.firstIDs[record+1] {
		return Region{}, false // it joins two records
	}
	start := (left - s.firstIDs[record]) * s.Bin
	return Region{Record: record, Start: start, End: min(start+s.Bin, s.Records[record].Size)}, true
}

// endIDs returns the IDs of an edge's ends, the lower first.
func (d *Document) endIDs(e engine.Edge) (lower, higher int) {
	from, to := d.Vertices[e.From].ID, d.Vertices[e.To].ID
	return min(from, to), max(from, to)
}

// Base returns the letter that an edge stands for, or "" if it is a bin or was not read from a sequence.
func (d *Document) Base(edge int) string {
	region, isRead := d.RegionOf(edge)
	if !isRead || d.Sequence.Bin > 1 {
		return ""
	}
	return d.Sequence.Records[region.Record].Bases[region.Start:region.End]
}

// sharesMostEdges tells a tree that was edited from another that merely has the same names.
func (d *Document) sharesMostEdges(other *Document) bool {
	byIDs := func(owner *Document, e engine.Edge) engine.Edge {
		e.From, e.To = owner.endIDs(e)
		return e
	}
	known := make(map[engine.Edge]bool, len(d.Edges))
	for _, e := range d.Edges {
		known[byIDs(d, e)] = true
	}
	shared := 0
	for _, e := range other.Edges {
		if known[byIDs(other, e)] {
			shared++
		}
	}
	return 2*shared > max(len(d.Edges), len(other.Edges))
}
