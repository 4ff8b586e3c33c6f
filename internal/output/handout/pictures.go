package handout

import (
	"heartwood/internal/output/still"
	"heartwood/internal/picture"
	"heartwood/internal/teach/lesson"
	"heartwood/scene/export"
)

// Pictures are drawn as for a screen and then scaled, so that type of one size is alike in all of them.
const (
	usualScale    = 0.64 // prints type of 16 px at nearly 8 pt
	smallScale    = 0.5
	exerciseScale = 0.9 // leaves room to write on the tree
)

// The sizes at which pictures are drawn. Scaled, a stage and a board stand side by side on A4.
var (
	usualStage    = picture.XY(440, 320)
	largeStage    = picture.XY(640, 340)
	exerciseStage = picture.XY(740, 400)
	sideSize      = picture.XY(420, 140)
)

const boardWidth = 600

// stageFor gives the tree the room that no board needs.
func stageFor(f *lesson.Frame) picture.Point {
	if f.Board == nil {
		return largeStage
	}
	return usualStage
}

// boardOf draws a board as tall as a projector has it.
func boardOf(f *lesson.Frame) export.Figure {
	height := still.Projector.Slots(f).Board.Size().Y
	return still.Panel(f.Board, picture.XY(boardWidth, height), f.Title)
}

func (p *page) picture(figure export.Figure, scale float64) {
	p.markup("<figure style=\"width:%.0fpx\">%s</figure>\n", scale*figure.Area.Size().X, figure.SVG())
}
