package document

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"heartwood/engine"
	"heartwood/internal/dev/treetest"
)

func TestMain(m *testing.M) { treetest.Main(m, 300) }

func TestUndoAndRedoVisitEveryVersion(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		h := NewHistory(New(treetest.Parse("a b 1 1, b c 2 2")))
		versions := []*Document{h.Current()}
		for range rapid.IntRange(1, 30).Draw(t, "edits") {
			d := h.Current()
			next := d.AddVertex()
			if len(d.Edges) > 0 {
				vertex, edge := rapid.IntRange(0, len(d.Vertices)-1), rapid.IntRange(0, len(d.Edges)-1)
				switch rapid.IntRange(0, 5).Draw(t, "kind") {
				case 0:
					next = d.RemoveVertex(vertex.Draw(t, "v"))
				case 1:
					next = d.RemoveEdge(edge.Draw(t, "e"))
				case 2:
					next = d.SetNumbers(edge.Draw(t, "e"), float64(len(versions)+2), engine.Decimal{})
				default:
					next, _ = next.Connect(vertex.Draw(t, "v"), len(d.Vertices), edge.Draw(t, "place"))
				}
			}
			h.Do(next, "")
			versions = append(versions, next)
		}
		for _, want := range slices.Backward(versions[:len(versions)-1]) {
			h.Undo()
			if !h.Current().Equal(want) {
				t.Fatalf("undo gave %v, want %v", h.Current(), want)
			}
		}
		for _, want := range versions[1:] {
			h.Redo()
			if !h.Current().Equal(want) {
				t.Fatalf("redo gave %v, want %v", h.Current(), want)
			}
		}
	})
}

func TestARunIsUndoneAtOnce(t *testing.T) {
	h := NewHistory(New(engine.Tree{}))
	for _, caption := range []string{"a", "ab", "abc"} {
		h.Do(h.Current().WithCaption(caption), "caption")
	}
	h.Undo()
	if h.Current().Caption != "" || h.CanUndo() {
		t.Fatalf("the caption is %q after one undo", h.Current().Caption)
	}
}

func TestConnectReportsTheCycle(t *testing.T) {
	_, err := New(treetest.Parse("a b 1 1, x y 1 1, b c 1 1")).Connect(0, 4, 0)
	if cycle, ok := errors.AsType[*engine.CycleError](err); !ok || !slices.Equal(cycle.Edges, []int{0, 2, 3}) {
		t.Fatalf("got %#v", err)
	}
}

func TestThroughFollowsItsVertex(t *testing.T) {
	d := New(treetest.Parse("a b 1 1")).WithProblem(engine.Problem{Through: "b"})
	renamed, err := d.Rename(1, " hub\n")
	if err != nil ||
		renamed.Problem.Through != "hub" ||
		renamed.RemoveVertex(1).Problem.Through != "" ||
		d.Vertices[1].Name != "b" {
		t.Fatalf("got %+v, %v", renamed, err)
	}
	if _, err := d.Rename(1, "a"); err == nil {
		t.Fatal("two vertices were given one name")
	}
}

func TestNewNamesFollowTheTree(t *testing.T) {
	for tree, want := range map[string]string{"": "a", "a c 1 1": "b", "0 1 1 1, 1 2 1 1": "3"} {
		if d := New(treetest.Parse(tree)).AddVertex(); d.Vertices[len(d.Vertices)-1].Name != want {
			t.Errorf("%q: got %v, want %s", tree, d.Vertices, want)
		}
	}
}

func TestTypedNumbers(t *testing.T) {
	for text, want := range map[string]float64{" 2 ": 2, "−1.5": -1.5, "1,5": 1.5, "0,125": 0.125, "1e3": 1000} {
		length, _, lengthErr := ParseLength(text)
		weight, err := ParseWeight(text)
		if err != nil || lengthErr != nil || weight != want || length.Float() != want {
			t.Errorf("%q: got %v, %v (%v, %v)", text, weight, length, err, lengthErr)
		}
	}
	for text, want := range map[string]string{
		"NaN":   "not a number",
		"inf":   "not a number",
		"0x1p2": "not a number",
		"1_0":   "not a number",
		"":      "not a number",
		"1e999": "beyond",
		"1,234": "1234 or 1.234",
	} {
		if _, err := ParseWeight(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v", text, err)
		}
	}
}
