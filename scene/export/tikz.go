package export

import (
	"fmt"
	"image/color"
	"maps"
	"math"
	"slices"
	"strings"

	"heartwood/internal/text/typeset"
	"heartwood/scene"
)

// pointsPerPixel makes a lesson's figure about as wide as a page.
const pointsPerPixel = 0.5

// Only what every installation of LaTeX has is used: the default fonts in their default encoding.
var texEscapes = strings.NewReplacer(
	`\`, `\textbackslash{}`, "{", `\{`, "}", `\}`, "$", `\$`, "&", `\&`, "#", `\#`, "%", `\%`, "_", `\_`, "^", `\^{}`, "~", `\~{}`,
	"<", `\textless{}`, ">", `\textgreater{}`, "|", `\textbar{}`, `"`, `{\ttfamily\mdseries\char34}`, "`", "{`}", "'", "{'}", "-", "-{}", " ", `\ `,
	"−", "$-$", "∞", `$\infty$`, "…", `\dots{}`, "–", "--", "×", `$\times$`, "·", `$\cdot$`, "≤", `$\le$`, "≥", `$\ge$`, "→", `$\to$`, "′", "$'$", "²", "$^2$",
)

// texLetters are the other characters that pdfLaTeX can set with them.
const texLetters = "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜÝßàáâãäåæçèéêëìíîïñòóôõöøùúûüýÿĀāĂăĆćČčĎďĒēĚěĞğĪīİıŁłŃńŇňŌōŐőŒœŘřŚśŞşŠšŤťŪūŮůŰűŹźŻżŽž"

type tikzWriter struct {
	strings.Builder
	area    scene.Rect
	colours map[color.NRGBA]string
	foreign map[rune]bool
}

// TikZ returns the figure as a LaTeX document of one page. Its tikzpicture can be copied as it is.
func (f Figure) TikZ() string {
	w := &tikzWriter{area: f.Area, colours: map[color.NRGBA]string{}, foreign: map[rune]bool{}}
	page := w.at(f.Area.Min) + " rectangle " + w.at(f.Area.Max)
	w.printf(`\clip %s;`, page)
	w.printf(`\path[%s] %s;`, w.paint("fill", f.Paper), page)
	for i := range f.Frame {
		w.shape(f.Frame[i])
	}
	var declared strings.Builder
	if len(w.foreign) > 0 {
		declared.WriteString("% Some names need LuaLaTeX or XeLaTeX, and fontspec with a font that has them. pdfLaTeX prints ? for these:\n\\ifdefined\\DeclareUnicodeCharacter\n")
		for _, r := range slices.Sorted(maps.Keys(w.foreign)) {
			fmt.Fprintf(&declared, "\\DeclareUnicodeCharacter{%04X}{?}\n", r)
		}
		declared.WriteString("\\fi\n")
	}
	size := f.Area.Size().Mul(pointsPerPixel)
	return fmt.Sprintf(`%% %s
\documentclass{article}
\usepackage[paperwidth=%spt, paperheight=%spt, margin=0pt]{geometry}
\usepackage{tikz}
%s\pagestyle{empty}
\begin{document}
\noindent\begin{tikzpicture}[x=%[5]vpt, y=-%[5]vpt, line cap=round, inner sep=0pt, font=\normalsize\sffamily]
%s\end{tikzpicture}
\end{document}
`, strings.ReplaceAll(plain(f.Description), "^^", "^ ^"), short(size.X+1), short(size.Y+1), declared.String(), pointsPerPixel, w.String())
}

func (w *tikzWriter) printf(format string, args ...any) {
	fmt.Fprintf(&w.Builder, format+"\n", args...)
}

func (w *tikzWriter) at(p scene.Point) string {
	return "(" + short(p.X-w.area.Min.X) + "," + short(p.Y-w.area.Min.Y) + ")"
}

func points(pixels float64) string { return short(pixels*pointsPerPixel) + "pt" }

func (w *tikzWriter) paint(how string, c color.NRGBA) string {
	if c.A == 0 {
		return ""
	}
	if w.colours[c] == "" {
		w.colours[c] = fmt.Sprint("hw", len(w.colours))
		w.printf(`\definecolor{%s}{RGB}{%d,%d,%d}`, w.colours[c], c.R, c.G, c.B)
	}
	if c.A < 255 {
		return fmt.Sprintf("%s=%s, %[1]s opacity=%[3]s, ", how, w.colours[c], short(float64(c.A)/255))
	}
	return how + "=" + w.colours[c] + ", "
}

func (w *tikzWriter) stroke(s *scene.Shape) string {
	if s.Width == 0 {
		return ""
	}
	text := w.paint("draw", s.Stroke) + "line width=" + points(s.Width)
	if on, off := dashes(s); on > 0 {
		text += ", dash pattern=on " + points(on) + " off " + points(off)
	}
	return text
}

// reach is how far from the figure a point may lie before TeX's lengths overflow.
const reach = 12000

func (w *tikzWriter) shape(s scene.Shape) {
	centre := w.area.Centre()
	if s.Kind == scene.Line {
		// A line of a tree that is zoomed in on may be far longer than the figure.
		along := s.B.Sub(s.A)
		if length := along.Length(); length > reach {
			nearest, half := centre.Sub(s.A).Dot(along)/(length*length), reach/2/length
			s.A, s.B = s.A.Toward(s.B, math.Max(0, math.Min(1, nearest-half))), s.A.Toward(s.B, math.Max(0, math.Min(1, nearest+half)))
		}
	}
	if s.A.Sub(centre).Length() > 1.5*reach {
		return
	}
	switch s.Kind {
	case scene.Box:
		area, round := outline(&s)
		w.printf(`\path[%srounded corners=%s, %s] %s rectangle %s;`, w.paint("fill", s.Fill), points(round), w.stroke(&s), w.at(area.Min), w.at(area.Max))
	case scene.Ellipse:
		w.printf(`\path[%s] %s ellipse (%s and %s);`, w.stroke(&s), w.at(s.A), points(s.B.X), points(s.B.Y))
	case scene.Line:
		w.printf(`\path[%s] %s -- %s;`, w.stroke(&s), w.at(s.A), w.at(s.B))
	case scene.Curve:
		c, d := s.Controls()
		w.printf(`\path[%s] %s .. controls %s and %s .. %s;`, w.stroke(&s), w.at(s.A), w.at(c), w.at(d), w.at(s.B))
	case scene.Text:
		text := texEscapes.Replace(plain(s.Text))
		for _, r := range text {
			if r >= 0x80 && !strings.ContainsRune(texLetters, r) {
				w.foreign[r] = true
			}
		}
		w.printf(`\node[%sanchor=%s, scale=%s] at %s {%s%s};`, w.paint("text", s.Fill), aligned(&s, "base west", "base", "base east"),
			short(s.Size*pointsPerPixel/10), w.at(s.A.Add(scene.Point{Y: typeset.Baseline * s.Size})), map[bool]string{true: `\bfseries `}[s.Bold], text)
	}
}
