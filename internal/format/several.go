package format

import (
	"errors"
	"slices"
	"sync"
)

// OpenTree stands for the open document, where all files are about its vertices.
const OpenTree = -1

var errSeveralTrees = errors.New("more than one of the files is no table of vertices. " +
	"Open one tree, with any tables that have a header and are about its vertices")

// TreeAmong returns which of the files that came together holds the tree, going by their first bytes.
// The others are tables of its vertices. The open tree's names are asked for only if a file could be about them.
func TreeAmong(starts [][]byte, openNames func() []string) (int, error) {
	names := sync.OnceValue(openNames)
	isAboutAnother := func(start []byte) bool { return !listsVerticesOf(start, names) }
	if !slices.ContainsFunc(starts, isAboutAnother) {
		return OpenTree, nil
	}
	if len(starts) == 1 {
		return 0, nil
	}
	isTree := func(start []byte) bool { return !mayListVertices(start) }
	tree := slices.IndexFunc(starts, isTree)
	if tree >= 0 && slices.ContainsFunc(starts[tree+1:], isTree) {
		return 0, errSeveralTrees
	}
	return max(tree, 0), nil
}
