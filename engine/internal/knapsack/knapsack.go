// Package knapsack finds the best subtree by the method of Lau, Ngo and Nguyen (2006), §4–5.
package knapsack

import (
	"slices"

	"heartwood/engine/internal/core"
	"heartwood/engine/internal/decompose"
	"heartwood/engine/step"
)

// Solve returns a best subtree by density or weight, given lengths that are not negative. It takes
// O(nU²) time, and O(nL²) for density with equal lengths.
//
// In a binary tree, the table of a vertex follows from those of its children by trying each way to
// share a length between them. Beyond the paper:
//   - Every vertex has A[0] = 0, not only the leaves, and the answer is the best of all tables.
//   - Children keep the weights of their edges; it is a helper's own edge that is 0/0.
//   - Tables hold weights for density too, and are divided when they are read.
//   - A table ends at the length of all that hangs below its vertex.
//   - Only the tables near the winner are computed again and kept, to recover the edges.
func Solve(in *core.Instance) (core.Result, error) {
	t := &tables{in: in, tree: decompose.ToBinary(in), last: max(in.SubtreeCap(), 0)}
	// The winner is not known yet, but a refusal should not come after all the work.
	if !t.fit(t.near(t.tree.Order[0], t.last)) {
		return core.Result{}, core.ErrTableLimit
	}
	var best step.Cell
	var edges []int
	winner := core.None
	// Cell 0 may stand for a lone vertex. It is a subtree if its weight is positive, and otherwise
	// no subtree of length 0 beats the heaviest such edge.
	for edge, length := range in.Length {
		if cell := (step.Cell{Found: true, Entry: in.Weight[edge]}); length == 0 && in.Min <= 0 && in.Max >= 0 && cell.Entry <= 0 && in.Beats(cell, best) {
			best, edges = cell, []int{edge}
		}
	}
	var waiting [][]float64 // the tables of the vertices whose parent is yet to come, first child on top
	for _, v := range slices.Backward(t.tree.Order) {
		var offers [][]float64
		for _, child := range t.children(v) {
			offers, waiting = append(offers, t.offer(child, waiting[len(waiting)-1], t.last)), waiting[:len(waiting)-1]
		}
		table := t.combine(offers, t.last)
		if t.tree.Parent[v] != core.None {
			waiting = append(waiting, table)
		}
		found := t.read(table)
		improves := in.Beats(found, best)
		if improves {
			best, winner = found, v
		}
		in.Meter.Advance(1 / float64(len(t.tree.Order)))
		if in.Observer != nil {
			in.Observer(step.Combine{Vertex: v, Best: found, Improves: improves, Open: func() step.Combination { return t.open(v) }})
		}
	}
	if winner == core.None {
		return core.Result{Edges: edges}, nil
	}
	near := t.near(winner, best.Length)
	if !t.fit(near) {
		return core.Result{}, core.ErrTableLimit
	}
	return core.Result{Edges: t.keep(near).edges(winner, best.Length)}, nil
}

func (t *tables) read(table []float64) (best step.Cell) {
	for length := max(t.in.Min, 0); length <= min(t.in.Max, int64(len(table)-1)); length++ {
		cell := step.Cell{Found: table[length] > nothing && (length > 0 || table[0] > 0), Length: length, Entry: table[length]}
		if t.in.Beats(cell, best) {
			best = cell
		}
	}
	t.in.Meter.Count(len(table))
	return best
}

func (t *tables) open(v int) step.Combination {
	k := (&tables{in: t.in.Aside(), tree: t.tree, last: t.last}).keep(t.near(v, t.last))
	offers := k.offers(v, t.last)
	c := step.Combination{
		Table: step.Row{Entries: k.kept[v], Subtree: func(length int64) []int { return k.edges(v, length) }},
		Share: func(length int64) int64 { return share(offers, length) },
	}
	for i, child := range t.children(v) {
		c.Offers = append(c.Offers, step.Row{Entries: offers[i], Subtree: func(length int64) []int { return k.trace(k.take(nil, child, length)) }})
	}
	return c
}
