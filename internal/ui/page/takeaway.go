//go:build js

package page

import (
	"fmt"

	"heartwood/internal/format/pack"
	"heartwood/internal/model/document"
	"heartwood/internal/ui/editing"
	"heartwood/internal/ui/job"
	"heartwood/internal/ui/notice"
	"heartwood/internal/ui/playback"
	"heartwood/internal/ui/worker"
)

// A takeaway is a kind of file that holds a whole lesson.
type takeaway struct {
	task            job.Task
	name, extension string
}

var (
	printedHandout = takeaway{task: job.Handout, name: "handout", extension: "html"}
	animatedGIF    = takeaway{task: job.GIF, name: "GIF", extension: "gif"}
)

// A lessonExporter has a worker make one takeaway at a time. A second request or an edit cancels it.
type lessonExporter struct {
	editor  *editing.Editor
	player  *playback.Player
	notices *notice.Board

	worker worker.Worker
	making takeaway
	of     *document.Document // nil while it is idle
	said   string             // the notice that tells of the progress
}

// start exports the open lesson, or else the one that fits the problem.
func (e *lessonExporter) start(kind takeaway) {
	e.stop()
	e.making = kind
	e.of = e.editor.Document()
	e.sayProgress(0)
	request := job.Request{Task: kind.task, Options: document.Options(e.of.Problem), Lesson: e.player.Moment().Lesson}
	e.worker.Ask(request, job.Bytes(pack.Encode(e.of)), e.receive)
}

// stop ends the worker even if it is idle, since WebAssembly never gives memory back.
func (e *lessonExporter) stop() {
	e.worker.Stop()
	e.of = nil
}

// hasNotice reports whether the progress has been neither dismissed nor replaced by another notice.
func (e *lessonExporter) hasNotice() bool { return e.notices.Text() == e.said }

// sayProgress counts in tens, since a screen reader speaks every change.
func (e *lessonExporter) sayProgress(done float64) {
	const ten = 10
	e.said = fmt.Sprintf("Making the %s… %d%%", e.making.name, ten*int(ten*done))
	e.notices.Say(e.said)
}

func (e *lessonExporter) receive(reply job.Reply, file []byte) {
	switch {
	case reply.Done:
		e.finish(reply, file)
	case e.hasNotice():
		e.sayProgress(reply.Progress)
	}
}

func (e *lessonExporter) finish(reply job.Reply, file []byte) {
	e.stop()
	if err := reply.Err(); err != nil {
		e.notices.Complain(fmt.Errorf("the %s could not be made: %w", e.making.name, err))
		return
	}
	saveData(e.making.extension, job.Bytes(file))
	if reply.Warning != "" {
		e.notices.Say(reply.Warning)
	} else if e.hasNotice() {
		e.notices.Clear()
	}
}

// show gives up a file that would no longer be of the document on the screen.
func (e *lessonExporter) show() {
	if e.of != nil && e.of != e.editor.Document() {
		e.stop()
		e.notices.Say("The " + e.making.name + " was cancelled, since the document has changed.")
	}
}
