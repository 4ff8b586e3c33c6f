package fasta_test

import (
	"strings"
	"testing"

	"heartwood/internal/format/internal/formattest"
)

var samples = []formattest.Sample{
	{
		Name: "FASTA",
		Text: ">one, with a title\nGa\n n-C\n",
		Want: "0 1 1 1\n1 2 0 1\n2 3 0 1\n3 4 1 1\n",
		Says: "such as N weighs 0 (line 3)",
	},
	{Name: "two sequences", Text: ">x 1\nG\n>y\nT\n", Want: "x:0 x:1 1 1\ny:0 y:1 0 1\n", Says: "2 sequences"},
	{Name: "bases above the first title", Text: "G\n>y\nT\n", Options: "format=fasta",
		Want: "0 1 1 1\ny:0 y:1 0 1\n", Says: "Each of the 2 sequences"},
	{Name: "an empty record", Text: ">x\n>y\nG\n", Want: "y:0 y:1 1 1\n", Says: "without bases was skipped (line 1)"},
	{Name: "S and W", Text: ">x\nsWR\n", Want: "0 1 1 1\n1 2 0 1\n2 3 0 1\n"},
	{Name: "S and W for AT", Text: ">x\nSWY\n", Options: "weight=AT", Want: "0 1 0 1\n1 2 1 1\n2 3 0 1\n"},
	{Name: "a gap", Text: ">x\nG-\n", Want: "0 1 1 1\n", Says: "gap is no base, and was left out (line 2)"},
	{
		Name: "no title",
		Text: "gatt\nac\n",
		Want: "0 1 1 1\n1 2 0 1\n2 3 0 1\n3 4 0 1\n4 5 0 1\n5 6 1 1\n",
		Says: "a sequence of bases",
	},
	{Name: "edges between k-mers", Text: "GAT ATT\nATT TTA\n", Want: "GAT ATT 1 1\nATT TTA 1 1\n"},
	{Name: "edges from bases to numbers", Text: "A 1\nC 1\nGATTACA 1\n", Want: "A 1 1 1\nC 1 1 1\nGATTACA 1 1 1\n"},
}

func TestSamples(t *testing.T) {
	formattest.CheckSamples(t, samples)
	formattest.CheckSamples(t, formattest.SavedOnWindows(samples))
}

func TestBlocksOfTenAreOneSequence(t *testing.T) {
	formattest.CheckEdgeCount(t, "   1 gattacagat tacagattac agattacaga\n  31 ttac\n//\n", 34)
}

func TestBadFiles(t *testing.T) {
	formattest.CheckRefusals(t, []formattest.Refusal{
		{Text: ">p\nMKV\nLLE", Says: "line 3: 'L' is no base"},
		{Text: ">empty", Says: "no edges"},
	})
}

func TestTheLimitOfEdges(t *testing.T) {
	tooMany := ">x\n" + strings.Repeat("G", 1_000_001)
	formattest.CheckRefusals(t, []formattest.Refusal{{Text: tooMany, Says: "1,000,000 edges"}})
}

func FuzzFASTA(f *testing.F) { formattest.Fuzz(f, "fasta", samples) }
