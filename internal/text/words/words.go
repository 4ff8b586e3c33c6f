// Package words writes numbers and lists for people to read.
//
// Numbers are in number.go, counts, lists and names in words.go, and the phrase for a problem in
// goal.go. The file direction.go keeps a sentence in order around names that run from right to left.
package words

import (
	"strconv"
	"strings"
	"unicode"
)

// Count writes "1 edge" or "2,000 edges".
func Count[T int | int64](n T, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return Grouped(n) + " " + plural(noun)
}

// plural knows only as much English as the program's own nouns need.
func plural(noun string) string {
	switch {
	case strings.HasSuffix(noun, "vertex"):
		return strings.TrimSuffix(noun, "ex") + "ices"
	case strings.HasSuffix(noun, "y"):
		return strings.TrimSuffix(noun, "y") + "ies"
	case strings.HasSuffix(noun, "ch"):
		return noun + "es"
	default:
		return noun + "s"
	}
}

// List writes "a, b and c". Beyond most items it only counts the rest.
func List(items []string, most int) string {
	if len(items) > most {
		named := items[: most-1 : most-1] // without room to grow, so that the caller's items stay as they are
		items = append(named, Grouped(len(items)-len(named))+" more")
	}
	if len(items) < 2 {
		return strings.Join(items, "")
	}
	last := len(items) - 1
	return strings.Join(items[:last], ", ") + " and " + items[last]
}

// Letters is the size of the alphabet that Letter uses.
const Letters = 26

// Letter names things from 0 as a to z, then a2 to z2, and so on.
func Letter(i int) string {
	name := string(rune('a' + i%Letters))
	if i >= Letters {
		name += strconv.Itoa(i/Letters + 1)
	}
	return name
}

// Shorten cuts text to at most the given number of characters, ending it in an ellipsis.
func Shorten(text string, most int) string {
	count := 0
	cut := 0 // where the last character that fits begins; the ellipsis takes its place
	for at := range text {
		count++
		if count > most {
			return text[:cut] + "…"
		}
		cut = at
	}
	return text
}

// Abbreviate cuts a name down to some characters and a mark. It keeps the start, as in "Passer.", unless the name
// ends in a digit, since numbered names differ at their ends: "…117".
func Abbreviate(name string, most int) string {
	letters := []rune(name)
	switch {
	case len(letters) <= most+1:
		return name
	case unicode.IsDigit(letters[len(letters)-1]):
		return "…" + string(letters[len(letters)-most:])
	default:
		return strings.TrimSpace(string(letters[:most])) + "."
	}
}

// Sentence gives an error's text a capital and a full stop.
func Sentence(text string) string {
	if text == "" {
		return ""
	}
	if text[0] >= 'a' && text[0] <= 'z' {
		text = strings.ToUpper(text[:1]) + text[1:]
	}
	if strings.HasSuffix(text, ".") || strings.HasSuffix(text, "?") {
		return text
	}
	return text + "."
}
