//go:build js

package page

import (
	"strconv"
	"syscall/js"

	"heartwood/engine"
	"heartwood/internal/model/document"
	"heartwood/internal/model/reduction"
	"heartwood/internal/text/words"
)

// wireSets lets the user change the instance of Set Cover, from within its lesson.
func (p *page) wireSets() {
	dialog := byID("sets-dialog")
	p.click("edit-sets", func() {
		cover, _ := reduction.Recover(p.Document())
		byID("sets").Set("value", cover.String())
		byID("sets-most").Set("value", strconv.Itoa(cover.Most))
		byID("sets-objective").Set("value", string(p.Document().Problem.Objective))
		byID("sets-error").say("")
		dialog.Call("showModal")
	})
	p.on(byID("covering").Value, "submit", func(event js.Value) {
		event.Call("preventDefault")
		cover, err := reduction.Parse(byID("sets").typed(), byID("sets-most").typed(), byID("sets-objective").typed() == string(engine.Density))
		if err != nil {
			byID("sets-error").say(words.Sentence(err.Error()))
			return
		}
		dialog.Call("close")
		focusSurface()
		p.openFresh(cover.Document())
		p.OpenLesson(document.Moment{Lesson: "cover"})
		p.TogglePlay()
	})
}
