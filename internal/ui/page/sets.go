//go:build js

package page

import (
	"strconv"

	"heartwood/engine"
	"heartwood/internal/model/reduction"
	"heartwood/internal/ui/dom"
	"heartwood/internal/ui/editing"
	"heartwood/internal/ui/playback"
)

// coverLesson is the name of the lesson on the reduction from Set Cover.
const coverLesson = "cover"

// A setsDialog lets the user change the instance of Set Cover, from within its lesson.
type setsDialog struct {
	editor *editing.Editor
	player *playback.Player
	opener *opener

	button, dialog, sets, most, objective, complaint *dom.Element
}

func newSetsDialog(editor *editing.Editor, player *playback.Player, opener *opener) *setsDialog {
	s := &setsDialog{
		editor:    editor,
		player:    player,
		opener:    opener,
		dialog:    dom.ByID("sets-dialog"),
		sets:      dom.ByID("sets"),
		most:      dom.ByID("sets-most"),
		objective: dom.ByID("sets-objective"),
		complaint: dom.ByID("sets-error"),
	}
	s.button = button("edit-sets", s.open)
	dom.ByID("covering").OnSubmit(s.submit)
	return s
}

func (s *setsDialog) show() {
	if status := s.player.Status(); status != nil && status.Frame != nil {
		s.button.Show(status.Lesson.Name == coverLesson)
	}
}

func (s *setsDialog) open() {
	d := s.editor.Document()
	cover, _ := reduction.Recover(d) // its lesson is open, so the document is an instance
	s.sets.Fill(cover.String())
	s.most.Fill(strconv.Itoa(cover.Most))
	s.objective.Fill(string(d.Problem.Objective))
	s.complaint.Say("")
	s.dialog.ShowModal()
}

func (s *setsDialog) submit() {
	byDensity := s.objective.Typed() == string(engine.Density)
	cover, err := reduction.Parse(s.sets.Typed(), s.most.Typed(), byDensity)
	if err != nil {
		s.complaint.SayError(err)
		return
	}
	s.dialog.Close()
	focusSurface()
	s.opener.openFresh(cover.Document())
	s.player.Start(coverLesson)
	s.player.TogglePlay()
}
