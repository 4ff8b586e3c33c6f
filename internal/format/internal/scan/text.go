package scan

import (
	"strings"
	"unicode"
)

// codeFence stands above and below code in a chat or a wiki.
const codeFence = "```"

// IsComment reports whether a line, without the space before it, is a comment or a code fence.
func IsComment(line string) bool {
	return strings.HasPrefix(line, "#") ||
		strings.HasPrefix(line, "%") ||
		strings.HasPrefix(line, "//") ||
		strings.HasPrefix(line, codeFence)
}

// MayHaveComments reports whether a text has any of the marks that start a comment.
func MayHaveComments(text string) bool {
	return strings.Contains(text, "#") ||
		strings.Contains(text, "%") ||
		strings.Contains(text, "//") ||
		strings.Contains(text, codeFence)
}

// Opening returns a text from its first line that is neither empty nor a comment.
func Opening(text string) string {
	for {
		text = strings.TrimLeftFunc(text, unicode.IsSpace)
		if !IsComment(text) {
			return text
		}
		_, text, _ = strings.Cut(text, "\n")
	}
}

// CutQuoted reads from the quote that starts a text to the one that closes it. A doubled quote stands for itself.
func CutQuoted(text string) (inside, rest string, closed bool) {
	quote := text[:1]
	for end := 1; end < len(text); end++ {
		if text[end] != text[0] {
			continue
		}
		after := text[end+1:]
		if !strings.HasPrefix(after, quote) {
			return strings.ReplaceAll(text[1:end], quote+quote, quote), after, true
		}
		end++ // past the second of the two
	}
	return "", "", false
}

// IsLetterOrDigit reports whether a character, of any script, can be part of a word.
func IsLetterOrDigit(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }
