//go:build js

package page

import (
	"heartwood/internal/text/prose"
	"heartwood/internal/ui/dom"
	"heartwood/internal/ui/playback"
)

const dialID = "dial"

// A dialPanel is the slider of a step that has a number for the student to drag.
type dialPanel struct {
	player *playback.Player

	card, label, slider, value *dom.Element
}

func newDialPanel(player *playback.Player) *dialPanel {
	p := &dialPanel{
		player: player,
		card:   dom.ByID("dial-card"),
		label:  dom.ByID("dial-label"),
		slider: dom.ByID(dialID),
		value:  dom.ByID("dial-value"),
	}
	p.slider.On("input", func() { player.Turn(p.slider.Get("valueAsNumber").Float()) })
	// After a drag, the arrow keys step through the lesson again.
	p.slider.On("pointerup", focusSurface)
	return p
}

func (p *dialPanel) show() {
	status := p.player.Status()
	if status == nil || status.Frame == nil || status.Frame.Dial == nil || status.Quiz.Question != nil {
		if p.card.HoldsFocus() {
			focusSurface()
		}
		p.card.Show(false)
		return
	}
	dial := status.Frame.Dial
	p.card.Show(true)
	p.label.Text(dial.Label)
	p.value.Text(prose.Number(dial.Value))
	p.slider.Property("min", dial.Least)
	p.slider.Property("max", dial.Most)
	p.slider.Property("step", dial.Interval)
	if p.slider.Get("valueAsNumber").Float() != dial.Value {
		p.slider.Set("valueAsNumber", dial.Value)
	}
}
