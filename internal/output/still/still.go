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
	f := &lesson.Frame{
		Figure: figure,
		Marks:  figure.Answered(answer.RankedEdges()...),
		Title:  titleOf(figure.Doc.Problem, answer),
	}
	f.Say("Edges are labelled weight\u00a0/\u00a0length. ")
	if figure.Doc.WeighsVertices() {
		f.Say("The signed numbers are the weights of vertices, which count too. ")
	}
	if !answer.Feasible {
		f.Say("<>", answer.Reason)
		return f
	}
	f.Say("{} weight <> and length <>", lesson.Edges(markedEdges(answer), answer.Edges), answer.Weight, answer.Length)
	switch figure.Doc.Problem.WithDefaults().Objective {
	case engine.Density:
		f.Say(", and so density {}", answer.Value)
	case engine.Bottleneck:
		f.Say(", and the smallest weight is {}", answer.Value)
	}
	f.Say(".")
	return f
}

func markedEdges(answer engine.Answer) string {
	if len(answer.Edges) == 1 {
		return "The marked edge has"
	}
	return "The " + words.Grouped(len(answer.Edges)) + " marked edges have"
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
