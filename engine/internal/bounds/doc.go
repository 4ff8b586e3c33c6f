// Package bounds finds a best subtree of a forest by branch and bound, with bounds from Lagrangian relaxation.
// The method follows no paper. docs/algorithms.md works through an example.
//
// # Result
//
// A candidate is a subtree of at least one edge whose length lies in the window from L to U, and which contains the
// vertex to pass through if there is one. [Solve] returns the best candidate by density, weight or bottleneck. If its
// budget runs out first, it returns the best that it found, and an upper bound on the optimum.
//
// # Preconditions
//
// The edges form a forest, and no length is negative. No weight is so large or so small that a price could
// overflow, which the caller checks. The graph need not be indexed.
//
// # Cost
//
// The linear passes of steps 2 to 4 take O(n log n) time in all. The walks of steps 6 to 8 add at worst the
// O(nU log n) of the centroid method, and the budget (budget.go) limits them however large U is. Step 9
// keeps only to the memory limit.
//
// # The bound
//
// The window is what makes the problem hard, so the relaxation drops it and charges a price for each unit of length
// instead. The price is the Lagrange multiplier. The profit of an edge or a subtree is
//
//	profit = weight − price × length
//
// One linear pass finds the subtree of the greatest profit P, whatever its length. Every candidate then has
//
//	weight ≤ P + price × length
//
// The incumbent is the best candidate so far. The goal is the weight that it takes to beat the incumbent, and the
// threshold is the least profit that a candidate can have if it reaches the goal. Whatever has no way to reach the
// threshold is pruned: a piece of the tree, an edge, or an entry of a table. See incumbent.go.
//
// # Plan
//
// Start reading at solve.go.
//
//  1. Scale the weights to whole numbers if they allow it, so that ties can be pruned (weights.go), and root each
//     tree (forest.go). A connected part of a tree is a piece (piece.go). A vertex's weight goes with the edge
//     above it (vertices.go).
//  2. Find a first incumbent, by solving a small part of the largest tree (heuristic.go).
//  3. Bound a piece (branch.go), by relaxing it (relax.go) at better and better prices (price.go). Prune the piece
//     if it misses the threshold. If over a quarter of its edges do, drop them and bound each piece that is left.
//  4. Branch on a piece that does not shrink (branch.go). A subtree lies in one of the pieces around the centroid,
//     or it contains the centroid. Both cases go back to step 3, the second as a piece rooted at the centroid.
//  5. A rooted piece that does not shrink is solved by dynamic programming (rooted.go). Aim at a falling level
//     (aspiration.go). Drop the edges that rule it out, and contract those that it needs (reduce.go). What is left
//     is the core, which is put in preorder (preorder.go).
//  6. Walk the core as Su, Lu and Tang (2008) do, but with Pareto lists for tables (lists.go). A list keeps only
//     the states that can reach the threshold and are not dominated (dominance.go). Their edges are in links.go.
//     Two halves of the core are walked apart and joined (halves.go).
//  7. Where the core stays large, branch on its edges (jump.go). In a narrow window, repair near misses (repair.go).
//  8. Where the lists stay long, walk it with full tables instead (tables.go), and recover the edges from
//     checkpoints (checkpoint.go).
//  9. If a piece is left open, let the centroid method answer where its tables fit (handover.go).
//
// The bottleneck objective is a bisection over such searches (bottleneck.go). An observer hears of the steps from
// report.go, and replay.go does them again at any price.
package bounds
