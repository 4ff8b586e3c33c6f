//go:build js

package page

import (
	"errors"
	"strings"
	"syscall/js"

	"heartwood/internal/format"
	"heartwood/internal/model/document"
	"heartwood/internal/ui/dom"
	"heartwood/internal/ui/editing"
	"heartwood/internal/ui/job"
	"heartwood/internal/ui/notice"
	"heartwood/internal/ui/opening"
)

// A fileInput takes files by button, drop or paste. What becomes of them is decided in package opening.
type fileInput struct {
	editor  *editing.Editor
	notices *notice.Board
	reader  *fileReader
	opener  *opener

	remedies *dom.Element
	offer    opening.Offer[file]
}

type file struct {
	name string
	data js.Value // a Uint8Array
}

func (f file) isLink() bool {
	start := make([]byte, min(f.data.Length(), opening.SniffLength))
	js.CopyBytesToGo(start, f.data)
	return opening.IsLink(start)
}

func newFileInput(editor *editing.Editor, notices *notice.Board, reader *fileReader, opener *opener) *fileInput {
	in := &fileInput{editor: editor, notices: notices, reader: reader, opener: opener, remedies: dom.ByID("offers")}

	chooser := dom.ByID("file")
	button("open", func() { chooser.Call("click") })
	chooser.On("change", func() {
		in.openFirstOf(chooser.Get("files"))
		chooser.Fill("")
	})

	page := dom.ByID(pageID)
	dom.OnEvent(dom.Window, "dragover", func(event js.Value) {
		dom.PreventDefault(event)
		page.Class("dropping", true)
	})
	dom.On(dom.Window, "dragleave", func() { page.Class("dropping", false) })
	dom.OnEvent(dom.Window, "drop", func(event js.Value) {
		page.Class("dropping", false)
		in.receive(event, event.Get("dataTransfer"))
	})
	dom.OnEvent(dom.Window, "paste", func(event js.Value) { in.receive(event, event.Get("clipboardData")) })

	button("span", func() { in.openWith(in.offer.File(), opening.Span.Options()) })
	button("search", func() { in.openWith(in.offer.File(), opening.Search.Options()) })
	return in
}

func (in *fileInput) show() { in.remedies.Show(in.offer.Stands(in.notices.Text())) }

// receive opens what was dropped or pasted, unless it is text for a field.
func (in *fileInput) receive(event, transfer js.Value) {
	files := transfer.Get("files")
	text := transfer.Call("getData", "text").String()
	dropped := event.Get("type").String() == "drop"
	switch {
	// A spreadsheet's cells are pasted as text, and as a picture of themselves.
	case files.Length() > 0 && (text == "" || dropped):
		dom.PreventDefault(event)
		in.openFirstOf(files)
	case strings.TrimSpace(text) != "" && !dom.Within(event, textFields):
		dom.PreventDefault(event)
		in.openText(text)
	}
}

func (in *fileInput) openText(text string) {
	in.open(file{name: "The pasted text", data: job.Bytes([]byte(text))})
}

var errUnreadable = errors.New("it cannot be read; it may be a folder")

func (in *fileInput) openFirstOf(list js.Value) {
	if list.Length() == 0 {
		return
	}
	chosen := list.Index(0)
	f := file{name: chosen.Get("name").String()}
	if chosen.Get("size").Float() > format.MaxBytes {
		in.refuse(f, format.ErrTooLarge)
		return
	}
	loaded := func(buffer js.Value) {
		f.data = dom.Window.Get("Uint8Array").New(buffer)
		in.open(f)
	}
	dom.Await(chosen.Call("arrayBuffer"), loaded, func() { in.refuse(f, errUnreadable) })
}

func (in *fileInput) refuse(f file, cause error) {
	in.notices.ComplainVerbatim(in.offer.Refuse(f, f.name, cause))
}

func (in *fileInput) open(f file) { in.openWith(f, opening.Options(in.editor.Document(), f.isLink())) }

func (in *fileInput) openWith(f file, options []document.Option) {
	in.reader.read(job.Read, f.data, options, func(r *reading, err error) {
		switch {
		case err != nil:
			in.refuse(f, err)
		case !r.Posed:
			r.doc = opening.CarryOver(in.editor.Document(), r.doc)
			in.opener.openFile(r)
		case f.isLink():
			in.opener.openLink(r)
		default:
			in.opener.openFile(r)
		}
	})
}
