//go:build js

package page

import (
	"heartwood/internal/picture"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/ui/dom"
	"heartwood/internal/ui/playback"
)

// A legend tells a lecture hall what the colours of a lesson's edges mean.
type legend struct {
	player *playback.Player
	themes *themeMenu

	tones, label *dom.Element
}

type legendKey struct {
	frame *lesson.Frame
	theme *picture.Theme
}

func newLegend(player *playback.Player, themes *themeMenu) *legend {
	return &legend{player: player, themes: themes, tones: dom.ByID("tones"), label: dom.ByID("legend-label")}
}

func (l *legend) show() {
	status := l.player.Status()
	inLesson := status != nil && status.Frame != nil
	l.label.Show(!inLesson || !status.Frame.Marks.Bare)
	if !inLesson || !presenting() {
		l.tones.Refill(nil)
		return
	}
	theme := l.themes.theme()
	if !l.tones.Refill(legendKey{frame: status.Frame, theme: theme}) {
		return
	}
	for _, entry := range status.Frame.Legend() {
		item := dom.Wrap(l.tones.Add("span", entry.Meaning))
		item.Style("--tone", cssColour(theme.EdgeColour(entry.Tone)))
		item.Class("dashed", entry.Tone == picture.Removed)
		item.Class("thin", entry.Tone == picture.Removed || entry.Tone == picture.Faint)
	}
}
