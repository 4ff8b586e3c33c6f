// Package graph finds a best subtree of a graph with cycles, by branch and bound. That problem is NP-hard even with
// equal lengths (Lau, Ngo and Nguyen, §3). The method follows no paper, and docs/algorithms.md has an example.
//
// It builds on package bounds, which is called the tree solver here. Read that package's comment first: candidate,
// incumbent, price, profit and threshold mean the same in both.
//
// # Result
//
// [Solve] returns the best candidate by density or weight. If it is cancelled or its budget runs out, it returns the
// best that it found, and an upper bound on the optimum.
//
// # Preconditions
//
// The graph is indexed, and no length is negative. No weight is so large or so small that a price could overflow,
// which the caller checks. Parallel edges are allowed.
//
// # Cost
//
// The number of subproblems is exponential at worst, and the budget (budget.go) limits it. Bounding one subproblem
// of m edges takes a few searches for shortest paths, of O(m log m) each, for each cluster of profitable edges.
//
// # Plan
//
// Start reading at solve.go.
//
//  1. Find a first incumbent, by running the tree solver on a few spanning forests (trees.go).
//  2. Choose roots: vertices without which no cycle is left (roots.go). A subtree that has none of them lies in a
//     forest, which the tree solver takes. Every other subtree belongs to the first root that it contains.
//  3. Bound the subtrees of each root as in steps 4 and 5, and search the roots from the highest bound down (solve.go).
//  4. A subproblem is a partial subtree that has grown from the root, and some edges that are excluded (branch.go).
//     Work out the subgraph that the partial subtree can still reach (subgraph.go).
//  5. Bound the subproblem at a few prices (price.go). At each, the Lagrangian relaxation is a prize-collecting
//     Steiner tree problem, which dual ascent bounds (ascent.go). Prune the subproblem if it misses the threshold.
//  6. If the reduced costs of the ascent rule out some edges, exclude them and go back to step 4 (ascent.go).
//  7. If the subgraph is a tree, the tree solver finishes the subproblem (trees.go). Otherwise branch on an edge that
//     leads towards a cycle: first take it, then exclude it. Both cases go back to step 4 (branch.go).
//
// What an observer is told of all this is in report.go.
package graph
