// Package forest makes the engine's tree of a network that has been read. Start at [Make].
package forest

import (
	"errors"
	"fmt"

	"heartwood/engine"
	"heartwood/internal/format/internal/network"
	"heartwood/internal/format/internal/scan"
	"heartwood/internal/text/words"
)

// Make reads the numbers of a network's edges, counts an edge that is listed twice once, and treats cycles as the
// user asked. It adds to the network's notes. The caution is that of [Span], if edges were left out.
func Make(n *network.Network) (tree engine.Tree, caution string, err error) {
	tree, lines, err := readNumbers(n)
	if err != nil {
		return engine.Tree{}, "", err
	}
	if tree.Validate() != nil { // A forest repeats no edge and has no cycle, so most files are spared the search.
		tree, caution, err = mend(n, tree, lines)
		if err != nil {
			return engine.Tree{}, "", err
		}
	}
	tree.VertexWeights, err = readVertexWeights(n)
	return tree, caution, err
}

// mend is for a network that is no forest as it stands.
func mend(n *network.Network, all engine.Tree, allLines []int) (tree engine.Tree, caution string, err error) {
	tree, lines, err := withoutRepeats(n, all, allLines)
	if err != nil {
		return engine.Tree{}, "", err
	}
	if n.Asked.Cycles == network.SpanCycles {
		caution = Span(&tree)
	}
	return tree, caution, validate(tree, lines, engine.Cycles(n.Asked.Cycles))
}

// withoutRepeats keeps the first of the edges that have the same ends and numbers, and its line. Edges with the same
// ends and different numbers are an error, unless a spanning forest is going to choose between them.
func withoutRepeats(n *network.Network, all engine.Tree, allLines []int) (tree engine.Tree, lines []int, err error) {
	tree.Names = all.Names
	keptBetween := map[[2]int]int{}
	var repeats scan.Tally
	for i, e := range all.Edges {
		ends := [2]int{min(e.From, e.To), max(e.From, e.To)}
		if earlier, seen := keptBetween[ends]; seen {
			if haveSameNumbers(tree.Edges[earlier], e) {
				repeats.Add(allLines[i])
				continue
			}
			if n.Asked.Cycles != network.SpanCycles {
				const message = "the edge %s–%s is already on line %d, with different numbers"
				return tree, nil, scan.Errorf(allLines[i], message, n.Names[e.From], n.Names[e.To], lines[earlier])
			}
		}
		if len(tree.Edges) == engine.MaxEdges {
			return tree, nil, engine.ErrTooManyEdges
		}
		keptBetween[ends] = len(tree.Edges)
		tree.Edges = append(tree.Edges, e)
		lines = append(lines, allLines[i])
	}
	n.NoteLines(repeats, "An edge that is listed again with the same numbers counts once")
	return tree, lines, nil
}

func haveSameNumbers(a, b engine.Edge) bool { return a.Weight == b.Weight && a.Length == b.Length }

// Span reduces a network to its heaviest spanning forest. If that leaves edges out, it returns a sentence that warns
// of it.
func Span(tree *engine.Tree) (caution string) {
	kept := tree.Span()
	leftOut := len(tree.Edges) - len(kept)
	if leftOut == 0 {
		return ""
	}
	edges := make([]engine.Edge, 0, len(kept))
	for _, edge := range kept {
		edges = append(edges, tree.Edges[edge])
	}
	tree.Edges = edges
	return fmt.Sprintf("The answer is that of the heaviest spanning forest, which leaves out %s of the network.",
		words.Count(leftOut, "edge"))
}

// validate checks a tree, and names the line that closes a cycle which is not allowed.
func validate(tree engine.Tree, lines []int, cycles engine.Cycles) error {
	err := tree.ValidateFor(cycles)
	if cycle, ok := errors.AsType[*engine.CycleError](err); ok {
		closing := cycle.Edges[len(cycle.Edges)-1]
		return scan.AtLine(lines[closing], cycle)
	}
	return err
}
