package picture

import (
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"heartwood/engine"
	"heartwood/internal/dev/treetest"
	"heartwood/internal/model/document"
	"heartwood/scene"
)

// strand returns a document as the reader of FASTA makes it.
func strand(bases string) *document.Document {
	tree := engine.Tree{Names: []string{"0"}}
	for i, base := range bases {
		weight := float64(strings.Count("GC", string(base)))
		tree.Names = append(tree.Names, strconv.Itoa(i+1))
		edge := engine.Edge{From: i, To: i + 1, Weight: weight, Length: engine.NewDecimal(1, 0)}
		tree.Edges = append(tree.Edges, edge)
	}
	d := document.New(tree).WithView(document.SequenceView)
	d.Sequence = document.NewSequence([]document.Record{{Name: "chr", Size: len(bases), Bases: bases}}, 1)
	d.Units.Weight = "GC"
	return d
}

func drawTrack(f *Figure, marks Marks, camera scene.Camera) scene.Frame {
	c := &Canvas{Theme: Light, Unit: 1, View: scene.Rect{Max: XY(1280, 720)}, Stage: laptop}
	c.Tree(f, marks, camera)
	return c.Frame
}

// closeTo returns the camera that shows a vertex in the middle of the stage, with so many pixels for each unit.
func closeTo(f *Figure, v int, scale float64) scene.Camera {
	camera := f.Fit(laptop, 1)
	camera.Scale.X = scale
	return camera.Aimed(f.At[v], XY(laptop.Centre().X, camera.Origin.Y))
}

func textsOf(frame scene.Frame, role string) (texts []string) {
	for _, shape := range frame {
		if shape.Kind == scene.Text && strings.HasPrefix(shape.Key.Role, role) {
			texts = append(texts, shape.Text)
		}
	}
	return texts
}

func wantTexts(t *testing.T, frame scene.Frame, want ...string) {
	t.Helper()
	texts := textsOf(frame, "")
	for _, text := range want {
		if !slices.Contains(texts, text) {
			t.Errorf("%q is not among %q", text, texts)
		}
	}
}

func TestATrackOfAnyChainsIsTrueToTheirLengths(t *testing.T) {
	dice := rand.New(rand.NewPCG(1, 2))
	for range 200 {
		count := 1 + dice.IntN(60)
		tree := engine.Tree{Names: make([]string, count)}
		order := dice.Perm(count)
		for i, v := range order {
			tree.Names[v] = strconv.Itoa(v)
			if i > 0 && dice.IntN(8) > 0 {
				length := engine.NewDecimal(1+dice.Int64N(9), -dice.IntN(2))
				edge := engine.Edge{From: v, To: order[i-1], Weight: dice.NormFloat64(), Length: length}
				tree.Edges = append(tree.Edges, edge)
			}
		}
		dice.Shuffle(len(tree.Edges), func(i, k int) { tree.Edges[i], tree.Edges[k] = tree.Edges[k], tree.Edges[i] })
		f := Arrange(document.New(tree).WithView(document.SequenceView))
		for _, e := range tree.Edges {
			span := math.Abs(f.At[e.From].X-f.At[e.To].X) * f.look.(*track).unit
			if math.Abs(span-e.Length.Float()) > 1e-9 {
				t.Fatalf("an edge of length %v spans %v", e.Length, span)
			}
		}
		for i, v := range f.Vertices[1:] {
			if f.At[v].X <= f.At[f.Vertices[i]].X {
				t.Fatalf("vertex %d is not to the right of the one before it", v)
			}
		}
		checkTrackShapes(t, drawTrack(f, f.Answered(f.Edges[:len(f.Edges)/2]), f.Fit(laptop, 1)))
	}
}

func checkTrackShapes(t *testing.T, frame scene.Frame) {
	t.Helper()
	keys := map[scene.Key]bool{}
	for _, shape := range frame {
		if keys[shape.Key] || !laptop.Holds(shape.A) || math.IsNaN(shape.B.X+shape.B.Y) {
			t.Fatalf("this shape repeats a key, or is off the stage: %+v", shape)
		}
		keys[shape.Key] = true
	}
}

func TestATrackBearsOddNumbers(t *testing.T) {
	for edges, want := range map[string]string{
		"a b 1 0, b c 2 -3":                   "2 edges, evenly spaced",
		"a b 0 1, b c 0 1":                    "mean 0",
		"a b -4 2, b c -2 1":                  "mean −2",
		"a b 1 1e-30, b c 1 1e30, c d 1 1e-9": "a to d",
	} {
		f := Arrange(document.New(treetest.Parse(edges)).WithView(document.SequenceView))
		frame := drawTrack(f, Marks{}, f.Fit(laptop, 1))
		checkTrackShapes(t, frame)
		wantTexts(t, frame, want)
		deepest, _ := f.AxisZoom(1)
		checkTrackShapes(t, drawTrack(f, Marks{}, closeTo(f, 2, deepest)))
	}

	d := strand("GGG")
	for edge := range d.Edges {
		d.Edges[edge].Weight = math.MaxFloat64
	}
	overflowing := Arrange(d)
	checkTrackShapes(t, drawTrack(overflowing, Marks{}, overflowing.Fit(laptop, 1)))
}

