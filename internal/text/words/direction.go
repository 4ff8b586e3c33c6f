package words

import (
	"strings"
	"unicode"
)

const (
	leftToRightMark = "\u200e"
	// No script runs from right to left before Hebrew's block, so most text needs no look at the tables.
	firstRightToLeft = 0x590
	// Separators belong to a name when they stand inside it, but not at its end.
	separators = ` -'"`
	// Unicode gives the tatweel and the Arabic comma to no script, since several use them.
	sharedArabic = "\u0640\u060c"
)

var rightToLeftScripts = []*unicode.RangeTable{
	unicode.Hebrew, unicode.Arabic, unicode.Syriac, unicode.Thaana, unicode.Nko, unicode.Adlam,
}

func runsRightToLeft(r rune) bool {
	return r >= firstRightToLeft && unicode.In(r, rightToLeftScripts...)
}

// continuesRun reports whether a character may stand within a run of right-to-left words.
func continuesRun(r rune) bool {
	return runsRightToLeft(r) ||
		unicode.In(r, unicode.Mark, unicode.Join_Control) ||
		strings.ContainsRune(separators+sharedArabic, r)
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
	rest := sentence
	for {
		start := strings.IndexFunc(rest, runsRightToLeft)
		if start < 0 {
			return marked.String() + rest
		}
		afterRun := strings.TrimLeftFunc(rest[start:], continuesRun)
		throughRun := strings.TrimRight(rest[:len(rest)-len(afterRun)], separators)
		marked.WriteString(throughRun + leftToRightMark)
		rest = rest[len(throughRun):]
	}
}
