//go:build js

package page

import (
	"slices"
	"syscall/js"

	"heartwood/internal/picture/wire"
	"heartwood/internal/ui/app"
	"heartwood/internal/ui/dom"
	"heartwood/internal/ui/job"
	"heartwood/scene/export"
)

// An easel lets time pass, and gets each new picture onto the screen. Until the annex's canvas asks for pictures,
// and again if that loses WebGL, it draws them through the SVG writer. All state is in this program, so nothing is
// handed over, and nothing can be lost.
type easel struct {
	app     *app.App
	screen  *screen
	drawing *dom.Element // holds the SVG

	canvasFrames int // how many the canvas has asked for
	canvasFailed bool
	hasSent      bool // whether a picture that was drawn for the canvas is on its way there
	isPainted    bool // whether it has arrived, and the SVG has gone
	stale        bool // whether the picture must be shown even if it has not changed
	sender       wire.Sender
	eachFrame    js.Func
}

// mostShapesBeforeCanvas is the most shapes for which an SVG is sooner there than the canvas.
const mostShapesBeforeCanvas = 5000

func newEasel(a *app.App, s *screen) *easel {
	return &easel{app: a, screen: s, drawing: dom.ByID("drawing"), sender: wire.Sender{Release: a.View.TakeBack}}
}

// start has pictures shown from now on.
func (e *easel) start() {
	dom.Host.Set("easel", map[string]any{
		"next":   js.FuncOf(func(js.Value, []js.Value) any { return e.next() }),
		"repeat": js.FuncOf(func(js.Value, []js.Value) any { e.sender.Repeat(); return nil }),
		"giveUp": js.FuncOf(func(js.Value, []js.Value) any { e.giveUp(); return nil }),
	})
	e.eachFrame = js.FuncOf(func(js.Value, []js.Value) any { e.drawPlainly(); return nil })
	dom.Window.Call("requestAnimationFrame", e.eachFrame)
	dom.Host.Call("started")
}

// drawPlainly shows the picture as an SVG, in each frame for as long as no canvas does.
func (e *easel) drawPlainly() {
	if !e.screen.plain {
		return
	}
	dom.Window.Call("requestAnimationFrame", e.eachFrame)
	if !e.tick() {
		return
	}
	picture := e.app.View.Picture()
	isFirst := !e.drawing.Call("hasChildNodes").Bool()
	if isFirst && !e.canvasFailed && len(picture.Frame) > mostShapesBeforeCanvas {
		return
	}
	shapes := slices.Concat(picture.Frame, picture.Feedback)
	e.drawing.Figure(export.Figure{Frame: shapes, Area: e.screen.surface.Area()})
	dom.Host.Call("shown")
}

// next is called by the canvas in each frame. It returns a message, or null if there is no news.
func (e *easel) next() any {
	e.canvasFrames++
	if e.canvasFrames == 1 {
		e.setPlain(false)
	} else if e.hasSent && !e.isPainted && !e.sender.Busy() {
		e.isPainted = true
		e.drawing.Empty()
		tellOfCanvas("painted")
		e.stale = true // a browser need not keep what was painted out of sight
		dom.Host.Call("shown")
	}
	if e.tick() {
		e.sender.Show(e.app.View.Picture())
		e.hasSent = e.hasSent || !e.app.View.Drawing()
	}
	if !e.sender.Busy() {
		return nil
	}
	return job.Bytes(e.sender.Next())
}

// idle reports whether the canvas, if there is one, has all of the picture.
func (e *easel) idle() bool { return e.screen.plain || !e.sender.Busy() }

// tellOfCanvas lets the styles know whether the canvas is to be seen.
func tellOfCanvas(state string) { dom.Root().Call("setAttribute", "data-canvas", state) }

// giveUp is called when the canvas cannot be had, or has been lost.
func (e *easel) giveUp() {
	e.canvasFailed = true
	e.stale = true
	tellOfCanvas("none")
	if !e.screen.plain {
		e.setPlain(true)
		e.drawPlainly()
	}
}

func (e *easel) setPlain(plain bool) {
	e.stale = true
	dom.Handle(func() { e.screen.plain = plain })
}

// tick lets time pass, and reports whether there is a picture to show. If more has changed, the panels follow.
func (e *easel) tick() bool {
	before := e.app.Digest()
	changed := e.app.Tick(dom.Now()) || e.stale
	e.stale = false
	if e.app.Digest() != before {
		dom.Refresh()
	}
	return changed
}
