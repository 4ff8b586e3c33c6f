// Package still makes figures and handouts from the shapes that the canvas draws.
package still

import (
	"image/color"

	"heartwood/engine"
	"heartwood/internal/picture"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/words"
	"heartwood/scene"
	"heartwood/scene/export"
)

// paper is the light theme on white, as slides and printers want it.
var paper = func() *picture.Theme {
	theme := *picture.Light
	theme.Paper = color.NRGBA{255, 255, 255, 255}
	return &theme
}()

func area(left, top, right, bottom float64) scene.Rect {
	return scene.Rect{Min: picture.XY(left, top), Max: picture.XY(right, bottom)}
}

// OfAnswer returns a tree with its answer as a frame.
func OfAnswer(figure *picture.Figure, answer engine.Answer) *lesson.Frame {
	f := &lesson.Frame{Figure: figure, Marks: figure.Answered(answer.Edges), Title: "A tree"}
	if answer.Feasible {
		f.Title = "The " + words.Goal(figure.Doc.Problem)
		if !answer.Exact {
			f.Title = "Not proved optimal: the best found for the " + words.Goal(figure.Doc.Problem)
		}
	}
	return f
}

// Whole draws a frame at a fixed size, whatever the screen's.
func Whole(f *lesson.Frame) export.Figure {
	slots, view := lesson.Slots{Stage: area(0, 0, 860, 620)}, area(0, 0, 860, 620)
	if f.Board != nil {
		slots.Stage.Max.Y = 620 - 16*f.Rows
		slots.Board = area(8, slots.Stage.Max.Y, 852, 612)
	}
	if f.Side != nil {
		slots.Side, view.Max.X = area(870, 24, 1200, 330), 1210
	}
	return View(f, slots, f.Camera(slots, 1), view, 1)
}

// View draws a frame as the user has zoomed it.
func View(f *lesson.Frame, slots lesson.Slots, camera scene.Camera, view scene.Rect, unit float64) export.Figure {
	c := &picture.Canvas{Theme: paper, Unit: unit, View: view}
	f.Draw(c, slots, camera, nil)
	return export.Figure{Frame: c.Frame.Sort(), Area: view, Paper: paper.Paper, Description: f.Title + ". " + f.Text.String()}
}
