package nexus

import (
	"strings"

	"heartwood/internal/format/internal/scan"
	"heartwood/internal/format/newick"
)

// A lexer reads words and punctuation, and passes comments. After its first error it reads nothing more.
type lexer struct {
	scan.Cursor
	err error
}

// wordEnds are fewer than the standard's, since programs leave names such as H3N2/1968-a unquoted.
const wordEnds = " \t\n[;,=("

func (l *lexer) fail(format string, args ...any) {
	if l.err == nil {
		l.err = l.Errorf(format, args...)
	}
}

// missing fails for want of something at the cursor.
func (l *lexer) missing(what string) {
	if l.Done() {
		l.fail("%s is missing: is the file cut off?", what)
		return
	}
	l.fail("%s is missing before %s", what, l.Excerpt())
}

// takeSignature passes the lines of comment at the top of a file, up to the signature if that is among them.
func (l *lexer) takeSignature() bool {
	for l.hasMore() && scan.IsComment(l.Rest()) {
		start := l.Rest()[:min(len(l.Rest()), len(signature))]
		if strings.EqualFold(start, signature) {
			l.Advance(len(signature))
			return true
		}
		l.Until("\n")
	}
	return false
}

// hasMore passes space and comments, and reports whether anything follows.
func (l *lexer) hasMore() bool {
	if l.err == nil {
		l.err = newick.SkipComments(&l.Cursor)
	}
	return l.err == nil && !l.Done()
}

// take passes a mark of punctuation if it comes next, and reports whether it did.
func (l *lexer) take(mark string) bool { return l.hasMore() && l.Take(mark) }

func (l *lexer) atWord() bool { return l.hasMore() && strings.IndexByte(wordEnds, l.Peek()) < 0 }

// word reads a word, quoted or bare. It returns "" before punctuation.
func (l *lexer) word() string {
	if !l.atWord() {
		return ""
	}
	if first := l.Peek(); first == '\'' || first == '"' {
		inside, rest, closed := scan.CutQuoted(l.Rest())
		// Otherwise the mark is a letter of a name such as 'Akeke'e.
		if closed && (rest == "" || strings.IndexByte(wordEnds+")]:", rest[0]) >= 0) {
			l.Advance(len(l.Rest()) - len(rest))
			return inside
		}
	}
	return l.Until(wordEnds)
}

// words reads the words up to the next mark of punctuation.
func (l *lexer) words() []string {
	var all []string
	for l.atWord() {
		all = append(all, l.word())
	}
	return all
}

// skipCommand passes the rest of a command, with its semicolon.
func (l *lexer) skipCommand() {
	for l.hasMore() {
		switch {
		case l.Take(";"):
			return
		case l.atWord():
			l.word()
		default:
			l.Advance(1)
		}
	}
	l.missing("a semicolon")
}
