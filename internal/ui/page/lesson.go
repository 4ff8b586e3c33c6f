//go:build js

package page

import (
	"heartwood/internal/teach/lesson"
	"heartwood/internal/ui/dom"
	"heartwood/internal/ui/playback"
)

// A lessonPanel is what the open lesson has to say: its goal, its narration and its pseudocode. It also makes room
// for the lesson's tables and its side diagram, which the canvas draws.
type lessonPanel struct {
	player *playback.Player

	page, goal, progress             *dom.Element
	narration, stepTitle, text, best *dom.Element
	title, code                      *dom.Element
	sideCard, sideTitle, board       *dom.Element
	line                             dom.Last[int] // of the pseudocode
}

func newLessonPanel(player *playback.Player) *lessonPanel {
	return &lessonPanel{
		player:    player,
		page:      dom.ByID(pageID),
		goal:      dom.ByID("goal"),
		progress:  dom.ByID("lesson-progress"),
		narration: dom.ByID("narration"),
		stepTitle: dom.ByID("step-title"),
		text:      dom.ByID("step-text"),
		best:      dom.ByID("best"),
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
		p.showPreparing()
		return
	}
	p.goal.Text(l.Goal)
	p.title.Text(l.Title)
	p.sideTitle.Text(l.SideTitle)
	p.sideCard.Show(l.SideTitle != "")
	p.board.Style("--rows", frame.Rows)
	p.showNarration(frame, status.Pointing)
	p.showCode(l, frame.Line)
}

func (p *lessonPanel) showPreparing() {
	p.stepTitle.Text("Preparing the lesson")
	p.text.Prose(nil)
	p.best.Say("")
	p.code.Refill(nil)
}

func (p *lessonPanel) showNarration(frame *lesson.Frame, pointing *lesson.Pointing) {
	p.narration.Class("pointing", pointing != nil)
	if pointing != nil {
		p.stepTitle.Text("What you point at")
		p.text.Prose(pointing.Text)
	} else {
		p.stepTitle.Text(frame.Title)
		p.text.Prose(frame.Text)
	}
	best := ""
	if frame.Best != "" {
		best = "best so far " + frame.Best
	}
	p.best.Say(best)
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
