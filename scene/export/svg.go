package export

import (
	"fmt"
	"html"
	"image/color"
	"strings"

	"heartwood/scene"
)

// svgOpening takes the corner and the size of the figure.
const svgOpening = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="%v %v %v %v" width="%[3]v" height="%[4]v"` +
	` role="img" font-family="Heartwood, Roboto, Helvetica, Arial, sans-serif" stroke-linecap="round">`

// SVG returns the figure as an SVG document, with its text as text.
func (f Figure) SVG() string {
	var w svgWriter
	corner, size := f.Area.Min, f.Area.Size()
	w.line(svgOpening, corner.X, corner.Y, size.X, size.Y)
	w.line(`<title>%s</title>`, svgText(f.Description))
	w.line(`<rect x="%v" y="%v" width="%v" height="%v"%s/>`,
		corner.X, corner.Y, size.X, size.Y, svgPaint("fill", f.Paper))
	for i := range f.Frame {
		w.shape(&f.Frame[i])
	}
	w.line(`</svg>`)
	return w.out.String()
}

// An svgWriter collects the lines of a document.
type svgWriter struct{ out strings.Builder }

// line writes one line. Each float64 among the arguments is written as by number, and needs the verb %v.
func (w *svgWriter) line(format string, args ...any) {
	for i, arg := range args {
		if x, isNumber := arg.(float64); isNumber {
			args[i] = number(x)
		}
	}
	fmt.Fprintf(&w.out, format+"\n", args...)
}

func (w *svgWriter) shape(s *scene.Shape) {
	switch s.Kind {
	case scene.Box:
		area, round := boxOutline(s)
		size := area.Size()
		w.line(`<rect x="%v" y="%v" width="%v" height="%v" rx="%v"%s%s/>`,
			area.Min.X, area.Min.Y, size.X, size.Y, round, svgPaint("fill", s.Fill), svgStroke(s))
	case scene.Ellipse:
		w.line(`<ellipse cx="%v" cy="%v" rx="%v" ry="%v" fill="none"%s/>`, s.A.X, s.A.Y, s.B.X, s.B.Y, svgStroke(s))
	case scene.Line:
		w.line(`<line x1="%v" y1="%v" x2="%v" y2="%v"%s/>`, s.A.X, s.A.Y, s.B.X, s.B.Y, svgStroke(s))
	case scene.Curve:
		c, d := s.Controls()
		w.line(`<path d="M%v %vC%v %v %v %v %v %v" fill="none"%s/>`,
			s.A.X, s.A.Y, c.X, c.Y, d.X, d.Y, s.B.X, s.B.Y, svgStroke(s))
	case scene.Text:
		w.text(s)
	}
}

func (w *svgWriter) text(s *scene.Shape) {
	at := baseline(s)
	style := ""
	if s.Bold {
		style = ` font-weight="bold"`
	}
	if turn := clockwise(s); turn != 0 {
		style += fmt.Sprintf(` transform="rotate(%s %s %s)"`, number(turn), number(at.X), number(at.Y))
	}
	w.line(`<text x="%v" y="%v" font-size="%v" text-anchor="%s"%s%s xml:space="preserve">%s</text>`,
		at.X, at.Y, s.Size, anchor(s, "start", "middle", "end"), style, svgPaint("fill", s.Fill), svgText(s.Text))
}

// svgText escapes the content of an element.
func svgText(text string) string { return html.EscapeString(printable(text)) }

// svgPaint returns the attributes that give a fill or a stroke its colour, each after a space.
func svgPaint(attribute string, c color.NRGBA) string {
	if c.A == transparent {
		return ` ` + attribute + `="none"`
	}
	paint := fmt.Sprintf(` %s="#%02x%02x%02x"`, attribute, c.R, c.G, c.B)
	if c.A != opaque {
		paint += fmt.Sprintf(` %s-opacity="%s"`, attribute, opacity(c))
	}
	return paint
}

// svgStroke returns the attributes of a shape's stroke, each after a space.
func svgStroke(s *scene.Shape) string {
	if s.Width == 0 {
		return ""
	}
	stroke := svgPaint("stroke", s.Stroke) + ` stroke-width="` + number(s.Width) + `"`
	if on, off := dashes(s); on > 0 {
		stroke += ` stroke-dasharray="` + number(on) + " " + number(off) + `"`
	}
	return stroke
}
