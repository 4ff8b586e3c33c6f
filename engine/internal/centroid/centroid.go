// Package centroid finds the best subtree by the method of H.-H. Su, C. L. Lu and C. Y. Tang, "An improved
// algorithm for finding a length-constrained maximum-density subtree in a tree" (2008).
//
// Read Solve, which is the divide and conquer of §2, and then tables.go, which is its dynamic programme.
// The order of the walk is in traversal.go, and Corollary 2 in profile.go. The other files do what the
// paper leaves out: they recover the edges, note the nearest lengths, and report steps. And sparse.go
// is the dynamic programme once more, for rows that hold only the lengths that are reached.
package centroid

import (
	"heartwood/engine/internal/core"
	"heartwood/engine/internal/decompose"
	"heartwood/engine/step"
)

// Solve returns a best subtree for any objective, given lengths that are not negative. It takes
// O(nU log n) time (Theorem 1), and O(nL log(n/L)) for density with equal lengths (Corollary 1).
//
// A subtree either contains the centroid, and then one depth-first walk with a table for each
// vertex finds it, or it lies in one of the pieces around the centroid (§2). The paper's steps 1 and 3,
// which find the centroids and the pieces, are done beforehand by decompose.ByCentroids. The loop here is
// its steps 2 and 4.
//
// Departures from the paper:
//   - Weights may have any sign, and lengths may be 0. The objective may also be the weight, or the
//     bottleneck that §4 suggests.
//   - Vertices may have weights. The root's is its first entry, and each other's comes with the edge above it.
//   - With a vertex to pass through, there is one walk, from that vertex.
//   - The cap of 3L − 1 (§3, Lemma 2) is for density with equal lengths only. It is not used with a vertex
//     to pass through, which the denser half of a large subtree may miss, nor if a vertex has a negative weight.
//   - Pieces shorter than L are skipped for all objectives and lengths, and not only in the case of §3.
//   - Tables leave out the lengths that cannot be reached, and so the walk does not enter a vertex
//     further than U from the root.
//   - The winning piece is walked again, keeping one bit a cell, to recover the edges.
//   - On request the rows are sparse: a length that no subtree has takes neither memory nor time.
func Solve(in *core.Instance) (core.Result, error) {
	s := newSolver(in, in.SubtreeCap(), newProgramme(in))
	var best step.Cell
	var nearest core.Nearest
	winner := core.None
	for i, piece := range s.Pieces {
		var found step.Cell
		switch {
		case !piece.Skipped:
			// Step 2: find the best subtree that contains the centroid.
			misses := &nearest
			if best.Found {
				misses = nil // They matter only as long as the answer may be that nothing fits.
			}
			if err := s.walk(i, misses); err != nil {
				return core.Result{}, err
			}
			found = s.tables.best()
		case piece.Vertices > 1:
			// The piece is too short, and its longest subtree is all of it.
			nearest.Note(in, piece.Length)
		}

		// Step 4: keep the best of all pieces.
		improves := in.Beats(found, best)
		if improves {
			best, winner = found, i
		}
		if in.Observer != nil {
			in.Observer(s.report(i, found, improves))
		}
	}
	if winner == core.None {
		return core.Result{Nearest: nearest}, nil
	}
	edges, err := s.recoverEdges(winner, best.Length)
	return core.Result{Edges: edges}, err
}

// A decomposition is the pieces, and how far their tables go.
type decomposition struct {
	*decompose.Centroids
	maxLength int64 // no table goes beyond this length: U, or 3L − 1
}

// lastLength returns where the tables of piece i end. No subtree is longer than its piece.
func (d decomposition) lastLength(i int) int64 { return min(d.maxLength, d.Pieces[i].Length) }

// plan makes t the traversal of piece i from its centroid.
func (d decomposition) plan(t *traversal, in *core.Instance, i int) error {
	return t.plan(in, d.Pieces[i].Centroid, d.Outside(i), d.lastLength(i))
}

// cost estimates the work of walking piece i as the number of cells in its tables.
func (d decomposition) cost(i int) float64 {
	if d.Pieces[i].Skipped {
		return 0
	}
	return float64(d.Pieces[i].Vertices) * float64(d.lastLength(i)+1)
}

// A solver walks the pieces one at a time.
type solver struct {
	decomposition
	in        *core.Instance
	tables    programme // of the piece that was walked last; the next one reuses their memory
	totalCost float64   // of all pieces, against which progress is measured
}

func newSolver(in *core.Instance, maxLength int64, t programme) *solver {
	s := &solver{
		decomposition: decomposition{Centroids: decompose.ByCentroids(in), maxLength: max(maxLength, 0)},
		in:            in,
		tables:        t,
	}
	for i := range s.Pieces {
		s.totalCost += s.cost(i)
	}
	return s
}

// walk fills the table of the centroid of piece i. Unless misses is nil, it also notes there the lengths
// that miss the window most narrowly.
func (s *solver) walk(i int, misses *core.Nearest) error {
	t := s.tables
	route := &t.state().traversal
	if err := s.plan(route, s.in, i); err != nil {
		return err
	}
	t.initialise()
	progressPerMove := (1 - recoveryShare) * s.cost(i) / s.totalCost / float64(len(route.moves))
	for _, m := range route.moves {
		if misses != nil && m.direction != step.Up {
			t.noteShortestAbove(m, misses)
		}
		if err := t.cross(m); err != nil {
			return err
		}
		s.in.Meter.Advance(progressPerMove)
	}
	if misses != nil {
		t.noteLongestBelow(misses)
	}
	return nil
}
