package geojson

// This file warns where lines may have been meant to meet, and do not.

import (
	"fmt"

	"heartwood/internal/format/internal/scan"
	"heartwood/internal/text/words"
)

func (r *reader) warnOfGaps() {
	networkOf, strangers := r.findNetworks()
	if strangers.Count > 0 {
		r.net.Notef("The lines form %s, since they are joined only where they share a position. "+
			"The second starts on line %d.", words.Count(strangers.Count+1, "separate network"), strangers.FirstLine)
	}
	misses, first := r.findNearMisses(networkOf, strangers.Count > 0)
	at := words.Exact(first.x) + ", " + words.Exact(first.y)
	r.net.NoteLines(misses, fmt.Sprintf(
		"The end at %s nearly meets another line, and was not joined to it: snap it there if it should be", at))
}

// findNetworks numbers the connected parts by one vertex of each, and tallies the first line of all but the first.
func (r *reader) findNetworks() (networkOf []int, strangers scan.Tally) {
	networkOf = make([]int, len(r.sites))
	for v := range networkOf {
		networkOf[v] = v
	}
	find := func(v int) int {
		for networkOf[v] != v {
			networkOf[v] = networkOf[networkOf[v]]
			v = networkOf[v]
		}
		return v
	}
	for _, e := range r.net.Edges {
		a, b := find(e.From), find(e.To)
		networkOf[max(a, b)] = min(a, b)
	}
	for v := range networkOf {
		networkOf[v] = find(v)
	}
	isMet := map[int]bool{0: true}
	for _, e := range r.net.Edges {
		if !isMet[networkOf[e.From]] {
			isMet[networkOf[e.From]] = true
			strangers.Add(e.Line)
		}
	}
	return networkOf, strangers
}

// findNearMisses tallies the vertices that are close to a line of another network, or that are loose ends close to
// the loose end of another edge. It also returns the place of the first.
func (r *reader) findNearMisses(networkOf []int, hasSeveral bool) (misses scan.Tally, first position) {
	degree := make([]int, len(r.sites))
	for _, e := range r.net.Edges {
		degree[e.From]++
		degree[e.To]++
	}
	g := r.newGrid()
	isMissed := make([]bool, len(r.sites))
	for i, p := range r.pieces {
		e := r.net.Edges[i]
		for _, end := range []int{e.From, e.To} {
			if degree[end] != 1 {
				continue
			}
			for v := range g.near(r.sites[end], r.sites[end]) {
				isMissed[v] = isMissed[v] || degree[v] == 1 && v != e.From && v != e.To
			}
		}
		for j := 1; hasSeveral && j < len(p.positions); j++ {
			for v := range g.near(p.positions[j-1], p.positions[j]) {
				isMissed[v] = isMissed[v] || networkOf[v] != networkOf[e.From]
			}
		}
	}
	for _, e := range r.net.Edges {
		for _, v := range []int{e.From, e.To} {
			if !isMissed[v] {
				continue
			}
			if misses.Count == 0 {
				first = r.sites[v]
			}
			isMissed[v] = false
			misses.Add(e.Line)
		}
	}
	return misses, first
}
