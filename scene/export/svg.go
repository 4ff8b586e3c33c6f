// Package export writes a frame as a vector figure.
package export

import (
	"fmt"
	"html"
	"image/color"
	"math"
	"strconv"
	"strings"

	"heartwood/internal/text/typeset"
	"heartwood/scene"
)

// A Figure is the part of a frame that lies in an area.
type Figure struct {
	Frame       scene.Frame
	Area        scene.Rect
	Paper       color.NRGBA // transparent for none
	Description string      // for those who cannot see it
}

func short(x float64) string { return strconv.FormatFloat(math.Round(x*100)/100+0, 'f', -1, 64) }

// plain replaces what neither XML nor TeX can hold.
func plain(text string) string {
	return strings.Map(func(r rune) rune {
		if r < ' ' || r == 0x7f || r == 0xfffe || r == 0xffff {
			return ' '
		}
		return r
	}, text)
}

func svgPaint(attribute string, c color.NRGBA) string {
	text := fmt.Sprintf(` %s="#%02x%02x%02x"`, attribute, c.R, c.G, c.B)
	switch c.A {
	case 0:
		return ` ` + attribute + `="none"`
	case 255:
		return text
	}
	return text + fmt.Sprintf(` %s-opacity="%s"`, attribute, short(float64(c.A)/255))
}

func svgStroke(s *scene.Shape) string {
	if s.Width == 0 {
		return ""
	}
	text := svgPaint("stroke", s.Stroke) + ` stroke-width="` + short(s.Width) + `"`
	if on, off := dashes(s); on > 0 {
		text += ` stroke-dasharray="` + short(on) + " " + short(off) + `"`
	}
	return text
}

// dashes allows for the round ends of each dash.
func dashes(s *scene.Shape) (on, off float64) {
	if s.Dash == 0 {
		return 0, 0
	}
	on = math.Max(s.Dash-s.Width/2, 0.1)
	return on, 2*s.Dash - on
}

// outline returns the middle of a box's stroke, which lies inside the box.
func outline(s *scene.Shape) (area scene.Rect, round float64) {
	area = scene.Around(s.A, s.B).Inset(s.Width/2, s.Width/2)
	return area, math.Max(0, math.Min(s.Round, math.Min(s.B.X, s.B.Y))-s.Width/2)
}

// SVG returns the figure as an SVG document, with its text as text.
func (f Figure) SVG() string {
	var out strings.Builder
	write := func(format string, args ...any) {
		for i, arg := range args {
			if x, isNumber := arg.(float64); isNumber {
				args[i] = short(x)
			}
		}
		fmt.Fprintf(&out, format+"\n", args...)
	}
	size := f.Area.Size()
	write(`<svg xmlns="http://www.w3.org/2000/svg" viewBox="%v %v %v %v" width="%[3]v" height="%v" role="img" font-family="Heartwood, Roboto, Helvetica, Arial, sans-serif" stroke-linecap="round">`,
		f.Area.Min.X, f.Area.Min.Y, size.X, size.Y)
	write(`<title>%s</title>`, html.EscapeString(plain(f.Description)))
	write(`<rect x="%v" y="%v" width="%v" height="%v"%s/>`, f.Area.Min.X, f.Area.Min.Y, size.X, size.Y, svgPaint("fill", f.Paper))
	for i := range f.Frame {
		switch s := &f.Frame[i]; s.Kind {
		case scene.Box:
			area, round := outline(s)
			write(`<rect x="%v" y="%v" width="%v" height="%v" rx="%v"%s%s/>`, area.Min.X, area.Min.Y, area.Size().X, area.Size().Y, round, svgPaint("fill", s.Fill), svgStroke(s))
		case scene.Ellipse:
			write(`<ellipse cx="%v" cy="%v" rx="%v" ry="%v" fill="none"%s/>`, s.A.X, s.A.Y, s.B.X, s.B.Y, svgStroke(s))
		case scene.Line:
			write(`<line x1="%v" y1="%v" x2="%v" y2="%v"%s/>`, s.A.X, s.A.Y, s.B.X, s.B.Y, svgStroke(s))
		case scene.Curve:
			c, d := s.Controls()
			write(`<path d="M%v %vC%v %v %v %v %v %v" fill="none"%s/>`, s.A.X, s.A.Y, c.X, c.Y, d.X, d.Y, s.B.X, s.B.Y, svgStroke(s))
		case scene.Text:
			write(`<text x="%v" y="%v" font-size="%v" text-anchor="%s"%s%s xml:space="preserve">%s</text>`, s.A.X, s.A.Y+typeset.Baseline*s.Size, s.Size,
				aligned(s, "start", "middle", "end"), map[bool]string{true: ` font-weight="bold"`}[s.Bold], svgPaint("fill", s.Fill), html.EscapeString(plain(s.Text)))
		}
	}
	return out.String() + "</svg>\n"
}

func aligned(s *scene.Shape, choices ...string) string {
	return choices[max(0, min(2, int(math.Round(2*s.Align))))]
}
