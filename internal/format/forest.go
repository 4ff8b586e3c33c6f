package format

import (
	"errors"
	"fmt"

	"heartwood/engine"
	"heartwood/internal/text/words"
)

// IsCycle reports whether reading failed for a cycle, so that it would work with cycles=span.
func IsCycle(err error) bool {
	_, is := errors.AsType[*engine.CycleError](err)
	return is
}

// tree reads the numbers of the edges, and counts one that is listed twice once.
// It returns the line of each edge too.
func (n *network) tree(weight, length int) (tree engine.Tree, lines []int, err error) {
	style := n.numberStyle(weight, length)
	tree, lines = engine.Tree{Names: n.names, Edges: make([]engine.Edge, len(n.ties))}, make([]int, len(n.ties))
	var rounded, weightless, lengthless tally
	for i, t := range n.ties {
		e := engine.Edge{From: t.from, To: t.to, Weight: 1, Length: engine.NewDecimal(1, 0)}
		if n.has(t, weight, &weightless) {
			e.Weight, err = style.weight(t.value(weight))
		}
		if err == nil && n.has(t, length, &lengthless) {
			var lost bool
			if e.Length, lost, err = style.length(t.value(length)); lost {
				rounded.add(t.line)
			}
		}
		if err != nil {
			return tree, nil, &LineError{t.line, err}
		}
		tree.Edges[i], lines[i] = e, t.line
	}
	weightless.report(n, "An edge without a weight got 1")
	lengthless.report(n, "An edge without a length got 1")
	rounded.report(n, "A length of more than 18 digits was rounded")
	if tree.Validate() == nil {
		return tree, lines, nil // a forest repeats no edge
	}
	return n.withoutRepeats(tree, lines)
}

func (n *network) has(t tie, column int, lacking *tally) bool {
	if column != none && n.sparse && t.value(column) == "" {
		lacking.add(t.line)
		return false
	}
	return column != none
}

func (n *network) withoutRepeats(all engine.Tree, allLines []int) (tree engine.Tree, lines []int, err error) {
	tree.Names = all.Names
	seen := map[[2]int]int{}
	var repeats tally
	for i, e := range all.Edges {
		ends := [2]int{min(e.From, e.To), max(e.From, e.To)}
		first, again := seen[ends]
		switch differs := again && (tree.Edges[first].Weight != e.Weight || tree.Edges[first].Length != e.Length); {
		case differs && n.asked.Cycles != spanCycles:
			return tree, nil, errorAt(allLines[i], "the edge %s–%s is already on line %d, with different numbers", n.names[e.From], n.names[e.To], lines[first])
		case again && !differs:
			repeats.add(allLines[i])
		case len(tree.Edges) == engine.MaxEdges:
			return tree, nil, engine.ErrTooManyEdges
		default:
			seen[ends], tree.Edges, lines = len(tree.Edges), append(tree.Edges, e), append(lines, allLines[i])
		}
	}
	repeats.report(n, "An edge that is listed again with the same numbers counts once")
	return tree, lines, nil
}

// checkForest names the line that closes a cycle which is not allowed.
func checkForest(tree engine.Tree, lines []int, cycles engine.Cycles) error {
	err := tree.ValidateFor(cycles)
	if cycle, ok := errors.AsType[*engine.CycleError](err); ok {
		return &LineError{lines[cycle.Edges[len(cycle.Edges)-1]], cycle}
	}
	return err
}

// span leaves a spanning forest, and returns what must be said of it.
func span(tree *engine.Tree) (caution string) {
	kept := tree.Span()
	left := len(tree.Edges) - len(kept)
	if left == 0 {
		return ""
	}
	edges := make([]engine.Edge, 0, len(kept))
	for _, edge := range kept {
		edges = append(edges, tree.Edges[edge])
	}
	tree.Edges = edges
	return fmt.Sprintf("The answer is that of the heaviest spanning forest, which leaves out %s of the network.", words.Count(left, "edge"))
}