func TestAGenomeShowsItsContentItsAnswersAndThenItsBases(t *testing.T) {
	f := Arrange(strand(strings.Repeat("GCGA", 5000) + strings.Repeat("ATTC", 5000)))
	marks := f.Answered(f.Edges[100:1100], f.Edges[1200:1210], f.Edges[1300:1310])
	whole := drawTrack(f, marks, f.Fit(laptop, 1))
	checkTrackShapes(t, whole)
	wantTexts(t, whole, "chr", "40,000 bp", "20 kb", "GC content", "in a window of 500 bp", "mean 50%",
		"#1", "#2", "#3", "#1 101–1,100")
	if len(whole) > 2000 {
		t.Errorf("the whole genome takes %d shapes", len(whole))
	}

	// The curve is at 75% in the first half and at 25% in the second, by the scale beside it.
	heightOf := func(text string) float64 {
		return whole[slices.IndexFunc(whole, func(s scene.Shape) bool { return s.Text == text })].A.Y
	}
	for x, percent := range map[float64]float64{600: 75, 1000: 25} {
		isThere := func(s scene.Shape) bool { return strings.HasSuffix(s.Key.Role, "curve") && s.A.X > x }
		y := whole[slices.IndexFunc(whole, isThere)].A.Y
		if got := 40 + 20*(y-heightOf("40%"))/(heightOf("60%")-heightOf("40%")); math.Abs(got-percent) > 0.5 {
			t.Errorf("at %v the curve reads %v%%, want %v%%", x, got, percent)
		}
	}

	near := drawTrack(f, marks, closeTo(f, 20_000, 100))
	checkTrackShapes(t, near)
	wantTexts(t, near, "20,000 bp", "20000")
	if got := strings.Join(textsOf(near, BaseRole), ""); got != "GCGAATTC" {
		t.Errorf("the bases around 20,000 are %s", got)
	}
}

func TestARulerGivesPositionsInBasesOnlyWhereTheyAreTrue(t *testing.T) {
	d := strand("GATTACAGCGC")
	ticks := func(d *document.Document) string {
		f := Arrange(d)
		return strings.Join(textsOf(drawTrack(f, Marks{}, f.Fit(laptop, 1)), "track tick"), ", ")
	}
	grown := d.AddVertex()
	grown, _ = grown.Connect(0, len(d.Vertices), 0)
	for name, c := range map[string]struct {
		doc  *document.Document
		want string
	}{
		"cut":       {d.RemoveVertex(4), "0, 2 bp, 6 bp, 8 bp, 10 bp"},
		"grown":     {grown, "0, 2 bp, 4 bp, 6 bp, 8 bp, 10 bp"},
		"stretched": {d.SetNumbers(3, 1, engine.NewDecimal(5, 0)), "0, 2, 4, 6, 8, 10, 12, 14"},
	} {
		if got := ticks(c.doc); got != c.want {
			t.Errorf("%s: the ticks are %s, want %s", name, got, c.want)
		}
	}
}

func TestTheWindowKeepsToItsChainUntilChainsAreCrowded(t *testing.T) {
	d := strand("GGGGG" + strings.Repeat("A", 3000))
	f := Arrange(d.RemoveEdge(5))
	p := newTrackPainter(&treePainter{Canvas: &Canvas{Unit: 1, Stage: laptop}, Figure: f, camera: closeTo(f, 5, 20)},
		f.look.(*track))
	for _, c := range p.windowColumns(20) {
		if c.to <= 5 && c.density != 1 || c.from >= 6 && c.density != 0 {
			t.Fatalf("from %v to %v the density is %v", c.from, c.to, c.density)
		}
	}

	d.Edges = slices.DeleteFunc(d.Edges, func(e engine.Edge) bool { return e.To%5 == 0 })
	f = Arrange(d)
	crowd := drawTrack(f, Marks{}, f.Fit(laptop, 1))
	checkTrackShapes(t, crowd)
	wantTexts(t, crowd, "602 sequences, end to end")
}

func TestATrackShowsNotesAndBadges(t *testing.T) {
	f := Arrange(strand("GATTACAGCGC"))
	marks := Marks{Bare: true, Notes: map[int]Note{2: {Text: "noted"}}}
	marks.Badge = func(v int) string { return "badge " + strconv.Itoa(v) }
	wantTexts(t, drawTrack(f, marks, f.Fit(laptop, 1)), "noted", "badge 5")
}

func BenchmarkTrackFrame(b *testing.B) {
	for _, bases := range []int{10_000, 1_000_000} {
		f := Arrange(strand(strings.Repeat("GCGAT", bases/5)))
		marks := f.Answered(f.Edges[:1000])
		b.Run(strconv.Itoa(bases), func(b *testing.B) {
			for b.Loop() {
				drawTrack(f, marks, f.Fit(laptop, 1))
			}
		})
	}
}
