package step

// What the steps of the methods for paths are made of.

// An Arm is a path from some fixed vertex to End. It may have no edge. If vertices have weights, it counts all but
// that of the fixed vertex, unless the step that holds it says otherwise. A Path counts them all.
type Arm struct {
	End    int
	Length int64
	Weight float64 // the total, or the smallest for the bottleneck objective
}

// A Path is a candidate, named by its ends.
type Path struct {
	Found    bool
	From, To int
	Length   int64
	Weight   float64
}

// A Sweep pairs a list of starts with a list of ends, in linear time. Calling it does that again,
// and reports each probe. Where two lists of arms are joined, the starts are the left arms from
// the longest to the shortest, and the ends are the right arms from the shortest to the longest.
type Sweep func(watch func(Probe))

// A Probe finds the best start for one end. Its numbers are indices into the sweep's lists.
type Probe struct {
	End         int
	First, Last int   // the starts that it covers
	Kept        []int // those of them that can still win: a hull or a queue; valid during the call
	Start       int   // the winner
	// Backward marks a density sweep's second look at an end, for the starts that the greatest
	// length is about to cut off.
	Backward bool
	Path     Path
	Improves bool // whether Path beats the probes before it in this sweep

	// Passed and Batch belong to a sweep for density. It takes the ends in batches, each with a hull of its own.
	Passed []int // the hull's starts before Kept, which this end has dropped; valid during the call
	Batch  int   // the first end of the batch
}
