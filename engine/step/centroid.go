package step

import (
	"iter"
	"math"
	"slices"
)

// The steps of the centroid method: Su, Lu and Tang (2008), §2.

// A Piece is a connected part of what is left of the forest, reported once it has been dealt with.
// Pieces are numbered in the order of reporting, and each comes before its own pieces.
type Piece struct {
	Parent   int // the piece that it fell out of; -1 for a whole tree
	Start    int // the vertex from which sizes are counted
	Centroid int // the root of the walk; with Through, that vertex
	Vertices int
	Length   int64 // of all its edges
	Skipped  bool  // it has no edge or is shorter than the window, so it is not walked

	Moves    int  // the number of moves in the walk
	Best     Cell // the best cell within the window
	Improves bool // whether Best beats the pieces before

	// Open does the piece again, in detail. It works after Solve has returned, so an observer
	// need not keep any table.
	Open func() Walk
}

// A Walk is the depth-first walk of one piece from its centroid.
type Walk struct {
	Members []Member // the piece, rooted at its Start
	Moves   []Move
	Last    int64 // the length of the tables' last cell
	// Tables runs the walk. It yields once before the first move, and once after each.
	// What it yields is valid until it is resumed.
	Tables iter.Seq[Tables]
}

// A Direction says how a Move crosses its edge.
type Direction int

// The directions.
const (
	Down   Direction = iota // from parent to child
	Up                      // from child to parent
	TooFar                  // not at all: the child is further from the root than the last cell
)

// A Move crosses one edge.
type Move struct {
	Direction           Direction
	Parent, Child, Edge int
}

// Tables are the rows that a move involves.
type Tables struct {
	Parent Row // as the move leaves it; before the first move the root's row, which holds the root's own weight
	Child  Row // for Down and Up
	Before Row // for Up: the parent's row before the merge
	// Subtree lists the edges of the best candidate of the given length that contains the root.
	// It is set after the last move. Unlike Parent.Subtree it never returns the root alone.
	Subtree func(length int64) []int

	// Reached is nil unless the solver keeps sparse rows. It then holds the entries, and the three rows
	// above have none. Sparse reads either kind.
	Reached *SparseTables
}

// A SparseRow is a Row that lists only the lengths which some subtree has.
type SparseRow struct {
	Lengths []int64   // rising
	Entries []float64 // one for each of the lengths
	// Subtree lists the edges behind the entry of one of the lengths.
	Subtree func(length int64) []int
}

// SparseTables are the rows of Tables as sparse rows. A row that the move does not involve is empty.
type SparseTables struct{ Parent, Child, Before SparseRow }

// Sparse returns copies of the rows, whichever way the solver keeps them. The copies and their Subtree
// stay valid when the walk goes on, and after it has ended.
func (t Tables) Sparse() SparseTables {
	if kept := t.Reached; kept != nil {
		return SparseTables{Parent: kept.Parent.clone(), Child: kept.Child.clone(), Before: kept.Before.clone()}
	}
	return SparseTables{Parent: t.Parent.sparse(), Child: t.Child.sparse(), Before: t.Before.sparse()}
}

func (r SparseRow) clone() SparseRow {
	return SparseRow{Lengths: slices.Clone(r.Lengths), Entries: slices.Clone(r.Entries), Subtree: r.Subtree}
}

func (r Row) sparse() SparseRow {
	row := SparseRow{Subtree: r.Subtree}
	for i, entry := range r.Entries {
		if !math.IsInf(entry, -1) {
			row.Lengths = append(row.Lengths, r.First+int64(i))
			row.Entries = append(row.Entries, entry)
		}
	}
	return row
}

func (Piece) isStep() {}
