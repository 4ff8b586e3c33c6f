// Package still makes figures from the shapes that the canvas draws.
//
// Start with [Whole], which turns one frame of a lesson into a figure for package export to write.
// A [SlideLayout] adds the narration, and [Tree] and [Panel] draw one part of a frame, cropped.
package still

import (
	"image/color"

	"heartwood/engine"
	"heartwood/internal/model/document"
	"heartwood/internal/output/verdict"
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
	if len(answer.RunnersUp) > 0 {
		f.Title += ", and " + words.Count(len(answer.RunnersUp), "further answer")
	}
	sayLabels(f, figure.Doc)
	if !answer.Feasible {
		f.Say("<>", answer.Reason)
		return f
	}
	verdicts := verdict.Of(figure.Doc, answer)
	sayBest(f, answer, verdicts[0])
	sayRunnersUp(f, verdicts[1:])
	return f
}

// sayLabels explains the numbers on a tree that is sure to show them.
func sayLabels(f *lesson.Frame, d *document.Document) {
	if d.View != document.Rings || len(d.Vertices) > picture.LectureSize {
		return
	}
	f.Say("Edges are labelled <>\u00a0/\u00a0<>. ", verdict.EdgeWeightName(d), verdict.LengthName(d))
	if d.WeighsVertices() {
		f.Say("The signed numbers are the weights of vertices, which count too. ")
	}
}

func sayBest(f *lesson.Frame, answer engine.Answer, v verdict.Verdict) {
	subject := "The marked " + string(f.Figure.Doc.Problem.WithDefaults().Shape)
	if len(answer.RunnersUp) > 0 {
		subject = picture.RankText(v.Rank)
	}
	f.Say("{} has <>, ", lesson.Edges(subject, answer.Edges), v.Size)
	f.Say("<> <> and <> <>", v.WeightName, v.Weight, v.LengthName, v.Length)
	switch f.Figure.Doc.Problem.WithDefaults().Objective {
	case engine.Density:
		f.Say(", and so density {}", v.Value)
	case engine.Bottleneck:
		f.Say(", and the smallest <> is {}", v.WeightName, v.Value)
	}
	sayDoubtAndPlace(f, v)
}

func sayRunnersUp(f *lesson.Frame, verdicts []verdict.Verdict) {
	const mostTold = 9
	for _, v := range verdicts[:min(len(verdicts), mostTold)] {
		rank := lesson.Term(picture.RankText(v.Rank), lesson.Referent{Tone: picture.RankTone(v.Rank)})
		f.Say(" <> {} has <> {}", newLine, rank, v.ValueName, v.Value)
		sayDoubtAndPlace(f, v)
	}
	if len(verdicts) > mostTold {
		f.Say(" <> The ranking goes on to <>.", newLine, picture.RankText(verdicts[len(verdicts)-1].Rank))
	}
}

// sayDoubtAndPlace ends the sentence that gives an answer's value.
func sayDoubtAndPlace(f *lesson.Frame, v verdict.Verdict) {
	if !v.Exact {
		f.Say(" (not proved optimal: the bound is <>)", v.Bound)
	}
	if v.Place == "" {
		f.Say(".")
	} else {
		f.Say(" · <>", v.Place) // after a full stop, a count would look like more digits of the value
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
