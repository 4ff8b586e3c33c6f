package words

import (
	"strings"
	"testing"
)

func TestAMarkEndsEachRightToLeftName(t *testing.T) {
	for _, marked := range []string{"", "a, Київ (3)", "חיפה| (3), قم| 2", `"תל אביב|"–בת-ים|`, "مُحَمَّد| is next"} {
		if got := InOrder(strings.ReplaceAll(marked, "|", "")); got != strings.ReplaceAll(marked, "|", "\u200e") {
			t.Errorf("got %q, want marks as in %q", got, marked)
		}
	}
}
