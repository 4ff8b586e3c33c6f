package formattest

import (
	"pgregory.net/rapid"

	"heartwood/engine"
	"heartwood/internal/dev/treetest"
	"heartwood/internal/model/document"
)

// RapidChecks is how many documents a property is tried on.
const RapidChecks = 500

// awkwardNames each mean something to some format, or to a spreadsheet.
var awkwardNames = []string{
	"=1+1", "<b>", "a_b%", `"x"`, "'", "'=x", "a b", "a,b", "a;b", "#1", "%", "//", "-1", "@x", "{'k'", "back\\",
	"a|b", "日本", "עברית", "from", "to", "1", "1.0", "(x)", "x:y", "[z]", "&amp;", "node",
}

// DrawDocument makes a forest with awkward names and numbers.
func DrawDocument(t *rapid.T) *document.Document {
	const (
		mostEdges       = 12
		largestDigits   = 1e18 - 1
		largestExponent = 40
	)
	tree, problem := treetest.Case(t, engine.Subtree, mostEdges)
	tree.Names = rapid.Permutation(awkwardNames).Draw(t, "names")[:len(tree.Names)]
	for i := range tree.Edges {
		if rapid.Bool().Draw(t, "wild") {
			tree.Edges[i].Weight = rapid.Float64().Draw(t, "weight")
			digits := rapid.Int64Range(0, largestDigits).Draw(t, "digits")
			exponent := rapid.IntRange(-largestExponent, largestExponent).Draw(t, "exponent")
			tree.Edges[i].Length = engine.NewDecimal(digits, exponent)
		}
	}
	if problem.Through != "" {
		problem.Through = tree.Names[0]
	}
	return document.New(tree).WithProblem(problem)
}
