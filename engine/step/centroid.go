package step

import "iter"

// Cap reports that tables end at Length, short of the window's end, since with equal lengths
// some densest subtree has fewer than 3L edges.
type Cap struct{ Length int64 }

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

// A Cell is one entry of a table.
type Cell struct {
	Found  bool
	Length int64
	Entry  float64 // a weight: the total, or the smallest for the bottleneck objective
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
	Parent Row // as the move leaves it; the root's row before the first move
	Child  Row // for Down and Up
	Before Row // for Up: the parent's row before the merge
	// Subtree lists the edges of the best candidate of the given length that contains the root.
	// It is set after the last move. Unlike Parent.Subtree it never returns the root alone.
	Subtree func(length int64) []int
}

// A Row is the table of a vertex x. Its entry for length i is the best weight of a subtree of that
// length which contains both the root and x, and uses only edges walked so far.
type Row struct {
	First   int64     // the length that Entries[0] stands for
	Entries []float64 // -Inf where there is no such subtree, as for all lengths outside the slice
	// Subtree lists the edges behind an entry that is not -Inf.
	Subtree func(length int64) []int
}

func (Cap) isStep()   {}
func (Piece) isStep() {}
