//go:build js

package page

import (
	"strconv"
	"strings"
	"syscall/js"

	"heartwood/internal/teach/lesson"
	"heartwood/internal/ui/dom"
	"heartwood/internal/ui/view"
	"heartwood/scene"
)

// A screen measures the empty boxes that CSS lays out for the canvas, and tells the view of them.
type screen struct {
	view   *view.View
	themes *themeMenu

	surface, stage, board, sideCard, side *dom.Element
	reducedMotion                         js.Value // a media query

	plain bool // whether the picture is an SVG, since the canvas has yet to come or has no WebGL
}

func newScreen(v *view.View, themes *themeMenu) *screen {
	s := &screen{
		plain:         true,
		view:          v,
		surface:       dom.ByID(surfaceID),
		stage:         dom.ByID("stage"),
		board:         dom.ByID(boardID),
		sideCard:      dom.ByID(sideID),
		side:          dom.ByID("side"),
		themes:        themes,
		reducedMotion: dom.Media("(prefers-reduced-motion: reduce)"),
	}
	dom.RefreshOn(dom.Window, "resize")
	dom.RefreshOn(s.reducedMotion, "change")
	observer := dom.Window.Get("ResizeObserver").New(dom.Listener(func(js.Value) {}))
	for _, box := range []*dom.Element{s.stage, s.board, s.side} {
		observer.Call("observe", box.Value)
	}
	return s
}

func (s *screen) show() {
	s.view.SetScreen(view.Screen{
		Slots: lesson.Slots{
			Stage:    s.stage.Area(),
			Board:    s.board.Area(),
			SideCard: s.sideCard.Area(),
			Side:     s.side.Area(),
		},
		View:  scene.Rect{Max: s.surface.Area().Size()},
		Unit:  fontSize() / usualFontSize,
		Theme: s.themes.theme(),
		Still: s.reducedMotion.Get("matches").Bool() || s.plain,
		Keeps: !s.plain,
	})
}

const usualFontSize = 16

// fontSize returns the size of a rem in pixels.
func fontSize() float64 {
	computed := dom.Window.Call("getComputedStyle", dom.Root()).Get("fontSize").String()
	size, err := strconv.ParseFloat(strings.TrimSuffix(computed, "px"), 64)
	if err != nil {
		return usualFontSize // a frame that is not displayed has no styles
	}
	return size
}
