//go:build js

// Package page joins the app to the browser. Each panel or dialog is a type that owns its elements and its state:
// its constructor names the elements and listens to them, and its show method says what they are to hold.
// After every event all panels are shown, and package dom touches only what has changed.
//
// Start reading at newPage, which hands each of them what it needs.
package page

import (
	"heartwood/internal/output/verdict"
	"heartwood/internal/ui/app"
	"heartwood/internal/ui/dom"
	"heartwood/internal/ui/worker"
)

// Run shows the page, and does not return.
func Run() {
	loadFonts()
	first := make(chan session, 1)
	readEntry(func(s session) { first <- s })
	s := <-first
	var p *page
	dom.ShowWith(func() { p.show() })
	dom.Handle(func() { p = newPage(s) })
	p.easel.start()
	select {}
}

// A panel is a part of the page that is brought up to date after each event.
type panel interface{ show() }

type page struct {
	easel  *easel
	panels []panel // in the order in which they are shown
}

// newPage opens the document that the address names, makes the ways by which others take its place, and then makes
// the menus and the panels.
func newPage(first session) *page {
	trees := &worker.TreeCache{}
	solver := worker.NewClient(trees)
	a := app.New(first.documentOrExample(), solver, worker.NewClient(trees))

	// The ways by which documents come and go.
	links := newLinks(a.Editor, a.Moment)
	recents := &recentKeeper{notices: a.Notices}
	address := newAddress(a, links, recents, worker.NewClient(trees))
	address.resume(first)
	opener := &opener{app: a, address: address, recents: recents}
	a.Tour.TravelBy(opener.travel)
	atlas := &verdict.Atlas{}
	reader := &fileReader{trees: trees, atlas: atlas, solver: solver, editor: a.Editor, notices: a.Notices}
	files := newFileInput(a.Editor, a.Notices, reader, opener)

	// These have nothing to show between their own events.
	examples := newExamplesMenu(a.Editor, opener)
	newGenerateDialog(a.Editor, opener, examples)
	newRecentMenu(a.Notices, address)
	learn := newLearnMenu(a.Player, opener, a.Try)
	newShareDialog(a.Editor, a.Player, a.Notices, links)
	newWholePageLink(links)
	closeMenusOnLeaving()

	presenter := newPresenter(a.Escape, opener)
	code := newCodeScreen(a, links)
	themes := newThemeMenu()
	fields := newInPlaceFields(a)
	verdicts := &verdicts{editor: a.Editor, solving: a.Solving, atlas: atlas}
	answer := newAnswerPanel(a, verdicts)
	screen := newScreen(a.View, themes)
	listenToKeys(a, presenter, code, themes)
	easel := newEasel(a, screen)
	publishAPI(a, reader, opener, links, easel)

	return &page{easel: easel, panels: []panel{
		newLessonPanel(a.Player), // decides which of the others are in sight
		themes,
		newToolbar(a),
		newZoomControls(a),
		newViewMenu(a.Editor, a.SetView),
		newCaption(a.Editor, a.Player, a.Attempt),
		newSurface(a, fields.leave),
		newExportMenu(a),
		newNoticeBar(a.Notices, a.Escape),
		newProblemForm(a.Editor, a.Solving, a.Notices, a),
		answer,
		newRankingList(a.Solving, verdicts, themes, a.ZoomToRank),
		newLeewayPanel(a.Editor, a.Leeway, a.View),
		newChartPanel(a.Editor, a.Solving, a, worker.NewClient(trees)),
		newEdgeListPanel(a.EdgeList, a, files.openText),
		files,
		newColumnsPanel(files, opener),
		newPreviewPanel(files, opener),
		newPlayerBar(a.Player),
		newDialPanel(a.Player),
		newOnwardPanel(a.Editor, a.Player, learn),
		newSetsDialog(a.Editor, a.Player, opener),
		newQuizPanel(a.Player),
		newTrialPanel(a.Editor, a.Solving, a.Attempt, a.Try),
		newCompareDialog(a, worker.NewClient(trees)),
		newTourBar(a.Editor, a.Tour),
		newTourDialog(a),
		code,
		newLegend(a.Player, themes),
		newBillboard(verdicts, answer.shownRemarks),
		newFootline(a),
		newPrimer(a.Editor),
		screen,                                    // measures the room that the panels above have left
		fields,                                    // stand where the picture has come to be in that room
		newNarration(a.Player, a.View, a.Pointer), // takes its colours from the screen's theme
		address,
	}}
}

func (p *page) show() {
	for _, panel := range p.panels {
		panel.show()
	}
}
