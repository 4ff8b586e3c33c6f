// Package decompose cuts forests into the hierarchies on which the solvers recurse. It chooses no candidates.
//
// The decompositions are independent of each other. Start with the one that your solver uses:
//   - [ByCentroids] removes a centroid from each piece, for package centroid.
//   - [Rooted.Split] cuts a piece at its centroid into two or three parts that all keep it, for package match.
//   - [ToBinary] adds helper vertices until the tree is binary, for packages knapsack, topology and spine.
//   - [ByTopology] merges the components of a binary tree level by level, for package topology.
//   - [BySpines] divides a binary tree into paths with a search tree above each, for package spine.
package decompose

import (
	"slices"

	"heartwood/engine/internal/core"
)

// nones returns a slice of n times core.None.
func nones(n int) []int { return slices.Repeat([]int{core.None}, n) }
