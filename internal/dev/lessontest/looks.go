package lessontest

import (
	"slices"
	"testing"

	"heartwood/internal/dev/wcag"
	"heartwood/internal/output/still"
	"heartwood/internal/picture"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/typeset"
	"heartwood/scene"
)

// checkLooks holds a frame of an example's story to what a back row and a phone need.
func checkLooks(t *testing.T, where string, f *lesson.Frame) {
	complain := func(format string, args ...any) { t.Errorf(where+": "+format, args...) }
	for _, theme := range picture.Themes {
		checkLegible(complain, draw(f, still.Projector, theme), theme)
	}
	whole := *f
	whole.Line = lesson.NoLine // such a step gets no close-up
	for _, layout := range []still.SlideLayout{still.Projector, still.Phone} {
		checkRoom(complain, draw(&whole, layout, picture.Light), layout)
	}
	checkCloseUp(complain, f)
	checkTerms(complain, f)
	for _, s := range still.Projector.Slide(f).Frame {
		if s.Kind == scene.Text && typeset.Set(s.Text, s.Bold).Foreign {
			complain("the bundled font cannot set %q", s.Text)
		}
	}
}

type complaint func(format string, args ...any)

// checkLegible passes over faint text, which is out of play, and the diagram beside the tree.
func checkLegible(complain complaint, shapes scene.Frame, theme *picture.Theme) {
	const rounding, leastContrast = 0.5, 4.5
	for i, s := range shapes {
		if s.Kind != scene.Text || s.Text == "" || s.Fill == theme.DimInk || !still.Projector.Theatre.Holds(s.A) {
			continue
		}
		if s.Size < picture.LegibleSize-rounding {
			complain("%q is %.1f px", s.Text, s.Size)
			return
		}
		ground := theme.Paper
		for _, under := range shapes[:i] {
			if under.Kind == scene.Box && under.Fill.A > 0 && under.Distance(extentOf(s).Centre()) < 0 {
				ground = under.Fill
			}
		}
		if ratio := wcag.Contrast(s.Fill, ground); ratio < leastContrast {
			complain("%q has a contrast of %.1f on %v", s.Text, ratio, ground)
			return
		}
	}
}

// extentOf returns the area that the capitals of some text cover.
func extentOf(s scene.Shape) scene.Rect {
	const capitalHeight = 0.7 // in ems
	half := picture.XY(picture.Width(s.Text, s.Size, s.Bold)/2, s.Size*capitalHeight/2)
	return scene.Around(s.A.Add(picture.XY(half.X*(1-2*s.Align), 0)), half)
}

// checkRoom looks for text that is cut off, or that runs into other text. A cell may hide its rival.
func checkRoom(complain complaint, shapes scene.Frame, layout still.SlideLayout) {
	const slack, overhang = 0.5, 4
	view := scene.Rect{Max: picture.XY(layout.Size.X, layout.Theatre.Max.Y+overhang)}
	texts := slices.DeleteFunc(shapes, func(s scene.Shape) bool { return s.Kind != scene.Text || s.Text == "" })
	for i, s := range texts {
		extent := extentOf(s).Inset(slack, slack)
		if !view.Holds(extent.Min) || !view.Holds(extent.Max) {
			complain("at %v px, %q is cut off", layout.Size.X, s.Text)
			return
		}
		for _, other := range texts[:i] {
			hidden := other.A == s.A && s.Layer == picture.ChipLayer
			if !hidden && extent.Meets(extentOf(other).Inset(slack, slack)) {
				complain("at %v px, %q runs into %q", layout.Size.X, s.Text, other.Text)
				return
			}
		}
	}
}

// checkCloseUp wants a phone, which may show only a part of the figure, to show the vertices that the text names.
func checkCloseUp(complain complaint, f *lesson.Frame) {
	camera := f.Camera(still.Phone.Slots(f), 1)
	for _, span := range f.Text {
		r := lesson.ReferentOf(span)
		if r == nil {
			continue
		}
		for _, v := range slices.Concat(r.Vertices, f.Figure.Doc.EndsOf(r.Edges)) {
			if !still.Phone.Theatre.Holds(camera.Show(f.Figure.At[v])) {
				complain("on a phone, %q is out of sight", span.Text)
			}
		}
	}
}

// checkTerms wants whatever the text names to be in the picture, and the text to name something.
func checkTerms(complain complaint, f *lesson.Frame) {
	shapes := Shapes(f)
	missing := func(target scene.Key) bool {
		return !slices.ContainsFunc(shapes, func(s scene.Shape) bool { return s.Target == target })
	}
	terms := 0
	for _, span := range f.Text {
		r := lesson.ReferentOf(span)
		if r == nil {
			continue
		}
		terms++
		targets := slices.Clone(r.Targets)
		for _, v := range r.Vertices {
			targets = append(targets, scene.Key{Role: picture.VertexRole, A: v})
		}
		for _, edge := range r.Edges {
			targets = append(targets, scene.Key{Role: picture.EdgeRole, A: edge})
		}
		if len(targets) == 0 || slices.ContainsFunc(targets, missing) {
			complain("%q is not in the picture", span.Text)
		}
	}
	if terms == 0 {
		complain("no word stands for anything in the picture: %v", f.Text)
	}
}
