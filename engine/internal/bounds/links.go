package bounds

// A link is an edge that a state has taken, and the link of the edge that it took before. So the edges of a state are
// a linked list, whose tail it shares with the other states that grew from the same one.
type link struct{ edge, previous int32 }

const (
	// noLink ends a linked list. It is the index of a link that stands for no edge.
	noLink = 0
	// firstLinkCap is the number of links at which their garbage is first collected.
	firstLinkCap = 1 << 20
	// maxLinks keeps the links within about 100 MB. A walk that needs more gives up.
	maxLinks = 1 << 22
)

func (w *listWalk) resetLinks() {
	w.links = append(w.links[:0], link{})
	w.linkCap = firstLinkCap
	w.winner = noLink
}

// addLink returns the index of a new link.
func (w *listWalk) addLink(edge, previous int32) int32 {
	index := int32(len(w.links))
	w.links = append(w.links, link{edge: edge, previous: previous})
	return index
}

// edgesFrom lists the edges of the state with the given last link.
func (w *listWalk) edgesFrom(last int32) []int {
	var edges []int
	for at := last; at != noLink; at = w.links[at].previous {
		edges = w.tree.appendEdge(edges, w.links[at].edge)
	}
	return edges
}

// collectLinks drops the links that no state leads to, by marking and compacting.
func (w *listWalk) collectLinks(current []state, waiting []waitingList) {
	const marked = 1
	newIndex := make([]int32, len(w.links)) // noLink for a link that is dropped
	w.visitLastLinks(current, waiting, func(last *int32) {
		for at := *last; at != noLink && newIndex[at] == noLink; at = w.links[at].previous {
			newIndex[at] = marked
		}
	})

	// A link stands after its previous one, whose new index is therefore known.
	kept := w.links[:1]
	for at, l := range w.links {
		if newIndex[at] == marked {
			newIndex[at] = int32(len(kept))
			kept = append(kept, link{edge: l.edge, previous: newIndex[l.previous]})
		}
	}
	w.visitLastLinks(current, waiting, func(last *int32) { *last = newIndex[*last] })
	w.links = kept
	// With room to grow by half, collecting takes constant time for each new link.
	w.linkCap = max(w.linkCap, len(kept)+len(kept)/2)
}

// visitLastLinks calls visit with the last link of the winner and of each state.
func (w *listWalk) visitLastLinks(current []state, waiting []waitingList, visit func(last *int32)) {
	visit(&w.winner)
	for _, list := range waiting {
		for i := range list.states {
			visit(&list.states[i].lastLink)
		}
	}
	for i := range current {
		visit(&current[i].lastLink)
	}
}
