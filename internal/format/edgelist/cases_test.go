package edgelist_test

import (
	"os"
	"strings"
	"testing"

	"heartwood/internal/format"
	"heartwood/internal/format/internal/formattest"
	"heartwood/internal/model/document"
)

// A textCase is an entry of a file in testdata/cases:
//
//	::: its name [options]
//	the input
//	::: gives
//	the tree, as the text panel has it
//	::: says a part of the summary or the notes
//
// In place of the last come "::: quietly" where there must be no note, and in place of both "::: is refused" with a
// part of the cause.
type textCase struct {
	formattest.Sample
	isQuiet bool
	cause   string
}

var escapes = strings.NewReplacer("<tab>", "\t", "<nbsp>", "\u00a0", "<zwsp>", "\u200b", "<zwnj>", "\u200c",
	"<lrm>", "\u200e", "<acute>", "\u0301", "<cut>\n", "")

func readCases(t testing.TB) []*textCase {
	files, err := os.ReadDir("testdata/cases")
	if err != nil {
		t.Fatal(err)
	}
	var cases []*textCase
	for _, file := range files {
		var c *textCase
		var block *string
		for line := range strings.Lines(escapes.Replace(formattest.File(t, "cases/"+file.Name()))) {
			before, order, isOrder := strings.Cut(line, "::: ")
			if block != nil {
				*block += before
			}
			order = strings.TrimSpace(order)
			switch {
			case !isOrder:
			case order == "gives":
				block = &c.Want
			case order == "quietly":
				c.isQuiet = true
				block = nil
			case strings.HasPrefix(order, "says "):
				c.Says = strings.TrimPrefix(order, "says ")
				block = nil
			case strings.HasPrefix(order, "is refused "):
				c.cause = strings.TrimPrefix(order, "is refused ")
				block = nil
			default:
				_, options, _ := strings.Cut(strings.TrimSuffix(order, "]"), " [")
				c = &textCase{Sample: formattest.Sample{Name: file.Name() + "/" + order, Options: options}}
				cases = append(cases, c)
				block = &c.Text
			}
		}
	}
	return cases
}

func (c *textCase) read() (*format.Import, error) {
	var options []document.Option
	for option := range strings.FieldsSeq(c.Options) {
		name, value, _ := strings.Cut(option, "=")
		options = append(options, document.Option{Name: name, Value: value})
	}
	return format.Read([]byte(c.Text), options)
}

func TestCases(t *testing.T) {
	for _, c := range readCases(t) {
		in, err := c.read()
		if c.cause != "" {
			if err == nil || !strings.Contains(err.Error(), c.cause) {
				t.Errorf("%s: want an error with %q, got %v", c.Name, c.cause, err)
			}
			continue
		}
		if err == nil && c.isQuiet && len(in.Notes) > 0 {
			t.Errorf("%s: %q", c.Name, in.Notes)
		}
		one := []formattest.Sample{c.Sample}
		formattest.CheckSamples(t, one)
		if !t.Failed() {
			formattest.CheckSamples(t, formattest.SavedOnWindows(one))
		}
	}
}

func TestRootsAreKept(t *testing.T) {
	formattest.CheckPlaces(t, "id,parent\n2,1\n1,-1\n", "1 root; 2")
	formattest.CheckPlaces(t, "Employee,Manager\nBo,Ana\nCy,Bo\n", "Bo; Ana root; Cy")
	formattest.CheckPlaces(t, "id,value\na.b,1\na.b.c,2\n", "a root; a.b; a.b.c")
	formattest.CheckPlaces(t, "name,parent,x,y\nr,,0,1\na,r,2,3\n", "r 0,1 root; a 2,3")
	formattest.CheckPlaces(t, "from,to\na,b\n", "a; b")
}

func TestOneDeepPathMeetsTheLimit(t *testing.T) {
	deep := strings.Repeat("a.", 20_000)
	text := "id,value\n" + deep + "x,1\n" + deep + "y,2\n"
	formattest.CheckRefusals(t, []formattest.Refusal{{Text: text, Says: "64 MB"}})
}

func TestAnEdgeWithoutItsWeightWeighsNothingBesideVertices(t *testing.T) {
	formattest.CheckSamples(t, []formattest.Sample{{
		Text:    "id,value,load\na,,1\na.b,,2\na.c,3,\n",
		Options: "vertex-weight=load",
		Want:    "a a.b 0 1\na a.c 3 1\na = 1\na.b = 2\n",
		Says:    "without a weight got 0 (line 3)",
	}})
}
