package handout

import (
	"heartwood/internal/output/still"
	"heartwood/internal/picture"
	"heartwood/internal/teach/lesson"
	"heartwood/scene/export"
)

// Pictures are drawn as for a screen, and then scaled with the text around them, so that type of one size is alike
// in all. Beside text of 10 pt, their 16 px print at over 7 pt.
const pixelsPerEm = 22

// The sizes at which pictures are drawn. Scaled, a stage and a board stand side by side on A4.
var (
	storyStage    = picture.XY(510, 330)
	answerStage   = picture.XY(510, 300)
	exerciseStage = picture.XY(590, 420)
	sideSize      = picture.XY(420, 130)
)

const boardWidth = 600

// boardOf draws a board as tall as a projector has it.
func boardOf(f *lesson.Frame) export.Figure {
	height := still.Projector.Slots(f).Board.Size().Y
	return still.Panel(f.Board, picture.XY(boardWidth, height), f.Title)
}

func (p *page) picture(figure export.Figure) {
	p.markup("<figure style=\"width:%.1fem\">%s</figure>\n", figure.Area.Size().X/pixelsPerEm, figure.SVG())
}
