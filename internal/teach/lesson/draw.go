package lesson

import (
	"math"
	"slices"

	"heartwood/internal/model/document"
	"heartwood/internal/picture"
	"heartwood/scene"
)

// Slots are the areas that a frame is drawn in. One that is empty is left out.
type Slots struct {
	Stage, Board scene.Rect
	SideCard     scene.Rect
	Side         scene.Rect // within SideCard, under its title
}

// Distances, in the canvas's unit.
const (
	stageMarginX   = 4
	stageMarginY   = 6
	zoomButtons    = 44  // the width that they take at the stage's right, clear of a badge
	narrowestStage = 600 // that gives way to them
	tallestMap     = 150
	mapClearance   = 24 // between the map and the middle of a vertex
)

// treeEnlargement brings the numbers on edges to 16 px where there is room, for the back row.
const treeEnlargement = 1.15

const (
	mapShare  = 0.26 // of the stage's shorter side
	mapAspect = 1.2
)

// mapArea is the top left corner of the stage.
func (s Slots) mapArea(unit float64) scene.Rect {
	size := s.Stage.Size()
	height := math.Min(tallestMap*unit, math.Min(size.X, size.Y)*mapShare)
	return scene.Rect{Min: s.Stage.Min, Max: s.Stage.Min.Add(picture.XY(mapAspect*height, height))}
}

// Camera returns the camera that fits a frame's figure. On a phone it goes closer to where the step happens.
func (f *Frame) Camera(slots Slots, unit float64) scene.Camera {
	whole := f.wholeCamera(slots, unit)
	if slots.Stage.Size().X > narrowestStage*unit || f.Figure.ShownAs() != document.Rings {
		return whole
	}
	room := f.room(slots, unit)
	return f.closeUp(f.heightened(whole, room, unit), room, unit)
}

// wholeCamera fits the figure, clear of its map.
func (f *Frame) wholeCamera(slots Slots, unit float64) scene.Camera {
	if f.Figure.ShownAs() != document.Rings {
		return f.Figure.Fit(f.room(slots, unit), unit*treeEnlargement)
	}
	stage := f.Figure.Within(f.room(slots, unit), unit)
	camera := picture.Camera(f.Figure.Bounds, stage, unit)
	if f.Map == nil {
		return camera
	}
	corner := slots.mapArea(unit).Max
	reach := corner.Add(picture.XY(mapClearance*unit, mapClearance*unit))
	underMap := func(place picture.Point) bool {
		at := camera.Show(place)
		return at.X < reach.X && at.Y < reach.Y
	}
	hidesVertex := slices.ContainsFunc(f.Figure.Vertices, func(v int) bool { return underMap(f.Figure.At[v]) })
	hidesJoint := slices.ContainsFunc(f.Joints, func(joint picture.Joint) bool { return underMap(joint.At) })
	if !hidesVertex && !hidesJoint {
		return camera
	}
	if size := stage.Size(); size.X > size.Y {
		stage.Min.X = corner.X
	} else {
		stage.Min.Y = corner.Y
	}
	return picture.Camera(f.Figure.Bounds, stage, unit)
}

// room returns the area for the figure, which includes the board's if the frame has none.
func (f *Frame) room(slots Slots, unit float64) scene.Rect {
	stage := slots.Stage
	if f.Board == nil && !slots.Board.Empty() {
		stage = stage.Including(slots.Board.Max)
	}
	stage = stage.Inset(stageMarginX*unit, stageMarginY*unit)
	if stage.Size().X > narrowestStage*unit {
		stage.Max.X -= zoomButtons * unit
	}
	return stage
}

// Draw adds a frame's shapes to a canvas. Pointing may be nil.
func (f *Frame) Draw(c *picture.Canvas, slots Slots, camera scene.Camera, pointing *Pointing) {
	f.DrawTree(c, slots, camera, pointing)
	if f.Map != nil {
		f.Map.Draw(c, slots.mapArea(c.Unit))
	} else {
		c.Key(f.Figure, f.Marks, camera, f.room(slots, c.Unit))
	}
	if f.Board != nil && !slots.Board.Empty() {
		c.Blank("board", slots.Board)
		f.Board.Draw(c, slots.Board)
	}
	if f.Side != nil && !slots.SideCard.Empty() {
		c.Card("side", slots.SideCard)
	}
	if f.Side != nil && !slots.Side.Empty() {
		f.Side.Draw(c, slots.Side)
	}
}

// DrawTree adds what is on the stage, without the panels.
func (f *Frame) DrawTree(c *picture.Canvas, slots Slots, camera scene.Camera, pointing *Pointing) {
	c.Stage = f.room(slots, c.Unit)
	unit := c.Unit
	c.Unit *= treeEnlargement
	c.Tree(f.Figure, f.marksWith(pointing), camera)
	c.Unit = unit
	c.Scaffold(f.Joints, camera)
	for _, overlay := range f.Overlays {
		overlay.DrawOver(c, camera)
	}
}

// marksWith returns a copy of the frame's marks in which what is pointed at is lit.
func (f *Frame) marksWith(pointing *Pointing) picture.Marks {
	marks := f.Marks
	if pointing == nil {
		return marks
	}
	halo := picture.Halo{Tone: picture.Pointed, Edges: pointing.Edges, Vertices: pointing.Vertices}
	marks.Halos = append(slices.Clip(marks.Halos), halo)
	marks.Edges = make([]picture.Tone, len(f.Figure.Doc.Edges))
	copy(marks.Edges, f.Marks.Edges)
	for _, edge := range pointing.Edges {
		marks.Edges[edge] = picture.Pointed
	}
	return marks
}

// Draw draws the map in a frame of its own.
func (m *Map) Draw(c *picture.Canvas, area scene.Rect) {
	c.Blank("map", area)
	backdrop := &c.Frame[len(c.Frame)-1]
	backdrop.Width = 1
	backdrop.Stroke = c.Theme.Rule
	c.Miniature(m.Figure, m.Marks, area, m.OnStage, m.Pins...)
}
