package fasta

import (
	"strconv"
	"strings"

	"heartwood/engine"
	"heartwood/internal/format/internal/network"
	"heartwood/internal/model/document"
	"heartwood/internal/text/words"
)

// The columns of an edge. Only bins have the last.
const (
	gcColumn = iota
	atColumn
	basesColumn
)

// A count is what a bin holds, by column.
type count [basesColumn + 1]int

// A builder makes chains of records.
type builder struct {
	net    *network.Network
	bin    int
	values map[count][]string // which edges with equal counts share
}

// addChains gives a network a chain for each record, with an edge for each base, or for each bin if they are too many.
func addChains(n *network.Network, records []record) {
	bin, edges := chooseBin(records)
	n.Columns = []string{gcColumn: "GC", atColumn: "AT"}
	n.Weight = gcColumn
	n.Names = make([]string, 0, edges+len(records))
	n.Edges = make([]network.Edge, 0, edges)

	b := builder{net: n, bin: bin, values: map[count][]string{}}
	kept := make([]document.Record, len(records))
	bases := 0
	for i, r := range records {
		b.addChain(r)
		bases += len(r.bases)
		kept[i] = r.outline()
		if bin == 1 {
			kept[i].Bases = string(r.bases)
		}
	}
	n.Sequence = document.NewSequence(kept, bin)
	if bin > 1 {
		n.Columns = append(n.Columns, "bases")
		n.Length = basesColumn
		n.Notef("There are %s bases, and room for %s edges, so each edge is a bin of %s bases. "+
			"Lengths and positions stay in bases.",
			words.Grouped(bases), words.Grouped(engine.MaxEdges), words.Grouped(bin))
	}
}

// chooseBin returns the smallest round size at which the bins are few enough, and how many they then are. Round sizes
// divide the windows that people ask for. There must be no more records than there may be edges.
func chooseBin(records []record) (size, bins int) {
	for power := 1; ; power *= 10 {
		for _, size := range [...]int{power, 2 * power, 5 * power} {
			bins := 0
			for _, r := range records {
				bins += r.outline().Bins(size)
			}
			if bins <= engine.MaxEdges {
				return size, bins
			}
		}
	}
}

// outline returns a record without its bases.
func (r record) outline() document.Record { return document.Record{Name: r.name, Size: len(r.bases)} }

func (b *builder) addChain(r record) {
	b.net.AddVertex(r.prefix + "0")
	for start := 0; start < len(r.bases); start += b.bin {
		end := min(start+b.bin, len(r.bases))
		v := b.net.AddVertex(r.prefix + strconv.Itoa(end))
		b.net.Add(network.Edge{From: v - 1, To: v, Line: r.line, Values: b.valuesOf(r.bases[start:end])})
	}
}

func (b *builder) valuesOf(bases []byte) []string {
	c := count{basesColumn: len(bases)}
	for _, base := range bases {
		switch {
		case strings.IndexByte(strongBases, base) >= 0:
			c[gcColumn]++
		case strings.IndexByte(weakBases, base) >= 0:
			c[atColumn]++
		}
	}
	if b.values[c] == nil {
		for _, number := range c {
			b.values[c] = append(b.values[c], strconv.Itoa(number))
		}
	}
	return b.values[c]
}
