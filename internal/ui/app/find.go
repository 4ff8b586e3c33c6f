package app

import (
	"math"
	"slices"
	"strings"

	"heartwood/internal/picture"
	"heartwood/scene"
)

// frame brings some vertices to the middle of the stage, as large as they fit.
func (a *App) frame(vertices []int) {
	figure := a.shownFigure()
	part := scene.Rect{Min: figure.At[vertices[0]], Max: figure.At[vertices[0]]}
	for _, v := range vertices {
		part = part.Including(figure.At[v])
	}
	view, room := a.view(), picture.Inner(a.screen.Stage, a.screen.Unit).Size()
	view.camera = picture.Camera(figure.Bounds, a.screen.Stage, a.screen.Unit)
	size := view.camera.Show(part.Max).Sub(view.camera.Show(part.Min))
	a.zoom(scene.Point{}, math.Max(1, min(0.8*room.X/size.X, 0.8*room.Y/size.Y, 110*a.screen.Unit/view.camera.Scale.Y)))
	view.camera = view.camera.Aimed(part.Centre(), a.screen.Stage.Centre())
	a.redraw(glide)
}

// ZoomToAnswer fills the stage with the answer.
func (a *App) ZoomToAnswer() {
	var vertices []int
	for _, edge := range a.answer().Edges {
		vertices = append(vertices, a.Document().Edges[edge].From, a.Document().Edges[edge].To)
	}
	if vertices != nil && a.lesson == nil {
		a.frame(vertices)
	}
}

// Find selects the next vertex whose name holds some text, and zooms to it. Case does not count, an
// underscore is a space, and a name that is the text comes first. It returns which of how many it is.
func (a *App) Find(text string) (nth, matches int) {
	fold := func(name string) string { return strings.ToLower(strings.ReplaceAll(name, "_", " ")) }
	var found []int
	wanted := fold(strings.TrimSpace(text))
	for v, vertex := range a.Document().Vertices {
		if name := fold(vertex.Name); name == wanted {
			found = slices.Insert(found, 0, v)
		} else if wanted != "" && strings.Contains(name, wanted) {
			found = append(found, v)
		}
	}
	if found == nil {
		return 0, 0
	}
	if a.CloseLesson(); a.selected.Role == picture.VertexRole && a.sought == wanted {
		nth = (slices.Index(found, a.selected.A) + 1) % len(found)
	}
	a.sought, a.selected = wanted, scene.Key{Role: picture.VertexRole, A: found[nth]}
	a.frame(found[nth : nth+1])
	return nth + 1, len(found)
}
