package lesson

import (
	"math"
	"slices"

	"heartwood/internal/picture"
	"heartwood/scene"
)

// Slots are the areas that a frame is drawn in. One that is empty is left out.
type Slots struct {
	Stage, Board scene.Rect
	SideCard     scene.Rect
	Side         scene.Rect // within SideCard, under its title
}

func (s Slots) mapArea(unit float64) scene.Rect {
	size := s.Stage.Size()
	side := math.Min(150*unit, math.Min(size.X, size.Y)*0.26)
	return scene.Rect{Min: s.Stage.Min, Max: s.Stage.Min.Add(picture.XY(1.2*side, side))}
}

// Camera returns the camera that fits a frame's figure, clear of its map.
func (f *Frame) Camera(slots Slots, unit float64) scene.Camera {
	stage := slots.Stage
	if f.Board == nil && !slots.Board.Empty() {
		stage = stage.Including(slots.Board.Max)
	}
	if stage = stage.Inset(4*unit, 6*unit); stage.Size().X > 600*unit {
		stage.Max.X -= 30 * unit // for the zoom buttons
	}
	stage = f.Figure.Within(stage, unit)
	camera := picture.Camera(f.Figure.Bounds, stage, unit)
	if f.Map == nil {
		return camera
	}
	corner := slots.mapArea(unit).Max
	if covered := corner.Add(picture.XY(24*unit, 24*unit)); !slices.ContainsFunc(f.Figure.Vertices, func(v int) bool {
		at := camera.Show(f.Figure.At[v])
		return at.X < covered.X && at.Y < covered.Y
	}) {
		return camera
	}
	if size := stage.Size(); size.X > size.Y {
		stage.Min.X = corner.X
	} else {
		stage.Min.Y = corner.Y
	}
	return picture.Camera(f.Figure.Bounds, stage, unit)
}

// Draw adds a frame's shapes to a canvas. Pointing may be nil.
func (f *Frame) Draw(c *picture.Canvas, slots Slots, camera scene.Camera, pointing *Pointing) {
	marks := f.Marks
	if pointing != nil {
		marks.Halos = append(slices.Clip(marks.Halos), picture.Halo{Tone: picture.Pointed, Edges: pointing.Edges, Vertices: pointing.Vertices})
		if marks.Edges = slices.Clone(marks.Edges); marks.Edges == nil {
			marks.Edges = make([]picture.Tone, len(f.Figure.Doc.Edges))
		}
		for _, edge := range pointing.Edges {
			marks.Edges[edge] = picture.Pointed
		}
	}
	c.Tree(f.Figure, marks, camera)
	c.Scaffold(f.Joints, camera)
	if f.Map != nil {
		area := slots.mapArea(c.Unit)
		c.Blank("map", area)
		backdrop := &c.Frame[len(c.Frame)-1]
		backdrop.Width, backdrop.Stroke = 1, c.Theme.Rule
		c.Miniature(f.Map.Figure, f.Map.Marks, area, f.Map.OnStage)
	}
	if f.Board != nil && !slots.Board.Empty() {
		c.Blank("board", slots.Board)
		f.Board.Draw(c, slots.Board)
	}
	if !slots.SideCard.Empty() {
		c.Card("side", slots.SideCard)
	}
	if f.Side != nil && !slots.Side.Empty() {
		f.Side.Draw(c, slots.Side)
	}
}
