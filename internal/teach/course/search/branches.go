package search

import (
	"math"
	"slices"

	"heartwood/engine/step"
	"heartwood/internal/teach/lesson"
)

// A branchTree arranges the solver's subproblems by where they came from.
type branchTree struct {
	top      *branch
	forest   *branch // the subtrees without a root; nil if there is a vertex to pass through
	ofRoot   map[int]*branch
	branches int
	visits   []*visit // in the solver's order
}

// A kind says what sets a branch apart from its parent.
type kind int

const (
	everything kind = iota
	withoutRoot
	withRoot
	taking
	rulingOut
)

// A branch is a set of subtrees.
type branch struct {
	id       int
	kind     kind
	subject  int // the root, or the edge that it takes or rules out
	parent   *branch
	children []*branch // after a fork, the one that takes the edge is first
	madeAt   int       // the number of the visit that forked to make it, or beforeVisits
	visits   []*visit  // several for a root, and for a branch that is narrowed; none if the budget ran out
}

// A visit is one bounding of a branch.
type visit struct {
	step.Subproblem
	number int
	branch *branch
	best   float64 // the value of the best so far, or NaN
}

// The moments before and after all visits.
const (
	beforeVisits = -1
	afterVisits  = math.MaxInt
)

func growBranches(s *lesson.Setting, roots step.Roots) *branchTree {
	tree := &branchTree{ofRoot: map[int]*branch{}}
	tree.top = tree.add(nil, everything, 0, beforeVisits)
	for _, root := range roots.Vertices {
		tree.ofRoot[root] = tree.add(tree.top, withRoot, root, beforeVisits)
	}
	if s.Problem.Through == "" {
		tree.forest = tree.add(tree.top, withoutRoot, 0, beforeVisits)
	}
	best := math.NaN()
	for _, reported := range s.Steps {
		switch reported := reported.(type) {
		case step.Candidate:
			best = s.Value(reported.Weight, reported.Length)
		case step.Subproblem:
			tree.visit(reported, best)
		}
	}
	return tree
}

func (tree *branchTree) add(parent *branch, k kind, subject, madeAt int) *branch {
	b := &branch{id: tree.branches, kind: k, subject: subject, parent: parent, madeAt: madeAt}
	tree.branches++
	if parent != nil {
		parent.children = append(parent.children, b)
	}
	return b
}

func (tree *branchTree) visit(sub step.Subproblem, best float64) {
	v := &visit{Subproblem: sub, number: len(tree.visits), branch: tree.branchOf(sub), best: best}
	tree.visits = append(tree.visits, v)
	v.branch.visits = append(v.branch.visits, v)
	if sub.Verdict == step.Forked {
		tree.add(v.branch, taking, sub.Edge, v.number)
		tree.add(v.branch, rulingOut, sub.Edge, v.number)
	}
}

func (tree *branchTree) branchOf(sub step.Subproblem) *branch {
	if sub.Parent < 0 {
		return tree.ofRoot[sub.Root]
	}
	parent := tree.visits[sub.Parent]
	if parent.Verdict == step.Narrowed {
		return parent.branch
	}
	return parent.branch.child(sub.Takes)
}

// child returns one side of a fork.
func (b *branch) child(takes bool) *branch {
	if takes {
		return b.children[0]
	}
	return b.children[1]
}

// latest returns the branch's last visit up to a moment, or nil.
func (b *branch) latest(now int) *visit {
	for _, v := range slices.Backward(b.visits) {
		if v.number <= now {
			return v
		}
	}
	return nil
}

// excluded lists the edges that bounds have ruled out in the branch itself.
func (b *branch) excluded() (edges []int) {
	for _, v := range b.visits {
		edges = append(edges, v.Excluded...)
	}
	return edges
}

// lineage lists the branches from the top down to this one.
func (b *branch) lineage() (line []*branch) {
	for ; b != nil; b = b.parent {
		line = append(line, b)
	}
	slices.Reverse(line)
	return line
}
