// Package handout sets a lesson on pages to print: its story, an exercise, and the worked answer.
//
// Start with [Page]. This file writes the story, exercise.go what follows it, and pictures.go chooses the size of
// each picture. The layout is in page.css.
package handout

import (
	"context"
	_ "embed" // for the style
	"fmt"
	"html"
	"slices"
	"strings"

	"heartwood/internal/output/still"
	"heartwood/internal/picture"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/words"
	"heartwood/scene"
)

//go:embed page.css
var style string

// opening takes the title and the style.
const opening = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<title>%[1]s</title>
<style>
%[2]s</style>
<h1>%[1]s</h1>
`

// Page returns a lesson's handout as HTML. It calls progress after each step, with the share that is done.
func Page(ctx context.Context, l *lesson.Lesson, progress func(done float64)) (string, error) {
	var p page
	p.heading(l)
	var part lesson.Part
	for place, step := range l.Story {
		if err := ctx.Err(); err != nil {
			return "", err
		}
		if next := l.PartOf(step); next != part {
			part = next
			p.element("h2", string(part))
		}
		p.step(l, place+1, l.Frame(step), storyStage)
		progress(float64(place+1) / float64(len(l.Story)))
	}
	if l.Course.Exercise.Caption == "" {
		p.pseudocode(l)
	} else if err := p.exercise(ctx, l.Course); err != nil {
		return "", err
	}
	p.markup("</html>\n")
	return p.out.String(), nil
}

// A page collects HTML.
type page struct {
	out      strings.Builder
	lastSide scene.Frame
}

// markup writes as fmt does. Whoever calls it must have escaped any text.
func (p *page) markup(format string, values ...any) { fmt.Fprintf(&p.out, format, values...) }

// element writes an element that holds only text.
func (p *page) element(tag, text string) { p.markup("<%s>%s</%[1]s>\n", tag, html.EscapeString(text)) }

func (p *page) heading(l *lesson.Lesson) {
	p.markup(opening, html.EscapeString(l.Title), style+still.FontRules())
	p.markup("<dl>\n")
	p.definition("Needs", l.Course.Needs)
	p.definition("Gives", l.Course.Gives)
	p.markup("</dl>\n")
}

func (p *page) definition(term, meaning string) {
	if meaning != "" {
		p.element("dt", term)
		p.element("dd", meaning)
	}
}

// step writes the tree, and beside it the narration and the board. The side diagram goes where there is more room.
func (p *page) step(l *lesson.Lesson, number int, f *lesson.Frame, stage picture.Point) {
	p.markup("<section>\n<div class=\"tree\">\n")
	p.picture(still.Tree(f, stage))
	if f.Board != nil {
		p.side(l, f)
	}
	p.markup("</div>\n<div>\n")
	p.narration(number, f)
	if f.Board != nil {
		p.picture(boardOf(f))
	} else {
		p.side(l, f)
	}
	p.markup("</div>\n</section>\n")
}

// side writes the side diagram, unless the reader has just seen the same.
func (p *page) side(l *lesson.Lesson, f *lesson.Frame) {
	if f.Side == nil {
		return
	}
	figure := still.Panel(f.Side, sideSize, l.SideTitle)
	if !slices.Equal(figure.Frame, p.lastSide) {
		p.lastSide = figure.Frame
		p.element("h4", l.SideTitle)
		p.picture(figure)
	}
}

func (p *page) pseudocode(l *lesson.Lesson) {
	p.markup("<aside>\n")
	p.element("h4", "The method in short")
	p.element("pre", strings.Join(l.Code, "\n"))
	p.markup("</aside>\n")
}

// narration writes a frame's title and its text, with each term in its colour.
func (p *page) narration(number int, f *lesson.Frame) {
	p.markup("<h3><small>%s</small> %s</h3>\n<p>", words.Grouped(number), html.EscapeString(f.Title))
	for _, span := range f.Text {
		text := html.EscapeString(span.Text)
		if span.Bold {
			text = "<b>" + text + "</b>"
		}
		if ink := f.Ink(span, still.Theme); ink != still.Theme.Ink {
			text = fmt.Sprintf(`<span style="color:#%02x%02x%02x">%s</span>`, ink.R, ink.G, ink.B, text)
		}
		p.markup("%s", text)
	}
	p.markup("</p>\n")
}
