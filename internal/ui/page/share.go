//go:build js

package page

import (
	"syscall/js"

	"heartwood/internal/model/document"
	"heartwood/internal/output/share"
	"heartwood/internal/ui/dom"
	"heartwood/internal/ui/editing"
	"heartwood/internal/ui/notice"
	"heartwood/internal/ui/playback"
)

// A shareDialog gives a link to what is on the screen: as text, as a QR code, and as HTML to embed.
type shareDialog struct {
	editor  *editing.Editor
	notices *notice.Board
	links   *links

	dialog, link, snippet, code                      *dom.Element
	tourChoice, withTour, fromStart, status, warning *dom.Element
}

func newShareDialog(editor *editing.Editor, player *playback.Player, notices *notice.Board, links *links) {
	s := &shareDialog{
		editor:     editor,
		notices:    notices,
		links:      links,
		dialog:     dom.ByID("share-dialog"),
		link:       dom.ByID("link"),
		snippet:    dom.ByID("snippet"),
		code:       dom.ByID("code-square"),
		tourChoice: dom.ByID("tour-choice"),
		withTour:   dom.ByID("with-tour"),
		fromStart:  dom.ByID("from-start"),
		status:     dom.ByID("share-status"),
		warning:    dom.ByID("share-warning"),
	}
	button("share", func() {
		s.offerTour(links.moment())
		player.Pause()
		s.share()
	})
	s.tourChoice.On("change", s.share)
	button("copy-link", s.copyLink)
	button("copy-snippet", func() { s.copy(s.snippet, "The HTML is copied.") })
	button("save-link", func() { save("link.txt", s.link.Typed()+"\n") })
}

// offerTour ticks the tour only if the screen shows one of its stops. Off the tour, or as a puzzle, the other
// stops could give the answer away. Students are to begin at its start, wherever the lecturer has got to.
func (s *shareDialog) offerTour(moment document.Moment) {
	d := s.editor.Document()
	s.withTour.Set("checked", d.OnTour() && d.Tour.Stops[d.Tour.At].Moment.Mode == moment.Mode)
	s.fromStart.Set("checked", true)
	s.tourChoice.Show(d.Tour != nil)
}

func (s *shareDialog) chosenLink() (string, error) {
	d := s.editor.Document()
	s.fromStart.Enable(s.withTour.Checked())
	switch {
	case d.Tour != nil && !s.withTour.Checked():
		return s.links.to(d.WithTour(nil), s.links.moment())
	case d.Tour != nil && s.fromStart.Checked():
		return s.links.to(d.AtStop(0))
	}
	return s.links.whole()
}

func (s *shareDialog) share() {
	link, err := s.chosenLink()
	if err != nil {
		s.notices.Complain(err)
		return
	}
	s.link.Fill(link)
	s.snippet.Fill(share.Snippet(link))
	s.warning.Say(share.Warning(link))
	s.code.Set("innerHTML", share.Code(link))
	s.dialog.ShowModal()
	s.copyLink()
}

func (s *shareDialog) copyLink() { s.copy(s.link, "The link is copied.") }

// copy puts a field's text on the clipboard, or leaves it selected for the user to copy.
func (s *shareDialog) copy(field *dom.Element, success string) {
	field.Select()
	field.Set("scrollLeft", 0)
	byCommand := func() {
		if dom.Document.Call("execCommand", "copy").Bool() {
			s.status.Text(success)
		} else {
			s.status.Text("It is selected: copy it with Ctrl+C or ⌘C.")
		}
	}
	clipboard := dom.Window.Get("navigator").Get("clipboard")
	if !clipboard.Truthy() {
		byCommand()
		return
	}
	s.status.Text("")
	dom.Await(clipboard.Call("writeText", field.Typed()), func(js.Value) { s.status.Text(success) }, byCommand)
}
