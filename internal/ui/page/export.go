//go:build js

package page

import (
	"errors"
	"fmt"
	"strings"
	"syscall/js"

	"heartwood/engine"
	"heartwood/internal/format/pack"
	"heartwood/internal/output/still"
	"heartwood/internal/ui/app"
	"heartwood/internal/ui/dom"
	"heartwood/internal/ui/editing"
	"heartwood/internal/ui/job"
	"heartwood/internal/ui/notice"
	"heartwood/internal/ui/solving"
	"heartwood/internal/ui/view"
	"heartwood/internal/ui/worker"
	"heartwood/scene/export"
)

// An exportMenu saves the picture, the lesson or the document. The value of each button is a file's extension.
type exportMenu struct {
	editor         *editing.Editor
	view           *view.View
	notices        *notice.Board
	lessons        *lessonExporter
	captioned, bed *dom.Element
}

func newExportMenu(a *app.App) exportMenu {
	m := exportMenu{
		editor:    a.Editor,
		view:      a.View,
		notices:   a.Notices,
		lessons:   newLessonExporter(a.Editor, a.Player, a.Notices),
		captioned: dom.ByID("captioned"),
		bed:       dom.ByID("export-bed"),
	}
	dom.ByID("export-list").OnButton(func(extension string) {
		leaveMenu()
		switch extension {
		case printedHandout.extension:
			m.lessons.start(printedHandout)
		case animatedGIF.extension:
			m.lessons.start(animatedGIF)
		default:
			a.Solving.Await(func(o solving.Outcome) { m.export(extension, o.Answer) })
		}
	})
	return m
}

func (m exportMenu) show() {
	m.lessons.show()
	m.bed.Show(m.editor.Document().Sequence != nil)
}

func (m exportMenu) export(extension string, answer engine.Answer) {
	switch extension {
	case "svg":
		save(extension, m.still().SVG())
	case "tex":
		save(extension, m.still().TikZ())
	case "png":
		m.savePNG()
	default:
		m.saveDocument(extension, answer)
	}
}

// saveDocument has a worker of its own write the file, so that one export does not cancel another.
func (m exportMenu) saveDocument(extension string, answer engine.Answer) {
	var writer worker.Worker
	request := job.Request{Task: job.Write, Extension: extension, Answer: answer}
	writer.Ask(request, job.Bytes(pack.Encode(m.editor.Document())), func(reply job.Reply, file js.Value) {
		writer.Stop()
		if err := reply.Err(); err != nil {
			m.notices.Complain(fmt.Errorf("the file could not be written: %w", err))
			return
		}
		saveData(extension, file)
	})
}

func (m exportMenu) still() export.Figure { return m.view.Still(m.captioned.Checked()) }

var errNoPNG = errors.New("the browser could not make a PNG: export an SVG instead")

func (m exportMenu) savePNG() {
	promise := dom.Host.Call("rasterise", withFonts(m.still().SVG()))
	dom.Await(promise, func(png js.Value) { saveData("png", png) }, func() { m.notices.Complain(errNoPNG) })
}

func save(extension, content string) { saveData(extension, job.Bytes([]byte(content))) }

func saveData(extension string, data js.Value) { dom.Host.Call("save", "heartwood."+extension, data) }

// withFonts puts the fonts into an SVG, which as an image cannot see the page's.
func withFonts(svg string) string {
	return strings.Replace(svg, "<title>", "<style>"+still.FontRules()+"</style><title>", 1)
}
