package picture

import (
	"heartwood/internal/model/document"
	"heartwood/scene"
)

// A look is how a figure is fitted and drawn in a view other than rings. It holds what its layout knows beyond the
// places of the vertices, by the numbers of the document, so that it serves a part of the figure too.
type look interface {
	// fit returns the camera that shows all of a figure in an area.
	fit(f *Figure, area scene.Rect, unit float64) scene.Camera
	// draw adds what moves with the camera.
	draw(p *treePainter)
	// drawScale adds what stays in place on the stage, in the layers of panels.
	drawScale(p *treePainter, stage scene.Rect)
}

// arrangers lay out a document in each view but rings. They start from its spanning forest, and give it its places,
// vertices, edges, trees, bounds and look.
var arrangers = map[document.View]func(f *Figure){
	document.LengthsView:  (*Figure).arrangePhylogram,
	document.PlacesView:   (*Figure).arrangePlaces,
	document.SequenceView: (*Figure).arrangeTrack,
}

// arrangerOf returns nil for a document that is drawn in rings, by choice or since its view no longer suits it.
func arrangerOf(d *document.Document) func(f *Figure) {
	if d.View == document.Rings || len(d.Vertices) == 0 || d.CheckView(d.View) != nil {
		return nil
	}
	return arrangers[d.View]
}

// ShownAs returns the view in which the figure is drawn.
func (f *Figure) ShownAs() document.View {
	if f.look == nil {
		return document.Rings
	}
	return f.Doc.View
}

// FollowsNumbers reports whether the places of the vertices depend on the numbers of the edges.
func (f *Figure) FollowsNumbers() bool {
	return f.ShownAs() == document.LengthsView || f.ShownAs() == document.SequenceView
}

// Fit returns the camera that shows the whole figure in an area, with its names.
func (f *Figure) Fit(area scene.Rect, unit float64) scene.Camera {
	if f.look != nil {
		return f.look.fit(f, area, unit)
	}
	return Camera(f.Bounds, f.Within(area, unit), unit)
}
