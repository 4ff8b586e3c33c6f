package picture

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"

	"heartwood/internal/dev/treetest"
	"heartwood/internal/dev/wcag"
	"heartwood/internal/model/document"
	"heartwood/layout"
	"heartwood/scene"
)

// drawWithKey draws a document as the page does, without an answer.
func drawWithKey(d *document.Document) (*Figure, scene.Camera, scene.Frame) {
	f := Arrange(d)
	camera := f.Fit(laptop, 1)
	c := &Canvas{Theme: Light, Unit: 1, View: scene.Rect{Max: XY(1280, 720)}}
	marks := f.Answered(nil)
	c.Tree(f, marks, camera)
	c.Key(f, marks, camera, laptop)
	return f, camera, c.Frame
}

func withRole(frame scene.Frame, role string) scene.Frame {
	return slices.DeleteFunc(slices.Clone(frame), func(s scene.Shape) bool { return s.Key.Role != role })
}

// barOf returns the pixels of a frame's scale bar, and what is written beside it.
func barOf(frame scene.Frame) (pixels float64, text string) {
	bar := withRole(frame, "scale bar")[0]
	return bar.B.X - bar.A.X, withRole(frame, "scale length")[0].Text
}

func phylogeny(shape string, vertices int, seed uint64) *document.Document {
	d := document.New(treetest.Grow(shape, vertices, 9, seed)).WithView(document.LengthsView)
	for v := range d.Vertices {
		d.Vertices[v].Name = "Passeriformes " + strconv.Itoa(v)
	}
	for v, edges := range d.Incident() {
		if len(edges) > 1 {
			d.Vertices[v].Name = "_" + strconv.Itoa(v)
		}
	}
	d.Vertices[0].IsRoot = true
	return d
}

func TestAPhylogramsBranchesAreJoinedAndAsLongAsItsScaleSays(t *testing.T) {
	for seed, shape := range treetest.Shapes {
		d := phylogeny(shape, 60, uint64(seed))
		f, camera, frame := drawWithKey(d)
		pixels, text := barOf(frame)
		length, _ := strconv.ParseFloat(text, 64)
		for _, line := range withRole(frame, EdgeRole) {
			got, want := line.B.Sub(line.A).Length()/pixels*length, d.Edges[line.Target.A].Length.Float()
			if math.Abs(got-want) > 1e-6 {
				t.Fatalf("%s: edge %d measures %v, and is %v long", shape, line.Target.A, got, want)
			}
		}
		// Half way round from each parent to each elbow there is ink.
		g := f.look.(*phylogram)
		for _, v := range f.Vertices[1:] {
			parent := g.nodes[g.nodes[v].parent]
			between := camera.Show(layout.Polar(parent.radius, (angleOf(parent.heading)+angleOf(g.nodes[v].heading))/2))
			covers := func(s scene.Shape) bool { return s.Target.Role == EdgeRole && s.Distance(between) < 0.5 }
			if !slices.ContainsFunc(frame, covers) {
				t.Fatalf("%s: the arc to %d is broken at %v", shape, v, between)
			}
		}
	}
}

func TestNamesAtTheRimAreLegibleApartAndOnTheStage(t *testing.T) {
	for _, c := range []struct {
		vertices  int
		leastSize float64
		all       bool
	}{{45, 13, true}, {200, leastRimText, true}, {5000, sparseRimText, false}} {
		f, camera, frame := drawWithKey(phylogeny("binary", c.vertices, 1))
		names := withRole(frame, VertexRole+" "+namePart)
		if tips := len(f.look.(*phylogram).tips); c.all && len(names) != tips || len(names) < 20 {
			t.Errorf("%d of %d tips are named", len(names), tips)
		}
		for i, s := range names {
			end := s.A.Add(s.Direction().Mul((1 - 2*s.Align) * Width(s.Text, s.Size, s.Bold)))
			isOutward := end.Sub(camera.Origin).Length() > s.A.Sub(camera.Origin).Length()
			isNear := func(other scene.Shape) bool { return other.A.Sub(s.A).Length() < 0.95*s.Size }
			if s.Size < c.leastSize || !laptop.Holds(end) || !isOutward || s.Direction().X < 0 ||
				slices.ContainsFunc(names[:i], isNear) {
				t.Fatalf("of %d vertices, %q is %.1f px and runs from %v to %v", c.vertices, s.Text, s.Size, s.A, end)
			}
		}
	}
}

func TestALargePhylogenyNamesItsCladesAndNotItsSupportValues(t *testing.T) {
	d := phylogeny("binary", 4095, 1)
	for v := range d.Vertices {
		if v >= 15 && v < 31 {
			d.Vertices[v].Name = "Clade"
		} else if v < 2047 {
			d.Vertices[v].Name = "98"
		}
	}
	_, _, frame := drawWithKey(d)
	var names []string
	for _, s := range withRole(frame, VertexRole+" "+namePart) {
		names = append(names, s.Text)
	}
	if !slices.Equal(names, slices.Repeat([]string{"Clade"}, 16)) {
		t.Errorf("the rim names %q", names)
	}
}

