// Package dynamic keeps the heaviest path within a length window while a forest is edited.
//
// Lengths are positive whole numbers, and the window has an upper end U. An edit takes O(U log n) time in the worst
// case, and so does an answer with its edges. Bhattacharyya and Dehne (2008, §4) leave this problem open.
//
// Start at [Forest]. Vertices of high degree become chains of nodes (node.go). Those are the leaves of Frederickson's
// topology tree (topology.go), whose clusters (cluster.go) keep a row (row.go) for each link that leaves them.
package dynamic
