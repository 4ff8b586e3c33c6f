//go:build js

package page

import (
	"heartwood/internal/text/words"
	"heartwood/internal/ui/dom"
	"heartwood/internal/ui/playback"
)

// A playerBar is the buttons that play a lesson, and its timeline.
type playerBar struct {
	player *playback.Player

	back, play, forward, speed, everyStep *dom.Element
	timeline                              *timeline
}

func newPlayerBar(player *playback.Player) *playerBar {
	button("edit", player.Close)
	return &playerBar{
		player:    player,
		back:      button("back", func() { player.Step(-1) }),
		play:      button("play", player.TogglePlay),
		forward:   button("forward", func() { player.Step(1) }),
		speed:     button("speed", player.NextSpeed),
		everyStep: button("every-step", player.ToggleStory),
		timeline:  newTimeline(player),
	}
}

func (b *playerBar) show() {
	status := b.player.Status()
	if status == nil {
		return
	}
	if status.Playing {
		b.play.Text("Pause")
	} else {
		b.play.Text("Play")
	}
	b.speed.Text(words.Exact(status.Speed) + "×")
	b.everyStep.Attribute("aria-pressed", !status.Story)
	if status.Frame == nil {
		b.timeline.clear()
		return
	}
	b.back.Enable(status.Wanted > 0)
	b.forward.Enable(status.Wanted < status.Lesson.Steps-1)
	b.timeline.showStep(status)
}
