package picture

import (
	"math"
	"slices"
	"testing"

	"heartwood/internal/dev/treetest"
	"heartwood/internal/model/document"
	"heartwood/scene"
)

// laptop is the stage of a window of 1280 × 720.
var laptop = scene.Rect{Min: XY(368, 85), Max: XY(1264, 675)}

func draw(f *Figure) scene.Frame {
	c := &Canvas{Theme: Light, Unit: 1, View: scene.Rect{Max: XY(1280, 720)}}
	c.Tree(f, Marks{}, Camera(f.Bounds, laptop, 1))
	return c.Frame
}

func TestLectureTreesShowEveryLabelAndNoneOverlap(t *testing.T) {
	for _, shape := range treetest.Shapes {
		for seed, n := range slices.Repeat([]int{1, 2, 3, 7, 15, 24, 33, 40}, 6) {
			tree := treetest.Grow(shape, n, 3, uint64(seed))
			for i := range tree.Edges {
				tree.Edges[i].Weight = math.Mod(tree.Edges[i].Weight, 30)
			}
			if seed%4 == 3 && n > 7 {
				tree.Edges = slices.Delete(tree.Edges, 4, 6)
			}
			var boxes []scene.Rect
			for _, s := range draw(Arrange(document.New(tree))) {
				if s.Kind != scene.Box || s.Target.Role == "" {
					continue
				}
				box := scene.Around(s.A, s.B)
				touches := func(other scene.Rect) bool { return pillsTouch(box, other, 0) }
				if !laptop.Holds(s.A) || slices.ContainsFunc(boxes, touches) {
					t.Fatalf("%s of %d, seed %d: %v is off the stage or overlaps", shape, n, seed, s.Target)
				}
				boxes = append(boxes, box)
			}
			if len(boxes) != n+len(tree.Edges) {
				t.Errorf("%s of %d, seed %d: %d names and labels are shown", shape, n, seed, len(boxes))
			}
		}
	}
}

func TestTreesOfAForestNeverCross(t *testing.T) {
	for seed := range uint64(60) {
		f := Arrange(document.New(treetest.Grow("random", 25, 1, seed)))
		f = Arrange(f.Anchor(f.Doc.RemoveVertex(f.Trees[0].Root), nil))
		for _, a := range f.Doc.Edges {
			for _, b := range f.Doc.Edges {
				if crosses(f.At[a.From], f.At[a.To], f.At[b.From], f.At[b.To]) {
					t.Fatalf("seed %d: %v crosses %v", seed, a, b)
				}
			}
		}
	}
}

func TestAnchoringMovesNothing(t *testing.T) {
	f := Arrange(document.New(treetest.Parse("a b 1 1, b c 1 1, b d 1 1, e f 1 1, g")))
	anchored := Arrange(f.Anchor(f.Doc, nil))
	for v := range f.At {
		if moved := f.At[v].Sub(anchored.At[v]).Length(); moved > 0.01 {
			t.Errorf("vertex %d moved by %v", v, moved)
		}
	}
}
