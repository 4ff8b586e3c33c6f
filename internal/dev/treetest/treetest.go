// Package treetest makes trees and problems for tests. [Parse] reads a tree that a test spells out, [Grow]
// makes a large one from a seed, and [Case] draws a small one, with a problem, for a property test.
package treetest

import (
	"math/rand/v2"
	"strings"

	"heartwood/engine"
	"heartwood/internal/model/generate"
)

// Shapes are the names that Grow accepts.
var Shapes = generate.Shapes

const heaviestWeight = 1000

// Grow returns a tree of n vertices, with whole weights from 1 to 1000 and lengths from 1 to longest.
func Grow(shape string, n, longest int, seed uint64) engine.Tree {
	drawEdge := func(r *rand.Rand) (weight, length int) {
		weight = 1 + r.IntN(heaviestWeight)
		length = 1 + r.IntN(longest)
		return weight, length
	}
	return generate.Grow(shape, n, drawEdge, seed)
}

// Parse reads edges written as "from to weight length", separated by commas. A name alone is a vertex.
func Parse(text string) engine.Tree {
	var t engine.Tree
	index := map[string]int{}
	vertex := func(name string) int {
		if _, known := index[name]; !known {
			index[name] = len(t.Names)
			t.Names = append(t.Names, name)
		}
		return index[name]
	}
	for edge := range strings.SplitSeq(text, ",") {
		fields := strings.Fields(edge)
		if len(fields) == 0 {
			continue
		}
		from := vertex(fields[0])
		if len(fields) == 1 {
			continue
		}
		t.Edges = append(t.Edges, engine.Edge{
			From:   from,
			To:     vertex(fields[1]),
			Weight: Decimal(fields[2]).Float(),
			Length: *Decimal(fields[3]),
		})
	}
	return t
}

// Decimal reads a number that is known to be one.
func Decimal(text string) *engine.Decimal {
	d, _, err := engine.ParseDecimal(text)
	if err != nil {
		panic(err)
	}
	return &d
}
