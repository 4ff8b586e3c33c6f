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

// Handout returns a page to print: a lesson's pseudocode and its key steps.
func Handout(l *lesson.Lesson) string {
	var page strings.Builder
	pseudocode := strings.Join(l.Code, "\n")
	fmt.Fprintf(&page, handoutOpening, html.EscapeString(l.Title), handoutStyle, html.EscapeString(pseudocode))
	for _, step := range keySteps(l) {
		writeStep(&page, l, step)
	}
	page.WriteString("</html>\n")
	return page.String()
}

// writeStep writes a section with a step's figure, its title and its narration.
func writeStep(page *strings.Builder, l *lesson.Lesson, step int) {
	f := l.Frame(step)
	fmt.Fprintf(page, "<section>\n%s<div>", Whole(f).SVG())
	fmt.Fprintf(page, "<h2>%s <small>step %s of %s</small></h2>",
		html.EscapeString(f.Title), words.Grouped(step+1), words.Grouped(l.Steps))
	page.WriteString("<p>")
	for _, span := range f.Text {
		text := html.EscapeString(span.Text)
		if span.Bold {
			text = "<b>" + text + "</b>"
		}
		page.WriteString(text)
	}
	page.WriteString("</p></div>\n</section>\n")
}

const (
	mostKeySteps = 16
	// A long lesson has shown every kind of step well before this many.
	mostSearched = 300
)

// keySteps picks one step of each kind, each that raises the best value, and the last. Of a kind
// that comes in a run it takes one from the middle, since the first seldom shows much.
func keySteps(l *lesson.Lesson) []int {
	byKind, improving := survey(l)
	chosen := map[int]bool{l.Steps - 1: true}
	for _, steps := range byKind {
		chosen[steps[len(steps)/2]] = true
	}
	for _, step := range slices.Backward(improving) {
		if len(chosen) < mostKeySteps {
			chosen[step] = true
		}
	}
	return slices.Sorted(maps.Keys(chosen))
}

// survey goes through the first steps of a lesson. It returns those of each kind, from the first
// chapter that has the kind, and those that raise the best value.
func survey(l *lesson.Lesson) (byKind map[string][]int, improving []int) {
	byKind = map[string][]int{}
	best := ""
	step := 0
	for seen := 0; seen < mostSearched && step < l.Steps-1; seen++ {
		f := l.Frame(step)
		if earlier := byKind[f.Event]; earlier == nil || earlier[0] >= chapterStart(l, step) {
			byKind[f.Event] = append(earlier, step)
		}
		if f.Best != best {
			best = f.Best
			improving = append(improving, step)
		}
		step = l.Next(step)
	}
	return byKind, improving
}

// chapterStart returns the first step of the chapter that holds a step.
func chapterStart(l *lesson.Lesson, step int) int {
	byFirstStep := func(c lesson.Chapter, step int) int { return c.First - step }
	following, _ := slices.BinarySearchFunc(l.Chapters, step+1, byFirstStep)
	return l.Chapters[following-1].First
}

// handoutOpening takes the title, the style and the pseudocode.
const handoutOpening = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<title>%[1]s</title>
<style>
%[2]s
</style>
<h1>%[1]s</h1>
<pre>%[3]s</pre>
`

const handoutStyle = "" +
	"body { max-width: 60rem; margin: 2rem auto; padding: 0 1rem; " +
	"font: 11pt/1.35 Roboto, Helvetica, Arial, sans-serif; color: #1f2430; }\n" +
	"h1 { margin: 0; font-size: 1.5em; } " +
	"h2 { margin: .3em 0; font-size: 1em; color: #006bab; } " +
	"h2 small { color: #5d6270; font-weight: normal; }\n" +
	"pre { padding: .6em 1em; border: 1px solid #e2ddd1; border-radius: .5em; }\n" +
	"section { position: relative; padding: .4em 0; border-top: 1px solid #e2ddd1; break-inside: avoid; }\n" +
	"section div { position: absolute; right: 0; bottom: .6em; width: 28%; font-size: .88em; } " +
	"h2 small { display: block; }\n" +
	"svg { display: block; width: auto; max-width: 100%; height: min(46vw, 29rem); } " +
	"p { margin: .3em 0; overflow-wrap: anywhere; }\n" +
	"@page { margin: 1.5cm; } " +
	"@media print { body { margin: 0; } }"
