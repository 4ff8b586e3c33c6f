package fasta_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"heartwood/internal/format"
	"heartwood/internal/format/internal/formattest"
	"heartwood/internal/model/document"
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

func mustRead(t *testing.T, text string) *format.Import {
	t.Helper()
	in, err := format.Read([]byte(text), nil)
	if err != nil {
		t.Fatal(err)
	}
	return in
}

func TestRecordsKeepTheirNamesAndBases(t *testing.T) {
	got := mustRead(t, ">one of two\nGa\n n-C\n>empty\n>\nu\n").Document.Sequence
	want := []document.Record{{Name: "one", Size: 4, Bases: "GANC"}, {Name: "3", Size: 1, Bases: "U"}}
	if got.Bin != 1 || !slices.Equal(got.Records, want) {
		t.Errorf("got %+v, want %+v", got, want)
	}
}

func TestTooManyBasesAreBinned(t *testing.T) {
	in := mustRead(t, ">x\n"+strings.Repeat("GGNAC", 400_000)+"GA\n>y\nCCC\n")
	d := in.Document
	if d.Sequence.Bin != 5 || len(d.Edges) != 400_002 || !strings.Contains(in.Notes[0], "bin of 5 bases") {
		t.Fatalf("%d edges in bins of %d, with the notes %q", len(d.Edges), d.Sequence.Bin, in.Notes)
	}
	samples := map[int]string{1: "x:5 x:10 3 5", 400_000: "x:2000000 x:2000002 1 2", 400_001: "y:0 y:3 3 3"}
	for edge, want := range samples {
		e := d.Edges[edge]
		got := fmt.Sprintf("%s %s %v %v", d.Vertices[e.From].Name, d.Vertices[e.To].Name, e.Weight, e.Length)
		if got != want {
			t.Errorf("edge %d is %s, want %s", edge, got, want)
		}
	}
	got, _ := d.Region([]int{399_999, 400_000})
	if want := (document.Region{Start: 1_999_995, End: 2_000_002}); got != want {
		t.Errorf("the last two bins are %+v, want %+v", got, want)
	}
}

func TestTheLimitOfRecords(t *testing.T) {
	tooMany := strings.Repeat(">\nG\n", 1_000_001)
	formattest.CheckRefusals(t, []formattest.Refusal{{Text: tooMany, Says: "1,000,000 edges"}})
}

func FuzzFASTA(f *testing.F) { formattest.Fuzz(f, "fasta", samples) }
