package opening

import (
	"heartwood/engine"
	"heartwood/internal/model/document"
	"heartwood/internal/picture"
	"heartwood/internal/text/words"
)

// Star returns the tree that has the most subtrees for its size: all of its edges meet at vertex 0.
func Star(edges int) *picture.Figure {
	tree := engine.Tree{Names: []string{words.Letter(0)}}
	for leaf := 1; leaf <= edges; leaf++ {
		tree.Names = append(tree.Names, words.Letter(leaf))
		tree.Edges = append(tree.Edges, engine.Edge{To: leaf, Weight: 1, Length: engine.NewDecimal(1, 0)})
	}
	star := picture.Arrange(document.New(tree))
	star.Unlabelled = func(int) bool { return true }
	return star
}
