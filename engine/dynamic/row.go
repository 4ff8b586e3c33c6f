package dynamic

import (
	"slices"

	"heartwood/engine/internal/core"
)

// A stretch is the length and the weight of a path. Weights have twice the digits of a float64, so that large ones
// which cancel leave the small ones.
type stretch struct {
	length int64
	weight core.Sum
}

func (s stretch) plus(other stretch) stretch {
	return stretch{length: s.length + other.length, weight: s.weight.Add(other.weight)}
}

func (s stretch) outweighs(other stretch) bool { return s.weight.Minus(other.weight) > 0 }

// An arm is a path from a cluster's boundary into it.
type arm struct {
	stretch
	end nodeID
}

// A row holds the heaviest arm of each length up to U that some arm has, from the shortest on. The first has no
// edges. A row is never changed, so clusters share it.
type row []arm

// A path is a candidate, or none if its length is 0.
type path struct {
	stretch
	from, to nodeID
}

func (p path) exists() bool { return p.length > 0 }

func (p path) beats(other path) bool {
	return p.exists() && (!other.exists() || p.outweighs(other.stretch))
}

// A window does the work on rows, and counts it.
type window struct {
	least, most int64 // L is at least 1, since a candidate has an edge
	work        int64

	store
	merged row   // the memory in which a row is put together
	queue  []int // that of the sweep
}

// cut returns the arms of a row that stay within U after a stretch has been put before them.
func (w *window) cut(r row, before stretch) row {
	end := len(r)
	for end > 0 && r[end-1].length+before.length > w.most {
		end--
		w.work++
	}
	return r[:end]
}

// merge returns the row of the arms of near, and those of far with a stretch put before them, or nil if that is
// near itself. It is valid until the next call.
func (w *window) merge(near, far row, before stretch) row {
	if before.length > w.most {
		return nil
	}
	far = w.cut(far, before)
	w.work += int64(len(near) + len(far))
	merged := w.merged[:0]
	next := 0 // of near
	gains := false
	for _, a := range far {
		a.stretch = a.plus(before)
		for next < len(near) && near[next].length < a.length {
			merged = append(merged, near[next])
			next++
		}
		if next < len(near) && near[next].length == a.length {
			if !a.outweighs(near[next].stretch) {
				continue
			}
			next++
		}
		merged = append(merged, a)
		gains = true
	}
	w.merged = append(merged, near[next:]...)
	if !gains {
		return nil
	}
	return w.merged
}

// bestAcross returns the heaviest candidate that is an arm of a, a link, and an arm of b.
//
// As the arm of a gets shorter, the arms of b that suit it are a range that moves on. A queue holds those of the range
// that no later one outweighs, so the heaviest is at its front.
func (w *window) bestAcross(a row, link stretch, b row) (best path) {
	a = w.cut(a, link)
	w.work += int64(len(a) + len(b))
	if w.least <= link.length {
		return w.bestAcrossWithoutLeast(a, link, b)
	}
	queue := w.queue[:0]
	front, next := 0, 0
	isFound := false
	for _, own := range slices.Backward(a) {
		length := own.length + link.length
		for ; next < len(b) && length+b[next].length <= w.most; next++ {
			for len(queue) > front && b[next].outweighs(b[queue[len(queue)-1]].stretch) {
				queue = queue[:len(queue)-1]
			}
			queue = append(queue, next)
		}
		for front < len(queue) && length+b[queue[front]].length < w.least {
			front++
		}
		if front == len(queue) {
			continue
		}
		other := &b[queue[front]]
		found := path{stretch: own.plus(other.stretch), from: own.end, to: other.end}
		if !isFound || found.outweighs(best.stretch) {
			best = found
			isFound = true
		}
	}
	w.queue = queue
	if isFound {
		best.stretch = best.plus(link)
	}
	return best
}

// bestAcrossWithoutLeast is bestAcross where the link alone is long enough. The range then only grows, and its heaviest
// arm needs no queue.
func (w *window) bestAcrossWithoutLeast(a row, link stretch, b row) path {
	if len(a) == 0 {
		return path{}
	}
	var bestOwn, bestOther *arm
	var bestWeight core.Sum
	other, next := &b[0], 1
	for i := len(a) - 1; i >= 0; i-- {
		own := &a[i]
		for room := w.most - link.length - own.length; next < len(b) && b[next].length <= room; next++ {
			if b[next].weight.Minus(other.weight) > 0 {
				other = &b[next]
			}
		}
		if weight := own.weight.Add(other.weight); bestOwn == nil || weight.Minus(bestWeight) > 0 {
			bestOwn, bestOther = own, other
			bestWeight = weight
		}
	}
	return path{stretch: bestOwn.plus(bestOther.stretch).plus(link), from: bestOwn.end, to: bestOther.end}
}
