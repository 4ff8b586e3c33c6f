package textpanel_test

import (
	"testing"

	"pgregory.net/rapid"

	"heartwood/engine"
	"heartwood/internal/dev/treetest"
	"heartwood/internal/format/internal/formattest"
	"heartwood/internal/format/textpanel"
	"heartwood/internal/model/document"
)

func TestMain(m *testing.M) { treetest.Main(m, formattest.RapidChecks) }

// rewritten returns a text as the panel writes it after reading it.
func rewritten(text string) (string, error) {
	tree, _, err := textpanel.Read(text, engine.Refuse)
	return textpanel.Write(document.New(tree), 100), err
}

func TestPanelTakesUnfinishedLines(t *testing.T) {
	got, err := rewritten("from to weight length\na b\n# note\nb, c, 2\nc d 1,5 3 # why\ne\n")
	if err != nil || got != "a b 1 1\nb c 2 1\nc d 1.5 3\ne\n" {
		t.Fatalf("got %q, %v", got, err)
	}
}

func TestPanelNamesTheBadLine(t *testing.T) {
	for text, line := range map[string]int{"a b\nb c x": 2, "a b 1 2 3": 1, "\n\n\"a b": 3, "a b\nb c\nc a": 3} {
		if _, _, err := textpanel.Read(text, engine.Refuse); textpanel.BadLine(err) != line {
			t.Errorf("%q: want line %d, got %v", text, line, err)
		}
	}
}

func TestPanelKeepsItsColumnsBesideRightToLeftNames(t *testing.T) {
	got, err := rewritten("a b 1 2\nb \"תל אביב\" 3 4\n")
	if err != nil || got != "a\tb\t1\t2\nb\t\"תל אביב\"\t3\t4\n" {
		t.Fatalf("got %q, %v", got, err)
	}
}

func TestPanelReadsWhatItWrites(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		text := textpanel.Write(formattest.DrawDocument(t), 100)
		if again, err := rewritten(text); err != nil || again != text {
			t.Fatalf("%s\nbecame\n%s\n%v", text, again, err)
		}
	})
}
