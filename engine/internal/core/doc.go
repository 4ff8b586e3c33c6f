// Package core holds what all solvers share: the problem in whole numbers, the graph and the meter.
//
// A [Solver] takes an [Instance] to a [Result]; start with instance.go and result.go. On its way it walks
// the [Graph], counts its work on the [Meter], and reports steps to the instance's observer, if there
// is one. The solvers for paths also share the arithmetic of arms (path.go) and of running sums (sum.go).
//
// As in the papers, n is the number of vertices, and L and U are the least and the greatest length that
// a candidate may have. The lengths from L to U are called the window.
package core
