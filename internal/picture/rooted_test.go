package picture

import (
	"cmp"
	"slices"
	"testing"

	"heartwood/internal/dev/treetest"
	"heartwood/internal/model/document"
)

func TestATreeIsDrawnAroundTheVertexWithTheFewestRings(t *testing.T) {
	for _, shape := range []string{"random", "deep", "chain", "caterpillar", "star"} {
		for n := 2; n < 60; n++ {
			f := Arrange(document.New(treetest.Grow(shape, n, 1, uint64(n))))
			rings := func(root int) (count int) {
				tree := f.rootAt(root, nil)
				for i := n - 1; i > 0; i = tree.parent[i] {
					count++
				}
				return count
			}
			want := slices.MinFunc(f.Vertices, func(a, b int) int {
				return cmp.Or(rings(a)-rings(b), f.degree(b)-f.degree(a), a-b)
			})
			if got := f.Trees[0].Root; got != want {
				t.Errorf("%s of %d: the centre is %d, want %d", shape, n, got, want)
			}
		}
	}
}
