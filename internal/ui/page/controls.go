//go:build js

package page

import (
	"syscall/js"

	"heartwood/internal/model/document"
	"heartwood/internal/ui/dom"
)

// The elements that several panels have a share in.
const (
	pageID    = "page"    // its classes say what the user is doing
	surfaceID = "surface" // lies over the canvas, and takes its pointers and keys
	boardID   = "board"   // the room for a lesson's tables
	sideID    = "side-card"
)

// A poser changes the problem, in runs of changes that are undone together.
type poser interface {
	Pose(run string, options ...document.Option) error
	EndRun()
}

// embedded reports whether the page is in a frame of a course's page.
func embedded() bool { return dom.RootIs("embedded") }

func focusSurface() {
	dom.ByID(surfaceID).Call("focus", map[string]any{"preventScroll": true, "focusVisible": false})
}

// button finds a button and gives it its action. After a mouse's click the keys go back to the canvas, so that
// Space plays rather than pressing the button again.
func button(id string, action func()) *dom.Element {
	b := dom.ByID(id)
	b.OnEvent("click", func(event js.Value) {
		byMouse := event.Get("detail").Int() > 0
		if byMouse && !b.Call("closest", "dialog").Truthy() {
			focusSurface()
		}
		action()
	})
	return b
}

// menuButton finds a button in a menu and gives it its action.
func menuButton(id string, action func()) { onChoice(dom.ByID(id).Value, action) }

// addMenuItem adds a button with a line of explanation to a menu.
func addMenuItem(menu *dom.Element, title, about string) js.Value {
	item := menu.Add("button", "")
	dom.Add(item, "b", title)
	dom.Add(item, "span", about)
	return item
}

func onChoice(item js.Value, action func()) {
	dom.On(item, "click", func() {
		leaveMenu()
		action()
	})
}

// leaveMenu follows a choice in a menu.
func leaveMenu() {
	closeMenus(js.Null())
	focusSurface()
}

const openMenus = "details.menu[open]"

// closeMenus closes every menu but the one that holds the given element.
func closeMenus(but js.Value) {
	menus := dom.Document.Call("querySelectorAll", openMenus)
	for i := range menus.Length() {
		if menu := menus.Index(i); !menu.Call("contains", but).Bool() {
			menu.Set("open", false)
		}
	}
}

func closeMenusOnLeaving() {
	closeOthers := func(event js.Value) { closeMenus(event.Get("target")) }
	dom.OnEvent(dom.Document, "pointerdown", closeOthers)
	dom.OnEvent(dom.Document, "focusin", closeOthers)
}

// escapeMenu closes the open menu and puts the focus on its heading. It reports whether one was open.
func escapeMenu() bool {
	menu := dom.Document.Call("querySelector", openMenus)
	if !menu.Truthy() {
		return false
	}
	closeMenus(js.Null())
	menu.Get("firstElementChild").Call("focus")
	return true
}
