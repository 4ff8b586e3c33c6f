// Package pairs finds the best path of every length, by pairing the arms at each centroid. It follows no paper.
//
// Start with [Profile]. An arm is a path from a centroid, and arms.go lists them.
package pairs

import (
	"cmp"
	"math"
	"slices"

	"heartwood/engine/internal/core"
	"heartwood/engine/internal/decompose"
	"heartwood/engine/step"
)

// Profile returns the best entry of each length up to in.Max that a path in a forest can have, shortest first.
//
// A path lies in one of the pieces around the centroid, or is two arms in different branches at it. Each branch
// keeps only its best arm of each length, and is paired with the best of all branches before it. So if arms have
// at most D different lengths, each level of the decomposition tries O(nD) pairs, and no path is ever tried twice.
//
// On a chain D is n, and the time is quadratic. That is the (max, +) convolution of two sequences, for which no
// method is known that takes O(n^(2−ε)).
func Profile(in *core.Instance) ([]step.Cell, error) {
	unbounded := *in
	unbounded.Min = math.MinInt64 // No piece is too short, even if its length is negative.
	centroids := decompose.ByCentroids(&unbounded)

	p := pairing{in: in, levels: newLevels(in)}
	lister := newArmLister(in)
	var totalCost float64
	for _, piece := range centroids.Pieces {
		totalCost += cost(piece)
	}
	for i, piece := range centroids.Pieces {
		if piece.Skipped {
			continue
		}
		branches := lister.branches(piece.Centroid, centroids.Outside(i))
		if err := p.pairBranches(piece.Centroid, branches, cost(piece)/totalCost); err != nil {
			return nil, err
		}
	}
	return p.levels.Cells(), nil
}

// cost estimates the work on a piece, for the progress.
func cost(piece decompose.Piece) float64 {
	return float64(piece.Vertices) * float64(piece.Vertices-1)
}

// cellsPerPath is how many cells of a full row take about as long as one entry of a map.
const cellsPerPath = 16

// newLevels returns levels with a cell for each length that a path may have, unless the grid is too fine for that.
func newLevels(in *core.Instance) *core.Levels {
	least, most := lengthRange(in)
	most = min(most, in.Max)
	n := int64(len(in.Ends))
	if most-least >= min(core.MostLevels, cellsPerPath*n*n) {
		return &core.Levels{}
	}
	return core.NewLevels(least, most)
}

// lengthRange returns two lengths between which those of all paths lie. A path is two that run down from its top.
func lengthRange(in *core.Instance) (least, most int64) {
	type downward struct{ least, most int64 }
	ending := make([]downward, in.Vertices()) // by member: of the paths that run down to it
	var members []step.Member
	for _, root := range in.Roots() {
		members = in.Spread(root, nil, members)
		for i := 1; i < len(members); i++ {
			above, length := ending[members[i].Parent], in.Length[members[i].Edge]
			ending[i] = downward{least: min(above.least+length, 0), most: max(above.most+length, 0)}
			least = min(least, 2*ending[i].least)
			most = max(most, 2*ending[i].most)
		}
	}
	return least, most
}

// A pairing is the state of Profile.
type pairing struct {
	in     *core.Instance
	levels *core.Levels

	earlier, spare []step.Arm // the best arms of the branches so far, and the memory for the next such list
}

// pairBranches offers the levels all paths through a centroid. That is the given share of the progress.
func (p *pairing) pairBranches(centroid int, branches [][]step.Arm, share float64) error {
	// With the short lists first, a long one is not paired with each of a thousand leaves.
	slices.SortFunc(branches, func(a, b []step.Arm) int { return cmp.Compare(len(a), len(b)) })
	p.earlier = append(p.earlier[:0], p.in.Still(centroid))
	for _, branch := range branches {
		for _, arm := range branch {
			if err := p.pair(p.in.Then(p.in.Alone(centroid), arm)); err != nil {
				return err
			}
			p.in.Meter.Advance(share / float64(len(branches)) / float64(len(branch)))
		}
		p.earlier, p.spare = mergeArms(p.spare[:0], p.earlier, branch), p.earlier
	}
	return nil
}

// pair offers the levels each path that is made of an arm and one of the earlier ones, and is not too long.
func (p *pairing) pair(arm step.Arm) error {
	fitting, _ := slices.BinarySearchFunc(p.earlier, p.in.Max-arm.Length+1, compareLength)
	others := p.earlier[:fitting]
	p.in.Meter.Count(1 + len(others))
	if row := p.levels.Row; len(row) > 0 {
		raise := raiseBySums
		if p.in.Objective == core.Bottleneck {
			raise = raiseByMinima
		}
		raise(row, arm.Length-p.levels.Least, arm.Weight, others)
		return nil
	}
	for _, other := range others {
		path := p.in.Then(arm, other)
		if err := p.levels.Offer(path.Length, path.Weight); err != nil {
			return err
		}
	}
	return nil
}

func compareLength(arm step.Arm, length int64) int { return cmp.Compare(arm.Length, length) }

// raiseBySums is the inner loop, for a full row. The first arm has the given weight, and ends at row[at].
func raiseBySums(row []float64, at int64, weight float64, others []step.Arm) {
	for i := range others {
		cell := &row[at+others[i].Length]
		if entry := weight + others[i].Weight; entry > *cell {
			*cell = entry
		}
	}
}

// raiseByMinima is raiseBySums for the bottleneck objective.
func raiseByMinima(row []float64, at int64, weight float64, others []step.Arm) {
	for i := range others {
		cell := &row[at+others[i].Length]
		if weight > *cell && others[i].Weight > *cell {
			*cell = min(weight, others[i].Weight)
		}
	}
}
