// Package engine finds the densest, heaviest or widest-bottleneck part of a forest whose total
// length lies in a window.
//
// Lengths are exact decimals. Weights are float64, and [Answer] says what an exact answer promises of their sums.
// The same edges in the same order always give the same answer, however the vertices are numbered.
//
// # Reading the source
//
// Start with [Solve], which takes a [Tree] and a [Problem] to an [Answer] in five steps:
//
//  1. It checks the input and restates it in whole numbers (instance.go, grid.go).
//  2. It finds the algorithm in the table (algorithms.go), by name or as [Auto] prefers (auto.go), and
//     compares what that algorithm needs (needs.go) with the facts of the input (facts.go).
//  3. It runs the algorithm. Each is a package under engine/internal, and centroid is the one to read first.
//  4. It turns the edges that were found into an answer (answer.go), or says why there are none
//     (nearest.go, reason.go).
//  5. It bounds what rounding may have hidden (doubt.go), and settles whether the answer is exact (settle.go).
//
// [SolveTop] calls it again and again, on what the earlier answers leave (top.go, remainder.go).
package engine
