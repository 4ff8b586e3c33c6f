package still

import (
	"fmt"
	"html"
	"maps"
	"slices"
	"strings"

	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/words"
)

const (
	mostKeySteps = 16
	// A long lesson has shown every kind of step well before this many.
	mostSearched = 300
)

// keySteps picks one step of each kind, each that raises the best value, and the last. Of a kind
// that comes in a run it takes one from the middle, since the first seldom shows much.
func keySteps(l *lesson.Lesson) []int {
	kinds, best := map[string][]int{}, ""
	var rising []int
	for step, seen := 0, 0; step < l.Steps-1 && seen < mostSearched; step, seen = l.Next(step), seen+1 {
		f := l.Frame(step)
		chapter, _ := slices.BinarySearchFunc(l.Chapters, step+1, func(c lesson.Chapter, step int) int { return c.First - step })
		if earlier := kinds[f.Event]; earlier == nil || earlier[0] >= l.Chapters[chapter-1].First {
			kinds[f.Event] = append(earlier, step)
		}
		if f.Best != best {
			best, rising = f.Best, append(rising, step)
		}
	}
	chosen := map[int]bool{l.Steps - 1: true}
	for _, steps := range kinds {
		chosen[steps[len(steps)/2]] = true
	}
	for _, step := range slices.Backward(rising) {
		if len(chosen) < mostKeySteps {
			chosen[step] = true
		}
	}
	return slices.Sorted(maps.Keys(chosen))
}

const handoutStyle = `body { max-width: 60rem; margin: 2rem auto; padding: 0 1rem; font: 11pt/1.35 Roboto, Helvetica, Arial, sans-serif; color: #1f2430; }
h1 { margin: 0; font-size: 1.5em; } h2 { margin: .3em 0; font-size: 1em; color: #006bab; } h2 small { color: #5d6270; font-weight: normal; }
pre { padding: .6em 1em; border: 1px solid #e2ddd1; border-radius: .5em; }
section { position: relative; padding: .4em 0; border-top: 1px solid #e2ddd1; break-inside: avoid; }
section div { position: absolute; right: 0; bottom: .6em; width: 28%; font-size: .88em; } h2 small { display: block; }
svg { display: block; width: auto; max-width: 100%; height: min(46vw, 29rem); } p { margin: .3em 0; overflow-wrap: anywhere; }
@page { margin: 1.5cm; } @media print { body { margin: 0; } }`

// Handout returns a page to print: a lesson's pseudocode and its key steps.
func Handout(l *lesson.Lesson) string {
	var page strings.Builder
	fmt.Fprintf(&page, "<!doctype html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n<title>%s</title>\n<style>\n%s\n</style>\n<h1>%[1]s</h1>\n<pre>%[3]s</pre>\n",
		html.EscapeString(l.Title), handoutStyle, html.EscapeString(strings.Join(l.Code, "\n")))
	for _, step := range keySteps(l) {
		f := l.Frame(step)
		fmt.Fprintf(&page, "<section>\n%s<div><h2>%s <small>step %s of %s</small></h2><p>", Whole(f).SVG(), html.EscapeString(f.Title), words.Grouped(step+1), words.Grouped(l.Steps))
		for _, span := range f.Text {
			fmt.Fprintf(&page, map[bool]string{true: "<b>%s</b>", false: "%s"}[span.Bold], html.EscapeString(span.Text))
		}
		page.WriteString("</p></div>\n</section>\n")
	}
	return page.String() + "</html>\n"
}
