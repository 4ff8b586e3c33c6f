package bounds

import "slices"

// merge returns the Pareto list of the states in two lists, for a walk that goes on at the given node.
//
// A state is dropped if the edges ahead cannot make it long enough, or cannot raise it to the threshold. It is also
// dropped if it is dominated: whatever edges are added to it, adding them to another state does as well. States are
// compared by their surplus, which is weight − goalSlope × length, since a candidate reaches the goal just if its
// surplus reaches the goal's base. A state is dominated by others of no less surplus in three cases:
//
//  1. One has the same length.
//  2. One is shorter, but long enough already. It fits the window whenever the longer state does.
//  3. One is shorter and one is longer, and they are no further apart than the window is wide. Whenever the state
//     between them fits the window, one of them does too.
func (w *listWalk) merge(a, b []state, next int32) []state {
	merged := slices.Grow(w.emptyList(), len(a)+len(b))
	minProfit := w.threshold - w.profitAhead[next]
	shortest := w.minLength - w.lengthAhead[next]
	windowWidth := w.maxLength - w.minLength
	w.count(len(a) + len(b))
	for len(a) > 0 || len(b) > 0 {
		var st state
		switch {
		case len(b) == 0 || len(a) > 0 && a[0].length < b[0].length:
			st, a = a[0], a[1:]
		case len(a) == 0 || b[0].length < a[0].length:
			st, b = b[0], b[1:]
		default: // case 1
			st = a[0]
			if b[0].weight > st.weight {
				st = b[0]
			}
			a, b = a[1:], b[1:]
		}
		if st.length < shortest || st.profit(w.price) < minProfit {
			continue
		}

		surplus := w.surplus(&st)
		last := len(merged) - 1
		if last >= 0 && merged[last].length >= w.minLength && w.surplus(&merged[last]) >= surplus {
			continue // case 2
		}
		for last > 0 && st.length-merged[last-1].length <= windowWidth {
			between := w.surplus(&merged[last])
			dominated := between <= surplus && between <= w.surplus(&merged[last-1])
			if !dominated {
				break
			}
			last-- // case 3
		}
		merged = append(merged[:last+1], st)
	}
	if len(merged) > w.maxWidth {
		w.exact = false
		return w.thin(merged)
	}
	return merged
}

func (w *listWalk) surplus(st *state) float64 { return st.profit(w.goalSlope) }

// thin cuts a list down to about half of maxWidth, in place. It divides the lengths into equal buckets, and keeps the
// most profitable state of each, and the longest state of all.
func (w *listWalk) thin(states []state) []state {
	shortest := states[0].length
	longest := states[len(states)-1].length
	buckets := int64(w.maxWidth/2 + 1)
	bucketWidth := (longest-shortest)/buckets + 1

	kept := states[:1]
	for _, st := range states[1:] {
		last := &kept[len(kept)-1]
		newBucket := (st.length-shortest)/bucketWidth != (last.length-shortest)/bucketWidth
		if newBucket || st.length == longest {
			kept = append(kept, st)
		} else if st.profit(w.price) > last.profit(w.price) {
			*last = st
		}
	}
	return kept
}
