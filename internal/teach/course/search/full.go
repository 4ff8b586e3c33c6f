package search

import (
	"heartwood/engine/step"
	"heartwood/internal/picture"
)

// The full branch tree is the slow way, which the solver never takes. It has the search's own forks at its top, and
// goes on splitting wherever the search stopped, until each leaf is one subtree.

// A fate is what spared the search a part of the full tree.
type fate int

const (
	byBound fate = iota
	asTree
	byBudget
	fates
)

var fateTones = [fates]picture.Tone{byBound: picture.Wrong, asTree: solvedTone, byBudget: picture.Plain}

// A fullTree is the branch tree without bounds, or as much of it as was counted.
type fullTree struct {
	twigs    []picture.Twig // unless there are more than mostTwigs
	branches int
	allowed  [fates]int // the leaves whose subtree has an allowed length
	partial  bool       // whether counting stopped early
}

const (
	mostTwigs = 1500
	// Counting stops after so many steps, and a few more for each branch of the search itself.
	countingSteps  = 400_000
	stepsPerBranch = 20
	stepsPerPause  = 1 << 16
	// mostTaken keeps the recursion within a browser's stack.
	mostTaken = 200
)

// A frontier is a list of the edges that are still to be decided. Lists share their tails.
type frontier struct {
	edge int
	rest *frontier
}

// An enumeration is the state of counting a full tree.
type enumeration struct {
	*teacher
	tree      fullTree
	incident  [][]int
	inside    []bool // by vertex: taken, or an earlier root
	ruledOut  []bool // by edge
	excluded  []int  // by edge: how many branches above have ruled it out by a bound
	taken     int
	length    int64
	stepsLeft int
}

// fullTree counts the full tree the first time that it is wanted.
func (t *teacher) fullTree() *fullTree {
	if t.full != nil {
		return t.full
	}
	e := &enumeration{
		teacher:   t,
		incident:  t.Doc.Incident(),
		inside:    make([]bool, len(t.Doc.Vertices)),
		ruledOut:  make([]bool, len(t.Doc.Edges)),
		excluded:  make([]int, len(t.Doc.Edges)),
		stepsLeft: countingSteps + stepsPerBranch*t.branches,
	}
	top := e.add(0, t.top, asTree)
	for _, root := range t.roots.Vertices {
		e.inside[root] = true
		e.grow(top, t.ofRoot[root], e.extend(nil, root), byBudget)
	}
	if t.forest != nil {
		// Each subtree of the forest is grown from its first vertex.
		forest := e.add(top, t.forest, asTree)
		for v := range e.inside {
			if !e.inside[v] {
				e.inside[v] = true
				e.grow(forest, nil, e.extend(nil, v), asTree)
			}
		}
	}
	t.full = &e.tree
	return t.full
}

// add counts a branch, and returns its number. Searched is the search's own branch at that place, or nil.
func (e *enumeration) add(parent int, searched *branch, f fate) int {
	twig := picture.Twig{Parent: parent, Tone: fateTones[f]}
	if searched != nil {
		twig = picture.Twig{Parent: parent, Tone: picture.Active, Marked: true}
	}
	e.tree.branches++
	if e.tree.branches <= mostTwigs {
		e.tree.twigs = append(e.tree.twigs, twig)
	} else {
		e.tree.twigs = nil
	}
	return e.tree.branches - 1
}

// spend counts a step, and reports whether counting may go on.
func (e *enumeration) spend() bool {
	e.stepsLeft--
	if e.stepsLeft%stepsPerPause == 0 {
		e.Pause()
	}
	return e.stepsLeft > 0
}

func (e *enumeration) extend(open *frontier, v int) *frontier {
	for _, edge := range e.incident[v] {
		e.spend()
		if !e.inside[e.Doc.Across(edge, v)] {
			open = &frontier{edge: edge, rest: open}
		}
	}
	return open
}

// canTake reports whether an edge at what is taken closes no cycle, and fits.
func (e *enumeration) canTake(edge int) bool {
	ends := e.Doc.Edges[edge]
	return !e.ruledOut[edge] && e.inside[ends.From] != e.inside[ends.To] && e.length+e.Units(edge) <= e.Grid.Max
}

// grow adds a branch and all under it. Taking an edge is a call, and ruling it out is the next round of the loop.
func (e *enumeration) grow(parent int, searched *branch, open *frontier, f fate) {
	var ruledOut, excluded []int
	defer func() { e.undo(ruledOut, excluded) }()
	for e.spend() && e.taken < mostTaken {
		parent = e.add(parent, searched, f)
		var taking, rulingOut *branch
		if searched != nil {
			f = fateOf(searched)
			for _, edge := range searched.excluded() {
				e.excluded[edge]++
				excluded = append(excluded, edge)
			}
			if searched.children != nil {
				taking = searched.child(true)
				rulingOut = searched.child(false)
			}
		}
		for open != nil && !e.canTake(open.edge) {
			e.spend()
			open = open.rest
		}
		if open == nil {
			if e.taken > 0 && e.Fits(e.length) {
				e.tree.allowed[f]++
			}
			return
		}
		edge := open.edge
		if taking != nil {
			edge = taking.subject
		}
		e.take(edge, parent, taking, open, f)
		e.ruledOut[edge] = true
		ruledOut = append(ruledOut, edge)
		searched = rulingOut
	}
	e.tree.partial = true
}

// take grows the branch that takes an edge.
func (e *enumeration) take(edge, parent int, searched *branch, open *frontier, f fate) {
	next := e.Doc.Edges[edge].To
	if e.inside[next] {
		next = e.Doc.Edges[edge].From
	}
	if e.excluded[edge] > 0 {
		f = byBound
	}
	e.inside[next] = true
	e.taken++
	e.length += e.Units(edge)
	e.grow(parent, searched, e.extend(open, next), f)
	e.length -= e.Units(edge)
	e.taken--
	e.inside[next] = false
}

func (e *enumeration) undo(ruledOut, excluded []int) {
	for _, edge := range ruledOut {
		e.ruledOut[edge] = false
	}
	for _, edge := range excluded {
		e.excluded[edge]--
	}
}

// fateOf says what became of the subtrees in a branch that the search did not split.
func fateOf(b *branch) fate {
	last := b.latest(afterVisits)
	switch {
	case last == nil:
		return byBudget
	case last.Verdict == step.Closed:
		return byBound
	case last.Verdict == step.Solved || last.Verdict == step.OutOfReach:
		return asTree
	default:
		return byBudget
	}
}
