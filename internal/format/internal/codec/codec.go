// Package codec says what the package of a file format provides: a [Format]. It also has what the writers share.
package codec

import (
	"heartwood/internal/format/internal/network"
	"heartwood/internal/model/document"
)

// A Format is all that package format knows about a kind of file.
type Format struct {
	Name    string   // the value of the option "format"
	Aliases []string // other values that mean the same
	Title   string   // what a file is called in a sentence, as in "Read a Newick tree"

	// Recognises reports whether a text looks like this format. It need not be valid.
	Recognises func(text string) bool

	// Read collects a text's vertices and edges, and proposes the columns for weight and length.
	Read func(text string, asked network.Reading) (*network.Network, error)

	// HasEndColumns is set if Read heeds the options "from" and "to". Otherwise they are refused.
	HasEndColumns bool

	View document.View // that suits its files, unless they have coordinates

	Write      Writer   // nil if the format is only read
	Extensions []string // of the files that Write is for, without the dot
}

// A Writer writes a document's tree, and marks the edges of its answers, which are given from the best on.
// Reading gives the same tree back.
type Writer func(d *document.Document, answers ...[]int) string

// RankKey is the attribute that holds the rank of an edge's answer, where there are several.
const RankKey = "answer_rank"

// Ranks gives for each edge of a document the rank of its answer, from 1, or 0 if it is in none.
func Ranks(d *document.Document, answers [][]int) []int {
	ranks := make([]int, len(d.Edges))
	for i, edges := range answers {
		for _, edge := range edges {
			ranks[edge] = i + 1
		}
	}
	return ranks
}

// ListedVertices returns the vertices that have a weight or no edge, which a list of edges alone
// would not tell of.
func ListedVertices(d *document.Document) []document.Vertex {
	hasEdge := make([]bool, len(d.Vertices))
	for _, e := range d.Edges {
		hasEdge[e.From] = true
		hasEdge[e.To] = true
	}
	var listed []document.Vertex
	for v, vertex := range d.Vertices {
		if !hasEdge[v] || vertex.Weight != 0 {
			listed = append(listed, vertex)
		}
	}
	return listed
}
