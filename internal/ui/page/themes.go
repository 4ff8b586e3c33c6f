//go:build js

package page

import (
	"fmt"
	"image/color"
	"slices"
	"syscall/js"

	"heartwood/internal/picture"
	"heartwood/internal/ui/dom"
)

// themeKey is where the browser's storage keeps the name of the chosen theme.
const themeKey = "heartwood.theme"

// A themeMenu chooses the colours of the canvas and of the panels.
type themeMenu struct {
	chosen         *picture.Theme // or nil, to follow the system
	dark, contrast js.Value       // media queries

	root, field *dom.Element
}

func newThemeMenu() *themeMenu {
	m := &themeMenu{
		dark:     dom.Media("(prefers-color-scheme: dark)"),
		contrast: dom.Media("(prefers-contrast: more)"),
		root:     dom.Wrap(dom.Root()),
		field:    dom.ByID("theme"),
	}
	for _, pair := range (storage{}).Recall(themeKey) {
		m.chosen = themeNamed(pair[1])
	}
	dom.RefreshOn(m.dark, "change")
	dom.RefreshOn(m.contrast, "change")
	m.field.On("change", func() {
		m.choose(themeNamed(m.field.Typed()))
		if !m.field.Call("matches", ":focus-visible").Bool() {
			focusSurface() // or the clicker would go on changing the theme
		}
	})
	return m
}

// themeNamed returns nil for any name but a theme's.
func themeNamed(name string) *picture.Theme {
	for _, theme := range picture.Themes {
		if theme.Name == name {
			return theme
		}
	}
	return nil
}

func (m *themeMenu) choose(theme *picture.Theme) {
	m.chosen = theme
	if theme == nil {
		storage{}.Forget(themeKey)
	} else {
		storage{}.Remember(themeKey, theme.Name)
	}
}

// next goes on to another theme, so that each press of its key is seen to do something.
func (m *themeMenu) next() {
	following := slices.Index(picture.Themes, m.theme()) + 1
	m.choose(picture.Themes[following%len(picture.Themes)])
}

func (m *themeMenu) theme() *picture.Theme {
	switch {
	case m.chosen != nil:
		return m.chosen
	case m.dark.Get("matches").Bool():
		return picture.Dark
	case m.contrast.Get("matches").Bool():
		return picture.Contrast
	}
	return picture.Light
}

func (m *themeMenu) show() {
	if m.chosen == nil {
		m.field.Mirror("system")
	} else {
		m.field.Mirror(m.chosen.Name)
	}
	t := m.theme()
	if t == picture.Dark {
		m.root.Style("color-scheme", "dark")
	} else {
		m.root.Style("color-scheme", "light")
	}
	for name, colour := range map[string]color.NRGBA{
		"--paper": t.Paper, "--card": t.Card, "--field": t.Field, "--rule": t.Rule, "--ink": t.Ink, "--muted": t.Muted,
		"--blue": t.Blue, "--orange": t.Orange, "--red": t.Red, "--green": t.Highlight,
	} {
		m.root.Style(name, cssColour(colour))
	}
}

func cssColour(c color.NRGBA) string { return fmt.Sprintf("rgb(%d %d %d)", c.R, c.G, c.B) }
