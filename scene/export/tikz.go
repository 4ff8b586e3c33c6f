package export

import (
	"fmt"
	"image/color"
	"math"
	"strings"

	"heartwood/scene"
)

const (
	pointsPerPixel = 0.5 // this makes a lesson's figure about as wide as a page
	normalSize     = 10  // of the article class's font, in points
	pageAllowance  = 1   // how much larger the page is than the figure, in points
)

// TeX's lengths overflow not far beyond these, which are in pixels.
const (
	longestLine = 12000
	furthest    = 1.5 * longestLine // from the middle of the figure
)

// tikzDocument takes a comment, the page's width and height, more of the preamble, the unit, and the picture.
const tikzDocument = `%% %s
\documentclass{article}
\usepackage[paperwidth=%spt, paperheight=%spt, margin=0pt]{geometry}
\usepackage{tikz}
%s\pagestyle{empty}
\begin{document}
\noindent\begin{tikzpicture}[x=%[5]vpt, y=-%[5]vpt, line cap=round, inner sep=0pt, font=\normalsize\sffamily]
%s\end{tikzpicture}
\end{document}
`

// TikZ returns the figure as a LaTeX document of one page. Its tikzpicture can be copied as it is.
func (f Figure) TikZ() string {
	w := &tikzWriter{area: f.Area, colours: map[color.NRGBA]string{}, foreign: foreignRunes{}}
	page := w.at(f.Area.Min) + " rectangle " + w.at(f.Area.Max)
	w.line(`\clip %s;`, page)
	w.line(`\path[%s] %s;`, w.paint("fill", f.Paper), page)
	for _, s := range f.Frame {
		if s, inRange := withinRange(s, f.Area.Centre()); inRange {
			w.shape(&s)
		}
	}

	size := f.Area.Size().Mul(pointsPerPixel)
	width := number(size.X + pageAllowance)
	height := number(size.Y + pageAllowance)
	return fmt.Sprintf(tikzDocument,
		texComment(f.Description), width, height, w.foreign.declarations(), pointsPerPixel, w.out.String())
}

// withinRange cuts a long line down to its part near the centre, and reports whether TeX can then place the shape.
// A line of a tree that is zoomed in on may be far longer than the figure.
func withinRange(s scene.Shape, centre scene.Point) (scene.Shape, bool) {
	along := s.B.Sub(s.A)
	if length := along.Length(); s.Kind == scene.Line && length > longestLine {
		// These are shares of the way from A to B.
		nearest := centre.Sub(s.A).Dot(along) / (length * length)
		half := longestLine / 2 / length
		from := math.Max(0, math.Min(1, nearest-half))
		to := math.Max(0, math.Min(1, nearest+half))
		s.A, s.B = s.A.Toward(s.B, from), s.A.Toward(s.B, to)
	}
	tooFar := s.A.Sub(centre).Length() > furthest
	return s, !tooFar
}

// A tikzWriter collects the lines of a tikzpicture.
type tikzWriter struct {
	out     strings.Builder
	area    scene.Rect
	colours map[color.NRGBA]string // the names of those that have been defined
	foreign foreignRunes
}

func (w *tikzWriter) line(format string, args ...any) {
	fmt.Fprintf(&w.out, format+"\n", args...)
}

func (w *tikzWriter) shape(s *scene.Shape) {
	switch s.Kind {
	case scene.Box:
		area, round := boxOutline(s)
		w.line(`\path[%srounded corners=%s, %s] %s rectangle %s;`,
			w.paint("fill", s.Fill), points(round), w.stroke(s), w.at(area.Min), w.at(area.Max))
	case scene.Ellipse:
		w.line(`\path[%s] %s ellipse (%s and %s);`, w.stroke(s), w.at(s.A), points(s.B.X), points(s.B.Y))
	case scene.Line:
		w.line(`\path[%s] %s -- %s;`, w.stroke(s), w.at(s.A), w.at(s.B))
	case scene.Curve:
		c, d := s.Controls()
		w.line(`\path[%s] %s .. controls %s and %s .. %s;`, w.stroke(s), w.at(s.A), w.at(c), w.at(d), w.at(s.B))
	case scene.Text:
		w.text(s)
	}
}

func (w *tikzWriter) text(s *scene.Shape) {
	text := texText(s.Text)
	w.foreign.note(text)
	if s.Bold {
		text = `\bfseries ` + text
	}
	scale := number(s.Size * pointsPerPixel / normalSize)
	style := w.paint("text", s.Fill)
	if turn := clockwise(s); turn != 0 {
		style += "rotate=" + number(-turn) + ", "
	}
	w.line(`\node[%sanchor=%s, scale=%s] at %s {%s};`,
		style, anchor(s, "base west", "base", "base east"), scale, w.at(baseline(s)), text)
}

// at returns the coordinates of a point, from the figure's corner.
func (w *tikzWriter) at(p scene.Point) string {
	p = p.Sub(w.area.Min)
	return "(" + number(p.X) + "," + number(p.Y) + ")"
}

// points returns a length with its unit.
func points(pixels float64) string { return number(pixels*pointsPerPixel) + "pt" }

// paint returns the options that set a key such as fill or draw to a colour, each followed by a comma.
func (w *tikzWriter) paint(key string, c color.NRGBA) string {
	if c.A == transparent {
		return ""
	}
	options := key + "=" + w.colourName(c) + ", "
	if c.A != opaque {
		options += key + " opacity=" + opacity(c) + ", "
	}
	return options
}

// colourName returns the name of a colour. On its first use, it writes the line that defines the name.
func (w *tikzWriter) colourName(c color.NRGBA) string {
	name, defined := w.colours[c]
	if !defined {
		name = fmt.Sprint("hw", len(w.colours))
		w.colours[c] = name
		w.line(`\definecolor{%s}{RGB}{%d,%d,%d}`, name, c.R, c.G, c.B)
	}
	return name
}

// stroke returns the options of a shape's stroke.
func (w *tikzWriter) stroke(s *scene.Shape) string {
	if s.Width == 0 {
		return ""
	}
	options := w.paint("draw", s.Stroke) + "line width=" + points(s.Width)
	if on, off := dashes(s); on > 0 {
		options += ", dash pattern=on " + points(on) + " off " + points(off)
	}
	return options
}
