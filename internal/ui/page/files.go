//go:build js

package page

import (
	"errors"
	"slices"
	"strings"
	"syscall/js"

	"heartwood/internal/format/limit"
	"heartwood/internal/format/link"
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

	remedies, asTree *dom.Element
	lastTable        order    // the last file that was taken to be about the open tree's vertices
	joined           *reading // what came of that
	offer            opening.Offer[order]
}

// start returns at most so many of a file's first bytes.
func (o order) start(most int) []byte {
	start := make([]byte, min(o.data.Length(), most))
	js.CopyBytesToGo(start, o.data)
	return start
}

func (o order) isLink() bool { return opening.IsLink(o.start(opening.SniffLength)) }

func newFileInput(editor *editing.Editor, notices *notice.Board, reader *fileReader, opener *opener) *fileInput {
	in := &fileInput{editor: editor, notices: notices, reader: reader, opener: opener, remedies: dom.ByID("offers")}

	chooser := dom.ByID("file")
	button("open", func() { chooser.Call("click") })
	chooser.On("click", reader.expect)
	dom.On(dom.Window, "dragenter", reader.expect)
	chooser.On("change", func() {
		in.load(chooser.Get("files"))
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

	button("span", func() { in.remedy(opening.Span) })
	button("search", func() { in.remedy(opening.Search) })
	in.asTree = button("as-tree", func() { in.open(in.lastTable) })
	return in
}

func (in *fileInput) show() {
	in.remedies.Show(in.offer.Stands(in.notices.Text()))
	in.asTree.Show(in.joined != nil && in.joined == in.opener.subject())
}

func (in *fileInput) remedy(r opening.Remedy) {
	refused := in.offer.File()
	in.read(refused.with(opening.WithOption(refused.options, r.Options()[0])))
}

// receive opens what was dropped or pasted, unless it is text for a field.
func (in *fileInput) receive(event, transfer js.Value) {
	files := transfer.Get("files")
	text := transfer.Call("getData", "text").String()
	dropped := event.Get("type").String() == "drop"
	switch {
	// A spreadsheet's cells are pasted as text, and as a picture of themselves.
	case files.Length() > 0 && (text == "" || dropped):
		dom.PreventDefault(event)
		in.load(files)
	case strings.TrimSpace(text) != "" && !dom.Within(event, textFields):
		dom.PreventDefault(event)
		in.openText(text)
	}
}

func (in *fileInput) openText(text string) {
	in.openAll([]order{{name: "The pasted text", data: job.Bytes([]byte(text))}})
}

var errUnreadable = errors.New("it cannot be read; it may be a folder")

// load fetches the bytes of the browser's files one by one, and then opens them together.
func (in *fileInput) load(list js.Value) {
	var waiting []js.Value // the list itself is emptied when the event is over
	for i := range list.Length() {
		waiting = append(waiting, list.Index(i))
	}
	if waiting != nil {
		in.loadRest(waiting, nil)
	}
}

func (in *fileInput) loadRest(waiting []js.Value, loaded []order) {
	if len(waiting) == 0 {
		in.openAll(loaded)
		return
	}
	next := order{name: waiting[0].Get("name").String()}
	if waiting[0].Get("size").Float() > limit.Bytes {
		in.refuse(&reading{order: next}, limit.ErrTooLarge)
		return
	}
	goOn := func(buffer js.Value) {
		next.data = dom.Window.Get("Uint8Array").New(buffer)
		in.loadRest(waiting[1:], append(loaded, next))
	}
	dom.Await(waiting[0].Call("arrayBuffer"), goOn, func() { in.refuse(&reading{order: next}, errUnreadable) })
}

// openAll opens the one of some files that is a tree, with the others as tables of its vertices.
func (in *fileInput) openAll(files []order) {
	var starts [][]byte
	for _, f := range files {
		starts = append(starts, f.start(limit.Sample))
	}
	in.reader.sort(starts, in.editor.Document(), func(sorted job.Reply) {
		if err := sorted.Err(); err != nil {
			in.notices.Complain(err)
			return
		}
		in.openSorted(files, sorted.Tree, sorted.Joins)
	})
}

func (in *fileInput) openSorted(files []order, tree int, joins bool) {
	var tables [][]byte
	for i, f := range files {
		if joins || i != tree {
			tables = append(tables, f.start(limit.Bytes))
		}
	}
	if joins {
		in.lastTable = files[0]
		in.join(tables)
		return
	}
	files[tree].tables = tables
	in.open(files[tree])
}

// join gives the open tree more tables of its vertices. It is read again: from its file, or else from its link.
func (in *fileInput) join(tables [][]byte) {
	var base order
	if in.opener.holdsSource() {
		base = in.opener.source.order
	} else {
		body, err := link.Body(in.editor.Document().WithTour(nil))
		if err != nil {
			in.notices.Complain(err)
			return
		}
		base.data = job.Bytes([]byte("#" + link.Fragment(body, document.Moment{})))
	}
	base.name = in.lastTable.name
	base.tables = slices.Concat(base.tables, tables)
	in.readAgain(base, func(r *reading) { in.joined = r })
}

func (in *fileInput) refuse(r *reading, cause error) {
	in.opener.tellOfRefusal(r, in.offer.Refuse(r.order, r.name, cause))
}

func (in *fileInput) open(o order) {
	in.read(o.with(opening.Options(in.editor.Document(), o.isLink())))
}

// read opens a file in place of the open document.
func (in *fileInput) read(o order) {
	in.reader.read(job.Read, o, func(r *reading, err error) {
		switch {
		case err != nil:
			in.refuse(r, err)
		case !r.Posed:
			r.doc = opening.CarryOver(in.editor.Document(), r.doc)
			in.opener.openFile(r)
		case o.isLink():
			in.opener.openLink(r)
		default:
			in.opener.openFile(r)
		}
	})
}

// readAgain opens the open document's file in another way, and keeps the problem.
func (in *fileInput) readAgain(o order, opened func(*reading)) {
	in.reader.read(job.Read, o, func(r *reading, err error) {
		if err != nil {
			in.refuse(r, err)
			return
		}
		r.Summary = opening.Joined(r.Summary)
		open := in.editor.Document()
		r.doc = opening.CarryTour(open, opening.CarryOverAll(open, r.doc))
		in.opener.openFile(r)
		opened(r)
	})
}

// reread reads a file that the notice tells of with other options.
func (in *fileInput) reread(r *reading, options []document.Option) {
	if in.opener.holdsSource() && in.opener.source.data.Equal(r.data) {
		in.readAgain(r.with(options), func(*reading) {})
	} else {
		in.read(r.with(options))
	}
}
