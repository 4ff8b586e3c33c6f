package decompose_test

import (
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"heartwood/engine"
	"heartwood/engine/step"
	"heartwood/internal/dev/treetest"
)

func TestMain(m *testing.M) { treetest.Main(m, 400) }

// reported solves a path problem on a random tree with equal lengths, and returns the steps after the grid.
func reported(t *rapid.T, algorithm string, objective engine.Objective, least int) (engine.Tree, []step.Step) {
	n := rapid.SampledFrom([]int{2, 3, 5, 8, 13, 40, 150, 700}).Draw(t, "n")
	shape := rapid.SampledFrom(treetest.Shapes).Draw(t, "shape")
	tree := treetest.Grow(shape, n, 1, rapid.Uint64().Draw(t, "seed"))
	p := engine.Problem{
		Shape:     engine.Path,
		Objective: objective,
		Algorithm: algorithm,
		Min:       new(engine.NewDecimal(int64(least), 0)),
	}
	var steps []step.Step
	record := engine.WithObserver(func(s step.Step) { steps = append(steps, s) })
	if _, err := engine.Solve(t.Context(), tree, p, record); err != nil {
		t.Fatal(err)
	}
	return tree, steps[1:]
}

func TestBinaryConversionKeepsEveryEdge(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		tree, steps := reported(t, "spine", engine.Weight, 1)
		b := steps[0].(step.Binary)
		edges := 0
		for _, v := range b.Order[1:] {
			parent := b.Parent[v]
			if !slices.Contains(b.Children[parent][:], v) {
				t.Fatalf("%d is not among the two children of %d", v, parent)
			}
			if v >= len(tree.Names) {
				if b.Edge[v] != -1 || b.Owner[v] != b.Owner[parent] || b.Children[v][1] < 0 {
					t.Fatalf("the helper %d is astray", v)
				}
				continue
			}
			if e := tree.Edges[b.Edge[v]]; e.From+e.To-v != b.Owner[parent] {
				t.Fatalf("the edge of %d leads elsewhere", v)
			}
			edges++
		}
		if edges != len(tree.Edges) || len(b.Order) > 2*len(tree.Names) || b.Children[b.Order[0]][1] >= 0 {
			t.Fatalf("%d edges and %d vertices, from %d vertices", edges, len(b.Order), len(tree.Names))
		}
	})
}

func TestPartsHaveAtMostHalfAndOne(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		_, steps := reported(t, "match", engine.Density, 1)
		left := make([]int, len(steps)) // by piece: the edges that none of its parts has claimed
		for i, s := range steps {
			split := s.(step.Split)
			if split.Edges > 1 {
				left[i] = split.Edges
			}
			if split.Parent >= 0 {
				whole := steps[split.Parent].(step.Split)
				left[split.Parent] -= split.Edges
				if 2*split.Edges > whole.Edges+1 || len(whole.Matches) > 3 {
					t.Fatalf("a part of %d edges came from %d", split.Edges, whole.Edges)
				}
			}
		}
		if slices.Max(left) != 0 || slices.Min(left) != 0 {
			t.Fatalf("edges unaccounted for: %v", left)
		}
	})
}

// sizesOnLevel returns the size of each component of a level: its vertices if it is basic, or else its children.
func sizesOnLevel(top step.Topology, level int) map[int]int {
	size := map[int]int{}
	for i, c := range top.Components {
		switch {
		case c.Level != level:
		case level == 0:
			size[i] = c.Vertices
		case c.Children[1] < 0:
			size[i] = 1
		default:
			size[i] = 2
		}
	}
	return size
}

// adjacent returns the two components of each edge that leaves one, and the external degree of each component.
func adjacent(b step.Binary, componentOf []int) (pairs [][2]int, degree map[int]int) {
	degree = map[int]int{}
	for _, v := range b.Order[1:] {
		if p, q := componentOf[v], componentOf[b.Parent[v]]; p != q {
			degree[p]++
			degree[q]++
			pairs = append(pairs, [2]int{p, q})
		}
	}
	return pairs, degree
}

func TestEveryLevelIsARestrictedPartition(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		_, steps := reported(t, "topology", engine.Density, rapid.IntRange(1, 12).Draw(t, "z"))
		b := steps[0].(step.Binary)
		top := steps[1].(step.Topology)
		componentOf := slices.Clone(top.Basic)
		z := top.Order
		below := 0 // the number of components on the level below
		for level := 0; ; level++ {
			size := sizesOnLevel(top, level)
			pairs, degree := adjacent(b, componentOf)
			for c := range size {
				if size[c] > z || degree[c] > 3 || degree[c] == 3 && top.Components[c].Vertices > 1 {
					t.Fatalf("level %d has a component of size %d and degree %d", level, size[c], degree[c])
				}
			}
			for _, pair := range pairs {
				if size[pair[0]]+size[pair[1]] <= z && degree[pair[0]]+degree[pair[1]] <= 4 {
					t.Fatalf("on level %d, %v could be merged", level, pair)
				}
			}
			innerEdges := len(b.Order) - 1 - len(pairs)
			disconnected := innerEdges != len(b.Order)-len(size)
			shrinksSlowly := level > 0 && 6*len(size) > 5*below
			tooManyBasic := level == 0 && (len(size)-1)*z > 6*len(b.Order)
			if disconnected || shrinksSlowly || tooManyBasic {
				t.Fatalf("level %d has %d components, above %d, for %d vertices", level, len(size), below, len(b.Order))
			}
			if len(size) == 1 {
				return
			}
			for v := range componentOf {
				componentOf[v] = top.Components[componentOf[v]].Parent
			}
			z = 2
			below = len(size)
		}
	})
}

func TestSpinesAreLow(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		_, steps := reported(t, "spine", engine.Weight, 1)
		b := steps[0].(step.Binary)
		spines := steps[1].(step.Spines)
		depth := make([]int, len(b.Parent)) // in the decomposition
		for _, s := range steps[2:] {
			if stretch := s.(step.Stretch); stretch.First < stretch.Last {
				for _, v := range spines.Vertices[stretch.First : stretch.Last+1] {
					depth[v]++
				}
			}
		}
		for i, first := range spines.Starts[:len(spines.Starts)-1] {
			spine := spines.Vertices[first:spines.Starts[i+1]]
			for k, v := range spine {
				if i > 0 {
					depth[v] += 1 + depth[b.Parent[spine[0]]]
				}
				if k > 0 && b.Parent[v] != spine[k-1] || k == len(spine)-1 && b.Children[v][0] >= 0 {
					t.Fatalf("%v does not run down to a leaf", spine)
				}
			}
		}
		height := slices.Max(depth)
		if len(spines.Vertices) != len(b.Order) || float64(height) > 3*math.Log2(float64(len(b.Order))) {
			t.Fatalf("height %d for %d vertices", height, len(b.Order))
		}
	})
}
