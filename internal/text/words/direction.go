package words

import (
	"strings"
	"unicode"
)

func runsRightToLeft(r rune) bool {
	return r >= 0x590 && unicode.In(r, unicode.Hebrew, unicode.Arabic, unicode.Syriac, unicode.Thaana, unicode.Nko, unicode.Adlam)
}

// HasRightToLeft reports whether some of the text is in a script such as Hebrew or Arabic.
func HasRightToLeft(text string) bool { return strings.ContainsFunc(text, runsRightToLeft) }

// InOrder keeps a sentence in its order around right-to-left names, which would otherwise draw
// the numbers and names after them to their left. It ends each run of such words with an invisible
// left-to-right mark.
func InOrder(sentence string) string {
	if !HasRightToLeft(sentence) {
		return sentence
	}
	var marked strings.Builder
	for {
		start := strings.IndexFunc(sentence, runsRightToLeft)
		if start < 0 {
			return marked.String() + sentence
		}
		after := strings.TrimLeftFunc(sentence[start:], func(r rune) bool {
			return runsRightToLeft(r) || unicode.In(r, unicode.Mark, unicode.Join_Control) || strings.ContainsRune(` -'"ـ،`, r)
		})
		through := strings.TrimRight(sentence[:len(sentence)-len(after)], ` -'"`)
		marked.WriteString(through + "\u200e")
		sentence = sentence[len(through):]
	}
}
