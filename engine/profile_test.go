package engine_test

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"heartwood/engine"
	"heartwood/internal/dev/treetest"
)

// profileWork returns a profile, and its work to within the million operations between two reports of progress.
func profileWork(t *testing.T, tree engine.Tree, p engine.Problem) (levels []engine.Level, work float64) {
	t.Helper()
	levels, err := engine.Profile(t.Context(), tree, p, engine.WithProgress(func(float64) { work += 1 << 20 }))
	if err != nil {
		t.Fatal(err)
	}
	return levels, work
}

func TestAProfileOnAFineGridListsOnlyWhatIsReached(t *testing.T) {
	for _, c := range []struct {
		tree   string
		shape  engine.Shape
		levels int
	}{
		{"a b 1 1.000001, b c 2 50.5, c d 4 100.25", engine.Subtree, 6},
		{"a b 1 1.000001, a c 2 50.5, a d 4 100.25", engine.Subtree, 7},
		{"a b 1 1.000001, a c 2 50.5, a d 4 100.25", engine.Path, 6},
	} {
		levels, work := profileWork(t, treetest.Parse(c.tree), engine.Problem{Shape: c.shape})
		if len(levels) != c.levels || work > 0 {
			t.Errorf("%ss of %s: %v after %v operations", c.shape, c.tree, levels, work)
		}
	}
}

// One far-off edge makes the grid fine, and must leave the levels of the rest as they are.
func TestSparseProfilesAreTheFullOnes(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		tree, p := anyCase(t, 30)
		want, _ := engine.Profile(t.Context(), tree, p)

		fine, apart := *dec("0.000000001"), len(tree.Names)
		tree.Names = append(tree.Names, "far", "off")
		tree.Edges = append(tree.Edges, engine.Edge{From: apart, To: apart + 1, Length: fine})
		if tree.VertexWeights != nil {
			tree.VertexWeights = append(tree.VertexWeights, 0, 0)
		}
		got, err := engine.Profile(t.Context(), tree, p)
		got = slices.DeleteFunc(got, func(level engine.Level) bool { return level.Length == fine })
		if err != nil || !slices.Equal(got, want) {
			t.Fatalf("want %v, got %v, %v", want, got, err)
		}
	})
}

func TestTheWorkOfAPathProfile(t *testing.T) {
	for _, shape := range treetest.Shapes {
		for _, longest := range []int{1, 20} {
			const large = 40_000
			tree := treetest.Grow(shape, large, longest, 1)
			shallow := shape == "random" || shape == "binary" || shape == "star"
			for _, p := range []engine.Problem{{}, {Through: tree.Names[0]}, {Max: dec("30")}} {
				if !shallow && p.Max == nil {
					continue
				}
				p.Shape = engine.Path
				// Following every path would take 20,000 operations for each vertex.
				if _, work := profileWork(t, tree, p); work > 500*large {
					t.Errorf("%s, lengths to %d, %+v: %.0f operations a vertex", shape, longest, p, work/large)
				}
			}

			const small = 6000
			_, work := profileWork(t, treetest.Grow(shape, small, longest, 1), engine.Problem{Shape: engine.Path})
			if work > 0.6*small*small {
				t.Errorf("%s, lengths to %d: %.2f n² operations", shape, longest, work/small/small)
			}
		}
	}
}

func TestTheProfileOfSubtreesTakesQuadraticWork(t *testing.T) {
	const n = 8000
	for _, shape := range treetest.Shapes {
		levels, work := profileWork(t, treetest.Grow(shape, n, 1, 1), engine.Problem{})
		if len(levels) != n-1 || work > 3*n*n || work == 0 {
			t.Errorf("%s: %d levels for %.1f n² operations", shape, len(levels), work/n/n)
		}
	}
}

// BenchmarkPathProfile times the profile of paths in trees of 20,000 vertices.
func BenchmarkPathProfile(b *testing.B) {
	for _, shape := range treetest.Shapes {
		for _, longest := range []int{1, 20} {
			tree := treetest.Grow(shape, 20_000, longest, 1)
			weighted := tree
			for v := range tree.Names {
				weighted.VertexWeights = append(weighted.VertexWeights, math.Sqrt(float64(v%100)))
			}
			for _, c := range []struct {
				name    string
				tree    engine.Tree
				problem engine.Problem
			}{
				{"all", tree, engine.Problem{}},
				{"through", tree, engine.Problem{Through: tree.Names[len(tree.Names)/2]}},
				{"max 100", tree, engine.Problem{Max: dec("100")}},
				{"bottleneck", tree, engine.Problem{Objective: engine.Bottleneck}},
				{"vertex weights", weighted, engine.Problem{}},
			} {
				c.problem.Shape = engine.Path
				b.Run(fmt.Sprintf("%s/lengths to %d/%s", shape, longest, c.name), func(b *testing.B) {
					for b.Loop() {
						if _, err := engine.Profile(b.Context(), c.tree, c.problem); err != nil {
							b.Fatal(err)
						}
					}
				})
			}
		}
	}
}
