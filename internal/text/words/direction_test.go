package words

import (
	"strings"
	"testing"
)

func TestAMarkEndsEachRightToLeftName(t *testing.T) {
	// A bar stands for the invisible mark.
	for _, marked := range []string{
		"",
		"a, Київ (3)",
		"חיפה| (3), قم| 2",
		`"תל אביב|"–בת-ים|`,
		"مُحَمَّد| is next",
	} {
		sentence := strings.ReplaceAll(marked, "|", "")
		if got := InOrder(sentence); got != strings.ReplaceAll(marked, "|", "\u200e") {
			t.Errorf("got %q, want marks as in %q", got, marked)
		}
	}
}
