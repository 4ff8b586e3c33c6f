//go:build js

package page

import (
	"heartwood/internal/teach/lesson"
	"heartwood/internal/ui/dom"
	"heartwood/internal/ui/playback"
)

// A lessonPanel is the open lesson's goal and its pseudocode. It also makes room for the lesson's tables and its
// side diagram, which the canvas draws.
type lessonPanel struct {
	player *playback.Player

	page, goal, progress       *dom.Element
	title, code                *dom.Element
	sideCard, sideTitle, board *dom.Element
	line                       dom.Last[int] // of the pseudocode
}

func newLessonPanel(player *playback.Player) *lessonPanel {
	return &lessonPanel{
		player:    player,
		page:      dom.ByID(pageID),
		goal:      dom.ByID("goal"),
		progress:  dom.ByID("lesson-progress"),
		title:     dom.ByID("lesson-title"),
		code:      dom.ByID("code"),
		sideCard:  dom.ByID(sideID),
		sideTitle: dom.ByID("side-title"),
		board:     dom.ByID(boardID),
	}
}

func (p *lessonPanel) show() {
	status := p.player.Status()
	p.page.Class("in-lesson", status != nil)
	if status == nil {
		return
	}
	l := status.Lesson
	frame := status.Frame
	p.progress.Show(frame == nil)
	p.progress.Style("--done", dom.Percent(status.Progress))
	if frame == nil {
		p.code.Refill(nil)
		return
	}
	p.goal.Text(l.Goal)
	p.title.Text(l.Title)
	p.sideTitle.Text(l.SideTitle)
	p.sideCard.Show(l.SideTitle != "")
	p.sideCard.Class("vacant", frame.Side == nil)
	p.code.Class("vacant", frame.Line == lesson.NoLine)
	p.board.Style("--rows", frame.Rows)
	p.showCode(l, frame.Line)
}

func (p *lessonPanel) showCode(l *lesson.Lesson, current int) {
	if p.code.Refill(l) {
		for _, line := range l.Code {
			p.code.Add("li", line)
		}
		p.line.Forget()
	}
	if p.line.Changed(current) {
		for i := range l.Code {
			p.code.Child(i).Call("setAttribute", "aria-current", i == current)
		}
	}
}
