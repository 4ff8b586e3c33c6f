//go:build js

package page

import (
	"fmt"
	"syscall/js"

	"heartwood/internal/format/pack"
	"heartwood/internal/model/document"
	"heartwood/internal/ui/dom"
	"heartwood/internal/ui/editing"
	"heartwood/internal/ui/job"
	"heartwood/internal/ui/notice"
	"heartwood/internal/ui/playback"
	"heartwood/internal/ui/worker"
)

// A takeaway is a kind of file that holds a whole lesson.
type takeaway struct {
	task            job.Task
	share           float64 // of the work, that the task is. A storyboard has yet to be animated.
	name, extension string
}

var (
	printedHandout = takeaway{task: job.Handout, share: 1, name: "handout", extension: "html"}
	animatedGIF    = takeaway{task: job.Storyboard, share: 0.25, name: "GIF", extension: "gif"}
)

// A lessonExporter has a worker make one takeaway at a time, and shows how far it has come.
type lessonExporter struct {
	editor  *editing.Editor
	player  *playback.Player
	notices *notice.Board

	card, label, bar *dom.Element

	worker worker.Worker
	making *takeaway // nil while it is idle
	done   float64
}

func newLessonExporter(editor *editing.Editor, player *playback.Player, notices *notice.Board) *lessonExporter {
	e := &lessonExporter{
		editor:  editor,
		player:  player,
		notices: notices,
		card:    dom.ByID("making"),
		label:   dom.ByID("making-text"),
		bar:     dom.ByID("making-progress"),
	}
	button("cancel-making", func() {
		e.stop()
		focusSurface() // since the button is about to go
	})
	return e
}

// start exports the open lesson, or else the one that fits the problem. Later edits do not reach the file.
func (e *lessonExporter) start(kind takeaway) {
	e.stop()
	e.making = &kind
	e.done = 0
	d := e.editor.Document()
	request := job.Request{Task: kind.task, Options: document.Options(d.Problem), Lesson: e.player.Moment().Lesson}
	e.worker.Ask(request, job.Bytes(pack.Encode(d)), e.receive)
}

// stop ends the worker even if it is idle, since WebAssembly never gives memory back.
func (e *lessonExporter) stop() {
	e.worker.Stop()
	e.making = nil
}

func (e *lessonExporter) receive(reply job.Reply, file js.Value) {
	if !reply.Done {
		e.done = e.making.share * reply.Progress
		return
	}
	if e.making.task != job.Storyboard || reply.Err() != nil {
		e.finish(reply, file)
		return
	}
	e.worker.Ask(job.Request{Task: job.GIF}, file, func(reply job.Reply, gif js.Value) {
		if reply.Done {
			e.finish(reply, gif)
		} else {
			e.done = e.making.share + (1-e.making.share)*reply.Progress
		}
	})
}

func (e *lessonExporter) finish(reply job.Reply, file js.Value) {
	made := e.making
	e.stop()
	if err := reply.Err(); err != nil {
		e.notices.Complain(fmt.Errorf("the %s could not be made: %w", made.name, err))
		return
	}
	saveData(made.extension, file)
	if reply.Warning != "" {
		e.notices.Say(reply.Warning)
	}
}

func (e *lessonExporter) show() {
	e.card.Show(e.making != nil)
	if e.making == nil {
		e.label.Text("") // so that a screen reader speaks of the next one too
		return
	}
	e.label.Text("Making the " + e.making.name + "…")
	e.bar.Style("--done", dom.Percent(e.done))
}
