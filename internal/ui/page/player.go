//go:build js

package page

import (
	"fmt"
	"slices"
	"syscall/js"

	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/words"
	"heartwood/internal/ui/app"
)

func (p *page) wirePlayer() {
	p.click("edit", p.CloseLesson)
	p.click("back", func() { p.Step(-1) })
	p.click("forward", func() { p.Step(1) })
	p.click("play", p.TogglePlay)
	p.click("speed", func() {
		if playback := p.Playback(); playback != nil {
			p.SetSpeed(app.Speeds[(slices.Index(app.Speeds, playback.Speed)+1)%len(app.Speeds)])
		}
	})
	p.on(byID("timeline").Value, "input", func(js.Value) { p.Seek(byID("timeline").Get("valueAsNumber").Int()) })
}

func (p *page) showPlayer(playback *app.Playback) {
	byID("play").text(map[bool]string{true: "Pause", false: "Play"}[playback.Playing])
	byID("speed").text(words.Exact(playback.Speed) + "×")
	byID("lesson-progress").show(playback.Frame == nil).style("--done", percent(playback.Progress))
	l, frame := playback.Lesson, playback.Frame
	if frame == nil {
		byID("step-title").text("Preparing the lesson")
		byID("step-text").prose(nil)
		byID("best").say("")
		byID("code").refill(nil)
		byID("chapters").refill(nil)
		return
	}
	title, text := frame.Title, frame.Text
	if playback.Pointing != nil {
		title, text = "What you point at", playback.Pointing.Text
	}
	byID("narration").class("pointing", playback.Pointing != nil)
	byID("step-title").text(title)
	byID("step-text").prose(text)
	if byID("best").say(""); frame.Best != "" {
		byID("best").say("best so far " + frame.Best)
	}
	byID("goal").text(l.Goal)
	byID("edit-sets").show(l.Name == "cover")
	byID("lesson-title").text(l.Title)
	byID("side-title").text(l.SideTitle)
	byID("side-card").show(l.SideTitle != "")
	byID("board").style("--rows", fmt.Sprint(frame.Rows))
	byID("back").set("disabled", playback.Wanted == 0)
	byID("forward").set("disabled", playback.Wanted == l.Steps-1)
	showCode(l, frame.Line)
	showTimeline(l, playback.Wanted, frame.Title)
}

func showCode(l *lesson.Lesson, current int) {
	code := byID("code")
	refilled := code.refill(l)
	if refilled {
		for _, line := range l.Code {
			add(code.Value, "li", line)
		}
	}
	if code.changed("line", current) || refilled {
		for i := range l.Code {
			code.Get("children").Index(i).Call("setAttribute", "aria-current", i == current)
		}
	}
}

// mostChapters is as many as a timeline can tell apart. Shorter ones join the one before.
const mostChapters = 70

func showTimeline(l *lesson.Lesson, step int, title string) {
	if chapters := byID("chapters"); chapters.refill(l) {
		for i := 0; i < len(l.Chapters); {
			chapter, end := l.Chapters[i], 0
			if i == 0 && len(l.Chapters) > 12 {
				chapter.Title = l.Chapters[1].Title // the first is a single step
			}
			for end == 0 || len(l.Chapters) > 12 && end < l.Steps && (end-chapter.First)*mostChapters < l.Steps {
				if i, end = i+1, l.Steps; i < len(l.Chapters) {
					end = l.Chapters[i].First
				}
			}
			bar := add(chapters.Value, "div", "")
			add(bar, "span", chapter.Title)
			bar.Get("style").Set("cssText", fmt.Sprintf("--first:%d;--steps:%d", chapter.First, end-chapter.First))
		}
	}
	byID("chapters").style("--step", fmt.Sprint(step))
	position := words.Grouped(step+1) + " / " + words.Grouped(l.Steps)
	timeline := byID("timeline").set("max", l.Steps-1).attribute("aria-valuetext", position+": "+title)
	if timeline.typed() != fmt.Sprint(step) {
		timeline.Set("value", step)
	}
	byID("position").text(position).style("min-width", fmt.Sprintf("%dch", 2*len(words.Grouped(l.Steps))+2))
}
