//go:build js

package page

import (
	"syscall/js"

	"heartwood/internal/format"
	"heartwood/internal/output/share"
)

func (p *page) wireShare() {
	withTour := byID("with-tour")
	p.click("share", func() {
		// Off the tour, or as a puzzle, the other stops could give the answer away.
		d := p.Document()
		withTour.Set("checked", d.OnTour() && d.Tour.Stops[d.Tour.At].Moment.Mode == p.Moment().Mode)
		byID("tour-choice").show(d.Tour != nil)
		p.Pause()
		p.share()
	})
	p.on(withTour.Value, "change", func(js.Value) { p.share() })
	p.click("copy-link", func() { p.copy("link", "The link is copied.") })
	p.click("copy-snippet", func() { p.copy("snippet", "The HTML is copied.") })
	p.click("save-link", func() { save("link.txt", byID("link").typed()+"\n") })
}

// chosenLink leaves the tour out unless it is asked for.
func (p *page) chosenLink() (string, error) {
	d := p.Document()
	if d.Tour == nil || byID("with-tour").Get("checked").Bool() {
		return p.link()
	}
	body, err := format.Body(d.WithTour(nil))
	return pageAddress() + "#" + format.Fragment(body, p.Moment()), err
}

func (p *page) share() {
	link, err := p.chosenLink()
	if err != nil {
		p.Complain(err)
		return
	}
	byID("link").Set("value", link)
	byID("snippet").Set("value", share.Snippet(link))
	byID("share-warning").say(share.Warning(link))
	byID("code-square").Set("innerHTML", share.Code(link))
	byID("share-dialog").Call("showModal")
	p.copy("link", "The link is copied.")
}

// copy puts a field's text on the clipboard, or leaves it selected for the user to copy.
func (p *page) copy(id, success string) {
	field, status := byID(id), byID("share-status")
	field.Call("select")
	field.Set("scrollLeft", 0)
	byCommand := func(error) {
		if status.text(success); !dom.Call("execCommand", "copy").Bool() {
			status.text("It is selected: copy it with Ctrl+C or ⌘C.")
		}
	}
	if clipboard := window.Get("navigator").Get("clipboard"); clipboard.Truthy() {
		status.text("")
		p.await(clipboard.Call("writeText", field.typed()), func(js.Value) { status.text(success) }, byCommand)
	} else {
		byCommand(nil)
	}
}
