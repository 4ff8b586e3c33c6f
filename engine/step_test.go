package engine_test

import (
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"heartwood/engine"
	"heartwood/engine/step"
	"heartwood/internal/dev/treetest"
)

// observe runs the centroid method, and returns its steps.
func observe(t *rapid.T, tree engine.Tree, p engine.Problem) (grid step.Grid, pieces []step.Piece) {
	p.Algorithm = "centroid"
	observer := func(s step.Step) {
		switch s := s.(type) {
		case step.Grid:
			grid = s
		case step.Piece:
			pieces = append(pieces, s)
		}
	}
	if _, err := engine.Solve(t.Context(), tree, p, engine.WithObserver(observer)); err != nil {
		t.Fatal(err)
	}
	return grid, pieces
}

func TestEachPieceHasAtMostHalfOfItsParent(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		tree, p := treetest.Case(t, engine.Subtree, 60)
		p.Through = ""
		_, pieces := observe(t, tree, p)
		left := make([]int, len(pieces))
		for i, piece := range pieces {
			left[i] = piece.Vertices - 1
			if piece.Skipped {
				left[i] = 0
			}
			if piece.Parent >= 0 {
				left[piece.Parent] -= piece.Vertices
				if 2*piece.Vertices > pieces[piece.Parent].Vertices {
					t.Fatalf("a piece of %d fell out of one of %d", piece.Vertices, pieces[piece.Parent].Vertices)
				}
			}
		}
		if slices.ContainsFunc(left, func(n int) bool { return n != 0 }) {
			t.Fatalf("vertices unaccounted for, by piece: %v", left)
		}
	})
}

// This is Lemma 1 of the paper, checked for every row that a lesson can show.
func TestRowsMeanWhatTheLessonSays(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		tree, p := eitherCase(t, engine.Subtree, 6)
		p.Objective = engine.Weight
		grid, pieces := observe(t, tree, p)
		unit := tenths(engine.NewDecimal(grid.Digits, grid.Exponent))
		for _, piece := range pieces {
			if piece.Skipped {
				continue
			}
			walk := piece.Open()
			done := -1 // the moves made; the first tables come before any
			var walked []int
			check := func(row step.Row, x int, among []int) {
				checkRow(t, tree, row, [2]int{piece.Centroid, x}, among, unit, walk.Last)
			}
			var sinceDown []int // for each edge on the path from the root: how many were walked before it
			for tables := range walk.Tables {
				done++
				if done == 0 {
					check(tables.Parent, piece.Centroid, nil)
					continue
				}
				switch move := walk.Moves[done-1]; move.Direction {
				case step.Down:
					check(tables.Parent, move.Parent, walked)
					sinceDown = append(sinceDown, len(walked))
					walked = append(walked, move.Edge)
					check(tables.Child, move.Child, walked)
				case step.Up:
					check(tables.Before, move.Parent, walked[:sinceDown[len(sinceDown)-1]])
					sinceDown = sinceDown[:len(sinceDown)-1]
					check(tables.Child, move.Child, walked)
					check(tables.Parent, move.Parent, walked)
				case step.TooFar:
					check(tables.Parent, move.Parent, walked)
				}
			}
			if done != piece.Moves {
				t.Fatalf("%d moves were made, %d announced", done, piece.Moves)
			}
		}
	})
}

// checkRow compares a row with an enumeration of the subtrees that hold both ends and use only some edges.
func checkRow(t *rapid.T, tree engine.Tree, row step.Row, ends [2]int, among []int, unit, last int64) {
	holdsEnds := func(edges []int) (c candidate, ok bool) {
		if len(edges) == 0 {
			if tree.VertexWeights != nil {
				c.weight = tree.VertexWeights[ends[0]]
			}
			return c, ends[0] == ends[1]
		}
		_, first := measure(tree, engine.Problem{Objective: engine.Weight, Through: tree.Names[ends[0]]}, edges)
		c, second := measure(tree, engine.Problem{Objective: engine.Weight, Through: tree.Names[ends[1]]}, edges)
		return c, first && second
	}
	want := slices.Repeat([]float64{math.Inf(-1)}, int(last+1))
	got := slices.Clone(want)
	for set := range 1 << len(among) {
		var edges []int
		for i, e := range among {
			if set>>i&1 == 1 {
				edges = append(edges, e)
			}
		}
		if c, ok := holdsEnds(edges); ok && c.tenths/unit <= last {
			want[c.tenths/unit] = max(want[c.tenths/unit], c.weight)
		}
	}
	copy(got[row.First:], row.Entries)
	if !slices.Equal(got, want) {
		t.Fatalf("the row of %d is %v, want %v", ends[1], got, want)
	}
	for length, entry := range got {
		if math.IsInf(entry, -1) {
			continue
		}
		edges := row.Subtree(int64(length))
		c, ok := holdsEnds(edges)
		strays := slices.ContainsFunc(edges, func(e int) bool { return !slices.Contains(among, e) })
		if !ok || c.weight != entry || c.tenths != int64(length)*unit || strays {
			t.Fatalf("cell %d of %d holds %v, but its edges %v have %+v", length, ends[1], entry, edges, c)
		}
	}
}
