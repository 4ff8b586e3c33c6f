//go:build js

package page

import (
	"heartwood/internal/format/link"
	"heartwood/internal/model/document"
	"heartwood/internal/output/share"
	"heartwood/internal/ui/app"
	"heartwood/internal/ui/dom"
)

// A codeScreen shows a QR code to the whole hall: of this screen on demand, and of a tour's last stop at its end.
// While a trial is presented, a smaller one stands beside it.
type codeScreen struct {
	app   *app.App
	links *links
	asked bool

	screen, title, square, warning, beside *dom.Element
	onScreen, besideTrial                  dom.Last[codeKey]
}

type codeKey struct {
	doc    *document.Document
	moment string
}

func newCodeScreen(a *app.App, links *links) *codeScreen {
	c := &codeScreen{
		app:     a,
		links:   links,
		screen:  dom.ByID("code-screen"),
		title:   dom.ByID("code-title"),
		square:  dom.ByID("code-large"),
		warning: dom.ByID("code-warning"),
		beside:  dom.ByID("trial-code"),
	}
	menuButton("show-code", c.toggle)
	c.screen.On("click", func() { c.dismiss() })
	return c
}

func (c *codeScreen) toggle() {
	if !c.dismiss() {
		c.asked = true
		c.app.Player.Pause()
	}
}

// dismiss takes the code off the screen, and reports whether it was there.
func (c *codeScreen) dismiss() bool {
	shown := c.asked || c.app.Tour.Ended()
	c.asked = false
	c.app.Tour.Reopen()
	return shown
}

func (c *codeScreen) show() {
	d := c.app.Editor.Document()
	moment := c.app.Moment()
	presentsTrial := presenting() && c.app.Attempt.Active()
	c.beside.Show(presentsTrial)
	if presentsTrial && c.besideTrial.Changed(codeKey{doc: d}) {
		address, _ := c.links.to(d.WithTour(nil), moment) // a tree too large for a link has no code
		c.beside.Set("innerHTML", share.Code(address))
	}

	ended := c.app.Tour.Ended()
	c.screen.Show(c.asked || ended)
	if ended {
		c.title.Text("The end of the tour. Scan to take its last stop with you.")
		last := d.Tour.Stops[len(d.Tour.Stops)-1]
		d = last.Doc
		moment = last.Moment
	} else {
		c.title.Text("Scan to open this screen.")
	}
	if (c.asked || ended) && c.onScreen.Changed(codeKey{doc: d, moment: link.Fragment("", moment)}) {
		c.draw(d, moment)
	}
}

func (c *codeScreen) draw(d *document.Document, moment document.Moment) {
	address, err := c.links.to(d.WithTour(nil), moment)
	c.square.Set("innerHTML", share.Code(address))
	if err != nil {
		c.warning.SayError(err)
	} else {
		c.warning.Say(share.Warning(address))
	}
}
