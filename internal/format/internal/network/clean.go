package network

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"heartwood/internal/model/document"
)

// CleanName spells alike the names in a file that look alike: it drops invisible characters, makes every space a plain
// one, and composes letters with their accents. Names that are typed, and those in links, are left as they are.
func CleanName(name string) string {
	if IsPlain(name) {
		return name
	}
	name = document.CleanName(name)
	if !strings.ContainsFunc(name, func(r rune) bool { return r > unicode.MaxASCII }) {
		return name
	}
	visible := strings.Map(plainRune, name)
	return norm.NFC.String(strings.TrimSpace(withoutIdleJoiners(visible)))
}

// IsPlain reports whether a name has only visible ASCII characters, and so needs no cleaning.
func IsPlain(name string) bool {
	for i := range len(name) {
		if name[i] <= ' ' || name[i] > '~' {
			return false
		}
	}
	return true
}

const (
	nonJoiner = '\u200c'
	joiner    = '\u200d'
	firstTag  = '\U000e0000' // Tags spell out the flags of regions.
)

func isJoiner(r rune) bool { return r == joiner || r == nonJoiner }

func plainRune(r rune) rune {
	const dropped = -1
	switch {
	case unicode.IsSpace(r):
		return ' '
	case unicode.Is(unicode.Cf, r) && !isJoiner(r) && r < firstTag:
		return dropped
	}
	return r
}

// withoutIdleJoiners keeps a joiner only where it can show: inside a word of a script such as Persian, or an emoji.
func withoutIdleJoiners(name string) string {
	if !strings.ContainsFunc(name, isJoiner) {
		return name
	}
	canJoin := func(r rune) bool { return r >= '\u0600' && r != utf8.RuneError && !isJoiner(r) }
	var kept strings.Builder
	var previous rune
	for at, r := range name {
		next, _ := utf8.DecodeRuneInString(name[at+utf8.RuneLen(r):])
		if !isJoiner(r) || canJoin(previous) && canJoin(next) {
			kept.WriteRune(r)
			previous = r
		}
	}
	return kept.String()
}
