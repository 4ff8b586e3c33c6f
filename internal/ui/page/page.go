//go:build js

// Package page joins the app to the browser: HTML panels, events, the address, the worker and the canvas.
package page

import (
	"strconv"
	"strings"
	"syscall/js"

	"heartwood/internal/model/document"
	"heartwood/internal/model/examples"
	"heartwood/internal/picture"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/typeset"
	"heartwood/internal/text/words"
	"heartwood/internal/ui/app"
	"heartwood/internal/ui/job"
	"heartwood/scene"
)

type page struct {
	*app.App
	address   address
	solver    solver
	recent    recentState
	files     files
	chart     chartView
	comparing comparing
	packed    packedTree

	handling bool
	plain    bool // whether the picture is an SVG, for want of WebGL
	queue    []func()
	theme    *picture.Theme
	dark     js.Value // media queries
	still    js.Value
}

// Run shows the page, and does not return.
func Run() {
	p := &page{
		dark:  window.Call("matchMedia", "(prefers-color-scheme: dark)"),
		still: window.Call("matchMedia", "(prefers-reduced-motion: reduce)"),
	}
	p.solver.page, p.chart.solver.page, p.comparing.solver.page, p.address.linker.page, p.files.reader.page = p, p, p, p, p
	registerFonts()
	p.handle(func() {
		p.openFirst()
		p.wireBar()
		p.wirePointer()
		p.wireKeys()
		p.wireProblem()
		p.wireChart()
		p.wirePanel()
		p.wireEditor()
		p.wirePlayer()
		p.wireLearning()
		p.wireCompare()
		p.wireGenerate()
		p.wireSets()
		p.wireFiles()
		p.wireShare()
		p.wireRecent()
		p.wirePresenting()
		p.wireExport()
		p.wireAddress()
		p.wireAPI()
		p.wireScreen()
	})
	p.paint()
}

// handle runs an event's work and then shows the result. Moving the focus fires events at once;
// they wait here, so that the app is never entered twice.
func (p *page) handle(work func()) {
	if p.queue = append(p.queue, work); p.handling {
		return
	}
	p.handling = true
	for len(p.queue) > 0 {
		next := p.queue[0]
		p.queue = p.queue[1:]
		next()
		p.show()
	}
	p.handling = false
}

func (p *page) show() {
	playback := p.Playback()
	byID("page").class("in-lesson", playback != nil)
	p.showBar()
	p.showProblem()
	p.showAnswer()
	p.showChart()
	p.showPanel()
	if playback != nil {
		p.showPlayer(playback)
		showQuiz(playback)
	}
	p.showTrial()
	p.showComparison()
	p.showTour()
	p.showBillboard()
	p.showHint()
	p.measure()
	p.showEditor()
	p.followAddress()
}

// registerFonts lets the panels use the font that the canvas has anyway.
func registerFonts() {
	for weight, bold := range map[string]bool{"400": false, "700": true} {
		face := window.Get("FontFace").New("Heartwood", job.Bytes(typeset.File(bold)), map[string]any{"weight": weight})
		dom.Get("fonts").Call("add", face)
	}
}

func (p *page) wireScreen() {
	refresh := func(js.Value) {}
	p.on(window, "resize", refresh)
	p.on(p.dark, "change", refresh)
	p.on(p.still, "change", refresh)
	observer := window.Get("ResizeObserver").New(p.listener(refresh))
	for _, id := range []string{"stage", "board", "side"} {
		observer.Call("observe", byID(id).Value)
	}
}

func (p *page) measure() {
	if p.theme = picture.Light; p.dark.Get("matches").Bool() {
		p.theme = picture.Dark
	}
	rem, err := strconv.ParseFloat(strings.TrimSuffix(window.Call("getComputedStyle", dom.Get("documentElement")).Get("fontSize").String(), "px"), 64)
	if err != nil {
		rem = 16 // a frame that is not displayed has no styles
	}
	p.SetScreen(app.Screen{
		Slots: lesson.Slots{Stage: byID("stage").area(), Board: byID("board").area(), SideCard: byID("side-card").area(), Side: byID("side").area()},
		View:  scene.Rect{Max: byID("surface").area().Size()}, Unit: rem / 16, Theme: p.theme, Still: p.still.Get("matches").Bool() || p.plain, Keeps: !p.plain,
	})
}

func (p *page) wireBar() {
	for _, example := range examples.All {
		p.menuItem("example-list", example.Title, example.Caption, func() { p.openFresh(example.Document()) })
	}
	p.click("new", func() { p.openFresh(&document.Document{Problem: p.keptProblem(false)}) })
	p.click("undo", p.Undo)
	p.click("redo", p.Redo)
	p.click("tidy", p.Tidy)
	p.click("fit", p.Fit)
	p.click("to-answer", p.ZoomToAnswer)
	p.on(byID("finding").Value, "input", func(js.Value) { byID("found").text("") })
	p.on(byID("finding").Value, "submit", func(event js.Value) {
		event.Call("preventDefault")
		nth, matches := p.Find(byID("find").typed())
		byID("found").text(map[bool]string{true: "none", false: words.Grouped(nth) + " of " + words.Grouped(matches)}[matches == 0])
	})
	p.click("zoom-in", func() { p.ZoomStep(1.6) })
	p.click("zoom-out", func() { p.ZoomStep(1 / 1.6) })
	p.click("help", func() { byID("help-dialog").Call("showModal") })
	// The link is made when it is wanted, which the keyboard's focus or a press comes before.
	for _, event := range []string{"focus", "pointerdown", "click"} {
		p.on(byID("open-whole").Value, event, func(js.Value) { p.linkToWhole() })
	}
	p.linkToWhole()
	p.click("dismiss", func() { p.Escape() })
	p.on(dom, "pointerdown", func(event js.Value) { closeMenus(event.Get("target")) })
	p.on(dom, "focusin", func(event js.Value) { closeMenus(event.Get("target")) })
}

func (p *page) linkToWhole() {
	if !embedded() {
		return
	}
	if link, err := p.link(); err == nil {
		byID("open-whole").set("href", link)
	}
}

// closeMenus closes every menu but the one that holds the given element.
func closeMenus(but js.Value) {
	open := dom.Call("querySelectorAll", "details.menu[open]")
	for i := range open.Length() {
		if !open.Index(i).Call("contains", but).Bool() {
			open.Index(i).Set("open", false)
		}
	}
}

// leaveMenu follows a choice in a menu.
func leaveMenu() {
	closeMenus(js.Null())
	focusSurface()
}

func (p *page) openFresh(d *document.Document) {
	p.leave()
	p.files.last = nil
	p.Open(d.WithTour(p.Document().Tour), document.Moment{})
	p.recent.begin(p.Document())
}

func (p *page) showBar() {
	byID("undo").set("disabled", !p.CanUndo())
	byID("redo").set("disabled", !p.CanRedo())
	byID("tidy").set("disabled", !p.CanTidy())
	byID("fit").set("disabled", p.Fitted())
	byID("finding").show(len(p.Document().Vertices) > picture.LectureSize)
	byID("to-answer").show(p.Outcome() != nil && p.Outcome().Answer.Feasible && p.Trial() == nil)
	caption := p.Document().Caption
	if (p.Playback() != nil || p.Trial() != nil) && examples.TellsTheAnswer(caption) {
		caption = ""
	}
	byID("caption").say(caption)
	byID("surface").style("cursor", p.Cursor())
	byID("notice").show(p.Notice.Text != "").class("bad", p.Notice.Bad)
	byID("notice-text").text(p.Notice.Text)
}
