package step

// What the steps of the methods for subtrees are made of.

// Cap reports that tables end at Length, short of the window's end, since with equal lengths
// some densest subtree has fewer than 3L edges.
type Cap struct{ Length int64 }

// A Cell is one entry of a table.
type Cell struct {
	Found  bool
	Length int64
	Entry  float64 // a weight: the total, or the smallest for the bottleneck objective
}

// A Row is a table of best weights, indexed by length. In a Walk it is the table of a vertex x: its entry
// for length i is the best weight of a subtree of that length which contains both the root and x, and
// uses only edges walked so far. The weights of its vertices count too. A Combination says what its own rows hold.
type Row struct {
	First   int64     // the length that Entries[0] stands for
	Entries []float64 // -Inf where there is no such subtree, as for all lengths outside the slice
	// Subtree lists the edges behind an entry that is not -Inf.
	Subtree func(length int64) []int
}

func (Cap) isStep() {}
