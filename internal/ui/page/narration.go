//go:build js

package page

import (
	"slices"
	"strconv"
	"strings"
	"syscall/js"

	"heartwood/internal/teach/lesson"
	"heartwood/internal/ui/dom"
	"heartwood/internal/ui/input"
	"heartwood/internal/ui/playback"
	"heartwood/internal/ui/view"
	"heartwood/scene"
)

// A narration is the text of the step. Its terms have the colours of what they stand for in the picture, and
// pointing at either lights the other.
type narration struct {
	player *playback.Player
	view   *view.View

	part, title, text, best *dom.Element
	pointed, pointedText    *dom.Element
	terms                   map[int]*dom.Element // by their span

	card   *dom.Element
	fitted dom.Last[fitting]
}

func newNarration(player *playback.Player, v *view.View, pointer *input.Pointer) *narration {
	n := &narration{
		player:      player,
		view:        v,
		card:        dom.ByID("narration"),
		part:        dom.ByID("step-part"),
		title:       dom.ByID("step-title"),
		text:        dom.ByID("step-text"),
		best:        dom.ByID("best"),
		pointed:     dom.ByID("pointed"),
		pointedText: dom.ByID("pointed-text"),
	}
	n.text.OnEvent("pointerover", func(event js.Value) { pointer.OverWords(spanOf(event.Get("target"))) })
	n.text.OnEvent("pointerleave", func(event js.Value) {
		// What a finger has lit stays so after it is lifted.
		if !pointerOf(event).Touch {
			pointer.OverWords(playback.NoWords)
		}
	})
	return n
}

const spanAttribute = "data-span"

func spanOf(element js.Value) int {
	span, err := strconv.Atoi(element.Call("getAttribute", spanAttribute).String())
	if err != nil {
		return playback.NoWords
	}
	return span
}

func (n *narration) show() {
	status := n.player.Status()
	if status == nil {
		return
	}
	frame := status.Frame
	switch {
	case frame == nil:
		frame = preparing
		n.showHeading("", "")
	case status.Step == status.Lesson.Steps-1:
		n.showHeading("The end", "")
	case status.Step == 0:
		n.showHeading(lesson.Part(status.Lesson.Title), "")
	default:
		n.showHeading(status.Lesson.PartOf(status.Step), frame.Best)
	}
	n.title.Text(frame.Title)
	n.showText(frame, n.player.LitWords())
	n.fit(frame)
	explains := status.Pointing != nil && status.Pointing.Text != nil
	n.pointed.Show(explains)
	if explains {
		n.pointedText.Prose(status.Pointing.Text)
	}
}

// A fitting is all that the size of the type depends on.
type fitting struct {
	frame *lesson.Frame
	room  scene.Rect
}

// fit sets a long text a little smaller, since nobody scrolls a projector. Beyond that it does scroll.
func (n *narration) fit(frame *lesson.Frame) {
	const (
		leastPercent = 80
		stride       = 4
	)
	if !n.fitted.Changed(fitting{frame: frame, room: n.card.Area()}) {
		return
	}
	n.card.Set("scrollTop", 0)
	for percent := 100; percent >= leastPercent; percent -= stride {
		n.card.Style("--fit", percent)
		if n.card.Get("scrollHeight").Int() <= n.card.Get("clientHeight").Int() {
			return
		}
	}
}

var preparing = &lesson.Frame{Title: "Preparing the lesson"}

func (n *narration) showHeading(part lesson.Part, best string) {
	n.part.Text(string(part))
	if best == "" {
		n.best.Say("")
	} else {
		n.best.Say("best so far " + best)
	}
}

func (n *narration) showText(frame *lesson.Frame, lit []int) {
	if n.text.Refill(frame) {
		n.write(frame)
	}
	for span, term := range n.terms {
		term.Style("color", cssColour(frame.Ink(frame.Text[span], n.view.Screen().Theme)))
		term.Class("lit", slices.Contains(lit, span))
	}
}

func (n *narration) write(frame *lesson.Frame) {
	n.terms = map[int]*dom.Element{}
	for i, span := range frame.Text {
		tag := "span"
		if span.Bold {
			tag = "b"
		}
		element := n.text.Add(tag, span.Text)
		if lesson.ReferentOf(span) != nil {
			element.Call("setAttribute", spanAttribute, i)
			n.terms[i] = dom.Wrap(element)
			n.terms[i].Class("unbroken", isEdgeName(span.Text))
		}
	}
}

// isEdgeName reports whether a term is a short name such as c–f, which a browser would break at its dash.
func isEdgeName(term string) bool {
	const longest = 24
	return strings.Contains(term, "–") && len(term) <= longest
}
