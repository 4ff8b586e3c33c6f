package bounds

import (
	"math"

	"heartwood/engine/internal/core"
	"heartwood/engine/step"
)

// A replay does the work on a piece again for an observer, and gives the results in the weights of the instance.
type replay struct {
	in        *core.Instance
	incumbent Incumbent
	parts     weightParts
	piece     piece
	rooted    bool
	scale     float64 // what the weights were multiplied by
	magnitude float64 // the sum of the sizes of the piece's weights
}

func (a *replay) newSearch() *search {
	return &search{Incumbent: a.incumbent, in: a.in, parts: a.parts, scratch: newScratch(len(a.piece.nodes))}
}

// plain undoes the scaling of a profit at a price. What is left of a 0 after the margins is 0 again.
func (a *replay) plain(profit, price float64) float64 {
	const margins = 8
	if math.Abs(profit) <= margins*Margin*(a.magnitude+math.Abs(price)*float64(a.piece.length)) {
		return 0
	}
	return profit / a.scale
}

func (a *replay) totals(at point, price float64) step.Totals {
	return step.Totals{Weight: a.plain(at.weight, price), Length: int64(at.length)}
}

func (a *replay) longest() int64 { return min(a.incumbent.maxLength, a.piece.length) }

func (a *replay) describe(r relaxation) step.Relaxation {
	unrounded := a.incumbent
	unrounded.weightStep = 0
	described := step.Relaxation{
		Price:   r.price / a.scale,
		Profit:  a.plain(r.profit, r.price),
		Totals:  step.Totals{Weight: a.plain(r.profit+r.price*float64(r.length), r.price), Length: r.length},
		Bound:   a.plain(unrounded.UpperBound(a.piece.length, r.price, r.profit), r.price),
		BoundAt: a.incumbent.minLength,
	}
	if !a.incumbent.density && r.price >= 0 {
		described.BoundAt = a.longest()
	}
	return described
}

func (a *replay) relax(price float64) step.Relaxation {
	return a.describe(a.newSearch().relax(a.piece, price*a.scale, a.rooted))
}

// open runs both passes, and copies out what each leaves in the scratch memory.
func (a *replay) open(price float64) step.Pass {
	price *= a.scale
	s := a.newSearch()
	r := s.relax(a.piece, price, a.rooted)
	pass := step.Pass{
		Relaxation: a.describe(r),
		Top:        r.top,
		Edges:      s.relaxedSubtree(a.piece, r).edges(),
		Accounts:   make([]step.Account, len(a.piece.nodes)),
	}
	// An account has a vertex's weight in Own and not in Gain, as the pass over a rooted piece does.
	below := s
	if s.weighsVertices() {
		below = a.newSearch()
		below.relax(a.piece, price, true)
	}
	for i, n := range a.piece.nodes {
		pass.Accounts[i] = step.Account{
			Own:    a.plain(n.weight-price*float64(n.length), price),
			Gain:   a.plain(below.nodeProfit[i], price),
			Branch: a.plain(s.edgeProfit[i], price),
			Taken:  s.edgeProfit[i] > 0,
		}
	}

	base, slope := s.goal()
	threshold := s.Threshold(a.piece.length, price)
	pass.GoalBase = base / a.scale
	pass.GoalSlope = slope / a.scale
	pass.Threshold = a.plain(threshold, math.Abs(price)+math.Abs(slope))
	pass.ThresholdAt = s.minLength
	if slope <= price {
		pass.ThresholdAt = a.longest()
	}
	pass.Survivors = s.markSurvivors(a.piece, threshold, a.rooted)
	for i := range pass.Accounts {
		account := &pass.Accounts[i]
		account.WithVertex = a.plain(s.nodeProfit[i], price)
		account.WithEdge = a.plain(s.edgeProfit[i], price)
		account.Survives = s.kept[i]
	}
	return pass
}

// table walks all of the piece with full tables.
func (a *replay) table() step.Row {
	s := a.newSearch()
	w := tableWalk{search: s, tree: s.toPreorder(a.piece), next: 1}
	for int(w.next) < len(a.piece.nodes) {
		w.walkStage()
	}
	row := step.Row{First: w.current.firstLength}
	for _, weight := range w.current.cells {
		row.Entries = append(row.Entries, (weight+w.current.addedWeight)/a.scale)
	}
	return row
}
