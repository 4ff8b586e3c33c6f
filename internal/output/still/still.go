// Package still makes figures from the shapes that the canvas draws.
//
// Start with [Whole], which turns one frame of a lesson into a figure for package export to write.
// A [SlideLayout] adds the narration, and [Tree] and [Panel] draw one part of a frame, cropped.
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

// Theme is the light theme on white, as slides and printers want it.
var Theme = onWhite(*picture.Light)

func onWhite(theme picture.Theme) *picture.Theme {
	theme.Paper = color.NRGBA{R: 0xff, G: 0xff, B: 0xff, A: 0xff}
	return &theme
}

// NewCanvas returns an empty canvas for a figure that shows an area.
func NewCanvas(view scene.Rect) *picture.Canvas {
	return &picture.Canvas{Theme: Theme, Unit: 1, View: view}
}

// OfAnswer returns a tree with its answer as a frame.
func OfAnswer(figure *picture.Figure, answer engine.Answer) *lesson.Frame {
	return &lesson.Frame{
		Figure: figure,
		Marks:  figure.Answered(answer.Edges),
		Title:  titleOf(figure.Doc.Problem, answer),
	}
}

func titleOf(problem engine.Problem, answer engine.Answer) string {
	switch {
	case !answer.Feasible:
		return "A tree"
	case !answer.Exact:
		return "Not proved optimal: the best found for the " + words.Goal(problem)
	default:
		return "The " + words.Goal(problem)
	}
}

// The layout of a whole figure, in CSS pixels. A board takes its height from the foot of the
// stage, and a side diagram makes the figure wider.
const (
	figureWidth  = 860
	figureHeight = 620

	boardLineHeight = 16
	boardMargin     = 8

	sideWidth  = 330
	sideTop    = 24
	sideBottom = 330
	sideMargin = 10
)

// Whole draws a frame at a fixed size, whatever the screen's.
func Whole(f *lesson.Frame) export.Figure {
	const unit = 1
	view := scene.Rect{Max: picture.XY(figureWidth, figureHeight)}
	slots := lesson.Slots{Stage: view}
	if f.Board != nil {
		top := figureHeight - boardLineHeight*f.Rows
		slots.Stage.Max.Y = top
		slots.Board = scene.Rect{
			Min: picture.XY(boardMargin, top),
			Max: picture.XY(figureWidth-boardMargin, figureHeight-boardMargin),
		}
	}
	if f.Side != nil {
		const left = figureWidth + sideMargin
		slots.Side = scene.Rect{Min: picture.XY(left, sideTop), Max: picture.XY(left+sideWidth, sideBottom)}
		view.Max.X = slots.Side.Max.X + sideMargin
	}
	return View(f, slots, f.Camera(slots, unit), view, unit)
}

// View draws a frame as the user has zoomed it.
func View(f *lesson.Frame, slots lesson.Slots, camera scene.Camera, view scene.Rect, unit float64) export.Figure {
	c := &picture.Canvas{Theme: Theme, Unit: unit, View: view}
	f.Draw(c, slots, camera, nil)
	return export.Figure{
		Frame:       c.Frame.Sort(),
		Area:        view,
		Paper:       Theme.Paper,
		Description: describe(f),
	}
}

func describe(f *lesson.Frame) string { return f.Title + ". " + f.Text.String() }
