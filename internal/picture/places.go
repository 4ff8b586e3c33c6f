package picture

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"heartwood/internal/model/document"
	"heartwood/layout"
	"heartwood/scene"
)

// places is the look of a map: each vertex stands at its site, north is up, and both axes have one scale.
type places struct {
	projection *layout.Projection // or nil, if the sites are on a plane
	origin     Point              // on that plane, or in the projection's metres
	unit       float64            // likewise; about the length of an edge
	siteUnit   string
	hasLengths bool // whether the edges are about as long on the plane as their lengths say
}

// mapLineScale is the least scale of a map's lines, which seldom crowd as rings do.
const mapLineScale = 0.5

func (f *Figure) arrangePlaces() {
	m := &places{siteUnit: f.Doc.Units.Site}
	planar, known := m.flatten(f)
	m.chooseFrame(f.Doc, planar, known)
	for _, tree := range f.components() {
		at := make([]Point, len(tree.vertices))
		isKnown := make([]bool, len(tree.vertices))
		for i, v := range tree.vertices {
			f.breathe()
			at[i] = m.toFigure(planar[v])
			isKnown[i] = known[v]
		}
		if !slices.Contains(isKnown, true) {
			at[0] = XY(f.Bounds.Max.X+1, 0) // beside the others
		}
		for i, place := range layout.PlacesSlowly(tree.parent, at, isKnown, 1, f.pause) {
			f.breathe()
			f.At[tree.vertices[i]] = place
			f.Bounds = f.Bounds.Including(place)
		}
		f.list(tree)
		root := tree.vertices[0]
		f.Trees = append(f.Trees, Tree{Root: root, Size: len(tree.vertices), Centre: f.At[root]})
	}
	f.measure()
	f.look = m
}

// flatten returns the sites on a plane, and which vertices have one.
func (m *places) flatten(f *Figure) (planar []Point, known []bool) {
	d := f.Doc
	planar = make([]Point, len(d.Vertices))
	known = make([]bool, len(d.Vertices))
	var sites []Point
	for v := range d.Vertices {
		f.breathe()
		if site := d.Vertices[v].Site; site != nil {
			planar[v] = Point(*site)
			known[v] = true
			if d.Geographic {
				sites = append(sites, planar[v])
			}
		}
	}
	if d.Geographic {
		m.projection = new(layout.ProjectionFor(sites))
		for v, site := range planar {
			f.breathe()
			planar[v] = m.projection.Project(site)
		}
	}
	return planar, known
}

// chooseFrame sets the origin and the unit. Both are rounded to powers of two, so that an edit seldom changes them.
func (m *places) chooseFrame(d *document.Document, planar []Point, known []bool) {
	const (
		mostSampled = 1000
		agreement   = 0.1
		mostUnits   = 1 << 16 // across the map, so that it can be zoomed out to
	)
	first := planar[slices.Index(known, true)]
	bounds := scene.Rect{Min: first, Max: first}
	for v, at := range planar {
		if known[v] {
			bounds = bounds.Including(at)
		}
	}
	extent := cmp.Or(math.Max(bounds.Size().X, bounds.Size().Y), 1)
	lengths := []float64{extent}
	var onPlane, stated float64
	for i := 0; i < len(d.Edges); i += len(d.Edges)/mostSampled + 1 {
		if e := d.Edges[i]; known[e.From] && known[e.To] && planar[e.From] != planar[e.To] {
			lengths = append(lengths, planar[e.From].Sub(planar[e.To]).Length())
			onPlane += lengths[len(lengths)-1]
			stated += e.Length.Float()
		}
	}
	m.hasLengths = math.Abs(onPlane-stated) < agreement*stated
	slices.Sort(lengths)
	powerOfTwo := func(x float64) float64 { return math.Exp2(math.Round(math.Log2(x))) }
	m.unit = powerOfTwo(math.Max(lengths[(len(lengths)-1)/2], extent/mostUnits))
	grid := powerOfTwo(extent)
	m.origin = XY(math.Round(bounds.Centre().X/grid), math.Round(bounds.Centre().Y/grid)).Mul(grid)
}

func (m *places) toFigure(planar Point) Point {
	return XY(planar.X-m.origin.X, m.origin.Y-planar.Y).Mul(1 / m.unit)
}

// SiteAt returns the coordinates of a point of a map, or nil in any other view.
func (f *Figure) SiteAt(at Point) *document.Site {
	m, isMap := f.look.(*places)
	if !isMap {
		return nil
	}
	site := m.origin.Add(XY(at.X, -at.Y).Mul(m.unit))
	precision := m.unit / spotsPerRing
	if m.projection != nil {
		const metresPerDegree = 111_000
		site = m.projection.Unproject(site)
		precision /= metresPerDegree
	}
	// A hand's digits beyond these would only lengthen links and files.
	perStep := math.Pow(10, math.Ceil(-math.Log10(precision)))
	return &document.Site{X: math.Round(site.X*perStep) / perStep, Y: math.Round(site.Y*perStep) / perStep}
}

func (m *places) fit(f *Figure, area scene.Rect, unit float64) scene.Camera {
	const (
		narrowStage = 600
		keyHeight   = 50 // which the map leaves free where it has no corner to spare
	)
	if area.Size().X < narrowStage*unit && len(f.Vertices) > LectureSize {
		area.Min.Y += keyHeight * unit
	}
	return scene.Fit(f.Bounds, Inner(f.Within(area, unit), unit), 2*LargestScale*unit, noStretch)
}

func (m *places) draw(p *treePainter) { p.drawStraight() }

func (m *places) drawScale(p *treePainter, stage scene.Rect) {
	r := &ruler{perUnit: m.unit, write: m.writeDistance}
	switch {
	case m.projection != nil || m.siteUnit != "": // the bar has a unit
	case m.hasLengths:
		r.title = p.lengthTitle()
	default:
		r.title = "coordinates"
	}
	p.drawKey(stage, r)
}

func (m *places) writeDistance(distance float64) string {
	const kilometre = 1000
	switch {
	case m.projection == nil:
		return strings.TrimSpace(writePlain(distance) + " " + m.siteUnit)
	case distance >= kilometre:
		return writePlain(distance/kilometre) + " km"
	default:
		return writePlain(distance) + " m"
	}
}
