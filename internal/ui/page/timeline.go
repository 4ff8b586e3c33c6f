//go:build js

package page

import (
	"fmt"
	"strconv"

	"heartwood/internal/text/words"
	"heartwood/internal/ui/dom"
	"heartwood/internal/ui/playback"
)

// A timeline is the slider of a lesson's steps, over a bar for each part or chapter.
type timeline struct {
	slider, chapters, position *dom.Element
}

func newTimeline(player *playback.Player) *timeline {
	t := &timeline{slider: dom.ByID("timeline"), chapters: dom.ByID("chapters"), position: dom.ByID("position")}
	t.slider.On("input", func() {
		if status := player.Status(); status != nil && status.Frame != nil {
			player.GoTo(status.Track().StepAt(t.slider.Get("valueAsNumber").Int()))
		}
	})
	return t
}

func (t *timeline) clear() { t.chapters.Refill(nil) }

func (t *timeline) showStep(status *playback.Status) {
	track := status.Track()
	if t.chapters.Refill(track) {
		for _, bar := range track.Bars() {
			element := t.chapters.Add("div", "")
			dom.Add(element, "span", bar.Title)
			element.Get("style").Set("cssText", fmt.Sprintf("--first:%d;--steps:%d", bar.First, bar.Notches))
		}
	}
	notch := track.NotchOf(status.Wanted)
	t.chapters.Style("--step", notch)
	t.chapters.Class("story", status.Story)

	position := track.Position(status.Wanted)
	t.slider.Property("max", track.Notches()-1)
	t.slider.Attribute("aria-valuetext", position+": "+status.Frame.Title)
	if value := strconv.Itoa(notch); t.slider.Typed() != value {
		t.slider.Fill(value)
	}
	t.position.Text(position)
	// It has room for the last step, so that the slider keeps its length.
	t.position.Style("min-width", fmt.Sprintf("%dch", 2*len(words.Grouped(track.Notches()))+2))
}
