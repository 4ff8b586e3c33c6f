package export

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"unicode"
)

// texEscapes uses only what every installation of LaTeX has: the default fonts in their default encoding.
var texEscapes = strings.NewReplacer(
	// These have a meaning in TeX.
	`\`, `\textbackslash{}`,
	"{", `\{`,
	"}", `\}`,
	"$", `\$`,
	"&", `\&`,
	"#", `\#`,
	"%", `\%`,
	"_", `\_`,
	"^", `\^{}`,
	"~", `\~{}`,

	// The default encoding has other glyphs in the places of these.
	"<", `\textless{}`,
	">", `\textgreater{}`,
	"|", `\textbar{}`,
	`"`, `{\ttfamily\mdseries\char34}`,

	// These would merge with their neighbours.
	"`", "{`}",
	"'", "{'}",
	"-", "-{}",
	" ", `\ `,

	// These are the symbols of our own labels.
	"−", "$-$",
	"∞", `$\infty$`,
	"…", `\dots{}`,
	"–", "--",
	"×", `$\times$`,
	"·", `$\cdot$`,
	"≤", `$\le$`,
	"≥", `$\ge$`,
	"→", `$\to$`,
	"′", "$'$",
	"²", "$^2$",
)

// texLetters are the other characters beyond ASCII that pdfLaTeX can set in those fonts.
const texLetters = "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜÝß" +
	"àáâãäåæçèéêëìíîïñòóôõöøùúûüýÿ" +
	"ĀāĂăĆćČčĎďĒēĚěĞğĪīİıŁłŃńŇňŌōŐőŒœŘřŚśŞşŠšŤťŪūŮůŰűŹźŻżŽž"

// texText escapes a label.
func texText(text string) string { return texEscapes.Replace(printable(text)) }

// texComment makes a text safe within a comment, where ^^ could still stand for the end of the line.
func texComment(text string) string { return strings.ReplaceAll(printable(text), "^^", "^ ^") }

// foreignRunes is a set of characters that pdfLaTeX cannot set.
type foreignRunes map[rune]bool

// note adds those of an escaped text.
func (f foreignRunes) note(text string) {
	for _, r := range text {
		if r > unicode.MaxASCII && !strings.ContainsRune(texLetters, r) {
			f[r] = true
		}
	}
}

// declarations returns the lines of a preamble that keep pdfLaTeX from stopping at these characters.
func (f foreignRunes) declarations() string {
	if len(f) == 0 {
		return ""
	}
	var out strings.Builder
	out.WriteString("% Some names need LuaLaTeX or XeLaTeX, and fontspec with a font that has them.")
	out.WriteString(" pdfLaTeX prints ? for these:\n")
	out.WriteString(`\ifdefined\DeclareUnicodeCharacter` + "\n")
	for _, r := range slices.Sorted(maps.Keys(f)) {
		fmt.Fprintf(&out, `\DeclareUnicodeCharacter{%04X}{?}`+"\n", r)
	}
	out.WriteString(`\fi` + "\n")
	return out.String()
}
