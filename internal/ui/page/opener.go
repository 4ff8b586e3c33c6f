//go:build js

package page

import (
	"heartwood/internal/model/document"
	"heartwood/internal/teach"
	"heartwood/internal/ui/app"
	"heartwood/internal/ui/opening"
)

// An opener puts other documents on the screen. It sees to it that the one that is left has been stored, and
// stays among the recent ones.
type opener struct {
	app     *app.App
	address *address
	recents *recentKeeper

	source *reading // the file that the document came from, or nil
	told   *reading // the last that the notice has told of, opened or not; or nil
	notice string   // what it said
}

// openFresh opens a document that the page has made itself.
func (o *opener) openFresh(d *document.Document) {
	o.address.leave()
	o.source = nil
	o.app.Open(opening.CarryTour(o.app.Editor.Document(), d), document.Moment{})
	o.recents.begin(o.app.Editor.Document())
}

// openFile opens a file that has been read, and says what was found in it.
func (o *opener) openFile(r *reading) {
	o.address.leave()
	if !r.Posed {
		r.doc = opening.CarryTour(o.app.Editor.Document(), r.doc)
	}
	o.app.OpenArranged(r.figure.For(r.doc), r.Moment)
	r.doc = o.app.Editor.Document()
	r.figure = nil
	o.source = r
	o.recents.begin(r.doc)
	if !o.app.Notices.Bad() {
		o.tellOfSource()
	}
}

// tellOfSource says how the open file was read.
func (o *opener) tellOfSource() {
	o.told = o.source
	o.notice = opening.Opened(o.source.Summary, o.source.Notes)
	o.app.Notices.Say(o.notice)
}

// tellOfRefusal says why a file was not opened.
func (o *opener) tellOfRefusal(r *reading, notice string) {
	o.told = r
	o.notice = notice
	o.app.Notices.ComplainVerbatim(notice)
}

// subject returns the file that the notice is about, or nil.
func (o *opener) subject() *reading {
	if o.notice != o.app.Notices.Text() {
		return nil
	}
	return o.told
}

// holdsSource reports whether the tree is still as its file has it.
func (o *opener) holdsSource() bool {
	return o.source != nil && o.source.doc.SameTree(o.app.Editor.Document())
}

// openLink opens a link that has been read as a file. Like any other link, it gets a history entry of its own.
func (o *opener) openLink(r *reading) {
	o.address.branch()
	o.openFile(r)
}

// openClass opens the class that comes with the page.
func (o *opener) openClass() { o.travel(func() { o.app.Open(teach.Class()) }) }

// travel makes a move to a stop of a tour.
func (o *opener) travel(move func()) {
	o.address.leave()
	before := o.app.Editor.Document()
	move()
	if after := o.app.Editor.Document(); after != before {
		o.recents.begin(after)
	}
}
