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
}

func TestSamples(t *testing.T) {
	formattest.CheckSamples(t, samples)
	formattest.CheckSamples(t, formattest.SavedOnWindows(samples))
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