func TestAMapIsTrueToItsScaleBarWithNorthUp(t *testing.T) {
	for _, c := range []struct {
		east, north document.Site // of the first vertex
		geographic  bool
		unit        string
		perNumber   float64 // the pixels to the east, for each of the bar's numbers
	}{
		{document.Site{X: 40}, document.Site{Y: 40}, false, "µm", 40},
		{document.Site{X: 0.02}, document.Site{Y: 0.01}, true, "m", 1112}, // at 60° north
	} {
		d := document.New(treetest.Parse("a b 1 1, a c 1 1")).WithView(document.PlacesView)
		d.Geographic = c.geographic
		d.Units.Site = c.unit
		for v, offset := range []document.Site{{}, c.east, c.north} {
			d.Vertices[v].Site = &document.Site{X: 179.99 + offset.X, Y: 60 + offset.Y}
		}
		f, camera, frame := drawWithKey(d)
		pixels, text := barOf(frame)
		number, _ := strconv.ParseFloat(strings.TrimSuffix(text, " "+c.unit), 64)
		side := c.perNumber * pixels / number
		for v, want := range map[int]Point{1: XY(side, 0), 2: XY(0, -side)} {
			if got := camera.Show(f.At[v]).Sub(camera.Show(f.At[0])); !(got.Sub(want).Length() < 1) {
				t.Errorf("with a bar of %q, vertex %d lies at %v, want %v", text, v, got, want)
			}
		}
	}
}

func TestADenseTreeShowsEachWeightAsItsLegendSays(t *testing.T) {
	d := document.New(treetest.Grow("random", 500, 3, 1))
	for i := range d.Edges {
		d.Edges[i].Weight = float64(i*i%997) / 10
	}
	d.Units.Weight = "kW"
	_, _, frame := drawWithKey(d)
	samples, texts := withRole(frame, "class of edges"), withRole(frame, "class of edges "+textPart)
	if len(samples) != mostClasses || withRole(frame, "legend of edges")[0].Text != "kW" {
		t.Fatalf("the legend has %d classes", len(samples))
	}
	for _, line := range withRole(frame, EdgeRole) {
		isAlike := func(s scene.Shape) bool { return s.Stroke == line.Stroke && s.Width == line.Width }
		class := slices.IndexFunc(samples, isAlike)
		var least, most float64
		_, err := fmt.Sscanf(texts[class].Text, "%g to %g", &least, &most)
		if weight := d.Edges[line.Target.A].Weight; err != nil || weight < least || weight > most {
			t.Fatalf("%v is drawn as %q", weight, texts[class].Text)
		}
	}
}

// A reader who sees no hue still has lightness.
func TestHeavierShadesStandFurtherFromThePaper(t *testing.T) {
	for _, theme := range Themes {
		last := 1.6
		for class := range mostClasses {
			contrast := wcag.Contrast(theme.shade(float64(class)/(mostClasses-1)), theme.Paper)
			if contrast < 1.1*last {
				t.Errorf("%s: class %d has a contrast of %.2f, after %.2f", theme.Name, class, contrast, last)
			}
			last = contrast
		}
	}
}

func TestOddWeightsGetClassesThatCanBeWritten(t *testing.T) {
	for _, weights := range [][]float64{
		{1, 2}, {-3, 0, 0, 5}, {1e15, 1e15 + 1, 1e15 + 2, 1e15 + 3, 1e15 + 4, 1e15 + 5},
		{-1e308, -1, 0, 1e-300, 1, 1e308},
	} {
		s := newShading(len(weights), func(i int) float64 { return weights[i] })
		var texts []string
		for class := range s.starts {
			texts = append(texts, s.describe(class))
		}
		if s.strength(weights[0]) != 0 || s.strength(s.greatest) != 1 || len(slices.Compact(texts)) != len(s.starts) {
			t.Errorf("%v have the classes %q", weights, texts)
		}
	}
}

func TestAHugePhylogramTakesFewShapesAndStillCoversEveryVertex(t *testing.T) {
	f, camera, frame := drawWithKey(phylogeny("binary", 100_000, 1))
	if len(frame) > 20_000 {
		t.Errorf("it takes %d shapes", len(frame))
	}
	lines := withRole(frame, EdgeRole)
	for v := 1; v < len(f.At); v += 499 {
		if !slices.ContainsFunc(lines, func(s scene.Shape) bool { return s.Distance(camera.Show(f.At[v])) < 2 }) {
			t.Fatalf("there is no ink at vertex %d", v)
		}
	}
}
